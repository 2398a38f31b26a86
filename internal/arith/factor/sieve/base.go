package sieve

import (
	"math/big"
	"sync"
)

// prime is an odd prime below 2^16. That bound lets a root fit in 16 bits, and
// costs little up to MaxBits.
type prime struct {
	modulus
	log int
}

var oddPrimes = sync.OnceValue(func() (primes []prime) {
	crossed := make([]bool, 1<<16)
	for p := 3; p < len(crossed); p += 2 {
		if crossed[p] {
			continue
		}
		primes = append(primes, prime{newModulus(uint32(p)), log2(uint64(p))})
		for multiple := 3 * p; multiple < len(crossed); multiple += 2 * p {
			crossed[multiple] = true
		}
	}
	return primes
})

// base is the factor base: the first odd primes modulo which k n is a square.
// No other odd prime of their size divides any u² − k n.
type base struct {
	kn     *big.Int
	primes []prime
	sqrts  []uint32 // of k n; 0 for a prime of k
}

// newBase returns a base of at most size primes; or a divisor of n, if it meets
// one; or neither, if afford stops it.
func newBase(n *big.Int, k, size int, afford Afford) (*base, *big.Int) {
	b := &base{
		kn:     new(big.Int).Mul(n, big.NewInt(int64(k))),
		primes: make([]prime, 0, size),
		sqrts:  make([]uint32, 0, size),
	}
	for _, prime := range oddPrimes() {
		if len(b.primes) == size {
			break
		}
		if !afford(basePrimeWork) {
			return nil, nil
		}
		residue := prime.residue(n)
		if residue == 0 {
			return nil, big.NewInt(int64(prime.p))
		}
		if root, ok := prime.sqrt(prime.mul(uint32(k), residue)); ok {
			b.primes, b.sqrts = append(b.primes, prime), append(b.sqrts, root)
		}
	}
	return b, nil
}
