package sieve

import (
	"math/big"
	"math/bits"
)

// modulus is arithmetic modulo an odd prime below 2^16, without dividing.
type modulus struct {
	p          uint32
	reciprocal uint64 // ⌈2^64 / p⌉
}

func newModulus(p uint32) modulus { return modulus{p, ^uint64(0)/uint64(p) + 1} }

// reduce returns x mod p for x < 2^48. The low word of x times the reciprocal
// is the fractional part of x / p.
func (m modulus) reduce(x uint64) uint32 {
	r, _ := bits.Mul64(x*m.reciprocal, uint64(m.p))
	return uint32(r)
}

func (m modulus) mul(x, y uint32) uint32 { return m.reduce(uint64(x) * uint64(y)) }

// residue returns x mod p for x ≥ 0.
func (m modulus) residue(x *big.Int) (r uint32) {
	words := x.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		for shift := bits.UintSize - 32; shift >= 0; shift -= 32 {
			r = m.reduce(uint64(r)<<32 | uint64(uint32(words[i]>>shift)))
		}
	}
	return r
}

func (m modulus) pow(x, e uint32) uint32 {
	power := uint32(1)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			power = m.mul(power, x)
		}
		x = m.mul(x, x)
	}
	return power
}

// inverse returns 1/x by Euclid's algorithm, or 0 for 0.
func (m modulus) inverse(x uint32) uint32 {
	a, b := m.p, x
	s, t := int32(0), int32(1) // a ≡ s x and b ≡ t x
	for b != 0 {
		q := a / b
		a, b, s, t = b, a-q*b, t, s-int32(q)*t
	}
	return uint32(s + int32(m.p)&(s>>31))
}

// sqrt returns a square root of x, if it has one, by the method of Tonelli and Shanks.
func (m modulus) sqrt(x uint32) (uint32, bool) {
	if x == 0 {
		return 0, true
	}
	twos := bits.TrailingZeros32(m.p - 1)
	odd := (m.p - 1) >> twos
	half := m.pow(x, odd/2)
	root := m.mul(half, x)
	excess := m.mul(half, root) // root² = x · excess
	if m.order(excess) == twos {
		return 0, false
	}
	var generator uint32 // of the group of order 2^twos
	for z := uint32(2); excess != 1 && generator == 0; z++ {
		if g := m.pow(z, odd); m.order(g) == twos {
			generator = g
		}
	}
	for excess != 1 {
		step := m.pow(generator, 1<<(twos-m.order(excess)-1))
		root, excess = m.mul(root, step), m.mul(excess, m.mul(step, step))
	}
	return root, true
}

// order returns i for an x of order 2^i.
func (m modulus) order(x uint32) (i int) {
	for ; x != 1; i++ {
		x = m.mul(x, x)
	}
	return i
}
