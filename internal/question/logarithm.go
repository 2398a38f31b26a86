package question

import (
	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The exponents x ≥ 0 with c·a^x ≡ b. Its operands are a, b and c.
func init() {
	const (
		named  = "{[discrete] {log|logarithm}|dlog|index}"
		base   = "{[to|in|for|with] [the] base|{with respect to|relative to} [the] [base|primitive root]}"
		where  = " {<mod>|in {<ring>|<units>}}"
		called = "{znlog|discretelog|log}"
		// A residue of a program. If two have a modulus, the second is the last operand.
		first, second = "mod ( <number> , <modulus> )", "mod ( <number> , <number> )"
	)
	declare(&Kind{
		Name: "logarithm",
		Syntax: notation.Syntax{
			Shape: notation.Statement.IsExponential,
			Forms: []notation.Form{
				{Pattern: "{[discrete] log|dlog|ind} [_] <term> [of] <power>" + where, Then: logarithmOf(0, 1)},
				{Pattern: named + " [to the|to] base <term> of <number>" + where, Then: logarithmOf(0, 1)},
				{Pattern: named + " [of] <number> " + base + " <number>" + where, Then: logarithmOf(1, 0)},
				{Pattern: named + " [of] <number> {with respect to|relative to|for} [the] primitive root <number> of <modulus>", Then: logarithmOf(1, 0)},
				{Pattern: named + " of <number> {mod|modulo} <modulus> " + base + " <number>", Then: logarithmOf(1, 0)},
				{Pattern: called + " ( {<number> , " + first + "|" + first + " , {<number>|" + second + "}} )", Then: logarithmOf(1, 0)},
				{Pattern: first + " . log ( {<number>|" + second + "} )", Then: logarithmOf(1, 0)},
				{Pattern: "discretelog ( <modulus> , <number> , <number> )", Then: logarithmOf(1, 0)},
				{Pattern: "{logmod|mlog|modularlog} ( <number> , <number> , <modulus> )", Then: logarithmOf(1, 0)},
				{Pattern: "{log|discrete log|discrete logarithm|dlog|ind|index} [of] <power> <mod>", Then: refuseBaseless},
				{Pattern: positiveText + " <equation> <mod>", Then: positiveExponent},
			},
			Settle: (*notation.Statement).AsExponential,
		},
		Examples: []Example{
			{Typed: "2^x = 3 mod 101", Why: "a discrete logarithm"},
			{Typed: "14^n ≡ 76 (mod 100)"},
			{Typed: `\log_5 8 \pmod{23}`},
			{Typed: "ind_2 9 mod 13"},
			{Typed: "znlog(8, Mod(5,23))"},
			{Typed: "discrete_log(23, 8, 5)"},
			{Typed: "Mod(8,23).log(5)"},
		},
		Text:    logarithmText,
		Prose:   logarithmProse,
		Title:   logarithmTitle,
		Heading: logarithmHeading,

		Solve:    solveLogarithm,
		Steps:    logarithmSteps,
		Backdrop: func(a *Answered) view.View { return a.View().ElementOf(a.Logarithm.A) },
		Figure:   func(a *Answered) figure.Sketch { return diagram.Logarithm(a.Backdrop.(*report.Element), a.Logarithm) },

		GP:   logarithmGP,
		Sage: logarithmSage,
	})
}

// logarithmOf returns the Then of a form, given the places of the base and of its power among the operands.
func logarithmOf(base, power int) func(*notation.Statement) error {
	return func(s *notation.Statement) error {
		if len(s.Operands) == 3 && s.Operands[2].String() != s.Modulus.Expr.String() {
			return s.Refuse(s.Operands[2], "The number and the base of a logarithm need the same modulus.")
		}
		for _, e := range s.Operands {
			if e.HasUnknown() {
				return s.Refuse(e, "The base and the argument of a logarithm must be numbers, as in log_5 8 mod 23.")
			}
		}
		left := notation.Raised(s.Operands[base], &notation.Expr{Op: notation.Unknown, Name: "x"})
		s.Congruences, s.Operands = []notation.Congruence{{Left: left, Right: s.Operands[power], Modulus: s.Modulus}}, nil
		return nil
	}
}

func refuseBaseless(s *notation.Statement) error {
	return s.Refuse(s.Operands[0], "A logarithm, or an index, needs its base, as in log_5 8 mod 23.")
}

// positiveText begins the canonical text of a question that rules out the exponent 0.
const positiveText = "least positive exponent with"

func positiveExponent(s *notation.Statement) error {
	if s.Congruences[0].Modulus = s.Modulus; !s.IsExponential() {
		return s.Refuse(s.Congruences[0].Left, "The unknown should stand once, in an exponent, as in 2^x = 1 mod 7.")
	}
	return nil
}

func logarithmText(s notation.Statement) string {
	if s.IsPositive {
		return positiveText + " " + congruencesText(s)
	}
	return congruencesText(s)
}

func logarithmProse(s notation.Statement) string {
	if s.IsPositive {
		return "the least positive $" + s.Unknown + "$ with " + congruencesProse(s)
	}
	return congruencesProse(s)
}

func logarithmTitle(s notation.Statement) string {
	if s.IsPositive {
		return words.Capitalized(forTitle(logarithmText(s)))
	}
	return congruencesTitle(s)
}

func logarithmHeading(s notation.Statement) string {
	if s.IsPositive {
		return words.Capitalized(logarithmProse(s))
	}
	return "Solve " + congruencesProse(s)
}

func solveLogarithm(a *Answered, t Tools) (err error) {
	if err := a.findResidues(t); err != nil {
		return err
	}
	a.Logarithm, err = t.Logarithm(a.Residues[0], a.Residues[1], a.Residues[2], a.View().Ring.Factors, t.Factor)
	if err != nil {
		return err
	}
	least := a.Logarithm.Least
	if a.IsPositive {
		least, err = a.Logarithm.LeastPositive()
	}
	if least != nil {
		a.Values = solve.Listed(least)
	}
	return err
}

func logarithmSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	l, x := a.Logarithm, a.Unknown
	b.Exponents(x, l, a.IsPositive)
	if !arith.IsOne(l.M) {
		a.gatherPower(&b, c)
	}
	b.Logarithm(x, l)
	return a.finish(&b)
}

// gatherPower brings the congruence to the form c·a^x ≡ b with residues, if it was typed in another.
func (a *Answered) gatherPower(b *method.Board, c *solve.Calculator) {
	l, typed := a.Logarithm, a.Congruences[0]
	left, right := steps.Pow(method.Typed(a.Operands[0]), steps.Letter(a.Unknown)), method.Typed(a.Operands[1])
	if factor := method.Typed(a.Operands[2]); factor.String() != "1" {
		left = steps.Product(factor, left)
	}
	if left.String() != method.Typed(typed.Left).String() || typed.Right != a.Operands[1] {
		b.Say("Gather the congruence as %v.", steps.Congruent(l.M, left, right))
	}
	before := len(b.Working)
	for i := range a.Operands {
		a.reduceOperand(b, c, i)
	}
	if len(b.Working) > before {
		b.Say("So it says that %v.", steps.Congruent(l.M, method.Exponential(a.Unknown, l.C, l.A), steps.N(l.B)))
	}
}

const logarithmGP = `
[a, b, c] = {{.Residues}}; tail = vecmax(concat(0, E)); values = [];
\\ Past the tail, the primes of a have vanished, and what is left is a logarithm among the units modulo n.
for(k = {{.LeastExponent}}, tail + 256, if(c*a^k == b, values = [k]; break));
u = lift(c*a^tail); g = gcd(u, m); n = m/g;
{if(!#values && n > 1 && gcd(lift(b), m) == g, my(base = Mod(lift(a), n), h = Mod(lift(b)/g, n)/(u/g), o = znorder(base), k = znlog(h, base, o));
  if(k != [] && base^k == h, values = [tail + k % o]))};
total = #values;`

const logarithmSage = `
[a, b, c] = {{.Residues}}; tail = max([0, *E.values()])
# Past the tail, the primes of a have vanished, and what is left is a logarithm among the units modulo n.
values = [k for k in range({{.LeastExponent}}, tail + 257) if c*a^k == b][:1]
u = lift(c*a^tail); g = gcd(u, m); n = m // g
if not values and n > 1 and gcd(lift(b), m) == g:
    base = Mod(lift(a), n); h = Mod(lift(b) // g, n)/(u // g); o = base.multiplicative_order()
    try: values = [tail + k % o for k in [discrete_log(h, base, o)] if base^k == h]
    except ValueError: pass

total = len(values)`
