package paint_test

import (
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
	"idemlab/internal/test/testenv"
)

// Between them, these languages make ! " ' - . : ; < = > ? ^ and ` active, and give ~ and \% new meanings.
func TestTikZInAnyLanguage(t *testing.T) {
	needTeX(t, "beamer.cls", "spanish.ldf", "slovak.ldf", "turkish.ldf")
	arrows, text := string(paint.TikZ(drawing(t, "/m/9/graph"), figure.Light, "")), string(paint.TikZ(awkwardDrawing(), figure.Light, ""))
	const catcodes = `{\the\catcode45 \the\catcode61 \the\catcode62 }`
	for _, c := range testenv.Sample(1, []struct{ language, class, preamble string }{
		{"spanish", "article", ""}, {"spanish", "beamer", `\usetikzlibrary{babel}`}, {"slovak", "article", ""}, {"turkish", "beamer", ""},
		{"galician", "article", ""}, {"magyar", "article", ""}, {"catalan,activeacute,activegrave", "article", ""}, {"breton", "article", ""},
	}) {
		t.Run(c.language+" "+c.class, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			document := `\documentclass{` + c.class + `}\usepackage[` + c.language + `]{babel}\usepackage{tikz}` + c.preamble + `\begin{document}\edef\before` + catcodes
			for _, picture := range []struct{ name, code string }{{"arrows", arrows}, {"text", text}} {
				write(t, dir, picture.name+".tex", []byte(picture.code))
				for _, use := range []string{`\input{` + picture.name + `}`, `\begin{figure}` + picture.code + `\end{figure}`, `\noindent\parbox{\linewidth}{` + picture.code + `}`} {
					if c.class == "beamer" {
						use = "\\begin{frame}\n" + use + "\n\\end{frame}"
					}
					document += use + "\n\n"
				}
			}
			document += `\edef\after` + catcodes + `\ifx\before\after\else\undefined\fi\end{document}`
			if got := string(pipe(t, pdflatex(t, dir, document), "pdftotext", "-", "-")); strings.Count(got, awkward) < 3 {
				t.Errorf("want %q from each way to use it, got %q", awkward, got)
			}
		})
	}
}
