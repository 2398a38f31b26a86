package report

import (
	"context"
	"encoding/json"
	"math/big"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/arith/factor"
	"idemlab/internal/view"
)

var factorizer = factor.New(1)

// at returns the report of a link.
func at(t testing.TB, link string) Report {
	t.Helper()
	return within(t, link, factorizer.Shared())
}

// within is at, with a factor function of the test's.
func within(t testing.TB, link string, factor arith.FactorFunc) Report {
	t.Helper()
	a, err := view.Reader{Factorizer: factorizer}.ReadLink(t.Context(), link)
	if err != nil {
		t.Fatalf("%.80s: %v", link, err)
	}
	r, err := Of(t.Context(), a.View, factor)
	if err != nil {
		t.Fatalf("%.80s: %v", link, err)
	}
	return r
}

// spent is a factor function with no budget left: it splits only what fits in a word.
func spent(ctx context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
	if n.IsUint64() {
		return factorizer.Factor(ctx, n)
	}
	twos := int(n.TrailingZeroBits())
	found := arith.Partial{Rest: new(big.Int).Rsh(n, uint(twos))}
	if twos > 0 {
		found.Known = arith.Factorization{{P: arith.Int(2), E: twos}}
	}
	return found, nil
}

// decode returns a report's JSON, for a site under /sub.
func decode[T any](t testing.TB, r Report) (fields T) {
	t.Helper()
	data, err := r.JSON("/sub")
	if err == nil {
		err = json.Unmarshal(data, &fields)
	}
	if err != nil {
		t.Fatalf("%.80s: %v", r.View().Link(), err)
	}
	return fields
}

func TestTitles(t *testing.T) {
	for link, want := range map[string]string{
		"/m/30.json":                       "ℤ/30ℤ",
		"/m/30/lattice":                    "Idempotents of ℤ/30ℤ",
		"/m/30/lattice?bottom=1&top=1,2":   "Idempotents of ℤ/30ℤ, on the interval from 16 to 6",
		"/m/10^100/graph":                  "Sequential power graph of ℤ/1000000000…0000000000ℤ",
		"/m/36/component/28?orbit=2":       "Orbit of 2 in the component of 28 in ℤ/36ℤ",
		"/m/36/element/2":                  "Powers of 2 in ℤ/36ℤ",
		"/m/30/identities":                 "Partition of unity in ℤ/30ℤ",
		"/m/100/power?b=-7&e=7^7":          "(-7)^7^7 modulo 100",
		"/divisibility?m=60&m=84&bottom=4": "Consistent lattices of 60 and 84, from 4",
		"/divisibility?exponents=2,1":      "Window on an infinite consistent lattice, up to 12",
	} {
		if got := at(t, link).Title(); got != want {
			t.Errorf("%s is titled %q, want %q", link, got, want)
		}
	}
}
