package question

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The solutions of ax + by = c in the integers.
func init() {
	const (
		integers    = "{{in|over|for} [the] {integers|z|zz} [<letters>]|{,|for|with|where} <letters> {{in|∈} z|integers|are integers}|for <letters>}"
		combination = " as {a|an} [integer|integral] [linear] combination"
		andWrite    = " [,] and {write|express} it"
		bezout      = "{bezout|bézout|bezouts|bézouts} [identity|coefficients]"
	)
	declare(&Kind{
		Name: "diophantine",
		Syntax: notation.Syntax{
			Shape: func(s notation.Statement) bool {
				return len(s.Congruences) == 1 && s.Congruences[0].Modulus.Expr == nil && len(s.Congruences[0].Unknowns()) > 1
			},
			Forms: []notation.Form{
				{Pattern: "<equation> " + integers},
				{Pattern: "[integers] <letters> [{in|∈} z] {such that|so that|with|satisfying|for which} <equation>"},
				{Pattern: "{general [integer] solution {of|to} [the]|[general solution {of|to} the] [linear] diophantine [equation]} [:] <equation>"},
				{Pattern: "[smallest|least|in the] positive [integer|integers] [solution|solutions] {of|to} <equation>", Then: offerAll},
				{Pattern: "<equation> {in|over|for} [the] positive integers", Then: offerAll},
				{Pattern: "{xgcd|egcd|gcdext|gcdex|igcdex|gcdx|extgcd|extendedgcd|bezout|bézout} <arguments>", Then: bezoutOf},
				{Pattern: "{" + bezout + "|xgcd|extended {gcd|{euclid|euclidean} [algorithm]}} [of|for|on] <numbers>", Then: bezoutOf},
				{Pattern: "[write|express] <number>" + combination + " [of <numbers>]", Then: combinationOf},
				{Pattern: "[write|express] [the] " + gcdNames + " of <numbers>" + combination + " [of them]", Then: bezoutOf},
				{Pattern: "[d =] <number>" + andWrite + combination + " [of <numbers>]", Then: combinationOf},
				{Pattern: "[d =] <number>" + andWrite + " {as|in the form} <number>", Then: inTheForm},
				{Pattern: gcdNames + " of <numbers>" + andWrite + combination + " [of them]", Then: bezoutOf},
				{Pattern: "{write|express} <number> {as|in the form} <number>", Then: inTheForm},
			},
			Settle: func(s *notation.Statement) error {
				_, err := s.Linear()
				return err
			},
		},
		Examples: []Example{
			{Typed: "91x + 35y = 14"},
			{Typed: "xgcd(240, 46)"},
			{Typed: "write gcd(391, 299) as a linear combination"},
		},
		Text:    equationText,
		Prose:   func(s notation.Statement) string { return equationProse(s) + " in the integers" },
		Title:   func(s notation.Statement) string { return "Integer solutions of " + functionTitle(equationText(s)) },
		Heading: func(s notation.Statement) string { return "Solve " + equationProse(s) },

		WorksCalls: true,
		Solve:      solveDiophantine,
		Steps:      diophantineSteps,
		Figure:     func(a *Answered) figure.Sketch { return diagram.Common(a.linear().A, a.linear().B) },

		GP: `
f(X, Y) = {{.Difference}};
c = -f(0, 0); a = f(1, 0) + c; b = f(0, 1) + c; [s, t, g] = gcdext(a, b);
values = if(if(g, c % g, c), [], b == 0, [if(a, c/a, 0), 0], my(x = s*c/g % abs(b/g)); [x, (c - a*x)/b]); total = #values;`,
		Sage: `
f = lambda X, Y: {{.Difference}}
c = -f(0, 0); a = f(1, 0) + c; b = f(0, 1) + c; g, s, t = xgcd(a, b)
x = s*c // g % abs(b // g) if b else c // a if a else 0
values = [] if (c % g if g else c) else [x, (c - a*x) // b if b else 0]; total = len(values)`,
	})
}

func offerAll(s *notation.Statement) error {
	return s.Offer("The answer gives all the solutions in integers, and the positive ones follow from it.", equationText(*s))
}

// bezoutOf asks for the gcd of a form's two numbers as a combination of them.
func bezoutOf(s *notation.Statement) error {
	s.Operands = append([]*notation.Expr{notation.Called(notation.GCD, s.Operands...)}, s.Operands...)
	return combinationOf(s)
}

// combinationOf asks for a form's first number as a combination of the others, or else of those whose gcd it is.
func combinationOf(s *notation.Statement) error {
	total, of := s.Operands[0], s.Operands[1:]
	if len(of) == 0 && total.Call != nil && total.Call.Function == notation.GCD {
		of = total.Call.Args
	}
	if len(of) != 2 || slices.ContainsFunc(s.Operands, (*notation.Expr).HasUnknown) {
		return s.Refuse(total, "A linear combination is found of two integers, as in “write 1 as a linear combination of 17 and 43”.")
	}
	times := func(k *notation.Expr, letter string) *notation.Expr {
		return &notation.Expr{Op: notation.Mul, Args: []*notation.Expr{k, {Op: notation.Unknown, Name: letter}}}
	}
	left := &notation.Expr{Op: notation.Add, Args: []*notation.Expr{times(of[0], "x"), times(of[1], "y")}}
	s.Operands, s.Congruences = nil, []notation.Congruence{{Left: left, Right: total}}
	return nil
}

func inTheForm(s *notation.Statement) error {
	s.Operands, s.Congruences = nil, []notation.Congruence{{Left: s.Operands[1], Right: s.Operands[0]}}
	return nil
}

func equationText(s notation.Statement) string {
	return s.Congruences[0].Left.Side() + " = " + s.Congruences[0].Right.Side()
}

func equationProse(s notation.Statement) string {
	return "$" + explain.Expr(s.Congruences[0].Left) + "=" + explain.Expr(s.Congruences[0].Right) + "$"
}

func (a *Answered) linear() notation.Linear {
	l, _ := a.Linear() // it was checked when it was read
	return l
}

func solveDiophantine(a *Answered, t Tools) error {
	for _, side := range []*notation.Expr{a.Congruences[0].Left, a.Congruences[0].Right} {
		writeOut(t, side)
	}
	if x, y, ok := a.linear().Solve(); ok {
		a.Values = solve.Listed(x, y)
		a.Values.Ascending = x.Cmp(y) <= 0
	}
	return nil
}

// writeOut gives each part that has no unknown its value, which the programs need.
func writeOut(t Tools, e *notation.Expr) {
	if t.Exact(e) == nil {
		for _, arg := range e.Args {
			writeOut(t, arg)
		}
	}
}

func diophantineSteps(a *Answered, _ *solve.Calculator) steps.Working {
	var b method.Board
	l, c := a.linear(), a.Congruences[0]
	point := a.Values.Page(new(big.Int), 2)
	switch {
	case len(point) == 0:
		b.Tell(steps.Notice, "There is no solution in integers.")
	case l.A.Sign() == 0 && l.B.Sign() == 0:
		b.Tell(steps.Verdict, "Every pair of integers is a solution.")
	default:
		general, left := method.General(l, point[0], point[1]), method.LeftSideAt(l, point[0], point[1])
		if c.Right.Call != nil && c.Right.Call.Function == notation.GCD && c.Right.Value.Cmp(l.C) == 0 { // Bézout’s identity was asked for
			b.Answer(steps.Equal(method.Typed(c.Right), steps.N(l.C), left))
			b.Say("All the solutions are $%v$, for each integer $%s$.", general, method.Parameter(l))
		} else {
			b.Answer(general)
			b.Say("Each integer $%s$ gives a solution, and there is no other. At $%[1]s=0$, %v.", method.Parameter(l), steps.Equal(left, steps.N(l.C)))
		}
		b.Whole(point[0])
		b.Whole(point[1])
	}
	// The gcd of the coefficients is worked out in its place.
	b.Calls(slices.DeleteFunc(a.Calls(), func(e *notation.Expr) bool {
		of := e.Call.Values
		return e.Call.Function == notation.GCD && len(of) == 2 && of[0].Cmp(l.A) == 0 && of[1].Cmp(l.B) == 0
	}))
	typed := steps.Equal(method.Substituted(c.Left), method.Substituted(c.Right)).Notation()
	if strings.Replace(typed, "·"+l.X, l.X, 1) != method.Collected(l).Notation() {
		b.Say("With its terms collected, the equation is %v.", method.Collected(l))
	}
	if b.Diophantine(l); len(point) > 0 {
		b.Positive(l, point[0], point[1])
	}
	return b.Working
}
