package handout

import (
	"bufio"
	"fmt"
	"html"
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"
)

const (
	// LaTeX refuses lists nested deeper than this.
	listDepth = 4
	// A table with more columns, or with a row that may not fit a page, is set as lines of text.
	tableColumns = 12
	tableRowSize = 1000
)

// notesTeX writes the tree of some notes as LaTeX.
type notesTeX struct {
	*texWriter
	source []byte
	base   *url.URL // for relative links

	depth        int // of lists and quotations
	bold, italic bool
}

func (w *texWriter) notes(markdown, link string) {
	base, err := url.Parse(link)
	if err != nil {
		base = &url.URL{}
	}
	t := &notesTeX{texWriter: w, source: notesSource(markdown), base: base}
	t.blocks(parseNotes(t.source))
}

func (t *notesTeX) blocks(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Paragraph, *ast.TextBlock:
			t.inlines(n)
			t.raw("\n\n")
		case *ast.Heading:
			t.heading(n)
		case *ast.ThematicBreak:
			t.raw("\\noindent\\hrulefill\n\n")
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			t.codeBlock(n)
		case *ast.Blockquote:
			t.nested("quote", func() { t.item(""); t.blocks(n) })
		case *ast.List:
			t.list(n)
		case *east.Table:
			t.table(n)
		}
	}
}

func (t *notesTeX) heading(n *ast.Heading) {
	command := `\textbf{`
	if t.depth == 0 && n.Level <= 4 {
		command = `\` + strings.Repeat("sub", n.Level-2) + `section*{`
	}
	t.raw(command)
	t.inlines(n)
	t.raw("}\n\n")
}

func (t *notesTeX) codeBlock(n ast.Node) {
	t.raw("{\\ttfamily\\small\\raggedright\\leavevmode\\parskip=0pt\n")
	t.code = true
	for line := range strings.Lines(string(n.Lines().Value(t.source))) {
		t.raw(`\mbox{}`)
		t.text(strings.ReplaceAll(strings.TrimRight(line, " \n"), "\t", "    "))
		t.raw("\\par\n")
	}
	t.code = false
	t.raw("}\n\n")
}

// nested writes body in a list environment, or bare if that would be too deep.
func (t *notesTeX) nested(environment string, body func()) {
	t.depth++
	defer func() { t.depth-- }()
	if t.depth > listDepth {
		body()
		return
	}
	t.raw(`\begin{` + environment + "}\n")
	body()
	t.raw(`\end{` + environment + "}\n\n")
}

func (t *notesTeX) item(label string) {
	switch {
	case t.depth > listDepth:
		t.text(label + " ")
	case label == "":
		// The quote environment begins its own item.
	case label == "•":
		t.raw(`\item `)
	default:
		t.raw(`\item[` + label + `] `)
	}
}

// list numbers its items itself, as Markdown shows them at every depth.
func (t *notesTeX) list(n *ast.List) {
	t.nested("itemize", func() {
		for item, number := n.FirstChild(), n.Start; item != nil; item, number = item.NextSibling(), number+1 {
			if n.IsOrdered() {
				t.item(fmt.Sprint(number, "."))
			} else {
				t.item("•")
			}
			t.blocks(item)
		}
	})
}

func (t *notesTeX) table(n *east.Table) {
	// Only at the outermost level can a table run over pages.
	if len(n.Alignments) > tableColumns || t.depth > 0 || t.longestRow(n) > tableRowSize {
		t.rows(n, ` \textbar{} `, "\n\n", "")
		return
	}
	t.raw("\\begin{longtable}{%\n")
	for _, alignment := range n.Alignments {
		command := `\raggedright`
		switch alignment {
		case east.AlignRight:
			command = `\raggedleft`
		case east.AlignCenter:
			command = `\centering`
		}
		t.raw(fmt.Sprintf("  >{%s}p{\\dimexpr\\linewidth/%d-2\\tabcolsep\\relax}\n", command, len(n.Alignments)))
	}
	t.raw("}\n")
	t.rows(n, " & ", " \\tabularnewline\n", "\\hline\n")
	t.raw("\\end{longtable}\n\n")
}

func (t *notesTeX) rows(n *east.Table, betweenCells, afterRow, afterHeader string) {
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			t.inlines(cell)
			if cell.NextSibling() != nil {
				t.raw(betweenCells)
			}
		}
		t.raw(afterRow)
		if row == n.FirstChild() {
			t.raw(afterHeader)
		}
	}
}

// longestRow returns the most bytes that a row would have if each of its cells
// were as long as the longest, which is what decides its height.
func (t *notesTeX) longestRow(n *east.Table) (longest int) {
	for _, cell := range descendants(n) {
		if cell.Kind() == east.KindTableCell {
			longest = max(longest, len(cell.Lines().Value(t.source)))
		}
	}
	return longest * len(n.Alignments)
}

func (t *notesTeX) inlines(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Text:
			t.words(n)
		case *ast.String:
			t.text(string(n.Value))
		case *ast.CodeSpan:
			t.styled(n, &t.code, `\texttt{`)
		case *ast.Emphasis:
			if n.Level == 1 {
				t.styled(n, &t.italic, `\emph{`)
			} else {
				t.styled(n, &t.bold, `\textbf{`)
			}
		case *east.Strikethrough:
			t.styled(n, &t.struck, `{`)
		case *ast.Link:
			t.link(t.resolve(decoded(n.Destination)), func() { t.inlines(n) })
		case *ast.AutoLink:
			t.link(autoLinkURL(n, t.source), func() { t.text(string(n.Label(t.source))) })
		case *formula:
			t.formula(n)
		}
	}
}

func (t *notesTeX) words(n *ast.Text) {
	if n.IsRaw() {
		t.text(string(n.Value(t.source)))
	} else {
		t.text(unescaped(n.Value(t.source)))
	}
	if n.HardLineBreak() {
		t.raw("\\leavevmode\\newline\n")
	} else if n.SoftLineBreak() {
		t.space()
	}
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
func (t *notesTeX) styled(n ast.Node, on *bool, open string) {
	if *on {
		t.inlines(n)
		return
	}
	*on = true
	t.token(open)
	t.inlines(n)
	t.raw("}")
	*on = false
}

func (t *notesTeX) resolve(address string) string {
	if u, err := t.base.Parse(address); err == nil {
		return u.String()
	}
	return address
}

func (t *notesTeX) formula(f *formula) {
	tex, ok := safeMath(f.tex)
	parent := f.Parent().Kind()
	switch {
	case !ok:
		t.text(f.typed())
	case f.fence == "$$" && (parent == ast.KindParagraph || parent == ast.KindTextBlock):
		t.token(`\[` + tex + ` \]`)
	case strings.Contains(tex, `\begin`):
		t.token(`{\(` + tex + ` \)}`) // the braces hide its & from a table around it
	default:
		t.token(`\(` + tex + ` \)`)
	}
}
