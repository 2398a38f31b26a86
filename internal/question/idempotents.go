package question

import (
	"slices"

	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The idempotents of a ring, which a modulus alone asks for.
func init() {
	declare(&Kind{
		Name: "idempotents",
		Syntax: notation.Syntax{
			Shape: func(s notation.Statement) bool {
				return s.Congruences == nil && (s.Operands == nil || s.Modulus.Expr == nil)
			},
			IsGeneral: true,
			Forms:     []notation.Form{{Pattern: "{idempotents|idempotent elements}" + inRing("<ring>")}},
			Settle:    (*notation.Statement).AsModulus,
		},
		Examples: []Example{
			{Typed: "30", Why: "three primes: the cube"},
			{Typed: "10^10"},
			{Typed: "100!", Why: "33 million idempotents, counted"},
			{Typed: "idempotents of Z_30"},
			{Typed: "Z_8 × Z_9"},
			{Typed: "Z/8Z ⊕ Z/9Z"},
		},
		Text:    idempotentsText,
		Prose:   typeset("the idempotents modulo $%s$"),
		Title:   func(s notation.Statement) string { return "Idempotents of " + words.Ring(s.Modulus.Value) },
		Reading: typeset("$m=%s$"),

		Solve:  ringSet(solve.Idempotents),
		Steps:  idempotentsSteps,
		List:   "The list",
		Home:   func(v view.View) view.View { return v.Along(view.Lattice) },
		Figure: func(a *Answered) figure.Sketch { return diagram.Whole(a.View()) },

		GP: `
total = 2^#R;
{{if .Listed}}values = Set([lift(chinese(Mod(0, g), Mod(1, m/g))) | k <- [0..total - 1]; g <- [vecprod(vecextract(q, k))]]);{{end}}`,
		Sage: `
total = 2^len(R)
{{if .Listed}}values = sorted(crt(0, 1, g, m // g) for c in powerset(q.values()) for g in [prod(c, 1)]){{end}}`,
	})
}

// idempotentsText is the modulus alone, unless that would ask for a number.
func idempotentsText(s notation.Statement) string {
	if s.Calls() != nil {
		return typed("idempotents mod %s")(s)
	}
	return typed("%s")(s)
}

func idempotentsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	const mostSummed = 4 // prime powers
	b, ring := a.setBoard("idempotent"), a.View().Ring
	b.Add(explain.HowMany(ring)...)
	if ring.Rank() < 2 || ring.Rank() > mostSummed {
		b.Cite("3.1")
		return b.Working
	}
	sums := slices.DeleteFunc(slices.Collect(ring.Whole().Sets()), func(set lattice.Set) bool { return set.Len() == ring.Rank()-1 })
	slices.Reverse(sums)
	return append(b.Working, explain.Sums(a.View(), sums)...)
}
