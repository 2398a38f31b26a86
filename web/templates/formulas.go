package templates

import (
	"idemlab/internal/arith"
	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/text/steps"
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
	return steps.Series(terms, "×")
}

// idempotentLinks lists idempotents for a sentence, each linking to its selection. Many are only counted.
func idempotentLinks(v view.View, sets ...lattice.Set) string {
	const most = 12
	if len(sets) > most {
		return words.Counted(len(sets), "idempotent")
	}
	var links []string
	for _, set := range sets {
		links = append(links, "$"+explain.Link(v.Selecting(set), v.Ring.D(set))+"$")
	}
	if links == nil {
		return "none"
	}
	return words.List(links)
}
