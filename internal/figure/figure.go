// Package figure lays figures out with Graphviz and writes them as SVG. It
// knows nothing of the mathematics.
//
// A Sketch says what is in a figure. Lay turns it into a Drawing, in which
// everything has its place, and from which every file format is written.
// Lengths are in points, with y growing downward.
package figure

import "math"

// Sketch is a figure before layout.
type Sketch struct {
	Title, Description string // in plain words, for screen readers and file metadata
	Panels             []Panel
	RowWidth, PanelGap float64 // the width of a row of panels, and the room between them; 0 leaves it to Lay
	Legend             []Key
	Notes              []string // markup, set under the legend
}

// Panel is one graph of a figure, laid out by itself.
type Panel struct {
	// Ranked leaves the layout to Graphviz's dot, with edges pointing down.
	// Otherwise each node is pinned where its At says.
	Ranked  bool
	Pieces  bool    // one edge leaves each node, and Lay arranges the cycles with their trees
	RowGap  float64 // between the rows of a ranked panel, if it is more than the usual
	Nodes   []Node
	Edges   []Edge
	Labels  []Label // in a pinned panel
	Patches []Patch // likewise
	Caption string  // markup, set under the panel

	tight bool // it is one of the many trees of a map
}

// Key is one entry of a legend: a sample node or edge, and what it means.
type Key struct {
	Sample Sample
	Styles []Style
	Text   string // markup
}

// Sample is what a Key shows.
type Sample int

// The samples.
const (
	BoxSample Sample = iota
	RoundSample
	LineSample
	ArrowSample
	TwoWaySample
)

// Drawing is a figure after layout, within the rectangle from (0, 0) to
// (Width, Height). Paint its Patches, its Layers, and then its Labels.
type Drawing struct {
	Title, Description string
	Width, Height      float64
	Nodes              []Node
	Edges              []Edge
	Labels             []Label
	Patches            []Patch

	// The sketch's words. They are drawn among the above, and a page sets them as its own text instead.
	Captions []string // one for each panel
	Legend   []Key
	Notes    []string
}

// Layers visits the nodes and edges in the order in which they are painted.
func (d *Drawing) Layers(node func(Node), edge func(Edge)) {
	nodes := func(boxes bool) {
		for _, n := range d.Nodes {
			if n.IsBox() == boxes {
				node(n)
			}
		}
	}
	nodes(true)
	for _, e := range d.Edges {
		edge(e)
	}
	nodes(false)
}

// Node is a rounded box or an ellipse, with centred text.
type Node struct {
	At     Point // the centre
	W, H   float64
	Round  bool
	Lines  []string // markup; lines after the first are smaller
	Styles []Style

	Value   string // the residue or number that it stands for, if it stands for one
	Data    []Attr
	Tooltip string
	Link    string // a path from the site's root
	Badge   string // a few digits, set beside it where there is most room
	Legend  bool   // a sample, as in the legend, and no part of the graph

	// Holds makes the node a box around other nodes, whose places are measured
	// from its centre. Its edges must have their paths. Lay moves it all into
	// the drawing, and leaves this empty.
	Holds *Drawing

	panel int // in a Drawing, counted from 1; 0 in the legend
}

// IsBox reports whether the node stands around others.
func (n Node) IsBox() bool { return n.Holds != nil }

// datum returns the value of one of the node's data attributes, or "".
func (n Node) datum(name string) string {
	for _, a := range n.Data {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}

// Attr is a data attribute; Name is without "data-".
type Attr struct{ Name, Value string }

// Edge joins two nodes, given by their places in the panel or the drawing.
type Edge struct {
	From, To int // both −1 for a sample in the legend
	Styles   []Style
	Heads    Heads
	Both     bool // it stands for two opposite edges
	// Upright edges run straight between the facing sides of two boxes, from
	// the middle of the upper one's bottom to the middle of the lower one's top.
	Upright bool
	Drop    int // the rows by which To is below From, in a ranked panel of boxes; 0 for 1
	// Path is cubic Bézier segments, 3n + 1 points, from From's outline to To's.
	// In a sketch it may be left to Lay.
	Path []Point

	Link, Tooltip string // as a Node's, but only in a page
}

// Heads says which ends of an edge have arrowheads.
type Heads int

// The ends of an edge.
const (
	AtTo Heads = 1 << iota
	AtFrom
)

// Label is one line of free text.
type Label struct {
	At     Point // on the baseline
	Text   string
	Size   float64
	Anchor Anchor
	Tone   Tone

	panel int // as a Node's
}

// Anchor says which part of a label is at its point.
type Anchor int

// The anchors.
const (
	Middle Anchor = iota
	Start
	End
)

// Point is a place, or a vector.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns k p.
func (p Point) Mul(k float64) Point { return Point{k * p.X, k * p.Y} }

// Len returns |p|.
func (p Point) Len() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Unit returns p scaled to length 1, or 0 for 0.
func (p Point) Unit() Point { return p.Mul(1 / max(p.Len(), 1e-9)) }

// Normal returns p turned a quarter.
func (p Point) Normal() Point { return Point{-p.Y, p.X} }

// Toward returns the point a fraction t of the way from p to q.
func (p Point) Toward(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }

// Polar returns the point at a distance from the origin, at an angle clockwise from straight up.
func Polar(radius, angle float64) Point {
	return Point{radius * math.Sin(angle), -radius * math.Cos(angle)}
}
