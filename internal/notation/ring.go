package notation

// modulus reads a number or the name of a ring, perhaps after "mod".
func (p *parser) modulus() (*Expr, *fault) {
	if p.peek(0).text != "%" && p.accept(tokMod) && p.peek(0).text == "{" && p.peek(p.pastBracket(0)).kind == tokOpen {
		return p.primary() // Julia's Mod{71}(10), whose second bracket is a residue
	}
	if p.atRing() {
		return p.ring()
	}
	return p.sum()
}

func (p *parser) atRing() bool {
	return p.at(tokRing) || p.at(tokFraction) && p.peek(1).kind == tokRing
}

// ring reads Z/30Z, \frac{Z}{30Z}, Z_30, Z30, Zmod(30) or Integers mod 30,
// and returns the modulus.
func (p *parser) ring() (*Expr, *fault) {
	quotient := p.accept(tokFraction)
	name := p.next()
	switch {
	case quotient, p.accept(tokDivide):
		if e, f := p.quotient("<", "⟨"); e != nil || f != nil {
			return e, f
		}
		e, f := p.generator(p.sum)
		if f == nil && e.Op == Div && !e.enclosed && e.Args[1].enclosed { // Z/(24)/(8)
			p.doubtQuotient(e)
		}
		return e, f
	case p.accept(tokMod):
		return p.sum()
	case p.at(tokOpen) && len(name.text) > len("zz"):
		return p.generator(p.primary)
	case p.at(tokEnd):
		return nil, faultAt(p.peek(0).span, codeSyntax, "%s needs a modulus, as in Z/30Z or Zmod(30).", p.src.quote(name.span))
	}
	p.accept(tokUnderscore)
	return p.subscript()
}

// generator reads the 30 of an ideal written as 30, 30Z, (30) or (30*ZZ).
func (p *parser) generator(rule func() (*Expr, *fault)) (*Expr, *fault) {
	p.ideal = true
	e, f := rule()
	if f == nil {
		f = p.closeIdeal()
	}
	p.ideal = false
	return e, f
}

// closeIdeal takes the Z of 30Z, if it is due. Only closing brackets may follow it.
func (p *parser) closeIdeal() *fault {
	if p.ideal && p.at(tokTimes) && p.peek(1).kind == tokRing {
		p.next()
	}
	if !p.ideal || !p.accept(tokRing) {
		return nil
	}
	p.ideal = false
	for n := 0; p.peek(n).kind != tokEnd; n++ {
		if p.peek(n).kind != tokClose {
			p.i += n
			return p.unexpected()
		}
	}
	return nil
}

// subscript reads the 30 of Z_30. Arithmetic after it may apply to the ring
// and not to the number: Z_2^3 usually has three coordinates.
func (p *parser) subscript() (*Expr, *fault) {
	if e, f := p.quotient("<", "⟨", "("); e != nil || f != nil {
		return e, f
	}
	start := p.peek(0)
	e, f := p.sum()
	if f == nil && e.Op == Div && !e.enclosed && e.Args[0].Op == Literal && e.Args[1].Op == Literal {
		p.doubtQuotient(e)
	} else if f == nil && e.Op != Literal && !e.enclosed {
		p.doubts.add(start.span, "The arithmetic after the ring's name may apply to the whole ring, and only rings Z/mZ are covered here.",
			replace(e.span, "("+e.String()+")"))
	}
	return e, f
}
