package question

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The inverse of a residue.
func init() {
	const called = "{inverse|inv|invert|modinv|invmod|inversemod|modinverse|modularinverse}"
	declare(&Kind{
		Name: "inverse",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: called + " {<pair>|_ <subscript> <term>}"},
			{Pattern: "{[modular] [multiplicative] inverse of|" + called + "} <number> {<mod>|in {<ring>|<units>}}"},
		}},
		Examples: []Example{{Typed: "inverse of 12 mod 35"}, {Typed: "inverse(12,35)"}, {Typed: "inverse_mod(12,35)"}},
		Text:     typed("inverse of %s mod %s"),
		Prose:    typeset("the inverse of $%s$ modulo $%s$"),

		NeedsNoFactors: true,
		Solve:          solveInverse,
		Steps:          inverseSteps,
		Home:           inverseHome,
		Figure:         func(a *Answered) figure.Sketch { return diagram.HomeOf(a.View(), a.Residues[0]) },

		GP:   `[a] = {{.Residues}}; values = if(gcd(lift(a), m) == 1, [lift(1/a)], []); total = #values;`,
		Sage: `[a] = {{.Residues}}; values = [lift(1/a)] if a.is_unit() else []; total = len(values)`,
	})
}

func solveInverse(a *Answered, t Tools) error {
	if err := a.findResidues(t); err != nil {
		return err
	}
	if m := a.Modulus.Value; arith.IsOne(arith.GCD(a.Residues[0], m)) {
		a.Values = solve.Listed(arith.Mod(new(big.Int).ModInverse(a.Residues[0], m), m))
	}
	return nil
}

func inverseSteps(a *Answered, c *solve.Calculator) steps.Working {
	if a.Values.Count.Sign() == 0 {
		return a.denyUnit(c, "inverse")
	}
	var b method.Board
	b.Answer(steps.Congruent(a.Modulus.Value, steps.Pow(method.Typed(a.Operands[0]), steps.Int(-1)), a.element(a.first())))
	b.Whole(a.first())
	a.reduceOperand(&b, c, 0)
	b.Inverse(a.Residues[0], a.Modulus.Value)
	b.Cite()
	return b.Working
}

func inverseHome(v view.View) view.View {
	if unit := unitOf(v); unit != nil {
		v = v.To(view.Power)
		v.Base = *unit
		v.Exponent, _ = notation.ReadExponent("-1")
	}
	return v
}

// unitOf returns the question's first operand, if it is a unit that a link can hold.
func unitOf(v view.View) *notation.Number {
	n := v.Question.Number(v.Question.Operands[0])
	if n == nil || v.Ring.Support(n.Value).Len() > 0 {
		return nil
	}
	return n
}
