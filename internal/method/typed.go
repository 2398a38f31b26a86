package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
)

var operators = map[notation.Op]string{
	notation.Add: "+", notation.Sub: "−", notation.Mul: "·", notation.Div: "/", notation.Tetra: "↑↑", notation.Rem: `\text{ mod }`,
}

// Typed returns typed text as it was read.
func Typed(e *notation.Expr) steps.Term {
	arg := func(i int) string {
		if e.Bracketed(i) {
			return "(" + Typed(e.Args[i]).String() + ")"
		}
		return Typed(e.Args[i]).String()
	}
	text, binding := "", steps.AsPower
	switch e.Op {
	case notation.Literal:
		return steps.N(e.Value)
	case notation.Unknown:
		return steps.Letter(e.Name)
	case notation.Neg:
		text, binding = "−"+arg(0), steps.AsSum
	case notation.Factorial:
		text = arg(0) + "!"
	case notation.Primorial:
		text = arg(0) + "#"
	case notation.Pow:
		text = arg(0) + "^{" + Typed(e.Args[1]).String() + "}"
	case notation.Tetra:
		text = arg(0) + operators[e.Op] + arg(1)
	case notation.Mul:
		text, binding = arg(0)+operators[e.Op]+arg(1), steps.AsProduct
		if e.Args[0].Op == notation.Literal && startsWithLetter(e.Args[1]) {
			text = arg(0) + arg(1)
		}
	default:
		text, binding = arg(0)+operators[e.Op]+arg(1), steps.AsSum
	}
	return steps.Written(text, nil, binding)
}

func startsWithLetter(e *notation.Expr) bool {
	return e.Op == notation.Unknown || e.Op == notation.Pow && e.Args[0].Op == notation.Unknown
}

// Stated returns a congruence as it was read.
func Stated(c notation.Congruence) steps.Symbols {
	return steps.Symbolsf(`%v≡%v\pmod{%v}`, Typed(c.Left), Typed(c.Right), Typed(c.Modulus.Expr))
}

// valueAt returns the integer that a small polynomial, as it was typed, takes at x. It is nil for any other expression.
func valueAt(e *notation.Expr, x *big.Int) *big.Int {
	var args []*big.Int
	for _, arg := range e.Args {
		value := valueAt(arg, x)
		if value == nil || !value.IsInt64() {
			return nil
		}
		args = append(args, value)
	}
	switch {
	case e.Op == notation.Literal:
		return e.Value
	case e.Op == notation.Unknown:
		return x
	case e.Op == notation.Add:
		return arith.Add(args[0], args[1])
	case e.Op == notation.Sub:
		return arith.Sub(args[0], args[1])
	case e.Op == notation.Mul:
		return arith.Mul(args[0], args[1])
	case e.Op == notation.Neg:
		return new(big.Int).Neg(args[0])
	case e.Op == notation.Pow && args[1].Sign() >= 0 && arith.AtMost(args[1], 8):
		return new(big.Int).Exp(args[0], args[1], nil)
	}
	return nil
}
