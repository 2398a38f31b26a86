package handout

import (
	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// footnoteTexts is goldmark's parser, but leaves each text where it was typed. Goldmark
// would drop one that has no mark, and could not number the others along with \footnote.
type footnoteTexts struct{ parser.BlockParser }

func (footnoteTexts) Close(ast.Node, text.Reader, parser.Context) {}

// collectFootnotes numbers the footnotes in the order of their marks, and moves them to the end.
// No footnote has another within it, since LaTeX would lose its text.
func (r *reading) collectFootnotes() {
	typed := descendants[*east.Footnote](r.root)
	byLabel := map[string]*east.Footnote{}
	for _, note := range typed {
		if byLabel[string(note.Ref)] == nil && !inside(note, east.KindFootnote) {
			byLabel[string(note.Ref)] = note
		}
	}
	marks := map[*east.Footnote]int{}
	for _, m := range descendants[*mark](r.root) {
		var note *east.Footnote
		switch {
		case m.role != footnoteText && m.role != footnoteMark:
		case inside(m, east.KindFootnote):
			m.role = unknown
		case m.role == footnoteMark:
			note = byLabel[m.name]
		default:
			note = holding(east.NewFootnote(nil), holding(ast.NewParagraph(), children(m)...))
		}
		if note == nil {
			continue
		}
		if marks[note] == 0 {
			r.footnotes = append(r.footnotes, note)
			note.Index = len(r.footnotes)
		}
		link := east.NewFootnoteLink(note.Index)
		link.RefIndex = marks[note]
		marks[note]++
		replace(m, link)
	}
	for _, note := range typed {
		if marks[note] == 0 {
			r.leaveFootnote(note)
		}
	}
	if r.footnotes != nil {
		list := east.NewFootnoteList()
		for _, note := range r.footnotes {
			holding(list, note)
		}
		holding(r.root, list)
	}
}

// liftOutOfStyles ends any style or link before a footnote's mark, and begins the style again after it.
// To LaTeX those are arguments, in which it cannot set every footnote.
func liftOutOfStyles(link ast.Node) {
	for style := link.Parent(); style.Type() == ast.TypeInline && style.Kind() != kindRunIn; style = link.Parent() {
		var again ast.Node
		switch style := style.(type) {
		case *ast.Emphasis:
			again = ast.NewEmphasis(style.Level)
		case *east.Strikethrough:
			again = east.NewStrikethrough()
		}
		outer := style.Parent()
		if again != nil {
			outer.InsertAfter(outer, style, holding(again, between(link, nil)...))
		}
		outer.InsertAfter(outer, style, link)
	}
}

// leaveFootnote shows a text that has no mark where it was typed.
func (r *reading) leaveFootnote(note *east.Footnote) {
	typed := "[^" + string(note.Ref) + "]:"
	r.shownAsTyped(note.Pos(), typed, "is the text of no footnote")
	if !isParagraph(note.FirstChild()) {
		prepend(note, ast.NewParagraph())
	}
	prepend(note.FirstChild(), literal(typed+" "))
	replace(note, children(note)...)
}
