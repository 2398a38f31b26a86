package question

import (
	"fmt"
	"strings"

	"idemlab/internal/explain"
	"idemlab/internal/notation"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Prose says what a question asks.
func Prose(q *view.Question) string { return KindOf(q).Prose(q.Statement) }

// Reading says in prose what a text was read as.
func Reading(q *view.Question) string {
	if reading := KindOf(q).Reading; reading != nil {
		return reading(q.Statement)
	}
	return Prose(q)
}

// Title implements report.Report.
func (a *Answered) Title() string {
	if a.Kind.Title != nil {
		return a.Kind.Title(a.Statement)
	}
	return words.Capitalized(forTitle(a.Text))
}

// Heading is the title with its formulas typeset, for package explain.
func (a *Answered) Heading() string {
	switch {
	case len(a.Text) > explain.HeadingChars || len(a.Congruences) > 1:
		return a.Title()
	case a.Kind.Heading != nil:
		return a.Kind.Heading(a.Statement)
	}
	return words.Capitalized(Prose(a.Question))
}

var titleSigns = strings.NewReplacer(" = ", " ≡ ", "*", "·", "-", "−", "phi(", "φ(", "lambda(", "λ(")

// forTitle gives a canonical text the signs of print, and shortens it.
func forTitle(text string) string { return words.Shorten(titleSigns.Replace(text), 71) }

// typed returns a Kind's Text from a format, which takes the operands and then any modulus.
func typed(format string) func(notation.Statement) string {
	return filled(format, (*notation.Expr).Side)
}

// typeset is typed for a Kind's Prose.
func typeset(format string) func(notation.Statement) string { return filled(format, explain.Expr) }

func filled(format string, write func(*notation.Expr) string) func(notation.Statement) string {
	return func(s notation.Statement) string {
		var parts []any
		for _, e := range s.Operands {
			parts = append(parts, write(e))
		}
		if s.Modulus.Expr != nil {
			parts = append(parts, write(s.Modulus.Expr))
		}
		return fmt.Sprintf(format, parts...)
	}
}

func each[T any](items []T, write func(T) string) (written []string) {
	for _, item := range items {
		written = append(written, write(item))
	}
	return written
}

// inRing returns the pattern of what may follow the name of a set, as in "units of Z_24".
func inRing(rings string) string {
	return " [are there|are] {<mod>|[of|in|for] [the ring of|the ring|the] {" + rings + "|<modulus>}}"
}
