package exercise

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

var crt = &Kind{
	Name:  "crt",
	Label: "Chinese remainders",
	Topic: "the Chinese remainder theorem",
	Hint: "Write $x$ as the first remainder plus a multiple of the first modulus, and put that into the next congruence. " +
		"Or find the idempotent that is 1 modulo each prime power and 0 modulo the others, " +
		"multiply it by the remainder that is wanted there, and add.",
	set:   setSystem,
	solve: solveAsItsView,
	form:  formOfSystem,
	fault: faultOfSystem,
}

func setSystem(d dice, level int) (p Problem, good bool) {
	among := at(level,
		[]int{3, 4, 5, 7, 8, 9, 11},
		[]int{3, 4, 5, 7, 8, 9, 11, 13},
		[]int{8, 9, 10, 12, 14, 15, 18, 20, 21, 24, 25, 27, 28, 35, 36, 40, 45},
	)
	moduli, product, lcm := make([]int, at(level, 2, 3, 3)), 1, arith.Int(1)
	for i := range moduli {
		moduli[i] = pick(d, among)
		product, lcm = product*moduli[i], arith.LCM(lcm, arith.Int(moduli[i]))
	}
	slices.Sort(moduli)
	m := small(lcm)
	factors, good := shape{primes: [2]int{2, 4}, primePowerUpTo: 49, squares: at(level, either, either, with)}.factor(m)
	x := d.between(0, m-1)

	var residues []int
	var formulas, typed []string
	for i, q := range moduli {
		residues = append(residues, x%q)
		formulas = append(formulas, fmt.Sprintf(`$x≡%d\pmod{%d}$`, x%q, q))
		typed = append(typed, fmt.Sprintf("x = %d mod %d", x%q, q))
		good = good && x%q != 0 && !slices.ContainsFunc(moduli[:i], func(less int) bool { return q%less == 0 })
	}
	if !good || (m < product) != (level == 3) || m > 10000 || x <= slices.Max(moduli) || x == m-1 {
		return p, false
	}
	return Problem{
		Ring:     lattice.NewRing(factors),
		Given:    Given{Residues: decimals(residues), Moduli: decimals(moduli)},
		Answer:   []int{x},
		Question: steps.Prose("Find the least $x≥0$ with %s.", words.List(formulas)),
		Link:     solving(strings.Join(typed, "; ")),
	}, true
}

// formOfSystem holds a solution to being the least, as the question asks.
func formOfSystem(p Problem, typed []notation.Item) (string, error) {
	x := typed[0].Value
	switch {
	case small(p.Ring.Reduce(x)) != p.Answer[0]:
	case x.Sign() < 0:
		return fmt.Sprintf("$%s$ solves the congruences, but it is negative.", steps.N(x)), nil
	case x.Cmp(p.Ring.M) >= 0:
		return fmt.Sprintf("$%v$ solves the congruences, but it is not the least.", x), nil
	}
	return "", nil
}

func faultOfSystem(p Problem, answer []int) string {
	for i, modulus := range p.Given.Moduli {
		if r := answer[0] % given(modulus); r != given(p.Given.Residues[i]) {
			return fmt.Sprintf(`$%d≡%d\pmod{%s}$, and not $%s$.`, answer[0], r, modulus, p.Given.Residues[i])
		}
	}
	return ""
}
