package tower

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Divider divides numbers of any size, where it can do so by cancelling and by writing out
// what is left. Its zero value may write out limits.QuotientBitsInAll bits.
type Divider struct{ written float64 }

// raised is one factor of a product, with a base above 0.
type raised struct {
	base     Number
	exponent *big.Int
}

// Div returns x/y, for y ≠ 0. It fails with ErrNotInteger, or with ErrUndecided where too much would be written out.
func (d *Divider) Div(x, y Number) (n Number, err error) {
	if x.Sign() == 0 {
		return x, nil
	}
	factors := collect(collect(nil, x, arith.Int(1)), y, arith.Int(-1))
	above, below := Plain(arith.Int(x.Sign()*y.Sign())), Plain(arith.Int(1))
	for _, f := range d.cancelFactorials(factors) {
		side := &above
		if f.exponent.Sign() < 0 {
			side = &below
		}
		if n, err = Pow(f.base, Plain(new(big.Int).Abs(f.exponent))); err == nil {
			*side, err = Mul(*side, n)
		}
		if err != nil {
			return n, ErrUndecided
		}
	}
	if divisor, ok := below.Exact(); ok && arith.IsOne(divisor) {
		return above, nil
	}
	if !d.affordsToWrite(above) || !d.affordsToWrite(below) {
		return n, ErrUndecided
	}
	quotient, remainder := new(big.Int).QuoRem(above.writeOut(), below.writeOut(), new(big.Int))
	if remainder.Sign() != 0 {
		return n, ErrNotInteger
	}
	return ofDigits(quotient), nil
}

// collect multiplies a product by |n|^exponent.
func collect(factors []raised, n Number, exponent *big.Int) []raised {
	switch f := n.formula; {
	case f == nil:
	case f.op == negation:
		return collect(factors, f.x, exponent)
	case f.op == product:
		return collect(collect(factors, f.x, exponent), f.y, exponent)
	case f.op == power && f.y.formula == nil && f.y.digits.BitLen()+exponent.BitLen() <= ExactBits:
		return collect(factors, f.x, arith.Mul(exponent, f.y.digits))
	}
	if n.Sign() < 0 {
		n = Neg(n)
	}
	if i := slices.IndexFunc(factors, func(f raised) bool { return same(f.base, n) }); i >= 0 {
		factors[i].exponent = arith.Add(factors[i].exponent, exponent)
		return factors
	}
	return append(factors, raised{base: n, exponent: exponent})
}

// same reports whether two numbers are held alike.
func same(x, y Number) bool {
	if a, b, ok := bothExact(x, y); ok {
		return a.Cmp(b) == 0
	}
	f, g := x.formula, y.formula
	return f != nil && g != nil && f.op == g.op && same(f.x, g.x) && same(f.y, g.y)
}

// cancelFactorials puts k! (k+1) ⋯ n for each n! that has a k! not far below it.
func (d *Divider) cancelFactorials(factors []raised) []raised {
	var factorials []*raised
	for i, f := range factors {
		if g := f.base.formula; g != nil && g.op == factorial && g.x.formula == nil {
			factorials = append(factorials, &factors[i])
		}
	}
	argument := func(f *raised) *big.Int { return f.base.formula.x.digits }
	slices.SortFunc(factorials, func(f, g *raised) int { return argument(g).Cmp(argument(f)) })
	for i := 1; i < len(factorials); i++ {
		greater, lesser := factorials[i-1], factorials[i]
		n, k := argument(greater), argument(lesser)
		terms, _ := arith.Sub(n, k).Float64()
		if greater.exponent.Sign() != 0 && d.affords(terms*float64(n.BitLen()), 1) {
			greater.base = ofDigits(productAfter(k, n))
			lesser.exponent = arith.Add(lesser.exponent, greater.exponent)
		}
	}
	return factors
}

func (d *Divider) affordsToWrite(n Number) bool {
	_, bits := n.logBounds()
	return d.affords(bits, max(n.operations(), 1))
}

// affords counts the writing of some numbers of a size, if there is room for them.
func (d *Divider) affords(bits float64, count int) bool {
	total := d.written + bits*float64(count)
	if bits > limits.QuotientBits || total > limits.QuotientBitsInAll {
		return false
	}
	d.written = total
	return true
}

// productAfter returns (k+1) (k+2) ⋯ n, for k < n.
func productAfter(k, n *big.Int) *big.Int {
	middle := arith.Add(k, n)
	if middle.Rsh(middle, 1).Cmp(k) == 0 {
		return n
	}
	return arith.Mul(productAfter(k, middle), productAfter(middle, n))
}

// writeOut returns the digits of a number whose size has been checked. No part of a formula is much larger than the whole.
func (n Number) writeOut() *big.Int {
	if digits, ok := n.Exact(); ok {
		return digits
	}
	f := n.formula
	switch x, y := f.x.writeOut(), f.y.writeOut(); f.op {
	case sum:
		return arith.Add(x, y)
	case product:
		return arith.Mul(x, y)
	case power:
		return new(big.Int).Exp(x, y, nil)
	case negation:
		return new(big.Int).Neg(x)
	default: // a factorial, since no tetration has a size that passes
		return productAfter(new(big.Int), x)
	}
}

// ofDigits returns n as a Number. One past ExactBits is held as the formula n + 0, so that it is not taken for Exact.
func ofDigits(n *big.Int) Number {
	digits := Number{digits: n}
	if n.BitLen() <= ExactBits {
		return digits
	}
	low, high := digits.logBounds()
	return Number{formula: &formula{op: sum, x: digits, sign: n.Sign(), odd: digits.Odd(), low: low, high: high, operations: 1}}
}
