package working

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/view"
)

// The functions here write parts of formulas.

// Link returns a number that links to a view.
func Link(v view.View, n *big.Int) string {
	return `\href{` + strings.ReplaceAll(v.Link(), "$", "%24") + `}{` + n.String() + `}`
}

// Series joins terms, with the middle of a long series left out.
func Series(terms []string, operator string) string {
	if len(terms) > 16 {
		terms = slices.Concat(terms[:8], []string{"⋯"}, terms[len(terms)-2:])
	}
	return strings.Join(terms, operator)
}

// Set writes an index set.
func Set(set lattice.Set) string {
	if set.Len() == 0 {
		return "∅"
	}
	return `\{` + Series(strings.Split(set.Join(","), ","), ",") + `\}`
}

// PrimePower writes p^e.
func PrimePower(q arith.PrimePower) string {
	if q.E == 1 {
		return q.P.String()
	}
	return q.P.String() + "^" + strconv.Itoa(q.E)
}

// Factored writes 360 = 2³ · 3² · 5, or the number alone if that says it all.
func Factored(ring *lattice.Ring) string {
	var terms []string
	for _, q := range ring.Factors {
		terms = append(terms, PrimePower(q))
	}
	if product := Series(terms, "·"); product != "" && product != ring.M.String() {
		return ring.M.String() + "=" + product
	}
	return ring.M.String()
}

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
