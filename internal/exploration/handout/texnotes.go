package handout

import (
	"bufio"
	"cmp"
	"fmt"
	"html"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"

	"idemlab/internal/text/tex"
)

const (
	// LaTeX refuses lists nested deeper than this.
	listDepth = 4
	// A table with more columns, or with a row that may not fit a page, is set as lines of text.
	tableColumns = 12
	tableRowSize = 1000
	// One with few rows and short cells is kept on one page.
	shortTable, shortCell = 20, 40
)

func (w *texWriter) blocks(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Paragraph, *ast.TextBlock:
			w.inlines(n)
			if next := n.NextSibling(); startsWithDisplay(next) {
				w.Raw("\n") // a new paragraph would put an empty line over it
			} else if _, onlyHead := n.LastChild().(*runIn); onlyHead && next != nil {
				w.Raw("\\par\\nopagebreak\n")
			} else if next != nil || parent.Kind() != east.KindFootnote {
				w.Raw("\n\n")
			}
		case *ast.Heading:
			w.inBox(func() { w.heading(n) })
		case *statement:
			w.statement(n)
		case *east.DefinitionList:
			w.labelledList(n)
		case *ast.ThematicBreak:
			w.Raw("\\noindent\\hrulefill\n\n")
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			w.codeBlock(n)
		case *ast.Blockquote:
			w.nested("quote", func() { w.item(""); w.blocks(n) })
		case *ast.List:
			w.list(n)
		case *east.Table:
			w.inBox(func() { w.table(n) })
		case *figureRef:
			if i, here := w.placed[n]; here {
				w.figure(i)
			} else {
				w.Raw(n.pointer() + "\n\n")
			}
		}
	}
}

func startsWithDisplay(n ast.Node) bool { return isParagraph(n) && isDisplay(n.FirstChild()) }

func (w *texWriter) statement(s *statement) {
	if s.style == aside {
		w.nested("quote", func() { w.blocks(s) })
		return
	}
	if s.style == theorem {
		w.Raw("\\begin{statement}\\itshape\n")
	} else {
		w.Raw("\\begin{statement}\n")
	}
	w.blocks(s)
	w.Raw("\\end{statement}\n\n")
}

func (w *texWriter) footnote(n *east.FootnoteLink) {
	w.Token(fmt.Sprintf(`\footnotemark[%d]`, n.Index))
	if n.RefIndex == 0 {
		w.waiting = append(w.waiting, n.Index)
	}
	w.footnoteTexts()
}

// footnoteTexts writes the texts that are waiting, if it can.
func (w *texWriter) footnoteTexts() {
	if w.boxed {
		return
	}
	w.depth, w.boxed = w.depth+1, true
	for _, number := range w.waiting {
		w.Token(fmt.Sprintf(`\footnotetext[%d]{`, number))
		w.blocks(w.footnotes[number-1])
		w.Raw("}")
	}
	w.depth, w.boxed, w.waiting = w.depth-1, false, nil
}

// inBox writes a heading, a label or a table, and after it the texts of its footnotes.
func (w *texWriter) inBox(write func()) {
	was := w.boxed
	w.boxed = true
	write()
	w.boxed = was
	w.footnoteTexts()
}

func (w *texWriter) heading(n *ast.Heading) {
	command := `\textbf{`
	if n.Parent() == w.root && n.Level <= 4 {
		command = `\` + strings.Repeat("sub", n.Level-2) + `section*{`
	}
	w.Raw(command)
	w.inlines(n)
	w.Raw("}\n\n")
}

func (w *texWriter) codeBlock(n ast.Node) {
	w.Raw("{\\ttfamily\\small\\raggedright\\leavevmode\\parskip=0pt\n")
	w.Code = true
	for line := range strings.Lines(string(n.Lines().Value(w.source))) {
		w.Raw(`\mbox{}`)
		w.Text(strings.ReplaceAll(strings.TrimRight(line, " \n"), "\t", "    "))
		w.Raw("\\par\n")
	}
	w.Code = false
	w.Raw("}\n\n")
}

// nested writes body in a list environment, or bare if that would be too deep.
func (w *texWriter) nested(environment string, body func()) {
	w.depth++
	defer func() { w.depth-- }()
	if w.depth > listDepth {
		body()
		return
	}
	w.Raw(`\begin{` + environment + "}\n")
	body()
	w.Raw(`\end{` + environment + "}\n\n")
}

func (w *texWriter) item(label string) {
	switch {
	case w.depth > listDepth:
		w.Text(label + " ")
	case label == "":
		// The quote environment begins its own item.
	case label == "•":
		w.Raw(`\item `)
	default:
		w.Raw(`\item[` + label + `] `)
	}
}

// list numbers its items itself, as Markdown shows them at every depth.
func (w *texWriter) list(n *ast.List) {
	w.nested("itemize", func() {
		for item, number := n.FirstChild(), n.Start; item != nil; item, number = item.NextSibling(), number+1 {
			if n.IsOrdered() {
				w.item(fmt.Sprint(number, "."))
			} else {
				w.item("•")
			}
			w.blocks(item)
		}
	})
}

// labelledList writes a list whose terms are the labels of its items. A long one would run into the margin, so it begins the text.
func (w *texWriter) labelledList(n *east.DefinitionList) {
	const longLabel = 6
	environment := "itemize"
	for term := n.FirstChild(); term != nil; term = term.NextSibling().NextSibling() {
		if utf8.RuneCountInString(w.plain(term)) > longLabel {
			environment = "description"
		}
	}
	w.nested(environment, func() {
		for term := n.FirstChild(); term != nil; term = term.NextSibling().NextSibling() {
			switch {
			case w.depth > listDepth:
				w.inlines(term)
				w.Space()
			case environment == "description":
				w.Raw(`\item[]\leavevmode\hskip-\labelsep{}`)
				w.inlines(term)
				w.Raw(`\enspace{}`)
			default:
				w.inBox(func() {
					w.Raw(`\item[{`)
					w.inlines(term)
					w.Raw("}] ")
				})
			}
			w.blocks(term.NextSibling())
		}
	})
}

func (w *texWriter) table(n *east.Table) {
	if len(n.Alignments) <= tableColumns && n.ChildCount() <= shortTable && w.longestCell(n.FirstChild().NextSibling()) <= shortCell && w.longestCell(n.FirstChild()) <= 3*shortCell {
		w.shortTable(n)
		return
	}
	// Only at the outermost level can a table run over pages.
	if len(n.Alignments) > tableColumns || w.depth > 0 || w.longestCell(n.FirstChild())*len(n.Alignments) > tableRowSize {
		w.rows(n, ` \textbar{} `, "\n\n", "")
		return
	}
	w.Raw("\\begin{longtable}{%\n")
	for _, alignment := range n.Alignments {
		command := `\raggedright`
		switch alignment {
		case east.AlignRight:
			command = `\raggedleft`
		case east.AlignCenter:
			command = `\centering`
		}
		w.Raw(fmt.Sprintf("  >{%s}p{\\dimexpr\\linewidth/%d-2\\tabcolsep\\relax}\n", command, len(n.Alignments)))
	}
	w.Raw("}\n")
	w.rows(n, " & ", " \\tabularnewline\n", "\\hline\n")
	w.Raw("\\end{longtable}\n\n")
}

func (w *texWriter) rows(n *east.Table, betweenCells, afterRow, afterHeader string) {
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			w.inlines(cell)
			if cell.NextSibling() != nil {
				w.Raw(betweenCells)
			}
		}
		w.Raw(afterRow)
		if row == n.FirstChild() {
			w.Raw(afterHeader)
		}
	}
}

// shortTable sets a table whose cells need no breaking, in columns as wide as they are.
func (w *texWriter) shortTable(n *east.Table) {
	columns := ""
	for _, alignment := range n.Alignments {
		columns += cmp.Or(map[east.Alignment]string{east.AlignRight: "r", east.AlignCenter: "c"}[alignment], "l")
	}
	w.Raw("{\\centering\\renewcommand{\\arraystretch}{1.2}\\shrunk{0.9\\textheight}{\\begin{tabular}{" + columns + "}\\hline\n")
	w.rows(n, " & ", " \\tabularnewline\n", "\\hline\n")
	w.Raw("\\hline\\end{tabular}}\\par}\n\n")
}

// longestCell returns the bytes in the longest cell from a row on.
func (w *texWriter) longestCell(row ast.Node) (longest int) {
	for ; row != nil; row = row.NextSibling() {
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			longest = max(longest, len(w.plain(cell)))
		}
	}
	return longest
}

func (w *texWriter) inlines(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Text:
			w.words(n)
		case *ast.String:
			w.Text(string(n.Value))
		case *ast.CodeSpan:
			w.styled(n, &w.Code, `\texttt{`)
		case *ast.Emphasis:
			if n.Level == 1 {
				w.styled(n, &w.italic, `\emph{`)
			} else {
				w.styled(n, &w.bold, `\textbf{`)
			}
		case *east.Strikethrough:
			w.styled(n, &w.Struck, `{`)
		case *runIn:
			w.Token(`{\upshape `)
			w.inlines(n)
			w.Raw("}")
		case *proofEnd:
			w.Token(`\proofend{}`)
		case *east.FootnoteLink:
			w.footnote(n)
		case *ast.Link:
			w.link(resolved(w.base, n), func() { w.inlines(n) })
		case *ast.AutoLink:
			w.link(autoLinkURL(n, w.source), func() { w.Text(string(n.Label(w.source))) })
		case *formula:
			if n.read.Display && isParagraph(parent) {
				w.formula(n, tex.Display)
			} else {
				w.formula(n, tex.Inline)
			}
		}
	}
}

func (w *texWriter) words(n *ast.Text) {
	if w.Text(wordsOf(n, w.source)); n.HardLineBreak() {
		w.Raw("\\leavevmode\\space\\newline\n") // a narrow cell has only the space
	} else if n.SoftLineBreak() {
		w.Space()
	}
}

func wordsOf(n *ast.Text, source []byte) string {
	if n.IsRaw() {
		return string(n.Value(source))
	}
	return unescaped(n.Value(source))
}

// unescaped resolves Markdown's backslashes and entities just as the page does.
func unescaped(markdown []byte) string {
	var out strings.Builder
	w := bufio.NewWriterSize(&out, len(markdown)+1)
	htmlrenderer.DefaultWriter.Write(w, markdown)
	_ = w.Flush() // a Builder takes everything
	return html.UnescapeString(out.String())
}

// styled opens a group only if the style is off, which bounds their nesting.
func (w *texWriter) styled(n ast.Node, on *bool, open string) {
	if *on {
		w.inlines(n)
		return
	}
	*on = true
	w.Token(open)
	w.inlines(n)
	w.Raw("}")
	*on = false
}
