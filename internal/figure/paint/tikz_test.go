package paint_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
	"idemlab/internal/test/testenv"
)

var texTrouble = regexp.MustCompile(`(?m)^(!|Overfull|Missing character|LaTeX Font Warning|LaTeX Warning: Float too large).*(\n.*){0,3}`)

// pdflatex compiles a document, which must raise no error, overfull box or missing glyph.
func pdflatex(t *testing.T, dir, document string) []byte {
	t.Helper()
	write(t, dir, "main.tex", []byte(document))
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "pdflatex"), "-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "main.tex")
	cmd.Dir = dir
	err := cmd.Run()
	if trouble := texTrouble.FindAll(must(os.ReadFile(filepath.Join(dir, "main.log"))), 5); err != nil || trouble != nil {
		t.Fatalf("pdflatex: %v\n%s", err, bytes.Join(trouble, []byte("\n")))
	}
	return must(os.ReadFile(filepath.Join(dir, "main.pdf")))
}

func needTeX(t *testing.T, files ...string) {
	t.Helper()
	for _, file := range files {
		if exec.CommandContext(t.Context(), testenv.Program(t, "kpsewhich"), file).Run() != nil {
			testenv.Missing(t, file)
		}
	}
}

// Each figure is boxed, and so in a group of its own, then shipped out on a page of its size.
func TestTikZLooksLikeSVG(t *testing.T) {
	needTeX(t, "tikz.sty", "french.ldf")
	dir := t.TempDir()
	document := `\documentclass[12pt]{article}\usepackage[french]{babel}\usepackage{tikz}
		\textwidth=3000pt \textheight=3000pt \hoffset=-1in \voffset=-1in \begin{document}\Huge\bfseries`
	for _, kind := range someKinds {
		write(t, dir, kind.name+".tex", paint.TikZ(drawing(t, kind.link), kind.theme, kind.link))
		document += `\sbox0{\input{` + kind.name + `}}\pdfpagewidth\wd0 \pdfpageheight\ht0 \shipout\box0 `
	}
	file := pdflatex(t, dir, document+`\end{document}`)
	for i, kind := range someKinds {
		t.Run(kind.name, func(t *testing.T) {
			// Helvetica's glyphs are not Liberation's, and dashes start elsewhere, so the tiles are twice as large.
			want := reference(t, drawing(t, kind.link), kind.theme)
			assertAlike(t, pageOf(t, file, i+1, want), want, popplerTolerance)
		})
	}
}

// awkward is text with every character that means something to TeX, to babel or to Graphviz.
const awkward = `"a" $%&#\~{x}<y>|z a:b;c!d?e --,,`

func awkwardDrawing() *figure.Drawing {
	return &figure.Drawing{
		Title: "ℤ/2¹⁰ℤ\n\\undefined\r}\" é☃", Width: 300, Height: 90,
		Nodes: []figure.Node{
			{At: figure.Point{X: 150, Y: 25}, W: 280, H: 40, Lines: []string{awkward, "[*x*_{" + awkward + "}"}, Value: "7", Tooltip: awkward + strings.Repeat(`\`, 20000)},
			{At: figure.Point{X: 20, Y: 70}, W: 20, H: 20, Value: "7"},
		},
		Labels: []figure.Label{{At: figure.Point{X: 150, Y: 80}, Text: "∅ ≡ … ≈ × − ·\u00a0*λ*^{2}", Size: 11}},
	}
}

func TestTikZFitsThePage(t *testing.T) {
	needTeX(t, "tikz.sty", "ngerman.ldf")
	dir := t.TempDir()
	document := `\documentclass[twocolumn]{article}\usepackage[ngerman]{babel}\usepackage{tikz}\hfuzz=0pt \vfuzz=0pt \begin{document}`
	for _, kind := range someKinds {
		write(t, dir, kind.name+".tex", paint.TikZ(drawing(t, kind.link), kind.theme, kind.link))
		document += `\begin{figure}\centering\input{` + kind.name + `}\caption{A caption}\end{figure}\clearpage`
	}
	for i, d := range []*figure.Drawing{drawing(t, widest), vast(), {Width: 100, Height: 5000}, awkwardDrawing()} {
		name := fmt.Sprint("extreme", i)
		write(t, dir, name+".tex", paint.TikZ(d, figure.Light, "https://example.edu/"+strings.Repeat("9", 9000)+"\n\\undefined"))
		document += ` Words \input{` + name + `} and more words. `
	}
	// The figures leave nothing behind them, and the document can still load the same libraries.
	document += `\ifdefined\figscale\undefined\fi \usetikzlibrary{shapes.geometric}\tikz\node[ellipse]{"a};\end{document}`
	text := string(pipe(t, pdflatex(t, dir, document), "pdftotext", "-", "-"))
	for _, want := range []string{awkward, "∅", "≡", "≈", "×", "−", "·", "far"} {
		if !strings.Contains(text, want) {
			t.Errorf("the document lacks %q", want)
		}
	}
}

// A frame reads its contents as an argument, before TikZ can switch babel's shorthands off.
func TestTikZPastedIntoBeamer(t *testing.T) {
	needTeX(t, "beamer.cls", "french.ldf", "ngerman.ldf")
	for _, language := range testenv.Sample(1, []string{"french", "ngerman"}) {
		document := `\documentclass{beamer}\usepackage[` + language + `]{babel}\usepackage{tikz}\begin{document}`
		for _, d := range []*figure.Drawing{drawing(t, "/m/72/component/64"), drawing(t, "/m/2p4000/graph"), drawing(t, "/m/30/lattice?select=1"), awkwardDrawing()} {
			document += "\\begin{frame}{A title}\n" + string(paint.TikZ(d, figure.Light, "https://example.edu/?a=1&b=%23#c")) + "\\end{frame}\n"
		}
		if text := string(pipe(t, pdflatex(t, t.TempDir(), document+`\end{document}`), "pdftotext", "-", "-")); !strings.Contains(text, awkward) {
			t.Errorf("%s: the slides lack %q: %q", language, awkward, text)
		}
	}
}

func TestTikZIsPlain(t *testing.T) {
	for link, wants := range map[string][]string{
		"/m/30/lattice?select=1": {"% Idempotents of Z/30Z\n% /m/30/lattice?select=1\n", "(n1.north) -- (n16.south);", "down-set edge/.style={"},
		"/m/360/element/14":      {"(n14) -- (n196);", "idempotent node/.style={"},
		"/m/36/graph":            {"(n28) at (", ".. controls +(", "<->"},
	} {
		tex := string(paint.TikZ(drawing(t, link), figure.Light, link))
		for _, want := range wants {
			if !strings.Contains(tex, want) {
				t.Errorf("%s lacks %q:\n%s", link, want, tex)
			}
		}
	}
}
