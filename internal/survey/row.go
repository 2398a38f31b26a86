package survey

import "math/bits"

// Row is a modulus with its factors. It works out each column when that is first asked for.
type Row struct {
	M       uint64
	factors [mostPrimes]Factor
	rank    int
	values  [columnCount]uint64
	known   uint // a bit for each of the values
}

// Factor is a prime power P^E.
type Factor struct {
	P     uint64
	E     int
	below uint64 // P^(E−1)
}

func (f Factor) power() uint64 { return f.below * f.P }

func (f Factor) phi() uint64 { return f.below * (f.P - 1) }

// Factors returns the prime powers of m, by ascending prime.
func (r *Row) Factors() []Factor { return r.factors[:r.rank] }

// Value returns a column's value, or None.
func (r *Row) Value(c Column) uint64 {
	if r.known&(1<<c) == 0 {
		r.values[c] = r.compute(c)
		r.known |= 1 << c
	}
	return r.values[c]
}

func (r *Row) compute(c Column) uint64 {
	n := uint64(1)
	switch c {
	case M:
		return r.M
	case Rank:
		return uint64(r.rank)
	case IdempotentCount:
		return 1 << r.rank
	case LeastIdempotent:
		return r.leastIdempotent()
	case Factors:
		if r.rank > 0 {
			return r.factors[0].P
		}
	case Lambda:
		return r.lambda()
	case TailElements:
		return r.M - r.Value(CycleElements)
	case ZeroDivisors:
		return max(r.M-r.Value(Phi), 1) - 1 // modulo 1, the residue 0 is a unit
	case Phi:
		for _, f := range r.Factors() {
			n *= f.phi()
		}
	case CycleElements:
		for _, f := range r.Factors() {
			n *= f.phi() + 1
		}
	case Nilpotents:
		for _, f := range r.Factors() {
			n *= f.below
		}
	case LongestTail:
		for _, f := range r.Factors() {
			n = max(n, uint64(f.E))
		}
		n--
	}
	return n
}

func (r *Row) lambda() uint64 {
	lambda := uint64(1)
	for _, f := range r.Factors() {
		order := f.phi()
		if f.P == 2 && f.E > 2 {
			order /= 2
		}
		lambda *= order / gcd(order, lambda)
	}
	return lambda
}

// leastIdempotent tries each sum d of primitive idempotents that leaves out
// the last, in the order of a Gray code. The other idempotents are the 1 − d.
func (r *Row) leastIdempotent() uint64 {
	if r.rank < 2 {
		return None
	}
	var steps [mostPrimes]uint64
	for i, f := range r.Factors()[:r.rank-1] {
		rest := r.M / f.power()
		steps[i] = rest * inverse(rest, f.power())
	}
	least, d := r.M, uint64(0)
	for n := uint(1); n < 1<<(r.rank-1); n++ {
		i := bits.TrailingZeros(n)
		if d += steps[i]; d >= r.M {
			d -= r.M
		}
		steps[i] = r.M - steps[i] // the next step at i takes this one back
		least = min(least, d, r.M+1-d)
	}
	return least
}

func gcd(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// inverse returns 1/a modulo q, for a unit a.
func inverse(a, q uint64) uint64 {
	x, next := int64(0), int64(1)
	for r, s := q, a%q; s != 0; r, s = s, r%s {
		x, next = next, x-int64(r/s)*next
	}
	if x < 0 {
		x += int64(q)
	}
	return uint64(x)
}
