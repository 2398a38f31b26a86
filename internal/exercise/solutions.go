package exercise

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Each solution is made of the working that the views show.

func solveIdempotents(p Problem, r report.Report) steps.Working {
	sets := slices.DeleteFunc(slices.Collect(p.Ring.Whole().Sets()), func(set lattice.Set) bool { return set.Len() == p.Ring.Rank()-1 })
	slices.Reverse(sets)
	return slices.Concat(explain.HowMany(p.Ring), explain.Sums(r.View(), sets))
}

func solveByView(p Problem, r report.Report) steps.Working {
	switch r := r.(type) {
	case *report.Solve:
		return explain.Solution(r)
	case *report.Lattice:
		return explain.Sums(*p.Figure, p.Figure.Blanks)
	}
	return explain.Of(r)
}

func solveOrbit(p Problem, r report.Report) steps.Working {
	element := r.(*report.Element)
	first := steps.Sentence{Text: steps.Prose("Work modulo each prime power of $%s$.", explain.Factored(p.Ring))}
	return slices.Concat(steps.Working{first}, explain.Orbit(element))
}

func solveComponent(_ Problem, r report.Report) steps.Working {
	return explain.Sizes(r.(*report.Component))
}

func solveIdentity(_ Problem, r report.Report) steps.Working {
	var sets []lattice.Set
	for _, term := range r.(*report.Identities).Picked.Left.Terms {
		sets = append(sets, term.Set)
	}
	return slices.Concat(explain.Sums(r.View(), sets), explain.Identity(r.(*report.Identities)))
}

// stated writes the answer as prose.
func (p Problem) stated() string {
	var parts []string
	for i, n := range p.Answer {
		switch {
		case p.Figure != nil:
			parts = append(parts, fmt.Sprintf("$%s=%d$", p.Parts[i], n))
		case p.Parts != nil:
			parts = append(parts, fmt.Sprintf("%s $%d$", p.Parts[i], n))
		default:
			parts = append(parts, fmt.Sprintf("$%d$", n))
		}
	}
	return strings.Join(parts, ", ")
}

// Asks says what to type.
func (p Problem) Asks() string {
	switch {
	case p.IsSet:
		return "All of them, with commas, in any order"
	case p.Parts != nil:
		return words.Capitalized(strings.Join(p.Parts, ", "))
	}
	return "Your answer"
}
