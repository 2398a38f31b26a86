package explain

import (
	"math/big"
	"strings"

	"idemlab/internal/lattice"
	"idemlab/internal/method"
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
func Expr(e *notation.Expr) string { return method.Typed(e).String() }
