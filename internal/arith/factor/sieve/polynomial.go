package sieve

import (
	"math/big"
	"math/bits"
)

// polynomial is g(x) = a x² + b x + c with b² − 4 a c = k n, so that
// (2 a x + b)² − k n = 4 a g(x).
//
// An a of s primes has a family of 2^(s−1) polynomials, one for each b in
// t₀ ± t₁ ± … ± tₛ₋₁. In the order of a Gray code one sign changes at a time, so
// each root moves by a stored amount. That is the self-initialisation.
type polynomial struct {
	base    *base
	a, b, c int128
	factors []int    // of a, as indices in the base
	terms   []int128 // the t
	index   int      // in the family
	inverse int128   // of a
	quarter int128   // ⌊k n / 4⌋
	tracks  []track  // one for each prime of the base
	// moves[2j] has what each root loses when tⱼ turns negative, and
	// moves[2j+1] when it turns back.
	moves [][]uint16
}

// track is where a prime divides the values in a block: at the positions
// x + radius that are congruent to either root. It is small so that the tracks
// push little of the block out of the processor's cache.
type track struct {
	p, root1, root2 uint16
	log             uint8 // in bits; 0 for a prime of k or a, which has one root
}

func newPolynomial(b *base) *polynomial {
	return &polynomial{
		base:    b,
		quarter: fromBig(new(big.Int).Rsh(b.kn, 2)),
		tracks:  make([]track, len(b.primes)),
	}
}

// start moves to the first polynomial of the a with the given primes.
func (g *polynomial) start(factors []int) {
	g.factors, g.index, g.a = factors, 0, fromInt(1)
	for _, i := range factors {
		g.a = g.a.mul(fromInt(int(g.base.primes[i].p)))
	}
	g.inverse = g.a.inverse()
	// Each term is a root of k n modulo one prime of a, and 0 modulo the others.
	g.terms, g.b = g.terms[:0], int128{}
	for _, i := range factors {
		q := g.base.primes[i]
		others, _ := g.a.divide(uint64(q.p))
		term := others.mul(fromInt(int(q.mul(g.base.sqrts[i], q.inverse(others.mod(q.modulus))))))
		g.terms, g.b = append(g.terms, term), g.b.add(term)
	}
	if g.b.lo%2 == 0 {
		g.b = g.b.add(g.a) // for b² ≡ k n modulo 4 too
	}
	g.solveC()
	g.findRoots()
}

// solveC uses that (b² − k n)/4 = h (h + 1) − ⌊k n / 4⌋ for |b| = 2 h + 1.
// The division by a is exact, so it can be done modulo 2^128.
func (g *polynomial) solveC() {
	h := g.b.abs().half()
	g.c = h.mul(h).add(h).sub(g.quarter).mul(g.inverse)
}

// findRoots sets the roots (±√(k n) − b) / (2 a), and their moves.
func (g *polynomial) findRoots() {
	for len(g.moves) < 2*len(g.terms) {
		g.moves = append(g.moves, make([]uint16, len(g.tracks)))
	}
	for i, prime := range g.base.primes {
		m, sqrt := prime.modulus, g.base.sqrts[i]
		inverse := m.inverse(g.a.mod(m))
		for j := 1; j < len(g.terms); j++ {
			gain := m.mul(g.terms[j].mod(m), inverse)
			g.moves[2*j][i], g.moves[2*j+1][i] = uint16(m.p-gain), uint16(gain)
		}
		halved, minusB := uint64(m.mul(inverse, (m.p+1)/2)), m.p-g.b.mod(m)
		t := track{
			p:     uint16(m.p),
			root1: uint16(m.reduce(uint64(minusB+sqrt)*halved + radius)),
			root2: uint16(m.reduce(uint64(minusB+m.p-sqrt)*halved + radius)),
		}
		if inverse != 0 && sqrt != 0 {
			t.log = uint8(wholeBits(prime.log))
		}
		g.tracks[i] = t
	}
}

// next moves to the next polynomial of the family, and reports whether there is one.
func (g *polynomial) next() bool {
	if g.index++; 2*g.index >= 1<<len(g.terms) {
		return false
	}
	j := bits.TrailingZeros(uint(g.index)) + 1
	twice, back := g.terms[j].add(g.terms[j]), g.index>>j&1
	if back == 1 {
		g.b = g.b.add(twice)
	} else {
		g.b = g.b.sub(twice)
	}
	g.solveC()
	moveRoots(g.tracks, g.moves[2*j+back])
	return true
}

// moveRoots corrects by masks, since a branch here would be a coin toss.
func moveRoots(tracks []track, losses []uint16) {
	losses = losses[:len(tracks)]
	for i := range tracks {
		t := &tracks[i]
		p, loss := int32(t.p), int32(losses[i])
		r1, r2 := int32(t.root1)-loss, int32(t.root2)-loss
		t.root1, t.root2 = uint16(r1+p&(r1>>31)), uint16(r2+p&(r2>>31))
	}
}

// at returns g(x) and |2 a x + b| for the x at a position of the block.
func (g *polynomial) at(position int) (value, u int128) {
	x := fromInt(position - radius)
	ax := g.a.mul(x)
	inner := ax.add(g.b)
	return inner.mul(x).add(g.c), inner.add(ax).abs()
}
