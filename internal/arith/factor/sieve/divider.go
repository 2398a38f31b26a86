package sieve

import (
	"math/bits"
	"slices"
)

// divider factors the values at the positions that the sieve flags.
type divider struct {
	poly        *polynomial
	unsieved    int
	large       uint64 // what the base leaves of a value must be below this
	largeBits   int
	reciprocals []uint32 // ⌈2^32 / p⌉ for each prime
	rows        []uint16 // scratch space
	hits        []int    // scratch space
}

func newDivider(g *polynomial, t tuning) *divider {
	primes := g.base.primes
	d := &divider{poly: g, unsieved: t.unsieved, reciprocals: make([]uint32, len(primes))}
	d.large = uint64(primes[len(primes)-1].p) * uint64(t.large)
	d.largeBits = wholeBits(log2(d.large))
	for i, prime := range primes {
		d.reciprocals[i] = uint32(prime.reciprocal>>32) + 1
	}
	return d
}

// reduce is modulus.reduce at half the width, which is enough for a position.
func (t *track) reduce(position int, reciprocal uint32) uint16 {
	return uint16(uint64(uint32(position)*reciprocal) * uint64(t.p) >> 32)
}

// promising is a second look at a position whose sieved primes have so many
// bits. It counts the unsieved primes and the true size of the value, and so
// spares most positions the pass over the whole base.
func (d *divider) promising(position, sieved int) bool {
	value, _ := d.poly.at(position)
	left := value.abs().bitLen() - bits.TrailingZeros64(value.lo) - sieved
	for i, reciprocal := range d.reciprocals[:d.unsieved] {
		t := &d.poly.tracks[i]
		r, log := t.reduce(position, reciprocal), int(t.log)
		if min(r^t.root1, r^t.root2) != 0 { // compiles to no branch, unlike &&
			log = 0
		}
		left -= log
	}
	return left <= d.largeBits+1
}

// relationAt returns the relation at a position, if its value is a product of
// primes of the base and at most one large prime.
func (d *divider) relationAt(position int) (relation, bool) {
	g := d.poly
	value, u := g.at(position)
	rows := append(d.rows[:0], twoRow, twoRow) // the 4 of 4 a g(x)
	if value.negative() {
		rows = append(rows, signRow)
	}
	// No value is 0, because k n is no square.
	for value = value.abs(); value.lo%2 == 0; value = value.half() {
		rows = append(rows, twoRow)
	}
	for _, i := range g.factors {
		rows = append(rows, uint16(firstOddRow+i))
	}
	// The tracks of a's primes mean nothing, so these are always tried.
	d.hits = appendHits(append(d.hits[:0], g.factors...), g.tracks, d.reciprocals, position)
	for _, i := range d.hits {
		p := uint64(g.tracks[i].p)
		for quotient, exact := value.divide(p); exact; quotient, exact = value.divide(p) {
			value, rows = quotient, append(rows, uint16(firstOddRow+i))
		}
	}
	d.rows = rows
	if value.hi != 0 || value.lo >= d.large {
		return relation{}, false
	}
	return relation{u, slices.Clone(rows), uint32(value.lo)}, true
}

// appendHits appends the index of each track that has the position.
func appendHits(hits []int, tracks []track, reciprocals []uint32, position int) []int {
	reciprocals = reciprocals[:len(tracks)]
	for i := range tracks {
		t := &tracks[i]
		if r := t.reduce(position, reciprocals[i]); r == t.root1 || r == t.root2 {
			hits = append(hits, i)
		}
	}
	return hits
}
