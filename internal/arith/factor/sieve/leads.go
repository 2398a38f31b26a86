package sieve

import (
	"math/rand/v2"
	"slices"
	"sort"
)

const (
	// leadReach is how many primes to each side of the ideal one are drawn from
	// at first. Two a that share most of their primes repeat relations.
	leadReach = 16
	// leadDraws is how many draws may fail in a row.
	leadDraws = 1_000
)

// leads chooses the leading coefficients a: products of primes of the base near
// √(k n / 2) / radius, which makes the largest value in a block least.
type leads struct {
	base   *base
	target int // the logarithm of the ideal a
	count  int // of the primes in each
	random *rand.PCG
	used   map[int128]bool
}

func newLeads(b *base, t tuning) *leads {
	target := (bigLog2(b.kn)-oneBit)/2 - log2(radius)
	count := wholeBits(10 * target / t.leadBits)
	seed := fromBig(b.kn)
	return &leads{b, target, count, rand.NewPCG(seed.lo, seed.hi), map[int128]bool{}}
}

// next returns the indices in the base of the primes of a new a, or nil if it
// finds none.
func (l *leads) next() []int {
	middle := l.nearest(l.target / l.count)
	for draw := range leadDraws {
		reach := leadReach + draw/4
		factors, a := l.draw(max(0, middle-reach), min(len(l.base.primes), middle+reach))
		if factors != nil && !l.used[a] {
			l.used[a] = true
			return factors
		}
	}
	return nil
}

// draw takes all primes but one at random from the indices [from, to), and the
// last to bring a to its target. It returns nil if they make no good a.
func (l *leads) draw(from, to int) (factors []int, a int128) {
	a = fromInt(1)
	missing := l.target
	for len(factors) < l.count {
		i := from + int(l.random.Uint64()%uint64(to-from))
		if len(factors) == l.count-1 {
			i = l.nearest(missing)
		}
		if l.base.sqrts[i] == 0 || slices.Contains(factors, i) {
			return nil, a
		}
		prime := l.base.primes[i]
		factors, a, missing = append(factors, i), a.mul(fromInt(int(prime.p))), missing-prime.log
	}
	if max(missing, -missing) > oneBit/2 {
		return nil, a
	}
	return factors, a
}

// nearest returns the index of the first prime with at least the given
// logarithm, or of the last prime.
func (l *leads) nearest(log int) int {
	primes := l.base.primes
	return sort.Search(len(primes)-1, func(i int) bool { return primes[i].log >= log })
}
