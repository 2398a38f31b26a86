package view

import (
	"errors"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

func TestExplore(t *testing.T) {
	for typed, want := range map[string]string{
		"360":                  "/m/360/lattice",
		" 360\n":               "/m/360/lattice",
		"2³·3²·5":              "/m/360/lattice?typed=2%C2%B3%C2%B73%C2%B2%C2%B75",
		"Z/30Z":                "/m/30/lattice?typed=Z%2F30Z",
		"10^100":               "/m/2p100x5p100/lattice?typed=10%5E100",
		"17 mod 5":             "/m/5/element/2?typed=17+mod+5",
		"7^222 mod 100":        "/m/100/power?b=7&e=222",
		"pow(7,222,100)":       "/m/100/power?b=7&e=222",
		`7^{7^7} \pmod{100}`:   "/m/100/power?b=7&e=7%5E7",
		"(-2)^9^9^9 mod 2^100": "/m/2p100/power?b=-2&e=9%5E9%5E9",
	} {
		a, err := reader.Explore(t.Context(), typed, nil)
		if err != nil {
			t.Errorf("%q: %v", typed, err)
			continue
		}
		if a.URL() != want {
			t.Errorf("%q gives %s, want %s", typed, a.URL(), want)
		}
		checkReadsBack(t, a)
	}
}

func TestExploreRefuses(t *testing.T) {
	for _, row := range []struct {
		typed, factors string
		kind           problem.Kind
		field, words   string
	}{
		{"0", "", problem.Invalid, "m", "at least 1"},
		{"2^4096", "", problem.PastLimit, "m", "4,096 bits"},
		{"2^(" + swelling + ") mod 7", "", problem.PastLimit, "e", "e is past a limit"},
		{"30", "2, 7", problem.Invalid, "factors", "7 does not divide m"},
		{"30", "0", problem.Invalid, "factors", "0 does not divide m"},
		{"30", strings.Repeat("2,", limits.TypedChars), problem.PastLimit, "", "8,192 characters"},
	} {
		_, err := reader.Explore(t.Context(), row.typed, []string{row.factors})
		if p, ok := errors.AsType[*problem.Error](err); !ok || p.Kind != row.kind || p.Field != row.field || !strings.Contains(p.Message, row.words) {
			t.Errorf("%.40q with %.40q gives %#v", row.typed, row.factors, err)
		}
	}
}

func TestExplorePastTheBudget(t *testing.T) {
	one := arith.Int(1)
	p, q := arith.Sub(arith.Pow2(521), one), arith.Sub(arith.Pow2(607), one)
	hard := arith.Mul(p, q)
	typed, want := arith.Mul(arith.Int(12), hard).String(), "/m/2p2x3x"+p.String()+"x"+q.String()+"/lattice"

	_, err := reader.Explore(t.Context(), typed, nil)
	refusal, _ := errors.AsType[*problem.Error](err)
	found, ok := errors.AsType[Unfactored](err)
	if !ok || refusal.Kind != problem.PastLimit || refusal.Code != "factoring_budget" || refusal.Typed != typed ||
		!strings.Contains(refusal.Message, "2^2*3") || found.Known.String() != "2^2*3" || found.Rest.Cmp(hard) != 0 {
		t.Fatalf("got %#v", err)
	}

	for _, factors := range [][]string{{p.String()}, {"", "2^607 - 1"}, {"3, 2^521-1; 4\n"}, {"(2^521-1)*(2^607-1)"}} {
		a, err := reader.Explore(t.Context(), typed, factors)
		if err != nil || a.URL() != want {
			t.Fatalf("the factors %q give %s, %v", factors, a.View.slug, err)
		}
		checkReadsBack(t, a)
	}
}
