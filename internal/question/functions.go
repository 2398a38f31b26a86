package question

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The names of gcd and lcm, in a pattern.
const (
	gcdNames = "{gcd|hcf|gcf|{greatest|highest} common {divisor|factor}}"
	lcmNames = "{lcm|{least|lowest|smallest} common multiple}"
)

// The number that an expression with φ, λ, gcd or lcm comes to, where there is no modulus; or whether several are equal.
func init() {
	const (
		argument = " {of|{for|at} [n =]} <number>"
		numbers  = " [{of|between} [the numbers|the integers]] <numbers>"
	)
	declare(&Kind{
		Name: "functions",
		Syntax: notation.Syntax{
			Shape: func(s notation.Statement) bool {
				return s.Congruences == nil && s.Modulus.Expr == nil && s.Calls() != nil
			},
			Forms: []notation.Form{
				{Pattern: "[euler|eulers] {phi|varphi|φ|totient|eulerphi} [function]" + argument, Then: calling(notation.Phi)},
				{Pattern: "{euler|eulers} {function" + argument + "|{phi|varphi|φ|totient} [function] <term>}", Then: calling(notation.Phi)},
				{Pattern: "{phi|varphi|φ|totient} <count>", Then: calling(notation.Phi)},
				{Pattern: "{[carmichael|carmichaels] {lambda|λ}|carmichael|carmichaels} [function]" + argument, Then: calling(notation.Lambda)},
				{Pattern: gcdNames + numbers, Then: calling(notation.GCD)},
				{Pattern: "{euclid|euclidean} algorithm [for|on] <numbers>", Then: calling(notation.GCD)},
				{Pattern: lcmNames + numbers, Then: calling(notation.LCM)},
			},
			Settle: checkWritten,
		},
		Examples: []Example{
			{Typed: "phi(360)"},
			{Typed: "gcd(1071, 462)", Why: "Euclid’s algorithm; also inverses and φ"},
			{Typed: "λ(720)"},
			{Typed: "lcm of 84, 90 and 100"},
			{Typed: "gcd(12, 18) * lcm(12, 18) = 12 * 18"},
		},
		Text:    sidesText,
		Prose:   sidesProse,
		Title:   func(s notation.Statement) string { return asked(s, functionTitle(sidesText(s))) },
		Heading: func(s notation.Statement) string { return asked(s, sidesProse(s)) },

		WorksCalls: true,
		Solve:      solveFunctions,
		Steps:      functionsSteps,
		Backdrop:   unitsOfCall,
		Figure:     functionsFigure,

		GP:   `sides = {{.Integers}}; values = [sides[1]]; total = 1;{{if .HasSides}} {{print "sides" "sides"}};{{end}}`,
		Sage: `sides = {{.Integers}}; values = [sides[0]]; total = 1{{if .HasSides}}; {{print "sides" "sides"}}{{end}}`,
	})
}

// calling makes a call of a form's numbers.
func calling(f notation.Function) func(*notation.Statement) error {
	return func(s *notation.Statement) error {
		// In "Euler's function φ(100)" the call is made already.
		if made := s.Operands[0].Call; !f.IsTotient() || made == nil || made.Function != f || s.Says("of") {
			s.Operands = []*notation.Expr{notation.Called(f, s.Operands...)}
		}
		return nil
	}
}

// checkWritten refuses an operand that is no integer, or is too large to write out.
func checkWritten(s *notation.Statement) error {
	for _, e := range s.Operands {
		if _, err := s.Whole(e); err != nil {
			return err
		}
	}
	return nil
}

// integers returns the values of operands that have passed checkWritten.
func integers(t Tools, operands []*notation.Expr) (values []*big.Int) {
	for _, e := range operands {
		values = append(values, t.Exact(e))
	}
	return values
}

func sidesText(s notation.Statement) string {
	return strings.Join(each(s.Operands, (*notation.Expr).Side), " = ")
}

func sidesProse(s notation.Statement) string {
	return "$" + strings.Join(each(s.Operands, explain.Expr), "=") + "$"
}

// functionTitle is forTitle for a text whose "=" is no congruence.
func functionTitle(text string) string { return strings.ReplaceAll(forTitle(text), "≡", "=") }

func asked(s notation.Statement, sides string) string {
	if len(s.Operands) > 1 {
		return "Is " + sides + "?"
	}
	return sides
}

func solveFunctions(a *Answered, t Tools) error {
	sides := integers(t, a.Operands)
	if a.Values = solve.Listed(sides[0]); len(sides) > 1 {
		a.Sides, a.Holds = sides, new(!slices.ContainsFunc(sides, func(n *big.Int) bool { return n.Cmp(sides[0]) != 0 }))
	}
	return nil
}

func functionsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	var b method.Board
	switch {
	case a.Holds == nil:
		b.Answer(steps.Equal(method.Typed(a.Operands[0]), steps.N(a.first())))
		b.Whole(a.first())
	case *a.Holds:
		b.Tell(steps.Verdict, "True: every side is $%v$.", steps.N(a.first()))
	default:
		b.Tell(steps.Notice, "False: the sides are %v.", method.Numbers(a.Sides, "and"))
	}
	if calls := a.Calls(); len(calls) == 1 && calls[0] == a.Operands[0] {
		b.Call(calls[0])
	} else {
		b.Calls(calls)
	}
	for _, side := range a.Operands {
		if side.Op != notation.Literal && side.String() != a.Written[side].String() {
			b.Say("Then %v.", steps.Equal(method.Typed(side), method.Substituted(side), steps.N(a.Written[side])))
		}
	}
	return b.Working
}

// lastCall returns the outermost, or the last of several.
func lastCall(a *Answered) *notation.Call {
	calls := a.Calls()
	return calls[len(calls)-1].Call
}

// unitsOfCall returns the view of the units that a totient is about. Past one word, their orders would need another search.
func unitsOfCall(a *Answered) view.View {
	c := lastCall(a)
	if !c.Function.IsTotient() || !c.Values[0].IsUint64() {
		return view.View{}
	}
	v := view.Of(lattice.NewRing(c.Factors))
	return v.ComponentOf(v.Ring.Reduce(arith.Int(1))).Best()
}

func functionsFigure(a *Answered) figure.Sketch {
	switch c := lastCall(a); {
	case a.Backdrop != nil:
		s := diagram.Of(a.Backdrop)
		s.Notes = append([]string{"The units modulo " + c.Values[0].String() + "."}, s.Notes...)
		return s
	case c.Function.IsTotient():
		return diagram.Home(view.Of(lattice.NewRing(c.Factors)), lattice.Set{}, "its component is the units")
	default:
		return diagram.Common(c.Values...)
	}
}

// withCalls puts the working of a question's calls between its answer and the rest of its steps.
func withCalls(w steps.Working, calls []*notation.Expr) steps.Working {
	var b method.Board
	b.Calls(calls)
	rest := slices.IndexFunc(w, func(step steps.Step) bool {
		switch s := step.(type) {
		case steps.Display:
			return !s.IsAnswer
		case steps.Sentence:
			return s.Tone != steps.Verdict && s.Tone != steps.Notice
		case steps.Digits:
			return false
		}
		return true
	})
	if rest < 0 {
		rest = len(w)
	}
	return slices.Concat(w[:rest], b.Working, w[rest:])
}
