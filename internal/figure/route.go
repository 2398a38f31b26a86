package figure

import (
	"math"
	"slices"
)

// Router finds paths between pinned nodes that pass through no other node.
// Graphviz can do that too, but takes seconds over a few hundred edges.
type Router struct {
	nodes []Node
	cells map[[2]int][]int // the nodes near each square of a grid
}

const (
	cellSize  = 24.0
	clearance = 2.5 // between a path and a node that it passes
	berth     = 5.0 // between a detour's corner and the node that it goes round
)

// NewRouter returns a router among nodes that are at least 2·berth apart.
func NewRouter(nodes []Node) *Router {
	r := &Router{nodes: nodes, cells: map[[2]int][]int{}}
	for i, n := range nodes {
		reach := Point{n.W/2 + berth, n.H/2 + berth}
		low, high := cellOf(n.At.Sub(reach)), cellOf(n.At.Add(reach))
		for x := low[0]; x <= high[0]; x++ {
			for y := low[1]; y <= high[1]; y++ {
				r.cells[[2]int{x, y}] = append(r.cells[[2]int{x, y}], i)
			}
		}
	}
	return r
}

func cellOf(p Point) [2]int {
	return [2]int{int(math.Floor(p.X / cellSize)), int(math.Floor(p.Y / cellSize))}
}

// Route returns a path from one node's outline to another's: straight if that
// is clear, else a single bow, else a line with detours.
func (r *Router) Route(from, to int) []Point {
	trip := trip{r, from, to}
	a, b := r.nodes[from].At, r.nodes[to].At
	path := trip.bow(a, b)
	if path == nil {
		path = trip.rounded(trip.tightened(append([]Point{a}, trip.detour(a, b, 12)...)))
	}
	path = trimEnd(path, r.nodes[to].Contains)
	slices.Reverse(path)
	path = trimEnd(path, r.nodes[from].Contains)
	slices.Reverse(path)
	return path
}

type trip struct {
	*Router
	from, to int
}

// obstacle returns the first node that the path comes too near.
func (t trip) obstacle(path []Point) (Node, bool) {
	for _, p := range Trace(path, 4) {
		for _, i := range t.cells[cellOf(p)] {
			if i != t.from && i != t.to && t.nodes[i].distance(p) < clearance {
				return t.nodes[i], true
			}
		}
	}
	return Node{}, false
}

func (t trip) clear(path []Point) bool {
	_, blocked := t.obstacle(path)
	return !blocked
}

// bow returns the flattest clear arc from a to b, or nil.
func (t trip) bow(a, b Point) []Point {
	across, length := b.Sub(a).Unit().Normal(), b.Sub(a).Len()
	step := max(6, length/24)
	for k := range 17 {
		bend := step * float64((k+1)/2*(1-2*(k%2)))
		path := Line(a, b)
		path[1], path[2] = path[1].Add(across.Mul(bend)), path[2].Add(across.Mul(bend))
		if t.clear(path) {
			return path
		}
	}
	return nil
}

// detour returns the corners after a of a line to b that steps aside for each node in its way.
func (t trip) detour(a, b Point, depth int) []Point {
	n, blocked := t.obstacle(Line(a, b))
	if !blocked || depth == 0 {
		return []Point{b}
	}
	across := b.Sub(a).Unit().Normal()
	if (a.X-n.At.X)*across.X+(a.Y-n.At.Y)*across.Y < 0 {
		across = across.Mul(-1)
	}
	// The node's farthest point on that side: a line to any nearer one could still cut it.
	radius := n.radius()
	corner := n.At.Add(Point{math.Copysign(n.W/2-radius, across.X), math.Copysign(n.H/2-radius, across.Y)}).Add(across.Mul(radius + berth))
	return append(t.detour(a, corner, depth-1), t.detour(corner, b, depth-1)...)
}

// tightened drops the corners that a line does not need.
func (t trip) tightened(corners []Point) []Point {
	for i := 1; i < len(corners)-1; {
		if t.clear(Line(corners[i-1], corners[i+1])) {
			corners = slices.Delete(corners, i, i+1)
		} else {
			i++
		}
	}
	return corners
}

// rounded returns a path along the line, with each corner as round as the nodes allow.
func (t trip) rounded(corners []Point) []Point {
	path := []Point{corners[0]}
	for i := 1; i < len(corners)-1; i++ {
		c := corners[i]
		var turn []Point
		for share := 0.5; turn == nil || share > 0.01 && !t.clear(turn); share /= 2 {
			in, out := c.Toward(corners[i-1], share), c.Toward(corners[i+1], share)
			turn = []Point{in, in.Toward(c, 0.8), out.Toward(c, 0.8), out}
		}
		path = append(append(path, Line(path[len(path)-1], turn[0])[1:]...), turn[1:]...)
	}
	return append(path, Line(path[len(path)-1], corners[len(corners)-1])[1:]...)
}
