package factor

import (
	"math"
	"math/big"
	"math/bits"
	"sync"

	"idemlab/internal/arith"
)

// Trial division removes the primes below 2^trialBits. They are enough for
// every factorial and primorial within limits.ModulusBits.
const trialBits = 12

var trialPrimes = sync.OnceValue(func() []int { return primesUpTo(1 << trialBits) })

// primeGroup is a run of primes whose product fits in a word, so that one long
// division serves them all.
type primeGroup struct {
	primes  []int
	product uint64
}

var trialGroups = sync.OnceValue(func() []primeGroup {
	groups := []primeGroup{{product: 1}}
	for _, p := range trialPrimes() {
		if groups[len(groups)-1].product > math.MaxUint64/uint64(p) {
			groups = append(groups, primeGroup{product: 1})
		}
		g := &groups[len(groups)-1]
		g.primes = append(g.primes, p)
		g.product *= uint64(p)
	}
	return groups
})

// trialDivide returns n = small · rough, where small has the primes below
// 2^trialBits and rough has the others.
func trialDivide(n *big.Int) (small arith.Factorization, rough *big.Int) {
	rough = new(big.Int).Set(n)
	words := toWords(n, wordCount(n))
	for _, g := range trialGroups() {
		var r uint64
		for i := len(words) - 1; i >= 0; i-- {
			_, r = bits.Div64(r, words[i], g.product)
		}
		for _, p := range g.primes {
			if r%uint64(p) != 0 {
				continue
			}
			q := arith.PrimePower{P: arith.Int(p)}
			q.E = arith.Valuation(rough, q.P, rough.BitLen())
			small = append(small, q)
			if arith.IsOne(rough.Quo(rough, q.Value())) {
				return small, rough
			}
		}
	}
	return small, rough
}

// primesUpTo returns the primes ≤ bound, by the sieve of Eratosthenes.
func primesUpTo(bound int) []int {
	var primes []int
	crossed := make([]bool, bound+1)
	for p := 2; p <= bound; p++ {
		if crossed[p] {
			continue
		}
		primes = append(primes, p)
		for multiple := 2 * p; multiple <= bound; multiple += p {
			crossed[multiple] = true
		}
	}
	return primes
}
