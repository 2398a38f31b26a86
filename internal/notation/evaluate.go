package notation

import (
	"errors"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
)

// role is what a number is for, which sets its limit.
type role struct {
	name       string
	bits       int
	towers     bool // whether it may be too large to write out
	factorials bool // whether a factorial may, and the sides of a quotient
}

var (
	asModulus  = role{name: "a modulus", bits: limits.ModulusBits}
	asOperand  = role{name: "a base or a residue", bits: limits.OperandBits}
	asExponent = role{name: "a numeral, factorial or quotient in an exponent", bits: limits.OperandBits, towers: true}
	asPart     = role{name: "a numeral, primorial or quotient", bits: limits.OperandBits, towers: true, factorials: true}
)

// evaluator computes an expression. Package tower keeps whatever is too large
// as a formula, so 1^9^9^9 is found to be 1 and 9^9^9 is refused, both at once.
type evaluator struct {
	src source
	role
	values map[*Expr]*big.Int // of the parts that are whole and written out
	// Each part is worked out once, though a question asks for the parts of what failed.
	done    map[*Expr]outcome
	ratios  map[*Expr]partial
	divider *tower.Divider
	// reduce finds the residue of a number that is too large to write out. It may be nil.
	reduce func(tower.Number, *big.Int) (*big.Int, error)
}

type partial struct {
	ratio
	f *fault
}

type outcome struct {
	n tower.Number
	f *fault
}

func (src source) evaluator(r role) evaluator {
	return evaluator{
		src: src, role: r, divider: new(tower.Divider),
		values: map[*Expr]*big.Int{}, done: map[*Expr]outcome{}, ratios: map[*Expr]partial{},
	}
}

func (src source) exponent(e *Expr) (Exponent, *fault) {
	n, f := src.evaluator(asExponent).whole(e)
	return Exponent{n, e}, f
}

func (src source) number(e *Expr, r role) (Number, *fault) {
	v := src.evaluator(r)
	n, f := v.whole(e)
	if f != nil {
		return Number{}, f
	}
	value, ok := n.Value()
	if !ok || value.BitLen() > r.bits {
		return Number{}, v.tooLarge(e)
	}
	return Number{value, e, hints(e, v.values)}, nil
}

func (src source) modulus(e *Expr) (Number, *fault) {
	m, f := src.number(e, asModulus)
	if f != nil || m.Value.Sign() > 0 {
		return m, f
	}
	if m.Value.Sign() == 0 {
		return Number{}, faultAt(e.span, codeNotPositive,
			"The modulus m must be at least 1. Modulo 0 the ring is the integers, which have only the idempotents 0 and 1.")
	}
	positive := new(big.Int).Neg(m.Value).String()
	if e.Op == Neg {
		positive = e.Args[0].String()
	}
	if e.enclosed {
		positive = "(" + positive + ")"
	}
	return Number{}, faultAt(e.span, codeNotPositive,
		"The modulus m must be at least 1. A number and its negative give the same ring.").guess(replace(e.span, positive))
}

// whole evaluates e, which must be an integer.
func (v evaluator) whole(e *Expr) (tower.Number, *fault) {
	if known, ok := v.done[e]; ok {
		return known.n, known.f
	}
	var n tower.Number
	var f *fault
	switch e.Op {
	case Literal:
		if e.Value.BitLen() > limits.OperandBits {
			return n, v.tooLarge(e)
		}
		n = tower.Plain(e.Value)
	case Mul, Div, Neg:
		n, f = v.quotient(e)
	case Factorial, Primorial:
		n, f = v.runningProduct(e)
	case pending: // only a quotient of rings is worked out so early
		f = faultAt(e.span, codeUnsupported, "%s cannot stand in a quotient of rings. Type its value there.", v.src.quote(e.span))
	case Unknown:
		f = faultAt(e.span, codeUnsupported, "The unknown %s stands where only a number can. %s", v.src.quote(e.span), askable)
	default:
		n, f = v.binary(e)
	}
	v.done[e] = outcome{n, f}
	if exact, ok := n.Exact(); ok && f == nil {
		v.values[e] = exact
	}
	return n, f
}

func (v evaluator) binary(e *Expr) (n tower.Number, f *fault) {
	x, f := v.whole(e.Args[0])
	if f != nil {
		return n, f
	}
	y, f := v.whole(e.Args[1])
	if f != nil {
		return n, f
	}
	var err error
	switch {
	case e.Op == Add:
		n, err = tower.Add(x, y)
	case e.Op == Sub:
		n, err = tower.Add(x, tower.Neg(y))
	case e.Op == Rem:
		return v.remainder(e, x, y)
	case e.Op == Tetra && y.Sign() < 0:
		return n, faultAt(e.span, codeUndefined, "%s is undefined: a tower has no negative height.", v.src.quote(e.span))
	case e.Op == Tetra:
		n, err = tower.Tetrate(x, y)
	case x.Sign() == 0 && y.Sign() < 0:
		return n, v.divisionByZero(e)
	default:
		n, err = tower.Pow(x, y)
	}
	return n, v.faultAt(e, err)
}

func (v evaluator) remainder(e *Expr, x, y tower.Number) (n tower.Number, f *fault) {
	modulus, ok := y.Exact()
	if !ok || modulus.BitLen() > limits.ModulusBits {
		return n, v.src.evaluator(asModulus).tooLarge(e.Args[1])
	}
	if modulus.Sign() <= 0 {
		return n, faultAt(e.Args[1].span, codeNotPositive, "The modulus %s must be at least 1.", v.src.quote(e.Args[1].span))
	}
	if exact, ok := x.Exact(); ok {
		return tower.Plain(arith.Mod(exact, modulus)), nil
	}
	if v.reduce == nil {
		return n, v.tooLarge(e.Args[0])
	}
	residue, err := v.reduce(x, modulus)
	if err != nil {
		return n, &fault{cause: err}
	}
	return tower.Plain(residue), nil
}

// ratio is a product under way. Its parts need not be whole, as in 1.5*10^3.
type ratio struct{ above, below tower.Number }

func (v evaluator) quotient(e *Expr) (tower.Number, *fault) {
	r, f := v.ratio(e)
	below, belowWritten := r.below.Exact()
	if f != nil || belowWritten && arith.IsOne(below) {
		return r.above, f
	}
	if _, ok := r.above.Exact(); ok && belowWritten {
		if n, ok := divide(r.above, r.below); ok {
			return n, nil
		}
		return tower.Number{}, v.notWhole(e)
	}
	if !v.factorials {
		return tower.Number{}, v.tooLarge(e)
	}
	n, err := v.divider.Div(r.above, r.below)
	if errors.Is(err, tower.ErrUndecided) {
		return n, v.tooLarge(e)
	}
	return n, v.faultAt(e, err)
}

func (v evaluator) ratio(e *Expr) (r ratio, f *fault) {
	if known, ok := v.ratios[e]; ok {
		return known.ratio, known.f
	}
	defer func() { v.ratios[e] = partial{r, f} }()
	one := tower.Plain(arith.Int(1))
	if e.Op != Mul && e.Op != Div && e.Op != Neg {
		n, f := v.whole(e)
		return ratio{n, one}, f
	}
	x, f := v.ratio(e.Args[0])
	if f != nil || e.Op == Neg {
		return ratio{tower.Neg(x.above), x.below}, f
	}
	y, f := v.ratio(e.Args[1])
	if f != nil {
		return ratio{}, f
	}
	if e.Op == Div {
		switch _, written := y.above.Exact(); {
		case !written && !v.factorials:
			return ratio{}, v.tooLarge(e.Args[1])
		case y.above.Sign() == 0:
			return ratio{}, v.divisionByZero(e)
		}
		y = ratio{y.below, y.above}
		if n, ok := divide(x.above, y.below); ok {
			x.above, y.below = n, one
		}
	}
	below, err := tower.Mul(x.below, y.below)
	if _, written := below.Exact(); err != nil || !written && !v.factorials {
		return ratio{}, v.tooLarge(e)
	}
	above, err := tower.Mul(x.above, y.above)
	return ratio{above, below}, v.faultAt(e, err)
}

// divide returns n/d, if both are written out and d divides n.
func divide(n, d tower.Number) (tower.Number, bool) {
	above, aboveWritten := n.Exact()
	below, belowWritten := d.Exact()
	if !aboveWritten || !belowWritten {
		return n, false
	}
	quotient, remainder := new(big.Int).QuoRem(above, below, new(big.Int))
	return tower.Plain(quotient), remainder.Sign() == 0
}

// faultAt puts an error of package tower into words.
func (v evaluator) faultAt(e *Expr, err error) *fault {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, tower.ErrNotInteger):
		return v.notWhole(e)
	case !v.towers:
		return v.tooLarge(e)
	case errors.Is(err, tower.ErrUndecided):
		return faultAt(e.span, codeLimit, "The terms of %s are past the limit of %s bits, and too close in size to be subtracted without writing them out.",
			v.src.quote(e.span), words.Limit(v.bits))
	}
	return faultAt(e.span, codeLimit, "The exponent is too intricate: the limit is %d operations on numbers of more than %s bits.",
		limits.TowerOperations, words.Limit(v.bits))
}

func (v evaluator) tooLarge(e *Expr) *fault {
	return faultAt(e.span, codeLimit, "%s is too large: the limit for %s is %s bits.", v.src.quote(e.span), v.name, words.Limit(v.bits))
}

func (v evaluator) notWhole(e *Expr) *fault {
	return faultAt(e.span, codeNotWhole, "%s is not a whole number.", v.src.quote(e.span))
}

func (v evaluator) divisionByZero(e *Expr) *fault {
	return faultAt(e.span, codeDivisionByZero, "%s is a division by zero.", v.src.quote(e.span))
}
