package factor

import (
	"math/big"
	"math/bits"
)

// The rings here correct a result by masks and not by branches: whether it
// needs correcting is a coin toss, which a processor cannot predict.

// ring64 is the ring modulo an odd n < 2^64.
type ring64 struct {
	montgomery
	n0 uint64
}

func newRing64(n *big.Int) ring[uint64] { return &ring64{newMontgomery(n), n.Uint64()} }

func (r *ring64) residue(x *big.Int) uint64 { return r.form(x)[0] }
func (r *ring64) gcd(x *uint64) *big.Int    { return r.gcdOf(*x) }
func (r *ring64) add(z, x, y *uint64)       { *z = r.difference(*x, r.n0-*y) }
func (r *ring64) sub(z, x, y *uint64)       { *z = r.difference(*x, *y) }

// mul subtracts from x y the multiple of n that has the same low word, and
// keeps the high word.
func (r *ring64) mul(z, x, y *uint64) {
	high, low := bits.Mul64(*x, *y)
	multiple, _ := bits.Mul64(low*r.inverse, r.n0)
	*z = r.difference(high, multiple)
}

// difference returns x − y mod n, for x < n and y ≤ n.
func (r *ring64) difference(x, y uint64) uint64 {
	d, borrow := bits.Sub64(x, y, 0)
	return d + r.n0&-borrow
}

// uint128 is lo + 2^64 hi.
type uint128 struct{ lo, hi uint64 }

// ring128 is the ring modulo an odd n with 2^64 < n < 2^128.
type ring128 struct {
	montgomery
	n0, n1 uint64
}

func newRing128(n *big.Int) ring[uint128] {
	m := newMontgomery(n)
	return &ring128{m, m.words[0], m.words[1]}
}

func (r *ring128) residue(x *big.Int) uint128 {
	words := r.form(x)
	return uint128{words[0], words[1]}
}

func (r *ring128) gcd(x *uint128) *big.Int { return r.gcdOf(x.lo, x.hi) }

// add computes x − (n − y), which cannot overflow.
func (r *ring128) add(z, x, y *uint128) {
	lo, borrow := bits.Sub64(r.n0, y.lo, 0)
	hi, _ := bits.Sub64(r.n1, y.hi, borrow)
	lo, borrow = bits.Sub64(x.lo, lo, 0)
	hi, borrow = bits.Sub64(x.hi, hi, borrow)
	z.lo, z.hi = r.correct(lo, hi, borrow)
}

func (r *ring128) sub(z, x, y *uint128) {
	lo, borrow := bits.Sub64(x.lo, y.lo, 0)
	hi, borrow := bits.Sub64(x.hi, y.hi, borrow)
	z.lo, z.hi = r.correct(lo, hi, borrow)
}

// mul subtracts from t = x y the multiples of n that clear its two low words.
func (r *ring128) mul(z, x, y *uint128) {
	t0, t1, t2 := mul128by64(x.lo, x.hi, y.lo)
	u1, u2, u3 := mul128by64(x.lo, x.hi, y.hi)
	t1, carry := bits.Add64(t1, u1, 0)
	t2, carry = bits.Add64(t2, u2, carry)
	t3, _ := bits.Add64(u3, 0, carry)

	_, u1, u2 = mul128by64(r.n0, r.n1, t0*r.inverse)
	t1, borrow := bits.Sub64(t1, u1, 0)
	t2, borrow = bits.Sub64(t2, u2, borrow)
	t3, negative := bits.Sub64(t3, 0, borrow)

	_, u2, u3 = mul128by64(r.n0, r.n1, t1*r.inverse)
	t2, borrow = bits.Sub64(t2, u2, 0)
	t3, borrow = bits.Sub64(t3, u3, borrow)

	// The result is above −n, so at most one of the two steps went below zero.
	z.lo, z.hi = r.correct(t2, t3, negative|borrow)
}

// correct adds n to a difference that borrowed.
func (r *ring128) correct(lo, hi, borrow uint64) (uint64, uint64) {
	n0, n1 := r.n0&-borrow, r.n1&-borrow
	lo, carry := bits.Add64(lo, n0, 0)
	hi, _ = bits.Add64(hi, n1, carry)
	return lo, hi
}

// mul128by64 returns the words of (lo + 2^64 hi) y, least significant first.
func mul128by64(lo, hi, y uint64) (w0, w1, w2 uint64) {
	middle, w0 := bits.Mul64(lo, y)
	w2, w1 = bits.Mul64(hi, y)
	w1, carry := bits.Add64(w1, middle, 0)
	w2, _ = bits.Add64(w2, 0, carry)
	return w0, w1, w2
}
