package figure

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"
)

const (
	nodeGap       = 14.4 // between neighbours in a row
	leastRowGap   = 32.4
	waypointWidth = 2.0
	stockSize     = 54.0 // of every node that dot is given
	settlings     = 12
	greatestSlant = 2.5 // of a straight edge, across over down; a flatter one would lay its arrowhead along the box
)

// rows is a ranked panel of boxes, with a waypoint wherever an edge passes a row.
type rows struct {
	nodes  []Node    // the boxes, and then the waypoints
	trails [][]int   // the nodes along each edge
	steps  []Edge    // from each node of a trail to the next
	order  [][]int   // the nodes of each row, from the upper left
	height []float64 // of each node's row
}

// layRows lays out a panel of boxes, each of whose edges falls exactly its Drop.
//
// Dot lays out nodes of one size, so that all panels of one shape share its
// answer, and the boxes then settle to suit their own sizes. Asking it for the
// curves as well would double its time.
func (p Panel) layRows(ctx context.Context, gv Graphviz) error {
	r := rowsOf(p)
	stock := Panel{Nodes: slices.Repeat([]Node{{W: stockSize, H: stockSize, Round: true}}, len(r.nodes)), Edges: r.steps}
	if err := stock.askDot(ctx, gv, placesOnly); err != nil {
		return err
	}
	r.follow(stock.Nodes, max(leastRowGap, p.RowGap))
	r.settle()
	copy(p.Nodes, r.nodes)
	for i, trail := range r.trails {
		p.Edges[i].Path = r.path(trail)
	}
	return nil
}

func rowsOf(p Panel) *rows {
	r := &rows{nodes: slices.Clip(p.Nodes)}
	for _, e := range p.Edges {
		trail := []int{e.From}
		for range e.Drop - 1 {
			trail = append(trail, len(r.nodes))
			r.nodes = append(r.nodes, Node{W: waypointWidth})
		}
		trail = append(trail, e.To)
		for k := range len(trail) - 1 {
			r.steps = append(r.steps, Edge{From: trail[k], To: trail[k+1]})
		}
		r.trails = append(r.trails, trail)
	}
	return r
}

// follow sets the nodes in rows as dot set the stock ones.
func (r *rows) follow(stock []Node, gap float64) {
	at := map[float64][]int{} // the nodes at each height
	for i, n := range stock {
		at[n.At.Y] = append(at[n.At.Y], i)
	}
	r.height = make([]float64, len(r.nodes))
	top := 0.0
	for _, y := range slices.Sorted(maps.Keys(at)) {
		row, height := at[y], 0.0
		slices.SortFunc(row, func(i, j int) int { return cmp.Compare(stock[i].At.X, stock[j].At.X) })
		for _, i := range row {
			height = max(height, r.nodes[i].H)
		}
		for _, i := range row {
			r.nodes[i].At, r.height[i] = Point{stock[i].At.X, top + height/2}, height
		}
		r.order = append(r.order, row)
		top += height + gap
	}
}

// settle moves each node, a row at a time, toward the middle of those that it is joined to.
func (r *rows) settle() {
	joined := make([][]int, len(r.nodes))
	for _, e := range r.steps {
		joined[e.From], joined[e.To] = append(joined[e.From], e.To), append(joined[e.To], e.From)
	}
	for range settlings {
		for _, row := range r.order {
			wishes := make([]float64, len(row))
			for k, i := range row {
				for _, j := range joined[i] {
					wishes[k] += r.nodes[j].At.X / float64(len(joined[i]))
				}
			}
			r.seat(row, wishes)
		}
	}
}

// seat puts a row's nodes, in order and clear of each other, as near as can be to where they wish to be.
func (r *rows) seat(row []int, wishes []float64) {
	// A run is neighbours that stand shoulder to shoulder, shifted from where they would be in a packed row.
	type run struct {
		nodes int
		shift float64
	}
	var runs []run
	left := 0.0
	for k, i := range row {
		n := &r.nodes[i]
		n.At.X, left = left+n.W/2, left+n.W+nodeGap
		next := run{nodes: 1, shift: wishes[k] - n.At.X}
		for len(runs) > 0 && runs[len(runs)-1].shift > next.shift {
			last := runs[len(runs)-1]
			runs = runs[:len(runs)-1]
			next.nodes += last.nodes
			next.shift += (last.shift - next.shift) * float64(last.nodes) / float64(next.nodes)
		}
		runs = append(runs, next)
	}
	for _, run := range runs {
		for _, i := range row[:run.nodes] {
			r.nodes[i].At.X += run.shift
		}
		row = row[run.nodes:]
	}
}

// path returns a straight line where one serves, and otherwise a curve.
func (r *rows) path(trail []int) []Point {
	if len(trail) > 2 {
		return r.curve(trail)
	}
	upper, lower := r.nodes[trail[0]], r.nodes[trail[1]]
	a, b := upper.port(lower), lower.port(upper)
	slant := math.Abs(b.X-a.X) / (b.Y - a.Y)
	// strays reports whether the line comes near a taller neighbour before it is out of a box's row.
	strays := func(i int, port Point) bool {
		n := r.nodes[i]
		return math.Abs(port.X-n.At.X)+slant*(r.height[i]-n.H)/2 > n.W/2+berth
	}
	if slant > greatestSlant || strays(trail[0], a) || strays(trail[1], b) {
		return r.curve(trail)
	}
	return Line(a, b)
}

// curve runs straight down within rows, and moves sideways only between them, so it meets no box.
func (r *rows) curve(trail []int) []Point {
	path := []Point{r.nodes[trail[0]].port(r.nodes[trail[1]])}
	downTo := func(y float64) Point {
		if last := path[len(path)-1]; y > last.Y+0.01 {
			path = append(path, Line(last, Point{last.X, y})[1:]...)
		}
		return path[len(path)-1]
	}
	for k := range len(trail) - 1 {
		upper, lower := r.nodes[trail[k]], r.nodes[trail[k+1]]
		port := lower.port(upper)
		a := downTo(upper.At.Y + r.height[trail[k]]/2)
		b := Point{port.X, lower.At.Y - r.height[trail[k+1]]/2}
		pull := Point{0, 0.4 * (b.Y - a.Y)}
		path = append(path, a.Add(pull), b.Sub(pull), b)
		if k == len(trail)-2 {
			downTo(port.Y)
		}
	}
	return path
}

// port returns where an edge to a node of another row meets this one. The farther aside that is, the nearer a corner.
func (n Node) port(other Node) Point {
	reach, aside := n.W/2-n.radius(), other.At.X-n.At.X
	return n.At.Add(Point{reach * aside / (math.Abs(aside) + 2*reach + nodeGap), math.Copysign(n.H/2, other.At.Y-n.At.Y)})
}
