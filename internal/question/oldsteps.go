package question

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/explain"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// element links a residue to its page, where it has one.
func element(v view.View, a *big.Int) string {
	if v.Ring == nil {
		return a.String()
	}
	return explain.Link(v.ElementOf(a), a)
}

func valueOf(r *Answered, c *solve.Calculator) (w steps.Working) {
	v, m := r.View(), r.Modulus.Value
	if r.Holds == nil {
		w.Answer(steps.Symbolsf(`%s≡%s\pmod{%v}`, explain.Expr(r.Operands[0]), element(v, r.Residues[0]), m))
		w.Whole(r.Residues[0])
	} else {
		if *r.Holds {
			w.Tell(steps.Verdict, "True: every side leaves the same remainder.")
		} else {
			w.Tell(steps.Notice, "False: the sides leave different remainders.")
		}
		for i, side := range r.Operands {
			w.Show(steps.Symbolsf(`%s≡%s\pmod{%v}`, explain.Expr(side), element(v, r.Residues[i]), m))
		}
	}
	switch {
	case v.Ring == nil:
		w.Say("Each power is found by repeated squaring, with a remainder taken after every product.")
		w.Tell(steps.Notice, "%s", r.Note())
		return w
	case v.Ring.Rank() > 1:
		w.Say("Work modulo each prime power of $%s$.", explain.Factored(v.Ring))
	}
	var rows []steps.Row
	for _, s := range c.Steps(r.Operands, v.Ring.Factors) {
		rows = append(rows, steps.RowOf(steps.NumberCell(s.Value()), steps.TextCell("$%s$", explain.Expr(s.Part)), steps.TextCell("%s", stepReason(s, r)), steps.NumberCell(s.Residue)))
	}
	if rows != nil {
		w.Say("A remainder can be taken before a sum or a product as well as after it, so begin with the large parts.")
		w.Table("The large parts", rows, "Modulo", "Part", "Why", "Residue")
	}
	if r.Holds == nil && v.Ring.Rank() > 1 {
		var residues [][]solve.Class
		for _, i := range v.Ring.All().Indices() {
			residues = append(residues, []solve.Class{{R: arith.Mod(r.Residues[0], v.Ring.Q(i)), Modulus: v.Ring.Q(i)}})
		}
		w = append(w, glue(v, "x", residues)...)
	}
	return w
}

// stepReason says how a large part comes to its residue.
func stepReason(s solve.Step, r *Answered) string {
	argument := r.Written[s.Part.Args[0]]
	switch {
	case s.Part.Op == notation.Factorial && s.Residue.Sign() == 0:
		return fmt.Sprintf("Its terms have enough factors $%v$.", s.P)
	case s.Part.Op == notation.Factorial && s.E == 1 && argument != nil && arith.IsOne(arith.Sub(s.P, argument)):
		return "Wilson’s theorem: $(p−1)!≡−1$."
	case s.Part.Op == notation.Factorial:
		return "Multiplied out, with remainders on the way."
	case s.Exponent == nil && s.Residue.Sign() == 0:
		return fmt.Sprintf("$%v$ divides the base, and the exponent is large enough.", s.P)
	case s.Exponent == nil:
		return fmt.Sprintf("The base is $%v$, and the exponent is small.", s.Base)
	}
	return fmt.Sprintf("The exponent is $%v$ modulo [the totient](totient) $φ(%v)=%v$, which leaves $%v^{%[1]v}$.", s.Exponent, s.Value(), s.Phi(), s.Base)
}

// property finds an inverse or an order.
func property(r *Answered, name string) (w steps.Working) {
	a, m := r.Residues[0], r.Modulus.Value
	if r.Values.Count.Sign() == 0 {
		w.Tell(steps.Notice, "There is no %s.", name)
		w.Say(`$\op{gcd}(%v,%v)=%v$. That factor divides every multiple of $%[1]v$ and every power of it, modulo $%[2]v$ too, so none of them is 1. Only a [unit](unit) has an %[4]s.`, a, m, arith.GCD(a, m), name)
		return w
	}
	x := r.Values.Page(new(big.Int), 1)[0]
	if name == "order" {
		w.Answer(steps.Symbolsf(`\op{ord}_{%v}(%v)=%v`, m, a, x))
		w.Say("This is the least $n≥1$ with $%s^n≡1$. It divides [the totient](totient) $λ(m)=%v$, so only its divisors need trying.", element(r.View(), a), r.View().Ring.Factors.Lambda())
		return w
	}
	w.Answer(steps.Symbolsf(`%v^{−1}≡%s\pmod{%v}`, a, element(r.View(), x), m))
	w.Whole(x)
	if w.Say("The extended Euclidean algorithm finds it, with no need for factors."); a.Sign() > 0 {
		w = append(w, explain.Euclid(a, m)...)
	}
	return w
}

func namedSet(r *Answered, noun string) (w steps.Working) {
	ring := r.View().Ring
	w.Tell(steps.Verdict, "%s has %s.", words.Ring(ring.M), words.Of(r.Values.Count, noun))
	if r.isShort() {
		w.Answer(steps.Symbolsf("%s", commaList(r)))
	}
	switch noun {
	case "idempotent":
		w.Say("An [idempotent](idempotent) is 0 or 1 modulo each prime power of $%s$.", explain.Factored(ring))
	case "unit":
		w.Say("A [unit](unit) shares no prime with $%s$.", explain.Factored(ring))
	case "nilpotent":
		w.Say("A residue is [nilpotent](nilpotent) when every prime of $%s$ divides it.", explain.Factored(ring))
	default:
		w.Say("A [zero divisor](zero-divisor) is a residue other than 0 that shares a prime $p$ with $%s$: times $m/p$, it gives 0.", explain.Factored(ring))
		if ring.Rank() > 0 {
			w.Say("All the rest but 0 are [units](unit), so there are $m−φ(m)−1=%v−%v−1=%v$. They fill every [component](component) but that of 1.", ring.M, ring.Factors.Phi(), r.Values.Count)
		}
	}
	return w
}

func commaList(r *Answered) string {
	var items []string
	for _, x := range r.Values.Page(new(big.Int), 16) {
		items = append(items, element(r.View(), x))
	}
	return strings.Join(items, `,\ `)
}

func solutions(r *Answered, _ *solve.Calculator) (w steps.Working) {
	v, ring, count := r.View(), r.View().Ring, r.Values.Count
	switch {
	case count.Sign() == 0:
		w.Tell(steps.Notice, "There is no solution.")
	case r.isShort():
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
		w.Say("Bring everything to one side, as $f(%s)=%s$. Find its roots modulo each prime power of $%s$.", r.Unknown, polynomial(r.Unknown, f, ring.M), explain.Factored(ring))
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
			w.Say("The same comes from solving it modulo each prime power of $%s$.", explain.Factored(ring))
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
		coefficient, power := strings.Replace(balanced(c, m).String(), "-", "−", 1), []string{"", x, x + "^{" + strconv.Itoa(k) + "}"}[min(k, 2)]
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
		w.Say(`The inverse of $%v$ modulo $%v$ is $%v$, so $%s≡%[3]v·%[5]v=%s\pmod{%[2]v}$.`, a, m, inverse, x, b, explain.Reduced(root, arith.Mod(root, m)))
		w.Fold("How to find the inverse", explain.Euclid(a, m))
	}
	if !arith.IsOne(g) {
		w.Say("Adding multiples of $%v$ gives $%v$ solutions.", m, g)
	}
	return w
}

// lifts shows the roots modulo each prime, and what becomes of them modulo its power.
func lifts(r *Answered) (w steps.Working) {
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
func system(r *Answered) (w steps.Working) {
	var rows []steps.Row
	shared := false
	for _, local := range r.Locals {
		saying := 0
		for j, l := range local.Liftings {
			if l != nil {
				saying++
				rows = append(rows, steps.RowOf(steps.TextCell("$%s$", congruenceFormula(r.Congruences[j])), steps.NumberCell(l.Value()), steps.TextCell("%s", classList(l.Classes, l.Value()))))
			}
		}
		shared = shared || saying > 1
	}
	if !shared {
		w.Say("The moduli are coprime, and their product is $%s$. Each congruence settles $%s$ modulo its own prime powers.", explain.Factored(r.View().Ring), r.Unknown)
		if len(rows) == len(r.Congruences) && r.Values.Count.Sign() > 0 && !slices.ContainsFunc(r.Polys, func(f solve.Poly) bool { return f.Degree() != 1 || !arith.IsOne(f[1]) }) {
			return w // the table of parts would say it again
		}
	} else {
		w.Say("The least common multiple of the moduli is $%s$. Split each congruence by prime powers. Where two speak of one prime they must agree, and the higher power says more.", explain.Factored(r.View().Ring))
	}
	w.Table("What each congruence says", rows, "Congruence", "Modulo", "$"+r.Unknown+"$ is")
	return w.Cut()
}

// obstacle says why nothing solves a system modulo q.
func obstacle(r *Answered, local solve.Local, q *big.Int) (w steps.Working) {
	switch clash := local.Conflict(); {
	case len(r.Polys) == 1:
		if r.Polys[0].Degree() != 1 && r.View().Ring.Rank() > 1 {
			w.Say("There is no root modulo $%v$, so there is none modulo its multiple $%v$.", q, r.Modulus.Value)
		}
	case len(clash) == 1:
		w.Say("$%s$ has no solution even by itself, since it has none modulo $%v$.", congruenceFormula(r.Congruences[clash[0]]), local.Liftings[clash[0]].Value())
	case len(clash) == 2:
		first, second := local.Liftings[clash[0]], local.Liftings[clash[1]]
		common := arith.GCD(first.Value(), second.Value())
		w.Say("$%s$ and $%s$ conflict. Modulo $%v$, the first needs %s, and the second needs %s.",
			congruenceFormula(r.Congruences[clash[0]]), congruenceFormula(r.Congruences[clash[1]]), common, classList(coarsened(first.Classes, common), common), classList(coarsened(second.Classes, common), common))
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

// glue puts together one residue, or any of several, for each prime power.
func glue(v view.View, x string, classes [][]solve.Class) (w steps.Working) {
	ring, single := v.Ring, true
	var rows []steps.Row
	var general, counts []string
	total := arith.Int(1)
	for _, i := range ring.All().Indices() {
		set, local := ring.All().Without(i), classes[i-1]
		d, n := explain.Link(v.Selecting(set), ring.Primitive(i)), solve.Count(local, ring.Q(i))
		rows = append(rows, steps.Row{Set: view.SetParam(set), Cells: []steps.Cell{
			steps.NumberCell(ring.Q(i)), steps.TextCell("%s", classList(local, ring.Q(i))), steps.CountCell(n), {Number: ring.Primitive(i), Link: v.Selecting(set).Link()},
		}})
		general = append(general, fmt.Sprintf(`%s\,%s_{%d}`, d, x, i))
		counts, total = append(counts, n.String()), arith.Mul(total, n)
		single = single && len(local) == 1 && local[0].Modulus.Cmp(ring.Q(i)) == 0
	}
	heads := []string{"Prime power $q_i$", "Residue $" + x + "_i$", "How many", `Idempotent $d_{R∖\{i\}}$`}
	if single {
		heads = append(heads[:2], heads[3])
		for i := range rows {
			rows[i].Cells = append(rows[i].Cells[:2], rows[i].Cells[3])
		}
	}
	w.Say(`Now glue. Each [idempotent](idempotent) below is 1 modulo its own prime power and 0 modulo the others. So $∑ d_{R∖\{i\}}\,%s_i$ has the residue $%[1]s_i$ modulo each $q_i$ ([3.3](result)).`, x)
	w.Table("The parts to glue", rows, heads...)
	if !single {
		w.Show(steps.Symbolsf(`%s≡%s\pmod{%v}`, x, steps.Series(general, "+"), ring.M))
		w.Say("Each choice of the $%s_i$ gives one solution, which makes $%s=%v$ of them.", x, steps.Series(counts, "·"), total)
	}
	w = append(w, choices(v, classes, total)...)
	w.Fold("Where these idempotents come from", explain.FewPrimitives(v))
	return w
}

// choices glues every choice of residues if they are few, and otherwise the first.
func choices(v view.View, classes [][]solve.Class, total *big.Int) (w steps.Working) {
	ring, all := v.Ring, [][]*big.Int{nil}
	for i, local := range classes {
		options := []*big.Int{local[0].R}
		if arith.AtMost(total, 8) {
			options = solve.ListIfFew(local, ring.Q(i+1))
		}
		var longer [][]*big.Int
		for _, choice := range all {
			for _, x := range options {
				longer = append(longer, append(slices.Clip(choice), x))
			}
		}
		all = longer
	}
	if !arith.AtMost(total, len(all)) {
		w.Say("For example:")
	}
	for _, choice := range all {
		var terms []string
		sum := new(big.Int)
		for i, x := range choice {
			terms, sum = append(terms, ring.Primitive(i+1).String()+"·"+x.String()), arith.Add(sum, arith.Mul(ring.Primitive(i+1), x))
		}
		w.Show(steps.Symbolsf(`%s=%s\pmod{%v}`, steps.Series(terms, "+"), explain.Reduced(sum, ring.Reduce(sum)), ring.M))
	}
	return w
}

// classList writes residues modulo q, and those that are fixed only modulo less.
func classList(classes []solve.Class, q *big.Int) string {
	var items []string
	if few := solve.ListIfFew(classes, q); few != nil {
		return "$" + strings.Join(words.Decimals(few), "$, $") + "$"
	}
	for _, c := range classes {
		switch {
		case arith.IsOne(c.Modulus):
			return "any"
		case c.Modulus.Cmp(q) == 0:
			items = append(items, "$"+c.R.String()+"$")
		default:
			items = append(items, fmt.Sprintf("any that is $%v$ modulo $%v$", c.R, c.Modulus))
		}
	}
	if items == nil {
		return "none"
	}
	return strings.Join(items, ", ")
}
