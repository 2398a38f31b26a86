package handout

import (
	"fmt"
	"net/url"
	"strings"

	"idemlab/internal/text/tex"
)

const latexPackages = `\usepackage{amsmath,amssymb,array,graphicx,longtable,parskip,xcolor}
\usepackage[margin=25mm]{geometry}
\usepackage[colorlinks,urlcolor=blue!50!black,hyperfootnotes=false]{hyperref}
\setlength{\emergencystretch}{3em}

\newsavebox{\measured}
% A picture or a table at its own size, or shrunk to fit the line and a height.
\newcommand{\shrunk}[2]{%
  \sbox{\measured}{#2}%
  \ifdim\wd\measured>\linewidth \sbox{\measured}{\resizebox{\linewidth}{!}{\usebox{\measured}}}\fi
  \ifdim\dimexpr\ht\measured+\dp\measured>#1 \resizebox*{!}{#1}{\usebox{\measured}}\else\usebox{\measured}\fi}
% A theorem, a proof or the like. It is numbered in the text, so one run is enough.
\newenvironment{statement}{\par\addvspace{\medskipamount}\upshape}{\par\addvspace{\medskipamount}}
\newcommand{\proofend}{\leavevmode\unskip\penalty9999\hbox{}\nobreak\hfill\quad\ensuremath{\square}}
% Text with a line through it.
\DeclareRobustCommand{\struck}[1]{%
  \leavevmode\sbox{\measured}{#1}\rlap{\rule[0.5ex]{\wd\measured}{0.4pt}}\usebox{\measured}}
`

// LaTeX returns the document as the file name.tex. Its figures do not float, so
// they stay in order and a long caption can run on to the next page.
func (d *Document) LaTeX(name, link string, figures []Figure) []byte {
	w := &texWriter{layout: d.layout(link, figures), tree: d.notes}
	w.Raw("\\begin{document}\n\n")
	if !d.class.isHandedOut() {
		w.title(d.subtitle, link)
	}
	w.blocks(d.notes.root)
	w.problems(d.problems)
	w.class(d.class)
	for _, i := range w.rest {
		w.figure(i)
	}
	w.Raw("\\end{document}\n")

	body := w.String()
	head := "% Build with: pdflatex " + name + ".tex\n"
	fonts := "\\usepackage[T1]{fontenc}\n\\usepackage[utf8]{inputenc}\n\\usepackage{lmodern,textcomp}\n\\usepackage[english]{babel}\n"
	if scripts := tex.Fonts(body); scripts != "" {
		head = "% !TeX program = lualatex\n% Build with: lualatex " + name + ".tex\n% The text has scripts that pdflatex cannot set.\n"
		fonts = "\\usepackage{iftex}\n\\RequireLuaTeX\n\\usepackage{fontspec}\n" + scripts
	}
	if strings.Contains(body, `\includegraphics`) {
		head += "% Each figure is also in figures/ as TikZ. To use that, load tikz and write\n" +
			"% \\input{figures/figure-1.tex} in place of \\includegraphics{figures/figure-1.pdf}.\n"
	}
	more := tex.Packages(body)
	if strings.Contains(body, `\begin{tikzpicture}`) {
		more += "\\usepackage{tikz}\n"
	}
	return []byte(head + "\\documentclass[11pt]{article}\n" + fonts + latexPackages + more + "\n" + body)
}

// A texWriter writes a document's body.
type texWriter struct {
	tex.Writer
	layout
	tree

	depth        int // of lists and quotations
	bold, italic bool
	boxed        bool  // whether LaTeX would lose the text of a footnote that is set here
	waiting      []int // the footnotes whose texts are put off for that reason
}

func (w *texWriter) title(subtitle, link string) {
	w.Raw("\\begin{center}\n{\\LARGE\\bfseries\\boldmath ")
	w.line(w.document.title)
	w.Raw("\\par}\\medskip\n")
	if subtitle != "" {
		w.Raw(tex.Text(subtitle) + "\\par\n")
	}
	w.address(link)
	w.Raw("\\end{center}\n\n")
}

func (w *texWriter) line(l line) {
	for _, p := range l {
		if w.Text(p.text); p.formula != nil {
			w.formula(p.formula, tex.Inline)
		}
	}
}

func (w *texWriter) formula(f *formula, target tex.Target) {
	switch safe, err := f.safe(target); {
	case f.isEmpty():
	case err != nil:
		w.Text(f.source)
	case target == tex.Display:
		w.Token(safe)
	case strings.ContainsAny(safe, `&]`) || strings.Contains(safe, `\\`):
		w.Token(`{\(` + safe + ` \)}`) // the braces hide these from a table around it
	default:
		w.Token(`\(` + safe + ` \)`)
	}
}

func (w *texWriter) figure(i int) {
	f := w.figures[i]
	if f.Problems != nil {
		w.Raw(`\section*{`)
		w.line(w.document.caption(i, f))
		w.Raw("}\n\n")
		w.problems(f.Problems)
		return
	}
	w.Raw("\\medskip\n{\\centering\n")
	if f.Show.Figure() {
		w.picture(i, f)
		w.Raw("\\nopagebreak\n")
	}
	w.Raw(fmt.Sprintf("\\textbf{Figure %d.} ", i+1))
	w.line(w.document.caption(i, f))
	w.Raw("\\par\\nopagebreak\n")
	w.address(f.URL)
	w.Raw("}\n\n")
	if f.Show.Working() {
		w.Raw(f.Working.LaTeX() + "\n")
	}
}

func (w *texWriter) picture(i int, f Figure) {
	picture := `\includegraphics{` + figureFile(i, "pdf") + "}"
	if f.PDF == nil {
		picture = "%\n" + strings.TrimSpace(string(f.TikZ))
	}
	w.Raw(fmt.Sprintf("\\shrunk{%.2f\\textheight}{%s}\\par\n", f.printedHeight()/textHeight, picture))
}

// address writes a link on a line of its own, in words that serve on paper too.
func (w *texWriter) address(link string) {
	if link == "" {
		return
	}
	w.Raw(`{\footnotesize `)
	w.link(link, func() { w.Text(shortened(link)) })
	w.Raw("\\par}\n")
}

// link writes words, as a link if address is absolute and safe.
func (w *texWriter) link(address string, words func()) {
	if u, err := url.Parse(address); err != nil || !u.IsAbs() || !safeURL(address) {
		words()
		return
	}
	w.Token(`\href{` + strings.NewReplacer("%", `\%`, "#", `\#`, "&", `\&`).Replace(inertURL(address)) + `}{`)
	words()
	w.Raw("}")
}
