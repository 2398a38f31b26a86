package exercise

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/explain"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Each recipe has one shape of modulus for each level.
var (
	toListOrCount = pool(shape{10, 100, [2]int{2, 2}, 47, either}, shape{30, 500, [2]int{3, 3}, 23, either}, shape{200, 5000, [2]int{3, 4}, 32, with})
	toRaiseIn     = pool(shape{15, 100, [2]int{2, 2}, 13, without}, shape{60, 1000, [2]int{2, 3}, 27, either}, shape{200, 10000, [2]int{2, 3}, 49, with})
	toFollowIn    = pool(shape{10, 40, [2]int{2, 2}, 13, either}, shape{40, 300, [2]int{2, 3}, 25, either}, shape{200, 5000, [2]int{3, 3}, 32, with})
	toFindRootsIn = pool(shape{15, 143, [2]int{2, 2}, 13, without}, shape{100, 1000, [2]int{2, 3}, 23, without}, shape{100, 3000, [2]int{2, 3}, 49, with})
	toDraw        = pool(shape{30, 110, [2]int{3, 3}, 13, either}, shape{100, 1000, [2]int{3, 3}, 25, either}, shape{400, 10000, [2]int{4, 4}, 27, with})
)

func decimals(numbers []int) (texts []string) {
	for _, n := range numbers {
		texts = append(texts, strconv.Itoa(n))
	}
	return texts
}

func question(text string) string { return "/solve?q=" + url.QueryEscape(text) }

func setIdempotents(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toListOrCount(d, level), IsSet: true}
	for set := range p.Ring.Whole().Sets() {
		p.Answer = append(p.Answer, small(p.Ring.D(set)))
	}
	slices.Sort(p.Answer)
	p.Question, p.Link = steps.Prose("Find all the idempotents modulo $%d$: the residues $d$ with $d^2≡d$.", p.m()), view.Of(p.Ring).Link()
	return p, true
}

func setPower(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toRaiseIn(d, level)}
	m := p.m()
	b, e := d.between(2, []int{12, 40, 99}[level-1]), d.between([]int{14, 100, 1000}[level-1], []int{99, 2000, 99999}[level-1])
	p.Given, p.Answer = Given{B: strconv.Itoa(b), E: strconv.Itoa(e)}, []int{power(b, e, m)}
	p.Question = steps.Prose("Find $%d^{%d}$ modulo $%d$.", b, e, m)
	p.Link = fmt.Sprintf("%s?b=%d&e=%d", view.Of(p.Ring).To(view.Power).Path(), b, e)
	support := p.Ring.Support(arith.Int(b))
	fits := support.Len() == 0
	if level == 3 {
		fits = p.Ring.TailLength(arith.Int(b)) > 0 && support != p.Ring.All()
	}
	for _, i := range p.Ring.All().Minus(support).Indices() { // what is left of the exponent stays within reach by hand
		fits = fits && e%small(p.Ring.Factors[i-1].Phi()) <= []int{4, 7, 12}[level-1]
	}
	return p, fits && b < m && power(b, 3, m) != b && p.Answer[0] != b && !p.Ring.IsIdempotent(arith.Int(p.Answer[0]))
}

func setSystem(d dice, level int) (p Problem, good bool) {
	among := [][]int{{3, 4, 5, 7, 8, 9, 11}, {3, 4, 5, 7, 8, 9, 11, 13}, {8, 9, 10, 12, 14, 15, 18, 20, 21, 24, 25, 27, 28, 35, 36, 40, 45}}[level-1]
	moduli, product, lcm := make([]int, min(level+1, 3)), 1, arith.Int(1)
	for i := range moduli {
		moduli[i] = pick(d, among)
		product, lcm = product*moduli[i], arith.LCM(lcm, arith.Int(moduli[i]))
	}
	slices.Sort(moduli)
	m := small(lcm)
	factors, good := shape{primes: [2]int{2, 4}, primePowerUpTo: 49, squares: []squares{either, either, with}[level-1]}.factor(m)
	x := d.between(0, m-1)
	var residues []int
	var formulas, typed []string
	for i, q := range moduli {
		residues, formulas, typed = append(residues, x%q), append(formulas, fmt.Sprintf(`$x≡%d\pmod{%d}$`, x%q, q)), append(typed, fmt.Sprintf("x = %d mod %d", x%q, q))
		good = good && x%q != 0 && !slices.ContainsFunc(moduli[:i], func(less int) bool { return q%less == 0 })
	}
	if !good || (m < product) != (level == 3) || m > 10000 || x <= slices.Max(moduli) || x == m-1 {
		return p, false
	}
	return Problem{
		Ring: lattice.NewRing(factors), Given: Given{Residues: decimals(residues), Moduli: decimals(moduli)}, Answer: []int{x},
		Question: steps.Prose("Find the least $x≥0$ with %s.", words.List(formulas)), Link: question(strings.Join(typed, "; ")),
	}, true
}

func setOrbit(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toFollowIn(d, level), Parts: []string{"tail length", "period", "idempotent"}}
	m := p.m()
	a := d.between(2, min(m-2, 99))
	support, tail, period := p.Ring.Support(arith.Int(a)), p.Ring.TailLength(arith.Int(a)), 1
	for period <= 36 && power(a, tail+1+period, m) != power(a, tail+1, m) {
		period++
	}
	p.Given, p.Answer = Given{A: strconv.Itoa(a)}, []int{tail, period, small(p.Ring.D(support))}
	p.Question = steps.Prose("The powers $%d,\\ %[1]d^2,\\ %[1]d^3,\\ …$ modulo $%d$ run into a cycle. Find the tail length (how many come before the cycle), the period, and the idempotent among them.", a, m)
	p.Link = view.Of(p.Ring).ElementOf(arith.Int(a)).Link()
	return p, support.Len() > 0 && period > 1 && tail+period <= []int{6, 14, 36}[level-1] && tail+period > 2 && tail >= level-1
}

func setRoots(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toFindRootsIn(d, level), IsSet: true}
	m := p.m()
	a := power(d.between(2, m-2), 2, m)
	for x := range m {
		if x*x%m == a {
			p.Answer = append(p.Answer, x)
		}
	}
	p.Given, p.Question, p.Link = Given{A: strconv.Itoa(a)}, steps.Prose(`Find all $x$ with $x^2≡%d\pmod{%d}$.`, a, m), question(fmt.Sprintf("x^2 = %d mod %d", a, m))
	return p, a > 1 && len(p.Answer) >= 4 && len(p.Answer) <= []int{4, 8, 12}[level-1]
}

func setComponent(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toListOrCount(d, level), Parts: []string{"size", "cycle elements"}}
	c := graphs.ComponentOf(p.Ring, properSet(d, p.Ring))
	p.Given, p.Answer = Given{D: c.D.String()}, []int{small(c.Size), small(c.CycleSize)}
	p.Question = steps.Prose("Modulo $%d$, the component of the idempotent $%v$ is the set of residues that have $%[2]v$ among their powers. "+
		"Find its size, and how many of them are cycle elements, which come back among their own powers.", p.m(), c.D)
	p.Link = view.Of(p.Ring).ComponentOf(c.D).Best().Link()
	return p, p.Answer[1] > 1 && (level < 3 || p.Answer[0] > p.Answer[1])
}

func setLattice(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toDraw(d, level)}
	var sets []lattice.Set
	for range level + 1 {
		sets = append(sets, properSet(d, p.Ring))
	}
	slices.SortFunc(sets, func(a, b lattice.Set) int { return cmp.Or(a.Len()-b.Len(), slices.Compare(a.Indices(), b.Indices())) })
	v, good := view.Of(p.Ring).Blanking(sets...), true
	for i, set := range sets {
		value := p.Ring.D(set)
		p.Given.Blanks, p.Answer, p.Parts = append(p.Given.Blanks, set.Indices()), append(p.Answer, small(value)), append(p.Parts, v.Letter(set))
		// The question names the prime powers, so none of them may be an answer. At level 1 each blank's complement is shown.
		good = good && slices.Index(sets, set) == i && !slices.ContainsFunc(p.Ring.Factors, func(q arith.PrimePower) bool { return q.Value().Cmp(value) == 0 }) &&
			(level > 1 || !slices.Contains(sets, p.Ring.All().Minus(set)))
	}
	p.Figure, p.Question, p.Link = &v, explain.Blanks(v)[0].(steps.Sentence).Text, view.Of(p.Ring).Link()
	return p, good
}

// leftSides are the identities that are asked for, in the order in which the levels bring them in.
var leftSides = []struct{ id, formula string }{
	{"product", `d_I\,d_J`}, {"union-intersection", "d_I+d_J"}, {"difference", "d_J−d_I"},
	{"primitive-sum", `∑_{i∉I} d_{R∖\{i\}}`}, {"atom-sum", `∑_{i∈I} d_{\{i\}}`}, {"down-set-sum", "∑_{J⊆I} d_J"}, {"level-below", "∑_{J⊂I,\\ |J|=|I|−n} d_J"},
}

func setIdentity(d dice, level int) (Problem, bool) {
	p, asked := Problem{Ring: toDraw(d, level)}, pick(d, [][]int{{0, 1, 2}, {1, 2, 3, 4, 5}, {4, 5, 6}}[level-1])
	id, i, j, n := lattice.IdentityByID(leftSides[asked].id), properSet(d, p.Ring), properSet(d, p.Ring), d.between(1, 2)
	given, values := lattice.Given{I: &i}, "$I="+steps.Set(i)+"$"
	p.Given = Given{Identity: id.ID, I: i.Indices()}
	good := i.Len() > 1
	switch {
	case asked < 3:
		given.J, p.Given.J, values = &j, j.Indices(), values+" and $J="+steps.Set(j)+"$"
		good = !i.SubsetOf(j) && !j.SubsetOf(i) && i.Union(j) != p.Ring.All() && (asked == 2 || slices.Compare(i.Indices(), j.Indices()) < 0) || asked == 2 && i != j
	case id.Uses.Has(lattice.UsesN):
		given.N, p.Given.N, values = &n, strconv.Itoa(n), fmt.Sprintf("%s and $n=%d$", values, n)
	case id.ID == "primitive-sum":
		good, values = i.Len() < p.Ring.Rank()-1, values+" and $R="+steps.Set(p.Ring.All())+"$"
	}
	check := id.Check(p.Ring.Whole(), given)
	if !good || !check.Summed() {
		return p, false
	}
	var powers []string
	for _, k := range p.Ring.All().Indices() {
		powers = append(powers, fmt.Sprintf("$q_%d=%v$", k, p.Ring.Q(k)))
	}
	p.Answer, p.Link = []int{small(check.Left.Residue)}, view.Of(p.Ring).Picking(id.ID).Giving(given).Link()
	p.Question = steps.Prose("The prime powers of $%d$ are %s. Write $d_K$ for the idempotent that is 0 modulo $q_i$ when $i∈K$, and 1 modulo the others. For %s, find $%s$ modulo $%[1]d$.",
		p.m(), words.List(powers), values, leftSides[asked].formula)
	return p, p.Answer[0] > 1
}
