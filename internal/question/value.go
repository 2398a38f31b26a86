package question

import (
	"fmt"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The residue of an expression.
func init() {
	declare(&Kind{
		Name: "value",
		Syntax: notation.Syntax{
			Shape:     func(s notation.Statement) bool { return len(s.Operands) == 1 && s.Modulus.Expr != nil },
			IsGeneral: true,
			Forms: []notation.Form{
				{Pattern: "{last|final} [<count>] [decimal] {digits|digit} {of|in} [the number] <number>", Then: lastDigits},
				{Pattern: "{units|unit|ones} digit of [the number] <number>", Then: lastDigits},
				{Pattern: "remainder {when|of|on dividing|if} <number> {[is|when] divided by|on division by|by|mod|modulo} <modulus>"},
			},
			Settle: (*notation.Statement).SplitPower,
		},
		Examples: []Example{
			{Typed: "2222^5555+5555^2222 mod 7", Why: "step by step; or paste a whole exercise"},
			{Typed: "last 10 digits of 3^^100"},
			{Typed: "1000000! mod 10^9+7"},
			{Typed: "7^(2026^2025 mod 400) mod 1000"},
			{Typed: "1/5 mod 36"},
			{Typed: "remainder when 2^50 is divided by 7"},
		},
		Text:    typed("%s mod %s"),
		Prose:   typeset("$%s$ modulo $%s$"),
		Reading: valueReading,

		NeedsNoFactors: true,
		Solve:          solveValue,
		Steps:          valueSteps,
		Home:           valueHome,
		Figure:         func(a *Answered) figure.Sketch { return diagram.Gluing(a.Solve) },

		GP:   `values = lift({{.Residues}}); total = 1;`,
		Sage: `values = [lift(a) for a in {{.Residues}}]; total = 1`,
	})
}

// lastDigits takes a number, without its sign, modulo a power of ten. A count of digits may come before it.
func lastDigits(s *notation.Statement) error {
	count, number := notation.Numeral(arith.Int(1)), s.Operands[len(s.Operands)-1]
	if len(s.Operands) == 2 {
		count = s.Operands[0]
	} else if s.Says("digits") {
		return s.Refuse(number, "Say how many digits, as in “last 3 digits of 7^222”.")
	}
	s.Modulus.Expr = notation.Raised(notation.Numeral(arith.Int(10)), count)
	if arith.AtMost(count.Value, 6) {
		s.Modulus.Expr = notation.Numeral(arith.Pow(arith.Int(10), int(count.Value.Int64())))
	}
	number, err := s.Magnitude(number)
	s.Operands = []*notation.Expr{number}
	return err
}

// valueReading gives the residue too, since the page of an element shows nothing else of the text.
func valueReading(s notation.Statement) string {
	e, m := explain.Expr(s.Operands[0]), explain.Expr(s.Modulus.Expr)
	if s.Base == nil || s.Exponent != nil {
		return fmt.Sprintf("$%s$ modulo $%s$", e, m)
	}
	return fmt.Sprintf(`$%s≡%v\pmod{%s}$`, e, arith.Mod(s.Base.Value, s.Modulus.Value), m)
}

func solveValue(a *Answered, t Tools) error {
	err := a.findResidues(t)
	a.Values = solve.Listed(a.Residues...)
	return err
}

func valueSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	b.Answer(steps.Congruent(a.Modulus.Value, method.Typed(a.Operands[0]), a.element(a.Residues[0])))
	b.Whole(a.Residues[0])
	a.workOperand(&b, c, 0)
	return a.finish(&b)
}

func valueHome(v view.View) view.View {
	switch q := v.Question; {
	case q.Exponent != nil:
		v = v.To(view.Power)
		v.Base, v.Exponent = *q.Base, *q.Exponent
	case q.Base != nil && isNumeral(q.Base.Expr):
		return v.ElementOf(v.Ring.Reduce(q.Base.Value))
	}
	return v
}

func isNumeral(e *notation.Expr) bool {
	return e.Op == notation.Literal || e.Op == notation.Neg && e.Args[0].Op == notation.Literal
}
