package figure

import (
	"math"
	"strings"
)

// Sizes of text, in points.
const (
	NodeText  = 13.0
	SmallText = 10.5
	// ScriptScale is the size of a subscript or superscript beside its line's.
	ScriptScale = 0.74
)

// Span is a run of text in one font.
type Span struct {
	Text   string
	Italic bool
	// Rise is how far the baseline is lifted, as a fraction of the line's size:
	// positive for a superscript, negative for a subscript.
	Rise float64
}

// Scale returns the span's size as a fraction of its line's.
func (s Span) Scale() float64 {
	if s.Rise != 0 {
		return ScriptScale
	}
	return 1
}

// Spans reads the markup of a figure's text: *italic*, _{subscript} and
// ^{superscript}. A script may hold italics and balanced braces. Figures hold
// no text of users, so the markup has no escapes.
func Spans(markup string) []Span {
	var spans []Span
	var current Span
	start, depth := 0, 0
	flush := func(end, next int) {
		if current.Text = markup[start:end]; current.Text != "" {
			spans = append(spans, current)
		}
		start = next
	}
	for i := 0; i < len(markup); i++ {
		switch c := markup[i]; {
		case c == '*':
			flush(i, i+1)
			current.Italic = !current.Italic
		case (c == '_' || c == '^') && depth == 0 && strings.HasPrefix(markup[i+1:], "{"):
			flush(i, i+2)
			current.Rise, depth = -0.22, 1
			if c == '^' {
				current.Rise = 0.38
			}
			i++
		case c == '{' && depth > 0:
			depth++
		case c == '}' && depth > 0:
			if depth--; depth == 0 {
				flush(i, i+1)
				current.Rise = 0
			}
		}
	}
	flush(len(markup), 0)
	return spans
}

// Glyphs returns text with the characters that Liberation Sans lacks replaced by their look-alikes.
func Glyphs(text string) string { return strings.ReplaceAll(text, "∅", "Ø") }

const linePitch = 13.0

// Text returns the node's lines as labels. Their colour is the node's, not their Tone's.
func (n Node) Text() []Label {
	labels := make([]Label, len(n.Lines))
	for i, line := range n.Lines {
		y := n.At.Y + 0.35*NodeText + linePitch*(float64(i)-float64(len(n.Lines)-1)/2)
		labels[i] = Label{At: Point{n.At.X, y}, Text: line, Size: NodeText}
		if i > 0 {
			labels[i].Size = SmallText
		}
	}
	return labels
}

// Fit gives the nodes one size, the least that holds the text of each.
func Fit(nodes []Node) (w, h float64) {
	text, lines, round := 0.0, 1, false
	for _, n := range nodes {
		lines, round = max(lines, len(n.Lines)), round || n.Round
		for _, label := range n.Text() {
			text = max(text, Width(label.Text, label.Size))
		}
	}
	// Even sizes keep centres and sides on whole points.
	w, h = 2*math.Ceil((text+16)/2), 26+14*float64(lines-1)
	if w = max(w, 32); round && w <= 40 {
		h = w
	} else if round {
		w, h = w+4, 32
	}
	for i := range nodes {
		nodes[i].W, nodes[i].H = w, h
	}
	return w, h
}
