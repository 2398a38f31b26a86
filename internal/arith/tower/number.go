// Package tower holds integers that may be too large to write out, such as
// 7^7^7^7 or 3*9^9^9+1, and finds their residues.
package tower

import (
	"errors"
	"math"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

const (
	// ExactBits is the size up to which products and powers are written out.
	// The room above limits.OperandBits lets 2^16384-1 come out as a plain
	// number, and keeps every formula above that limit whatever is subtracted.
	ExactBits = limits.OperandBits + 4096

	// Lower bounds on logarithms stop at logCeiling, so that they stay finite.
	logCeiling = 1e300
	// logSlack covers the rounding errors in the bounds.
	logSlack = 1 + 1e-9
)

// Why an operation can fail.
var (
	ErrUndecided         = errors.New("tower: the sign of a difference, or whether a quotient is whole, cannot be told")
	ErrTooManyOperations = errors.New("tower: too many operations on numbers that cannot be written out")
	ErrNotInteger        = errors.New("tower: a negative power or a quotient is not an integer")
)

// Number is an immutable integer, held as its digits or as a formula. The
// zero Number is 0.
type Number struct {
	digits  *big.Int
	formula *formula
}

type operator int

const (
	sum operator = iota
	product
	power
	negation
	tetration
	factorial
)

// formula is an operation whose result is too large to write out, together
// with what is known of the result without computing it.
type formula struct {
	op         operator
	x, y       Number
	sign       int
	odd        bool
	low, high  float64 // bounds on log2 of the absolute value
	operations int
}

// Plain returns n as a Number.
func Plain(n *big.Int) Number { return Number{digits: new(big.Int).Set(n)} }

// Value returns n, or false when |n| has more than limits.OperandBits bits.
func (n Number) Value() (*big.Int, bool) {
	if v, ok := n.Exact(); ok && v.BitLen() <= limits.OperandBits {
		return v, true
	}
	return nil, false
}

// Exact is Value for the steps of a calculation: it returns n whenever its
// digits are held, which is up to about ExactBits bits.
func (n Number) Exact() (*big.Int, bool) {
	if n.digits == nil && n.formula == nil {
		return new(big.Int), true
	}
	return n.digits, n.formula == nil
}

// Sign returns −1, 0 or 1.
func (n Number) Sign() int {
	if v, ok := n.Exact(); ok {
		return v.Sign()
	}
	return n.formula.sign
}

// Odd reports whether n is odd.
func (n Number) Odd() bool {
	if v, ok := n.Exact(); ok {
		return v.Bit(0) == 1
	}
	return n.formula.odd
}

// Neg returns −n.
func Neg(n Number) Number {
	if v, ok := n.Exact(); ok {
		return Number{digits: new(big.Int).Neg(v)}
	}
	if n.formula.op == negation {
		return n.formula.x
	}
	f := *n.formula
	f.op, f.x, f.y, f.sign = negation, n, Number{}, -f.sign
	return Number{formula: &f}
}

// Add returns x + y. It fails with ErrUndecided when a formula could cancel
// against the other term.
func Add(x, y Number) (Number, error) {
	if a, b, ok := bothExact(x, y); ok {
		return Number{digits: arith.Add(a, b)}, nil
	}
	xLow, xHigh := x.logBounds()
	yLow, yHigh := y.logBounds()
	f := formula{op: sum, x: x, y: y, odd: x.Odd() != y.Odd(), high: max(xHigh, yHigh) + 1}
	switch {
	case x.Sign() == y.Sign():
		f.sign, f.low = x.Sign(), max(xLow, yLow)
	case xLow > yHigh*logSlack+1:
		f.sign, f.low = x.Sign(), xLow-1
	case yLow > xHigh*logSlack+1:
		f.sign, f.low = y.Sign(), yLow-1
	default:
		return Number{}, ErrUndecided
	}
	return f.number()
}

// Mul returns x y.
func Mul(x, y Number) (Number, error) {
	if x.Sign() == 0 || y.Sign() == 0 {
		return Number{}, nil
	}
	xLow, xHigh := x.logBounds()
	yLow, yHigh := y.logBounds()
	if a, b, ok := bothExact(x, y); ok && xHigh+yHigh <= ExactBits {
		return Number{digits: arith.Mul(a, b)}, nil
	}
	return formula{
		op: product, x: x, y: y, sign: x.Sign() * y.Sign(), odd: x.Odd() && y.Odd(),
		low: xLow + yLow, high: xHigh + yHigh,
	}.number()
}

// Pow returns x^y, with 0^0 = 1. A negative y needs x = ±1.
func Pow(x, y Number) (Number, error) {
	sign := 1
	if x.Sign() < 0 && y.Odd() {
		sign = -1
	}
	base, exact := x.Exact()
	switch {
	case y.Sign() == 0, exact && base.BitLen() == 1:
		return Number{digits: arith.Int(sign)}, nil
	case y.Sign() < 0:
		return Number{}, ErrNotInteger
	case x.Sign() == 0:
		return Number{}, nil
	}
	xLow, xHigh := x.logBounds()
	yLow, yHigh := y.logBounds()
	low, high := xLow*math.Exp2(yLow), xHigh*math.Exp2(yHigh)
	if a, b, ok := bothExact(x, y); ok && high <= ExactBits {
		return Number{digits: new(big.Int).Exp(a, b, nil)}, nil
	}
	return formula{op: power, x: x, y: y, sign: sign, odd: x.Odd(), low: low, high: high}.number()
}

// lowTower is a height at which even a tower of twos cannot be written out.
const lowTower = 6

// Tetrate returns x^x^…^x with height ≥ 0 of them, which is 1 for none.
func Tetrate(x, height Number) (n Number, err error) {
	if h, ok := height.Exact(); ok && arith.AtMost(h, lowTower) {
		n = Plain(arith.Int(1))
		for i := int64(0); i < h.Int64() && err == nil; i++ {
			n, err = Pow(x, n)
		}
		return n, err
	}
	if base, ok := x.Exact(); x.Sign() <= 0 || ok && arith.IsOne(base) { // it repeats with period 2, or is no integer
		if height.Odd() {
			return Tetrate(x, Plain(arith.Int(3)))
		}
		return Tetrate(x, Plain(arith.Int(2)))
	}
	return formula{op: tetration, x: x, y: height, sign: 1, odd: x.Odd(), low: logCeiling, high: math.Inf(1)}.number()
}

// Factorial returns n!, for an n so large that it cannot be written out.
func Factorial(n Number) (Number, error) {
	low, high := n.logBounds() // (n/e)^n < n! < n^n
	return formula{op: factorial, x: n, sign: 1, low: math.Exp2(low) * (low - math.Log2E), high: math.Exp2(high) * high}.number()
}

func (f formula) number() (Number, error) {
	f.low = min(f.low, logCeiling)
	f.operations = 1 + f.x.operations() + f.y.operations()
	if f.operations > limits.TowerOperations {
		return Number{}, ErrTooManyOperations
	}
	return Number{formula: &f}, nil
}

func (n Number) operations() int {
	if n.formula == nil {
		return 0
	}
	return n.formula.operations
}

// logBounds returns bounds on log2 |n|, which is −∞ for 0.
func (n Number) logBounds() (low, high float64) {
	v, ok := n.Exact()
	if !ok {
		return n.formula.low, n.formula.high
	}
	shift := max(v.BitLen()-64, 0)
	top, _ := new(big.Int).Rsh(v, uint(shift)).Float64()
	log := math.Log2(math.Abs(top)) + float64(shift)
	return log, log
}

func bothExact(x, y Number) (a, b *big.Int, ok bool) {
	a, xExact := x.Exact()
	b, yExact := y.Exact()
	return a, b, xExact && yExact
}
