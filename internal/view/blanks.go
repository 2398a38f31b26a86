package view

import (
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

var blanks = members("blank", "The index sets of idempotents to leave blank, lettered in this order. Their values are then in no format of the view.",
	len(letters), func(v *View) *[]lattice.Set { return &v.Blanks })

// checkBlanks refuses whatever would give a blank value away, or could not show its place.
func checkBlanks(p *params, v *View) {
	switch {
	case v.Blanks == nil:
	case v.Select != nil || v.Find != nil || !v.Interval().IsWhole() || v.Get(Show) == "place":
		p.fail(problem.BadParameter("blank", "“blank” needs the whole lattice, with nothing selected or looked for."))
	case !arith.AtMost(v.Interval().Size(), limits.LatticeNodes):
		p.fail(problem.BadParameter("blank", "“blank” needs a lattice that is drawn in full, of at most %d idempotents.", limits.LatticeNodes))
	}
	for i, set := range v.Blanks {
		if slices.Index(v.Blanks, set) < i {
			p.fail(problem.BadParameter("blank", "“blank” names %v twice.", set))
		}
	}
}

// Letter returns the name of an idempotent that is left blank, or nothing for any other.
func (v View) Letter(set lattice.Set) string {
	if i := slices.Index(v.Blanks, set); i >= 0 {
		return letters[i : i+1]
	}
	return ""
}

// Blanking returns the whole lattice with some idempotents left blank.
func (v View) Blanking(sets ...lattice.Set) View {
	v = v.To(Lattice)
	v.Blanks = sets
	return v
}
