package diagram

import (
	"fmt"
	"math/big"

	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/report"
	"idemlab/internal/view"
	"idemlab/internal/words"
)

func graphOf(r *report.Graph) figure.Sketch {
	v := r.View()
	components := graphs.EnumerateAll(v.Ring)
	if components == nil {
		return componentLattice(v)
	}
	var s figure.Sketch
	var sizes []string
	for _, g := range components {
		p := componentPanel(v.ComponentOf(g.D), g)
		p.Caption = fmt.Sprintf("*C*_{%v}: %s", g.Set, countOf(g.Size, "element"))
		s.Panels = append(s.Panels, p)
		sizes = append(sizes, fmt.Sprintf("%v around %v", g.Size, g.D))
	}
	s.Legend = componentLegend(s.Panels)
	s.Description = fmt.Sprintf("The graph has %s, one for each idempotent. Their numbers of vertices are %s.",
		words.Few(len(components), "component"), sample(sizes))
	return s
}

// componentLattice summarizes a graph by its components, ordered as their idempotents are.
func componentLattice(v view.View) figure.Sketch {
	whole := v.Ring.Whole()
	var s figure.Sketch
	if Drawable(whole) {
		s.Panels = newHasse(v, whole, func(set lattice.Set) figure.Node {
			c := graphs.ComponentOf(v.Ring, set)
			return figure.Node{
				Lines: []string{label(c.D), "size " + count(c.Size)}, Styles: []figure.Style{figure.Summary},
				Value: c.D.String(), Data: []figure.Attr{{Name: "count", Value: c.Size.String()}},
				Tooltip: fmt.Sprintf("The component of %v has size %v", c.D, c.Size), Link: v.ComponentOf(c.D).Link(),
			}
		}).fitted()
		s.Notes = []string{fmt.Sprintf("Summary: each box is a component, named by its idempotent. A graph is drawn in full up to %d vertices and %s edges.",
			limits.GraphVertices, words.Limit(limits.GraphEdges))}
	} else {
		sizes := graphs.LevelSizes(v.Ring)
		s = levelSummary{
			Interval: whole, noun: "component", page: v,
			weight: func(level int) *big.Int { return sizes[level] },
			second: func(level int) string { return "with " + countOf(sizes[level], "element") },
		}.sketch()
	}
	s.Description = fmt.Sprintf("Summary of a graph of %s: its %s with their sizes, ordered as their idempotents are.",
		words.Of(v.Ring.M, "vertex"), words.Of(whole.Size(), "component"))
	return s
}
