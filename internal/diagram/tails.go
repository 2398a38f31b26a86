package diagram

import (
	"cmp"
	"math"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/graphs"
)

// pinTails puts the tail elements on rings round the cycle, whose radius is
// given, so that every edge from one runs inward. The outermost ring is near
// where it leads, and an element further in faces those that lead to it.
func pinTails(p *figure.Panel, g *graphs.Graph, cycle []int, radius float64) {
	into := make([][]int, len(g.Vertices))
	for _, e := range g.Edges {
		into[e.To] = append(into[e.To], e.From)
	}
	outermost, angles := starts(g, cycle, into)
	if outermost == nil {
		return
	}
	size := p.Nodes[0].W
	rings := append(innerRings(g, into), outermost)
	for k, radius := range slices.Backward(ringRadii(rings, radius, size)) {
		ring, gap := rings[k], 2*math.Pi/(float64(len(outermost))+0.01)
		if k < len(rings)-1 {
			angles, gap = facing(p.Nodes, ring, into), 2*math.Asin((size+ringGap)/2/radius)
		}
		for j, angle := range spread(angles, gap) {
			p.Nodes[ring[j]].At = figure.Polar(radius, angle)
		}
	}
}

// starts lists the elements that no edge enters, each with the angle of the
// cycle element that squaring brings it to. Those with one square stay together.
func starts(g *graphs.Graph, cycle []int, into [][]int) (vertices []int, angles []float64) {
	var visit func(v int, angle float64)
	visit = func(v int, angle float64) {
		if into[v] == nil {
			vertices, angles = append(vertices, v), append(angles, angle)
		}
		for _, root := range into[v] {
			if g.Vertices[root].Tail > 0 && g.Times(root, root) == v {
				visit(root, angle)
			}
		}
	}
	for k, v := range cycle {
		if len(cycle) == 1 {
			visit(v, math.Pi) // away from the loop
		} else {
			visit(v, 2*math.Pi*float64(k)/float64(len(cycle)))
		}
	}
	return vertices, angles
}

// innerRings groups the other tail elements by their longest way to a cycle element.
func innerRings(g *graphs.Graph, into [][]int) [][]int {
	depths := make([]int, len(g.Vertices))
	for changed := true; changed; {
		changed = false
		for _, e := range g.Edges {
			if g.Vertices[e.From].Tail > 0 && into[e.From] != nil && depths[e.From] <= depths[e.To] {
				depths[e.From], changed = depths[e.To]+1, true
			}
		}
	}
	rings := make([][]int, slices.Max(depths))
	for v, depth := range depths {
		if depth > 0 {
			rings[depth-1] = append(rings[depth-1], v)
		}
	}
	return rings
}

// facing sorts a ring by the direction in which each element's predecessors lie, and returns those angles.
func facing(nodes []figure.Node, ring []int, into [][]int) []float64 {
	angleOf := map[int]float64{}
	for _, v := range ring {
		pull := figure.Point{Y: 1} // a tie goes to the side away from the loop
		for _, w := range into[v] {
			pull = pull.Add(nodes[w].At)
		}
		angleOf[v] = math.Atan2(pull.X, -pull.Y)
	}
	slices.SortStableFunc(ring, func(a, b int) int { return cmp.Compare(angleOf[a], angleOf[b]) })
	angles := make([]float64, len(ring))
	for k, v := range ring {
		angles[k] = angleOf[v]
	}
	return angles
}

// ringRadii returns the least radii that hold the rings outside the cycle's,
// with the inner ones moved out to share the room that the outer ones leave.
func ringRadii(rings [][]int, cycle, size float64) []float64 {
	radii, radius := make([]float64, len(rings)), cycle
	for k, ring := range rings {
		pitch := 1.04 * (size + ringGap)
		if k == len(rings)-1 {
			pitch = size + 4 // no edge passes between the outermost
		}
		radius = max(radius+size+34, radiusFor(len(ring), pitch))
		radii[k] = radius
	}
	for k := len(radii) - 2; k >= 0; k-- {
		radii[k] = max(radii[k], radii[k+1]-(radii[k+1]-cycle)/float64(k+2))
	}
	return radii
}

// spread moves ascending angles as little as it can, so that neighbours round
// the circle are at least gap apart. It pools adjacent violators over three
// turns, and keeps the middle one.
func spread(wanted []float64, gap float64) []float64 {
	type block struct{ sum, n float64 }
	var blocks []block
	n := len(wanted)
	for k := range 3 * n {
		b := block{wanted[k%n] + 2*math.Pi*float64(k/n-1) - gap*float64(k), 1}
		for last := len(blocks) - 1; last >= 0 && blocks[last].sum/blocks[last].n > b.sum/b.n; last-- {
			b, blocks = block{b.sum + blocks[last].sum, b.n + blocks[last].n}, blocks[:last]
		}
		blocks = append(blocks, b)
	}
	var angles []float64
	for _, b := range blocks {
		for range int(b.n) {
			angles = append(angles, b.sum/b.n+gap*float64(len(angles)))
		}
	}
	return angles[n : 2*n]
}
