package diagram_test

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func (e element) integer(name string) int {
	n, err := strconv.Atoi(e.get(name))
	if err != nil {
		return -1
	}
	return n
}

// values lists the nodes of a class, ascending.
func (p *picture) values(class string) []int {
	var values []int
	for _, n := range p.nodes {
		if n.is(class) {
			values = append(values, n.integer("data-value"))
		}
	}
	slices.Sort(values)
	return values
}

// pairs counts the edges of a class, with one drawn both ways as two.
func (p *picture) pairs(class string) map[[2]int]int {
	pairs := map[[2]int]int{}
	for _, e := range p.edges {
		if from, to := e.integer("data-from"), e.integer("data-to"); e.is(class) {
			if pairs[[2]int{from, to}]++; e.is("both") {
				pairs[[2]int{to, from}]++
			}
		}
	}
	return pairs
}

func (p *picture) places() map[int]shape {
	places := map[int]shape{}
	for _, n := range p.nodes {
		places[n.integer("data-value")] = n.shapes[0]
	}
	return places
}

func checkValues(t *testing.T, p *picture, class string, want ...int) {
	t.Helper()
	if got := p.values(class); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("%s: class %s is on %v, want %v", p.link, class, got, want)
	}
}

func checkPairs(t *testing.T, p *picture, class string, want map[[2]int]bool) {
	t.Helper()
	if got := p.pairs(class); !maps.EqualFunc(got, want, func(n int, _ bool) bool { return n == 1 }) {
		t.Errorf("%s: class %s is on the edges %v, want once each of %v", p.link, class, got, want)
	}
}

func TestLatticesEqualBruteForce(t *testing.T) {
	t.Parallel()
	moduli := []int{210, 360, 2310, 30030}
	for m := 1; m <= testenv.Size(30, 120); m++ {
		moduli = append(moduli, m)
	}
	for _, m := range moduli {
		covers, reversed := brute.Covers(m), map[[2]int]bool{}
		for c := range covers {
			reversed[[2]int{c[1], c[0]}] = true
		}
		for query, want := range map[string]map[[2]int]bool{"": covers, "layout=cube&labels=g": covers, "order=ring": reversed} {
			p := draw(t, "/m/%d/lattice.svg?%s", m, query)
			checkValues(t, p, "node", brute.Idempotents(m)...)
			checkPairs(t, p, "edge", want)
			at := p.places()
			for c := range want {
				if at[c[0]].y <= at[c[1]].y {
					t.Errorf("%s: %d is not under %d", p.link, c[0], c[1])
				}
			}
			// Turning the diagram half round takes each idempotent to its complement.
			for d, s := range at {
				if c := at[(m+1-d)%m]; math.Abs(s.x+c.x-2*at[0].x) > 0.3 || math.Abs(s.y+c.y-at[0].y-at[1%m].y) > 0.3 {
					t.Errorf("%s: %d is not opposite its complement", p.link, d)
				}
			}
		}
	}
}

func TestGraphsEqualBruteForce(t *testing.T) {
	t.Parallel()
	for _, m := range testenv.UpTo(12, 120) {
		edges, all := brute.Edges(m), draw(t, "/m/%d/graph.svg", m)
		if all.values("summary") == nil {
			checkPairs(t, all, "edge", edges)
		}
		checkValues(t, all, map[bool]string{true: "idempotent", false: "summary"}[all.values("summary") == nil], brute.Idempotents(m)...)

		for d, vertices := range brute.Components(m) {
			own := maps.Clone(edges)
			maps.DeleteFunc(own, func(e [2]int, _ bool) bool { return !slices.Contains(vertices, e[0]) })
			p := draw(t, "/m/%d/component/%d.svg", m, d)
			if p.values("summary") != nil {
				if len(own) <= 3000 {
					t.Errorf("%s is a summary, of only %d edges", p.link, len(own))
				}
				continue
			}
			checkValues(t, p, "node", vertices...)
			checkValues(t, p, "idempotent", d)
			checkValues(t, p, "tail", slices.DeleteFunc(vertices, func(a int) bool { return a*d%m == a })...)
			checkPairs(t, p, "edge", own)
		}
	}
}

func TestMarks(t *testing.T) {
	// Modulo 30 the levels are 1; 16, 21, 25; 6, 10, 15; 0.
	for link, classes := range map[string]map[string][]int{
		"/m/30/lattice.svg?select=1":                      {"selected": {16}, "complement": {15}, "cover": {1, 6, 10}, "down-set": {1, 16}, "up-set": {16, 6, 10, 0}},
		"/m/30/lattice.svg?select=1&order=ring":           {"selected": {16}, "up-set": {1, 16}, "down-set": {16, 6, 10, 0}},
		"/m/30/lattice.svg?select=1&top=1,2":              {"node": {1, 16, 21, 6}, "complement": {21}},
		"/m/30/lattice.svg?select=1,2&with=1,3":           {"selected": {6}, "second": {10}, "meet": {16}, "join": {0}},
		"/m/30/lattice.svg?select=1&with=2&order=ring":    {"meet": {6}, "join": {1}},
		"/m/30/lattice.svg?bottom=3&show=place":           {"node": {0, 1, 6, 10, 15, 16, 21, 25}, "inside": {25, 10, 15, 0}},
		"/m/30/identities.svg":                            {"lhs": {6, 10, 15}, "rhs": {1}},
		"/m/30/identities.svg?identity=complement&i=2":    {"lhs": {21, 10}, "rhs": {1}},
		"/m/30/identities.svg?identity=atom-sum&i=1,3":    {"lhs": {16, 25}, "rhs": {1, 10}},
		"/m/30/identities.svg?identity=idempotent-sum":    {"lhs": nil, "rhs": nil},
		"/m/30/power.svg?b=14&e=5":                        {"term": {6, 10}, "dropped": {15}, "home": {16}},
		"/m/360/power.svg?b=2&e=1":                        {"term": {216, 280, 225}, "dropped": nil, "home": {136}},
		"/divisibility.svg?m=60&m=84":                     {"shared": {1, 3, 4, 12}, "in-a": {5, 15, 20, 60}, "in-b": {7, 21, 28, 84}},
		"/divisibility.svg?m=60&m=84&m=90":                {"shared": {1}, "in-two": {3, 4, 5, 12}, "in-c": {2, 9, 10, 18, 45, 90}},
		"/divisibility.svg?m=60&bottom=4":                 {"in-a": {4, 12, 20, 60}, "dim": {1, 2, 3, 5, 6, 10, 15, 30}},
		"/divisibility.svg?exponents=2,1":                 {"in-a": {1, 3, 4, 12}},
		"/divisibility.svg?m=223092870&m=2310":            {"shared": {1, 2310}, "in-a": {223092870}},
		"/m/36/component/28.svg?orbit=10":                 {"orbit": {10, 28}},
		"/m/36/component/28.svg?orbit=10&detail=elements": {"dim": {2, 4, 8, 14, 16, 20, 22, 26, 32, 34}},
	} {
		p := draw(t, "%s", link)
		for class, want := range classes {
			checkValues(t, p, class, want...)
		}
	}
	checkPairs(t, draw(t, "/divisibility.svg?m=60&m=84"), "shared", map[[2]int]bool{{1, 3}: true, {1, 4}: true, {3, 12}: true, {4, 12}: true})
	checkPairs(t, draw(t, "/m/30/lattice.svg?select=1"), "down-set", map[[2]int]bool{{1, 16}: true})
}

func TestOrbitsFollowThePowers(t *testing.T) {
	for _, m := range testenv.Size([]int{1, 12, 13, 36}, []int{1, 12, 13, 36, 72, 100}) {
		for a := range m {
			powers, tail := brute.Orbit(m, a)
			steps := map[[2]int]bool{}
			for _, x := range powers {
				steps[[2]int{x, x * a % m}] = true
			}
			p := draw(t, "/m/%d/element/%d.svg", m, a)
			checkValues(t, p, "node", powers...)
			checkValues(t, p, "tail", powers[:tail]...)
			checkPairs(t, p, "edge", steps)

			p = draw(t, "/m/%d/component/%d.svg?orbit=%d", m, a, a)
			checkValues(t, p, "orbit", powers...)
			for _, n := range p.nodes {
				if k := slices.Index(powers, n.integer("data-value")); k >= 0 && n.integer("data-step") != k+1 {
					t.Errorf("%s: %v has step %s, want %d", p.link, n, n.get("data-step"), k+1)
				}
			}
			if got := p.arrows("orbit"); !maps.Equal(got, steps) {
				t.Errorf("%s: the marked arrows are %v, want %v", p.link, got, steps)
			}
		}
	}
}

// arrows reads the edges of a class by where their arrowheads are.
func (p *picture) arrows(class string) map[[2]int]bool {
	arrows := map[[2]int]bool{}
	for _, e := range p.edges {
		for _, head := range e.heads {
			from, to := e.integer("data-from"), e.integer("data-to")
			if head[0] == e.ends()[0] {
				from, to = to, from
			}
			if e.is(class) {
				arrows[[2]int{from, to}] = true
			}
		}
	}
	return arrows
}

func TestLongOrbitsSayWhatIsLeftOut(t *testing.T) {
	p := draw(t, "/m/1000/element/2.svg")
	checkValues(t, p, "idempotent", 376)
	if want := "tail length 2, period 100. Dots stand for powers left out."; len(p.marks) != 1 || !strings.Contains(p.prose(), want) {
		t.Errorf("%d gaps and the text %q, want one and %q", len(p.marks), p.prose(), want)
	}
}

func TestLatticeInWords(t *testing.T) {
	for link, want := range map[string]string{
		"/m/1/lattice.svg":                 "Hasse diagram of a single idempotent, 0.",
		"/m/30/lattice.svg?top=1&bottom=1": "Hasse diagram of a single idempotent, 16.",
		"/m/7/lattice.svg?order=ring":      "with 0 at the bottom and 1 at the top.",
		"/m/12/lattice.svg":                "with 1 at the bottom and 0 at the top. Between them lie 4 and 9.",
	} {
		if got := draw(t, "%s", link).desc; !strings.Contains(got, want) {
			t.Errorf("%s is described as %q, want %q", link, got, want)
		}
	}
}
