package explain

import (
	"math/big"
	"strings"

	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The functions here write parts of formulas.

// Link returns a number that links to a view.
func Link(v view.View, n *big.Int) string {
	return steps.Linked(n, v.Link()).String()
}

// Factored writes 360 = 2³ · 3² · 5, or the number alone if that says it all.
func Factored(ring *lattice.Ring) string { return steps.Factored(ring.Factors).Notation() }

func signed(n *big.Int) string { return strings.Replace(n.String(), "-", "−", 1) }

// Reduced writes "31 ≡ 1", or one number if the two are equal.
func Reduced(total, residue *big.Int) string {
	if total.Cmp(residue) == 0 {
		return residue.String()
	}
	return signed(total) + "≡" + residue.String()
}

// Expr writes typed text as it was read.
func Expr(e *notation.Expr) string {
	arg := func(i int) string {
		if e.Bracketed(i) {
			return "(" + Expr(e.Args[i]) + ")"
		}
		return Expr(e.Args[i])
	}
	switch e.Op {
	case notation.Literal:
		return e.Value.String()
	case notation.Unknown:
		return e.Name
	case notation.Tetra:
		return arg(0) + "↑↑" + arg(1)
	case notation.Rem:
		return arg(0) + `\text{ mod }` + arg(1)
	case notation.Mul:
		if last := e.Args[1]; e.Args[0].Op == notation.Literal && (last.Op == notation.Unknown || last.Op == notation.Pow && last.Args[0].Op == notation.Unknown) {
			return arg(0) + arg(1)
		}
		return arg(0) + "·" + arg(1)
	case notation.Neg:
		return "−" + arg(0)
	case notation.Factorial:
		return arg(0) + "!"
	case notation.Primorial:
		return arg(0) + "#"
	case notation.Pow:
		return "{" + arg(0) + "}^{" + Expr(e.Args[1]) + "}"
	default:
		return arg(0) + map[notation.Op]string{notation.Add: "+", notation.Sub: "−", notation.Div: "/"}[e.Op] + arg(1)
	}
}
