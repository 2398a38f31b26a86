package factor

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// probablePrime is the Baillie-PSW test, which no known composite passes and
// none below 2^64 does. It agrees with big.Int.ProbablyPrime(0), but can be
// stopped midway, and runs on fixed widths where it can.
func probablePrime(m *meter, n *big.Int) bool {
	switch {
	case n.Sign() <= 0:
		return false
	case n.BitLen() <= trialBits:
		_, found := slices.BinarySearch(trialPrimes(), int(n.Int64()))
		return found
	case n.Bit(0) == 0:
		return false
	case n.BitLen() <= 64:
		return bailliePSW(m, newRing64(n))
	case n.BitLen() <= 128:
		return bailliePSW(m, newRing128(n))
	default:
		return bailliePSW(m, newRingWide(n))
	}
}

func bailliePSW[E comparable](m *meter, r ring[E]) bool {
	return strongFermat(m, r) && extraStrongLucas(m, r)
}

// strongFermat is the Miller-Rabin test to base 2. With n − 1 = d 2^s and d odd,
// a prime has 2^d = 1, or 2^(d 2^i) = −1 for some i < s.
func strongFermat[E comparable](m *meter, r ring[E]) bool {
	n := r.modulus()
	cost := mulCost(n)
	d, s := oddPart(arith.Sub(n, arith.Int(1)))
	one, minusOne := r.residue(arith.Int(1)), r.residue(arith.Int(-1))
	x := one
	for i := d.BitLen() - 1; i >= 0; i-- {
		if !m.charge(cost) {
			return false
		}
		r.mul(&x, &x, &x)
		if d.Bit(i) == 1 {
			r.add(&x, &x, &x)
		}
	}
	if x == one {
		return true
	}
	for i := 0; i < s && m.charge(cost); i++ {
		if x == minusOne {
			return true
		}
		r.mul(&x, &x, &x)
	}
	return false
}

// extraStrongLucas is Grantham's test on the Lucas sequences U and V of
// x² − P x + 1. With n + 1 = d 2^s and d odd, a prime has U(d) = 0 and
// V(d) = ±2, or V(d 2^i) = 0 for some i < s − 1.
func extraStrongLucas[E comparable](m *meter, r ring[E]) bool {
	n := r.modulus()
	parameter, ok := lucasParameter(n)
	if !ok {
		return false
	}
	cost := mulCost(n)
	d, s := oddPart(arith.Add(n, arith.Int(1)))
	p, two := r.residue(arith.Int(parameter)), r.residue(arith.Int(2))

	v, next := two, p // V(k) and V(k+1), for k the leading bits of d
	for i := d.BitLen() - 1; i >= 0; i-- {
		if !m.charge(2 * cost) {
			return false
		}
		// V(2k+1) = V(k) V(k+1) − P, and V(2j) = V(j)² − 2.
		odd, even := &next, &v
		if d.Bit(i) == 1 {
			odd, even = &v, &next
		}
		r.mul(odd, &v, &next)
		r.sub(odd, odd, &p)
		r.mul(even, even, even)
		r.sub(even, even, &two)
	}

	if v == two || v == r.residue(arith.Int(-2)) {
		// (P² − 4) U(d) = 2 V(d+1) − P V(d)
		r.add(&next, &next, &next)
		r.mul(&p, &p, &v)
		if next == p {
			return true
		}
	}
	var zero E
	for i := 0; i < s-1 && m.charge(cost); i++ {
		if v == zero {
			return true
		}
		r.mul(&v, &v, &v)
		r.sub(&v, &v, &two)
	}
	return false
}

// lucasParameter returns the least P ≥ 3 for which P² − 4 has Jacobi symbol −1
// modulo n, or false if n shows itself composite first.
func lucasParameter(n *big.Int) (int, bool) {
	const suspicious = 40 // a square has no such P, and few other n get this far
	for p := 3; ; p++ {
		switch big.Jacobi(arith.Int(p*p-4), n) {
		case -1:
			return p, true
		case 0:
			return 0, false // n shares a factor with p + 2, which is smaller
		}
		if p == suspicious && arith.Pow(floorRoot(n, 2), 2).Cmp(n) == 0 {
			return 0, false
		}
	}
}

// oddPart returns n = d 2^s with d odd.
func oddPart(n *big.Int) (d *big.Int, s int) {
	zeros := n.TrailingZeroBits()
	return new(big.Int).Rsh(n, zeros), int(zeros)
}
