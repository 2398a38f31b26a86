package diagram

import (
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

func graphOf(r *report.Graph) figure.Sketch {
	v := r.View()
	switch {
	case r.Folded != nil:
		return foldedSketch(newTiler(v, r.Orbit), r.Folded, arith.AtMost(v.Ring.M, limits.ElementsListed))
	case r.Gridded():
		return gridSketch(newTiler(v, r.Orbit), v.Ring.Whole())
	case r.Full == nil:
		return componentLattice(v, r.Orbit)
	}
	var s figure.Sketch
	for _, g := range r.Full {
		p := componentPanel(v.ComponentOf(g.D).Best(), g)
		p.Caption = componentCaption(g.Component)
		s.Panels = append(s.Panels, p)
	}
	s.Legend = componentLegend(s.Panels)
	s.Description = "The graph of " + words.Of(v.Ring.M, "vertex") + ", with every edge." + componentSizes(v.Ring)
	if r.Orbit != nil {
		traceOrbit(&s, r.Full, r.Orbit)
	}
	return s
}

func componentCaption(c graphs.Component) string {
	return fmt.Sprintf("*C*_{%v}: %s", c.Set, countOf(c.Size, "element"))
}

// componentSizes describes the components of a ring that has few.
func componentSizes(ring *lattice.Ring) string {
	var sizes []string
	for set := range ring.Whole().Sets() {
		c := graphs.ComponentOf(ring, set)
		sizes = append(sizes, words.Count(c.Size)+" around "+words.Number(c.D))
	}
	return fmt.Sprintf(" It has %s, one for each idempotent. Their sizes are %s.", words.Counted(len(sizes), "component"), listOf(sizes))
}

// componentLattice summarizes a graph by its components, ordered as their idempotents are.
func componentLattice(v view.View, orbit *graphs.Element) figure.Sketch {
	whole := v.Ring.Whole()
	var s figure.Sketch
	if Drawable(whole) {
		h := newHasse(v, whole, func(set lattice.Set) figure.Node {
			c := graphs.ComponentOf(v.Ring, set)
			return figure.Node{
				Lines: []string{label(c.D), "size " + count(c.Size)}, Styles: append([]figure.Style{figure.Summary}, when(orbit != nil && orbit.Set == set, figure.Walk)...),
				Value: c.D.String(), Data: []figure.Attr{{Name: "count", Value: c.Size.String()}},
				Tooltip: fmt.Sprintf("The component of %v has size %v", c.D, c.Size), Link: v.ComponentOf(c.D).Best().Link(),
			}
		})
		for i, e := range h.panel.Edges {
			from, upper := whole.D(h.sets[e.From]), whole.D(h.sets[e.To])
			h.panel.Edges[i].Link = v.MultipleMap(upper).Tracing(from).Link()
			h.panel.Edges[i].Tooltip = "Multiplying by " + label(upper) + " carries the component of " + label(from) + " into its own"
		}
		s.Panels = h.fitted()
		s.Notes = []string{"Summary: each box is a component, named by its idempotent. The lines are not edges of the graph, " +
			"which has none between components. They show the order of the idempotents: multiplying by the upper one maps the lower cycle group onto the upper."}
		s.Notes = append(s.Notes, nestingNote("component", s.Panels...)...)
		if orbit != nil {
			s.Legend = []figure.Key{box("component of "+label(orbit.A), figure.Walk)}
		}
	} else {
		sizes := graphs.LevelSizes(v.Ring)
		s = levelSummary{
			Interval: whole, noun: "component", page: v,
			weight: func(level int) *big.Int { return sizes[level] },
			second: func(level int) string { return "with " + countOf(sizes[level], "element") },
		}.sketch()
		s.Notes = append(s.Notes, "The lines show the order of the levels. The graph has no edges between components.")
	}
	s.Description = fmt.Sprintf("Summary of a graph of %s: its %s with their sizes, ordered as their idempotents are.",
		words.Of(v.Ring.M, "vertex"), words.Of(whole.Size(), "component"))
	return s
}
