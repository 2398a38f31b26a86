package diagram

import (
	"fmt"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/view"
)

// Apart reports whether a view's consistent lattices get a diagram each. Left
// to choose, it keeps together only what can be read so: one lattice up to rank 5, or two up to rank 4.
func Apart(v view.View) bool {
	if v.Window || v.Get(view.Compare) != "auto" {
		return !v.Window && v.Get(view.Compare) == "apart"
	}
	return len(v.Lattices) > 2 || slices.ContainsFunc(v.Lattices, func(c lattice.Consistent) bool { return c.Rank()+len(v.Lattices) > 6 })
}

// latticesApart sets the lattices side by side, and marks in each what it shares with the others.
func latticesApart(r *report.Divisibility) figure.Sketch {
	if slices.ContainsFunc(r.Lattices, func(c lattice.Consistent) bool { return !Drawable(c.Interval) }) {
		return latticeOutlines(r)
	}
	d := divisors{Divisibility: r}
	var diagrams []*hasse
	var nodes []figure.Node
	for k := range r.Lattices {
		diagrams = append(diagrams, d.alone(k))
		nodes = append(nodes, diagrams[k].panel.Nodes...)
	}
	_, height := figure.Fit(nodes) // one for all, so that their levels line up

	s := figure.Sketch{RowWidth: nestedWidth, Legend: d.keys(nodes), Description: d.description()}
	for k, h := range diagrams {
		w, _ := figure.Fit(h.panel.Nodes)
		for i := range h.panel.Nodes {
			h.panel.Nodes[i].H = height
		}
		p := h.pin(w, height)
		if len(diagrams) > 2 {
			p.Caption = fmt.Sprintf("%s: lattice of %s", latticeName(k), label(h.Ring.M))
		} else if len(diagrams) > 1 {
			p.Caption = "lattice of " + label(h.Ring.M)
		}
		s.Panels = append(s.Panels, p)
	}
	if len(diagrams) > 1 {
		s.Description += " They are drawn side by side."
	}
	s.Notes = nestingNote("number", s.Panels...)
	return s
}

// alone returns the diagram of the kth lattice. Only the covers that it shares are marked.
func (d *divisors) alone(k int) *hasse {
	c := d.Lattices[k]
	page := report.IntervalOf(c).Set(view.Labels, "g").Best()
	var in []owners
	h := newHasse(page, c.Interval, func(set lattice.Set) figure.Node {
		n := divisorOf(c, set)
		var own owners
		for j, other := range d.Lattices {
			if other.Contains(n.Value) {
				own |= 1 << j
			}
		}
		in = append(in, own)
		return d.node(n, own, page.Selecting(set).Link())
	})
	for i, e := range h.panel.Edges {
		if both := in[e.From] & in[e.To]; both != 1<<k {
			h.panel.Edges[i].Styles = d.style(both)
		}
	}
	return h
}
