package paint

import (
	"slices"

	"idemlab/internal/figure"
)

// drawn are the glyphs of the symbols that Liberation Sans lacks. They are upright in italics too.
var drawn = map[rune]*glyph{'∅': emptySet()}

// emptySet is a circle with a stroke through it, and so unlike both the letter Ø and a zero.
func emptySet() *glyph {
	const advance, diameter, pen, reach = 0.8, 0.66, 0.062, 0.49
	circle := figure.Node{At: figure.Point{X: advance / 2, Y: -0.33}, W: diameter, H: diameter, Round: true}
	hole := outline(circle, pen)
	slices.Reverse(hole)
	along := figure.Point{X: 1, Y: -1}.Unit().Mul(reach)
	stroke := widen([]figure.Point{circle.At.Sub(along), circle.At.Add(along)}, pen)
	slices.Reverse(stroke) // clockwise like the circle, or the two would cancel where they cross
	return &glyph{advance: advance, contours: [][]figure.Point{outline(circle, 0), hole, polygon(stroke)}}
}
