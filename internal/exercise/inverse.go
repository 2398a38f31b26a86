package exercise

import (
	"fmt"
	"math/big"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/text/steps"
)

var inverse = &Kind{
	Name:  "inverse",
	Label: "Inverses",
	Topic: "inverses",
	Hint: "Run Euclid’s algorithm on $m$ and $a$ until the remainder is 1. " +
		"Go back up to write 1 as a multiple of $a$ plus a multiple of $m$.",
	set:   setInverse,
	solve: solveAsItsView,
	fault: faultOfInverse,
}

var toInvertIn = pool(
	shape{11, 60, [2]int{1, 2}, 59, either},
	shape{100, 500, [2]int{1, 3}, 499, either},
	shape{500, 10000, [2]int{2, 4}, 49, with},
)

func setInverse(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toInvertIn(d, level)}
	m := p.m()
	a := d.between(3, m-3)
	x := new(big.Int).ModInverse(arith.Int(a), p.Ring.M)
	if x == nil {
		return p, false
	}
	p.Given = Given{A: strconv.Itoa(a)}
	p.Answer = []int{small(x)}
	p.Question = steps.Prose("Find the inverse of $%d$ modulo $%d$.", a, m)
	p.Link = solving(fmt.Sprintf("inverse of %d mod %d", a, m))

	divisions := 0 // in Euclid's algorithm
	for above, r := m, a; r > 1; above, r = r, above%r {
		divisions++
	}
	return p, small(x) != a && small(x) > 3 && at(level, 2, 3, 4) <= divisions && divisions <= at(level, 3, 5, 7)
}

func faultOfInverse(p Problem, answer []int) string {
	a, x, m := given(p.Given.A), answer[0], p.m()
	switch a * x % m {
	case 1:
		return ""
	case m - 1:
		return fmt.Sprintf("$%d·%d=%d≡−1$, and not $1$. Check the sign.", a, x, a*x)
	}
	return fmt.Sprintf("%s, and not $1$.", reduced(fmt.Sprintf("%d·%d", a, x), a*x, m))
}
