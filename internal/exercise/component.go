package exercise

import (
	"fmt"

	"idemlab/internal/arith"
	"idemlab/internal/explain"
	"idemlab/internal/graphs"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

var component = &Kind{
	Name:  "component",
	Label: "Sizes of components",
	Topic: "components",
	Hint: "The component holds the residues that are divisible by just the same primes of $m$ as its idempotent. " +
		"Count the choices modulo each prime power.",
	counts: 2,
	set:    setComponent,
	solve:  solveComponent,
	fault:  faultOfComponent,
}

func setComponent(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toListOrCount(d, level), Parts: []string{"size", "cycle elements"}}
	c := graphs.ComponentOf(p.Ring, properSet(d, p.Ring))
	p.Given = Given{D: c.D.String()}
	p.Answer = []int{small(c.Size), small(c.CycleSize)}
	p.Question = steps.Prose("Modulo $%d$, the component of the idempotent $%v$ is the set of residues that have $%[2]v$ "+
		"among their powers. Find its size, and how many of them are cycle elements, "+
		"which come back among their own powers.", p.m(), c.D)
	p.Link = view.Of(p.Ring).ComponentOf(c.D).Best().Link()
	return p, p.Answer[1] > 1 && (level < 3 || p.Answer[0] > p.Answer[1])
}

func solveComponent(_ Problem, r report.Report) steps.Working {
	return explain.Sizes(r.(*report.Component))
}

func faultOfComponent(p Problem, answer []int) string {
	than := func(i int) string {
		if p.Answer[i] > answer[i] {
			return fmt.Sprintf("more than $%d$", answer[i])
		}
		return fmt.Sprintf("fewer than $%d$", answer[i])
	}
	g := arith.GCD(arith.Int(given(p.Given.D)), p.Ring.M)
	switch {
	case answer[0] != p.Answer[0]:
		return fmt.Sprintf("It has %s elements. They are all the residues that have just the primes of $%v$ in common with $%d$.",
			than(0), g, p.m())
	case answer[1] != p.Answer[1]:
		return fmt.Sprintf("The size is right, but it has %s cycle elements. They are those that $%v$ divides.", than(1), g)
	}
	return ""
}
