package exercise

import (
	"context"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Problem is one exercise.
type Problem struct {
	Kind     *Kind
	Ring     *lattice.Ring
	Given    Given
	Question steps.Text
	Answer   []int
	// Parts names each number of an answer that has an order. It is nil for one number, and for a set.
	Parts []string
	IsSet bool
	// Link is the page that shows the answer.
	Link string
	// Figure is a part of the question. It may be nil.
	Figure *view.View
}

// Given is the data of a problem. Each kind has some of it.
type Given struct {
	A        string   `json:"a,omitempty"`
	B        string   `json:"b,omitempty"`
	D        string   `json:"d,omitempty"`
	E        string   `json:"e,omitempty"`
	Residues []string `json:"residues,omitempty"`
	Moduli   []string `json:"moduli,omitempty"`
	Blanks   [][]int  `json:"blanks,omitempty"`
	Identity string   `json:"identity,omitempty"`
	I        []int    `json:"i,omitempty"`
	J        []int    `json:"j,omitempty"`
	N        string   `json:"n,omitempty"`
}

func (p Problem) m() int { return small(p.Ring.M) }

// data tells problems apart. It has none of their words, so that a question can be reworded.
func (p Problem) data() string { return fmt.Sprintf("%s %d %+v", p.Kind.Name, p.m(), p.Given) }

// Solve works the problem by the view that shows its answer. The answer comes first, on a line of its own.
func (p Problem) Solve(ctx context.Context, reader view.Reader) (steps.Working, error) {
	reader.Legible = nil // which figure suits the page is nothing to its working, and costs a drawing to find
	a, err := reader.ReadLink(ctx, p.Link)
	if err != nil {
		return nil, err
	}
	r, err := report.Of(ctx, a.View, reader.Factorizer.Factor)
	if err != nil {
		return nil, err
	}
	working, answer := p.Kind.solve(p, r), p.stated()
	if first, ok := working[0].(steps.Display); ok && first.IsAnswer { // a question states its own
		working, answer = working[1:], steps.Text{{Formula: first.Formula}}
	}
	var w steps.Working
	w.Tell(steps.Verdict, "Answer: %s.", answer)
	return append(w, working...), nil
}

// solveAsItsView is the solution of a kind that asks just what its view answers.
func solveAsItsView(_ Problem, r report.Report) steps.Working { return explain.Of(r) }

// solving returns the link that asks a question.
func solving(text string) string { return "/solve?q=" + url.QueryEscape(text) }

// stated writes the answer.
func (p Problem) stated() steps.Text {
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
	return steps.Prose("%s", strings.Join(parts, ", "))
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

func decimals(numbers []int) (texts []string) {
	for _, n := range numbers {
		texts = append(texts, strconv.Itoa(n))
	}
	return texts
}

func given(decimal string) int {
	n, _ := strconv.Atoi(decimal) // a recipe wrote it
	return n
}
