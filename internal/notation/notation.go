// Package notation reads integers as people type and paste them: from TeX,
// PDFs, forums and other systems, in any script.
//
// Text passes through five steps. Folding reduces characters to a small
// alphabet, scanning makes tokens, tidying drops decoration, parsing builds an
// Expr, and evaluation computes it, checking each size first. Where text could
// mean two things, it is refused, and the error offers both.
//
// One grammar reads all text. A field that takes a number uses only its rules of
// arithmetic. A Grammar reads the box into a Statement, by the Forms that it has been
// given or else as a text with no words. What is large in it is evaluated later, by an Evaluator.
//
// A text that the grammar refuses may be a sentence, whose question prose.go looks for.
//
// Every error is a *problem.Error.
package notation

import (
	"math/big"

	"idemlab/internal/arith/tower"
)

// Number is an integer and the way it was written.
type Number struct {
	Value *big.Int
	Expr  *Expr
	// Hints are numbers that may share factors with Value: typed factors and
	// divisors, bases of powers, and algebraic factors of a^n ± b^n.
	Hints []*big.Int
}

// Exponent is an integer that may be too large to write out, and the way it
// was written.
type Exponent struct {
	Value tower.Number
	Expr  *Expr
}

// ReadModulus reads m, with 1 ≤ m < 2^limits.ModulusBits. It may be given as
// the name of its ring, or after "m =" or "mod". Errors have the field "m".
func ReadModulus(text string) (Number, error) {
	return read("m", text, func(src source) (Number, *fault) {
		e, f := parse(src, (*parser).modulus)
		if f != nil {
			return Number{}, f
		}
		return src.modulus(e)
	})
}

// ReadInteger reads an integer of any sign and at most limits.OperandBits bits.
func ReadInteger(field, text string) (Number, error) {
	return read(field, text, func(src source) (Number, *fault) {
		e, f := parse(src, (*parser).sum)
		if f != nil {
			return Number{}, f
		}
		return src.number(e, asOperand)
	})
}

// ReadExponent reads an integer of any sign, which may be a tower such as
// 7^7^7^7. Errors have the field "e".
func ReadExponent(text string) (Exponent, error) {
	return read("e", text, func(src source) (Exponent, *fault) {
		e, f := parse(src, (*parser).sum)
		if f != nil {
			return Exponent{}, f
		}
		return src.exponent(e)
	})
}
