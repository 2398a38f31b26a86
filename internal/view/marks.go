package view

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/problem"
)

// The parameters that mark one residue of a figure.

var step = Parameter{
	Name: "step", Type: Decimal, Description: "Marks this power, from 1, of the element or of `orbit`. On a map, it marks this place on the orbit.",
	read: func(p *params, v *View) {
		if v.Step = p.natural("step", 1); v.Step != nil && v.Walker() == nil {
			p.fail(problem.BadParameter("step", "“step” counts the powers of an element, so it needs “orbit” to name one."))
		} else if v.Step != nil && v.Step.BitLen() > 64 {
			p.fail(problem.BadParameter("step", "“step” must be less than 2^64."))
		}
	},
	write: func(v View) []string { return unless(v.Step == nil, v.Step.String()) },
}

var find = Parameter{
	Name: "find", Description: "A residue to mark wherever it is drawn.",
	read: func(p *params, v *View) {
		if a := p.integer("find"); a != nil {
			v.Find, v.Step = v.Ring.Reduce(a.Value), nil
		}
	},
	write: func(v View) []string { return unless(v.Find == nil, v.Find.String()) },
}

// Walker returns the element whose powers the view follows, or nil.
func (v View) Walker() *big.Int {
	if v.Kind == Element {
		return v.Residue
	}
	return v.Orbit
}

// Stepping returns the view with a power of its Walker marked.
func (v View) Stepping(k *big.Int) View {
	v.Step, v.Find = k, nil
	return v
}

// Stepped returns the power that Step marks, or on a Map the residue.
func (v View) Stepped() *big.Int {
	if v.Kind == Map {
		return v.mapStepped()
	}
	return arith.PowMod(v.Walker(), v.Step, v.Ring.M)
}

// Finds reports whether the view's kind can mark a residue that is looked for.
func (v View) Finds() bool {
	return v.Blanks == nil && slices.ContainsFunc(v.Kind.declaration().Parameters, func(p Parameter) bool { return p.Name == find.Name })
}
