// Package solve answers questions by the method of Isham and Monroe's paper:
// answer modulo each prime power q_i, and glue with Σ d_{R∖{i}} x_i.
package solve

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Answer is the answer to a question, and how it came about. It is plain data.
type Answer struct {
	// Values are the answers. A stated congruence has its left side.
	Values Set
	// Holds is the answer to a question of yes or no, and otherwise nil.
	Holds *bool
	// Sides are the residues that Holds compares, if it does.
	Sides []*big.Int

	// Residues are those of the question's operands, where its kind has a use for them.
	Residues []*big.Int
	// Polys has, for each congruence, its left side less its right.
	Polys []Poly
	// Locals has one entry for each prime power of a system's modulus.
	Locals []Local
	// Logarithm is set for an unknown in an exponent, and Cyclic for a question on primitive roots that exist.
	Logarithm *Logarithm
	Cyclic    *Cyclic
	// Binomial is how the roots of a number were found.
	Binomial *Binomial
}

// Local is what a system says at one prime.
type Local struct {
	// Liftings has one for each congruence. It is nil where the prime does not divide that one's modulus.
	Liftings []*Lifting
	Classes  []Class // that satisfy them all
	// Count is how many residues do. If it is set, Classes may have only some of them.
	Count *big.Int
}

// CheckDegrees refuses, before any work, a system that is out of reach in its ring.
func CheckDegrees(system []notation.Congruence, ring *lattice.Ring) error {
	for _, c := range system {
		for _, f := range ring.Factors {
			if c.Degree > 2 && !arith.AtMost(f.P, limits.RootPrime) && arith.Divides(f.P, c.Modulus.Value) {
				return problem.Limit("This congruence has degree %d, and its modulus has the prime %s. Past degree 2, the limit for a prime is %s. "+
					"Linear and quadratic congruences are solved for any primes.", c.Degree, words.Number(f.P), words.Limit(limits.RootPrime))
			}
		}
	}
	return nil
}

// Residues returns expressions with no unknown modulo m.
func (c *Calculator) Residues(all []*notation.Expr, m *big.Int) (residues []*big.Int, err error) {
	for _, e := range all {
		r, err := c.Residue(e, m)
		if err != nil {
			return nil, err
		}
		residues = append(residues, r)
	}
	return residues, nil
}

// Polynomial multiplies out an expression whose degree the reader has checked.
func (c *Calculator) Polynomial(e *notation.Expr, m *big.Int) (Poly, error) {
	varies := map[*notation.Expr]bool{}
	varying(e, varies)
	return c.polynomial(e, m, varies)
}

// SolveSystem sets the Values, Polys and Locals of a system that has passed CheckDegrees.
func (a *Answer) SolveSystem(c *Calculator, system []notation.Congruence, ring *lattice.Ring) error {
	for _, congruence := range system {
		difference := &notation.Expr{Op: notation.Sub, Args: []*notation.Expr{congruence.Left, congruence.Right}}
		f, err := c.Polynomial(difference, congruence.Modulus.Value)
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
