package notation

// queryParts is a Query before evaluation. Its base and exponent may be nil.
type queryParts struct{ base, exponent, modulus *Expr }

// query reads a modulus, or a residue or power with its modulus.
func (p *parser) query() (queryParts, *fault) {
	switch {
	case p.at(tokPowCall) && p.countArguments() == 3:
		args, f := p.call()
		if f != nil {
			return queryParts{}, f
		}
		return queryParts{args[0], args[1], args[2]}, nil
	case p.at(tokMod) && p.countArguments() == 2:
		args, f := p.call()
		if f != nil {
			return queryParts{}, f
		}
		return p.element(args[0], args[1])
	case p.at(tokMod) || p.atRing():
		return p.ringQuery()
	}
	return p.congruence()
}

// ringQuery reads a ring's name, and Sage's Zmod(100)(7)^222.
func (p *parser) ringQuery() (queryParts, *fault) {
	modulus, f := p.modulus()
	if f != nil || !p.at(tokOpen) {
		return queryParts{modulus: modulus}, f
	}
	residue, f := p.primary()
	if f != nil {
		return queryParts{}, f
	}
	return p.element(residue, modulus)
}

// element reads the power that may follow Mod(7, 100).
func (p *parser) element(residue, modulus *Expr) (queryParts, *fault) {
	if !p.at(tokPower) {
		return split(residue, modulus), nil
	}
	exponent, f := p.exponent(p.next())
	return queryParts{residue, exponent, modulus}, f
}

// congruence reads 7^222 mod 100, or a number alone.
func (p *parser) congruence() (queryParts, *fault) {
	left, f := p.sum()
	if f != nil {
		return queryParts{}, f
	}
	if p.at(tokEquals) && (p.peek(1).text == "?" || p.peek(1).isLetter()) { // 7^222 ≡ ? (mod 100)
		p.i += 2
	}
	if !p.accept(tokMod, tokIn) {
		return queryParts{modulus: left}, nil
	}
	sign := p.peek(-1)
	if sign.kind == tokIn && !p.atRing() {
		return queryParts{}, p.unexpected()
	}
	modulus, f := p.modulus()
	if f != nil {
		return queryParts{}, f
	}
	if sign.text == "%" {
		p.checkRemainder(left, modulus)
	}
	return split(left, modulus), nil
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

// split takes a residue apart into base and exponent, if it is a power.
func split(residue, modulus *Expr) queryParts {
	if residue.Op == Pow {
		return queryParts{residue.Args[0], residue.Args[1], modulus}
	}
	return queryParts{base: residue, modulus: modulus}
}

// query evaluates the parts of a query.
func (src source) query(parts queryParts) (Query, *fault) {
	modulus, f := src.modulus(parts.modulus)
	if f != nil || parts.base == nil {
		return Query{Modulus: modulus}, f
	}
	if parts, f = src.moveMinus(parts); f != nil {
		return Query{}, f
	}
	base, f := src.number(parts.base, asOperand)
	if f != nil || parts.exponent == nil {
		return Query{Modulus: modulus, Base: &base}, f
	}
	exponent, f := src.exponent(parts.exponent)
	return Query{modulus, &base, &exponent}, f
}

// moveMinus makes -7^5 the power (-7)^5, which it equals. With an even
// exponent the two differ, and someone asking for a power may mean either.
func (src source) moveMinus(parts queryParts) (queryParts, *fault) {
	negated := parts.base
	if parts.exponent != nil || negated.Op != Neg || negated.Args[0].Op != Pow || negated.Args[0].enclosed {
		return parts, nil
	}
	power := negated.Args[0]
	exponent, f := src.exponent(power.Args[1])
	if f != nil {
		return parts, f
	}
	base := unary(Neg, power.Args[0], negated.before())
	if !exponent.Value.Odd() {
		return parts, faultAt(negated.span, codeAmbiguous, "%s is ambiguous: the minus sign may belong to the base or to the whole power.",
			src.quote(negated.span)).guess(enclose(base.span), enclose(power.span))
	}
	return queryParts{base, power.Args[1], parts.modulus}, nil
}
