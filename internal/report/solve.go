package report

import (
	"context"
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/view"
)

// Solve is a question and its answer, as every kind has them. Package question makes a Report of it.
type Solve struct {
	subject
	*view.Question
	solve.Answer
	// Written has the value of each part of the question that was small enough to be written out.
	Written map[*notation.Expr]*big.Int
	Found   arith.Factorization // the primes found in reducing towers
}

// answerer is a kind of question.
type answerer interface {
	Answer(context.Context, *Solve, arith.FactorFunc) (Report, error)
}

func solveOf(ctx context.Context, of subject, factor arith.FactorFunc) (Report, error) {
	s := &Solve{subject: of, Question: of.view.Question, Answer: solve.Answer{Values: solve.Listed()}}
	return s.Kind.(answerer).Answer(ctx, s, recording(factor, &s.Found))
}

// Page returns the answers that the view shows.
func (s *Solve) Page() []*big.Int { return s.Values.Page(s.view.Offset, s.view.Limit) }

// Note says what could not be done without the factors of the modulus, if they are not known.
func (s *Solve) Note() string {
	if !s.IsUnfactored() {
		return ""
	}
	return fmt.Sprintf("The modulus has a composite factor of %d digits that the factoring budget did not split. The answer needs no factors, and is exact. "+
		"These steps do need them: working modulo each prime power, shortening an exponent by a totient, and finding the idempotents that glue the parts.", len(s.Partial.Rest.String()))
}

// JSON implements Report.
func (s *Solve) JSON(root string) ([]byte, error) {
	return encode(struct {
		Reading   string    `json:"reading"`
		URL       string    `json:"url"`
		Modulus   decimal   `json:"modulus"`
		Count     decimal   `json:"count"`
		Values    []decimal `json:"values"`
		Ascending bool      `json:"ascending"`
		Holds     *bool     `json:"holds,omitempty"`
		Sides     []decimal `json:"sides,omitempty"`
		Note      string    `json:"note,omitempty"`
		paging
	}{
		s.Text, root + s.view.Home().Link(), decimal{s.Modulus.Value}, decimal{s.Values.Count}, decimals(s.Page()), s.Values.Ascending,
		s.Holds, decimals(s.Sides), s.Note(), pagingOf(root, s.view, s.Values.Count),
	})
}

// Table implements Report.
func (s *Solve) Table() [][]string {
	table := [][]string{{"value"}}
	for _, x := range s.Page() {
		table = append(table, []string{cell(x)})
	}
	return table
}
