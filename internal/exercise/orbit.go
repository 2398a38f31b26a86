package exercise

import (
	"fmt"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/explain"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

var orbit = &Kind{
	Name:  "orbit",
	Label: "Tails and periods",
	Topic: "tails and periods",
	Hint: "At a prime power whose prime divides $a$, the powers become 0: that sets the tail. " +
		"At each other, $a$ has an order, and the period is the lcm of these.",
	counts: 2,
	set:    setOrbit,
	solve:  solveOrbit,
	fault:  faultOfOrbit,
}

var toFollowIn = pool(
	shape{10, 40, [2]int{2, 2}, 13, either},
	shape{40, 300, [2]int{2, 3}, 25, either},
	shape{200, 5000, [2]int{3, 3}, 32, with},
)

func setOrbit(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toFollowIn(d, level), Parts: []string{"tail length", "period", "idempotent"}}
	m := p.m()
	a := d.between(2, min(m-2, 99))
	support, tail, period := p.Ring.Support(arith.Int(a)), p.Ring.TailLength(arith.Int(a)), 1
	for period <= 36 && powMod(a, tail+1+period, m) != powMod(a, tail+1, m) {
		period++
	}
	p.Given = Given{A: strconv.Itoa(a)}
	p.Answer = []int{tail, period, small(p.Ring.D(support))}
	p.Question = steps.Prose(`The powers $%d,\ %[1]d^2,\ %[1]d^3,\ …$ modulo $%d$ run into a cycle. `+
		"Find the tail length (how many come before the cycle), the period, and the idempotent among them.", a, m)
	p.Link = view.Of(p.Ring).ElementOf(arith.Int(a)).Link()
	fits := 2 < tail+period && tail+period <= at(level, 6, 14, 36)
	return p, fits && support.Len() > 0 && period > 1 && tail >= level-1
}

func solveOrbit(_ Problem, r report.Report) steps.Working {
	return append(explain.Orbit(r.(*report.Element)), explain.Credit("6.2")...)
}

func faultOfOrbit(p Problem, answer []int) string {
	const tailIsRight, bothAreRight = "The tail length is right. ", "The tail length and the period are right. "
	a, m := given(p.Given.A), p.m()
	raised := func(e int) string { return fmt.Sprintf("$%d^{%d}≡%d$", a, e, powMod(a, e, m)) }
	switch tail, period, d := answer[0], answer[1], answer[2]; {
	case tail < p.Answer[0]:
		return fmt.Sprintf("The tail is longer: %s never comes back.", raised(tail+1))
	case tail > p.Answer[0]:
		return fmt.Sprintf("The tail is shorter: %s comes back, so it is on the cycle.", raised(tail))
	case period == 0:
		return tailIsRight + "But a period is at least 1."
	case period%p.Answer[1] != 0:
		return tailIsRight + fmt.Sprintf("But %s and %s, so the powers do not repeat after $%d$.",
			raised(tail+1), raised(tail+1+period), period)
	case period != p.Answer[1]:
		return tailIsRight + fmt.Sprintf("The powers do repeat after $%d$, but they repeat sooner, too.", period)
	case d*d%m != d:
		return bothAreRight + fmt.Sprintf("But $%d^2≡%d$, so it is not idempotent.", d, d*d%m)
	case d != p.Answer[2]:
		return bothAreRight + fmt.Sprintf("$%d$ is idempotent, but it is no power of $%d$: "+
			"they have different primes in common with $%d$.", d, a, m)
	}
	return ""
}
