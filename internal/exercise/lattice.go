package exercise

import (
	"cmp"
	"fmt"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

var blanks = &Kind{
	Name:  "lattice",
	Label: "A lattice to fill in",
	Topic: "the lattice of idempotents",
	Hint: "Above the first level, a node is the product of any two just below it. " +
		"Also, $1−d$ is divisible by just the prime powers that $d$ is not.",
	set:   setLattice,
	solve: solveLattice,
	fault: faultOfLattice,
}

func setLattice(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toDraw(d, level)}
	var sets []lattice.Set
	for range level + 1 {
		sets = append(sets, properSet(d, p.Ring))
	}
	slices.SortFunc(sets, func(a, b lattice.Set) int {
		return cmp.Or(a.Len()-b.Len(), slices.Compare(a.Indices(), b.Indices()))
	})
	v := view.Of(p.Ring).Blanking(sets...)
	for i, set := range sets {
		value := p.Ring.D(set)
		// The question names the prime powers, so none of them may be an answer.
		named := slices.ContainsFunc(p.Ring.Factors, func(q arith.PrimePower) bool { return q.Value().Cmp(value) == 0 })
		complementShown := !slices.Contains(sets, p.Ring.All().Minus(set))
		if slices.Index(sets, set) != i || named || level == 1 && !complementShown {
			return p, false
		}
		p.Given.Blanks = append(p.Given.Blanks, set.Indices())
		p.Answer = append(p.Answer, small(value))
		p.Parts = append(p.Parts, v.Letter(set))
	}
	p.Figure = &v
	p.Question = explain.Blanks(v)[0].(steps.Sentence).Text
	p.Link = view.Of(p.Ring).Link()
	return p, true
}

func solveLattice(p Problem, _ report.Report) steps.Working {
	return explain.Sums(*p.Figure, p.Figure.Blanks)
}

func faultOfLattice(p Problem, answer []int) string {
	for i, x := range answer {
		if x*x%p.m() != x {
			return fmt.Sprintf("$%s$ is not $%d$, since $%[2]d^2≡%d$.", p.Parts[i], x, x*x%p.m())
		}
		for _, k := range p.Ring.All().Indices() {
			if q := small(p.Ring.Q(k)); x%q != p.Answer[i]%q {
				return fmt.Sprintf("$%d$ is idempotent, but it is %d modulo $%d$, where $%s$ is %d.", x, x%q, q, p.Parts[i], p.Answer[i]%q)
			}
		}
	}
	return ""
}
