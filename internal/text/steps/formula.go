package steps

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

// Formula is Symbols or an Equation.
type Formula interface {
	// Notation writes it in the notation of package mathml.
	Notation() string
}

// Symbols is a formula that is only set, such as a name or a statement in letters.
type Symbols string

// Notation implements Formula.
func (s Symbols) Notation() string { return string(s) }

// Symbolsf formats Symbols.
func Symbolsf(format string, args ...any) Symbols { return Symbols(fmt.Sprintf(format, args...)) }

// Equation claims that its sides are equal, or congruent. A reader can check it, and so can a test.
type Equation struct {
	Sides   []Term
	Modulus *big.Int // nil for an equality
	Implied bool     // the sentence has named the modulus, so the formula does not
}

// Equal returns the equality of some terms.
func Equal(sides ...Term) Equation { return Equation{Sides: sides} }

// Congruent returns the congruence of some terms, with its modulus written.
func Congruent(m *big.Int, sides ...Term) Equation { return Equation{Sides: sides, Modulus: m} }

// Modulo is Congruent for a sentence that has named the modulus.
func Modulo(m *big.Int, sides ...Term) Equation {
	return Equation{Sides: sides, Modulus: m, Implied: true}
}

// Notation implements Formula. A side that only repeats the one before is left out,
// and "=" joins those that are the same integer.
func (e Equation) Notation() string {
	var sides []Term
	for _, side := range e.Sides {
		if last := len(sides) - 1; last < 0 || sides[last].text != side.text {
			sides = append(sides, side)
		} else if side.value != nil {
			sides[last] = side
		}
	}
	var b strings.Builder
	congruent := false
	for i, side := range sides {
		if i > 0 {
			before := sides[i-1].value
			same := before != nil && side.value != nil && before.Cmp(side.value) == 0
			// A congruence of two sides is meant as one, even if they happen to be equal.
			if e.Modulus == nil || same && (e.Implied || congruent || i < len(sides)-1) {
				b.WriteString("=")
			} else {
				b.WriteString("≡")
				congruent = true
			}
		}
		b.WriteString(side.text)
	}
	if e.Modulus != nil && !e.Implied {
		b.WriteString(`\pmod{` + e.Modulus.String() + "}")
	}
	return b.String()
}

// Series joins terms, with the middle of a long series left out.
func Series(terms []string, operator string) string {
	if len(terms) > 16 {
		terms = slices.Concat(terms[:8], []string{"⋯"}, terms[len(terms)-2:])
	}
	return strings.Join(terms, operator)
}

// Set writes an index set.
func Set(set lattice.Set) string {
	if set.Len() == 0 {
		return "∅"
	}
	return `\{` + Series(strings.Split(set.Join(","), ","), ",") + `\}`
}

// Factored returns 360 = 2³ · 3² · 5, or the number alone if that says it all.
func Factored(f arith.Factorization) Equation {
	if len(f) == 0 {
		return Equal(Int(1))
	}
	var powers []Term
	for _, q := range f {
		powers = append(powers, Pow(N(q.P), Int(q.E)))
	}
	return Equal(N(f.Value()), Product(powers...))
}
