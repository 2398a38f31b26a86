package figure

import (
	"math"
	"slices"
)

// Line returns the straight path from a to b.
func Line(a, b Point) []Point { return []Point{a, a.Toward(b, 1.0/3), a.Toward(b, 2.0/3), b} }

// Straight reports whether the edge's path is one straight line.
func (e Edge) Straight() bool {
	a, b := e.Path[0], e.Path[len(e.Path)-1]
	across := b.Sub(a).Unit().Normal()
	return a != b && !slices.ContainsFunc(e.Path, func(p Point) bool {
		return math.Abs((p.X-a.X)*across.X+(p.Y-a.Y)*across.Y) > 0.3
	})
}

// HeadLength returns the length of the edge's arrowheads, which are 0.7 as wide as they are long.
func (e Edge) HeadLength() float64 { return 5 + 1.6*e.Look().Width }

// Ink returns what to paint: the path, cut short under its arrowheads, and those as triangles.
func (e Edge) Ink() (path []Point, heads [][3]Point) {
	if e.Heads == 0 {
		return e.Path, nil
	}
	path = slices.Clone(e.Path)
	for _, end := range []Heads{AtTo, AtFrom} {
		if e.Heads&end != 0 {
			tip := path[len(path)-1]
			path = trimEnd(path, func(p Point) bool { return p.Sub(tip).Len() < e.HeadLength() })
			base := path[len(path)-1]
			wing := tip.Sub(base).Normal().Mul(0.35)
			heads = append(heads, [3]Point{tip, base.Add(wing), base.Sub(wing)})
		}
		slices.Reverse(path)
	}
	return path, heads
}

// split returns the part of a Bézier segment before t.
func split(c []Point, t float64) [4]Point {
	ab, bc, cd := c[0].Toward(c[1], t), c[1].Toward(c[2], t), c[2].Toward(c[3], t)
	abc := ab.Toward(bc, t)
	return [4]Point{c[0], ab, abc, abc.Toward(bc.Toward(cd, t), t)}
}

// trimEnd cuts off, in place, the end of a path that lies inside a region.
func trimEnd(path []Point, inside func(Point) bool) []Point {
	for len(path) > 4 && inside(path[len(path)-4]) && inside(split(path[len(path)-4:], 0.5)[3]) {
		path = path[:len(path)-3]
	}
	last := path[len(path)-4:]
	out, in := 0.0, 1.0
	for range 14 {
		if t := (out + in) / 2; inside(split(last, t)[3]) {
			in = t
		} else {
			out = t
		}
	}
	kept := split(last, out)
	copy(last, kept[:])
	return path
}

// Trace returns points along a path, about step apart.
func Trace(path []Point, step float64) []Point {
	points := []Point{path[0]}
	for ; len(path) >= 4; path = path[3:] {
		length := path[1].Sub(path[0]).Len() + path[2].Sub(path[1]).Len() + path[3].Sub(path[2]).Len()
		n := math.Ceil(length / step)
		for k := 1.0; k <= n; k++ {
			points = append(points, split(path, k/n)[3])
		}
	}
	return points
}

// Contains reports whether p is inside the node's outline.
func (n Node) Contains(p Point) bool {
	if n.Round {
		return Point{(p.X - n.At.X) / n.W, (p.Y - n.At.Y) / n.H}.Len() < 0.5
	}
	return n.distance(p) < 0
}

// distance returns how far p is outside the node; negative inside. For an
// ellipse it measures to the pill around it.
func (n Node) distance(p Point) float64 {
	radius := n.radius()
	x, y := math.Abs(p.X-n.At.X)-n.W/2+radius, math.Abs(p.Y-n.At.Y)-n.H/2+radius
	return Point{max(x, 0), max(y, 0)}.Len() + min(max(x, y), 0) - radius
}

// radius returns that of the corners of the node's box, or of the pill around its ellipse.
func (n Node) radius() float64 {
	if n.Round {
		return min(n.W, n.H) / 2
	}
	return n.Corner(0)
}

// Corner returns the radius of a box's corners, for an outline drawn in by inset.
func (n Node) Corner(inset float64) float64 {
	radius := 6.0
	if slices.Contains(n.Styles, Tile) {
		radius = 3.5
	}
	return min(n.W/2, n.H/2, radius) - inset
}

// Rim returns the point of the node's outline in a direction from its centre.
func (n Node) Rim(direction Point) Point {
	return trimEnd(Line(n.At.Add(direction.Unit().Mul(n.W+n.H)), n.At), n.Contains)[3]
}

// Loop returns a path from the node back to itself, standing out at an angle clockwise from straight up.
func (n Node) Loop(angle float64) []Point {
	a, b := n.Rim(Polar(1, angle-0.45)), n.Rim(Polar(1, angle+0.45))
	return []Point{a, a.Add(Polar(28, angle-0.42)), b.Add(Polar(28, angle+0.42)), b}
}
