package diagram

import (
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/view"
)

// Live is what a click does in a live figure.
type Live string

// The ways to answer a click.
const (
	Selects Live = "select" // marks an idempotent, as the parameter select does
	Traces  Live = "orbit"  // numbers an element's powers, as the parameter orbit does
	Follows Live = "map"    // numbers a residue's way into its cycle, as the parameter orbit does on a map
	Names   Live = "name"   // only says what the node is
)

// LiveOf returns how a view's drawing answers a click, and the legend of the marks that this makes.
func LiveOf(v view.View, d *figure.Drawing) (Live, []figure.Key) {
	all := func(test func(figure.Node) bool) bool {
		return !slices.ContainsFunc(d.Nodes, func(n figure.Node) bool {
			return !n.Legend && !n.IsBox() && !n.Look().Bare && !test(n)
		})
	}
	isIdempotent := func(n figure.Node) bool {
		return n.Value != "" && slices.ContainsFunc(n.Data, func(a figure.Attr) bool { return a.Name == "set" })
	}
	isElement := func(n figure.Node) bool { return n.Value != "" && !slices.Contains(n.Styles, figure.Summary) }
	isMapped := func(n figure.Node) bool {
		return slices.ContainsFunc(n.Data, func(a figure.Attr) bool { return a.Name == "image" })
	}
	switch {
	case v.Ring == nil:
	case all(isMapped):
		return Follows, []figure.Key{box("its orbit, numbered", figure.Walk), box("the step that is named", figure.Current)}
	case slices.Contains([]view.Kind{view.Graph, view.Component, view.Element}, v.Kind) && all(isElement):
		return Traces, []figure.Key{box("its powers, numbered by exponent", figure.Walk), box("the power that is named", figure.Current)}
	case view.Layout.For(v.Kind) && all(isIdempotent):
		var legend []figure.Key
		for _, m := range selection(v, v.Interval(), v.Bottom) {
			legend = append(legend, box(m.meaning, m.style))
		}
		return Selects, legend
	}
	return Names, nil
}

// Weight foretells the bytes of a sketch's figure in a page, with nothing laid out.
func Weight(s figure.Sketch) int {
	const shapeBytes, rectBytes = 300, 32
	var weigh func([]figure.Node, []figure.Edge) int
	weigh = func(nodes []figure.Node, edges []figure.Edge) (bytes int) {
		longest := 0
		for _, n := range nodes {
			longest = max(longest, len(n.Value))
			bytes += shapeBytes + len(n.Value) + len(n.Tooltip)
			if n.IsBox() {
				bytes += weigh(n.Holds.Nodes, n.Holds.Edges)
			}
		}
		return bytes + len(edges)*(shapeBytes+2*longest)
	}
	total := 0
	for _, p := range s.Panels {
		total += weigh(p.Nodes, p.Edges)
		for _, patch := range p.Patches {
			total += rectBytes * len(patch.Rects)
		}
	}
	return total
}
