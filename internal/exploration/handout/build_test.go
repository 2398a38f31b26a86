package handout

import (
	"archive/zip"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
)

// lecture returns notes with each formula of testdata, displayed and then, where it can be, inline.
func lecture(t *testing.T) (notes string, formulas int) {
	file, err := os.ReadFile("testdata/formulas.txt")
	must(t, err)
	for formula := range strings.Lines(string(file)) {
		formula = strings.TrimSpace(formula)
		notes, formulas = notes+"Shown\n$$"+formula+"$$\n\n", formulas+1
		if !strings.Contains(formula, `\begin`) && !strings.Contains(formula, `\tag`) {
			notes, formulas = notes+"Inline \\("+formula+"\\) too.\n\n", formulas+1
		}
	}
	return notes + "$x − y$ and ${n \\choose k}$. Let \\(\\phi(n)\\) be it.\n\\begin{align*}a&=b\\end{align*}", formulas + 4
}

func TestEveryFormulaIsTypesetOnThePage(t *testing.T) {
	notes, formulas := lecture(t)
	page, markup := pageOf(t, exploration.Content{Notes: notes}, true)
	if n := strings.Count(markup, "<math"); n != formulas || strings.Contains(markup, " style=") || page.Remarks != nil {
		t.Errorf("%d of %d are typeset, with the remarks %q:\n%s", n, formulas, page.Remarks, markup)
	}
}

// pandoc converts handout.md, and fails on any warning, such as one for a formula that it cannot read.
func pandoc(t *testing.T, dir, output string, options ...string) {
	t.Helper()
	if filepath.Ext(output) == ".pdf" {
		testenv.Needs(t, "lmodern.sty", "float.sty", "caption.sty", "ulem.sty")
	}
	testenv.Run(t, dir, "pandoc", append(options, "--fail-if-warnings", "handout.md", "-o", output)...)
}

func TestEveryFormulaIsTypesetInEachBuild(t *testing.T) {
	t.Parallel()
	notes, formulas := lecture(t)
	c, figures := exploration.Content{Title: "Week 3", Notes: notes, Views: captioned("")}, []Figure{figure(t, 100, 100)}
	if text, _ := compile(t, c, figures); strings.ContainsAny(text, `$`) || !strings.Contains(text, "beit.") {
		t.Errorf("pdflatex printed source:\n%s", text)
	}

	dir := unpacked(t, c, figures)
	pandoc(t, dir, "a.html", "-s", "--mathml")
	page, err := os.ReadFile(filepath.Join(dir, "a.html"))
	must(t, err)
	if n := strings.Count(string(page), "<math"); n != formulas {
		t.Errorf("pandoc's HTML has %d of %d formulas", n, formulas)
	}
	pandoc(t, dir, "a.docx")
	docx, err := zip.OpenReader(filepath.Join(dir, "a.docx"))
	must(t, err)
	defer func() { must(t, docx.Close()) }()
	word, err := fs.ReadFile(docx, "word/document.xml")
	must(t, err)
	if n := strings.Count(string(word), "<m:oMath>"); n != formulas {
		t.Errorf("the docx has %d of %d formulas", n, formulas)
	}
	pandoc(t, dir, "a.pdf")
	if text := testenv.Run(t, dir, "pdftotext", "a.pdf", "-"); strings.Contains(text, "$") || !strings.Contains(text, "Lattice of") {
		t.Errorf("pandoc's PDF:\n%s", text)
	}
}

func TestPandocObeysNothingInTheNotes(t *testing.T) {
	t.Parallel()
	const yaml = "---\ntitle: Theirs\nheader-includes: \\input{secret}\n---\n\n"
	c := exploration.Content{
		Title: `Ours" \input{secret}`,
		Notes: yaml + "\\input{secret} $\\input{secret}$ `\\input{secret}`{=latex} ![](secret.tex)\n\n```{=latex}\n\\input{secret}\n```\n\n" + yaml + richNotes,
	}
	dir := unpacked(t, c, nil)
	must(t, os.WriteFile(filepath.Join(dir, "secret.tex"), []byte("PRIVATE"), 0o600))
	pandoc(t, dir, "a.pdf")
	text := testenv.Run(t, dir, "pdftotext", "a.pdf", "-")
	if strings.Contains(text, "PRIVATE") || !strings.HasPrefix(text, "Ours") || strings.Count(text, `\input{secret}`) != 7 {
		t.Errorf("got\n%s", text)
	}
}

func TestChineseIsSetByLuaLaTeX(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	testenv.Needs(t, "luaotfload.sty", "fontspec.sty")
	if !strings.Contains(testenv.Run(t, "", "fc-list"), "Noto Serif CJK") {
		testenv.Missing(t, "the font Noto Serif CJK")
	}
	c := exploration.Content{Title: "中国剩余定理", Notes: `本节 $x \equiv 2 \text{ 模 } 3$, é ℤ.`}
	dir := unpacked(t, c, nil)
	for _, name := range []string{"handout.tex", "handout.md"} {
		file, err := os.ReadFile(filepath.Join(dir, name))
		if must(t, err); !strings.Contains(string(file[:120]), "lualatex") {
			t.Errorf("%s does not name its engine at the top", name)
		}
	}
	testenv.LaTeX(t, dir, "lualatex", "handout.tex")
	built := []string{"handout.pdf"}
	if testenv.Full() {
		pandoc(t, dir, "a.pdf", "--pdf-engine=lualatex")
		built = append(built, "a.pdf")
	}
	for _, name := range built {
		if text := norm.NFKC.String(squeezed(testenv.Run(t, dir, "pdftotext", "-raw", name, "-"))); !strings.Contains(text, "中国剩余定理") || !strings.Contains(text, "本节x≡2模3") {
			t.Errorf("%s has %q", name, text)
		}
	}
}
