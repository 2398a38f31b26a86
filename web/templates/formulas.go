package templates

import (
	"fmt"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/report/working"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The functions here write parts of formulas, in the notation of package mathml.

// groupFormula names a unit group by its invariant factors.
func groupFormula(modulus arith.Factorization) string {
	var terms []string
	for _, n := range modulus.InvariantFactors() {
		terms = append(terms, "C_{"+n.String()+"}")
	}
	if terms == nil {
		return "C_1"
	}
	return working.Series(terms, "×")
}

// readingFormula writes what typed text was taken to say.
func readingFormula(q notation.Query) string {
	m := working.Expr(q.Modulus.Expr)
	if q.Base != nil {
		return working.Expr(q.Base.Expr) + "≡" + arith.Mod(q.Base.Value, q.Modulus.Value).String() + `\pmod{` + m + `}`
	}
	return "m=" + m
}

// idempotentLinks lists idempotents for a sentence, each linking to its selection.
func idempotentLinks(v view.View, sets ...lattice.Set) string {
	const most = 12
	var links []string
	for _, set := range sets[:min(len(sets), most)] {
		links = append(links, "$"+working.Link(v.Selecting(set), v.Ring.D(set))+"$")
	}
	if len(sets) > most {
		links = append(links, fmt.Sprintf("%d more", len(sets)-most))
	}
	if links == nil {
		return "none"
	}
	return words.List(links)
}
