package figure

import (
	"fmt"
	"slices"
	"strings"
)

// In a live figure, a script changes the classes of nodes and edges. The rules here
// then give them the looks that they would have been drawn with.

// liveShape is a kind of thing that the script marks.
type liveShape struct {
	selector string    // of its group
	kinds    [][]Style // that it may be drawn with, the plainer first
	marks    [][]Style // that the script may add, the plainer first
	look     func([]Style) Look
}

var liveShapes = []liveShape{{
	selector: ".node",
	kinds:    [][]Style{nil},
	marks: [][]Style{
		nil, {DownSet}, {UpSet}, {Complement}, {DownSet, Cover}, {UpSet, Cover},
		{DownSet, Complement}, {UpSet, Complement}, {DownSet, UpSet, Selected},
	},
	look: nodeLook,
}, {
	selector: ".node",
	kinds:    [][]Style{{Cycle}, {Tail}, {Idempotent}, {Cycle, Tile}, {Tail, Tile}, {Idempotent, Tile}},
	marks:    [][]Style{{Dim}, {Walk}, {Walk, Current}},
	look:     nodeLook,
}, {
	selector: ".box",
	kinds:    [][]Style{nil},
	marks:    [][]Style{nil, {Dim}, {Walk}},
	look:     func(styles []Style) Look { return Node{Styles: styles, Holds: &Drawing{}}.Look() },
}, {
	selector: ".edge",
	kinds:    [][]Style{nil, {Dense}, {Bundle}, {Cycle}},
	marks:    [][]Style{nil, {DownSet}, {UpSet}, {Dim}, {Walk}},
	look:     func(styles []Style) Look { return Edge{Styles: styles}.Look() },
}}

func nodeLook(styles []Style) Look { return Node{Styles: styles}.Look() }

// liveStylesheet sets each look as custom properties, which the pages' own style sheet paints with.
func liveStylesheet() string {
	var css strings.Builder
	for _, shape := range liveShapes {
		for _, kind := range shape.kinds {
			for _, marks := range shape.marks {
				styles := slices.Concat(kind, marks)
				css.WriteString(".idemlab-figure " + shape.selector)
				for _, style := range styles {
					css.WriteString("." + string(style))
				}
				css.WriteString("{" + shape.look(styles).properties() + "}")
			}
		}
	}
	return css.String()
}

func (l Look) properties() string {
	dash := "none"
	if l.Dash != nil {
		dash = fmt.Sprint(l.Dash[0], " ", l.Dash[1])
	}
	return fmt.Sprintf("--f:var(--t-%v);--s:var(--t-%v);--t:var(--t-%v);--w:%.3g;--d:%s", l.Fill, l.Stroke, l.Text, l.Width, dash)
}

// tonesOf returns a rule that names a theme's colours, for the looks to use.
func tonesOf(scope string, theme Theme) string {
	var css strings.Builder
	for tone := range tones {
		fmt.Fprintf(&css, "--t-%v:%v;", tone, theme.Color(tone))
	}
	return scope + "{" + css.String() + "}"
}
