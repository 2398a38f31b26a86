package notation

import (
	"strings"

	"idemlab/internal/arith"
)

// The notation of roots and of quadratic residues.

func init() {
	slots["<index>"] = (*parser).indexSlot
	slots["<made>"] = (*parser).madeSlot
	slots["<stacked>"] = (*parser).stackedSlot
	slots["<symbol>"] = (*parser).symbolSlot
}

// indexSlot reads the [7] of \sqrt[7]{3}, or the ⁷ of ⁷√3.
func (p *parser) indexSlot(s *Statement) *fault {
	if p.peek(0).text != "[" && !p.word(string(raised)) {
		return p.unexpected()
	}
	return operand((*parser).primary)(p, s)
}

// madeSlot reads a residue as a program makes one: Mod(7, 100) or Zmod(100)(7).
func (p *parser) madeSlot(s *Statement) *fault {
	isPair := p.at(tokMod) && p.countArguments() == 2
	if !isPair && (!p.at(tokRing) || p.peek(1).kind != tokOpen || p.peek(p.pastBracket(1)).kind != tokOpen) {
		return p.unexpected()
	}
	return p.class(s)
}

// stackedSlot reads a quotient as an operand over the modulus.
func (p *parser) stackedSlot(s *Statement) *fault {
	start := *p
	e, f := p.sum()
	if f != nil || e.Op != Div || e.decimal {
		*p = start
		return p.unexpected()
	}
	s.Operands, s.Modulus.Expr = append(s.Operands, e.Args[0]), e.Args[1]
	return nil
}

// symbolSlot reads a whole text such as (7/53), if it can be a Jacobi symbol. One whose quotient is whole may be a modulus too.
func (p *parser) symbolSlot(s *Statement) *fault {
	start := *p
	if p.peek(0).text != "(" || bracketLength(p.tokens) != len(p.tokens) || p.stackedSlot(s) != nil {
		return p.unexpected()
	}
	above, below := s.Operands[0], s.Modulus.Expr
	n, f := p.src.modulus(below)
	if f != nil || n.Value.Bit(0) == 0 || arith.IsOne(n.Value) || above.HasUnknown() {
		*p = start
		return p.unexpected()
	}
	if a := s.Number(above); a != nil && a.Value.Sign() > 0 && arith.Divides(n.Value, a.Value) {
		name, whole := "Jacobi", span{0, len(p.src)}
		if n.Value.IsUint64() && n.Value.ProbablyPrime(0) {
			name = "Legendre"
		}
		p.doubts.add(whole, "The text is ambiguous: it may be a "+name+" symbol, or a quotient that is the modulus of a ring.",
			replace(whole, strings.ToLower(name)+"("+above.Side()+", "+below.String()+")"),
			replace(whole, binary(Div, above, below).String()))
	}
	return nil
}

// binomial is the congruence factor · x^exponent ≡ value.
type binomial struct{ factor, exponent, value *Expr }

// asMonomial reports whether e is a power of the unknown, with or without a coefficient.
func asMonomial(e *Expr) (b binomial, ok bool) {
	b.factor = Numeral(arith.Int(1))
	if e.Op == Mul && !e.Args[0].HasUnknown() {
		b.factor, e = e.Args[0], e.Args[1]
	}
	if e.Op != Pow || e.Args[0].Op != Unknown || e.Args[1].HasUnknown() {
		return b, false
	}
	b.exponent = e.Args[1]
	return b, true
}

func (s Statement) binomial() (b binomial, ok bool) {
	if len(s.Congruences) != 1 {
		return b, false
	}
	left, right := s.Congruences[0].Left, s.Congruences[0].Right
	if right.HasUnknown() {
		left, right = right, left
	}
	if isZero := right.Op == Literal && right.Value.Sign() == 0; isZero && left.Op == Sub {
		left, right = left.Args[0], left.Args[1]
	} else if isZero && left.Op == Add {
		left, right = left.Args[0], unary(Neg, left.Args[1], left.Args[1].before())
	}
	b, ok = asMonomial(left)
	b.value = right
	return b, ok && !right.HasUnknown()
}

// IsRoot reports whether the statement is c·x^k ≡ a with k above 2, or x^k ≡ a with k below 0, in some arrangement.
func (s Statement) IsRoot() bool {
	b, ok := s.binomial()
	if !ok || s.Congruences[0].Modulus.Expr == nil {
		return false
	}
	k, f := s.src.evaluator(asPart).whole(b.exponent)
	if f != nil {
		return false
	}
	small, isWritten := k.Exact()
	if k.Sign() < 0 {
		return isWritten && b.factor.String() == "1"
	}
	return !isWritten || !arith.AtMost(small, 2)
}

// AsRoot sets the Operands of a statement that IsRoot to a, c and k, and sets its Unknown and its Modulus.
func (s *Statement) AsRoot() error {
	c := &s.Congruences[0]
	b, _ := s.binomial()
	var f *fault
	if c.Modulus, f = s.src.modulus(c.Modulus.Expr); f != nil {
		return f
	}
	s.Modulus, s.Unknown = c.Modulus, binary(Sub, c.Left, c.Right).first(Unknown).Name
	s.Operands = []*Expr{b.value, b.factor, b.exponent}
	return nil
}
