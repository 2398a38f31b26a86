package factor

import (
	"math/big"

	"idemlab/internal/arith"
)

// point is ±(x/z, y) on a curve. It is the identity modulo a prime that divides z.
type point[E comparable] struct{ x, z E }

// curve is Montgomery's B y² = x³ + A x² + x, on which multiples of a point can
// be had without y and without division.
type curve[E comparable] struct {
	ring    ring[E]
	a24     E // (A + 2) / 4
	s, t, u E // scratch space
	v, w    E
}

// The multiplications in each operation.
const (
	addMuls        = 6
	ladderStepMuls = 10
)

// suyama returns the curve of Suyama's family with parameter σ, whose order is
// a multiple of 12 modulo every prime, and a point on it with z = 1. If that
// needs the inverse of a non-unit, it returns only their gcd with n.
func suyama[E comparable](r ring[E], sigma *big.Int) (c *curve[E], start point[E], divisor *big.Int) {
	// With u = σ² − 5 and v = 4σ: x = u³/v³ and a24 = (v − u)³ (3u + v) / (16 u³ v).
	u := arith.Sub(arith.Mul(sigma, sigma), arith.Int(5))
	v := arith.Mul(sigma, arith.Int(4))
	uCubed := arith.Pow(u, 3)
	denominator := product(arith.Int(16), uCubed, v, v, v)
	inverse := new(big.Int).ModInverse(denominator, r.modulus())
	if inverse == nil {
		return nil, start, arith.GCD(denominator, r.modulus())
	}
	x := product(arith.Int(16), uCubed, uCubed, inverse)
	a24 := product(arith.Pow(arith.Sub(v, u), 3), arith.Add(arith.Mul(arith.Int(3), u), v), v, v, inverse)
	return &curve[E]{ring: r, a24: r.residue(a24)}, point[E]{r.residue(x), r.residue(arith.Int(1))}, nil
}

func product(factors ...*big.Int) *big.Int {
	p := arith.Int(1)
	for _, f := range factors {
		p.Mul(p, f)
	}
	return p
}

// double sets out = 2p. They may alias.
func (c *curve[E]) double(out, p *point[E]) {
	c.ring.add(&c.s, &p.x, &p.z)
	c.ring.sub(&c.t, &p.x, &p.z)
	c.finishDouble(out)
}

// finishDouble sets out = 2p, given s = x + z and t = x − z of p.
func (c *curve[E]) finishDouble(out *point[E]) {
	r := c.ring
	r.mul(&c.s, &c.s, &c.s)
	r.mul(&c.t, &c.t, &c.t)
	r.sub(&c.u, &c.s, &c.t) // 4xz
	r.mul(&c.v, &c.u, &c.a24)
	r.mul(&out.x, &c.s, &c.t)
	r.add(&c.v, &c.v, &c.t)
	r.mul(&out.z, &c.u, &c.v)
}

// add sets out = p + q, given p − q. Only that difference may not alias out.
func (c *curve[E]) add(out, p, q, difference *point[E]) {
	c.startAdd(out, p, q)
	c.ring.mul(&out.x, &out.x, &difference.z)
	c.ring.mul(&out.z, &out.z, &difference.x)
}

// startAdd sets out to p + q but for the factors that come from p − q. It
// leaves s = x + z and t = x − z of p.
func (c *curve[E]) startAdd(out, p, q *point[E]) {
	r := c.ring
	r.add(&c.s, &p.x, &p.z)
	r.sub(&c.t, &p.x, &p.z)
	r.sub(&c.u, &q.x, &q.z)
	r.add(&c.v, &q.x, &q.z)
	r.mul(&c.u, &c.u, &c.s)
	r.mul(&c.v, &c.v, &c.t)
	r.add(&c.w, &c.u, &c.v)
	r.sub(&c.v, &c.u, &c.v)
	r.mul(&out.x, &c.w, &c.w)
	r.mul(&out.z, &c.v, &c.v)
}

// multiply returns k p by Montgomery's ladder, for k ≥ 1 and a p with z = 1. It
// returns nil if the meter stops it.
func (c *curve[E]) multiply(m *meter, p point[E], k *big.Int) *point[E] {
	cost := ladderStepMuls * mulCost(c.ring.modulus())
	rungs := [2]point[E]{p} // j p and (j+1) p, for j the leading bits of k
	c.double(&rungs[1], &p)
	for i := k.BitLen() - 2; i >= 0; i-- {
		if !m.afford(cost) {
			return nil
		}
		bit := k.Bit(i)
		doubled, summed := &rungs[bit], &rungs[1-bit]
		c.startAdd(summed, doubled, summed)
		c.ring.mul(&summed.z, &summed.z, &p.x)
		c.finishDouble(doubled)
	}
	return &rungs[0]
}
