// Package handout turns notes and figures into documents: HTML for a page, LaTeX,
// Markdown for pandoc, and a zip of the last two that builds offline.
//
// Whatever a user wrote stays text or a formula. It cannot add markup to a page,
// run a TeX command or stop a document from compiling.
package handout

import (
	"context"
	"slices"
	"strings"

	"idemlab/internal/exploration"
	"idemlab/internal/text/tex"
)

// Document is an exploration's text, read once for every format.
type Document struct {
	content  exploration.Content
	title    line
	notes    tree
	captions []line

	// A sheet has these in place of notes and captions.
	subtitle string
	problems []Problem
	class    Class
}

// A line is a title or a caption: text and formulas, with no Markdown.
type line []piece

// A piece is a formula, or else text.
type piece struct {
	text    string
	formula *formula
}

// Read parses the notes, the title and the captions. The last two can use the macros of the first.
func Read(ctx context.Context, c exploration.Content) (*Document, error) {
	scope := tex.NewScope()
	d := &Document{content: c, notes: readTree(ctx, c.Notes, scope)}
	d.title = readLine(c.Heading(), scope)
	for _, v := range c.Views {
		d.captions = append(d.captions, readLine(v.Caption, scope))
	}
	return d, ctx.Err()
}

func readLine(text string, scope *tex.Scope) (l line) {
	text = strings.Join(strings.Fields(text), " ")
	end := 0
	say := func(stop int) { l = append(l, piece{text: strings.ReplaceAll(text[end:stop], `\$`, "$")}) }
	newFormulaFinder(len(text)).each([]byte(text), func(start int, s span) {
		s.display = false
		f := newFormula(text[start:start+s.length], s)
		f.readIn(scope)
		say(start)
		l, end = append(l, piece{formula: f}), start+s.length
	})
	say(len(text))
	return slices.DeleteFunc(l, func(p piece) bool { return p == piece{} })
}

// Plain returns a title or a caption for where nothing can be typeset, such as a browser's tab.
func Plain(text string) string {
	var b strings.Builder
	for _, p := range readLine(text, tex.NewScope()) {
		if b.WriteString(p.text); p.formula != nil {
			b.WriteString(tex.Plain(p.formula.tex))
		}
	}
	return b.String()
}

// places returns, for each reference that shows a figure, the figure's index.
// A figure stands at its first reference. Those with none are the rest.
func (d *Document) places() (placed map[*figureRef]int, rest []int) {
	placed = map[*figureRef]int{}
	for i := range d.captions {
		rest = append(rest, i)
	}
	for _, ref := range descendants[*figureRef](d.notes.root) {
		if slices.Contains(rest, ref.number-1) {
			placed[ref], rest = ref.number-1, slices.DeleteFunc(rest, func(i int) bool { return i == ref.number-1 })
		}
	}
	return placed, rest
}
