package exercise

import (
	"fmt"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

var power = &Kind{
	Name:  "power",
	Label: "Large powers",
	Topic: "large powers",
	Hint: "Work modulo each prime power $q$ of $m$. Where the base is coprime to $q$, Euler’s theorem lets you " +
		"reduce the exponent modulo $φ(q)$. Then put the results together by the Chinese remainder theorem.",
	set:   setPower,
	solve: solveAsItsView,
	form:  formOfPower,
	fault: faultOfResidue,
}

var toRaiseIn = pool(
	shape{15, 100, [2]int{2, 2}, 13, without},
	shape{60, 1000, [2]int{2, 3}, 27, either},
	shape{200, 10000, [2]int{2, 3}, 49, with},
)

func setPower(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toRaiseIn(d, level)}
	m := p.m()
	b := d.between(2, at(level, 12, 40, 99))
	e := d.between(at(level, 14, 100, 1000), at(level, 99, 2000, 99999))
	p.Given = Given{B: strconv.Itoa(b), E: strconv.Itoa(e)}
	p.Answer = []int{powMod(b, e, m)}
	p.Question = steps.Prose("Find $%d^{%d}$ modulo $%d$.", b, e, m)
	p.Link = fmt.Sprintf("%s?b=%d&e=%d", view.Of(p.Ring).To(view.Power).Path(), b, e)

	support := p.Ring.Support(arith.Int(b))
	fits := support.Len() == 0
	if level == 3 {
		fits = p.Ring.TailLength(arith.Int(b)) > 0 && support != p.Ring.All()
	}
	for _, i := range p.Ring.All().Minus(support).Indices() { // what is left of the exponent stays within reach by hand
		fits = fits && e%small(p.Ring.Factors[i-1].Phi()) <= at(level, 4, 7, 12)
	}
	dull := powMod(b, 3, m) == b || p.Answer[0] == b || p.Ring.IsIdempotent(arith.Int(p.Answer[0]))
	return p, fits && b < m && !dull
}

func formOfPower(_ Problem, typed []notation.Item) (string, error) {
	if strings.Contains(typed[0].Expr.String(), "^") {
		return "", unread("Work the power out, and give its value.")
	}
	return "", nil
}
