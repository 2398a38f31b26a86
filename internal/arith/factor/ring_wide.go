package factor

import (
	"math/big"
	"math/bits"

	"idemlab/internal/limits"
)

// wide is a residue of any size allowed, least significant word first. A ring
// touches only as many words as its modulus has; the others stay 0.
type wide [(limits.ModulusBits + 63) / 64]uint64

// ringWide is the ring modulo any odd n within limits.ModulusBits. Unlike
// math/big it reduces without dividing, and never allocates.
type ringWide struct {
	montgomery
	sum wide // scratch space for mul
}

func newRingWide(n *big.Int) ring[wide] { return &ringWide{montgomery: newMontgomery(n)} }

func (r *ringWide) residue(x *big.Int) (z wide) {
	copy(z[:], r.form(x))
	return z
}

func (r *ringWide) gcd(x *wide) *big.Int { return r.gcdOf(x[:len(r.words)]...) }

func (r *ringWide) add(z, x, y *wide) {
	var carry uint64
	for i := range z[:len(r.words)] {
		z[i], carry = bits.Add64(x[i], y[i], carry)
	}
	r.reduce(z, carry)
}

func (r *ringWide) sub(z, x, y *wide) {
	var borrow uint64
	for i := range z[:len(r.words)] {
		z[i], borrow = bits.Sub64(x[i], y[i], borrow)
	}
	var carry uint64
	for i, word := range r.words {
		z[i], carry = bits.Add64(z[i], word&-borrow, carry)
	}
}

// mul takes x one word at a time. It adds that multiple of y to the sum, with
// the multiple of n that makes the sum's low word 0, and drops that word.
func (r *ringWide) mul(z, x, y *wide) {
	n := r.words
	sum, ys := r.sum[:len(n)], y[:len(n)]
	clear(sum)
	var overflow uint64
	for _, word := range x[:len(n)] {
		overflow = addRow(sum, ys, n, word, -(sum[0]+word*ys[0])*r.inverse, overflow)
	}
	copy(z[:], sum)
	r.reduce(z, overflow)
}

// addRow replaces sum + R overflow, which stays below 2 n, by
// (sum + R overflow + a y + q n) / 2^64. It returns the new overflow.
func addRow(sum, y, n []uint64, a, q, overflow uint64) uint64 {
	y, n = y[:len(sum)], n[:len(sum)] // spares the loop its bounds checks
	c1, low := mulAdd(a, y[0], sum[0], 0)
	c2, _ := mulAdd(q, n[0], low, 0)
	for i := 1; i < len(sum); i++ {
		c1, low = mulAdd(a, y[i], sum[i], c1)
		c2, sum[i-1] = mulAdd(q, n[i], low, c2)
	}
	sum[len(sum)-1], overflow = bits.Add64(c1, c2, overflow)
	return overflow
}

// mulAdd returns x y + a + b, which always fits in two words.
func mulAdd(x, y, a, b uint64) (hi, lo uint64) {
	hi, lo = bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, a, 0)
	hi, _ = bits.Add64(hi, 0, carry)
	lo, carry = bits.Add64(lo, b, 0)
	hi, _ = bits.Add64(hi, 0, carry)
	return hi, lo
}

// reduce sets z to z + R overflow mod n, given that this is below 2 n.
func (r *ringWide) reduce(z *wide, overflow uint64) {
	var borrow uint64
	for i, word := range r.words {
		_, borrow = bits.Sub64(z[i], word, borrow)
	}
	mask := -(overflow | (borrow ^ 1))
	borrow = 0
	for i, word := range r.words {
		z[i], borrow = bits.Sub64(z[i], word&mask, borrow)
	}
}
