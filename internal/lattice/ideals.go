package lattice

import (
	"math/big"

	"idemlab/internal/arith"
)

// Ideal is the multiples of a divisor of m. The ideals are also the subgroups under addition.
type Ideal struct {
	arith.Divisor
	Size       *big.Int
	Idempotent *big.Int // the one that generates it, or nil
	Maximal    bool
	Nilradical bool
}

// Ideal returns the one that a number generates.
func (r *Ring) Ideal(a *big.Int) Ideal {
	ideal := Ideal{Divisor: arith.Divisor{Value: arith.GCD(a, r.M)}}
	ideal.Size = arith.Div(r.M, ideal.Value)
	var set Set
	for i, q := range r.Factors {
		if q.E = arith.Valuation(ideal.Value, q.P, q.E); q.E > 0 {
			ideal.Factors, set = append(ideal.Factors, q), set.With(i+1)
		}
	}
	if arith.IsOne(arith.GCD(ideal.Value, ideal.Size)) {
		ideal.Idempotent = r.D(set)
	}
	ideal.Maximal = ideal.Level() == 1
	ideal.Nilradical = ideal.Level() == r.Rank() && set.Len() == r.Rank()
	return ideal
}

// Level is how many covers lie between the ideal and the whole ring.
func (i Ideal) Level() int { return i.Factors.PrimeCount() }

// Radical returns the product of the primes of m, which generates the nilradical.
func (r *Ring) Radical() *big.Int {
	product := arith.Int(1)
	for _, q := range r.Factors {
		product.Mul(product, q.P)
	}
	return product
}

// IdealsByLevel counts the ideals of each level: the coefficients of ∏ (1 + x + … + x^e).
func (r *Ring) IdealsByLevel() []*big.Int {
	counts := []*big.Int{arith.Int(1)}
	for _, q := range r.Factors {
		next, window := make([]*big.Int, len(counts)+q.E), new(big.Int)
		for level := range next {
			if level < len(counts) {
				window.Add(window, counts[level])
			}
			if level > q.E {
				window.Sub(window, counts[level-q.E-1])
			}
			next[level] = new(big.Int).Set(window)
		}
		counts = next
	}
	return counts
}

// Remarks names what is special about the ideal.
func (i Ideal) Remarks() (remarks []string) {
	if i.Level() == 0 {
		remarks = append(remarks, "whole ring")
	}
	if arith.IsOne(i.Size) {
		remarks = append(remarks, "zero")
	}
	if i.Maximal {
		remarks = append(remarks, "maximal")
	}
	if i.Nilradical {
		remarks = append(remarks, "nilradical")
	}
	return remarks
}
