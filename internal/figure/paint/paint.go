// Package paint writes a drawing as PNG, PDF, TikZ and DOT, each to look like
// its SVG. The same drawing always gives the same bytes, and every function is
// safe for concurrent use.
//
// PNG and PDF are painted shape by shape on a canvas. TikZ and DOT are source
// that people edit, so they keep the graph: named nodes, and edges between them.
package paint

import (
	"context"
	"math"

	"idemlab/internal/figure"
)

// canvas is a surface in the drawing's coordinates. A path is cubic Bézier
// segments, 3n + 1 points, and is closed if it ends where it starts.
type canvas interface {
	fill(path []figure.Point, color figure.Color)
	stroke(path []figure.Point, color figure.Color, width float64, dash []float64)
	rectangles(rects []figure.Rect, color figure.Color)
	text(r run, color figure.Color)
}

// draw paints everything but the paper.
func draw(ctx context.Context, c canvas, d *figure.Drawing, theme figure.Theme) error {
	write := func(l figure.Label, tone figure.Tone) {
		for _, r := range typeset(l) {
			c.text(r, theme.Color(tone))
		}
	}
	edge := func(e figure.Edge) {
		if ctx.Err() != nil {
			return
		}
		look := e.Look()
		path, heads := e.Ink()
		if e.Straight() {
			path = figure.Line(path[0], path[len(path)-1])
		}
		c.stroke(path, theme.Color(look.Stroke), look.Width, look.Dash)
		for _, head := range heads {
			c.fill(polygon(head[:]), theme.Color(look.Stroke))
		}
	}
	node := func(n figure.Node) {
		look := n.Look()
		if !look.Bare {
			path := outline(n, 0)
			c.fill(path, theme.Color(look.Fill))
			c.stroke(path, theme.Color(look.Stroke), look.Width, look.Dash)
		}
		if look.Double {
			c.stroke(outline(n, figure.DoubleInset), theme.Color(look.Stroke), figure.DoubleWidth, nil)
		}
		for _, line := range n.Text() {
			write(line, look.Text)
		}
	}
	for _, p := range d.Patches {
		c.rectangles(p.Rects, p.Color(theme))
	}
	d.Layers(node, edge)
	for _, l := range d.Labels {
		write(l, l.Tone)
	}
	return ctx.Err()
}

// lineTo extends a path by a straight segment.
func lineTo(path []figure.Point, p figure.Point) []figure.Point {
	return append(path, figure.Line(path[len(path)-1], p)[1:]...)
}

func polygon(corners []figure.Point) []figure.Point {
	path := []figure.Point{corners[len(corners)-1]}
	for _, p := range corners {
		path = lineTo(path, p)
	}
	return path
}

// outline returns a node's shape, drawn in by inset. It runs clockwise from
// where SVG starts that shape, so that dashes fall in the same places.
func outline(n figure.Node, inset float64) []figure.Point {
	const kappa = 4 * (math.Sqrt2 - 1) / 3 // places the control points of a quarter ellipse
	x, y := n.W/2-inset, n.H/2-inset
	at := func(x, y float64) figure.Point { return n.At.Add(figure.Point{X: x, Y: y}) }
	var path []figure.Point
	turn := func(corner, end figure.Point) {
		path = append(path, path[len(path)-1].Toward(corner, kappa), end.Toward(corner, kappa), end)
	}
	if n.Round {
		path = append(path, at(x, 0))
		turn(at(x, y), at(0, y))
		turn(at(-x, y), at(-x, 0))
		turn(at(-x, -y), at(0, -y))
		turn(at(x, -y), at(x, 0))
		return path
	}
	r := n.Corner(inset)
	path = lineTo(append(path, at(r-x, -y)), at(x-r, -y))
	turn(at(x, -y), at(x, r-y))
	path = lineTo(path, at(x, y-r))
	turn(at(x, y), at(x-r, y))
	path = lineTo(path, at(r-x, y))
	turn(at(-x, y), at(-x, y-r))
	path = lineTo(path, at(-x, r-y))
	turn(at(-x, -y), at(r-x, -y))
	return path
}

// bend returns the size of a cubic segment's greatest second difference: 0 for one made by figure.Line.
func bend(c []figure.Point) float64 {
	return max(c[0].Add(c[2]).Sub(c[1].Mul(2)).Len(), c[1].Add(c[3]).Sub(c[2].Mul(2)).Len())
}
