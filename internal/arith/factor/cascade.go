package factor

import (
	"cmp"
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// search is a factorization under way. Its primes and composites are pairwise
// coprime, and their powers multiply to the number being factored.
type search struct {
	meter      *meter
	primes     []arith.PrimePower
	composites []*composite
}

// composite is a part that is no perfect power, and waits to be split.
type composite struct {
	part
	splitter splitter
	sieving  sieving
	spent    int64
}

// cascade factors an n ≥ 1 that trial division has left.
func cascade(m *meter, n *big.Int, hints []*big.Int) arith.Partial {
	s := search{meter: m}
	for _, p := range splitByHints(m, n, hints) {
		s.classify(p, 0)
	}
	for len(s.composites) > 0 && m.open() {
		// Composites share the budget evenly, so that a hard one does not hide
		// the easy factors of another.
		s.attack(slices.MinFunc(s.composites, func(a, b *composite) int { return cmp.Compare(a.spent, b.spent) }))
	}
	rest := arith.Int(1)
	for _, c := range s.composites {
		rest.Mul(rest, arith.Pow(c.base, c.exponent))
	}
	return arith.Partial{Known: arith.Collect(s.primes), Rest: rest, Work: m.spent}
}

// classify files p as a prime, or as a composite on which the given number of
// attempts have failed. A composite of one word is split on the spot.
func (s *search) classify(p part, failures int) {
	root, k := perfectPower(s.meter, p.base)
	p = part{root, p.exponent * k}
	switch {
	case probablePrime(s.meter, root):
		s.primes = append(s.primes, arith.PrimePower{P: root, E: p.exponent})
	case s.meter.err != nil:
		// The test was cut short, so root may be prime after all.
	case root.IsUint64():
		for _, q := range p.split(s.meter, splitWord(root)) {
			s.classify(q, 0)
		}
	default:
		s.composites = append(s.composites, &composite{part: p, splitter: newSplitter(s.meter, root, failures)})
	}
}

// attack makes one attempt to split c.
func (s *search) attack(c *composite) {
	before := s.meter.spent
	var d *big.Int
	// The sieve may not draw on what is due to the other composites.
	if c.sieving.due(s.meter, c.base, c.spent, s.meter.left()/int64(len(s.composites))) {
		d = c.sieving.run(s.meter)
	} else {
		d = c.splitter.attempt()
	}
	c.spent += s.meter.spent - before
	if d == nil {
		return
	}
	s.composites = slices.DeleteFunc(s.composites, func(other *composite) bool { return other == c })
	for _, q := range c.split(s.meter, d) {
		if arith.Divides(q.base, d) {
			s.classify(q, 0) // primes that one attempt finds together are likely small
		} else {
			s.classify(q, c.splitter.failures())
		}
	}
}
