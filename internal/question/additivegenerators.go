package question

import (
	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The residues that generate the additive group.
func init() {
	declare(&Kind{
		Name: "additivegenerators",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[number of] [additive] generators {[are there] {of|in|for} <group>|does <group> have}"},
			{Pattern: "additive generators <mod>"},
			{Pattern: "elements [that|which] generate <group>"},
		}},
		Examples: []Example{{Typed: "generators of Z_20"}, {Typed: "generators of the cyclic group (Z/20Z, +)"}},
		Text:     typedInGroup("generators of %[2]s"),
		Prose:    typesetInGroup("the generators of %[2]s under addition"),

		Solve:    ringSet(solve.Units),
		Steps:    additiveGeneratorsSteps,
		List:     "The list",
		Backdrop: onIdeals,
		Figure:   func(a *Answered) figure.Sketch { return diagram.Ideals(a.View(), "what each generates", arith.Int(1)) },

		GP: `
total = vecprod([q[i] - q[i]/p[i] | i <- R]);
{{if .Listed}}values = [a | a <- [0..m - 1], gcd(a, m) == 1];{{end}}`,
		Sage: `
total = prod((q[i] - q[i] // p[i] for i in R), 1)
{{if .Listed}}values = [a for a in range(m) if Mod(a, m).additive_order() == m]{{end}}`,
	})
}

func additiveGeneratorsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	b, ring := a.setBoard("additive generator"), a.View().Ring
	if ring.Rank() == 0 {
		b.Say("The group has one element, which generates it.")
		return b.Working
	}
	b.Say(`A residue $a$ has additive order $%v/\op{gcd}(a,%v)$, so it generates the whole group just when it shares no prime with %v.`,
		ring.M, ring.M, steps.Factored(ring.Factors))
	b.Then("Those are the [units](unit), and Euler’s function counts them: %v.", method.Totient(ring.Factors))
	b.Tell(steps.Aside, "A generator of the units, under multiplication, is another thing: ask for the primitive roots.")
	return b.Working
}
