package explain

import (
	"fmt"

	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// HeadingChars is the length of typed text past which a heading is not typeset, but shortened.
const HeadingChars = 70

// Heading returns a report's title as prose, with its formulas typeset.
func Heading(r report.Report) string {
	switch r := r.(type) {
	case *report.Map:
		if len(r.Expr.String()) <= HeadingChars {
			return fmt.Sprintf("The map $x↦%s$ on %s", Expr(r.Expr), words.Ring(r.View().Ring.M))
		}
	case *report.Power:
		if len(r.Expr().String()) <= HeadingChars {
			return fmt.Sprintf("$%s$ modulo %s", Expr(r.Expr()), words.Number(r.View().Ring.M))
		}
	case *report.Survey:
		return withFormulas(r.Title())
	case interface{ Heading() string }: // a question
		return r.Heading()
	}
	return r.Title()
}
