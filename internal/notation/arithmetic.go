package notation

import (
	"fmt"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// The grammar of arithmetic:
//
//	sum     = product { ("+" | "-") product }
//	product = signed { ["*" | "/"] signed }
//	signed  = ("+" | "-") signed | power
//	power   = primary { "!" | "#" | "^" braces } [ "^" signed ]
//	primary = number | "(" sum ")" | \frac primary primary | function "(" sum { "," sum } ")"
//
// A question also has "^^" where "^" can stand, an unknown or a Call as a primary, and "(" sum "mod" sum ")".

func (p *parser) sum() (*Expr, *fault) {
	e, f := p.product()
	for f == nil && p.at(tokPlus, tokMinus) {
		if p.ending && p.brackets == 0 && strings.Contains(string(p.src[p.peek(-1).to:max(p.peek(-1).to, p.peek(0).from)]), "\n") && p.startsCongruence() {
			break // the next line begins with a sign
		}
		op := Add
		if p.next().kind == tokMinus {
			op = Sub
		}
		var term *Expr
		if term, f = p.product(); f == nil {
			e = binary(op, e, term)
		}
	}
	return e, f
}

func (p *parser) product() (*Expr, *fault) {
	e, f := p.signed()
	if f != nil {
		return nil, f
	}
	for last, op := e, Mul; ; {
		implied, afterDivision := p.at(tokNumber, tokOpen, tokFraction, tokPowCall, tokFactorialCall, tokCall, tokUnknown), op == Div
		gap := p.peek(-1).after()
		switch {
		case implied && p.ending && p.brackets == 0 && p.startsCongruence():
			return e, nil
		case implied:
			op = Mul
			p.checkNeighbours(last)
		case p.at(tokTimes) && p.peek(1).kind == tokRing:
			return e, nil // the ideal 30*ZZ
		case p.accept(tokTimes):
			op = Mul
		case p.accept(tokDivide):
			op = Div
		default:
			return e, nil
		}
		factor, f := p.signed()
		if f != nil {
			return nil, f
		}
		if implied && afterDivision {
			p.doubts.add(gap, "The text is ambiguous: a product with no sign after a division may or may not be part of the divisor.",
				replace(gap, "*"), enclose(last.union(factor.span)))
		}
		e, last = binary(op, e, factor), factor
	}
}

// checkNeighbours doubts a product with no sign whose factors would be printed
// as one number: {2}{3} looks like 23, and 2\frac{1}{2} like two and a half.
func (p *parser) checkNeighbours(last *Expr) {
	before, after := -1, 0
	for p.peek(before).isBrace() {
		before--
	}
	for p.peek(after).isBrace() {
		after++
	}
	if last.Op == Neg {
		last = last.Args[0]
	}
	if unknown, number := p.peek(-1), p.peek(0); unknown.kind == tokUnknown && number.kind == tokNumber {
		p.doubts.add(number.span, p.src.quote(unknown.union(number.span))+" is ambiguous: it may be a power that has lost its place, or a product.",
			replace(number.before(), "^"), replace(number.before(), "*"))
	}
	plain := p.peek(before).number == last
	if k := p.peek(after).kind; plain && (k == tokNumber || k == tokFraction) {
		at := p.peek(-1).after()
		p.doubts.add(at, fmt.Sprintf("Two numbers stand side by side at character %d, with no sign between them.", at.from+1),
			replace(at, "*"))
	}
}

func (p *parser) signed() (*Expr, *fault) {
	if !p.at(tokPlus, tokMinus) {
		return p.power()
	}
	sign := p.next()
	e, f := p.nested(&p.operators, p.signed)
	if f != nil || sign.kind == tokPlus {
		return e, f
	}
	return unary(Neg, e, sign.span), nil
}

func (p *parser) power() (*Expr, *fault) {
	e, f := p.primary()
	for count := 0; f == nil && p.at(tokFactorial, tokPrimorial, tokPower); count++ {
		switch sign := p.next(); {
		case count >= limits.Nesting:
			return nil, p.tooDeep()
		case sign.kind == tokPrimorial:
			e = unary(Primorial, e, sign.span)
		case sign.kind == tokFactorial:
			e = p.factorial(e, sign)
		default:
			op := Pow
			if p.asking && p.accept(tokPower) {
				op = Tetra
			}
			var exponent *Expr
			if exponent, f = p.exponent(sign); f == nil {
				e = binary(op, e, exponent)
			}
		}
	}
	return e, f
}

// exponent reads what follows a power sign. Braces and superscripts end an
// exponent, so 2^{3}! is (2^3)!, whereas 2^3! is 2^(3!).
func (p *parser) exponent(sign token) (*Expr, *fault) {
	if p.peek(0).text != "{" {
		return p.nested(&p.operators, p.signed)
	}
	e, f := p.nested(&p.operators, p.primary)
	if f != nil || !p.at(tokPower) {
		return e, f
	}
	if sign.text == string(raised) {
		return nil, p.unexpected() // 2² ³ and 2²^3 follow no convention
	}
	sign = p.next()
	higher, f := p.nested(&p.operators, func() (*Expr, *fault) { return p.exponent(sign) })
	if f != nil {
		return nil, f
	}
	return binary(Pow, e, higher), nil
}

// factorial applies the sign just taken to e, and doubts a second one.
func (p *parser) factorial(e *Expr, sign token) *Expr {
	once := unary(Factorial, e, sign.span)
	if !p.at(tokFactorial) {
		return once
	}
	twice := unary(Factorial, once, p.next().span)
	guesses := []rewrite{enclose(once.span)}
	if e.Op == Literal {
		k := arith.Div(e.Value, arith.Int(2))
		double := fmt.Sprintf("(2^%v*%v!)", k, k)
		if e.Value.Bit(0) == 1 {
			double = fmt.Sprintf("(%v!/%s)", e.Value, double)
		}
		guesses = append(guesses, replace(twice.span, double))
	}
	p.doubts.add(twice.span, p.src.quote(twice.span)+" is ambiguous: it may be the factorial of a factorial, or the double factorial.",
		guesses...)
	return twice
}

func (p *parser) primary() (*Expr, *fault) {
	switch p.peek(0).kind {
	case tokNumber:
		return p.next().number, nil
	case tokUnknown:
		t := p.next()
		return &Expr{Op: Unknown, Name: t.text, span: t.span}, nil
	case tokOpen:
		open := p.next()
		return p.nested(&p.brackets, func() (*Expr, *fault) { return p.bracketed(open) })
	case tokFraction:
		command := p.next()
		return p.nested(&p.operators, func() (*Expr, *fault) { return p.fraction(command) })
	case tokPowCall, tokFactorialCall:
		return p.function()
	case tokCall:
		return p.functionCall()
	}
	return nil, p.unexpected()
}

func (p *parser) bracketed(open token) (*Expr, *fault) {
	e, f := p.sum()
	if f == nil && p.asking && p.at(tokMod) {
		var modulus *Expr
		if modulus, f = p.modulusOf(e); f == nil {
			e = binary(Rem, e, modulus)
		}
	}
	if f == nil {
		f = p.closeIdeal()
	}
	if f != nil {
		return nil, f
	}
	closer, f := p.closing(open)
	if f == nil { // a numeral's Expr is its token's, which the next phrase reads again
		e.span, e.enclosed = open.union(closer.span), true
	}
	return e, f
}

func (p *parser) fraction(command token) (*Expr, *fault) {
	above, f := p.primary()
	if f != nil {
		return nil, f
	}
	below, f := p.primary()
	if f != nil {
		return nil, f
	}
	e := binary(Div, above, below)
	e.span, e.enclosed = e.union(command.span), true
	return e, nil
}
