package explain

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

func solutions(r *report.Solve) (w steps.Working) {
	v, ring, count := r.View(), r.View().Ring, r.Values.Count
	switch {
	case count.Sign() == 0:
		w.Tell(steps.Notice, "There is no solution.")
	case isShort(r):
		w.Answer(steps.Symbolsf(`%s≡%s\pmod{%v}`, r.Unknown, commaList(r), ring.M))
	case count.Cmp(ring.M) == 0:
		w.Tell(steps.Verdict, "Every residue modulo $%v$ is a solution.", ring.M)
	default:
		w.Tell(steps.Verdict, "It has %s modulo $%v$.", words.Of(count, "solution"), ring.M)
	}
	if ring.Rank() == 0 {
		return w
	}
	switch f := r.Polys[0]; {
	case len(r.Polys) > 1:
		w = append(w, system(r)...)
	case f.Degree() == 1:
		w = append(w, linear(r.Unknown, f, ring.M)...)
	default:
		w.Say("Bring everything to one side, as $f(%s)=%s$. Find its roots modulo each prime power of $%s$.", r.Unknown, polynomial(r.Unknown, f, ring.M), Factored(ring))
		w = append(w, lifts(r)...)
	}
	var classes [][]solve.Class
	for i, local := range r.Locals {
		if local.Classes == nil {
			return append(w, obstacle(r, local, ring.Q(i+1))...)
		}
		classes = append(classes, local.Classes)
	}
	if ring.Rank() > 1 {
		if len(r.Polys) == 1 && r.Polys[0].Degree() == 1 {
			w.Say("The same comes from solving it modulo each prime power of $%s$.", Factored(ring))
		}
		w = append(w, glue(v, r.Unknown, classes)...)
	}
	return w
}

// balanced returns the residue that is nearest to 0.
func balanced(c, m *big.Int) *big.Int {
	if c = arith.Mod(c, m); arith.Add(c, c).Cmp(m) > 0 {
		return arith.Sub(c, m)
	}
	return c
}

func polynomial(x string, f solve.Poly, m *big.Int) string {
	var terms []string
	for k, c := range slices.Backward(f) {
		coefficient, power := signed(balanced(c, m)), []string{"", x, x + "^{" + strconv.Itoa(k) + "}"}[min(k, 2)]
		if k > 0 && strings.TrimPrefix(coefficient, "−") == "1" {
			coefficient = strings.TrimSuffix(coefficient, "1")
		}
		if c.Sign() != 0 {
			terms = append(terms, coefficient+power)
		}
	}
	if terms == nil {
		return "0"
	}
	return strings.ReplaceAll(steps.Series(terms, "+"), "+−", "−")
}

// linear solves a x ≡ b in the way of a first course.
func linear(x string, f solve.Poly, m *big.Int) (w steps.Working) {
	a, b := f[1], arith.Mod(new(big.Int).Neg(f[0]), m)
	g := arith.GCD(a, m)
	if !arith.Divides(g, b) {
		w.Say(`In $%v%s≡%v\pmod{%v}$, the factor $\op{gcd}(%[1]v,%[4]v)=%v$ divides the left side and the modulus, but it does not divide $%[3]v$.`, a, x, b, m, g)
		return w
	}
	if !arith.IsOne(g) {
		w.Say(`In $%v%s≡%v\pmod{%v}$, the factor $\op{gcd}(%[1]v,%[4]v)=%v$ divides $%[3]v$ too. Divide all three by it.`, a, x, b, m, g)
		a, b, m = arith.Div(a, g), arith.Div(b, g), arith.Div(m, g)
	}
	inverse := new(big.Int).ModInverse(a, m)
	root := arith.Mul(inverse, b)
	if arith.IsOne(a) {
		w.Say(`That leaves $%s≡%v\pmod{%v}$.`, x, b, m)
	} else {
		w.Say(`The inverse of $%v$ modulo $%v$ is $%v$, so $%s≡%[3]v·%[5]v=%s\pmod{%[2]v}$.`, a, m, inverse, x, b, Reduced(root, arith.Mod(root, m)))
		w.Fold("How to find the inverse", Euclid(a, m))
	}
	if !arith.IsOne(g) {
		w.Say("Adding multiples of $%v$ gives $%v$ solutions.", m, g)
	}
	return w
}

// lifts shows the roots modulo each prime, and what becomes of them modulo its power.
func lifts(r *report.Solve) (w steps.Working) {
	var rows []steps.Row
	raised := slices.ContainsFunc(r.View().Ring.Factors, func(q arith.PrimePower) bool { return q.E > 1 })
	for _, local := range r.Locals {
		l := local.Liftings[0]
		q := l.Value()
		if raised && l.Content > 0 && len(rows) < steps.PrintedRows {
			w.Say("Modulo $%v$, every coefficient has the factor $%v$. %s", q, arith.Pow(l.P, l.Content), map[bool]string{
				true: "So every residue is a root there.", false: fmt.Sprintf("Divide by it, and work modulo $%v$.", arith.Pow(l.P, l.E-l.Content)),
			}[l.Content == l.E])
		}
		if !raised || l.Roots == nil {
			rows = append(rows, steps.RowOf(steps.NumberCell(q), steps.TextCell("%s", classList(l.Classes, q)), steps.QuietCell("–"), steps.QuietCell("–")))
			continue
		}
		for _, root := range l.Roots {
			rows = append(rows, steps.RowOf(steps.NumberCell(q), steps.TextCell("$%v$", root.R), steps.NumberCell(root.Slope), steps.TextCell("%s", lifted(root, l))))
		}
	}
	if !raised {
		for i, q := range r.View().Ring.Factors {
			rows[i].Cells = []steps.Cell{rows[i].Cells[0], steps.TextCell("$%s$", polynomial(r.Unknown, r.Polys[0].Mod(q.P), q.P)), rows[i].Cells[1]}
		}
		w.Table("The roots", rows, "Prime", "There $f$ is", "Its roots")
		return w.Cut()
	}
	w.Say("Begin modulo the prime $p$. Where the derivative $f′(r)$ is not 0 there, a root $r$ lifts in just one way to each higher power, to $r−f(r)/f′(r)$: this is Hensel’s lemma. "+
		"Where it is 0, put $%s=r+p\\,t$ and solve for $t$; the root may branch, or die.", r.Unknown)
	w.Table("How the roots lift", rows, "Prime power", "Root $r$ mod $p$", "Derivative $f′(r)$ mod $p$", "It lifts to")
	return w.Cut()
}

// lifted follows a simple root up the powers of its prime, and lists what any other leads to.
func lifted(root solve.Root, l *solve.Lifting) string {
	const most = 5
	if root.Slope.Sign() == 0 || l.Content > 0 || l.E == 1 {
		return classList(root.Classes, l.Value())
	}
	var chain []string
	for e := 1; e < min(l.E, most); e++ {
		chain = append(chain, arith.Mod(root.Classes[0].R, arith.Pow(l.P, e)).String())
	}
	if l.E > most {
		chain = append(chain, "⋯")
	}
	return "$" + strings.Join(append(chain, root.Classes[0].R.String()), "→") + "$"
}

// system splits each congruence by the prime powers of its modulus.
func system(r *report.Solve) (w steps.Working) {
	var rows []steps.Row
	shared := false
	for _, local := range r.Locals {
		saying := 0
		for j, l := range local.Liftings {
			if l != nil {
				saying++
				rows = append(rows, steps.RowOf(steps.TextCell("$%s$", congruence(r.Congruences[j])), steps.NumberCell(l.Value()), steps.TextCell("%s", classList(l.Classes, l.Value()))))
			}
		}
		shared = shared || saying > 1
	}
	if !shared {
		w.Say("The moduli are coprime, and their product is $%s$. Each congruence settles $%s$ modulo its own prime powers.", Factored(r.View().Ring), r.Unknown)
		if len(rows) == len(r.Congruences) && r.Values.Count.Sign() > 0 && !slices.ContainsFunc(r.Polys, func(f solve.Poly) bool { return f.Degree() != 1 || !arith.IsOne(f[1]) }) {
			return w // the table of parts would say it again
		}
	} else {
		w.Say("The least common multiple of the moduli is $%s$. Split each congruence by prime powers. Where two speak of one prime they must agree, and the higher power says more.", Factored(r.View().Ring))
	}
	w.Table("What each congruence says", rows, "Congruence", "Modulo", "$"+r.Unknown+"$ is")
	return w.Cut()
}

// obstacle says why nothing solves a system modulo q.
func obstacle(r *report.Solve, local solve.Local, q *big.Int) (w steps.Working) {
	switch clash := local.Conflict(); {
	case len(r.Polys) == 1:
		if r.Polys[0].Degree() != 1 && r.View().Ring.Rank() > 1 {
			w.Say("There is no root modulo $%v$, so there is none modulo its multiple $%v$.", q, r.Modulus.Value)
		}
	case len(clash) == 1:
		w.Say("$%s$ has no solution even by itself, since it has none modulo $%v$.", congruence(r.Congruences[clash[0]]), local.Liftings[clash[0]].Value())
	case len(clash) == 2:
		first, second := local.Liftings[clash[0]], local.Liftings[clash[1]]
		common := arith.GCD(first.Value(), second.Value())
		w.Say("$%s$ and $%s$ conflict. Modulo $%v$, the first needs %s, and the second needs %s.",
			congruence(r.Congruences[clash[0]]), congruence(r.Congruences[clash[1]]), common, classList(coarsened(first.Classes, common), common), classList(coarsened(second.Classes, common), common))
	default:
		w.Say("Any two of them can be met modulo $%v$, but no residue there meets them all.", q)
	}
	return w
}

// coarsened returns what some classes say modulo a lower power of their prime.
func coarsened(classes []solve.Class, q *big.Int) (coarse []solve.Class) {
	for _, c := range classes {
		modulus := arith.GCD(c.Modulus, q)
		c = solve.Class{R: arith.Mod(c.R, modulus), Modulus: modulus}
		if !slices.ContainsFunc(coarse, func(known solve.Class) bool { return known.R.Cmp(c.R) == 0 }) {
			coarse = append(coarse, c)
		}
	}
	return coarse
}
