package diagram

import (
	"maps"
	"math/big"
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

// apartGap is wider than any gap within a lattice.
const apartGap = 60

// latticesApart sets the lattices side by side, and marks in each what it shares with the others.
func latticesApart(r *report.Divisibility) figure.Sketch {
	if slices.ContainsFunc(r.Lattices, func(c lattice.Consistent) bool { return !Drawable(c.Interval) }) {
		return latticeOutlines(r)
	}
	s := figure.Sketch{RowWidth: pageRoom.X, PanelGap: apartGap, Description: describeLattices(r)}
	keys, used := sharingKeys(r.Lattices), map[owners]bool{}
	for _, c := range r.Lattices {
		page := report.IntervalOf(c).Set(view.Labels, "g").Best()
		h := newHasse(page, c.Interval, func(set lattice.Set) figure.Node { return divisorNode(divisorOf(c, set), page.Selecting(set).Link()) })
		in := make([]owners, len(h.sets))
		for i, set := range h.sets {
			in[i] = ownersOf(r.Lattices, c.Ring.G(set))
			h.panel.Nodes[i].Styles, used[in[i]] = keys[in[i]].Styles, true
		}
		for i, e := range h.panel.Edges {
			h.panel.Edges[i].Styles = keys[in[e.From]&in[e.To]].Styles
		}
		if len(r.Lattices) > 1 {
			h.room.X = (pageRoom.X - apartGap) / 2
		}
		if len(r.Lattices) > 2 {
			h.room.Y = pageRoom.Y/2 - apartGap
		}
		p := h.fitted()[0]
		p.Caption = "lattice of " + label(c.Ring.M)
		s.Panels = append(s.Panels, p)
	}
	for _, in := range slices.Sorted(maps.Keys(keys)) {
		if used[in] {
			s.Legend = append(s.Legend, keys[in])
		}
	}
	if len(r.Lattices) > 1 {
		s.Description += " They are drawn side by side."
	}
	s.Notes = nestingNote("number", s.Panels...)
	return s
}

func ownersOf(lattices []lattice.Consistent, n *big.Int) (in owners) {
	for k, c := range lattices {
		if c.Contains(n) {
			in |= 1 << k
		}
	}
	return in
}

// sharingKeys returns the legend's entry for each way in which two or more of the lattices can share a number.
func sharingKeys(lattices []lattice.Consistent) map[owners]figure.Key {
	pair := func(j, k int, style figure.Style) figure.Key {
		return box("shared by "+label(lattices[j].Ring.M)+" and "+label(lattices[k].Ring.M)+" only", style)
	}
	switch len(lattices) {
	case 1:
		return nil
	case 2:
		return map[owners]figure.Key{0b11: box("shared", figure.Shared)}
	}
	return map[owners]figure.Key{
		0b011: pair(0, 1, figure.InAB), 0b101: pair(0, 2, figure.InAC), 0b110: pair(1, 2, figure.InBC),
		0b111: box("shared by all three", figure.Shared),
	}
}
