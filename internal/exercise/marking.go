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
	switch {
	case err != nil:
		return "", err
	case list.Modulus != nil && p.IsSet && list.Modulus.Sign() > 0 && arith.Mod(p.Ring.M, list.Modulus).Sign() == 0:
		return p.Kind.fault(p, p.lifted(list)), nil
	case list.Modulus != nil && list.Modulus.Cmp(p.Ring.M) != 0:
		return "", unread("Give the answer modulo %d.", p.m())
	case !p.IsSet && len(list.Items) != len(p.Answer):
		return "", unread("Give %s, and not %d.", words.Counted(len(p.Answer), "number"), len(list.Items))
	}
	items, ok := p.inOrder(list.Items)
	if !ok {
		return "", unread("Name them as the question does, or give them in this order: %s.", strings.Join(p.Parts, ", "))
	}
	if p.Kind.form != nil {
		if reason, err := p.Kind.form(p, items); reason != "" || err != nil {
			return reason, err
		}
	}
	var answer []int
	for i, item := range items {
		switch {
		case i >= p.Kind.counts:
			answer = append(answer, small(p.Ring.Reduce(item.Value)))
		case item.Value.Sign() >= 0 && arith.AtMost(item.Value, p.m()):
			answer = append(answer, small(item.Value))
		case p.Parts == nil:
			return fmt.Sprintf("It must be a number from 1 to $%d$.", p.m()), nil
		default:
			return fmt.Sprintf("The %s must be a number from 0 to $%d$.", p.Parts[i], p.m()), nil
		}
	}
	return p.Kind.fault(p, answer), nil
}

// lifted returns the residues modulo m that a list stands for, whose modulus divides m.
func (p Problem) lifted(list notation.List) (residues []int) {
	seen := make([]bool, small(list.Modulus))
	for _, item := range list.Items {
		seen[small(arith.Mod(item.Value, list.Modulus))] = true
	}
	for x := range p.m() {
		if seen[x%len(seen)] {
			residues = append(residues, x)
		}
	}
	return residues
}

func unread(format string, args ...any) error {
	return problem.New(problem.Invalid, "bad_answer", format, args...)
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

// reduced writes a formula's value, and its residue if that is another number.
func reduced(formula string, value, m int) string {
	if value < m {
		return fmt.Sprintf("$%s=%d$", formula, value)
	}
	return fmt.Sprintf("$%s=%d≡%d$", formula, value, value%m)
}

// faultOfSquares marks the solutions of x² ≡ a, or of x² ≡ x.
func faultOfSquares(p Problem, answer []int) string {
	return faultOfSet(p, answer, func(x int) (left, wanted string) {
		return reduced(fmt.Sprintf("%d^2", x), x*x, p.m()), cmp.Or(p.Given.A, strconv.Itoa(x))
	})
}

// faultOfSet marks the solutions of a congruence, given its two sides at any x.
func faultOfSet(p Problem, answer []int, sides func(x int) (left, wanted string)) string {
	right := slices.DeleteFunc(slices.Clone(p.Answer), func(x int) bool { return !slices.Contains(answer, x) })
	if i := slices.IndexFunc(answer, func(x int) bool { return !slices.Contains(p.Answer, x) }); i >= 0 {
		left, wanted := sides(answer[i])
		if len(right) == 0 {
			return fmt.Sprintf("%s, and not $%s$.", left, wanted)
		}
		good, _ := sides(right[len(right)-1])
		return fmt.Sprintf("%s is right, but %s, and not $%s$.", good, left, wanted)
	}
	begun := "Those are right, but "
	if len(right) == 1 {
		begun = "That is right, but "
	}
	switch missing := len(p.Answer) - len(right); missing {
	case 0:
		return ""
	case 1:
		return begun + "one is missing."
	default:
		return begun + strings.Fields("two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen")[missing-2] + " are missing."
	}
}

// faultOfResidue says at which prime powers one number is right and wrong.
func faultOfResidue(p Problem, answer []int) string {
	var right, wrong []string
	for _, i := range p.Ring.All().Indices() {
		if q := small(p.Ring.Q(i)); answer[0]%q == p.Answer[0]%q {
			right = append(right, fmt.Sprintf("$%d$", q))
		} else {
			wrong = append(wrong, fmt.Sprintf("$%d$", q))
		}
	}
	switch {
	case wrong == nil:
		return ""
	case right == nil:
		return fmt.Sprintf("It is wrong modulo each of %s. Begin again modulo %s.", words.List(wrong), wrong[0])
	}
	return fmt.Sprintf("Right modulo %s. Check it again modulo %s.", words.List(right), words.List(wrong))
}
