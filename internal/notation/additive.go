package notation

import (
	"slices"

	"idemlab/internal/arith"
)

// The names of additive groups, of their subgroups and of their quotients.

// additiveGroup reads a ring's name that words may follow. It reports whether the text
// calls it a group, as "the group Z_12", "(Z_12, +)" and "Z_12 under addition" do.
func (p *parser) additiveGroup() (modulus *Expr, isGroup bool, f *fault) {
	p.word("the")
	isGroup = p.word("additive group of", "additive group", "additive cyclic group", "cyclic group", "quotient group", "factor group", "group")
	if p.word("ring of", "ring", "of"); !p.atGroup() {
		return nil, false, p.unexpected()
	}
	if p.word("u") {
		return nil, false, notAdditive(p.peek(-1))
	}
	start := p.i
	for !p.at(tokEnd, tokWord, tokIn, tokFiller, tokComma, tokStop, tokClose) {
		p.i += max(1, bracketLength(p.tokens[p.i:]))
	}
	name := unbracketed(p.tokens[start:p.i])
	if n := len(name); n > 2 && name[n-2].kind == tokComma && name[n-1].kind == tokPlus {
		name, isGroup = name[:n-2], true
	}
	if _, starred := withoutStar(name); starred || len(ringFactors(name)) > 1 {
		return nil, false, notAdditive(name[0])
	}
	modulus, f = readAll(&parser{src: p.src, tokens: name, asking: true}, (*parser).namedRing)
	return modulus, p.word("under addition", "with addition", ", +") || isGroup, f
}

func notAdditive(name token) *fault {
	return faultAt(name.span, codeUnsupported,
		"That is answered for a ring Z/mZ under addition, and not for a product of rings or a group of units.")
}

func (p *parser) groupSlot(s *Statement) (f *fault) {
	s.Modulus.Expr, _, f = p.additiveGroup()
	return f
}

func (p *parser) additiveSlot(s *Statement) *fault {
	start := p.i
	modulus, isGroup, f := p.additiveGroup()
	if s.Modulus.Expr = modulus; f == nil && !isGroup {
		p.i = start
		return p.unexpected()
	}
	return f
}

func (p *parser) domainSlot(s *Statement) *fault {
	n, _, f := p.additiveGroup()
	s.Operands = append(s.Operands, n)
	return f
}

// CheckDomain refuses a first operand that is no modulus.
func (s *Statement) CheckDomain() error {
	_, f := s.src.modulus(s.Operands[0])
	return f.orNil()
}

// angles returns the slot of at most so many operands between angle brackets.
func angles(most int) slot {
	return func(p *parser, s *Statement) *fault {
		closer := closers[p.peek(0).text]
		if !p.word("<", "⟨") {
			return p.unexpected()
		}
		for count := 0; count == 0 || count < most && p.accept(tokComma); count++ {
			if f := operand((*parser).sum)(p, s); f != nil {
				return f
			}
		}
		if !p.word(closer) {
			return p.unexpected()
		}
		return nil
	}
}

// quotient reads the 24/<8> of Z_24/<8>, with one of some brackets, or the 24/8Z_24 of the same ring.
// If neither comes next it reads nothing, and returns nil.
func (p *parser) quotient(brackets ...string) (*Expr, *fault) {
	ahead := *p
	whole, f := ahead.primary()
	if divided := f == nil && ahead.word("/"); !divided {
		return nil, nil
	}
	multiples := ahead.at(tokNumber) && ahead.peek(1).kind == tokRing
	if !multiples && !slices.Contains(brackets, ahead.peek(0).text) {
		return nil, nil
	}
	*p = ahead
	part, f := p.primary()
	if f != nil {
		return nil, f
	}
	if multiples && p.accept(tokRing) && (p.accept(tokUnderscore) || p.at(tokNumber)) {
		at := p.peek(0).span
		if again, f := p.primary(); f != nil || again.String() != whole.String() {
			return nil, faultAt(at, codeUnsupported, "A quotient is by an ideal of the same ring, as in Z_24/8Z_24.")
		}
	}
	return p.src.shared(whole, part)
}

// doubtQuotient offers both meanings of a division that stands for a ring's modulus.
func (p *parser) doubtQuotient(e *Expr) {
	p.doubts.add(e.span, "The division after the ring's name may be a quotient by an ideal, or part of the modulus.",
		replace(e.Args[1].span, "<"+e.Args[1].String()+">"), replace(e.span, "("+e.String()+")"))
}

// subscriptDividend writes the Z/24Z of (Z/24Z)/<8> as Z_24, with or without its brackets.
func subscriptDividend(tokens []token) []token {
	for i := range tokens {
		p := parser{tokens: tokens, i: i}
		bracketed := p.word("(")
		name := p.i
		if p.accept(tokRing) && p.word("/") && p.accept(tokNumber) && p.accept(tokRing) &&
			(!bracketed || p.word(")")) && p.word("/") && p.at(tokOpen) {
			return slices.Concat(tokens[:i], []token{tokens[name], tokens[name+2]}, tokens[p.i-1:])
		}
	}
	return tokens
}

// shared returns the modulus of the quotient of a ring by the multiples of a number: the gcd of the two.
func (src source) shared(modulus, generator *Expr) (*Expr, *fault) {
	m, f := src.modulus(modulus)
	if f != nil {
		return nil, f
	}
	a, f := src.number(generator, asOperand)
	if f != nil {
		return nil, f
	}
	return literal(arith.GCD(a.Value, m.Value), modulus.union(generator.span)), nil
}

// Quotient takes the last operand for the generator of a subgroup, and the quotient by that for the ring.
func (s *Statement) Quotient() error {
	last := len(s.Operands) - 1
	modulus, f := s.src.shared(s.Modulus.Expr, s.Operands[last])
	s.Modulus.Expr, s.Operands = modulus, s.Operands[:last]
	return f.orNil()
}
