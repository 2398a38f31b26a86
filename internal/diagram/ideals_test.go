package diagram_test

import (
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func TestIdealsEqualBruteForce(t *testing.T) {
	t.Parallel()
	for _, m := range append(testenv.UpTo(20, 400), 1, 360, 2310, 30030, 55440) {
		var divisors, ofIdempotents, maximal []int
		for g := 1; g <= m; g++ {
			if m%g == 0 {
				divisors = append(divisors, g)
			}
		}
		for _, d := range brute.Idempotents(m) {
			ofIdempotents = append(ofIdempotents, brute.GCD(d, m))
		}
		inside := func(g, h int) bool { return g != h && g%h == 0 }
		covers, nilradical := map[[2]int]bool{}, 1
		for _, g := range divisors {
			for _, h := range divisors {
				if inside(g, h) && !slices.ContainsFunc(divisors, func(k int) bool { return inside(g, k) && inside(k, h) }) {
					covers[[2]int{g, h}] = true
				}
			}
			if covers[[2]int{g, 1}] {
				maximal, nilradical = append(maximal, g), nilradical*g
			}
		}
		p := draw(t, "/m/%d/ideals.svg", m)
		checkValues(t, p, "node", divisors...)
		checkValues(t, p, "idempotent", ofIdempotents...)
		checkValues(t, p, "maximal", maximal...)
		checkValues(t, p, "nilradical", nilradical)
		checkPairs(t, p, "edge", covers)
		checkGeometry(t, p)
		at := p.places()
		for c := range covers {
			if at[c[0]].y <= at[c[1]].y {
				t.Errorf("%s: (%d) is not under (%d)", p.link, c[0], c[1])
			}
		}
	}
}

func TestQuestionsMarkTheirIdeals(t *testing.T) {
	checkValues(t, draw(t, "/solve.svg?q=additive+order+of+18+mod+84"), "selected", 6)
	checkValues(t, draw(t, "/solve.svg?q=<0>+in+Z_84"), "selected", 84)
	checkValues(t, draw(t, "/solve.svg?q=maximal+ideals+of+Z_84"), "selected", 2, 3, 7)
	checkValues(t, draw(t, "/solve.svg?q=ring+homomorphisms+Z_12+to+Z_30"), "term", 0, 10, 15, 25)
}

func TestASummaryCountsEveryIdeal(t *testing.T) {
	for m, want := range map[string]int64{"720720": 240, "223092870": 512, "2p2x3p2x5p2x7p2x11x13": 324} {
		if p := draw(t, "/m/%s/ideals.svg", m); p.total().Int64() != want || !strings.Contains(p.prose(), "Summary") {
			t.Errorf("%s counts %v and says %q, want a summary of %d", p.link, p.total(), p.prose(), want)
		}
	}
}
