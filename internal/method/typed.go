package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

var operators = map[notation.Op]string{
	notation.Add: "+", notation.Sub: "−", notation.Mul: "·", notation.Div: "/", notation.Tetra: "↑↑", notation.Rem: `\text{ mod }`,
}

// Typed returns typed text as it was read.
func Typed(e *notation.Expr) steps.Term {
	if e.Call != nil {
		return typedCall(e)
	}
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

// expanded multiplies out a small polynomial in the integers, as it was typed. It is nil for any other expression.
func expanded(e *notation.Expr) solve.Poly {
	const mostDegree = 8
	var args []solve.Poly
	for _, arg := range e.Args {
		f := expanded(arg)
		if f == nil || len(f) > mostDegree+1 || slices.ContainsFunc(f, func(c *big.Int) bool { return !ByHand(c) }) {
			return nil
		}
		args = append(args, f)
	}
	minusOne := solve.Poly{arith.Int(-1)}
	switch {
	case e.Op == notation.Literal:
		return solve.Poly{e.Value}
	case e.Op == notation.Unknown:
		return solve.Poly{arith.Int(0), arith.Int(1)}
	case e.Op == notation.Add:
		return plus(args[0], args[1])
	case e.Op == notation.Sub:
		return plus(args[0], times(minusOne, args[1]))
	case e.Op == notation.Mul:
		return times(args[0], args[1])
	case e.Op == notation.Neg:
		return times(minusOne, args[0])
	case e.Op == notation.Pow && len(args[1]) == 1 && args[1][0].Sign() >= 0 && arith.AtMost(args[1][0], mostDegree):
		power := solve.Poly{arith.Int(1)}
		for range args[1][0].Int64() {
			power = times(power, args[0])
		}
		return power
	}
	return nil
}

func plus(f, g solve.Poly) solve.Poly {
	if len(f) < len(g) {
		f, g = g, f
	}
	sum := slices.Clone(f)
	for i, c := range g {
		sum[i] = arith.Add(sum[i], c)
	}
	return sum
}

func times(f, g solve.Poly) solve.Poly {
	product := slices.Repeat(solve.Poly{new(big.Int)}, len(f)+len(g)-1)
	for i, a := range f {
		for j, c := range g {
			product[i+j] = arith.Add(product[i+j], arith.Mul(a, c))
		}
	}
	return product
}
