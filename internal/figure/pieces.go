package figure

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// In the panel of a map, one edge leaves each node. So each piece is a cycle with a tree on each of
// its nodes, and nothing need cross. Graphviz lays out the trees, of which equal ones share a layout.
// They are then set along a track, which winds if the cycle is long.

const (
	treeGap     = 20.0
	treeNodeGap = 8.0
	treeRowGap  = 20.0
	trackGap    = 26.0 // between the two sides of a track
	pieceGap    = 24.0
	bendRoom    = 22.0
	// widestTrack is about the most that a page takes.
	widestTrack = 1240.0
)

// A cluster is some of a panel's nodes and edges, which move together.
type cluster struct {
	nodes, edges []int
	low, high    Point
}

// layPieces arranges the panel of a map.
func (p Panel) layPieces(ctx context.Context, gv Graphviz) error {
	out, into := make([]int, len(p.Nodes)), make([][]int, len(p.Nodes))
	for i, e := range p.Edges {
		out[e.From], into[e.To] = i, append(into[e.To], i)
	}
	var pieces []cluster
	placed := make([]bool, len(p.Nodes))
	for start := range p.Nodes {
		if placed[start] {
			continue
		}
		cycle := p.cycleFrom(start, out)
		var trees []cluster
		for k, root := range cycle {
			tree, err := p.layTree(ctx, gv, root, into, cycle[(k+len(cycle)-1)%len(cycle)])
			if err != nil {
				return err
			}
			trees = append(trees, tree)
		}
		piece := p.layTrack(trees, out)
		for _, i := range piece.nodes {
			placed[i] = true
		}
		pieces = append(pieces, piece)
	}
	p.pack(pieces)
	return nil
}

// cycleFrom returns the cycle that a node leads to, from the first of its nodes.
func (p Panel) cycleFrom(node int, out []int) []int {
	var walk []int
	seen := map[int]int{}
	for ; seen[node] == 0; node = p.Edges[out[node]].To {
		walk = append(walk, node)
		seen[node] = len(walk)
	}
	cycle := walk[seen[node]-1:]
	first := slices.Index(cycle, slices.Min(cycle))
	return slices.Concat(cycle[first:], cycle[:first])
}

// layTree lays out what leads to a node of a cycle, but for the node before it there. The root ends at the origin, with its tree above it.
func (p Panel) layTree(ctx context.Context, gv Graphviz, root int, into [][]int, before int) (cluster, error) {
	tree := cluster{nodes: []int{root}}
	part := Panel{Nodes: []Node{p.Nodes[root]}, tight: true}
	for k := 0; k < len(tree.nodes); k++ {
		for _, edge := range into[tree.nodes[k]] {
			if from := p.Edges[edge].From; k > 0 || from != before {
				part.Edges = append(part.Edges, Edge{From: len(tree.nodes), To: k})
				part.Nodes = append(part.Nodes, p.Nodes[from])
				tree.nodes, tree.edges = append(tree.nodes, from), append(tree.edges, edge)
			}
		}
	}
	if len(part.Edges) > 0 {
		if err := part.askDot(ctx, gv, placesAndPaths); err != nil {
			return tree, err
		}
	}
	for k, i := range tree.nodes {
		p.Nodes[i].At = part.Nodes[k].At
	}
	for k, i := range tree.edges {
		p.Edges[i].Path = part.Edges[k].Path
	}
	origin := p.Nodes[root].At
	p.transform(&tree, func(at Point) Point { return at.Sub(origin) })
	return tree, nil
}

// transform moves a cluster, and measures it again.
func (p Panel) transform(c *cluster, to func(Point) Point) {
	c.low, c.high = Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	cover := func(at Point) {
		c.low, c.high = Point{min(c.low.X, at.X), min(c.low.Y, at.Y)}, Point{max(c.high.X, at.X), max(c.high.Y, at.Y)}
	}
	for _, i := range c.nodes {
		n := &p.Nodes[i]
		n.At = to(n.At)
		cover(n.At.Sub(Point{n.W / 2, n.H / 2}))
		cover(n.At.Add(Point{n.W / 2, n.H / 2}))
	}
	for _, i := range c.edges {
		for k, at := range p.Edges[i].Path {
			p.Edges[i].Path[k] = to(at)
			cover(p.Edges[i].Path[k])
		}
	}
}

// layTrack sets the trees of a cycle in an even number of rows. The first runs to the right with its
// trees above it, the second back to the left with its trees below it, and so on.
func (p Panel) layTrack(trees []cluster, out []int) (piece cluster) {
	reach, rise := 0.0, 0.0
	for _, t := range trees {
		reach, rise = max(reach, -t.low.X, t.high.X), max(rise, -t.low.Y)
	}
	pitch, gap := 2*reach+treeGap, p.Nodes[trees[0].nodes[0]].H+trackGap
	loop := 2*rise + gap + treeGap // the height of two rows
	// A long cycle is about twice as wide as it is high, within the page.
	columns := max(4, math.Sqrt(1.2*float64(len(trees))*loop/pitch))
	loops := int(math.Ceil(float64(len(trees)) / (2 * max(1, math.Floor(min(columns, widestTrack/pitch))))))
	rows := min(2*loops, len(trees))
	if rows > 1 {
		rows -= rows % 2
	}
	width := pitch * float64((len(trees)+rows-1)/rows-1)

	rowOf := make([]int, len(trees))
	for row, next := 0, 0; row < rows; row++ {
		length := (len(trees) - next + rows - row - 1) / (rows - row)
		for k := range length {
			at, sign := Point{width / 2, loop * float64(row/2)}, 1.0
			if length > 1 {
				at.X = width * float64(k) / float64(length-1)
			}
			if row%2 == 1 {
				at, sign = Point{width - at.X, at.Y + gap}, -1
			}
			t := &trees[next]
			p.transform(t, func(within Point) Point { return at.Add(within.Mul(sign)) })
			piece.nodes, piece.edges = append(piece.nodes, t.nodes...), append(piece.edges, t.edges...)
			rowOf[next] = row
			next++
		}
	}
	for k, t := range trees {
		next := (k + 1) % len(trees)
		edge := out[t.nodes[0]]
		from, to := p.Nodes[t.nodes[0]], p.Nodes[trees[next].nodes[0]]
		switch turnsLeft := rows > 2 && rowOf[k]%2 == 1 && rowOf[next] != rowOf[k]; {
		case len(trees) == 1:
			p.Edges[edge].Path = from.Loop(math.Pi)
		case len(trees) == 2:
			side := Point{X: 5 - 10*float64(k)}
			p.Edges[edge].Path = Line(from.Rim(to.At.Sub(from.At)).Add(side), to.Rim(from.At.Sub(to.At)).Add(side))
		case turnsLeft && next == 0:
			p.Edges[edge].Path = bend(from, to, -reach-2*bendRoom)
		case turnsLeft:
			p.Edges[edge].Path = bend(from, to, -reach-bendRoom)
		default:
			p.Edges[edge].Path = Edge{}.pinnedPath(from, to)
		}
		piece.edges = append(piece.edges, edge)
	}
	p.transform(&piece, func(at Point) Point { return at })
	return piece
}

// bend goes from the left of one node to the left of another, by way of the upright line at x.
func bend(from, to Node, x float64) []Point {
	start, end := from.At.Sub(Point{X: from.W / 2}), to.At.Sub(Point{X: to.W / 2})
	turn := math.Copysign(bendRoom/2, end.Y-start.Y)
	first, last := Point{x, start.Y}, Point{x, end.Y}
	path := Line(start, first.Add(Point{X: bendRoom / 2}))
	path = append(path, first, first, first.Add(Point{Y: turn}))
	path = append(path, Line(first.Add(Point{Y: turn}), last.Sub(Point{Y: turn}))[1:]...)
	path = append(path, last, last, last.Add(Point{X: bendRoom / 2}))
	return append(path, Line(last.Add(Point{X: bendRoom / 2}), end)[1:]...)
}

// pack sets pieces in rows, the taller first.
func (p Panel) pack(pieces []cluster) {
	size := func(c cluster) Point { return c.high.Sub(c.low) }
	slices.SortStableFunc(pieces, func(a, b cluster) int { return cmp.Compare(math.Round(size(b).Y), math.Round(size(a).Y)) })
	widths, area := make([]float64, len(pieces)), 0.0
	for i, c := range pieces {
		widths[i] = size(c).X
		area += (size(c).X + pieceGap) * (size(c).Y + pieceGap)
	}
	room := max(slices.Max(widths), min(widestTrack, math.Sqrt(3.5*area)))
	y := 0.0
	for _, n := range rowLengths(widths, pieceGap, evenWidth(widths, pieceGap, room)) {
		x, height := pieceGap/2, size(pieces[0]).Y
		for _, c := range pieces[:n] {
			x -= (size(c).X + pieceGap) / 2
		}
		for _, c := range pieces[:n] {
			offset := Point{x, y + (height-size(c).Y)/2}.Sub(c.low)
			x += size(c).X + pieceGap
			p.transform(&c, func(at Point) Point { return at.Add(offset) })
		}
		y, pieces = y+height+pieceGap, pieces[n:]
	}
}
