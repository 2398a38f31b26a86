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
	turn  int // that multiple is q times a number that is this modulo p
}

// places yields those of a segment at which q is the greatest power of p.
func (s *stride) places(size int) iter.Seq[int] {
	return func(yield func(int) bool) {
		p, q, turn := int(s.P), int(s.power()), s.turn
		for i := s.place; i < size; i += q {
			if turn != 0 && !yield(i) {
				return
			}
			if turn++; turn == p {
				turn = 0
			}
		}
	}
}

// pass moves the stride past a segment that it meets.
func (s *stride) pass(size int) {
	q := int(s.power())
	steps := (size - s.place + q - 1) / q
	s.place, s.turn = s.place+steps*q, (s.turn+steps)%int(s.P)
}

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
				strides[i].pass(s.size)
			}
			strides[i].place -= s.size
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
			times := (from + q - 1) / q
			if times*q > to {
				break
			}
			strides = append(strides, stride{Factor: f, place: int(times*q - from), turn: int(times % p)})
		}
	}
	return strides
}
