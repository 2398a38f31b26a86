package question

import (
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The maximal ideals of a ring. As it is finite, they are also its prime ideals.
func init() {
	const which = "{maximal|prime|prime and maximal|maximal and prime|prime ideals and maximal|maximal ideals and prime}"
	declare(&Kind{
		Name: "maximalideals",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[number of] {" + which + " ideals|maximal subgroups} {[are there] {of|in} <group>|does <group> have}"},
			{Pattern: which + " ideals <mod>"},
		}},
		Examples: []Example{{Typed: "maximal ideals of Z_60"}, {Typed: "prime ideals in Z/12Z"}},
		Text:     typedInGroup("maximal ideals of %[2]s"),
		Prose:    typesetInGroup("the maximal ideals of %[2]s, which are its prime ideals"),
		Heading:  typesetInGroup("Maximal and prime ideals of %[2]s"),

		Solve: func(a *Answered, _ Tools) error {
			a.Values = solve.Listed(hints(a.View())...)
			return nil
		},
		Steps:        maximalIdealsSteps,
		List:         "Their generators",
		ListsNumbers: true,
		Backdrop:     onIdeals,
		Figure:       func(a *Answered) figure.Sketch { return diagram.Ideals(a.View(), "the answer", hints(a.View())...) },

		GP:   `values = p; total = #values;`,
		Sage: `values = sorted(p.values()); total = len(values)`,
	})
}

func maximalIdealsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	ring := a.View().Ring
	b := a.idealsBoard("maximal ideal", "prime")
	if ring.Rank() == 0 {
		b.Say("A maximal or a prime [ideal](ideal) is never the whole ring, and the zero ring has no other.")
		return b.Working
	}
	b.Say("Each [ideal](ideal) is the multiples $(g)$ of a divisor $g$ of %v, and the quotient by it is the integers modulo $g$.",
		steps.Factored(ring.Factors))
	b.Then("An ideal is maximal when its quotient is a field, and prime when that is an integral domain.")
	b.Then("Each holds just when $g$ is prime, so the two kinds are the same here.")
	return b.Working
}
