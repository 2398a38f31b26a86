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
	// Variant is for a Form to set, where one kind has several questions.
	Variant string
	// Base and Exponent are set by SplitPower. A residue that is no power has only a Base.
	Base     *Number
	Exponent *Exponent
	// IsBare reports that the text has no word and no equation.
	IsBare bool
	// IsPositive reports that an unknown exponent may not be 0.
	IsPositive bool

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

const askable = "You can ask for a ring (Z/360Z), a value (2^100+3^100 mod 7), the solutions of congruences (x^2 = 1 mod 24), " +
	"and the rest of a first course: inverses, orders, φ, gcd, primitive roots, logarithms, residues and ideals. " +
	"The box also takes a view by name (power graph of 36), or a result of the paper (Theorem 6.8)."

// Read reads a question, and says which syntax of the grammar it has.
func (g *Grammar) Read(field, text string) (Statement, *Syntax, error) {
	m, err := read(field, text, g.read)
	m.IsPositive = m.IsExponential() && aboveZero.MatchString(text)
	return m.Statement, m.syntax, err
}

// read reads a text as it stands, or else looks for the question in its prose.
func (g *Grammar) read(src source) (match, *fault) {
	if f := src.outside(); f != nil {
		return match{}, f
	}
	m, f := g.readExactly(src)
	if f == nil || f.cause != nil || f.code == codeLimit || f.code == codeFactoring {
		return m, f
	}
	sure, offers := g.findQuestion(src)
	if sure != nil {
		sure.IsBare = false
		return *sure, nil
	}
	if g.guessesAt(src, f) != nil {
		return m, f
	}
	switch {
	case len(f.guesses) > 0:
	case offers != nil:
		f = faultAt(f.at, f.code, "The text has words that are not read here, and they may change the question.")
	case f.code != codeUnsupported && g.isSentence(src):
		f = faultAt(f.at, f.code, "No one question accounts for all the mathematics in this text. Try its formula alone. %s", askable)
	}
	for _, text := range offers {
		f = f.guess(replace(span{0, len(src)}, text))
	}
	return m, f
}

func (g *Grammar) readExactly(src source) (match, *fault) {
	if f := src.numbering(); f != nil {
		return match{}, f
	}
	m, f := g.readTokens(src)
	return m, src.withGCD(src.withLostSigns(f))
}

func (g *Grammar) readTokens(src source) (match, *fault) {
	p, bare, f := g.parser(src)
	var m match
	if f == nil {
		m, f = g.match(p)
	}
	if f != nil {
		if f.code == codeUnknown || f.code == codeSyntax && (!bare || has(p.tokens, tokMod)) {
			f.message += " " + askable
		}
		return m, f
	}
	m.IsBare = bare && m.syntax == nil && len(m.factors) <= 1
	if m.syntax == nil || m.syntax.Shape != nil {
		m.syntax = g.byShape(m.Statement)
	}
	f = m.settle()
	return m, f
}

// parser returns one at the start of a question. It reports whether the text is bare of words and equations.
func (g *Grammar) parser(src source) (p parser, bare bool, f *fault) {
	var s scanner
	var tokens []token
	// Digits are grouped in another way in an equation, and only the tokens tell one from a label.
	for _, equation := range []bool{false, true} {
		s = scanner{src: src, text: fold(src), functions: g.functions, equation: equation}
		if f := s.scan(); f != nil {
			return p, false, f
		}
		s.skipped = markFonts(src, s.tokens) || s.skipped
		if tokens = tidy(s.tokens, src.dropNames); !has(tokens, tokEquals) {
			break
		}
	}
	before := len(tokens)
	tokens = spellModuli(src, dropWords(tokens))
	closeModuli(tokens, g.functions)
	markUnknowns(src, tokens)
	bare = !s.skipped && len(tokens) == before && !has(tokens, tokEquals, tokWord, tokCall, tokUnknown) && !slices.ContainsFunc(tokens, token.isSpelt)
	return parser{src: src, tokens: tokens, doubts: s.doubts, asking: true}, bare, nil
}

// Says reports, to a Form's Then, whether the text has a word.
func (s Statement) Says(word string) bool {
	return slices.ContainsFunc(s.tokens, func(t token) bool { return t.text == word })
}

// Refuse returns the error of a part that the box does not answer.
func (s Statement) Refuse(part *Expr, format string, args ...any) error {
	return faultAt(part.span, codeUnsupported, format, args...)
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
