package notation

import (
	"regexp"
	"slices"

	"idemlab/internal/arith"
)

// aboveZero matches a word that rules out the exponent 0, though prose may be read without it.
var aboveZero = regexp.MustCompile(`(?i)\b(positive|non-?zero)\b`)

// argument reads what a logarithm applies to. A bracket ends it, since log_2(3)^2 may be the square of a logarithm.
func (p *parser) argument() (*Expr, *fault) {
	if p.at(tokOpen) {
		return p.primary()
	}
	return p.signed()
}

// inBase reports whether the scanner is at the base of a logarithm, which a space ends: log_2 100.
func (s *scanner) inBase() bool {
	n := 1
	if s.back(n).kind == tokUnderscore {
		n++
	}
	return slices.Contains([]string{"log", "dlog", "ind"}, s.back(s.pastFonts(n)).text)
}

// exponential is an expression in the form factor · base^x + rest. The factor and the rest may be nil.
type exponential struct{ factor, base, rest *Expr }

// combined is binary for sides that may be missing.
func combined(op Op, x, y *Expr) *Expr {
	switch {
	case x == nil:
		return y
	case y == nil:
		return x
	}
	return binary(op, x, y)
}

func negated(e *Expr) *Expr { return unary(Neg, e, e.before()) }

// varyingArg returns the one argument of a binary operation that has the unknown, and the other. Both are nil if there is no such one.
func (e *Expr) varyingArg() (varying, fixed *Expr) {
	switch {
	case len(e.Args) != 2 || e.Args[0].HasUnknown() == e.Args[1].HasUnknown():
		return nil, nil
	case e.Args[0].HasUnknown():
		return e.Args[0], e.Args[1]
	}
	return e.Args[1], e.Args[0]
}

// asExponential reports whether the unknown stands once in e, in an exponent that is linear in it.
func asExponential(e *Expr) (x exponential, ok bool) {
	varying, fixed := e.varyingArg()
	switch {
	case varying == nil:
	case e.Op == Pow && varying == e.Args[1]:
		return raisedTo(fixed, varying)
	case e.Op == Mul:
		x, ok = asExponential(varying)
		x.factor = combined(Mul, fixed, x.factor)
		return x, ok && x.rest == nil
	case e.Op == Add, e.Op == Sub && varying == e.Args[0]:
		if x, ok = asExponential(varying); e.Op == Sub {
			fixed = negated(fixed)
		}
		x.rest = combined(Add, x.rest, fixed)
	}
	return x, ok
}

func raisedTo(base, exponent *Expr) (x exponential, ok bool) {
	varying, fixed := exponent.varyingArg()
	switch {
	case exponent.Op == Unknown:
		return exponential{base: base}, true
	case exponent.Op == Neg:
		return raisedTo(binary(Pow, base, negated(Numeral(arith.Int(1)))), exponent.Args[0])
	case varying == nil:
	case exponent.Op == Mul:
		return raisedTo(binary(Pow, base, fixed), varying)
	case exponent.Op == Add, exponent.Op == Sub && varying == exponent.Args[0]:
		if x, ok = raisedTo(base, varying); exponent.Op == Sub {
			fixed = negated(fixed)
		}
		x.factor = combined(Mul, binary(Pow, base, fixed), x.factor)
	}
	return x, ok
}

// exponential returns the statement as one exponential side and one fixed side, which is nil if it has another shape.
func (s Statement) exponential() (x exponential, fixed *Expr) {
	if len(s.Congruences) != 1 {
		return x, nil
	}
	varying, fixed := binary(Sub, s.Congruences[0].Left, s.Congruences[0].Right).varyingArg()
	if varying == nil {
		return x, nil
	}
	x, ok := asExponential(varying)
	if !ok {
		return x, nil
	}
	return x, fixed
}

// IsExponential reports whether the statement can be arranged as c·a^x ≡ b.
func (s Statement) IsExponential() bool {
	_, fixed := s.exponential()
	return fixed != nil
}

// AsExponential sets the Operands of a statement that IsExponential to a, b and c, and sets its Unknown and its Modulus.
func (s *Statement) AsExponential() error {
	c := &s.Congruences[0]
	both := binary(Sub, c.Left, c.Right)
	if c.Modulus.Expr == nil {
		return s.Refuse(both, "%s needs a modulus, as in 2^x = 3 mod 101.", s.src.quote(both.span))
	}
	if f := s.settleModulus(c.Modulus.Expr); f != nil {
		return f
	}
	x, b := s.exponential()
	if x.rest != nil && x.rest.Op == Neg {
		b = binary(Add, b, x.rest.Args[0])
	} else {
		b = combined(Sub, b, x.rest)
	}
	if x.factor == nil {
		x.factor = Numeral(arith.Int(1))
	}
	c.Modulus, s.Unknown, s.Operands = s.Modulus, both.first(Unknown).Name, []*Expr{x.base, b, x.factor}
	return nil
}
