package survey

import "math/bits"

// Row is a modulus with its factors, from which it works out any column.
type Row struct {
	M       uint64
	factors [mostPrimes]Factor
	rank    int
}

// Factor is a prime power P^E.
type Factor struct {
	P     uint64
	E     int
	below uint64 // P^(E−1)
}

func prime(p uint64) Factor { return Factor{P: p, E: 1, below: 1} }

func (f Factor) power() uint64 { return f.below * f.P }

func (f Factor) phi() uint64 { return f.below * (f.P - 1) }

// Factors returns the prime powers of m, by ascending prime.
func (r *Row) Factors() []Factor { return r.factors[:r.rank] }

// product is a column that follows from the product of a weight over the prime powers of m.
type product struct {
	weight func(Factor) uint64
	then   func(m, product uint64) uint64 // nil if the product is the column
}

var products = [columnCount]product{
	Rank:            {weight: two, then: func(_, count uint64) uint64 { return uint64(bits.TrailingZeros64(count)) }},
	IdempotentCount: {weight: two},
	Phi:             {weight: Factor.phi},
	CycleElements:   {weight: cycleElements},
	TailElements:    {weight: cycleElements, then: func(m, cycles uint64) uint64 { return m - cycles }},
	Nilpotents:      {weight: func(f Factor) uint64 { return f.below }},
	ZeroDivisors:    {weight: Factor.phi, then: func(m, units uint64) uint64 { return max(m-units, 1) - 1 }}, // modulo 1, 0 is a unit
}

func two(Factor) uint64 { return 2 }

func cycleElements(f Factor) uint64 { return f.phi() + 1 }

func (p product) value(m, product uint64) uint64 {
	if p.then == nil {
		return product
	}
	return p.then(m, product)
}

// Value returns a column's value, or None.
func (r *Row) Value(c Column) uint64 {
	n := uint64(1)
	switch c {
	case M:
		return r.M
	case LeastIdempotent:
		return r.leastIdempotent()
	case Lambda:
		return r.lambda()
	case Factors:
		if r.rank > 0 {
			n = r.factors[0].P
		}
		return n
	case LongestTail:
		for _, f := range r.Factors() {
			n = max(n, uint64(f.E))
		}
		return n - 1
	}
	for _, f := range r.Factors() {
		n *= products[c].weight(f)
	}
	return products[c].value(r.M, n)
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
