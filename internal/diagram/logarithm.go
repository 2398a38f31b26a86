package diagram

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/report"
	"idemlab/internal/solve"
)

// Logarithm draws the orbit of a base, and marks the power that solves a congruence.
func Logarithm(base *report.Element, l *solve.Logarithm) figure.Sketch {
	exponent := l.Least
	if exponent != nil && exponent.Sign() == 0 { // an orbit begins at the first power
		if exponent = nil; l.Repeats() {
			exponent = l.Period
		}
	}
	if exponent == nil {
		s, note := orbitOf(base), "No power solves the congruence."
		if l.Least != nil {
			note = "The exponent 0 solves the congruence, and comes before the orbit."
		}
		s.Notes, s.Description = append(s.Notes, note), s.Description+" "+note
		return s
	}
	s, power := orbitOf(base, exponent), arith.PowMod(l.A, exponent, l.M)
	meaning := fmt.Sprintf("*a*^{%s} ≡ %s", label(exponent), label(l.B))
	if !arith.IsOne(l.C) && !arith.IsOne(l.M) {
		meaning = label(l.C) + " · " + meaning
	}
	if !markValue(&s, power, disc(meaning, figure.Current)) {
		s.Notes = append(s.Notes, meaning+".")
	}
	return s
}

// Generators draws the units, and marks the boxes of their greatest period. There is one, of the primitive roots, if they are cyclic.
func Generators(units *report.Component) figure.Sketch {
	factors := units.Ring.Factors
	if solve.IsCyclic(factors) {
		return withPeriod(units, factors.Lambda(), "primitive roots")
	}
	return withPeriod(units, factors.Lambda(), "greatest period, short of "+label(factors.Phi()))
}

// OfOrder draws the units, and marks the boxes of those of one order.
func OfOrder(units *report.Component, order *big.Int) figure.Sketch {
	return withPeriod(units, order, "order "+label(order))
}

func withPeriod(units *report.Component, period *big.Int, meaning string) figure.Sketch {
	s, wanted := componentOf(units), figure.Attr{Name: "period", Value: period.String()}
	found := false
	for _, p := range s.Panels {
		for i, n := range p.Nodes {
			if slices.Contains(n.Data, wanted) {
				undimmed := slices.DeleteFunc(slices.Clone(n.Styles), func(style figure.Style) bool { return style == figure.Dim })
				p.Nodes[i].Styles, found = append(undimmed, figure.Term), true
			}
		}
	}
	if found {
		s.Legend = append(s.Legend, box(meaning, figure.Term))
		s.Description += " What has the period " + label(period) + " is marked."
	}
	return s
}
