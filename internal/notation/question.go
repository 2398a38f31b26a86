package notation

import (
	"slices"
	"strings"
)

// Ask is what a question asks for.
type Ask int

// What can be asked, each modulo the question's modulus.
const (
	Idempotents Ask = iota // a modulus alone asks this
	Units
	Nilpotents
	ZeroDivisors
	Value
	Inverse
	Order
	Truth     // whether the Sides are all congruent
	Solutions // of the Congruences
)

// Question is whatever the box takes.
type Question struct {
	Ask Ask
	// Modulus is a system's least common multiple, and then has no Expr.
	Modulus     Number
	Sides       []*Expr // one for Value, Inverse and Order
	Congruences []Congruence
	Unknown     string
	// Base and Exponent are set where Sides[0] can be written out, or is a power as a Query has them.
	Base     *Number
	Exponent *Exponent
	// IsQuery reports that ReadQuery takes the text too.
	IsQuery bool

	src     source
	digits  bool    // it asks for last digits, which a sign does not change
	factors []*Expr // the moduli of a product of rings
}

// Congruence says that two polynomials in the unknown are congruent.
type Congruence struct {
	Left, Right *Expr
	Modulus     Number
	Degree      int // as it is written: terms may cancel
}

const askable = "You can ask for a ring (Z/360Z), a value (2^100+3^100 mod 7), the solutions of polynomial congruences in one unknown " +
	"(x^2 = 1 mod 24), whether a congruence holds, an inverse, an order, units, nilpotents or zero divisors. " +
	"The box also takes a view by name (power graph of 36), or a result of the paper (Theorem 6.8)."

// ReadQuestion reads whatever ReadQuery does, in the same way, and the other questions of docs/input.md.
func ReadQuestion(field, text string) (Question, error) {
	return read(field, text, func(src source) (Question, *fault) {
		if f := src.numbering(); f != nil {
			return Question{}, f
		}
		if tokens, _, _ := scan(src, false); addsToLetter(tokens) || src.hasBareModulus(tokens) {
			return src.readQuestion()
		}
		query, plain := src.readQuery()
		switch {
		case plain == nil:
			return query.question(src), nil
		case !slices.Contains([]string{codeSyntax, codeUnknown, codeBracket, codeLimit, codeNotWhole}, plain.code):
			return Question{}, plain
		}
		q, f := src.readQuestion()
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
}

func (src source) readQuestion() (Question, *fault) {
	tokens, doubts, f := scan(src, true)
	if f != nil {
		return Question{}, f
	}
	q, f := readAll(&parser{src: src, tokens: tidyQuestion(src, tokens), doubts: doubts, asking: true}, (*parser).question)
	if f != nil {
		return q, f
	}
	q.src = src
	return q, q.settle()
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

func (q Query) question(src source) Question {
	asked := Question{Modulus: q.Modulus, Base: q.Base, Exponent: q.Exponent, IsQuery: true, src: src}
	switch {
	case q.Exponent != nil:
		asked.Ask, asked.Sides = Value, []*Expr{binary(Pow, q.Base.Expr, q.Exponent.Expr)}
	case q.Base != nil:
		asked.Ask, asked.Sides = Value, []*Expr{q.Base.Expr}
	}
	return asked
}

var askWords = [...]string{Units: "units", Nilpotents: "nilpotents", ZeroDivisors: "zero divisors", Inverse: "inverse of ", Order: "order of ", Solutions: ""}

// String writes the question in ASCII that reads back the same.
func (q Question) String() string {
	var parts []string
	switch q.Ask {
	case Idempotents:
		return q.Modulus.Expr.side()
	case Solutions:
		for _, c := range q.Congruences {
			parts = append(parts, c.Left.side()+" = "+c.Right.side()+" mod "+c.Modulus.Expr.side())
		}
		return strings.Join(parts, "; ")
	default:
		for _, side := range q.Sides {
			parts = append(parts, side.side())
		}
		return askWords[q.Ask] + strings.Join(parts, " = ") + " mod " + q.Modulus.Expr.side()
	}
}

// side is String, with the brackets that a neighbouring "mod" calls for.
func (e *Expr) side() string {
	switch {
	case e.Op == Rem:
		return "(" + e.String() + ")"
	case e.Op == Neg && e.Args[0].Op == Pow && e.first(Unknown) == nil:
		return "-(" + e.Args[0].String() + ")"
	}
	return e.String()
}
