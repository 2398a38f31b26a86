package handout

import (
	"archive/zip"
	"bytes"
	"image"
	"image/png"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode"

	"codeberg.org/go-pdf/fpdf"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
	"idemlab/internal/text/tex"
)

const (
	link    = "https://example.org/s/abcdefgh"
	awkward = `$ % & _ # \ { } ^ ~ " < > | -- é`

	richNotes = "# Week $3$\n\nAn *idempotent* has **$d^2 \\equiv d$**, ~~not~~ `a_b  'c'` &amp; \\*stars\\*.  \n" +
		"[See](/m/30/lattice?a=1&b=%7E#c) www.example.org <b>bold</b>\n\n" +
		"$$\\sum_{i \\in I} d_i = 1$$\n\n7. seven\n8. [eight]\n   - inner\n\n> quoted\n\n---\n\n" +
		"```\nif a {\n\t\\end{document}\n}\n```\n\n| d | set |\n|--:|:-:|\n| [6] | $\\{1\\}$ |\n| *15* | é |\n"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// figure returns a figure whose PDF is a frame of the given size in points.
func figure(t *testing.T, width, height float64) Figure {
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: height}})
	pdf.AddPage()
	pdf.Rect(1, 1, width-2, height-2, "D")
	var out bytes.Buffer
	must(t, pdf.Output(&out))
	var picture bytes.Buffer
	must(t, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 9, 9))))
	return Figure{
		Width: width, Height: height, Alt: "Idempotents of ℤ/30ℤ", Description: "Lattice of ℤ/2¹⁰ℤ", URL: "https://example.org/m/30/lattice?top=1,2&select=1",
		SVG: []byte("svg"), PNG: picture.Bytes(), PDF: out.Bytes(), TikZ: []byte("tikz"),
	}
}

func unzip(t *testing.T, c exploration.Content, figures []Figure) *zip.Reader {
	t.Helper()
	data, err := read(t, c).Zip(link, figures)
	must(t, err)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	return archive
}

// compile builds a zip's handout.tex, after any edits given as pairs of old and
// new text. It returns the PDF's text without white space, and TeX's log.
func compile(t *testing.T, c exploration.Content, figures []Figure, edits ...string) (text, log string) {
	t.Helper()
	dir := unpacked(t, c, figures)
	path := filepath.Join(dir, "handout.tex")
	source, err := os.ReadFile(path)
	must(t, err)
	must(t, os.WriteFile(path, []byte(strings.NewReplacer(edits...).Replace(string(source))), 0o600))
	log = testenv.LaTeX(t, dir, "pdflatex", "handout.tex")
	return squeezed(testenv.Run(t, dir, "pdftotext", "-raw", "handout.pdf", "-")), log
}

func unpacked(t *testing.T, c exploration.Content, figures []Figure) (dir string) {
	t.Helper()
	dir = t.TempDir()
	must(t, os.CopyFS(dir, unzip(t, c, figures)))
	return dir
}

func captioned(captions ...string) (views []exploration.View) {
	for _, caption := range captions {
		views = append(views, exploration.View{Caption: caption})
	}
	return views
}

func squeezed(s string) string { return strings.Join(strings.Fields(s), "") }

func TestZipContents(t *testing.T) {
	c := exploration.Content{Title: "A *b* <c>", Notes: "Notes", Views: []exploration.View{{Path: "/m/30/lattice", Caption: "[x]\n# y"}}}
	figures := []Figure{figure(t, 100, 100)}
	archive := unzip(t, c, figures)
	var names []string
	for _, f := range archive.File {
		names = append(names, f.Name)
	}
	if want := strings.Fields(`handout.md handout.tex exploration.json
		figures/figure-1.svg figures/figure-1.png figures/figure-1.pdf figures/figure-1.tex`); !slices.Equal(names, want) {
		t.Errorf("files %q, want %q", names, want)
	}
	file := func(name string) []byte {
		content, err := fs.ReadFile(archive, name)
		must(t, err)
		return content
	}
	if back, err := exploration.Import(file("exploration.json")); err != nil || !reflect.DeepEqual(back, c) {
		t.Errorf("exploration.json holds %+v, %v", back, err)
	}
	for _, want := range []string{`A \*b\* \<c\>`, "\nNotes\n", "](figures/figure-1.png)", `**Figure 1.** \[x\] \# y`, link} {
		if md := string(file("handout.md")); !strings.Contains(md, want) {
			t.Errorf("no %q in\n%s", want, md)
		}
	}
	first, err := read(t, c).Zip(link, figures)
	must(t, err)
	if second, err := read(t, c).Zip(link, figures); err != nil || !bytes.Equal(first, second) {
		t.Errorf("a second zip differs (%v)", err)
	}
}

func TestTextStaysText(t *testing.T) {
	const commands = `\input{secret} $\input{secret}$ ^^5cbye`
	c := exploration.Content{Title: awkward + " ℤ 😀", Notes: richNotes + "\n" + commands, Views: captioned("[a] "+awkward+"\n\n"+commands, "", "φ ⊆ λ")}
	figures := []Figure{figure(t, 5000, 100), figure(t, 100, 5000), figure(t, 90, 60)}
	text, log := compile(t, c, figures)
	for _, want := range []string{
		awkward + "Z[U+1F600]", "Figure 1. [a]" + awkward + commands, "é" + commands, "Figure 2. Lattice of Z/210Z", "φ ⊆ λ",
		"Week 3", "d2 ≡ d", "a_b 'c' & *stars*.", "<b>bold</b>", "7. seven 8. [eight]", `if a { \end{document} }`, "[6] {1}", link,
	} {
		if !strings.Contains(text, squeezed(want)) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
	if strings.Contains(log, "Overfull") {
		t.Errorf("something does not fit the page:\n%s", log)
	}
}

// Other languages of babel make characters such as " : ; ! and ? active.
func TestTextUnderBabelShorthands(t *testing.T) {
	const title = `"a "s "| a:b;c!d?`
	text, _ := compile(t, exploration.Content{Title: title, Notes: richNotes}, nil,
		`\begin{document}`, `\useshorthands*{"}\defineshorthand{"a}{wrong}\begin{document}`)
	if !strings.Contains(text, squeezed(title)) {
		t.Errorf("no %q in\n%s", title, text)
	}
}

func TestEveryCharacterCompiles(t *testing.T) {
	var all []rune
	for r := range rune(unicode.MaxRune) {
		if r < 0x300 || unicode.IsPrint(r) && tex.Fonts(tex.Text(string(r))) == "" && !strings.HasPrefix(tex.Text(string(r)), "{[}U+") {
			all = append(all, r, '.') // Greek letters in a row would be a word, for LuaLaTeX
		}
	}
	if text, _ := compile(t, exploration.Content{Views: captioned(string(all))}, []Figure{figure(t, 9, 9)}); !strings.Contains(text, "[U+0000]") {
		t.Errorf("no placeholder in\n%s", text)
	}
}

func TestExtremeNotesCompile(t *testing.T) {
	repeat := strings.Repeat
	notes := []string{
		repeat("🙂", 20000), repeat("9", 5000), "# " + repeat(`\^`, 5000), "`" + repeat("~ ", 5000) + "`",
		repeat("> - 1. ", 100) + "deep", repeat("*a **b ", 300) + repeat("** c*", 300),
		repeat("a|", 300) + "\n" + repeat("-|", 300), "a|b\n-|-\n" + repeat("😀", 5000) + "|c", "a|b\n-|-\n" + repeat("1|2\n", 500),
		"[" + repeat("word ", 2000) + "](https://example.org/" + repeat("é{", 1000) + ")", "$$" + repeat("⟹", 2000) + "$$",
	}
	text, _ := compile(t, exploration.Content{Notes: strings.Join(notes, "\n\n"), Views: captioned(repeat("😀", 1000))}, []Figure{figure(t, 100, 900)})
	if n := strings.Count(text, "[U+1F642]"); n != 20000 {
		t.Errorf("%d of 20000 characters are on the pages", n)
	}
}

func TestRandomNotesCompile(t *testing.T) {
	pieces := append(strings.Fields("* ** ~~ ` $ $$ $a$ $$b$$ [ ] [c](/d?e&f#g) ![](/h) \\ | é % a@example.org <x:y> &#10; --"),
		" ", "word", "\n", "\n\n", "\n\n", "\\\n", "\n- ", "\n1. ", "\n> ", "- ", "> ", "# ", "\n## ", "\n===\n", "\n---\n", "\n    ",
		"\n\n|a|b|\n|-|-|\n", "\n```\n```\n", "\n> ```\n")
	r := rand.New(rand.NewPCG(3, 4))
	var notes strings.Builder
	for range testenv.Size(2000, 20000) {
		notes.WriteString(pieces[r.IntN(len(pieces))])
	}
	if text, _ := compile(t, exploration.Content{Notes: notes.String() + "\n\nThe end"}, nil); !strings.Contains(text, "Theend") {
		t.Error("the document stops short")
	}
}
