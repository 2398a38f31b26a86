package diagram

import (
	"cmp"
	"math"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/graphs"
)

const (
	ringGap = 12.0 // between neighbours on a ring: room for an edge to pass
	// arrowedChords is the most edges between cycle elements that get arrowheads. More would be a blot.
	arrowedChords = 24
)

// pinRings puts the cycle group on a ring with the idempotent at the top, and
// the tails on rings outside it, each near where it leads.
func pinRings(p *figure.Panel, g *graphs.Graph) {
	size := p.Nodes[0].W
	cycle := cycleOrder(g)
	angles := make([]float64, len(p.Nodes))
	radius := 0.0
	if len(cycle) > 1 {
		radius = max(1.4*size, radiusFor(len(cycle), size+ringGap), min(12*float64(len(cycle)), 110))
	}
	for k, v := range cycle {
		angles[v] = 2 * math.Pi * float64(k) / float64(len(cycle))
		p.Nodes[v].At = figure.Polar(radius, angles[v])
	}
	inner := radius - size/2

	for depth, ring := range tailRings(g) {
		wanted := make([]float64, len(ring))
		for k, v := range ring {
			if wanted[k] = angles[g.Times(v, v)]; radius == 0 {
				wanted[k] = 2 * math.Pi * float64(k+1) / float64(len(ring)+1)
			}
		}
		if depth == 0 {
			// An empty place, among the tails of the idempotent, leaves room for its loop.
			at := len(slices.DeleteFunc(slices.Clone(wanted), func(a float64) bool { return a != 0 })) / 2
			byAngle(ring, wanted)
			ring, wanted = slices.Insert(ring, at, -1), slices.Insert(wanted, at, 0)
		} else {
			byAngle(ring, wanted)
		}
		radius = max(radius+size+34, radiusFor(len(ring), 1.04*(size+ringGap)))
		for k, angle := range spread(wanted, 2*math.Asin((size+ringGap)/2/radius)) {
			if v := ring[k]; v >= 0 {
				angles[v], p.Nodes[v].At = angle, figure.Polar(radius, angle)
			}
		}
	}
	routeRings(p, inner)
}

// radiusFor returns the radius at which n points round a circle are pitch apart.
func radiusFor(n int, pitch float64) float64 { return pitch / 2 / math.Sin(math.Pi/float64(max(n, 2))) }

// cycleOrder lists the cycle elements as the powers of one of greatest period, and then their cosets.
func cycleOrder(g *graphs.Graph) []int {
	generator := g.Idempotent
	for v, vertex := range g.Vertices {
		if vertex.Tail == 0 && vertex.Period > g.Vertices[generator].Period {
			generator = v
		}
	}
	var order []int
	listed := make([]bool, len(g.Vertices))
	coset := func(v int) {
		for ; g.Vertices[v].Tail == 0 && !listed[v]; v = g.Times(v, generator) {
			order, listed[v] = append(order, v), true
		}
	}
	coset(g.Idempotent)
	for v := range g.Vertices {
		coset(v)
	}
	return order
}

// tailRings groups the tail elements by their longest way to a cycle element,
// so that every edge from one runs inward.
func tailRings(g *graphs.Graph) [][]int {
	depths := make([]int, len(g.Vertices))
	for changed := true; changed; {
		changed = false
		for _, e := range g.Edges {
			if g.Vertices[e.From].Tail > 0 && depths[e.From] <= depths[e.To] {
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

// byAngle brings the angles into one turn, and sorts them together with their vertices.
func byAngle(vertices []int, angles []float64) {
	angleOf := map[int]float64{}
	for k, v := range vertices {
		angleOf[v] = math.Mod(angles[k]+2*math.Pi, 2*math.Pi)
	}
	slices.SortStableFunc(vertices, func(a, b int) int { return cmp.Compare(angleOf[a], angleOf[b]) })
	for k, v := range vertices {
		angles[k] = angleOf[v]
	}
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

// routeRings gives each edge its path. Many edges between cycle elements are
// drawn as chords of the circle that the ring's nodes stand on, which none of them can leave.
func routeRings(p *figure.Panel, inner float64) {
	chords := 0
	for _, e := range p.Edges {
		if e.Both {
			chords++
		}
	}
	foot := func(n figure.Node) figure.Point { return n.At.Unit().Mul(inner) }
	router := figure.NewRouter(p.Nodes)
	for i := range p.Edges {
		e := &p.Edges[i]
		from, to := p.Nodes[e.From], p.Nodes[e.To]
		switch {
		case e.From == e.To:
			e.Path = from.Loop(0)
		case e.Both && chords > arrowedChords:
			e.Heads, e.Styles = 0, when(chords > 5*arrowedChords, figure.Dense)
			if e.Path = figure.Line(foot(from), foot(to)); from.W != from.H {
				// An ellipse stands clear of the circle, so the chord reaches out to it.
				e.Path = slices.Concat(figure.Line(from.Rim(from.At.Mul(-1)), foot(from)), e.Path[1:], figure.Line(foot(to), to.Rim(to.At.Mul(-1)))[1:])
			}
		default:
			e.Path = router.Route(e.From, e.To)
		}
	}
}
