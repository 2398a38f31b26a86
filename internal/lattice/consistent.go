package lattice

import (
	"math/big"

	"idemlab/internal/arith"
)

// Consistent is a finite consistent lattice (4.2): the g_K for T ⊆ K ⊆ S, inside
// the natural numbers under divisibility. It is isomorphic to its Interval,
// whose ring has m = g_S.
type Consistent struct{ Interval }

// Consistent returns the lattice from least up to m. It reports false unless
// least is some g_T: a divisor of m that is coprime to m/least.
func (r *Ring) Consistent(least *big.Int) (Consistent, bool) {
	bottom := r.Support(least)
	return Consistent{r.Interval(bottom, r.all)}, r.G(bottom).Cmp(least) == 0
}

// Window returns 2^e_1 · 3^e_2 · 5^e_3 ⋯, whose lattice is the part of a
// maximally consistent one (4.4) on its first primes.
func Window(exponents []int) arith.Factorization {
	f := make(arith.Factorization, len(exponents))
	for i, p := range arith.FirstPrimes(len(exponents)) {
		f[i] = arith.PrimePower{P: p, E: exponents[i]}
	}
	return f
}

// Least returns g_T.
func (c Consistent) Least() *big.Int { return c.Ring.G(c.Bottom) }

// Contains reports whether n is one of the g_K.
func (c Consistent) Contains(n *big.Int) bool {
	set := c.Ring.Support(n)
	return c.Has(set) && c.Ring.G(set).Cmp(n) == 0
}

// Shared returns the intersection of lattices that have one least element:
// the lattice on the prime powers on which they all agree exactly.
func Shared(lattices []Consistent) Consistent {
	first := lattices[0]
	var common arith.Factorization
	for _, f := range first.Ring.Factors {
		agreed := true
		for _, other := range lattices[1:] {
			agreed = agreed && arith.Valuation(other.Ring.M, f.P, f.E+1) == f.E
		}
		if agreed {
			common = append(common, f)
		}
	}
	shared, _ := NewRing(common).Consistent(first.Least())
	return shared
}

// Ambient returns the least common multiple of the lattices' greatest
// elements. Its divisors are the part of the divisibility lattice that they span.
func Ambient(lattices []Consistent) arith.Factorization {
	var powers []arith.PrimePower
	for _, c := range lattices {
		powers = append(powers, c.Ring.Factors...)
	}
	lcm := arith.Collect(powers)
	for i, f := range lcm {
		lcm[i].E = 0
		for _, c := range lattices {
			lcm[i].E = max(lcm[i].E, arith.Valuation(c.Ring.M, f.P, f.E))
		}
	}
	return lcm
}
