package factor

import (
	"math/big"

	"idemlab/internal/arith"
)

// ecm is Lenstra's method on one curve. It finds each prime p for which the
// order of the starting point modulo p is a product of prime powers up to B1
// and at most one more prime up to B2. It returns a divisor of n, which may be
// 1 or n.
func ecm[E comparable](m *meter, r ring[E], sigma *big.Int, plan *plan) *big.Int {
	n := r.modulus()
	if !m.afford(4 * gcdCost(n, n)) {
		return arith.Int(1)
	}
	c, start, divisor := suyama(r, sigma)
	if divisor != nil {
		return divisor
	}
	q := c.multiply(m, start, plan.multiplier)
	if q == nil {
		return arith.Int(1)
	}
	if d := r.gcd(&q.z); !arith.IsOne(d) {
		return d
	}
	return c.secondStage(m, q, plan)
}

// secondStage looks for a prime ℓ in (B1, B2] with ℓ q = 0 modulo a divisor of
// n. If ℓ = g D ± j, then g D q and j q have the same x there, so one
// multiplication tries both signs.
func (c *curve[E]) secondStage(m *meter, q *point[E], plan *plan) *big.Int {
	r, cost := c.ring, mulCost(c.ring.modulus())
	points := c.steps(m, q, plan)
	if points == nil || !c.shareDenominator(m, points) {
		return arith.Int(1)
	}
	babies, giants := points[:len(plan.babies)], points[len(plan.babies):]
	product := r.residue(arith.Int(1))
	for g, partners := range plan.pairs {
		if !m.afford(int64(len(partners)) * cost) {
			break
		}
		for _, j := range partners {
			r.sub(&c.s, &giants[g].x, &babies[j].x)
			r.mul(&product, &product, &c.s)
		}
	}
	return r.gcd(&product)
}

// steps returns j q for each baby step j, followed by D q, 2 D q, … for the
// giant steps. It returns nil if the meter stops it.
func (c *curve[E]) steps(m *meter, q *point[E], plan *plan) []point[E] {
	cost := addMuls * mulCost(c.ring.modulus())
	points := make([]point[E], len(plan.babies)+len(plan.pairs))
	babies, giants := points[:len(plan.babies)], points[len(plan.babies):]

	var twice point[E]
	c.double(&twice, q)
	// (j−2) q, j q and (j+2) q for odd j, from −q, which has the x of q.
	previous, current, next := new(*q), new(*q), new(point[E])
	for j, kept := 1, 0; j < plan.stride/2; j += 2 {
		if !m.afford(cost) {
			return nil
		}
		if kept < len(babies) && plan.babies[kept] == j {
			babies[kept] = *current
			kept++
		}
		c.add(next, current, &twice, previous)
		previous, current, next = current, next, previous
	}

	c.double(&giants[0], current)
	c.double(&giants[1], &giants[0])
	for g := 2; g < len(giants); g++ {
		if !m.afford(cost) {
			return nil
		}
		c.add(&giants[g], &giants[g-1], &giants[0], &giants[g-2])
	}
	return points
}

// shareDenominator multiplies each x by the z of all the other points, so that
// points compare by x alone. It reports whether the meter let it finish.
func (c *curve[E]) shareDenominator(m *meter, points []point[E]) bool {
	r, cost := c.ring, 4*mulCost(c.ring.modulus())
	before := r.residue(arith.Int(1))
	after := before
	for i := range points {
		if !m.afford(cost) {
			return false
		}
		p, q := &points[i], &points[len(points)-1-i]
		r.mul(&p.x, &p.x, &before)
		r.mul(&before, &before, &p.z)
		r.mul(&q.x, &q.x, &after)
		r.mul(&after, &after, &q.z)
	}
	return true
}
