package exercise

import (
	"fmt"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/text/steps"
)

var linear = &Kind{
	Name:  "linear",
	Label: "Linear congruences",
	Topic: "linear congruences",
	Hint: "There are as many solutions as the gcd of the coefficient and the modulus. Divide all three numbers by that gcd, " +
		"and multiply by the inverse of the new coefficient. Then add multiples of the new modulus.",
	set:   setLinear,
	solve: solveAsItsView,
	fault: faultOfLinear,
}

var toDivideIn = pool(
	shape{10, 40, [2]int{1, 3}, 37, either},
	shape{40, 200, [2]int{2, 3}, 47, either},
	shape{200, 2000, [2]int{2, 4}, 49, with},
)

func setLinear(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toDivideIn(d, level), IsSet: true}
	m := p.m()
	count := d.between(at(level, 1, 2, 3), at(level, 3, 5, 8))
	a := d.between(2, m-2)
	b := a * d.between(2, m-2) % m
	if small(arith.GCD(arith.Int(a), p.Ring.M)) != count {
		return p, false
	}
	for x := range m {
		if a*x%m == b {
			p.Answer = append(p.Answer, x)
		}
	}
	p.Given = Given{A: strconv.Itoa(a), B: strconv.Itoa(b)}
	p.Question = steps.Prose(`Find all $x$ modulo $%d$ with $%dx≡%d\pmod{%[1]d}$.`, m, a, b)
	p.Link = solving(fmt.Sprintf("%d*x = %d mod %d", a, b, m))
	return p, b%a != 0 && (a+b)%m != 0 && a+count != m
}

func faultOfLinear(p Problem, answer []int) string {
	a := given(p.Given.A)
	return faultOfSet(p, answer, func(x int) (left, wanted string) {
		return reduced(fmt.Sprintf("%d·%d", a, x), a*x, p.m()), p.Given.B
	})
}
