// Package solve answers questions by the method of Isham and Monroe's paper:
// answer modulo each prime power q_i, and glue with Σ d_{R∖{i}} x_i.
package solve

import (
	"context"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Answer is the answer to a question, and how it came about.
type Answer struct {
	// Values are the answers. A stated congruence has its left side.
	Values Set
	// Residues are those of the question's Sides.
	Residues []*big.Int
	Steps    []Step

	// Polys has, for each congruence, its left side less its right.
	Polys []Poly
	// Locals has one entry for each prime power of a system's modulus.
	Locals []Local

	// Written gives the value of a part of the question, if it was small enough to be written out.
	Written func(*notation.Expr) *big.Int
}

// Local is what a system says at one prime.
type Local struct {
	// Liftings has one for each congruence. It is nil where the prime does not divide that one's modulus.
	Liftings []*Lifting
	Classes  []Class // that satisfy them all
}

// Holds reports whether all the sides are congruent.
func (a *Answer) Holds() bool {
	return !slices.ContainsFunc(a.Residues, func(r *big.Int) bool { return r.Cmp(a.Residues[0]) != 0 })
}

// NeedsFactors reports whether a question can be answered only with the factors of its modulus.
func NeedsFactors(q notation.Question) bool {
	return q.Ask != notation.Value && q.Ask != notation.Truth && q.Ask != notation.Inverse
}

// Check refuses, before any work, a question that is out of reach in its ring.
func Check(q notation.Question, ring *lattice.Ring) error {
	for _, c := range q.Congruences {
		for _, f := range ring.Factors {
			if c.Degree > 2 && !arith.AtMost(f.P, limits.RootPrime) && arith.Divides(f.P, c.Modulus.Value) {
				return problem.Limit("This congruence has degree %d, and its modulus has the prime %s. Past degree 2, the limit for a prime is %s. "+
					"Linear and quadratic congruences are solved for any primes.", c.Degree, words.Number(f.P), words.Limit(limits.RootPrime))
			}
		}
	}
	return nil
}

// Of answers a question that has passed Check. The ring may be nil unless it NeedsFactors.
func Of(ctx context.Context, q notation.Question, ring *lattice.Ring, factor arith.FactorFunc) (a *Answer, err error) {
	m, hints := q.Modulus.Value, q.Modulus.Hints
	if ring != nil {
		hints = nil
		for _, f := range ring.Factors {
			hints = append(hints, f.P)
		}
	}
	c := NewCalculator(ctx, q, factor, hints)
	a = &Answer{Written: c.Written, Values: listed()}
	for _, side := range q.Sides {
		r, err := c.Residue(side, m)
		if err != nil {
			return nil, err
		}
		a.Residues = append(a.Residues, r)
	}
	switch q.Ask {
	case notation.Idempotents:
		a.Values = idempotents(ring)
	case notation.Units:
		a.Values = units(ring)
	case notation.Nilpotents:
		a.Values = nilpotents(ring)
	case notation.ZeroDivisors:
		a.Values = zeroDivisors(ring)
	case notation.Value, notation.Truth:
		if a.Values = listed(a.Residues[0]); ring != nil {
			a.Steps = c.steps(q.Sides, ring.Factors)
		}
	case notation.Inverse:
		if x, err := inverse(q.Sides[0], a.Residues[0], m); err == nil {
			a.Values = listed(x)
		}
	case notation.Order:
		err = a.findOrder(ctx, ring, factor)
	case notation.Solutions:
		err = a.solve(c, q.Congruences, ring)
	}
	if err != nil {
		return nil, err
	}
	return a, ctx.Err()
}

func (a *Answer) findOrder(ctx context.Context, ring *lattice.Ring, factor arith.FactorFunc) error {
	if ring.Support(a.Residues[0]).Len() > 0 {
		return nil
	}
	order, err := ring.Factors.Order(ctx, a.Residues[0], factor)
	if err == nil && order == nil {
		return problem.New(problem.PastLimit, "factoring_budget", "The order needs the factors of p − 1 for each prime p of the modulus, and the factoring budget ran out before they were found.")
	}
	a.Values = listed(order)
	return err
}

func (a *Answer) solve(c *Calculator, system []notation.Congruence, ring *lattice.Ring) error {
	for _, congruence := range system {
		difference, varies := &notation.Expr{Op: notation.Sub, Args: []*notation.Expr{congruence.Left, congruence.Right}}, map[*notation.Expr]bool{}
		varying(difference, varies)
		f, err := c.polynomial(difference, congruence.Modulus.Value, varies)
		if err != nil {
			return err
		}
		a.Polys = append(a.Polys, f)
	}
	var classes [][]Class
	for _, q := range ring.Factors {
		local := Local{Liftings: make([]*Lifting, len(system)), Classes: []Class{{new(big.Int), arith.Int(1)}}}
		for j, f := range a.Polys {
			if e := arith.Valuation(system[j].Modulus.Value, q.P, q.E); e > 0 {
				l, err := lift(c.ctx, f, arith.PrimePower{P: q.P, E: e})
				if err != nil {
					return err
				}
				local.Liftings[j], local.Classes = &l, meet(local.Classes, l.Classes)
			}
		}
		slices.SortFunc(local.Classes, func(x, y Class) int { return x.R.Cmp(y.R) })
		a.Locals, classes = append(a.Locals, local), append(classes, local.Classes)
	}
	a.Values = unionOfClasses(ring, classes)
	return nil
}

// Conflict returns the fewest congruences, up to two, that leave no solution at this prime. It is nil if it takes more.
func (l Local) Conflict() []int {
	if j := slices.IndexFunc(l.Liftings, func(one *Lifting) bool { return one != nil && one.Classes == nil }); j >= 0 {
		return []int{j}
	}
	for k, second := range l.Liftings {
		for j, first := range l.Liftings[:k] {
			if first != nil && second != nil && meet(first.Classes, second.Classes) == nil {
				return []int{j, k}
			}
		}
	}
	return nil
}

// Count returns how many residues modulo q, a power of their prime, lie in some classes.
func Count(classes []Class, q *big.Int) *big.Int {
	n := new(big.Int)
	for _, c := range classes {
		n.Add(n, arith.Div(q, c.Modulus))
	}
	return n
}

// ListIfFew lists the residues modulo q in some classes, ascending, or returns nil if they are more than a line holds.
func ListIfFew(classes []Class, q *big.Int) (all []*big.Int) {
	if !arith.AtMost(Count(classes, q), 8) {
		return nil
	}
	for _, c := range classes {
		for x := c.R; x.Cmp(q) < 0; x = arith.Add(x, c.Modulus) {
			all = append(all, x)
		}
	}
	slices.SortFunc(all, (*big.Int).Cmp)
	return all
}
