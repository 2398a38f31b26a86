package solve

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
)

// Coset returns the residues modulo m that are congruent to a modulo g, a divisor of m.
func Coset(a, g, m *big.Int) Set {
	least := arith.Mod(a, g)
	return Set{Count: arith.Div(m, g), Ascending: true, at: func(i *big.Int) *big.Int { return arith.Add(least, arith.Mul(i, g)) }}
}

// Multiples returns those of g, a divisor of m, modulo m.
func Multiples(g, m *big.Int) Set { return Coset(g, g, m) }

// OfAdditiveOrder returns the residues of an order, which is positive.
func OfAdditiveOrder(order *big.Int, ring *lattice.Ring) Set {
	if !arith.Divides(order, ring.M) {
		return Listed()
	}
	units, g := Units(lattice.NewRing(ring.Ideal(order).Factors)), arith.Div(ring.M, order)
	return Set{Count: units.Count, Ascending: units.Ascending, at: func(i *big.Int) *big.Int { return arith.Mul(g, units.at(i)) }}
}

// Ideals returns the divisors of m. Where they are too many to sort, their exponents count up, the least prime's fastest.
func Ideals(ring *lattice.Ring) Set {
	count := ring.Factors.DivisorCount()
	if arith.AtMost(count, limits.SortedAnswers) {
		var all []*big.Int
		for _, d := range ring.Factors.Divisors(limits.SortedAnswers) {
			all = append(all, d.Value)
		}
		return Listed(all...)
	}
	return Set{Count: count, at: func(i *big.Int) *big.Int {
		g, rest, exponent := arith.Int(1), new(big.Int).Set(i), new(big.Int)
		for _, q := range ring.Factors {
			rest.QuoRem(rest, arith.Int(q.E+1), exponent)
			g.Mul(g, arith.Pow(q.P, int(exponent.Int64())))
		}
		return g
	}}
}

// RingHomomorphisms returns the images of 1 under those from Z/nZ: the idempotents d with nd ≡ 0.
func RingHomomorphisms(n *big.Int, ring *lattice.Ring) Set {
	var b box
	for _, q := range ring.Factors {
		choices := 1
		if arith.Divides(q.Value(), n) {
			choices = 2
		}
		b = append(b, []run{{new(big.Int), arith.Int(1), arith.Int(choices)}})
	}
	return glued(ring.M, ring, b)
}
