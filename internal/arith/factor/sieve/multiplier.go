package sieve

import "math/big"

const (
	largestMultiplier = 255
	scoredPrimes      = 120
	typicalScore      = 10 * oneBit
)

// multiplier is a k for which k n ≡ 1 (mod 4), as the polynomials need.
type multiplier struct {
	k int
	// score is the logarithm of what the small primes take out of an average
	// value, less that of the √k by which values grow.
	score int
}

// chooseMultiplier returns the k with the best score, after Knuth and Schroeppel.
func chooseMultiplier(n *big.Int) multiplier {
	low := int(fromBig(n).lo % 8)
	var all []multiplier
	for k := low % 4; k <= largestMultiplier; k += 4 {
		if !squarefree(k) {
			continue
		}
		m := multiplier{k, -log2(uint64(k)) / 2}
		if k*low%8 == 1 {
			m.score += 2 * oneBit // every value is even; otherwise none is
		}
		all = append(all, m)
	}
	primes := oddPrimes()[:scoredPrimes]
	square := make([]bool, primes[len(primes)-1].p)
	for _, prime := range primes {
		clear(square)
		for x := range prime.p/2 + 1 {
			square[prime.mul(x, x)] = true
		}
		residue, p := prime.residue(n), int(prime.p)
		oneRoot, twoRoots := prime.log/p, 2*prime.log/(p-1)
		for i := range all {
			if kn := prime.mul(uint32(all[i].k), residue); kn == 0 {
				all[i].score += oneRoot
			} else if square[kn] {
				all[i].score += twoRoots
			}
		}
	}
	best := all[0]
	for _, m := range all {
		if m.score > best.score {
			best = m
		}
	}
	return best
}

func squarefree(k int) bool {
	for d := 2; d*d <= k; d++ {
		if k%(d*d) == 0 {
			return false
		}
	}
	return true
}
