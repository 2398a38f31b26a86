package diagram

import (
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
	radius := 0.0
	if len(cycle) > 1 {
		radius = max(1.4*size, radiusFor(len(cycle), size+ringGap), min(12*float64(len(cycle)), 110), radiusFor(len(p.Nodes), size)/3.5)
	}
	for k, v := range cycle {
		p.Nodes[v].At = figure.Polar(radius, 2*math.Pi*float64(k)/float64(len(cycle)))
	}
	pinTails(p, g, cycle, radius)
	routeRings(p, radius-size/2)
}

// radiusFor returns the radius at which n points round a circle are pitch apart.
func radiusFor(n int, pitch float64) float64 { return pitch / 2 / math.Sin(math.Pi/float64(max(n, 2))) }

// cycleOrder lists the cycle elements by the powers of one of greatest period,
// each power followed by its matches in the other cosets.
func cycleOrder(g *graphs.Graph) []int {
	generator := g.Idempotent
	for v, vertex := range g.Vertices {
		if vertex.Tail == 0 && vertex.Period > g.Vertices[generator].Period {
			generator = v
		}
	}
	period := g.Vertices[generator].Period
	order, cosets := make([]int, g.CycleSize.Int64()), 0
	listed := make([]bool, len(g.Vertices))
	coset := func(v int) {
		if g.Vertices[v].Tail > 0 || listed[v] {
			return
		}
		for k := range period {
			order[k*len(order)/period+cosets], listed[v] = v, true
			v = g.Times(v, generator)
		}
		cosets++
	}
	coset(g.Idempotent)
	for v := range g.Vertices {
		coset(v)
	}
	return order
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
