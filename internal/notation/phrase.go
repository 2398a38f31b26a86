package notation

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
)

// The grammar of phrases and names. docs/input.md lists it for users.

// functions are the names, as other systems spell them, of what takes a list of arguments.
var functions = map[string]Ask{
	"inverse": Inverse, "inv": Inverse, "invert": Inverse, "modinv": Inverse, "invmod": Inverse, "inversemod": Inverse, "modinverse": Inverse, "modularinverse": Inverse,
	"order": Order, "ord": Order, "znorder": Order, "norder": Order, "ordermod": Order, "multiplicativeorder": Order,
	"crt": Solutions, "chinese": Solutions, "chineseremainder": Solutions, "chineserem": Solutions, "chrem": Solutions,
}

var setNames = []struct {
	ask   Ask
	names []string
}{
	{Idempotents, []string{"idempotents", "idempotent elements"}},
	{Units, []string{"units", "unit group", "group of units", "invertible elements"}},
	{Nilpotents, []string{"nilpotents", "nilpotent elements", "nilradical"}},
	{ZeroDivisors, []string{"zero divisors", "zero - divisors", "zerodivisors", "divisors of zero"}},
}

var numberWords = strings.Fields("one two three four five six seven eight nine ten eleven twelve")

// word takes the first of some phrases that comes next.
func (p *parser) word(phrases ...string) bool {
	for _, phrase := range phrases {
		words := strings.Fields(phrase)
		if next := p.tokens[min(p.i, len(p.tokens)):]; len(next) >= len(words) &&
			slices.EqualFunc(next[:len(words)], words, func(t token, word string) bool { return t.text == word }) {
			p.i += len(words)
			return true
		}
	}
	return false
}

func asking(ask Ask, modulus *Expr, sides ...*Expr) Question {
	return Question{Ask: ask, Modulus: Number{Expr: modulus}, Sides: sides}
}

func (p *parser) question() (Question, *fault) {
	if p.word("units digit of", "unit digit of", "ones digit of") {
		return p.lastDigits(arith.Int(1))
	}
	for _, set := range setNames {
		if p.word(set.names...) {
			return p.setOf(set.ask)
		}
	}
	switch {
	case p.word("last", "final"):
		return p.digitCount()
	case p.word("remainder when", "remainder of", "remainder on dividing", "remainder if"):
		return p.remainder()
	case p.word("inverse of", "multiplicative inverse of", "modular inverse of", "modular multiplicative inverse of"):
		return p.property(Inverse)
	case p.word("order of", "multiplicative order of"):
		return p.property(Order)
	case p.word("square roots of", "square root of"):
		q, f := p.property(Value)
		if f != nil {
			return q, f
		}
		at := q.Sides[0].before()
		square := binary(Pow, &Expr{Op: Unknown, Name: "x", span: at}, literal(arith.Int(2), at))
		return Question{Ask: Solutions, Congruences: []Congruence{{Left: square, Right: q.Sides[0], Modulus: q.Modulus}}}, nil
	case functions[p.peek(0).text] == Solutions:
		return p.remainders()
	case functions[p.peek(0).text] != 0:
		return p.calledProperty()
	case p.at(tokPowCall) && p.countArguments() == 3 && p.peek(p.pastBracket(1)).kind == tokEnd, p.at(tokMod):
		return p.called()
	case p.atGroup():
		return p.group()
	}
	return p.statements()
}

// called reads the calls that a Query has, whatever the size of their parts.
func (p *parser) called() (Question, *fault) {
	parts, f := p.query()
	switch {
	case parts.base == nil:
		return asking(Idempotents, parts.modulus), f
	case parts.exponent == nil:
		return asking(Value, parts.modulus, parts.base), f
	}
	return asking(Value, parts.modulus, binary(Pow, parts.base, parts.exponent)), f
}

// setOf reads what follows "units", or the like.
func (p *parser) setOf(ask Ask) (Question, *fault) {
	if p.word("are there", "are"); p.at(tokMod) {
		modulus, f := p.modulusOf(nil)
		return asking(ask, modulus), f
	}
	p.word("of", "in", "for")
	p.word("the ring of", "the ring", "the")
	if !p.atGroup() {
		modulus, f := p.sum()
		return asking(ask, modulus), f
	}
	at := p.peek(0).span
	q, f := p.group()
	if f == nil && q.Ask == Units && ask != Units {
		return q, faultAt(at, codeUnsupported, "That is asked of a ring, such as Z/24Z, and not of its group of units.")
	}
	q.Ask = ask
	return q, f
}

// digitCount reads the rest of "last three digits of …".
func (p *parser) digitCount() (Question, *fault) {
	count := arith.Int(1)
	if i := slices.Index(numberWords, p.peek(0).text); i >= 0 {
		count = arith.Int(i + 1)
		p.next()
	} else if p.at(tokNumber) && p.peek(0).number.Op == Literal {
		count = p.next().number.Value
	} else if p.peek(0).text == "digits" {
		return Question{}, faultAt(p.peek(0).span, codeUnsupported, "Say how many digits, as in “last 3 digits of 7^222”.")
	}
	if p.word("decimal"); !p.word("digits of", "digit of", "digits in", "digit in") {
		return Question{}, p.unexpected()
	}
	return p.lastDigits(count)
}

func (p *parser) lastDigits(count *big.Int) (Question, *fault) {
	at := p.peek(-1).span
	modulus := binary(Pow, literal(arith.Int(10), at), literal(count, at))
	if arith.AtMost(count, 6) {
		modulus = literal(arith.Pow(arith.Int(10), int(count.Int64())), at)
	}
	p.word("the number")
	e, f := p.sum()
	q := asking(Value, modulus, e)
	q.digits = true
	return q, f
}

// remainder reads the rest of "remainder when … is divided by …".
func (p *parser) remainder() (Question, *fault) {
	e, f := p.sum()
	if f != nil {
		return Question{}, f
	}
	if !p.word("is divided by", "when divided by", "divided by", "on division by", "by", "mod", "modulo") {
		return Question{}, p.unexpected()
	}
	modulus, f := p.sum()
	return asking(Value, modulus, e), f
}

// property reads the rest of "order of 7 modulo 40".
func (p *parser) property(ask Ask) (Question, *fault) {
	e, f := p.sum()
	if f != nil {
		return Question{}, f
	}
	if p.at(tokMod) {
		modulus, f := p.modulusOf(e)
		return asking(ask, modulus, e), f
	}
	sign := p.peek(0)
	if !p.accept(tokIn) || !p.atGroup() {
		return Question{}, faultAt(sign.span, codeUnsupported, "A modulus should follow %s, as in “7 mod 40”.", p.src.quote(e.span))
	}
	q, f := p.group()
	if f == nil && ask == Order && q.Ask != Units && p.peek(-p.i).text != "multiplicative" {
		p.doubts.add(sign.span, "An order in a ring may be the additive one, and only the multiplicative order is found here.",
			replace(sign.union(p.peek(-1).span), "mod "+q.Modulus.Expr.String()))
	}
	q.Ask, q.Sides = ask, []*Expr{e}
	return q, f
}

// calledProperty reads order(3, 11), ord_11(3) and znorder(Mod(3, 11)).
func (p *parser) calledProperty() (Question, *fault) {
	name := p.peek(0)
	ask := functions[name.text]
	if p.peek(1).kind == tokUnderscore {
		p.i += 2
		modulus, f := p.primary()
		if f != nil {
			return Question{}, f
		}
		e, f := p.primary()
		return asking(ask, modulus, e), f
	}
	if p.peek(1).kind != tokOpen || p.peek(p.pastBracket(1)).kind == tokMod {
		p.next()
		return p.property(ask)
	}
	args, f := p.classes()
	if f == nil && len(args) != 2 {
		f = faultAt(name.span, codeUnsupported, "%s takes a number and a modulus, as in %s(3, 11).", p.src.quote(name.span), name.text)
	}
	if f != nil {
		return Question{}, f
	}
	return asking(ask, args[1], args[0]), nil
}

// classes reads a call, and returns its arguments. Each Mod(a, m) among them counts as the two.
func (p *parser) classes() (args []*Expr, f *fault) {
	if p.peek(2).kind != tokMod {
		return p.call()
	}
	p.next()
	open := p.next()
	for more := true; more; more = p.accept(tokComma) {
		if !p.at(tokMod) || p.countArguments() != 2 {
			return nil, p.unexpected()
		}
		pair, f := p.call()
		if f != nil {
			return nil, f
		}
		args = append(args, pair...)
	}
	_, f = p.closing(open)
	return args, f
}

// remainders reads crt([2, 3], [5, 7]), crt(2, 3, 5, 7) and chinese(Mod(2, 5), Mod(3, 7)).
func (p *parser) remainders() (q Question, f *fault) {
	name := p.peek(0)
	var residues, moduli []*Expr
	if p.peek(1).kind == tokOpen && (p.peek(2).text == "[" || p.peek(2).text == "{") {
		p.next()
		open := p.peek(0)
		// Each list is read as a call, whose name is the bracket or the comma before it.
		if residues, f = p.call(); f == nil && p.at(tokComma) {
			moduli, f = p.call()
		}
		if f == nil {
			_, f = p.closing(open)
		}
	} else {
		paired := p.peek(2).kind == tokMod
		var args []*Expr
		if args, f = p.classes(); paired {
			for pair := range slices.Chunk(args, 2) {
				residues, moduli = append(residues, pair[0]), append(moduli, pair[1])
			}
		} else if len(args) == 4 {
			residues, moduli = args[:2], args[2:]
		}
	}
	if f == nil && (len(residues) != len(moduli) || moduli == nil) {
		f = faultAt(name.span, codeUnsupported, "%s takes the residues and then as many moduli, as in crt([2, 3], [5, 7]).", p.src.quote(name.span))
	}
	if f != nil {
		return q, f
	}
	if len(moduli) == 1 {
		return asking(Value, moduli[0], residues[0]), nil
	}
	q.Ask = Solutions
	for i, residue := range residues {
		q.Congruences = append(q.Congruences, Congruence{Left: &Expr{Op: Unknown, Name: "x", span: name.span}, Right: residue, Modulus: Number{Expr: moduli[i]}})
	}
	return q, nil
}
