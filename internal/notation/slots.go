package notation

import (
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// A slot reads one part of a form into a statement.
type slot func(*parser, *Statement) *fault

// slots are described at Form.
var slots = map[string]slot{
	"<number>":     operand((*parser).sum),
	"<equation>":   (*parser).equationSlot,
	"<letters>":    (*parser).lettersSlot,
	"<numbers>":    (*parser).numbersSlot,
	"<arguments>":  (*parser).argumentsSlot,
	"<term>":       operand((*parser).primary),
	"<power>":      operand((*parser).argument),
	"<count>":      operand((*parser).count),
	"<modulus>":    modulus((*parser).sum),
	"<subscript>":  modulus((*parser).primary),
	"<mod>":        (*parser).modSlot,
	"<ring>":       (*parser).ringSlot,
	"<units>":      (*parser).unitsSlot,
	"<group>":      (*parser).groupSlot,
	"<additive>":   (*parser).additiveSlot,
	"<domain>":     (*parser).domainSlot,
	"<generator>":  angles(1),
	"<generators>": angles(limits.Congruences),
	"<pair>":       (*parser).pairSlot,
	"<classes>":    (*parser).classesSlot,
}

func operand(rule func(*parser) (*Expr, *fault)) slot {
	return func(p *parser, s *Statement) *fault {
		e, f := rule(p)
		s.Operands = append(s.Operands, e)
		return f
	}
}

func modulus(rule func(*parser) (*Expr, *fault)) slot {
	return func(p *parser, s *Statement) (f *fault) {
		if p.atGroup() { // or U(24) would pass for a product
			return p.unexpected()
		}
		s.Modulus.Expr, f = rule(p)
		return f
	}
}

var numberWords = strings.Fields("one two three four five six seven eight nine ten eleven twelve")

func (p *parser) count() (*Expr, *fault) {
	t := p.peek(0)
	switch i := slices.Index(numberWords, t.text); {
	case i >= 0:
		return literal(arith.Int(i+1), p.next().span), nil
	case t.kind == tokNumber && t.number.Op == Literal:
		return p.next().number, nil
	}
	return nil, p.unexpected()
}

func (p *parser) modSlot(s *Statement) (f *fault) {
	var last *Expr
	if len(s.Operands) > 0 {
		last = s.Operands[len(s.Operands)-1]
	}
	switch {
	case p.at(tokMod):
		s.Modulus.Expr, f = p.modulusOf(last)
		return f
	case last != nil:
		return faultAt(p.peek(0).span, codeUnsupported, "A modulus should follow %s, as in “7 mod 40”.", p.src.quote(last.span))
	}
	return p.unexpected()
}

func (p *parser) ringSlot(s *Statement) *fault {
	defer p.untilProse()()
	if !p.atGroup() {
		return p.unexpected()
	}
	at := p.peek(0).span
	units, f := p.group(s)
	if f == nil && units {
		return faultAt(at, codeUnsupported, "That is asked of a ring, such as Z/24Z, and not of its group of units.")
	}
	return f
}

func (p *parser) unitsSlot(s *Statement) *fault {
	defer p.untilProse()()
	if _, starred := withoutStar(p.tokens[p.i:]); !p.atGroup() || !starred && p.peek(0).text != "u" {
		return p.unexpected()
	}
	_, f := p.group(s)
	return f
}

func (p *parser) pairSlot(s *Statement) *fault {
	if !p.at(tokOpen) {
		return p.unexpected()
	}
	name := p.peek(-1)
	args, f := p.classes()
	if f != nil {
		return f
	}
	if len(args) != 2 {
		return faultAt(name.span, codeUnsupported, "%s takes a number and a modulus, as in %s(3, 11).", p.src.quote(name.span), name.text)
	}
	s.Operands, s.Modulus.Expr = append(s.Operands, args[0]), args[1]
	return nil
}

// classes reads a list of arguments. Each Mod(a, m) among them counts as the two.
func (p *parser) classes() (args []*Expr, f *fault) {
	if p.peek(1).kind != tokMod {
		return p.arguments()
	}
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

func (p *parser) classesSlot(s *Statement) *fault {
	name := p.peek(-1)
	residues, moduli, f := p.residuesAndModuli()
	switch {
	case f != nil:
		return f
	case len(residues) != len(moduli) || moduli == nil:
		return faultAt(name.span, codeUnsupported, "%s takes the residues and then as many moduli, as in crt([2, 3], [5, 7]).", p.src.quote(name.span))
	case len(moduli) == 1:
		s.Operands, s.Modulus.Expr = residues, moduli[0]
		return nil
	}
	x := &Expr{Op: Unknown, Name: "x", span: name.span}
	for i, residue := range residues {
		s.Congruences = append(s.Congruences, Congruence{Left: x, Right: residue, Modulus: Number{Expr: moduli[i]}})
	}
	return nil
}

func (p *parser) residuesAndModuli() (residues, moduli []*Expr, f *fault) {
	if p.at(tokOpen) && (p.peek(1).text == "[" || p.peek(1).text == "{") {
		open := p.next()
		if residues, f = p.arguments(); f == nil && p.accept(tokComma) {
			moduli, f = p.arguments()
		}
		if f == nil {
			_, f = p.closing(open)
		}
		return residues, moduli, f
	}
	paired := p.peek(1).kind == tokMod
	args, f := p.classes()
	if !paired && len(args) == 4 {
		return args[:2], args[2:], f
	}
	for i := 0; paired && i < len(args); i += 2 {
		residues, moduli = append(residues, args[i]), append(moduli, args[i+1])
	}
	return residues, moduli, f
}
