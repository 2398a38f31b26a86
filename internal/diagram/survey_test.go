package diagram_test

import (
	"math"
	"slices"
	"testing"

	"idemlab/internal/test/brute"
)

func totient(m int) (units int) {
	for a := range m {
		if brute.GCD(a, m) == 1 {
			units++
		}
	}
	return units
}

// placing returns where a plot's points belong, from its first and last dots, which must differ in both coordinates.
func (p *picture) placing() func(m, value int) point {
	a, b := p.nodes[0], p.nodes[len(p.nodes)-1]
	between := func(name string, n int, from, to float64) float64 {
		return from + (to-from)*float64(n-a.integer(name))/float64(b.integer(name)-a.integer(name))
	}
	return func(m, value int) point {
		return complex(between("data-value", m, a.shapes[0].x, b.shapes[0].x), between("data-y", value, a.shapes[0].y, b.shapes[0].y))
	}
}

func TestAPlotsDotsAgreeWithItsTicks(t *testing.T) {
	t.Parallel()
	p := draw(t, "/survey.svg?from=1&to=199")
	place := p.placing()
	for i, n := range p.nodes {
		if m := i + 1; n.integer("data-value") != m || length(place(m, totient(m))-complex(n.shapes[0].x, n.shapes[0].y)) > 0.2 {
			t.Errorf("the dot of %d is %v", m, n)
		}
	}
	tick := place(100, 100)
	across := func(l text) bool { return l.words == "100" && math.Abs(l.x-real(tick)) < 1 }
	up := func(l text) bool { return l.words == "100" && math.Abs(l.y-imag(tick)) < 1 }
	if len(p.nodes) != 199 || !slices.ContainsFunc(p.labels, across) || !slices.ContainsFunc(p.labels, up) {
		t.Errorf("it has %d dots, and the labels %v, where (100, 100) is at %v", len(p.nodes), p.labels, tick)
	}
}

func TestBinsHoldThePointsAndLittleElse(t *testing.T) {
	t.Parallel()
	const size = 1500
	for column, valueOf := range map[string]func(int) int{"phi": totient, "rank": func(m int) int { return len(brute.Factors(m)) }} {
		p := draw(t, "/survey.svg?from=1&to=%d&plot=%s", size, column)
		place, points := p.placing(), []point{}
		for m := 1; m <= size; m++ {
			at := place(m, valueOf(m))
			if points = append(points, at); !slices.ContainsFunc(p.bins, func(s shape) bool { return s.grown(0.3).holds(at) }) {
				t.Fatalf("no bin holds the %s of %d", column, m)
			}
		}
		for _, bin := range p.bins {
			if !slices.ContainsFunc(points, bin.grown(0.3).holds) {
				t.Fatalf("the bin %v of %s is empty", bin, column)
			}
		}
	}
}

func TestAPlotsTextsAreClear(t *testing.T) {
	t.Parallel()
	for _, query := range []string{
		"phi=7", "from=5&to=5", "from=1&to=12", "from=1&to=100&phi=24&plot=lambda", "from=35&to=100&phi=24&plot=lambda",
		"from=999999999900&to=999999999999&rank=1", "from=999999990000&to=999999999999&plot=least_idempotent", "to=99999",
	} {
		p := draw(t, "/survey.svg?%s", query)
		if faults := append(p.textFaults(), p.clipped()...); len(faults) > 0 {
			t.Errorf("%s: %s", query, faults[0])
		}
	}
	p := draw(t, "/survey.svg?from=1&to=30&phi=8&plot=lambda")
	for _, name := range []string{"16", "24"} {
		if !slices.ContainsFunc(p.labels, func(l text) bool { return l.words == name }) {
			t.Errorf("the dot of %s is not named", name)
		}
	}
}
