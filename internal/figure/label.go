package figure

import (
	"math"
	"slices"
)

// Bounds returns the upper left and lower right corners of the label's text.
func (l Label) Bounds() (low, high Point) {
	spans := Spans(l.Text)
	width := measure(spans, l.Size).room(len(spans) > 1 && l.Anchor == Middle)
	left := l.At.X - width*[...]float64{Middle: 0.5, Start: 0, End: 1}[l.Anchor]
	return Point{left, l.At.Y - 0.85*l.Size}, Point{left + width, l.At.Y + 0.25*l.Size}
}

// nearest returns the point of the label's bounds that is nearest to p.
func (l Label) nearest(p Point) Point {
	low, high := l.Bounds()
	return Point{min(max(p.X, low.X), high.X), min(max(p.Y, low.Y), high.Y)}
}

// room returns the distance between the label and a node.
func (l Label) room(n Node) float64 { return n.distance(l.nearest(n.At)) }

// Beside returns a centred label moved to just outside the node, in a direction from its centre.
func (n Node) Beside(direction Point, l Label) Label {
	l.At = n.Rim(direction).Add(Point{0, 0.3 * l.Size})
	for l.room(n) < 2 {
		l.At = l.At.Add(direction.Unit().Mul(0.5))
	}
	return l
}

// setBadges sets each badge on the side of its node that is farthest from
// other nodes, other badges and edges that are not dimmed.
func (d *Drawing) setBadges() {
	if !slices.ContainsFunc(d.Nodes, func(n Node) bool { return n.Badge != "" }) {
		return
	}
	taken := slices.Clone(d.Nodes) // and a dot for each bit of edge
	for _, e := range d.Edges {
		if !slices.Contains(e.Styles, Dim) {
			for _, p := range Trace(e.Path, 4) {
				taken = append(taken, Node{At: p})
			}
		}
	}
	const sides, ample = 16, 6.0
	for _, n := range d.Nodes {
		if n.Badge == "" {
			continue
		}
		var near []Node
		for _, other := range taken {
			if other.At != n.At && other.At.Sub(n.At).Len() < (n.W+other.W)/2+40 {
				near = append(near, other)
			}
		}
		best, most := Label{}, math.Inf(-1)
		for side := range sides {
			// Of the sides with ample room, the first from the upper right wins.
			l := n.Beside(Polar(1, math.Pi/4+2*math.Pi*float64(side)/sides), Label{Text: n.Badge, Size: SmallText, Tone: Rose})
			room := ample
			for _, other := range near {
				room = min(room, l.room(other))
			}
			if room > most {
				best, most = l, room
			}
		}
		low, high := best.Bounds()
		d.Labels, taken = append(d.Labels, best), append(taken, Node{At: low.Toward(high, 0.5), W: high.X - low.X, H: high.Y - low.Y})
	}
}
