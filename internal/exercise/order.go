package exercise

import (
	"fmt"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/method"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
)

var order = &Kind{
	Name:  "order",
	Label: "Orders",
	Topic: "orders of units",
	Hint: "The order divides $φ(m)$, so only those exponents need trying. " +
		"Where $m$ has several primes, find the order modulo each prime power, and take the lcm.",
	counts: 1,
	set:    setOrder,
	solve:  solveOrder,
	fault:  faultOfOrder,
}

var toFindOrdersIn = pool(
	shape{7, 40, [2]int{1, 3}, 37, either},
	shape{23, 150, [2]int{1, 3}, 47, either},
	shape{150, 3000, [2]int{2, 3}, 32, with},
)

func setOrder(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toFindOrdersIn(d, level)}
	m := p.m()
	a := d.between(2, min(m-2, at(level, 20, 40, 99)))
	if p.Ring.Support(arith.Int(a)).Len() > 0 {
		return p, false
	}
	n := 1
	for x := a; x != 1; x = x * a % m {
		n++
	}
	p.Given = Given{A: strconv.Itoa(a)}
	p.Answer = []int{n}
	p.Question = steps.Prose("Find the order of $%d$ modulo $%d$: the least $n≥1$ with $%[1]d^n≡1$.", a, m)
	p.Link = solving(fmt.Sprintf("order of %d mod %d", a, m))
	return p, at(level, 3, 8, 12) <= n && n <= at(level, 7, 46, 180)
}

// solveOrder leaves out the rest of what the element's page says.
func solveOrder(_ Problem, r report.Report) steps.Working {
	var b method.Board
	unit := r.(*report.Element)
	b.Order(unit.A, unit.Ring.Factors, unit.Period)
	return b.Working
}

func faultOfOrder(p Problem, answer []int) string {
	a, n := given(p.Given.A), answer[0]
	switch power := powMod(a, n, p.m()); {
	case n == 0:
		return "An order is at least 1."
	case power != 1:
		return fmt.Sprintf("$%d^{%d}≡%d$, and not $1$.", a, n, power)
	case n != p.Answer[0]:
		return fmt.Sprintf("$%d^{%d}≡1$, but a smaller power is 1 too. The order divides $%[2]d$.", a, n)
	}
	return ""
}
