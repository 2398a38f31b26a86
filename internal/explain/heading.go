package explain

import (
	"fmt"
	"strings"

	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// headingChars is the length of typed text past which a heading is not typeset, but shortened.
const headingChars = 70

// Heading returns a report's title as prose, with its formulas typeset.
func Heading(r report.Report) string {
	switch r := r.(type) {
	case *report.Power:
		if len(r.Expr().String()) <= headingChars {
			return fmt.Sprintf("$%s$ modulo %s", Expr(r.Expr()), words.Number(r.View().Ring.M))
		}
	case *report.Solve:
		switch {
		case len(r.Text) > headingChars || len(r.Congruences) > 1:
		case r.Ask == notation.Solutions:
			return "Solve " + Question(r.Question)
		case r.Ask == notation.Truth:
			return "Is " + Question(r.Question) + "?"
		default:
			return words.Capitalized(Question(r.Question))
		}
	}
	return r.Title()
}

// Question says in prose what a text was read as.
func Question(q notation.Question) string {
	var parts []string
	for _, c := range q.Congruences {
		parts = append(parts, "$"+congruence(c)+"$")
	}
	if parts != nil {
		return words.List(parts)
	}
	for _, side := range q.Sides {
		parts = append(parts, Expr(side))
	}
	m := Expr(q.Modulus.Expr)
	if q.Ask == notation.Truth {
		return "$" + strings.Join(parts, "≡") + `\pmod{` + m + "}$"
	}
	name := map[notation.Ask]string{
		notation.Idempotents: "the idempotents", notation.Units: "the units", notation.Nilpotents: "the nilpotents", notation.ZeroDivisors: "the zero divisors",
		notation.Inverse: "the inverse of ", notation.Order: "the order of ",
	}[q.Ask]
	if parts != nil {
		name += "$" + parts[0] + "$"
	}
	return name + " modulo $" + m + "$"
}

func congruence(c notation.Congruence) string {
	return Expr(c.Left) + "≡" + Expr(c.Right) + `\pmod{` + Expr(c.Modulus.Expr) + "}"
}
