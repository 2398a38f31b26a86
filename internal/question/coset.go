package question

import (
	"fmt"

	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// The elements of one coset.
func init() {
	declare(&Kind{
		Name: "coset",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[elements of|elements of the coset|coset|left coset] <term> + <generator>" + inGroup},
		}},
		Examples: []Example{{Typed: "3 + <4> in Z_12"}},
		Text: func(s notation.Statement) string {
			return fmt.Sprintf("coset %s + <%s> in %s", asTerm(s.Operands[0]), s.Operands[1].Side(), groupName(s.Modulus.Expr))
		},
		Prose: func(s notation.Statement) string {
			shift, generator := explain.Expr(s.Operands[0]), explain.Expr(s.Operands[1])
			return fmt.Sprintf("the coset $%s+⟨%s⟩$ in %s", shift, generator, words.Ring(s.Modulus.Value))
		},

		NeedsNoFactors: true,
		Solve:          solveCoset,
		Steps:          cosetSteps,
		List:           "Its elements",
		Backdrop:       onIdeals,
		Figure:         func(a *Answered) figure.Sketch { return a.generatedFigure(a.Residues[1]) },

		GP: `
[a, b] = {{.Residues}}; g = gcd(lift(b), m); total = m/g;
{{if .Listed}}values = Set([lift(a + k*b) | k <- [1..total]]);{{end}}`,
		Sage: `
[a, b] = {{.Residues}}; total = b.additive_order()
{{if .Listed}}values = sorted(lift(a + k*b) for k in range(total)){{end}}`,
	})
}

func solveCoset(a *Answered, t Tools) error {
	if err := a.findResidues(t); err != nil {
		return err
	}
	a.Values = solve.Coset(a.Residues[0], a.leastGenerator(a.Residues[1]), a.Modulus.Value)
	return nil
}

func cosetSteps(a *Answered, c *solve.Calculator) steps.Working {
	shift, m := a.Residues[0], a.Modulus.Value
	b := a.membersBoard("The coset $%v+⟨%v⟩$ of %s has %s.", shift, a.Residues[1], words.Ring(m), words.Of(a.Values.Count, "element"))
	a.reduceOperand(b, c, 0)
	b.Say("First find the subgroup.")
	g := a.workGenerator(b, c, 1)
	b.Say("Add $%v$ to each of $%s$, modulo $%v$. That gives the residues that leave $%v$ on division by $%v$.",
		shift, explain.Braced(solve.Multiples(g, m)), m, a.first(), g)
	return a.finish(b)
}
