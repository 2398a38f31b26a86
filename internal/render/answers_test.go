package render

import (
	"net/url"
	"testing"

	"idemlab/internal/problem"
)

func TestAQuestionIsWorkedOutOnce(t *testing.T) {
	r := New(nil, 1)
	for i, c := range []struct {
		spellings []string
		refused   bool
	}{
		{spellings: []string{"100000! mod 10^9+7", "100000! (mod 10^9+7)"}},
		{spellings: []string{"100001! mod 10^9+7"}},
		{spellings: []string{"(10^12)! mod 2^61-1", "(10^12)! (mod 2^61-1)"}, refused: true},
	} {
		for _, typed := range c.spellings {
			for _, path := range []string{"/solve.json", "/solve.csv"} {
				a, err := r.Read(t.Context(), path, "q="+url.QueryEscape(typed))
				if err != nil {
					t.Fatal(err)
				}
				if _, err := r.File(t.Context(), a, Site{}); (err != nil) != c.refused || c.refused && !problem.Is(err, problem.PastLimit) {
					t.Errorf("%s: %v", typed, err)
				}
			}
		}
		if got := r.answers.Computed(); got != i+1 {
			t.Errorf("%d questions took %d computations", i+1, got)
		}
	}
}
