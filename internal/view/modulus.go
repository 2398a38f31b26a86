package view

import (
	"context"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/arith/factor"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Reader reads URLs and typed text into views.
type Reader struct {
	Factorizer *factor.Factorizer
	// ReadQuestion is question.ReadWith, which knows the kinds.
	ReadQuestion func(field, text string, factor notation.Factorer) (*Question, error)
	// Legible lays a view out, and reports whether it can be read on a page. Without it, `best` goes by counts alone.
	Legible func(context.Context, View) (bool, error)
}

// Unfactored is the cause of the problem of a modulus that the budget did not suffice for.
type Unfactored struct{ arith.Partial }

func (Unfactored) Error() string { return "the factoring budget ran out" }

var factoredSpelling = regexp.MustCompile(`^[1-9]\d*(p\d+)?(x\d+(p\d+)?)*$`)

// Modulus reads m as a path spells it, or as it is typed.
func (r Reader) Modulus(ctx context.Context, text string) (*lattice.Ring, error) {
	// This also checks the size of a factored spelling, before any prime is tested.
	m, err := notation.ReadModulus(text)
	if err != nil {
		return nil, err
	}
	if !strings.ContainsAny(text, "px") || !factoredSpelling.MatchString(text) {
		return r.factor(ctx, text, m.Value, m.Hints)
	}
	var powers []arith.PrimePower
	for term := range strings.SplitSeq(text, "x") {
		base, exponent, raised := strings.Cut(term, "p")
		q := arith.PrimePower{E: 1}
		q.P, _ = new(big.Int).SetString(base, 10)
		if raised {
			q.E, _ = strconv.Atoi(exponent) // m's size bounds it, unless the base is no prime
		}
		if q.E == 0 {
			continue
		}
		prime, err := r.Factorizer.Prime(ctx, q.P)
		if err != nil {
			return nil, err
		}
		if !prime {
			p := problem.New(problem.Invalid, "not_prime", "A link spells m by its primes, and %s is not prime.", words.Number(q.P))
			p.Field, p.Typed, p.Readings = "m", text, []string{m.Expr.String()}
			return nil, p
		}
		powers = append(powers, q)
	}
	return lattice.NewRing(arith.Collect(powers)), nil
}

func (r Reader) factor(ctx context.Context, typed string, m *big.Int, hints []*big.Int) (*lattice.Ring, error) {
	found, err := r.Factorizer.Factor(ctx, m, hints...)
	if err != nil {
		return nil, err
	}
	if found.Complete() {
		return lattice.NewRing(found.Known), nil
	}
	known := "No factor was found"
	if len(found.Known) > 0 {
		known = "The factors found are " + found.Known.String()
	}
	p := problem.New(problem.PastLimit, "factoring_budget",
		"The search for m's factors reached the limit of its budget. %s, and the composite %v (%d digits) is left. If you know its factors, type m as a product.",
		known, found.Rest, len(found.Rest.String()))
	p.Field, p.Typed, p.Cause = "m", typed, Unfactored{found}
	return nil, p
}

// readOffered reads lists of factors of m. A list is one expression, or
// several parted by commas, semicolons or spaces.
func readOffered(lists []string, m *big.Int) ([]*big.Int, error) {
	if len(strings.Join(lists, " ")) > limits.TypedChars {
		return nil, problem.Limit("The factors are longer than the limit of %s characters.", words.Limit(limits.TypedChars))
	}
	var hints []*big.Int
	add := func(text string) error {
		n, err := notation.ReadInteger("factors", text)
		if err != nil {
			return err
		}
		if n.Value.Sign() <= 0 || !arith.Divides(n.Value, m) {
			return problem.BadParameter("factors", "%s does not divide m.", words.Number(n.Value))
		}
		hints = append(append(hints, n.Value), n.Hints...)
		return nil
	}
	for _, list := range lists {
		if strings.TrimSpace(list) == "" || add(list) == nil {
			continue
		}
		for text := range strings.FieldsFuncSeq(list, func(r rune) bool { return slices.Contains([]rune(",; \t\r\n"), r) }) {
			if err := add(text); err != nil {
				return nil, fmt.Errorf("reading the factors: %w", err)
			}
		}
	}
	return hints, nil
}
