package question

import (
	"fmt"
	"strings"

	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The solutions of polynomial congruences in one unknown.
func init() {
	declare(&Kind{
		Name: "congruences",
		Syntax: notation.Syntax{
			Shape:     func(s notation.Statement) bool { return s.Congruences != nil },
			IsGeneral: true,
			Forms: []notation.Form{
				{Pattern: "{zeros|zeroes|roots} of [the polynomial] <number> {<mod>|{in|over} <ring>}", Then: zeros},
				{Pattern: "{crt|chinese|chineseremainder|chineserem|chrem} <classes>"},
			},
			Settle: (*notation.Statement).AsPolynomials,
		},
		Examples: []Example{
			{Typed: "x^2 = 1 mod 360", Why: "congruences, roots and residues"},
			{Typed: "x = 2 mod 3, x = 3 mod 5", Why: "the Chinese remainder theorem"},
			{Typed: "y^3+2y ≡ 3 (mod 45)"},
			{Typed: "x^2 = 1 in Z/8Z"},
			{Typed: "x^2 ≡ 1 [8]"},
			{Typed: "square roots of 4 mod 21"},
			{Typed: "crt([2,3],[5,7])"},
			{Typed: "chinese(Mod(2,5),Mod(3,7))"},
		},
		Text:    congruencesText,
		Prose:   congruencesProse,
		Title:   congruencesTitle,
		Heading: func(s notation.Statement) string { return "Solve " + congruencesProse(s) },

		Check:  func(v view.View) error { return solve.CheckDegrees(v.Question.Congruences, v.Ring) },
		Solve:  solveCongruences,
		Steps:  congruencesSteps,
		List:   "The solutions",
		Home:   congruencesHome,
		Figure: func(a *Answered) figure.Sketch { return diagram.Gluing(a.Solve) },

		GP:   congruencesGP,
		Sage: congruencesSage,
	})
}

func zeros(s *notation.Statement) error {
	polynomial := s.Operands[0]
	if !polynomial.HasUnknown() {
		return s.Refuse(polynomial, "Only a polynomial has zeros. For the roots of a number, say which, as in “square roots of 4 mod 21”.")
	}
	s.Congruences = []notation.Congruence{{Left: polynomial, Right: numeral(0), Modulus: s.Modulus}}
	s.Operands = nil
	return nil
}

func congruencesText(s notation.Statement) string {
	return strings.Join(each(s.Congruences, func(c notation.Congruence) string {
		return c.Left.Side() + " = " + c.Right.Side() + " mod " + c.Modulus.Expr.Side()
	}), "; ")
}

func congruencesProse(s notation.Statement) string {
	return words.List(each(s.Congruences, func(c notation.Congruence) string { return "$" + string(method.Stated(c)) + "$" }))
}

func congruencesTitle(s notation.Statement) string {
	if len(s.Congruences) > 2 {
		return fmt.Sprintf("%d congruences modulo %s", len(s.Congruences), words.Number(s.Modulus.Value))
	}
	return "Solutions of " + forTitle(congruencesText(s))
}

func solveCongruences(a *Answered, t Tools) error {
	return a.SolveSystem(t.Calculator, a.Congruences, a.View().Ring)
}

func congruencesSteps(a *Answered, _ *solve.Calculator) steps.Working {
	b, ring := a.solutionsBoard(), a.View().Ring
	system := method.System(a.Statement, a.Polys, a.Locals)
	switch {
	case ring.Rank() == 0:
	case len(system) == 1:
		b.Solve(system[0])
	default:
		b.SolveAll(system, ring.Factors, a.Locals)
	}
	return a.finish(b)
}

// solutionsBoard begins the working of what has an unknown with its solutions, or their number.
func (a *Answered) solutionsBoard() *method.Board {
	b, m, count := new(method.Board), a.Modulus.Value, a.Values.Count
	switch {
	case count.Sign() == 0:
		b.Tell(steps.Notice, "There is no solution.")
	case a.isShort():
		b.Answer(steps.Symbolsf(`%s≡%s\pmod{%v}`, a.Unknown, a.commaList(), m))
	case count.Cmp(m) == 0:
		b.Tell(steps.Verdict, "Every residue modulo $%v$ is a solution.", m)
	default:
		b.Tell(steps.Verdict, "It has %s modulo $%v$.", words.Of(count, "solution"), m)
	}
	return b
}

func congruencesHome(v view.View) view.View {
	if v.Question.IsIdempotence() {
		return v.Along(view.Lattice)
	}
	return v
}

const liftsGP = `
\\ The roots of f modulo l^e, as classes. Above each root r modulo l they are r + l*X.
newton(f, c) = while(subst(f, X, c) != 0, c -= subst(f, X, c)/subst(f', X, c)); c;
lifts(f, l, e) = {my(v = if(f, valuation(content(f), l), e), found = []); if(v >= e, return([Mod(0, 1)])); f = Pol(f/l^v, X); e -= v;
  foreach(lift(polrootsmod(f, l)), r, found = concat(found, if(subst(f', X, r) % l, [newton(f, Mod(r, l^e))],
    [Mod(r + l*lift(c), l*c.mod) | c <- lifts(lift(Mod(1, l^e)*subst(f, X, r + l*X)), l, e)]))); found};
both(A, B) = [chinese(a, b) | a <- A; b <- B, (lift(a) - lift(b)) % gcd(a.mod, b.mod) == 0];`

const congruencesGP = `
X = 'X; eqs = {{.System}};  \\ each is a polynomial and its modulus` + liftsGP + `
parts = [fold(both, [lifts(s[1], p[i], valuation(s[2], p[i])) | s <- eqs]) | i <- R];
total = vecprod([vecsum([q[i]/c.mod | c <- parts[i]]) | i <- R]);
{{if .Listed -}}
values = Set([lift(c) + k*c.mod | c <- fold(both, concat([[Mod(0, 1)]], if(total, parts, [[]]))); k <- [0..m/c.mod - 1]]);
{{end}}`

const liftsSage = `
def newton(f, c):
    while f(c) != 0: c -= f(c)/f.derivative()(c)
    return c

def lifts(f, l, e):  # The roots of f modulo l^e, as classes. Above each root r modulo l they are r + l*X.
    f = P(f); v = f.content().valuation(l) if f else e
    if v >= e: return [Mod(0, 1)]
    f = f // l^v; e -= v
    above = lambda r: [newton(f, Mod(r, l^e))] if f.derivative()(r) % l else [Mod(r + l*lift(c), l*c.modulus()) for c in lifts(f(r + l*X) % l^e, l, e)]
    return [c for r in pari(f).polrootsmod(l) for c in above(ZZ(r.lift()))]
`

const congruencesSage = `
P.<X> = ZZ[]; eqs = {{.System}}  # each is a polynomial and its modulus` + liftsSage + `
agree = lambda a, b: (lift(a) - lift(b)) % gcd(a.modulus(), b.modulus()) == 0
both = lambda A, B: [Mod(crt(lift(a), lift(b), a.modulus(), b.modulus()), lcm(a.modulus(), b.modulus())) for a in A for b in B if agree(a, b)]
from functools import reduce
parts = {i: reduce(both, [lifts(f, p[i], valuation(n, p[i])) for f, n in eqs]) for i in R}
total = prod((sum(q[i] // c.modulus() for c in parts[i]) for i in R), 1)
{{if .Listed -}}
values = sorted(a for c in (reduce(both, parts.values(), [Mod(0, 1)]) if total else []) for a in range(lift(c), m, c.modulus()))
{{end}}`
