package question

import (
	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The units of a ring.
func init() {
	declare(&Kind{
		Name: "units",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "<units>"},
			{Pattern: "{units|unit group|group of units|invertible elements}" + inRing("<ring>|<units>")},
		}},
		Examples: []Example{{Typed: "U(24)"}, {Typed: "Z_24^*"}, {Typed: "(Z/24Z)^×"}, {Typed: "units of Z_24"}},
		Text:     typed("units mod %s"),
		Prose:    typeset("the units modulo $%s$"),

		Solve: ringSet(solve.Units),
		Steps: unitsSteps,
		List:  "The list",
		Home:  func(v view.View) view.View { return v.ComponentOf(v.Ring.Reduce(arith.Int(1))).Best() },
		Figure: func(a *Answered) figure.Sketch {
			return diagram.Home(a.View(), lattice.Set{}, "its component is the units")
		},

		GP: `
total = vecprod([q[i] - q[i]/p[i] | i <- R]);
{{if .Listed}}values = [a | a <- [0..m - 1], gcd(a, m) == 1];{{end}}`,
		Sage: `
total = prod((q[i] - q[i] // p[i] for i in R), 1)
{{if .Listed}}values = [a for a in range(m) if gcd(a, m) == 1]{{end}}`,
	})
}

func unitsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	b, factors := a.setBoard("unit"), a.View().Ring.Factors
	b.Say("A [unit](unit) is a residue that shares no prime with %v, since only then does Bézout’s identity give it an inverse.", steps.Factored(factors))
	b.Then("Euler’s function counts them, one prime power at a time: %v.", method.Totient(factors))
	return b.Working
}
