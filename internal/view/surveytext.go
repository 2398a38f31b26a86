package view

import (
	"context"
	"errors"
	"net/url"
	"regexp"

	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// typedRange has an optional first modulus, and the last: 100 to 200, 100..200, up to 200.
var typedRange = regexp.MustCompile(`(?i)^(?:from\s+|between\s+|up\s+to\s+)?(?:(.+?)\s*(?:\bto\b|\band\b|\.\.+|–|…))?\s*(.*)$`)

// openSurvey returns the survey of the range that stands beside its name.
func (r Reader) openSurvey(ctx context.Context, n named) (View, error) {
	query := url.Values{}
	ends := typedRange.FindStringSubmatch(n.subject)
	if ends != nil {
		query = url.Values{"from": {ends[1]}, "to": {ends[2]}}
	}
	a, err := r.Read(ctx, "/survey", query.Encode())
	if p, ok := errors.AsType[*problem.Error](err); ends == nil || ok && p.Typed != "" {
		p = problem.New(problem.Invalid, "unsupported_question", "%s goes with a range, such as 2 to 1000, and not with %s.",
			words.Quote(n.spelt), words.Quote(n.subject))
		p.Field, p.Typed = "m", n.subject
		return View{}, p
	}
	return a.View, err
}
