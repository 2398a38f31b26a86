package view

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/survey"
	"idemlab/internal/text/words"
)

// An equation φ(n) = k or λ(n) = k has no modulus to be worked in, so a survey searches for its solutions.

var (
	totientCall = regexp.MustCompile(`(?i)(?:\\?(?:(?:var|euler_?)?phi|(?:euler_?)?totient)|[φϕ𝜑𝜙]|` +
		`(\\?lambda|carmichael(?:_?lambda)?|[λ𝜆]))\s*[({[]+\s*\pL\s*[)}\]]+`)
	texDressing = regexp.MustCompile(`\$|\\[][(),;!]|\\(left|right|mathbb|text|mathrm|operatorname)\b`)
	equalTo     = regexp.MustCompile(`(?is)^\s*(?:==?|equals|(?:is\s+)?equal\s+to|is)(.+?)(?:,?\s+for\s+\pL)?[\s.?]*$`)
	equalFrom   = regexp.MustCompile(`(?s)^(.*?)([\d(][\d^*+() ]*)==?\s*$`)

	// askingWords are all that may come before the equation. Any other, such as "odd", could change it.
	askingWords = strings.Fields(`please find determine list solve compute give show what which when where how many are is does do there the all
		every any an of for with has have such that so st satisfy satisfies satisfying value values positive natural integer integers number numbers
		modulus moduli solution solutions to equation euler function smallest least in`)
)

// totientEquation reads a text that asks only for the solutions of φ(n) = k or λ(n) = k. It returns nil for any other.
func totientEquation(field, typed string) (*survey.Query, error) {
	if len(typed) > limits.TypedChars {
		return nil, nil
	}
	text := texDressing.ReplaceAllString(typed, " ")
	at := totientCall.FindStringSubmatchIndex(text)
	if at == nil {
		return nil, nil
	}
	column, before, after, value := survey.Phi, text[:at[0]], text[at[1]:], ""
	if at[2] >= 0 {
		column = survey.Lambda
	}
	if found := equalTo.FindStringSubmatch(after); found != nil {
		value = found[1]
	} else if found := equalFrom.FindStringSubmatch(before); found != nil && strings.Trim(after, " .?") == "" {
		before, value = found[1], found[2]
	}
	k, unread := notation.ReadInteger(field, value)
	switch {
	case !onlyAsks(before) || unread != nil || k.Value.Sign() < 0:
		return nil, nil //nolint:nilerr // the grammar says what is wrong
	case k.Value.Cmp(big.NewInt(limits.SurveyModulus-1)) >= 0:
		p := problem.Limit("A solution of %s = %s is greater than that number, and the limit of a survey is 10^12 − 1.",
			column.Words(), words.Number(k.Value))
		p.Field, p.Typed = field, typed
		return nil, p
	}
	return new(survey.Solving(column, k.Value.Uint64())), nil
}

// onlyAsks reports whether the text before an equation has nothing but asking words and single letters.
func onlyAsks(text string) bool {
	parted := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`.,:'’\{}∈`, r) })
	for i, word := range parted {
		isLetter := len([]rune(word)) == 1 && unicode.IsLetter([]rune(word)[0])
		multiplies := i == len(parted)-1 && strings.HasSuffix(strings.TrimSpace(text), word) // as in n φ(n)
		if !slices.Contains(askingWords, word) && (!isLetter || multiplies) {
			return false
		}
	}
	return true
}

// totientReading keeps a typed equation on the page of the survey that it leads to.
func totientReading(v View, typed string) *Reading {
	q, _ := totientEquation("typed", typed)
	if q == nil || v.Surveying(*q).Link() != v.Link() {
		return nil
	}
	f := q.Filters[0]
	return &Reading{Typed: typed, Named: "a search for $" + f.Column.Words() + "=" + FilterParam(f) + "$"}
}

// leaveToSurvey answers for /solve where its question is such an equation: the page leads to the survey, and a file points to it.
// Otherwise it returns the refusal that /solve gave.
func leaveToSurvey(a Address, typed string, refusal error) (Address, error) {
	q, err := totientEquation("q", typed)
	if err != nil {
		return a, err
	} else if q == nil {
		return a, refusal
	}
	v := a.View.Surveying(*q)
	if a.Format == Page {
		return Address{View: v, Scale: DefaultScale, Reading: totientReading(v, typed), Moved: true}, nil
	}
	p := problem.New(problem.Invalid, "unsupported_question", "The solutions of %s = %d are found by a survey. Ask for %s",
		q.Filters[0].Column.Words(), q.Filters[0].Least, v.URL(a.Format))
	p.Field, p.Typed = "q", typed
	return a, p
}
