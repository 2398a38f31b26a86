package algebra

import (
	"fmt"
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/notation"
)

// longestCode is the length past which arithmetic is given by its value.
// Interpreters limit how deep an expression goes, and a long sum is deep.
const longestCode = 500

// operand is an expression, or a part of one, as a program holds it.
type operand struct {
	// Code is plain arithmetic or, if Formula, a tree ["^", x, y] of sums,
	// products and powers whose leaves are plain arithmetic.
	Code string
	// Formula reports that the value is too large to write out.
	Formula bool

	// The value is above/below. Only a part of a product can be a fraction.
	above    tower.Number
	below    *big.Int
	rational bool // whether Code has a rational type, even if its value is whole
}

// expr translates an expression that package notation has accepted.
func (l language) expr(e *notation.Expr) operand {
	x := l.translate(e)
	x.Code = l.whole(x)
	return x
}

func plain(n *big.Int) operand {
	return operand{Code: n.String(), above: tower.Plain(n), below: arith.Int(1)}
}

func (l language) whole(x operand) string {
	if x.rational {
		return fill(l.integer, x.Code)
	}
	return x.Code
}

func (l language) translate(e *notation.Expr) operand {
	if e.Op == notation.Literal {
		return plain(e.Value)
	}
	x := l.translate(e.Args[0])
	switch e.Op {
	case notation.Neg:
		return l.negate(x, bracket(e, 0, x))
	case notation.Factorial, notation.Primorial:
		return l.runningProduct(e, x)
	default:
		return l.binary(e, x, l.translate(e.Args[1]))
	}
}

// bracket returns the code of e's ith argument, in brackets if it needs them.
func bracket(e *notation.Expr, i int, arg operand) string {
	if e.Bracketed(i) || strings.HasPrefix(arg.Code, "-") && (i == 1 || e.Op == notation.Pow || e.Op == notation.Neg) {
		return "(" + arg.Code + ")"
	}
	return arg.Code
}

func (l language) negate(x operand, code string) operand {
	if x.above = tower.Neg(x.above); x.Formula {
		x.Code = l.node("*", plain(arith.Int(-1)), x)
	} else {
		x.Code = "-" + code
	}
	return x
}

func (l language) runningProduct(e *notation.Expr, x operand) operand {
	n, _ := x.above.Exact()
	small := notation.Expr{Op: e.Op, Args: []*notation.Expr{{Op: notation.Literal, Value: n}}}
	product, _ := notation.ReadExponent(small.String()) // it was read once already, as a part of the whole
	format := l.factorial
	if e.Op == notation.Primorial {
		format = l.primorial
	}
	return operand{Code: fill(format, l.whole(x)), above: product.Value, below: arith.Int(1)}
}

func (l language) binary(e *notation.Expr, x, y operand) operand {
	left, right := bracket(e, 0, x), bracket(e, 1, y)
	z, written, op := operand{below: arith.Int(1), rational: x.rational || y.rational}, "", ""
	// The reader has done each of these operations, so none fails.
	switch e.Op {
	case notation.Add, notation.Sub:
		if written, op = "+", "+"; e.Op == notation.Sub {
			written, y = "-", l.negate(y, right)
		}
		z.above, _ = tower.Add(x.above, y.above)
	case notation.Pow:
		written, op = "^", "^"
		z.above, _ = tower.Pow(x.above, y.above)
		z.rational = z.rational || y.above.Sign() < 0
	default:
		if written, op = "*", "*"; e.Op == notation.Div {
			divisor, _ := y.above.Exact()
			written, z.rational = "/", true
			y = operand{Code: "1/" + right, above: tower.Plain(y.below), below: divisor, rational: true}
		}
		z.above, z.below = multiply(x, y)
	}

	value, exact := z.above.Exact()
	switch {
	case !exact:
		z.Code, z.Formula, z.rational = l.node(op, x, y), true, false
	case x.Formula || y.Formula: // as in 1^9^9^9, which a program would try to write out
		return plain(value)
	case len(left)+len(right) > longestCode && arith.IsOne(z.below):
		return plain(value)
	default:
		z.Code = left + written + right
	}
	return z
}

// multiply returns x y, in lowest terms if it can be written out.
func multiply(x, y operand) (above tower.Number, below *big.Int) {
	below = arith.Mul(x.below, y.below)
	if a, exact := x.above.Exact(); exact && !arith.IsOne(below) {
		if b, exact := y.above.Exact(); exact {
			product := new(big.Rat).SetFrac(arith.Mul(a, b), below)
			return tower.Plain(product.Num()), product.Denom()
		}
	}
	above, _ = tower.Mul(x.above, y.above)
	return above, below
}

func (l language) node(op string, x, y operand) string {
	return fmt.Sprintf("[%q, %s, %s]", op, l.whole(x), l.whole(y))
}
