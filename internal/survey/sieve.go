package survey

import (
	"context"
	"iter"
	"math"
)

const (
	// mostPrimes is the greatest rank below limits.SurveyModulus, since 37# is past it.
	mostPrimes = 11
	// segmentSize is how many moduli are sieved at a time.
	segmentSize = 1 << 15
)

// stride walks through the multiples of a power q of a prime p.
type stride struct {
	Factor
	place int // of the next multiple, counted from the segment's start
	skip  int // the place of the next multiple of pq
}

// places yields those of a segment at which q is the greatest power of p.
func (s *stride) places(size int) iter.Seq[int] {
	return func(yield func(int) bool) {
		p, q, skip := int(s.P), int(s.power()), s.skip
		for i := s.place; i < size; i += q {
			if i == skip {
				skip += p * q
			} else if !yield(i) {
				return
			}
		}
	}
}

// pass moves the stride past a segment, and counts from the start of the next.
func (s *stride) pass(size int) {
	if s.place -= size; s.place < 0 {
		s.place = wrapped(s.place, int(s.power()))
	}
	if s.skip -= size; s.skip < 0 {
		s.skip = wrapped(s.skip, int(s.power()*s.P))
	}
}

// wrapped returns a negative n modulo q.
func wrapped(n, q int) int { return q - 1 + (n+1)%q }

// sieve visits each segment of a range in ascending order. A segment is valid only during its visit.
func sieve(ctx context.Context, from, to uint64, visit func(*segment)) error {
	strides := stridesOf(from, to)
	var s segment
	for start := from; start <= to; start += segmentSize {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.reset(start, int(min(segmentSize, to-start+1)))
		for i := range strides {
			if strides[i].place < s.size {
				s.strides = append(s.strides, strides[i])
			}
			strides[i].pass(s.size)
		}
		visit(&s)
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
		for f := prime(p); ; f.E, f.below = f.E+1, f.power() {
			q := f.power()
			first := roundUp(from, q)
			if first > to {
				break
			}
			strides = append(strides, stride{Factor: f, place: int(first - from), skip: int(roundUp(from, q*p) - from)})
		}
	}
	return strides
}
