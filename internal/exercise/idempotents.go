package exercise

import (
	"slices"

	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

var idempotents = &Kind{
	Name:  "idempotents",
	Label: "Find all the idempotents",
	Topic: "idempotents",
	Hint: "An idempotent is 0 or 1 modulo each prime power of $m$. " +
		"Find those that are 1 modulo just one of them, and add them up in every way.",
	set:   setIdempotents,
	solve: solveIdempotents,
	fault: faultOfSquares,
}

func setIdempotents(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toListOrCount(d, level), IsSet: true}
	for set := range p.Ring.Whole().Sets() {
		p.Answer = append(p.Answer, small(p.Ring.D(set)))
	}
	slices.Sort(p.Answer)
	p.Question = steps.Prose("Find all the idempotents modulo $%d$: the residues $d$ with $d^2≡d$.", p.m())
	p.Link = view.Of(p.Ring).Link()
	return p, true
}

func solveIdempotents(p Problem, r report.Report) steps.Working {
	// The sums begin from those that are 1 modulo a single prime power.
	isSummand := func(set lattice.Set) bool { return set.Len() == p.Ring.Rank()-1 }
	sets := slices.DeleteFunc(slices.Collect(p.Ring.Whole().Sets()), isSummand)
	slices.Reverse(sets)
	return slices.Concat(explain.HowMany(p.Ring), explain.Sums(r.View(), sets))
}
