package handout

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"
)

// tidy leaves a tree with no mark, and no space or paragraph that only a mark needed.
func (r *reading) tidy() {
	for _, m := range descendants[*mark](r.root) {
		if m.role != lineBreak {
			r.spellOut(m)
		}
	}
	// From the last, so that no node is moved for more than one.
	for _, link := range slices.Backward(descendants[*east.FootnoteLink](r.root)) {
		liftOutOfStyles(link)
	}
	for _, n := range slices.Backward(descendants[ast.Node](r.root)) {
		switch n.Kind() {
		case ast.KindParagraph, ast.KindTextBlock, ast.KindHeading:
			if r.trim(n); !n.HasChildren() || r.onlyDefines(n) {
				replace(n)
			}
		case east.KindTableCell, east.KindDefinitionTerm:
			r.trim(n)
		case ast.KindEmphasis, east.KindStrikethrough:
			if r.isBlank(n) {
				replace(n, children(n)...)
			}
		}
	}
	for _, m := range descendants[*mark](r.root) {
		r.breakLine(m)
	}
	for _, image := range descendants[*ast.Image](r.root) {
		placeFigure(image)
	}
	for _, s := range descendants[*statement](r.root) {
		r.finishStatement(s)
	}
}

// spellOut replaces a mark that has found no use by what was typed, and tells the author.
func (r *reading) spellOut(m *mark) {
	typed := m.typed
	if m.closer != "" {
		typed += "…" + m.closer
	}
	switch {
	case m.role == begins && m.alone:
		r.shownAsTyped(m.Pos(), typed, "has no end")
	case m.role == ends && m.alone:
		r.shownAsTyped(m.Pos(), typed, "ends nothing")
	case m.role == item:
		r.shownAsTyped(m.Pos(), typed, "is in no list")
	case m.role == reference:
		r.shownAsTyped(m.Pos(), typed, "names no label in these notes")
	case m.role == footnoteMark:
		r.shownAsTyped(m.Pos(), typed, "is a footnote with no text")
	case m.role == newCell, m.role == unknown && (strings.HasPrefix(typed, `\end`) || strings.Trim(typed, ": ") == ""):
		// Its beginning has the remark.
	case m.role == unknown && m.closer == "" && (strings.HasSuffix(typed, "{") || strings.HasSuffix(typed, "[") || typed[0] == '{'):
		r.shownAsTyped(m.Pos(), typed, "is not closed within its paragraph")
	default:
		r.leftOver(m.Pos(), typed)
	}
	nodes := slices.Concat([]ast.Node{literal(m.typed)}, children(m), []ast.Node{literal(m.closer)})
	if m.alone {
		replace(m, holding(ast.NewParagraph(), nodes...))
	} else {
		replace(m, nodes...)
	}
}

// breakLine replaces a \\ by Markdown's break, or by nothing beside a display, which has its own.
func (r *reading) breakLine(m *mark) {
	for r.isSpace(m.PreviousSibling()) {
		replace(m.PreviousSibling())
	}
	for r.isSpace(m.NextSibling()) {
		replace(m.NextSibling())
	}
	if isDisplay(m.PreviousSibling()) || isDisplay(m.NextSibling()) || asMark(m.NextSibling(), lineBreak) != nil {
		replace(m)
		return
	}
	hard := ast.NewText()
	hard.SetHardLineBreak(true)
	replace(m, hard)
}

func isDisplay(n ast.Node) bool {
	f, ok := n.(*formula)
	return ok && f.read.Display && !f.isEmpty()
}

// isSpace reports whether n is text with nothing to see.
func (t tree) isSpace(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Text:
		return util.IsBlank(n.Value(t.source))
	case *ast.String:
		return len(bytes.TrimSpace(n.Value)) == 0
	}
	return false
}

// isBlank reports whether n is a space, or a paragraph or a style that holds nothing else.
func (t tree) isBlank(n ast.Node) bool {
	if !isParagraph(n) && n.Kind() != ast.KindEmphasis && n.Kind() != east.KindStrikethrough {
		return t.isSpace(n)
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if !t.isSpace(child) {
			return false
		}
	}
	return true
}

// trim takes the spaces and breaks from both ends of some text.
func (t tree) trim(parent ast.Node) {
	for _, edge := range []func() ast.Node{parent.FirstChild, parent.LastChild} {
		for t.isSpace(edge()) || asMark(edge(), lineBreak) != nil {
			replace(edge())
		}
	}
	if first, ok := parent.FirstChild().(*ast.Text); ok {
		first.Segment = first.Segment.TrimLeftSpace(t.source)
	}
	if last, ok := parent.LastChild().(*ast.Text); ok {
		last.Segment = last.Segment.TrimRightSpace(t.source)
		last.SetSoftLineBreak(false)
		last.SetHardLineBreak(false)
	}
}

// onlyDefines reports whether a paragraph has nothing to show. Beside a definition, a % starts a comment.
func (t tree) onlyDefines(p ast.Node) bool {
	defines, comment := false, false
	for n := p.FirstChild(); n != nil; n = n.NextSibling() {
		f, isFormula := n.(*formula)
		words, isText := n.(*ast.Text)
		switch {
		case isFormula && f.isEmpty():
			defines = true
		case isText:
			text := strings.TrimSpace(string(words.Value(t.source)))
			if comment = comment || strings.HasPrefix(text, "%"); text != "" && !comment {
				return false
			}
			comment = comment && !words.SoftLineBreak() && !words.HardLineBreak()
		case !comment && !t.isSpace(n):
			return false
		}
	}
	return defines
}

// levelHeadings makes the headings start at level 2 and skip no level. One within another block is under the section that it is in.
func (r *reading) levelHeadings() {
	var outline []int // the levels, as typed, of the headings that the text is under
	for _, h := range descendants[*ast.Heading](r.root) {
		if h.Parent() != r.root {
			h.Level = min(len(outline)+2, 6)
			continue
		}
		outline = append(slices.DeleteFunc(outline, func(level int) bool { return level >= h.Level }), h.Level)
		h.Level = min(len(outline)+1, 6)
	}
}
