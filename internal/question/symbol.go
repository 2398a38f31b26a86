package question

import (
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The variants of a symbol, from the narrowest: its modulus is an odd prime, is odd, or is any.
const (
	legendre  = "Legendre"
	jacobi    = "Jacobi"
	kronecker = "Kronecker"
)

// The symbols of Legendre, Jacobi and Kronecker.
func init() {
	forms := []notation.Form{{Pattern: "<symbol>", Then: nameSymbol}, {Pattern: "( <number> ∣ <modulus> )", Then: doubtBar}}
	for _, name := range []string{legendre, jacobi, kronecker} {
		const spellings = "{NAME|NAMEsymbol} <pair>|" +
			"NAME [symbol] {<stacked>|<pair>|( <number> ∣ <modulus> )|[of] <number> <mod>}|NAME <term> <subscript>"
		pattern := "{" + strings.ReplaceAll(spellings, "NAME", strings.ToLower(name)) + "}"
		forms = append(forms, notation.Form{Pattern: pattern, Then: variant(name)})
	}
	declare(&Kind{
		Name:   "symbol",
		Syntax: notation.Syntax{Forms: forms},
		Examples: []Example{
			{Typed: "legendre(5, 43)"},
			{Typed: "jacobi(1001, 9907)"},
			{Typed: `\left(\frac{7}{53}\right)`},
			{Typed: "legendre_symbol(5, 43)"},
			{Typed: "kronecker(5, 24)"},
		},
		Text:  func(s notation.Statement) string { return symbolText(s, s.Variant) },
		Prose: func(s notation.Statement) string { return typeset("the " + s.Variant + ` symbol $(\frac{%s}{%s})$`)(s) },
		Title: func(s notation.Statement) string { return forTitle(typed("The " + s.Variant + " symbol (%s | %s)")(s)) },

		NeedsNoFactors: true,
		Check:          checkSymbol,
		Solve:          solveSymbol,
		Steps:          symbolSteps,
		Backdrop:       squaringView,
		Figure:         squaringFigure,

		GP:   `values = [kronecker(lift({{.Modulo 0 "if(m % 2, m, 4*m)"}}), m)]; total = 1;`,
		Sage: `n = m if m % 2 else 4*m; values = [kronecker(lift({{.Modulo 0 "n"}}), m)]; total = 1`,
	})
}

func symbolText(s notation.Statement, name string) string {
	return typed(strings.ToLower(name) + "(%s, %s)")(s)
}

// nameSymbol names one that was typed as a quotient in brackets.
func nameSymbol(s *notation.Statement) error {
	s.Variant = jacobi
	if n := s.Number(s.Modulus.Expr); n != nil && n.Value.IsUint64() && n.Value.ProbablyPrime(0) {
		s.Variant = legendre
	}
	return nil
}

// doubtBar offers both meanings of (7|53).
func doubtBar(s *notation.Statement) error {
	if err := nameSymbol(s); err != nil {
		return err
	}
	if n := s.Number(s.Modulus.Expr); n != nil && n.Value.Bit(0) == 0 {
		s.Variant = kronecker
	}
	message := "The text is ambiguous: it may be a " + s.Variant + " symbol, or ask whether one number divides the other."
	return s.Offer(message, symbolText(*s, s.Variant), typed("%s | %s")(*s))
}

func isPrimeModulus(v view.View) bool { return v.Ring != nil && v.Ring.Factors.PrimeCount() == 1 }

// checkSymbol refuses a modulus for which a symbol is not defined, and offers the symbol that is.
func checkSymbol(v view.View) error {
	q := v.Question
	needs, wider := "an odd modulus", kronecker
	if q.Variant == legendre {
		needs = "an odd prime"
	}
	switch isOdd := q.Modulus.Value.Bit(0) == 1; {
	case q.Variant == kronecker, isOdd && (q.Variant == jacobi || isPrimeModulus(v)):
		return nil
	case isOdd:
		wider = jacobi
	}
	offered := symbolText(q.Statement, wider)
	p := problem.New(problem.Invalid, "undefined_value", "The %s symbol needs %s, and %s is not one. The %s symbol extends it. Did you mean %s?",
		q.Variant, needs, words.Number(q.Modulus.Value), wider, words.Shorten(offered, 200))
	p.Field, p.Typed, p.Readings = "q", q.Text, []string{offered}
	return p
}

// solveSymbol sets the Residues to the numerator modulo n, and modulo the period of the symbol.
func solveSymbol(a *Answered, t Tools) error {
	n := a.Modulus.Value
	period := n
	if n.Bit(0) == 0 {
		period = arith.Mul(n, arith.Int(4))
	}
	x, err := t.Residue(a.Operands[0], period)
	if err == nil {
		a.Residues, a.Values = []*big.Int{arith.Mod(x, n), x}, solve.Listed(arith.Int(solve.Kronecker(x, n)))
	}
	return err
}

func symbolSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	n, x, value := a.Modulus.Value, a.Residues[1], a.first()
	if n.Bit(0) == 0 {
		b.Answer(steps.Symbolsf(`\op{kronecker}(%v,%v)=%v`, method.Typed(a.Operands[0]), n, steps.N(value)))
	} else {
		b.Answer(steps.Equal(method.Symbol(method.Typed(a.Operands[0]), steps.N(n)), steps.N(value)))
	}
	switch {
	case isNumeral(a.Operands[0]):
		x = c.Exact(a.Operands[0])
	case n.Bit(0) == 0:
		b.Say("The symbol repeats modulo $4·%v$, and %v.", n, steps.Congruent(arith.Mul(n, arith.Int(4)), method.Typed(a.Operands[0]), steps.N(x)))
	case !arith.IsOne(n):
		b.Say("The symbol depends only on the remainder of its top.")
		a.workOperand(&b, c, 0)
	}
	b.Kronecker(x, n, isPrimeModulus(a.View()), a.Variant == legendre)
	b.Cite()
	return b.Working
}
