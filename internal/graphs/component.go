// Package graphs is the sequential power graph of Z/mZ (6.1 to 6.5 in the
// paper). Its vertices are the residues, with an edge c^i → c^(i+1) for every
// c and every i ≥ 1. It has one component C_I for each idempotent d_I: the
// residues divisible by exactly the primes p_i with i ∈ I.
//
// Sizes and classes come from closed forms, so they are known for every m.
// Only Enumerate visits vertices.
package graphs

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

// Component is C_I = {π_I x : gcd(x, m/g_I) = 1}.
type Component struct {
	Ring       *lattice.Ring
	Set        lattice.Set
	D          *big.Int
	Multiplier *big.Int // π_I
	Size       *big.Int // (g_I/π_I) φ(m/g_I)
	CycleSize  *big.Int // φ(m/g_I), the order of the group d_I U
}

// ComponentOf returns C_I.
func ComponentOf(ring *lattice.Ring, set lattice.Set) Component {
	c := Component{Ring: ring, Set: set, D: ring.D(set), Multiplier: big.NewInt(1), CycleSize: big.NewInt(1)}
	for i, f := range ring.Factors {
		if set.Has(i + 1) {
			c.Multiplier.Mul(c.Multiplier, f.P)
		} else {
			c.CycleSize.Mul(c.CycleSize, f.Phi())
		}
	}
	c.Size = arith.Mul(arith.Div(ring.G(set), c.Multiplier), c.CycleSize)
	return c
}

// TailSize returns the number of tail elements.
func (c Component) TailSize() *big.Int { return arith.Sub(c.Size, c.CycleSize) }

// GroupModulus returns m/g_I. The cycle elements are isomorphic to its units.
func (c Component) GroupModulus() arith.Factorization {
	return c.Ring.FactorsOf(c.Ring.All().Minus(c.Set))
}

// Map is multiplication by d_J, from the cycle group d_I U onto d_J U.
type Map struct {
	Set    lattice.Set // J
	D      *big.Int
	Kernel *big.Int // how many elements have each image
}

// MapsUp returns the maps to the components that cover C_I.
func (c Component) MapsUp() []Map {
	var maps []Map
	for _, j := range c.Ring.All().Minus(c.Set).Indices() {
		above := c.Set.With(j)
		maps = append(maps, Map{above, c.Ring.D(above), c.Ring.Factors[j-1].Phi()})
	}
	return maps
}

// CycleElements returns how many residues of the whole ring lie on cycles, ∏ (φ(q_i) + 1).
func CycleElements(ring *lattice.Ring) *big.Int {
	n := big.NewInt(1)
	for _, f := range ring.Factors {
		n.Mul(n, arith.Add(f.Phi(), arith.Int(1)))
	}
	return n
}

// LevelSizes returns, for each level from 0 to r, how many residues its
// components hold: the coefficients of ∏ (φ(q_i) + x q_i/p_i).
func LevelSizes(ring *lattice.Ring) []*big.Int {
	sizes := []*big.Int{big.NewInt(1)}
	for i, f := range ring.Factors {
		units, multiples := f.Phi(), arith.Div(ring.Q(i+1), f.P)
		sizes = append(sizes, new(big.Int))
		for level := len(sizes) - 1; level >= 0; level-- {
			sizes[level].Mul(sizes[level], units)
			if level > 0 {
				sizes[level].Add(sizes[level], arith.Mul(sizes[level-1], multiples))
			}
		}
	}
	return sizes
}
