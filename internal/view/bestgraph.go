package view

import (
	"context"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/limits"
)

// Every page links to graphs, so a link foretells from counts whether the folded graph is
// legible, and nothing is laid out. TestTheBestDrawingIsLegible holds these bounds against the
// real drawings. Between what surely fits and what cannot, the link asks for `best`, and that is measured.
const (
	hopeless       = 1300 // elements and, at 4 each, boxes
	widestLevel    = 19   // boxes
	boxRoom        = 10   // a box takes about the room of so many elements
	graphRoom      = 814
	componentRoom  = 690
	smallGraphRoom = 383 // for graphs whose boxes are small, at 2 elements a box
	countedBoxes   = 48  // the most that read better than the summary, when they hold counts
)

// bestDetail returns the first legible one of the full graph, the folded graph and the grid,
// or "best" if only a layout can tell.
func (v View) bestDetail() string {
	size, sets := v.Ring.M, v.Ring.Whole()
	if v.Kind == Component {
		set := v.Ring.Support(v.Residue)
		size, sets = graphs.ComponentOf(v.Ring, set).Size, v.Ring.Interval(set, set)
	}
	if group := v.Ring.FactorsOf(v.Ring.All().Minus(sets.Bottom)); arith.AtMost(size, 60) && sparse(group, size.Int64(), sets.Rank()) {
		return "elements"
	}
	listed := arith.AtMost(size, limits.ElementsListed)
	otherwise := map[bool]string{true: "grid", false: "elements"}[listed] // which is then the summary
	boxes, tangle, widest := 0, 0, 0
	for set := range sets.Sets() {
		shape, ok := graphs.ComponentOf(v.Ring, set).Shape()
		boxes, tangle = boxes+shape.Boxes, tangle+(shape.Arrows-shape.Boxes+1)*shape.Widest
		widest = max(widest, shape.Widest)
		if !ok || !listed && (widest > widestLevel || boxes > countedBoxes) {
			return otherwise
		}
	}
	if !listed {
		return "folded"
	}
	n := int(size.Int64())
	fits := n+boxRoom*boxes < graphRoom || n+2*boxes < smallGraphRoom
	if v.Kind == Component {
		fits = n+boxRoom*boxes < componentRoom && 5*tangle < 19*n // or its arrows cross too often
	}
	switch {
	case fits && widest <= widestLevel:
		return "folded"
	case n+4*boxes < hopeless && boxes <= limits.Boxes:
		return "best"
	}
	return otherwise
}

// best is View.Best, with the folded graph measured where counts do not decide.
func (r Reader) best(ctx context.Context, v View) (View, error) {
	if v = v.Best(); v.Get(Detail) != "best" {
		return v, nil
	}
	folded := v.Set(Detail, "folded")
	if r.Legible == nil {
		return v.Set(Detail, "grid"), nil
	}
	if legible, err := r.Legible(ctx, folded); !legible {
		return v.Set(Detail, "grid"), err
	}
	return folded, nil
}

// sparse reports whether every edge can be drawn, for the units of a modulus
// with tails, size elements in all, in 2^rank components.
func sparse(group arith.Factorization, size int64, rank int) bool {
	units, period := group.Phi().Int64(), group.Lambda().Int64()
	switch {
	case period > 6:
		return false
	case rank > 0:
		return units <= 16
	case units <= 8:
		return size <= 48
	}
	return size == 12
}
