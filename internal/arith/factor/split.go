package factor

import (
	"math/big"
	"math/rand/v2"

	"idemlab/internal/arith"
)

// splitter looks for a divisor of one odd composite that is no perfect power,
// in attempts of growing strength: first rho, then one elliptic curve each.
type splitter interface {
	// attempt returns a proper divisor, or nil.
	attempt() *big.Int
	// failures returns how far the strength has grown.
	failures() int
}

// newSplitter returns a splitter for n that skips the given number of attempts,
// which have failed on a multiple of n.
func newSplitter(m *meter, n *big.Int, failures int) splitter {
	switch {
	case n.BitLen() <= 64:
		return newAttempts(m, newRing64(n), failures)
	case n.BitLen() <= 128:
		return newAttempts(m, newRing128(n), failures)
	default:
		return newAttempts(m, newRingWide(n), failures)
	}
}

// splitWord returns a proper divisor of a composite below 2^64. It needs no
// budget: the hardest take a fraction of a millisecond.
func splitWord(n *big.Int) *big.Int {
	s := newSplitter(unmetered(), n, 0)
	for {
		if d := s.attempt(); d != nil {
			return d
		}
	}
}

// attempts is the splitter for one width of residue.
type attempts[E comparable] struct {
	meter  *meter
	ring   ring[E]
	random *rand.PCG // seeded from the modulus
	failed int
}

func newAttempts[E comparable](m *meter, r ring[E], failures int) *attempts[E] {
	n := r.modulus()
	words := toWords(n, wordCount(n))
	return &attempts[E]{m, r, rand.NewPCG(words[0], words[len(words)-1]), failures}
}

func (a *attempts[E]) failures() int { return a.failed }

func (a *attempts[E]) attempt() *big.Int {
	// Below 6 lie the degenerate parameters of both methods.
	parameter := big.NewInt(6 + int64(a.random.Uint64()>>34))
	var d *big.Int
	if a.failed == 0 {
		d = rho(a.meter, a.ring, parameter)
	} else {
		d = ecm(a.meter, a.ring, parameter, planFor(a.failed-1))
	}
	switch {
	case arith.IsOne(d):
		a.failed++
	case d.Cmp(a.ring.modulus()) == 0:
		a.failed = 0 // every prime at once: weaker attempts can tell them apart
	default:
		return d
	}
	return nil
}
