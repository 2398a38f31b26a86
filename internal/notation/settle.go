package notation

import (
	"cmp"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
)

// settle evaluates what is small in a statement that has been parsed, and checks the sizes of the rest.
func (m *match) settle() *fault {
	m.tokens = nil
	if m.Modulus.Expr != nil {
		if f := m.settleModulus(m.Modulus.Expr); f != nil {
			return f
		}
	}
	for _, e := range m.Operands {
		if unknown := e.first(Unknown); unknown != nil {
			_, f := m.src.evaluator(asPart).whole(unknown)
			return f
		}
	}
	if m.syntax.Settle != nil {
		if f := asFault(m.syntax.Settle(&m.Statement)); f != nil {
			return f
		}
	}
	parts, v := slices.Clone(m.Operands), m.src.evaluator(asPart)
	for _, c := range m.Congruences {
		parts = append(parts, c.Left, c.Right)
	}
	for _, e := range parts {
		if decimal := v.strayDecimal(e); decimal != nil {
			return faultAt(decimal.span, codeNotWhole, "%s is a decimal and not a whole number, so it has no residue. "+
				"To multiply by an inverse, write a fraction, as in 1/2 mod 7.", m.src.quote(decimal.span))
		}
	}
	return nil
}

// strayDecimal returns a decimal that is no part of a whole number, as 1.5 is of 1.5*10^3, or nil.
// Written back as a fraction, it would pass for a quotient of residues.
func (v evaluator) strayDecimal(e *Expr) (stray *Expr) {
	if e.decimal && e.Op == Div {
		stray = e
	}
	for _, arg := range e.Args {
		stray = cmp.Or(stray, v.strayDecimal(arg))
	}
	if stray == nil {
		return nil
	}
	if _, f := v.whole(e); f == nil {
		return nil
	}
	return stray
}

func (s *Statement) settleModulus(e *Expr) (f *fault) {
	if part := e.first(Rem); part != nil {
		return faultAt(part.span, codeUnsupported, "%s is a residue, which cannot be part of a modulus. To ask for a value, end with its modulus.", s.src.quote(part.span))
	}
	if s.Modulus, f = s.src.modulus(e); f != nil {
		return f
	}
	return s.checkCoprime()
}

// checkCoprime refuses a product of rings that is no Z/mZ.
func (s *Statement) checkCoprime() *fault {
	product := arith.Int(1)
	for _, e := range s.factors {
		m, f := s.src.modulus(e)
		if f != nil {
			return f
		}
		if common := arith.GCD(product, m.Value); !arith.IsOne(common) {
			return faultAt(e.span, codeUnsupported, "Two of these moduli share the factor %s, so the product is not a ring Z/mZ. Only coprime moduli give one.", shorten(common.String(), 40))
		}
		product.Mul(product, m.Value)
	}
	return nil
}

// AsModulus takes the Operands for a modulus, which they may spell in several ways: 2^3*3 = 24.
func (s *Statement) AsModulus() error {
	if s.Operands == nil {
		return nil
	}
	if f := s.settleModulus(s.Operands[0]); f != nil {
		return f
	}
	for _, e := range s.Operands[1:] {
		n, f := s.src.number(e, asOperand)
		if f != nil {
			return f
		}
		if n.Value.Cmp(s.Modulus.Value) != 0 {
			return s.Refuse(e, "%s does not equal %s. To compare them modulo m, add “mod m”.", s.src.quote(e.span), s.src.quote(s.Modulus.Expr.span))
		}
	}
	s.Operands = nil
	return nil
}

// SplitPower sets Base and Exponent, if the one operand is a number or a power that a link can hold.
func (s *Statement) SplitPower() error {
	if !s.Operands[0].isArithmetic() {
		return nil
	}
	f := s.splitPower()
	if f != nil && (f.code == codeDivisionByZero || f.code == codeUndefined || f.code == codeAmbiguous && s.IsBare) {
		return f
	}
	return nil
}

func (s *Statement) splitPower() *fault {
	e, f := s.src.moveMinus(s.Operands[0])
	if f != nil {
		return f
	}
	base := e
	if e.Op == Pow {
		base = e.Args[0]
	}
	n, f := s.src.number(base, asOperand)
	if f == nil && e.Op == Pow {
		var exponent Exponent
		if exponent, f = s.src.exponent(e.Args[1]); f == nil {
			s.Exponent = &exponent
		}
	}
	if f != nil {
		return f
	}
	if s.Base = &n; s.IsBare {
		s.Operands[0] = e
	}
	return nil
}

// moveMinus makes -7^5 the power (-7)^5, which it equals. With an even
// exponent the two differ, and someone asking for a power may mean either.
func (src source) moveMinus(e *Expr) (*Expr, *fault) {
	if e.Op != Neg || e.Args[0].Op != Pow || e.Args[0].enclosed {
		return e, nil
	}
	power := e.Args[0]
	exponent, f := src.exponent(power.Args[1])
	if f != nil {
		return e, f
	}
	base := unary(Neg, power.Args[0], e.before())
	if !exponent.Value.Odd() {
		return e, faultAt(e.span, codeAmbiguous, "%s is ambiguous: the minus sign may belong to the base or to the whole power.",
			src.quote(e.span)).guess(enclose(base.span), enclose(power.span))
	}
	return binary(Pow, base, power.Args[1]), nil
}

// isArithmetic reports whether ReadInteger and ReadExponent know all of e's operations.
func (e *Expr) isArithmetic() bool {
	return e.find(func(part *Expr) bool { return part.Op > Primorial || part.Call != nil }) == nil
}

// Number returns a part as ReadInteger would, or nil if that would refuse it.
func (s Statement) Number(e *Expr) *Number {
	n, f := s.src.number(e, asOperand)
	if f != nil || !e.isArithmetic() {
		return nil
	}
	return &n
}

// Magnitude returns a part, or its negative if it is below 0.
func (s Statement) Magnitude(e *Expr) (*Expr, error) {
	n, f := s.src.evaluator(asPart).whole(e)
	if f == nil && n.Sign() < 0 {
		e = unary(Neg, e, e.before())
	}
	return e, f.orNil()
}

// Evaluator works out the parts of one question, each once.
type Evaluator struct{ v evaluator }

// Evaluator returns one that calls reduce for the "mod" of a number that is too large to write out.
func (s Statement) Evaluator(reduce func(n tower.Number, modulus *big.Int) (*big.Int, error)) Evaluator {
	v := s.src.evaluator(asPart)
	v.reduce = reduce
	return Evaluator{v}
}

// Integer returns the value of a part, which must be a whole number.
func (x Evaluator) Integer(e *Expr) (tower.Number, error) {
	n, f := x.v.whole(e)
	if f != nil {
		return n, f.problem("m", string(x.v.src), nil)
	}
	return n, nil
}

// Written returns the value of a part that has been found to be a whole number and written out, or nil.
func (x Evaluator) Written(e *Expr) *big.Int { return x.v.values[e] }

// Values returns all that Written would, in a map that holds nothing else of the Evaluator.
func (x Evaluator) Values() map[*Expr]*big.Int { return x.v.values }

// Exact is Written for a part that may not have been tried yet.
func (x Evaluator) Exact(e *Expr) *big.Int {
	_, _ = x.v.whole(e) // a part that fails has no value
	return x.Written(e)
}

// IsDecimal reports whether e was typed as one numeral, such as 1.5, and so is no quotient of residues.
func (e *Expr) IsDecimal() bool { return e.decimal }
