package question

import (
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Whether two integers are coprime, or each two of several.
func init() {
	const coprime = "{coprime|co - prime|relatively prime}"
	declare(&Kind{
		Name: "coprime",
		Syntax: notation.Syntax{
			Forms: []notation.Form{
				{Pattern: "[if] [numbers|integers] <numbers> [are] [pairwise|mutually] " + coprime, Then: doubtSeveral},
				{Pattern: "[if] <number> [is] " + coprime + " {to|with} <number>"},
				{Pattern: "{coprime|iscoprime|arecoprime} <arguments>", Then: doubtSeveral},
			},
			Settle: checkWritten,
		},
		Examples: []Example{{Typed: "are 35 and 64 coprime"}, {Typed: "are 7, 9 and 20 pairwise coprime"}},
		Text:     coprimeText,
		Prose:    func(s notation.Statement) string { return "whether " + sayCoprime(formulas(s), "are ") },
		Title:    func(s notation.Statement) string { return words.Capitalized(forTitle(coprimeText(s))) + "?" },
		Heading:  func(s notation.Statement) string { return "Are " + sayCoprime(formulas(s), "") + "?" },

		Solve:  solveCoprime,
		Steps:  coprimeSteps,
		Figure: func(a *Answered) figure.Sketch { return diagram.Common(a.writtenOperands()...) },

		GP: `
A = {{.Integers}}; shared = [gcd(A[i], A[j]) | i <- [1..#A]; j <- [i + 1..#A], gcd(A[i], A[j]) != 1];
values = [concat(shared, 1)[1]]; total = 1;`,
		Sage: `
A = {{.Integers}}; shared = [gcd(a, b) for i, a in enumerate(A) for b in A[i + 1:] if gcd(a, b) != 1]
values = (shared + [1])[:1]; total = 1`,
	})
}

// doubtSeveral doubts three numbers or more, unless the text says that they are taken in pairs.
func doubtSeveral(s *notation.Statement) error {
	switch n := len(s.Operands); {
	case n < 2 || n > limits.CallArguments:
		return s.Refuse(s.Operands[0], "Ask whether numbers are coprime of two or more, up to %d.", limits.CallArguments)
	case n > 2 && !s.Says("pairwise"):
		numbers := each(s.Operands, (*notation.Expr).Side)
		return s.Offer("Several numbers are called coprime if each two are, and also if no prime divides them all.",
			coprimeText(*s), "gcd("+strings.Join(numbers, ", ")+") = 1")
	}
	return nil
}

func coprimeText(s notation.Statement) string {
	return "are " + sayCoprime(each(s.Operands, (*notation.Expr).Side), "")
}

// sayCoprime says that some numbers are coprime, with a verb that may be empty.
func sayCoprime(numbers []string, verb string) string {
	last := len(numbers) - 1
	if last > 1 {
		verb += "pairwise "
	}
	return strings.Join(numbers[:last], ", ") + " and " + numbers[last] + " " + verb + "coprime"
}

func formulas(s notation.Statement) []string {
	return each(s.Operands, func(e *notation.Expr) string { return "$" + explain.Expr(e) + "$" })
}

// writtenOperands returns the values of operands that Solve has written out.
func (a *Answered) writtenOperands() (values []*big.Int) {
	for _, e := range a.Operands {
		values = append(values, a.Written[e])
	}
	return values
}

// sharingPair returns the first two numbers that are not coprime, or nil.
func sharingPair(numbers []*big.Int) []*big.Int {
	for i, x := range numbers {
		for _, y := range numbers[i+1:] {
			if !arith.IsOne(arith.GCD(x, y)) {
				return []*big.Int{x, y}
			}
		}
	}
	return nil
}

func solveCoprime(a *Answered, t Tools) error {
	pair := sharingPair(integers(t, a.Operands))
	if a.Values, a.Holds = solve.Listed(arith.Int(1)), new(pair == nil); pair != nil {
		a.Values = solve.Listed(arith.GCD(pair[0], pair[1]))
	}
	return nil
}

func coprimeSteps(a *Answered, _ *solve.Calculator) steps.Working {
	const mostPaired = 4
	var b method.Board
	numbers := a.writtenOperands()
	pair := sharingPair(numbers)
	if pair == nil {
		b.Tell(steps.Verdict, "Yes: %s.", sayCoprime(formulas(a.Statement), "are "))
	} else {
		b.Tell(steps.Notice, "No: %v.", steps.Equal(method.At(notation.GCD, a.first(), pair...), steps.N(a.first())))
	}
	b.Say("Two integers are coprime if their greatest common divisor is 1.")
	b.WriteOut(a.Operands, numbers)
	switch {
	case pair != nil:
		b.InTurn(notation.GCD, pair)
	case len(numbers) == 2:
		b.InTurn(notation.GCD, numbers)
	case len(numbers) > mostPaired:
		b.Then("Euclid’s algorithm gives 1 for each of the %s.", words.Of(arith.Binomial(len(numbers), 2), "pair"))
	default:
		for i, x := range numbers {
			for _, y := range numbers[i+1:] {
				b.Say("Take $%v$ and $%v$.", steps.N(x), steps.N(y))
				b.InTurn(notation.GCD, []*big.Int{x, y})
			}
		}
	}
	return b.Working
}
