package notation

import (
	"slices"
	"strings"
)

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

// statements reads a value, a stated congruence, or congruences to solve.
func (p *parser) statements() (Question, *fault) {
	var chains []chain
	for more := true; more; {
		c, f := p.chain()
		if f != nil {
			return Question{}, f
		}
		chains = append(chains, c)
		more = false
		for p.accept(tokComma, tokStop) || p.word("and", "land") {
			more = true
		}
		more = more || c.modulus != nil && p.startsCongruence()
	}
	if !p.at(tokEnd) {
		return Question{}, p.unexpected()
	}
	if len(chains) == 1 {
		if q, ok := chains[0].withoutUnknown(); ok {
			return q, nil
		}
	}
	q := Question{Ask: Solutions}
	for _, c := range chains {
		at := c.sides[0].union(c.sides[len(c.sides)-1].span)
		switch {
		case slices.ContainsFunc(c.sides, func(e *Expr) bool { return e.Name == "?" }), len(c.sides) == 1 && strings.Contains(string(p.src[at.to:]), "?") && len(chains) == 1:
			return q, faultAt(at, codeUnsupported, "“?” asks for the value of numbers alone, and this text has more. %s", askable)
		case len(c.sides) == 1 && len(chains) == 1 && c.modulus != nil:
			return q, faultAt(at, codeUnsupported, "%s has an unknown, but is set equal to nothing.", p.src.quote(at)).guess(replace(at.after(), " = 0"))
		case len(c.sides) == 1:
			return q, faultAt(at, codeSyntax, "%s is no congruence.", p.src.quote(at))
		case c.modulus == nil:
			return q, faultAt(at, codeUnsupported, "%s needs a modulus, as in x^2 = 1 mod 24.", p.src.quote(at))
		}
		for i := range c.sides[1:] {
			q.Congruences = append(q.Congruences, Congruence{Left: c.sides[i], Right: c.sides[i+1], Modulus: Number{Expr: c.modulus}})
		}
	}
	return q, nil
}

// withoutUnknown returns the question of a chain whose unknown, if any, only stands for its value.
func (c chain) withoutUnknown() (Question, bool) {
	sides := c.sides
	if len(sides) > 1 && sides[0].Op == Unknown && (len(sides) == 2 || c.modulus == nil) {
		sides = sides[1:]
	} else if len(sides) == 2 && sides[1].Op == Unknown {
		sides = sides[:1]
	}
	q := Question{Ask: Truth, Sides: sides, Modulus: Number{Expr: c.modulus}}
	switch {
	case c.modulus == nil:
		q.Ask, q.Modulus.Expr = Idempotents, sides[0]
	case len(sides) == 1:
		q.Ask = Value
	}
	return q, !slices.ContainsFunc(sides, func(e *Expr) bool { return e.first(Unknown) != nil })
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
