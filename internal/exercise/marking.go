package exercise

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Mark returns, as prose, why a typed answer is wrong, or nothing if it is right.
// Text that cannot be read as an answer is an error, and no mistake.
func (p Problem) Mark(typed string) (reason string, err error) {
	list, err := notation.ReadList("answer", typed, !p.IsSet && len(p.Answer) == 1)
	if err != nil {
		return "", err
	}
	unread := func(format string, args ...any) (string, error) {
		return "", problem.New(problem.Invalid, "bad_answer", format, args...)
	}
	switch {
	case list.Modulus != nil && list.Modulus.Cmp(p.Ring.M) != 0:
		return unread("Give the answer modulo %d.", p.m())
	case !p.IsSet && len(list.Items) != len(p.Answer):
		return unread("Give %s, and not %d.", words.Counted(len(p.Answer), "number"), len(list.Items))
	}
	items, ok := p.inOrder(list.Items)
	if !ok {
		return unread("Name them as the question does, or give them in this order: %s.", strings.Join(p.Parts, ", "))
	}
	var answer []int
	for i, item := range items {
		// Counts are exact. Any other number is a residue.
		if isCount := p.Figure == nil && p.Parts != nil && i < 2; isCount && (item.Value.Sign() < 0 || !arith.AtMost(item.Value, p.m())) {
			return fmt.Sprintf("The %s must be a number from 0 to $%d$.", p.Parts[i], p.m()), nil
		} else if p.Given.E != "" && strings.Contains(item.Expr.String(), "^") {
			return unread("Work the power out, and give its value.")
		} else if isCount {
			answer = append(answer, small(item.Value))
		} else {
			answer = append(answer, small(p.Ring.Reduce(item.Value)))
		}
	}
	return p.Kind.fault(p, answer), nil
}

// inOrder puts each labelled number in the place of the part that it names. The others stay where they are.
func (p Problem) inOrder(items []notation.Item) (ordered []notation.Item, ok bool) {
	if p.Parts == nil {
		return items, true
	}
	ordered = make([]notation.Item, len(items))
	for place, item := range items {
		if item.Label != "" {
			place = slices.IndexFunc(p.Parts, func(part string) bool {
				word, _, _ := strings.Cut(strings.ToLower(part), " ")
				return strings.HasPrefix(word, item.Label) || len(word) > 1 && strings.Contains(item.Label, word) || word == "idempotent" && item.Label == "d"
			})
		}
		if place < 0 || ordered[place].Value != nil {
			return nil, false
		}
		ordered[place] = item
	}
	return ordered, true
}

func given(decimal string) int {
	n, _ := strconv.Atoi(decimal) // a recipe wrote it
	return n
}

// faultOfRoots marks the solutions of x² ≡ a, or of x² ≡ x.
func faultOfRoots(p Problem, answer []int) string {
	square := func(x int) string {
		if x*x < p.m() {
			return fmt.Sprintf("$%d^2=%d$", x, x*x)
		}
		return fmt.Sprintf("$%d^2=%d≡%d$", x, x*x, x*x%p.m())
	}
	right := slices.DeleteFunc(slices.Clone(p.Answer), func(x int) bool { return !slices.Contains(answer, x) })
	if i := slices.IndexFunc(answer, func(x int) bool { return !slices.Contains(p.Answer, x) }); i >= 0 {
		wanted := cmp.Or(p.Given.A, strconv.Itoa(answer[i]))
		if len(right) == 0 {
			return fmt.Sprintf("%s, and not $%s$.", square(answer[i]), wanted)
		}
		return fmt.Sprintf("%s is right, but %s, and not $%s$.", square(right[len(right)-1]), square(answer[i]), wanted)
	}
	switch missing := len(p.Answer) - len(right); missing {
	case 0:
		return ""
	case 1:
		return "Those are right, but one is missing."
	default:
		return "Those are right, but " + strings.Fields("two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen")[missing-2] + " are missing."
	}
}

// faultOfResidue says at which prime powers one number is right and wrong.
func faultOfResidue(p Problem, answer []int) string {
	var right, wrong []string
	for _, i := range p.Ring.All().Indices() {
		if q := small(p.Ring.Q(i)); answer[0]%q == p.Answer[0]%q {
			right = append(right, fmt.Sprintf("$%d$", q))
		} else {
			wrong = append(wrong, fmt.Sprintf("modulo $%d$ it is $%d$", q, answer[0]%q))
		}
	}
	switch {
	case wrong == nil:
		return ""
	case right == nil:
		return fmt.Sprintf("$%d$ is wrong at every prime power. For one, %s: check that.", answer[0], wrong[0])
	}
	return fmt.Sprintf("$%d$ is right modulo %s, but %s, which is not.", answer[0], words.List(right), wrong[0])
}

func faultOfSystem(p Problem, answer []int) string {
	for i, modulus := range p.Given.Moduli {
		if r := answer[0] % given(modulus); r != given(p.Given.Residues[i]) {
			return fmt.Sprintf(`$%d≡%d\pmod{%s}$, and not $%s$.`, answer[0], r, modulus, p.Given.Residues[i])
		}
	}
	return ""
}

func faultOfOrbit(p Problem, answer []int) string {
	a, m := given(p.Given.A), p.m()
	at := func(e int) string { return fmt.Sprintf("$%d^{%d}≡%d$", a, e, power(a, e, m)) }
	switch tail, period, d := answer[0], answer[1], answer[2]; {
	case tail < p.Answer[0]:
		return fmt.Sprintf("The tail is longer: %s never comes back.", at(tail+1))
	case tail > p.Answer[0]:
		return fmt.Sprintf("The tail is shorter: %s comes back, so it is on the cycle.", at(tail))
	case period == 0:
		return "The tail length is right, but a period is at least 1."
	case period%p.Answer[1] != 0:
		return fmt.Sprintf("The tail length is right. But %s and %s, so the powers do not repeat after $%d$.", at(tail+1), at(tail+1+period), period)
	case period != p.Answer[1]:
		return fmt.Sprintf("The tail length is right, and the powers do repeat after $%d$. But they repeat sooner, too.", period)
	case d*d%m != d:
		return fmt.Sprintf("The tail length and the period are right. But $%d^2≡%d$, so it is not idempotent.", d, d*d%m)
	case d != p.Answer[2]:
		return fmt.Sprintf("The tail length and the period are right. $%d$ is idempotent, but it is no power of $%d$: they have different primes in common with $%d$.", d, a, m)
	}
	return ""
}

func faultOfComponent(p Problem, answer []int) string {
	direction := func(i int) string { return map[bool]string{true: "more", false: "fewer"}[p.Answer[i] > answer[i]] }
	g := arith.GCD(arith.Int(given(p.Given.D)), p.Ring.M)
	switch {
	case answer[0] != p.Answer[0]:
		return fmt.Sprintf("It has %s than $%d$ elements. They are all the residues that have just the primes of $%v$ in common with $%d$.", direction(0), answer[0], g, p.m())
	case answer[1] != p.Answer[1]:
		return fmt.Sprintf("The size is right, but it has %s than $%d$ cycle elements. They are those that $%v$ divides.", direction(1), answer[1], g)
	}
	return ""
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
