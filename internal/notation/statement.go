package notation

import (
	"math/big"
	"slices"
)

// Statement is the mathematics of a question, with its words taken away. Any part may be missing.
type Statement struct {
	// Modulus is a system's least common multiple, and then has no Expr. With no modulus it has no Value either.
	Modulus Number
	// Operands have no unknown. They are the numbers of a Form, or the sides of a chain of "=".
	Operands    []*Expr
	Congruences []Congruence
	Unknown     string
	// Base and Exponent are set by SplitPower. A residue that is no power has only a Base.
	Base     *Number
	Exponent *Exponent
	// IsBare reports that the text is only a modulus, a residue or a power, with no word around it.
	IsBare bool

	src     source
	tokens  []token
	factors []*Expr // the moduli of a product of rings
}

// Congruence says that two sides with unknowns are congruent or, if its Modulus has no Expr, equal.
type Congruence struct {
	Left, Right *Expr
	Modulus     Number
	Degree      int // as it is written: terms may cancel
}

const askable = "You can ask for a ring (Z/360Z), a value (2^100+3^100 mod 7), the solutions of polynomial congruences in one unknown " +
	"(x^2 = 1 mod 24), whether a congruence holds, an inverse, an order, units, nilpotents or zero divisors. " +
	"The box also takes a view by name (power graph of 36), or a result of the paper (Theorem 6.8)."

// Read reads a question, and says which syntax of the grammar it has.
func (g *Grammar) Read(field, text string) (Statement, *Syntax, error) {
	got, err := read(field, text, func(src source) (match, *fault) {
		if f := src.numbering(); f != nil {
			return match{}, f
		}
		if tokens, _, _ := scan(src, nil); addsToLetter(tokens) || src.hasBareModulus(tokens) {
			return g.read(src)
		}
		query, plain := src.readQuery()
		switch {
		case plain == nil:
			s := query.statement(src)
			return match{s, g.byShape(s)}, nil
		case !slices.Contains([]string{codeSyntax, codeUnknown, codeBracket, codeLimit, codeNotWhole}, plain.code):
			return match{}, plain
		}
		q, f := g.read(src)
		if f == nil {
			return q, nil
		}
		// Of the two faults, the one that understood more is the one to tell.
		unread := f.code == codeSyntax || f.code == codeUnknown
		if f.at.from <= plain.at.from && (unread || f.code == plain.code) {
			f, unread = plain, plain.code == codeUnknown
		}
		if unread {
			f.message += " " + askable
		}
		return q, f
	})
	return got.Statement, got.syntax, err
}

func (g *Grammar) read(src source) (match, *fault) {
	tokens, doubts, f := scan(src, g)
	if f != nil {
		return match{}, f
	}
	p := parser{src: src, tokens: tidyQuestion(src, tokens, g), doubts: doubts, asking: true}
	m, f := g.match(p)
	if f != nil {
		return m, f
	}
	if m.syntax == nil || m.syntax.Shape != nil {
		m.syntax = g.byShape(m.Statement)
	}
	return m, m.settle()
}

// addsToLetter reports whether a text has the like of 2x+3, which a Query would take for 2 times +3.
func addsToLetter(tokens []token) bool {
	for i := 1; i < len(tokens); i++ {
		if letter, sign := tokens[i-1], tokens[i]; letter.text == "x" && (sign.kind == tokPlus || sign.kind == tokMinus) {
			// With spaces as in 2 x -3, it is a product.
			if i == 1 || tokens[i-2].to == letter.from || letter.to == sign.from || i+1 == len(tokens) || sign.to < tokens[i+1].from {
				return true
			}
		}
	}
	return false
}

// hasBareModulus reports whether a text is the like of x ≡ 2 [5], which a Query would take for a product.
func (src source) hasBareModulus(tokens []token) bool {
	tokens = dropEnding(tokens)
	return len(spellModuli(src, slices.Clone(tokens))) > len(tokens)
}

func (q Query) statement(src source) Statement {
	s := Statement{Modulus: q.Modulus, Base: q.Base, Exponent: q.Exponent, IsBare: true, src: src}
	switch {
	case q.Exponent != nil:
		s.Operands = []*Expr{binary(Pow, q.Base.Expr, q.Exponent.Expr)}
	case q.Base != nil:
		s.Operands = []*Expr{q.Base.Expr}
	}
	return s
}

// Says reports, to a Form's Then, whether the text has a word.
func (s Statement) Says(word string) bool {
	return slices.ContainsFunc(s.tokens, func(t token) bool { return t.text == word })
}

// Refuse returns the error of a part that the box does not answer.
func (s Statement) Refuse(part *Expr, format string, args ...any) error {
	return faultAt(part.span, codeUnsupported, format, args...)
}

// Doubt returns the error of a text whose words after a part have more than one meaning. It offers each ending in their place.
func (s Statement) Doubt(part *Expr, message string, endings ...string) error {
	at := part.after()
	if next := slices.IndexFunc(s.tokens, func(t token) bool { return t.from >= part.to }); next >= 0 {
		at = s.tokens[next].union(s.tokens[len(s.tokens)-1].span)
	}
	f := faultAt(at, codeAmbiguous, "%s", message)
	for _, ending := range endings {
		f.guess(replace(at, ending))
	}
	return f
}

// Numeral returns a number that is not negative, for a Form to put into a statement.
func Numeral(n *big.Int) *Expr { return literal(n, span{}) }

// Raised returns a power, for a Form to put into a statement.
func Raised(base, exponent *Expr) *Expr { return binary(Pow, base, exponent) }

// Side is String, with the brackets that a neighbouring "mod" calls for.
func (e *Expr) Side() string {
	switch {
	case e.Op == Rem:
		return "(" + e.String() + ")"
	case e.Op == Neg && e.Args[0].Op == Pow && e.first(Unknown) == nil:
		return "-(" + e.Args[0].String() + ")"
	}
	return e.String()
}
