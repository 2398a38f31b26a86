package sieve

import (
	"encoding/binary"
	"math/bits"
)

const (
	// blockSize is the number of x tried for each polynomial. Their sums fill the
	// smallest common first-level cache.
	blockSize = 1 << 15
	radius    = blockSize / 2 // x runs over [−radius, radius)

	// flagged is the bit of a sum that says it has passed the threshold.
	flagged = 0x80
)

// sums has, for each position, the logarithms of the primes that divide the
// value there. Its second half takes the hits that fall past the block, and
// lets any uint16 be an index with no check.
type sums [2 * blockSize]uint8

// block finds the relations of one polynomial after another.
type block struct {
	sums      *sums
	poly      *polynomial
	divider   *divider
	runs      []run
	initial   uint8 // so that a sum which reaches the threshold is flagged
	work      int64 // of sieving one polynomial
	positions []int // scratch space
}

// run is the consecutive tracks whose roots each hit the block at most so often.
type run struct {
	tracks []track
	hits   int
}

func newBlock(g *polynomial, t tuning) *block {
	b := &block{sums: new(sums), poly: g, divider: newDivider(g, t)}
	largestValue := wholeBits((bigLog2(g.base.kn)-3*oneBit)/2 + log2(radius))
	b.initial = uint8(flagged - (largestValue - b.divider.largeBits - t.slack))

	primes, total := g.base.primes, 0
	hits := func(i int) int { return (blockSize-1)/int(primes[i].p) + 1 }
	for from, to := t.unsieved, t.unsieved; from < len(primes); from = to {
		for to < len(primes) && hits(to) == hits(from) {
			to++
		}
		b.runs = append(b.runs, run{g.tracks[from:to], hits(from)})
		total += 2 * hits(from) * (to - from)
	}
	b.work = blockWork(len(primes), total)
	return b
}

// search adds the relations of the current polynomial to found, and returns
// the work that took.
func (b *block) search(found *relations) int64 {
	b.sums.fill(b.initial)
	for _, r := range b.runs {
		b.sums.add(r.tracks, r.hits)
	}
	work := b.work
	b.positions = b.sums.appendFlagged(b.positions[:0])
	for _, at := range b.positions {
		work += glanceWork
		if !b.divider.promising(at, int(b.sums[at]-b.initial)) {
			continue
		}
		work += divideWork(len(b.poly.tracks))
		if r, ok := b.divider.relationAt(at); ok {
			work += keepWork
			found.add(r)
		}
	}
	return work
}

func (s *sums) fill(value uint8) {
	s[0] = value
	for done := 1; done < blockSize; done *= 2 {
		copy(s[done:], s[:done])
	}
}

// add makes the same number of hits for every root, though the last may fall
// past the block: a loop that stopped at its end would be mispredicted once a prime.
//
// Inlined, its loop would share registers with the caller, and spill.
//
//go:noinline
func (s *sums) add(tracks []track, hits int) {
	_ = s[0] // spares the loop its nil check
	for i := range tracks {
		t := &tracks[i]
		p, r1, r2, log := t.p, t.root1, t.root2, t.log
		for left := hits; left > 1; left -= 2 {
			s[r1] += log
			s[r2] += log
			s[r1+p] += log
			s[r2+p] += log
			r1 += 2 * p
			r2 += 2 * p
		}
		if hits&1 == 1 {
			s[r1] += log
			s[r2] += log
		}
	}
}

// appendFlagged appends the flagged positions. Few are, so it tests a cache
// line at a time.
func (s *sums) appendFlagged(positions []int) []int {
	const each = flagged * 0x0101010101010101
	for at := 0; at < blockSize; at += 64 {
		l := (*line)(s[at:])
		if (l.word(0)|l.word(1)|l.word(2)|l.word(3)|l.word(4)|l.word(5)|l.word(6)|l.word(7))&each == 0 {
			continue
		}
		var found uint64 // bit 8 j + i is the flag of byte j of word i
		for i := range 8 {
			found |= l.word(i) & each >> (7 - i)
		}
		for ; found != 0; found &= found - 1 {
			bit := bits.TrailingZeros64(found)
			positions = append(positions, at+bit%8*8+bit/8)
		}
	}
	return positions
}

type line [64]uint8

func (l *line) word(i int) uint64 { return binary.LittleEndian.Uint64(l[8*i:]) }
