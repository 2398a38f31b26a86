package view

import (
	"errors"
	"strings"
	"testing"

	"idemlab/internal/problem"
)

func TestRefusedQuestionsGetALikelyMeaning(t *testing.T) {
	for typed, want := range map[string]string{
		"1/5 mod 36":                  "5^-1 mod 36",
		"7^7^7":                       "7^7^7 mod 100",
		"find the idempotents mod 60": "mod 60",
		"please show me Z/60Z?":       "Z/60Z",
		"compute 2^100 mod 72":        "2^100 mod 72",
		"x^2 = x mod 60":              "mod 60",
		"thirty":                      "",
		"1000000!":                    "",
	} {
		_, err := Reader{}.Explore(t.Context(), typed, nil)
		if p, ok := errors.AsType[*problem.Error](err); !ok || strings.Join(p.Readings, "|") != want {
			t.Errorf("%q gives %#v, want the reading %q", typed, err, want)
		}
	}
}
