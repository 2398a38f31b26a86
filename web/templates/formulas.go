package templates

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The functions here write parts of formulas, in the notation of package mathml.

// series joins terms, with the middle of a long series left out.
func series(terms []string, operator string) string {
	if len(terms) > 16 {
		terms = slices.Concat(terms[:8], []string{"⋯"}, terms[len(terms)-2:])
	}
	return strings.Join(terms, operator)
}

func setFormula(set lattice.Set) string {
	if set.Len() == 0 {
		return "∅"
	}
	return `\{` + series(strings.Split(set.Join(","), ","), ",") + `\}`
}

func powerFormula(q arith.PrimePower) string {
	if q.E == 1 {
		return q.P.String()
	}
	return q.P.String() + "^" + strconv.Itoa(q.E)
}

// factored writes 360 = 2³ · 3² · 5, or the number alone if that says it all.
func factored(ring *lattice.Ring) string {
	var terms []string
	for _, q := range ring.Factors {
		terms = append(terms, powerFormula(q))
	}
	if product := series(terms, "·"); product != "" && product != ring.M.String() {
		return ring.M.String() + "=" + product
	}
	return ring.M.String()
}

func signed(n *big.Int) string { return strings.Replace(n.String(), "-", "−", 1) }

// reduced writes "31 ≡ 1", or one number if the two are equal.
func reduced(total, residue *big.Int) string {
	if total.Cmp(residue) == 0 {
		return residue.String()
	}
	return signed(total) + "≡" + residue.String()
}

// groupFormula names a unit group by its invariant factors.
func groupFormula(modulus arith.Factorization) string {
	var terms []string
	for _, n := range modulus.InvariantFactors() {
		terms = append(terms, "C_{"+n.String()+"}")
	}
	if terms == nil {
		return "C_1"
	}
	return series(terms, "×")
}

// exprFormula writes typed text as it was read.
func exprFormula(e *notation.Expr) string {
	arg := func(i int) string {
		if e.Bracketed(i) {
			return "(" + exprFormula(e.Args[i]) + ")"
		}
		return exprFormula(e.Args[i])
	}
	switch e.Op {
	case notation.Literal:
		return e.Value.String()
	case notation.Neg:
		return "−" + arg(0)
	case notation.Factorial:
		return arg(0) + "!"
	case notation.Primorial:
		return arg(0) + "#"
	case notation.Pow:
		return "{" + arg(0) + "}^{" + exprFormula(e.Args[1]) + "}"
	default:
		return arg(0) + map[notation.Op]string{notation.Add: "+", notation.Sub: "−", notation.Mul: "·", notation.Div: "/"}[e.Op] + arg(1)
	}
}

// readingFormula writes what typed text was taken to say.
func readingFormula(q notation.Query) string {
	m := exprFormula(q.Modulus.Expr)
	if q.Base != nil {
		return exprFormula(q.Base.Expr) + "≡" + arith.Mod(q.Base.Value, q.Modulus.Value).String() + `\pmod{` + m + `}`
	}
	return "m=" + m
}

// idempotentLinks lists idempotents for a sentence, each linking to its selection.
func idempotentLinks(ctx context.Context, v view.View, sets ...lattice.Set) string {
	const most = 12
	var links []string
	for _, set := range sets[:min(len(sets), most)] {
		links = append(links, "$"+linked(ctx, v.Selecting(set), v.Ring.D(set))+"$")
	}
	if len(sets) > most {
		links = append(links, fmt.Sprintf("%d more", len(sets)-most))
	}
	if links == nil {
		return "none"
	}
	return words.List(links)
}

// sideFormula writes a side of an identity, with each idempotent linking to its selection.
func sideFormula(ctx context.Context, v view.View, s *lattice.Side) string {
	return s.Write((*big.Int).String, func(t lattice.Term) string { return linked(ctx, v.Selecting(t.Set), t.D) })
}

// workedSide writes 6 + 10 + 15 = 31 ≡ 1, without steps that change nothing.
func workedSide(ctx context.Context, v view.View, s *lattice.Side, modulus *big.Int) string {
	formula := sideFormula(ctx, v, s)
	switch {
	case s.Total == nil:
		return formula
	case len(s.Terms) == 0:
		formula += `\text{, the empty sum}`
	case len(s.Terms) != 1 || !arith.IsOne(s.Terms[0].Coefficient):
		formula += "=" + reduced(s.Total, s.Residue)
	case s.Total.Cmp(s.Residue) != 0:
		formula += "≡" + s.Residue.String()
	}
	return formula + `\pmod{` + modulus.String() + `}`
}
