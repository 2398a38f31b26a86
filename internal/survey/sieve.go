package survey

import (
	"context"
	"math"
)

const (
	// mostPrimes is the greatest rank below limits.SurveyModulus, since 37# is past it.
	mostPrimes = 11
	// segment is how many moduli are sieved at a time.
	segment = 1 << 14
)

// stride walks through the multiples of a prime power q = p^e.
type stride struct {
	p, q uint64
	next uint64 // the least multiple that it has not reached
}

// sieved is what the strides have found of one modulus.
type sieved struct {
	product   uint64
	primes    [mostPrimes]uint32
	exponents [mostPrimes]uint8
	rank      uint8
}

// sieve visits each modulus of a range in ascending order. The row is valid only during its visit.
func sieve(ctx context.Context, from, to uint64, visit func(*Row)) error {
	strides := stridesOf(from, to)
	found := make([]sieved, min(segment, to-from+1))
	var row Row
	for start := from; start <= to; start += segment {
		if err := ctx.Err(); err != nil {
			return err
		}
		found = found[:min(segment, to-start+1)]
		for i := range found {
			found[i].product, found[i].rank = 1, 0
		}
		end := start + uint64(len(found))
		for i := range strides {
			if strides[i].next < end {
				strides[i].mark(found, start)
			}
		}
		for i := range found {
			found[i].finish(start+uint64(i), &row)
			visit(&row)
		}
	}
	return nil
}

// stridesOf returns the powers of the primes up to √to that have a multiple in the range, by prime and then by exponent.
func stridesOf(from, to uint64) (strides []stride) {
	root := uint64(math.Sqrt(float64(to))) // exact, as to < 2^52
	composite := make([]bool, root+1)
	strides = make([]stride, 0, min(root, to-from+1)/10) // about as many as there are primes
	for p := uint64(2); p <= root; p++ {
		if composite[p] {
			continue
		}
		for n := p * p; n <= root; n += p {
			composite[n] = true
		}
		for q := p; ; q *= p {
			first := (from + q - 1) / q * q
			if first > to {
				break
			}
			strides = append(strides, stride{p: p, q: q, next: first})
		}
	}
	return strides
}

// mark gives one more factor p to each multiple in a segment.
func (s *stride) mark(found []sieved, start uint64) {
	i := s.next - start
	for ; i < uint64(len(found)); i += s.q {
		f := &found[i]
		f.product *= s.p
		if s.q == s.p {
			f.primes[f.rank], f.exponents[f.rank] = uint32(s.p), 1
			f.rank++
		} else {
			f.exponents[f.rank-1]++
		}
	}
	s.next = start + i
}

// finish writes the row of m. What the strides have left of m is 1 or a prime.
func (f *sieved) finish(m uint64, row *Row) {
	row.M, row.rank, row.known = m, int(f.rank), 0
	for i := range f.rank {
		p, e := uint64(f.primes[i]), int(f.exponents[i])
		below := uint64(1)
		for range e - 1 {
			below *= p
		}
		row.factors[i] = Factor{P: p, E: e, below: below}
	}
	if f.product < m {
		row.factors[row.rank] = Factor{P: m / f.product, E: 1, below: 1}
		row.rank++
	}
}
