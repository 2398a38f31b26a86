package server

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
)

// Each row is a text, its answer, and how that must come: as the answer; as
// that or the first reading offered; or as one of the readings of a doubt. "-" is no reading at all.
func TestExercisesAreAnsweredAsTyped(t *testing.T) {
	c := start(t).client()
	gives := func(typed, want string) bool {
		s := c.solve(typed)
		return s.Holds != nil && fmt.Sprint(*s.Holds) == want || cmp.Or(strings.Join(s.Values, ","), "none") == want
	}
	for _, row := range slices.Concat(rows(t, "testdata/course.tsv")[1:], rows(t, "testdata/exercises.tsv")[1:]) {
		typed, want, how := row[0], row[1], row[2]
		reply := c.get("/solve.json?q=" + url.QueryEscape(typed))
		right := reply.status == http.StatusOK && how != "doubt" && gives(typed, want)
		if reply.status == http.StatusBadRequest {
			switch readings := reply.failure().Readings; {
			case want == "-":
				right = len(readings) == 0
			case how == "offer":
				right = len(readings) > 0 && gives(readings[0], want)
			case how == "doubt":
				right = slices.ContainsFunc(readings, func(reading string) bool { return gives(reading, want) })
			}
		}
		if !right {
			t.Errorf("%s: want %s (%s), got %d %.330s", typed, want, how, reply.status, strings.Join(strings.Fields(reply.body), " "))
		}
	}
}

func TestOtherSubjectsAreNamed(t *testing.T) {
	c := start(t).client()
	for typed, subject := range map[string]string{
		"det [[1,2],[3,4]] mod 7": "Matrices", "[1,2;3,4]^5 mod 7": "Matrices", "order of GL(2, Z_5)": "Matrices",
		"is x^2+1 irreducible mod 3": "polynomials", "gcd(x^2-1, x^3+1) mod 5": "polynomials", `(x+1)(x+2) in \mathbb{Z}_5[x]`: "polynomials",
	} {
		message := c.get("/solve.json?q=" + url.QueryEscape(typed)).is(http.StatusBadRequest).failure().Message
		same(t, "whether this names the subject of "+typed+": "+message, strings.Contains(message, subject), true)
	}
}
