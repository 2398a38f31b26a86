package exercise

import (
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Attempt is the latest answer to a problem, marked.
type Attempt struct {
	Typed  string // empty if there is none yet
	Unread string // why it is no answer at all
	Reason string // prose: why it is wrong
	Wrong  int    // how many answers to the problem have been wrong, with this one
}

// How many wrong answers bring a hint, and the solution.
const (
	WrongForHint     = 2
	WrongForSolution = 3
)

// IsRight reports whether there is an answer, and it is right.
func (a Attempt) IsRight() bool { return a.Typed != "" && a.Unread == "" && a.Reason == "" }

// Scores reports whether the answer is right, and came before the solution was shown.
func (a Attempt) Scores() bool { return a.IsRight() && a.Wrong < WrongForSolution }

// Practice is a student's work on a sheet. It travels in the page's forms, so the server keeps nothing.
type Practice struct {
	Attempts []Attempt // one for each problem
	Latest   int       // the number of the problem that was just answered, or 0
	Given    []string  // the values of "given" that keep the attempts
}

const mostWrong = 1 << 20

// IsPractice reports whether a query has answers.
func IsPractice(query url.Values) bool { return query.Has("answer") || query.Has("given") }

// ReadPractice marks a query's new answer, and again those that were given before it.
func ReadPractice(query url.Values, problems []Problem) (Practice, error) {
	p := Practice{Attempts: make([]Attempt, len(problems))}
	err := p.markEarlier(query["given"], problems)
	if err == nil && query.Has("answer") {
		err = p.markLatest(query, problems)
	}
	for i, a := range p.Attempts {
		if a.Typed != "" || a.Wrong > 0 {
			p.Given = append(p.Given, fmt.Sprintf("%d:%d:%s", i+1, a.Wrong, a.kept(problems[i])))
		}
	}
	return p, err
}

func (p *Practice) markEarlier(given []string, problems []Problem) error {
	if len(given) > len(problems) {
		return problem.BadParameter("given", "“given” has more answers than the sheet has problems.")
	}
	for _, text := range given {
		n, a, ok := readGiven(text)
		if !ok || n < 1 || n > len(problems) {
			return problem.BadParameter("given", "“given” must be a problem’s number, a count of wrong answers "+
				"and an answer of up to %d bytes, as in 2:0:17, not %s.", limits.KeptAnswerBytes, words.Quote(text))
		}
		if err := a.mark(problems[n-1]); err != nil {
			return err
		}
		p.Attempts[n-1] = a
	}
	return nil
}

func (p *Practice) markLatest(query url.Values, problems []Problem) error {
	n, err := Number(query, "n", 1, uint64(len(problems)), 1)
	if err != nil {
		return err
	}
	wrong, err := Number(query, "wrong", 0, mostWrong, 0)
	if err != nil {
		return err
	}
	a := Attempt{Typed: query.Get("answer"), Wrong: int(wrong)}
	err = a.mark(problems[n-1])
	if a.Reason != "" {
		a.Wrong = min(a.Wrong+1, mostWrong)
	}
	p.Latest, p.Attempts[n-1] = int(n), a
	return err
}

func readGiven(text string) (n int, a Attempt, ok bool) {
	fields := strings.SplitN(text, ":", 3)
	if len(fields) < 3 || len(fields[2]) > limits.KeptAnswerBytes {
		return 0, a, false
	}
	n, badNumber := strconv.Atoi(fields[0])
	wrong, badCount := strconv.Atoi(fields[1])
	return n, Attempt{Typed: fields[2], Wrong: wrong}, badNumber == nil && badCount == nil && 0 <= wrong && wrong <= mostWrong
}

func (a *Attempt) mark(p Problem) (err error) {
	a.Reason, err = p.Mark(a.Typed)
	if unread, ok := errors.AsType[*problem.Error](err); ok {
		a.Unread, err = unread.Message, nil
	}
	return err
}

// kept returns what to keep of the answer. Of a long right one, that is its numbers.
func (a Attempt) kept(p Problem) string {
	switch {
	case len(a.Typed) <= limits.KeptAnswerBytes:
		return a.Typed
	case a.IsRight():
		return strings.Join(decimals(p.Answer), ", ")
	}
	return ""
}

// At returns the attempt at the problem with a number.
func (p Practice) At(n int) Attempt {
	if p.Attempts == nil {
		return Attempt{}
	}
	return p.Attempts[n-1]
}

// Score counts the answers that score, and those of them that were right at the first try.
func (p Practice) Score() (right, atOnce int) {
	for _, a := range p.Attempts {
		if a.Scores() {
			right++
		}
		if a.IsRight() && a.Wrong == 0 {
			atOnce++
		}
	}
	return right, atOnce
}
