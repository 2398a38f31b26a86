package notation

import (
	"math/big"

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
	if m.syntax.Settle == nil {
		return nil
	}
	return asFault(m.syntax.Settle(&m.Statement))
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
	e := s.Operands[0]
	if !e.isArithmetic() {
		return nil
	}
	query, f := s.src.query(split(e, s.Modulus.Expr))
	if f == nil {
		s.Base, s.Exponent = query.Base, query.Exponent
	} else if f.code == codeDivisionByZero || f.code == codeUndefined {
		return f
	}
	return nil
}

// isArithmetic reports whether ReadInteger and ReadExponent know all of e's operations.
func (e *Expr) isArithmetic() bool {
	return e.find(func(part *Expr) bool { return part.Op > Primorial }) == nil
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
