package handout

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"idemlab/internal/text/tex"
)

// Markdown returns the document as the file name.md, for pandoc. It is written
// from the parsed notes and never copied, so pandoc finds no metadata, HTML or
// TeX of the author's. It shows the PNGs, which every converter takes.
func (d *Document) Markdown(name, link string, figures []Figure) []byte {
	w := &markdownWriter{layout: d.layout(link, figures), tree: d.notes, cramped: map[int]bool{}, markDepth: map[int]int{}}
	title := w.line(d.title)
	blocks := []string{markdownText(d.subtitle), markdownLink(link), w.blocks(d.notes.root), markdownProblems(d.problems), markdownClass(title, d.class)}
	for _, i := range w.rest {
		blocks = append(blocks, w.figure(i))
	}
	body := joined(blocks) + "\n"

	text := title + body
	engine, fonts := "", tex.Fonts(text)
	if fonts != "" {
		engine = " --pdf-engine=lualatex\n#     (The text has scripts that pdflatex cannot set.)"
	}
	preamble := "\\usepackage{iftex,float,xcolor}\n\\floatplacement{figure}{H}\n\\usepackage[labelformat=empty]{caption}\n" +
		tex.Packages(text) + fonts + tex.Declarations(text)
	if strings.Contains(text, "~~") {
		preamble += strikeWithUlem
	}
	return fmt.Appendf(nil, "---\n# Build with one of:\n#   pandoc %[1]s.md -o %[1]s.pdf%[2]s\n#   pandoc %[1]s.md -o %[1]s.docx\n#   pandoc %[1]s.md -s --mathml -o %[1]s.html\n"+
		"%[6]s: |\n  %[3]s\ngeometry: margin=25mm\ncolorlinks: true\nheader-includes: |\n%[4]s\n---\n\n%[5]s",
		name, engine, title, indented("```{=latex}\n"+preamble+"```", "  ", "  "), body, d.class.titleField())
}

// Pandoc 3 strikes text out with the package soul, which fails on much that is not ASCII.
const strikeWithUlem = "\\usepackage[normalem]{ulem}\n\\AtBeginDocument{\\let\\st\\sout}\n"

type markdownWriter struct {
	layout
	tree
	depth                int // of lists and quotations
	bold, italic, struck bool
	cramped              map[int]bool // the footnotes whose marks stand where LaTeX takes only one paragraph
	markDepth            map[int]int  // for each footnote, since LaTeX counts its lists on from those around its mark
}

func joined(blocks []string) string {
	var b strings.Builder
	for _, block := range blocks {
		if block != "" {
			b.WriteString(block + "\n\n")
		}
	}
	return strings.TrimSuffix(b.String(), "\n\n")
}

func indented(text, first, others string) string {
	return first + strings.ReplaceAll(text, "\n", "\n"+others)
}

func (w *markdownWriter) figure(i int) string {
	f := w.figures[i]
	caption := w.line(w.document.caption(i, f))
	if f.Problems != nil {
		return joined([]string{"# " + caption, markdownProblems(f.Problems)})
	}
	caption = fmt.Sprintf("**Figure %d.** %s", i+1, caption)
	if f.Show.Figure() {
		caption = markdownImage(i, f, caption)
	}
	blocks := []string{caption, markdownLink(f.URL)}
	if f.Show.Working() {
		blocks = append(blocks, strings.TrimSpace(f.Working.Markdown()))
	}
	return joined(blocks)
}

func markdownImage(i int, f Figure, caption string) string {
	file := figureFile(i, "png")
	if f.PDF == nil {
		file = "data:image/png;base64," + base64.StdEncoding.EncodeToString(f.PNG)
	}
	width := min(f.Width*f.printedHeight()/f.Height, textWidth)
	alt := strings.NewReplacer(`"`, "'", `\`, "").Replace(tex.Printable(f.Alt))
	return fmt.Sprintf(`![%s](%s){width=%.0fpt alt="%s"}`, caption, file, width, alt)
}

func (w *markdownWriter) blocks(parent ast.Node) string {
	var blocks []string
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		if isList(n) && isList(n.PreviousSibling()) {
			blocks = append(blocks, "<!-- -->") // or the two would be one
		}
		if last := len(blocks) - 1; startsWithDisplay(n) && isParagraph(n.PreviousSibling()) {
			blocks[last] += "\n" + w.block(n) // a new paragraph would put an empty line over it
		} else {
			blocks = append(blocks, w.block(n))
		}
	}
	return joined(blocks)
}

func isList(n ast.Node) bool {
	return n != nil && (n.Kind() == ast.KindList || n.Kind() == east.KindDefinitionList)
}

func (w *markdownWriter) block(n ast.Node) string {
	switch n := n.(type) {
	case *ast.Heading:
		// LaTeX can start no section within another block, and pandoc none that has a footnote and no words.
		if n.Parent() != w.root || strings.TrimSpace(w.plain(n)) == "" {
			return asParagraph(w.styled(n, &w.bold, "**"))
		}
		return strings.Repeat("#", n.Level-1) + " " + w.inlines(n, false)
	case *statement:
		if n.style == proof {
			return w.blocks(n)
		}
		return w.nested(n, "> ", "> ")
	case *east.DefinitionList:
		return w.labelledList(n)
	case *east.FootnoteList:
		return w.blocks(n)
	case *east.Footnote:
		return w.footnote(n)
	case *ast.ThematicBreak:
		return "* * *"
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		var lines []string
		for line := range strings.Lines(strings.ReplaceAll(string(n.Lines().Value(w.source)), "\t", "    ")) {
			// Pandoc's verbatim environment would end at this, and run what follows.
			lines = append(lines, strings.ReplaceAll(tex.Printable(strings.TrimRight(line, "\n")), `\end{verbatim}`, `\end {verbatim}`))
		}
		code := strings.Join(lines, "\n")
		fence := backticksRound(code) + "``"
		return fence + "\n" + code + "\n" + fence
	case *ast.Blockquote:
		return w.nested(n, "> ", "> ")
	case *ast.List:
		var items []string
		for item, number := n.FirstChild(), n.Start; item != nil; item, number = item.NextSibling(), number+1 {
			mark := "- "
			if n.IsOrdered() {
				mark = fmt.Sprint(number, ". ")
			}
			items = append(items, w.nested(item, mark, strings.Repeat(" ", len(mark))))
		}
		if n.IsTight && w.depth < listDepth {
			return strings.Join(items, "\n")
		}
		return joined(items)
	case *east.Table:
		return w.table(n)
	case *figureRef:
		if i, here := w.placed[n]; here {
			return w.figure(i)
		}
		return n.pointer()
	}
	return asParagraph(w.inlines(n, true))
}

func asParagraph(inlines string) string {
	return listLike.ReplaceAllString(strings.TrimSpace(inlines), `$1\$2`)
}

func (w *markdownWriter) footnote(n *east.Footnote) string {
	label := fmt.Sprintf("[^%d]: ", n.Index)
	w.depth = w.markDepth[n.Index]
	defer func() { w.depth = 0 }()
	if !w.cramped[n.Index] && descendants[*east.Table](n) == nil {
		return indented(cmp.Or(w.blocks(n), "&nbsp;"), label, "    ")
	}
	var parts []string
	for _, block := range descendants[ast.Node](n) {
		switch first := block.FirstChild(); {
		case block.Type() != ast.TypeBlock:
		case block.IsRaw():
			parts = append(parts, markdownText(string(block.Lines().Value(w.source))))
		case first != nil && first.Type() == ast.TypeInline:
			parts = append(parts, w.inlines(block, false))
		}
	}
	return label + cmp.Or(asParagraph(strings.Join(parts, " ")), "&nbsp;")
}

// labelledList writes a list of definitions, whose terms are the labels of its items.
func (w *markdownWriter) labelledList(n *east.DefinitionList) string {
	var blocks []string
	for term := n.FirstChild(); term != nil; term = term.NextSibling().NextSibling() {
		blocks = append(blocks, cmp.Or(asParagraph(w.inlines(term, false)), "&nbsp;"))
		// LaTeX would lose a footnote in a label.
		if text := term.NextSibling(); w.depth >= listDepth || descendants[*east.FootnoteLink](term) != nil {
			blocks = append(blocks, w.blocks(text))
		} else if text.HasChildren() {
			blocks = append(blocks, w.nested(text, ":   ", "    "))
		} else {
			blocks = append(blocks, ":   &nbsp;")
		}
	}
	return joined(blocks)
}

// listLike matches the start of a paragraph that pandoc would take for a list's item or a table's caption.
var listLike = regexp.MustCompile(`^(\w*)([-+.():=%])`)

// nested writes an item or a quotation, with no mark if that would be too deep for LaTeX.
func (w *markdownWriter) nested(n ast.Node, first, others string) string {
	w.depth++
	defer func() { w.depth-- }()
	if w.depth > listDepth {
		return joined([]string{markdownText(strings.TrimSpace(first)), w.blocks(n)})
	}
	return indented(w.blocks(n), first, others)
}

func (w *markdownWriter) table(n *east.Table) string {
	var rows []string
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		line := "|"
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			line += " " + w.inlines(cell, false) + " |"
		}
		if rows = append(rows, line); row == n.FirstChild() {
			line = "|"
			for _, a := range n.Alignments {
				line += map[east.Alignment]string{east.AlignRight: "--:|", east.AlignCenter: ":-:|", east.AlignLeft: ":--|", east.AlignNone: "---|"}[a]
			}
			rows = append(rows, line)
		}
	}
	return strings.Join(rows, "\n")
}

// inlines writes on one line, but for a hard break.
func (w *markdownWriter) inlines(parent ast.Node, displays bool) string {
	var out inlineText
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.Text:
			out.text(wordsOf(n, w.source))
			if n.HardLineBreak() && displays && out.Len() > 0 && parent.Type() == ast.TypeBlock {
				out.WriteString("\\\n\\ ")
			} else if n.HardLineBreak() || n.SoftLineBreak() {
				out.WriteByte(' ')
			}
		case *ast.String:
			out.text(string(n.Value))
		case *ast.CodeSpan:
			var code strings.Builder
			for _, words := range descendants[*ast.Text](n) {
				code.WriteString(tex.Printable(string(words.Value(w.source))))
			}
			fence := backticksRound(code.String())
			out.WriteString(fence + " " + code.String() + " " + fence + "{}")
		case *ast.Emphasis:
			if n.Level == 1 {
				out.markup(w.styled(n, &w.italic, "*"))
			} else {
				out.markup(w.styled(n, &w.bold, "**"))
			}
		case *east.Strikethrough:
			out.markup(w.styled(n, &w.struck, "~~"))
		case *runIn:
			out.markup(w.inlines(n, false))
		case *proofEnd:
			out.WriteString(" `\\hspace*{\\fill}`{=latex}$\\square$")
		case *east.FootnoteLink:
			if n.RefIndex == 0 {
				out.markup(fmt.Sprintf("[^%d]", n.Index))
				w.markDepth[n.Index] = w.depth
				w.cramped[n.Index] = inside(n, ast.KindHeading) || inside(n, east.KindTable)
			} else { // pandoc would repeat the note, under a new number
				out.markup(fmt.Sprintf("^%d^", n.Index))
			}
		case *ast.Link:
			out.link(w.inlines(n, false), resolved(w.base, n))
		case *ast.AutoLink:
			out.link(markdownText(string(n.Label(w.source))), autoLinkURL(n, w.source))
		case *formula:
			out.formula(n, displays)
		}
	}
	return strings.ReplaceAll(out.String(), "`{} ", "` ")
}

// styled puts marks round some text, unless its style is on already. Pandoc wants no space just inside them.
func (w *markdownWriter) styled(n ast.Node, on *bool, marks string) string {
	if *on {
		return w.inlines(n, false)
	}
	*on = true
	all := w.inlines(n, false)
	*on = false
	words := strings.TrimSpace(all)
	if words == "" {
		return all
	}
	before, after, _ := strings.Cut(all, words)
	return before + marks + words + marks + after
}

func (w *markdownWriter) line(l line) string {
	var out inlineText
	for _, p := range l {
		if out.text(p.text); p.formula != nil {
			out.formula(p.formula, false)
		}
	}
	return listLike.ReplaceAllString(out.String(), `$1\$2`)
}

type inlineText struct{ strings.Builder }

func (t *inlineText) text(words string) {
	// A dollar before a digit would close no formula.
	if strings.HasSuffix(t.String(), "$") && words != "" && '0' <= words[0] && words[0] <= '9' {
		t.WriteString("&#" + strconv.Itoa(int(words[0])) + ";")
		words = words[1:]
	}
	// After a footnote's mark, these would make a link or a definition.
	if strings.HasSuffix(t.String(), "]") && words != "" && (words[0] == '(' || words[0] == ':') {
		t.WriteByte('\\')
	}
	t.WriteString(markdownText(words))
}

// markup writes Markdown, apart from any before it that it could be read with.
func (t *inlineText) markup(markdown string) {
	if t.Len() > 0 && markdown != "" {
		switch string([]byte{t.String()[t.Len()-1], markdown[0]}) {
		case "**", "~~", "^^", "^[", "][", "$$":
			t.WriteString("<!-- -->")
		}
	}
	t.WriteString(markdown)
}

func (t *inlineText) link(words, address string) {
	if address == "" {
		t.WriteString(words)
	} else {
		t.markup("[" + words + "](" + inertURL(address) + ")")
	}
}

func (t *inlineText) formula(f *formula, displays bool) {
	switch safe, err := f.safe(tex.Pandoc); {
	case err != nil:
		t.text(f.source)
	case safe == "":
	case f.read.Display && displays:
		t.markup("$$" + safe + "$$")
	default:
		t.markup("$" + safe + "$")
	}
}

// backticksRound returns more backticks than any run in code has.
func backticksRound(code string) string {
	longest := 0
	for run := range strings.FieldsFuncSeq(code, func(r rune) bool { return r != '`' }) {
		longest = max(longest, len(run))
	}
	return strings.Repeat("`", longest+1)
}

func markdownLink(address string) string {
	if address == "" {
		return ""
	}
	return "[" + markdownText(shortened(address)) + "](" + inertURL(address) + ")"
}

// markdownText returns s on one line, escaped so that it stays text.
func markdownText(s string) string {
	var b strings.Builder
	s = tex.Printable(s)
	for i, r := range s {
		if strings.ContainsRune("\\`*_{}[]<>#|~^$&@", r) || r == '-' && i > 0 && s[i-1] == '-' || r == '!' && i == len(s)-1 {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
