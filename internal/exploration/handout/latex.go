package handout

import (
	"cmp"
	"fmt"
	"strings"

	"idemlab/internal/exploration"
)

const preamble = `% Build with: pdflatex handout.tex
% Each figure is also in figures/ as TikZ. To use that, load tikz and write
% \input{figures/figure-1.tex} in place of \fitted{figures/figure-1.pdf}.
\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,textcomp}
\usepackage[english]{babel}
\usepackage{amsmath,amssymb,array,graphicx,longtable,parskip}
\usepackage[margin=25mm]{geometry}
\usepackage[colorlinks,urlcolor=blue]{hyperref}
\setlength{\emergencystretch}{3em}

\newsavebox{\measured}
% A picture at its own size, or shrunk to fit the page.
\newcommand{\fitted}[1]{%
  \sbox{\measured}{\includegraphics{#1}}%
  \includegraphics[keepaspectratio,
    width=\ifdim\wd\measured>\linewidth \linewidth\else\wd\measured\fi,
    height=0.75\textheight]{#1}}
% Text with a line through it.
\DeclareRobustCommand{\struck}[1]{%
  \leavevmode\sbox{\measured}{#1}\rlap{\rule[0.5ex]{\wd\measured}{0.4pt}}\usebox{\measured}}

\begin{document}

`

// latexDocument returns handout.tex. Its figures do not float, so they stay in
// order and a long caption can run on to the next page.
func latexDocument(c exploration.Content, link string, figures []Figure) []byte {
	var w texWriter
	w.raw(preamble + "\\begin{center}\n{\\LARGE\\bfseries ")
	w.text(c.Heading())
	w.raw("\\par}\\medskip\n")
	w.address(link)
	w.raw("\\end{center}\n\n")
	w.notes(c.Notes, link)
	for i, f := range figures {
		w.raw(fmt.Sprintf("\\bigskip\n{\\centering\\fitted{%s}\\par\\nopagebreak\n\\textbf{Figure %d.} ", figureFile(i, "pdf"), i+1))
		w.text(f.caption())
		w.raw("\\par\\nopagebreak\n")
		w.address(f.URL)
		w.raw("}\n\n")
	}
	w.raw("\\end{document}\n")
	return []byte(w.String())
}

// address writes a link on a line of its own, in words that serve on paper too.
func (w *texWriter) address(link string) {
	if link == "" {
		return
	}
	w.raw(`{\footnotesize `)
	w.link(link, func() { w.text(shortened(link)) })
	w.raw("\\par}\n")
}

// shortened cuts an address that is too long for anyone to type.
func shortened(link string) string {
	const longest = 160
	if runes := []rune(link); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return link
}

// caption returns what is written under a figure.
func (f Figure) caption() string { return cmp.Or(strings.TrimSpace(f.Caption), f.Description) }
