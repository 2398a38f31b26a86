package diagram

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

func componentOf(r *report.Component) figure.Sketch {
	switch {
	case r.Folded != nil:
		return foldedSketch(newTiler(r.View(), r.Orbit), []*graphs.Folded{r.Folded}, r.Listable())
	case r.Gridded():
		return gridSketch(newTiler(r.View(), r.Orbit), r.Ring.Interval(r.Set, r.Set))
	case !r.ByElement():
		return classesOf(r)
	}
	s := figure.Sketch{Panels: []figure.Panel{componentPanel(r.View(), r.Graph)}}
	s.Legend = componentLegend(s.Panels)
	s.Description = fmt.Sprintf("A graph of %s and %s around the idempotent %s: %s and %s.",
		words.Of(r.Size, "vertex"), words.Counted(len(r.Graph.Edges), "edge"), words.Number(r.D),
		words.Of(r.CycleSize, "cycle element"), words.Of(r.TailSize(), "tail element"))
	if r.Orbit != nil {
		traceOrbit(&s, []*graphs.Graph{r.Graph}, r.Orbit)
	}
	return s
}

// traceOrbit marks an element's walk on the panels of the graphs.
func traceOrbit(s *figure.Sketch, components []*graphs.Graph, orbit *graphs.Element) {
	for k, g := range components {
		var walk []int
		if g.Set == orbit.Set {
			walk, _ = g.Orbit(g.Find(orbit.A))
			s.Description += orbitWords(words.Decimals(orbit.Powers(orbit.A)))
		}
		markOrbit(s.Panels[k], g, walk)
	}
	s.Legend = append(s.Legend, figure.Key{Sample: figure.ArrowSample, Styles: []figure.Style{figure.Walk}, Text: orbitMeaning(orbit.A)})
}

func orbitMeaning(a *big.Int) string { return "powers of " + label(a) + ", numbered by exponent" }

func orbitWords(walk []string) string { return " The marked orbit runs through " + listOf(walk) + "." }

func orbitStyle(on bool) figure.Style {
	if on {
		return figure.Walk
	}
	return figure.Dim
}

// kindOf returns the style that tells an idempotent, a cycle element and a tail element apart.
func kindOf(idempotent, tail bool) []figure.Style {
	switch {
	case idempotent:
		return []figure.Style{figure.Idempotent}
	case tail:
		return []figure.Style{figure.Tail}
	}
	return []figure.Style{figure.Cycle}
}

// componentPanel draws each vertex of a component, linked to its orbit in the view v.
func componentPanel(v view.View, g *graphs.Graph) figure.Panel {
	var p figure.Panel
	for i, vertex := range g.Vertices {
		value := vertex.Value.String()
		p.Nodes = append(p.Nodes, figure.Node{
			Round: true, Lines: []string{words.Shorten(value, 9)}, Styles: kindOf(i == g.Idempotent, vertex.Tail > 0), Value: value,
			Tooltip: fmt.Sprintf("%s: tail length %d, period %d", value, vertex.Tail, vertex.Period),
			Link:    v.Tracing(vertex.Value).Link(),
		})
	}
	figure.Fit(p.Nodes)
	for _, e := range g.Drawn() {
		edge := figure.Edge{From: e.From, To: e.To, Heads: figure.AtTo, Both: g.Both(e)}
		if edge.Both {
			edge.Heads |= figure.AtFrom
			// dot points edges down, and this brings the idempotent to the bottom.
			if g.Vertices[e.From].Period < g.Vertices[e.To].Period {
				edge.From, edge.To = e.To, e.From
			}
		}
		p.Edges = append(p.Edges, edge)
	}
	if p.Ranked = sparse(g, len(p.Edges)); !p.Ranked {
		pinRings(&p, g)
	}
	return p
}

// sparse reports whether dot draws the component more clearly than rings do:
// when it has few edges, or is mostly tails that run into one another.
func sparse(g *graphs.Graph, edges int) bool {
	longest := slices.MaxFunc(g.Vertices, func(a, b graphs.Vertex) int { return cmp.Compare(a.Tail, b.Tail) }).Tail
	if longest > 1 && g.CycleSize.Int64() <= 6 {
		return edges <= 56 && len(g.Vertices) <= 32
	}
	return edges <= 30 && len(g.Vertices) <= 14
}

// markOrbit marks the walk a, a², … and dims the rest.
func markOrbit(p figure.Panel, g *graphs.Graph, orbit []int) {
	next := map[int]int{}
	for k, vertex := range orbit {
		n := &p.Nodes[vertex]
		n.Badge, n.Data = strconv.Itoa(k+1), []figure.Attr{{Name: "step", Value: strconv.Itoa(k + 1)}}
		next[vertex] = g.Times(vertex, orbit[0])
	}
	steps := func(from, to int) bool { w, ok := next[from]; return ok && w == to }
	for i, n := range p.Nodes {
		p.Nodes[i].Styles = append(n.Styles, orbitStyle(n.Badge != ""))
	}
	router := figure.NewRouter(p.Nodes)
	for i := range p.Edges {
		e := &p.Edges[i]
		var heads figure.Heads
		if steps(e.From, e.To) {
			heads |= figure.AtTo
		}
		if e.Both && steps(e.To, e.From) {
			heads |= figure.AtFrom
		}
		if e.Styles = append(e.Styles, orbitStyle(heads != 0)); heads == 0 {
			continue
		}
		if e.Heads == 0 {
			e.Path = router.Route(e.From, e.To) // a chord meets its nodes too flatly for an arrowhead
		}
		e.Heads = heads
	}
}

// componentLegend explains the kinds of node and edge that the panels have.
func componentLegend(panels []figure.Panel) []figure.Key {
	kinds, heads := map[figure.Style]bool{}, map[figure.Heads]bool{}
	for _, p := range panels {
		for _, n := range p.Nodes {
			kinds[n.Styles[0]] = true
		}
		for _, e := range p.Edges {
			heads[e.Heads] = true
		}
	}
	keys := kindKeys(kinds)
	if heads[0] {
		keys = append(keys, figure.Key{Sample: figure.LineSample, Text: "edges both ways"})
	}
	return keys
}

func kindKeys(present map[figure.Style]bool) []figure.Key {
	all := []figure.Key{disc("idempotent", figure.Idempotent), disc("cycle element", figure.Cycle), disc("tail element", figure.Tail)}
	return slices.DeleteFunc(all, func(k figure.Key) bool { return !present[k.Styles[0]] })
}
