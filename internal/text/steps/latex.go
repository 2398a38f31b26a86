package steps

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/text/tex"
)

// LaTeX returns the working for a document that loads amsmath, amssymb and array,
// and in which \shrunk{height}{box} fits a box to the line and to a height.
func (w Working) LaTeX() string {
	// A display that began a paragraph would have an empty line over it.
	return strings.ReplaceAll(w.writeIn(latex{}), "\n\n\\[", "\n\\[") + "\n"
}

// LaTeX returns the text for such a document.
func (t Text) LaTeX() string {
	return t.write(tex.Text, func(formula string) string { return `\(` + formula + `\)` })
}

type latex struct{}

func (latex) sentence(s Sentence) string {
	switch s.Tone {
	case Verdict:
		return `{\bfseries\boldmath ` + s.Text.LaTeX() + `\par}`
	case Citation:
		return `\nopagebreak{\footnotesize ` + s.Text.LaTeX() + `\par}`
	}
	return s.Text.LaTeX()
}

// lines hangs what runs over, so that each line's start shows.
func (latex) lines(lines Lines) string {
	if len(lines) == 0 {
		return ""
	}
	const begin = `\begin{list}{}{\leftmargin=3em \itemindent=-1.5em \topsep=0pt \partopsep=0pt \parsep=0pt \itemsep=1pt}`
	return begin + "\\raggedright\n\\item " + joined(lines, Text.LaTeX, "\n\\item ") + "\n\\end{list}"
}

func (latex) display(formula string) string { return `\[` + formula + `\]` }

func (latex) fold(name Text, inner string) string {
	const begin = `\begin{list}{}{\leftmargin=1.5em \topsep=0pt \partopsep=0pt}\item`
	return `\emph{` + name.LaTeX() + ":}\\nopagebreak\n" + begin + "\n" + inner + "\n\\end{list}"
}

const (
	// A column with a wider cell wraps, and a table with one that is wider still is set as lines.
	widestUnwrapped, widestCell = 40, 300
	// A table is cut into parts of so many lines, between which a page may end.
	linesTogether = 22
)

func (l latex) table(heads []Text, rows [][]Text) string {
	widths := make([]int, len(heads))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], width(cell.LaTeX()))
		}
	}
	columns, widest := "", 0
	for _, w := range widths {
		widest = max(widest, w)
		if w > widestUnwrapped {
			columns += `>{\raggedright}p{0.45\linewidth}`
		} else {
			columns += "r"
		}
	}
	if widest > widestCell {
		return l.tableAsLines(heads, rows)
	}
	line := func(cells []Text) string { return joined(cells, Text.LaTeX, " & ") + " \\tabularnewline\n" }
	var b strings.Builder
	for part := range slices.Chunk(rows, linesTogether/(1+widest/(widestUnwrapped+1))) {
		b.WriteString(`{\centering\renewcommand{\arraystretch}{1.2}\shrunk{0.9\textheight}{`)
		fmt.Fprintf(&b, "\\begin{tabular}{%s}\\hline\n%s\\hline\n", columns, line(heads))
		for _, row := range part {
			b.WriteString(line(row))
		}
		b.WriteString("\\hline\\end{tabular}}\\par}\n")
	}
	return strings.TrimSpace(b.String())
}

func (l latex) tableAsLines(heads []Text, rows [][]Text) string {
	var blocks []string
	for _, row := range rows {
		var lines Lines
		for i, cell := range row {
			lines = append(lines, labelled(heads[i], cell))
		}
		blocks = append(blocks, l.lines(lines))
	}
	return strings.Join(blocks, "\n\n")
}
