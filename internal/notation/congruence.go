package notation

import "slices"

// The grammar of congruences:
//
//	system  = chain { [ "," | ";" | "and" ] chain }
//	chain   = side { "=" side }
//	side    = ( sum | "?" ) [ ( "mod" | "in" ) modulus ]
//
// A chain may name its modulus more than once, but only one modulus.

// chain is some congruent sides. Its modulus may be nil.
type chain struct {
	sides   []*Expr
	modulus *Expr
}

// statement reads a text that has no words: a ring, a number, a value, or congruences.
func (p *parser) statement(s *Statement) *fault {
	switch {
	case p.at(tokPowCall) && p.countArguments() == 3 && p.peek(p.pastBracket(1)).kind == tokEnd:
		args, f := p.call()
		if f == nil {
			s.Operands, s.Modulus.Expr = []*Expr{binary(Pow, args[0], args[1])}, args[2]
		}
		return f
	case p.at(tokMod), p.at(tokRing) && p.peek(1).kind == tokOpen && p.peek(p.pastBracket(1)).kind == tokOpen:
		return p.class(s)
	case p.atGroup():
		return p.ringSlot(s)
	}
	return p.system(s)
}

// class reads "mod 30", and a residue as programs make one, with any power of it: Mod(7, 100)^222 or Zmod(100)(7)^222.
func (p *parser) class(s *Statement) (f *fault) {
	if p.at(tokMod) && p.countArguments() == 2 {
		p.next()
		f = p.pairSlot(s)
	} else if s.Modulus.Expr, f = p.modulus(); f == nil && p.at(tokOpen) {
		f = operand((*parser).primary)(p, s)
	}
	if f != nil || s.Operands == nil || !p.at(tokPower) {
		return f
	}
	exponent, f := p.exponent(p.next())
	if f == nil {
		s.Operands[0] = binary(Pow, s.Operands[0], exponent)
	}
	return f
}

func (p *parser) system(s *Statement) *fault {
	var chains []chain
	for more := true; more; {
		c, f := p.chain()
		if f != nil {
			return f
		}
		chains = append(chains, c)
		more = false
		for p.accept(tokComma, tokStop) || p.word("and", "land") {
			more = true
		}
		more = more || c.modulus != nil && p.startsCongruence()
	}
	if !p.at(tokEnd) {
		return p.unexpected()
	}
	if sides := chains[0].withoutLabel(); len(chains) == 1 && !slices.ContainsFunc(sides, (*Expr).HasUnknown) {
		s.Operands, s.Modulus.Expr = sides, chains[0].modulus
		return nil
	}
	for _, c := range chains {
		at := c.sides[0].union(c.sides[len(c.sides)-1].span)
		alone := len(c.sides) == 1 && len(chains) == 1
		switch {
		case slices.ContainsFunc(c.sides, func(e *Expr) bool { return e.Name == "?" }), alone && slices.Contains(p.src[at.to:], '?'):
			return faultAt(at, codeUnsupported, "“?” asks for the value of numbers alone, and this text has more. %s", askable)
		case alone && c.modulus != nil:
			return faultAt(at, codeUnsupported, "%s has an unknown, but is set equal to nothing.", p.src.quote(at)).guess(replace(at.after(), " = 0"))
		case alone:
			p.i = slices.IndexFunc(p.tokens, func(t token) bool { return t.kind == tokUnknown })
			return p.unexpected()
		case len(c.sides) == 1:
			return faultAt(at, codeSyntax, "%s is no congruence.", p.src.quote(at))
		}
		for i := range c.sides[1:] {
			s.Congruences = append(s.Congruences, Congruence{Left: c.sides[i], Right: c.sides[i+1], Modulus: Number{Expr: c.modulus}})
		}
	}
	return nil
}

// withoutLabel returns the sides, less an unknown that only stands for their value.
func (c chain) withoutLabel() []*Expr {
	switch n := len(c.sides); {
	case n > 1 && c.sides[0].Op == Unknown && (n == 2 || c.modulus == nil):
		return c.sides[1:]
	case n == 2 && c.sides[1].Op == Unknown:
		return c.sides[:1]
	}
	return c.sides
}

func (p *parser) chain() (c chain, f *fault) {
	for more := true; more; more = p.accept(tokEquals) {
		if sign := p.peek(-1); len(c.sides) > 0 && p.peek(-2).kind == tokFactorial && p.peek(-2).to == sign.from && p.peek(-3).to < p.peek(-2).from {
			return c, faultAt(p.peek(-2).span, codeUnsupported, "“!=” is not read. Ask with =, and the answer says whether it holds.")
		}
		var side *Expr
		if p.peek(0).text == "?" {
			side = &Expr{Op: Unknown, Name: "?", span: p.next().span}
		} else if side, f = p.sum(); f != nil {
			return c, f
		}
		if c.sides = append(c.sides, side); !p.at(tokMod, tokIn) {
			p.checkRemainderIs(c)
			continue
		}
		modulus, f := p.modulusOf(side)
		if f != nil {
			return c, f
		}
		if c.modulus != nil && c.modulus.String() != modulus.String() {
			return c, faultAt(modulus.span, codeUnsupported, "This chain has two moduli, %s and %s. Part its congruences with commas.",
				p.src.quote(c.modulus.span), p.src.quote(modulus.span))
		}
		c.modulus = modulus
	}
	return c, nil
}

// checkRemainderIs doubts "17 mod 5 = 7", which is true of congruent numbers and false of a remainder.
func (p *parser) checkRemainderIs(c chain) {
	if len(c.sides) != 2 || c.modulus == nil || c.modulus.Op != Literal || c.sides[1].Op != Literal || c.sides[1].Value.Cmp(c.modulus.Value) < 0 {
		return
	}
	if sign := p.peek(-2); sign.kind == tokEquals && !p.src.isCongruence(sign) {
		p.doubts.add(sign.span, p.src.quote(c.sides[1].span)+" is too large to be a remainder here, though it may be congruent to one.", replace(sign.span, "≡"))
	}
}

// modulusOf reads "mod m" or "in Z_m", after the side that it applies to.
func (p *parser) modulusOf(side *Expr) (*Expr, *fault) {
	sign := p.next()
	if sign.closed {
		return p.primary()
	}
	if sign.kind == tokIn {
		return p.namedRing()
	}
	defer func(outer bool) { p.ending = outer }(p.ending)
	p.ending = true
	modulus, f := p.modulus()
	if f == nil && sign.text == "%" && side != nil {
		p.checkRemainder(side, modulus)
	}
	return modulus, f
}

// checkRemainder doubts 1+7 % 5 and 7 % 2*3. In programs % binds as tightly as
// a product, whereas mod applies to everything on each side.
func (p *parser) checkRemainder(left, modulus *Expr) {
	const message = "The text is ambiguous: % may apply to the numbers next to it, or to everything on each side."
	if !left.enclosed && precedence[left.Op] < precedence[Mul] {
		p.doubts.add(left.span, message, enclose(left.span))
	}
	if !modulus.enclosed && precedence[modulus.Op] <= precedence[Mul] {
		p.doubts.add(modulus.span, message, enclose(modulus.span))
	}
}

// startsCongruence reports whether the next token, standing apart from the last, begins text that has both = and a modulus.
func (p *parser) startsCongruence() bool {
	if last := p.peek(-1); last.to == p.peek(0).from && last.kind != tokClose {
		return false
	}
	equals, modulus := false, false
	for _, t := range p.tokens[min(p.i, len(p.tokens)):] {
		if t.kind == tokComma || t.kind == tokStop || equals && modulus {
			break
		}
		equals, modulus = equals || t.kind == tokEquals, modulus || t.kind == tokMod
	}
	return equals && modulus
}
