package question

import (
	"math/big"

	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The nilpotents of a ring.
func init() {
	declare(&Kind{
		Name: "nilpotents",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "{nilpotents|nilpotent elements|nilradical}" + inRing("<ring>")},
		}},
		Examples: []Example{{Typed: "nilpotents mod 72"}, {Typed: "nilpotent elements of Z/72Z"}},
		Text:     typed("nilpotents mod %s"),
		Prose:    typeset("the nilpotents modulo $%s$"),

		Solve: ringSet(solve.Nilpotents),
		Steps: nilpotentsSteps,
		List:  "The list",
		Home:  func(v view.View) view.View { return v.ComponentOf(new(big.Int)).Best() },
		Figure: func(a *Answered) figure.Sketch {
			return diagram.Home(a.View(), a.View().Ring.All(), "its component is the nilpotents")
		},

		GP: `
total = m/vecprod(p);
{{if .Listed}}values = vecprod(p)*[0..total - 1];{{end}}`,
		Sage: `
total = m // prod(p.values(), 1)
{{if .Listed}}values = list(range(0, m, m // total)){{end}}`,
	})
}

func nilpotentsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	b, ring := a.setBoard("nilpotent"), a.View().Ring
	var primes []steps.Term
	for _, q := range ring.Factors {
		primes = append(primes, steps.N(q.P))
	}
	radical := steps.Product(primes...)
	b.Say("A residue is [nilpotent](nilpotent) when a power of it is 0, which is when every prime of %v divides it.", steps.Factored(ring.Factors))
	b.Then("So they are the multiples of %v, and there are $%v/%v=%v$.", steps.Equal(radical, steps.N(radical.Value())), ring.M, radical.Value(), a.Values.Count)
	return b.Working
}
