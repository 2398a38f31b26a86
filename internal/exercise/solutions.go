package exercise

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/report/working"
	"idemlab/internal/text/words"
)

// Each solution is made of the working that the views show.

func solveIdempotents(p Problem, r report.Report) working.Working {
	sets := slices.DeleteFunc(slices.Collect(p.Ring.Whole().Sets()), func(set lattice.Set) bool { return set.Len() == p.Ring.Rank()-1 })
	slices.Reverse(sets)
	return slices.Concat(working.HowMany(p.Ring), working.Sums(r.View(), sets))
}

func solveByView(p Problem, r report.Report) working.Working {
	switch r := r.(type) {
	case *report.Solve:
		return working.Solution(r)
	case *report.Lattice:
		return working.Sums(*p.Figure, p.Figure.Blanks)
	}
	return working.Of(r)
}

func solveOrbit(p Problem, r report.Report) working.Working {
	element := r.(*report.Element)
	first := working.Block{Text: fmt.Sprintf("Work modulo each prime power of $%s$.", working.Factored(p.Ring))}
	return slices.Concat(working.Working{first}, working.Orbit(element))
}

func solveComponent(_ Problem, r report.Report) working.Working {
	return working.Sizes(r.(*report.Component))
}

func solveIdentity(_ Problem, r report.Report) working.Working {
	var sets []lattice.Set
	for _, term := range r.(*report.Identities).Picked.Left.Terms {
		sets = append(sets, term.Set)
	}
	return slices.Concat(working.Sums(r.View(), sets), working.Identity(r.(*report.Identities)))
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
