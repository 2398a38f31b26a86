// Package dynamics studies a polynomial map x ↦ f(x) on Z/mZ. The map acts on each
// prime power by itself, so its cycles are found there and then combined.
package dynamics

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

// Map is a polynomial on a ring, or a lone power of any size.
type Map struct {
	Ring *lattice.Ring
	// Coefficients run from the constant term up. They are ignored if there is an Exponent.
	Coefficients []*big.Int
	Exponent     *big.Int // the k ≥ 0 of x^k, or nil
}

// At returns f(x).
func (f Map) At(x *big.Int) *big.Int {
	if f.Exponent != nil {
		return arith.PowMod(x, f.Exponent, f.Ring.M)
	}
	sum := new(big.Int)
	for _, c := range slices.Backward(f.Coefficients) {
		sum = f.Ring.Reduce(arith.Add(arith.Mul(sum, x), c))
	}
	return sum
}

// Walk returns x, f(x), f(f(x)), … up to the first that repeats, or the first most of them.
func (f Map) Walk(x *big.Int, most int) (walk []*big.Int) {
	seen := map[string]bool{}
	for ; len(walk) < most && !seen[x.String()]; x = f.At(x) {
		seen[x.String()] = true
		walk = append(walk, x)
	}
	return walk
}

// Images returns f(x) for each residue x of a modulus that is small enough to list.
func (f Map) Images() []int32 {
	images := make([]int32, f.Ring.M.Int64())
	// Each prime power adds its part, so that a huge exponent is reduced only once for each.
	for i, q := range f.Ring.Factors {
		local, d := f.modulo(q), f.Ring.Primitive(i+1).Uint64()
		for x := range images {
			part := d * local.at(uint64(x)%local.q)
			images[x] = int32((uint64(images[x]) + part) % uint64(len(images)))
		}
	}
	return images
}

// localMap is a map modulo one prime power, in machine words.
type localMap struct {
	q            uint64
	coefficients []uint64
	exponent     uint64 // of a lone power
	isPower      bool
}

func (f Map) modulo(q arith.PrimePower) localMap {
	l := localMap{q: q.Value().Uint64(), isPower: f.Exponent != nil}
	if !l.isPower {
		for _, c := range f.Coefficients {
			l.coefficients = append(l.coefficients, arith.Mod(c, q.Value()).Uint64())
		}
		return l
	}
	// From the eth on, powers modulo p^e repeat with a period that divides λ.
	k, e := f.Exponent, arith.Int(q.E)
	if k.Cmp(e) > 0 {
		k = arith.Add(e, arith.Mod(arith.Sub(k, e), q.Lambda()))
	}
	l.exponent = k.Uint64()
	return l
}

func (l localMap) at(x uint64) (y uint64) {
	if !l.isPower {
		for i := len(l.coefficients) - 1; i >= 0; i-- {
			y = (y*x + l.coefficients[i]) % l.q
		}
		return y
	}
	y = 1 % l.q
	for k := l.exponent; k > 0; k >>= 1 {
		if k&1 == 1 {
			y = y * x % l.q
		}
		if k > 1 {
			x = x * x % l.q
		}
	}
	return y
}

// orbit returns the steps from x to its cycle, and then once round it.
func (l localMap) orbit(x uint64) (walk []uint64, tail int) {
	place := make([]int32, l.q) // counted from 1
	for ; place[x] == 0; x = l.at(x) {
		walk = append(walk, x)
		place[x] = int32(len(walk))
	}
	return walk, int(place[x]) - 1
}
