package view

import (
	"errors"
	"regexp"
	"strings"
	"unicode"

	"idemlab/internal/notation"
	"idemlab/internal/problem"
)

var reciprocal = regexp.MustCompile(`^1\s*/\s*(\d+)`)

// withSuggestion adds to a problem with the box's text one likely meaning, if
// it offers none yet. Such text is still refused: nothing is guessed for the user.
func withSuggestion(err error, typed string) error {
	p, ok := errors.AsType[*problem.Error](err)
	if !ok || len(p.Readings) > 0 || len(typed) > 200 {
		return err
	}
	typed = strings.TrimSpace(typed)
	offer := func(text string, power bool) {
		if q, err := notation.ReadQuery(text); err == nil && (q.Exponent != nil || !power) && p.Readings == nil {
			p.Readings = []string{text}
		}
	}
	// 1/5 mod 36 asks for an inverse, and a lone 7^7^7 most likely for its last digits.
	offer(reciprocal.ReplaceAllString(typed, "$1^-1"), true)
	if p.Kind == problem.PastLimit {
		offer(typed+" mod 100", true)
	}
	// A question in words may end in something that can be read.
	fields := strings.Fields(strings.TrimRight(typed, "?"))
	for i := 1; i < len(fields); i++ {
		if strings.ContainsFunc(fields[i-1], unicode.IsLetter) {
			offer(strings.Join(fields[i:], " "), false)
		}
	}
	return err
}
