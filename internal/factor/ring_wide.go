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
	quotient wide // scratch space for mul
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

// mul sums x y + q n column by column, choosing each word of q so that its
// column comes to 0. The upper half is the product. By the time a word of z is
// written no column needs that word of x or y, so they may alias.
func (r *ringWide) mul(z, x, y *wide) {
	n, q, w := r.words, &r.quotient, len(r.words)
	var sum column
	for k := range w {
		for i := range k {
			sum = sum.plus(x[i], y[k-i]).plus(q[i], n[k-i])
		}
		sum = sum.plus(x[k], y[0])
		q[k] = -sum.low * r.inverse
		sum = sum.plus(q[k], n[0]).carried()
	}
	for k := w; k < 2*w; k++ {
		for i := k - w + 1; i < w; i++ {
			sum = sum.plus(x[i], y[k-i]).plus(q[i], n[k-i])
		}
		z[k-w] = sum.low
		sum = sum.carried()
	}
	r.reduce(z, sum.low)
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

// column is a sum of products of words.
type column struct{ low, middle, high uint64 }

// plus returns c + x y.
func (c column) plus(x, y uint64) column {
	hi, lo := bits.Mul64(x, y)
	lo, carry := bits.Add64(c.low, lo, 0)
	hi, carry = bits.Add64(c.middle, hi, carry)
	top, _ := bits.Add64(c.high, 0, carry)
	return column{lo, hi, top}
}

// carried returns what c carries into the next column.
func (c column) carried() column { return column{c.middle, c.high, 0} }
