package question

import (
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The solutions of c·x^k ≡ a, for any k. Its forms also spell square roots, which are solved as any quadratic is.
func init() {
	declare(&Kind{
		Name:   "roots",
		Syntax: notation.Syntax{Shape: notation.Statement.IsRoot, Forms: rootForms(), Settle: (*notation.Statement).AsRoot},
		Examples: []Example{
			{Typed: "x^65537 = 42 mod 3233"},
			{Typed: `\sqrt[7]{3} in Z_{77}`},
			{Typed: "cube roots of 8 mod 37"},
			{Typed: "nthroot_mod(11, 4, 19)"},
			{Typed: "Mod(5,221).nth_root(83)"},
			{Typed: "sqrtn(Mod(5,221), 83)"},
		},
		Text:    congruencesText,
		Prose:   congruencesProse,
		Title:   congruencesTitle,
		Heading: func(s notation.Statement) string { return "Solve " + congruencesProse(s) },

		Solve:  solveRoots,
		Steps:  rootsSteps,
		List:   "The solutions",
		Figure: func(a *Answered) figure.Sketch { return diagram.Gluing(a.Solve) },

		GP:   rootsGP,
		Sage: rootsSage,
	})
}

func rootForms() []notation.Form {
	const (
		where  = " {<mod>|in {<ring>|<units>}}"
		sqrt   = "{sqrt|sqrtmod|modsqrt|squareroot}"
		every  = " [, true|, all [_ roots] = true] )"
		nthOf  = "<count> [-] {th|st|nd|rd} {roots|root} of "
		ofWord = " {roots|root} of "
	)
	forms := []notation.Form{
		{Pattern: "sqrt <index> <term>" + where, Then: indexFirst},
		{Pattern: "<index> sqrt <term>" + where, Then: indexFirst},
		{Pattern: nthOf + "<number>" + where, Then: indexFirst},
		{Pattern: nthOf + "unity" + where, Then: func(s *notation.Statement) error { return root(s, numeral(1), s.Operands[0]) }},
		{Pattern: "nthrootmod ( <number> , <number> , <modulus>" + every, Then: indexLast},
		{Pattern: "{sqrtn|nthroot} ( <made> , <number> )", Then: indexLast},
		{Pattern: "<made> . nthroot ( <number>" + every, Then: indexLast},

		{Pattern: sqrt + " ( {<made>|<number> , <modulus>|<number> <mod>}" + every, Then: rootOfIndex(2)},
		{Pattern: "<made> . " + sqrt + " ( [all = true] )", Then: rootOfIndex(2)},
		{Pattern: "sqrt [of] <term>" + where, Then: rootOfIndex(2)},
		{Pattern: "cbrt <term>" + where, Then: rootOfIndex(3)},
	}
	ordinals := "square {cube|cubic|third} fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
	for i, ordinal := range strings.Fields(ordinals) {
		forms = append(forms,
			notation.Form{Pattern: "[modular] " + ordinal + ofWord + "<number>" + where, Then: rootOfIndex(i + 2)},
			notation.Form{Pattern: ordinal + ofWord + "unity" + where, Then: func(s *notation.Statement) error { return root(s, numeral(1), numeral(i+2)) }})
	}
	return forms
}

func numeral(n int) *notation.Expr { return notation.Numeral(arith.Int(n)) }

func indexFirst(s *notation.Statement) error { return root(s, s.Operands[1], s.Operands[0]) }
func indexLast(s *notation.Statement) error  { return root(s, s.Operands[0], s.Operands[1]) }

func rootOfIndex(k int) func(*notation.Statement) error {
	return func(s *notation.Statement) error { return root(s, s.Operands[0], numeral(k)) }
}

// root makes the statement x^k ≡ a.
func root(s *notation.Statement, a, k *notation.Expr) error {
	for _, e := range []*notation.Expr{a, k} {
		if e.HasUnknown() {
			return s.Refuse(e, "A root is taken of a number, and with no unknown. To solve for one, write a congruence, as in x^3 = 2 mod 11.")
		}
	}
	power := notation.Raised(&notation.Expr{Op: notation.Unknown, Name: "x"}, k)
	s.Congruences, s.Operands = []notation.Congruence{{Left: power, Right: a, Modulus: s.Modulus}}, nil
	return nil
}

func solveRoots(a *Answered, t Tools) (err error) {
	ring := a.View().Ring
	if a.Residues, err = t.Residues(a.Operands[:2], ring.M); err != nil {
		return err
	}
	k := t.Exact(a.Operands[2])
	if k == nil {
		phi := ring.Factors.Phi()
		if k, err = t.Residue(a.Operands[2], phi); err != nil {
			return err
		}
		for arith.AtMost(k, max(ring.Factors.MaxExponent()-1, 0)) {
			k = arith.Add(k, phi)
		}
	}
	return a.SolveBinomial(t.Calculator, a.Residues[1], k, a.Residues[0], ring, t.Factor)
}

func rootsSteps(a *Answered, c *solve.Calculator) steps.Working {
	b, ring := a.solutionsBoard(), a.View().Ring
	if ring.Rank() == 0 {
		b.Say("Modulo 1 all integers are congruent.")
		return b.Working
	}
	if arith.IsOne(a.Values.Count) && !a.isShort() { // such as an RSA message, which is worth giving at once
		b.Answer(steps.Congruent(ring.M, steps.Letter(a.Unknown), steps.N(a.first())))
		b.Whole(a.first())
	}
	a.reduceOperand(b, c, 0)
	a.reduceOperand(b, c, 1)
	if k := a.Operands[2]; c.Exact(k) == nil {
		a.shortenTower(b, c, k, a.Binomial.K)
	} else if k.Op != notation.Literal && k.Op != notation.Neg {
		b.Say("The exponent is %v.", steps.Equal(method.Typed(k), steps.N(a.Binomial.K)))
	}
	b.Binomial(a.Unknown, a.Residues[1], a.Residues[0], ring.M, a.Binomial, a.Values)
	return a.finish(b)
}

// shortenTower says why an exponent that is too large to write out can give way to a short one.
func (a *Answered) shortenTower(b *method.Board, c *solve.Calculator, tower *notation.Expr, short *big.Int) {
	factors := a.View().Ring.Factors
	phi := factors.Phi()
	b.Say("By Euler’s theorem, an exponent that is at least $%d$, the greatest in %v, matters only modulo %v.",
		factors.MaxExponent(), steps.Factored(factors), method.Totient(factors))
	b.Then("As %v, the exponent $%v$ will do.", steps.Congruent(phi, method.Typed(tower), steps.N(short)), short)
	if method.ByHand(phi) {
		b.Apart("Reducing the exponent", func(b *method.Board) {
			b.Value(c, method.Operand{Expr: tower, Residue: arith.Mod(short, phi), Modulus: phi, Factors: method.Factors(phi)})
		})
	}
}

const rootsGP = `
X = 'X; a = lift({{.Modulo 0 "m"}}); c = lift({{.Modulo 1 "m"}});
{{if .IsWritten 2}}k = {{.Integer 2}};{{else}}f = vecprod([q[i] - q[i]/p[i] | i <- R]); k = lift({{.Modulo 2 "f"}}) + f*m;{{end}}
\\ For c*x^k = a modulo l^e: how many roots there are, and a polynomial of low degree with a modulus, which has the same.
part(l, e) = {my(t = min(valuation(c, l), e), u, v, f, g, w); if(a % l^t, return([0])); if(t == e, return([l^e, 0, 0]));
  e -= t; u = lift(Mod(a/l^t, l^e)/(c/l^t)); v = min(valuation(u, l), e); if(v && (k < 0 || (v < e && v % k)), return([0]));
  if(v == e, w = ceil(e/k); return([l^(e + t - w), X, w]));
  u /= l^v; f = (l - 1)*l^(e - v - 1); g = gcd(k, f);
  if(if(l > 2, Mod(u, l^(e - v))^(f/g) != 1, g > 1 && (u - 1) % min(4*g, 2^(e - v))), return([0]));
  w = if(l == 2 && 1 < g && g < f, 2*g, g)*l^(t + v - v/k);
  if(w > 256, [w], v, [w, X^k - u*l^v, e], [w, X^g - lift(Mod(u, l^e)^lift(1/Mod(k/g, f/g))), e])};
parts = [part(p[i], E[i]) | i <- R]; total = vecprod([s[1] | s <- parts]);
{{if .Listed -}}` + liftsGP + `
values = if(total, fold(both, concat([[Mod(0, 1)]], [lifts(parts[i][2], p[i], parts[i][3]) | i <- R])), []);
values = Set([lift(r) + j*r.mod | r <- values; j <- [0..m/r.mod - 1]]);
{{end}}`

const rootsSage = `
P.<X> = ZZ[]; a = lift({{.Modulo 0 "m"}}); c = lift({{.Modulo 1 "m"}}); {{if .IsWritten 2}}k = {{.Integer 2}}
{{- else}}f = prod((q[i] - q[i] // p[i] for i in R), 1); k = lift({{.Modulo 2 "f"}}) + f*m{{end}}
def part(l, e):  # For c*x^k = a modulo l^e: how many roots there are, and a polynomial of low degree with a modulus, which has the same.
    t = min(valuation(c, l), e); e -= t
    if a % l^t or e == 0: return [0] if a % l^t else [l^t, 0, 0]
    u = lift(Mod(a // l^t, l^e)/(c // l^t)); v = min(valuation(u, l), e)
    if v and (k < 0 or v == e or v % k): return [l^(e + t - ceil(e/k)), X, ceil(e/k)] if k > 0 and v == e else [0]
    u //= l^v; f = (l - 1)*l^(e - v - 1); g = gcd(k, f); w = (2*g if l == 2 and 1 < g < f else g)*l^(t + v - v // k)
    if (Mod(u, l^(e - v))^(f // g) != 1 if l > 2 else g > 1 and (u - 1) % min(4*g, 2^(e - v))): return [0]
    return [w] if w > 256 else [w, X^k - u*l^v if v else X^g - lift(Mod(u, l^e)^inverse_mod(k // g, f // g)), e]

parts = {i: part(p[i], E[i]) for i in R}; total = prod((s[0] for s in parts.values()), 1); classes = [(0, 1)] if total else []
{{if .Listed -}}` + liftsSage + `
for i in R: classes = [(crt(r, lift(s), n, s.modulus()), n*s.modulus()) for r, n in classes for s in lifts(parts[i][1], p[i], parts[i][2])]

values = sorted(x for r, n in classes for x in range(r, m, n))
{{end}}`
