package report

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Solve is a question and its answer.
type Solve struct {
	subject
	*view.Asked
	*solve.Answer
	Found arith.Factorization // the primes found in reducing towers
}

func solveOf(ctx context.Context, of subject, factor arith.FactorFunc) (Report, error) {
	s := &Solve{subject: of, Asked: of.view.Asked}
	var err error
	s.Answer, err = solve.Of(ctx, s.Question, of.view.Ring, recording(factor, &s.Found))
	return s, err
}

// Page returns the answers that the view shows.
func (s *Solve) Page() []*big.Int { return s.Values.Page(s.view.Offset, s.view.Limit) }

// Title implements Report.
func (s *Solve) Title() string {
	text := words.Shorten(strings.NewReplacer(" = ", " ≡ ", "*", "·", "-", "−").Replace(s.Text), 71)
	switch s.Ask {
	case notation.Solutions:
		if len(s.Congruences) > 2 {
			return fmt.Sprintf("%d congruences modulo %s", len(s.Congruences), words.Number(s.Modulus.Value))
		}
		return "Solutions of " + text
	case notation.Truth:
		return "Is " + text + "?"
	case notation.Idempotents:
		return "Idempotents of " + words.Ring(s.Modulus.Value)
	default:
		return words.Capitalized(text)
	}
}

// Note says what could not be done without the factors of the modulus, if they are not known.
func (s *Solve) Note() string {
	if s.view.Ring != nil {
		return ""
	}
	return fmt.Sprintf("The modulus has a composite factor of %d digits that the factoring budget did not split. The answer needs no factors, and is exact. "+
		"These steps do need them: working modulo each prime power, shortening an exponent by a totient, and finding the idempotents that glue the parts.", len(s.Partial.Rest.String()))
}

// JSON implements Report.
func (s *Solve) JSON(root string) ([]byte, error) {
	var holds *bool
	var sides []decimal
	if s.Ask == notation.Truth {
		holds, sides = new(s.Holds()), decimals(s.Residues)
	}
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
		holds, sides, s.Note(), pagingOf(root, s.view, s.Values.Count),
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
