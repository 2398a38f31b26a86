package exercise

import (
	"fmt"
	"strconv"

	"idemlab/internal/text/steps"
)

var roots = &Kind{
	Name:  "roots",
	Label: "Square roots",
	Topic: "square roots",
	Hint:  "Find the roots modulo each prime power of $m$. Every way of choosing one at each gives one root modulo $m$.",
	set:   setRoots,
	solve: solveAsItsView,
	fault: faultOfSquares,
}

var toFindRootsIn = pool(
	shape{15, 143, [2]int{2, 2}, 13, without},
	shape{100, 1000, [2]int{2, 3}, 23, without},
	shape{100, 3000, [2]int{2, 3}, 49, with},
)

func setRoots(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toFindRootsIn(d, level), IsSet: true}
	m := p.m()
	a := powMod(d.between(2, m-2), 2, m)
	for x := range m {
		if x*x%m == a {
			p.Answer = append(p.Answer, x)
		}
	}
	p.Given = Given{A: strconv.Itoa(a)}
	p.Question = steps.Prose(`Find all $x$ with $x^2≡%d\pmod{%d}$.`, a, m)
	p.Link = solving(fmt.Sprintf("x^2 = %d mod %d", a, m))
	return p, a > 1 && len(p.Answer) >= 4 && len(p.Answer) <= at(level, 4, 8, 12)
}
