package diagram_test

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func (p *picture) attribute(name string) map[int]int {
	values := map[int]int{}
	for _, n := range p.nodes {
		values[n.integer("data-value")] = n.integer(name)
	}
	return values
}

func checkKinds(t *testing.T, p *picture, m int) {
	t.Helper()
	for _, n := range p.nodes {
		a := n.integer("data-value")
		if _, tail := brute.Orbit(m, a); n.is("idempotent") != (a*a%m == a) || n.is("tail") != (tail > 0) {
			t.Errorf("%s: %d has the class %q", p.link, a, n.get("class"))
		}
	}
}

func TestFoldedGraphsEqualBruteForce(t *testing.T) {
	t.Parallel()
	for _, m := range testenv.UpTo(15, 300) {
		p := draw(t, "/m/%d/graph.svg?detail=folded", m)
		boxes, arrows := brute.Boxes(m)
		if got := p.attribute("data-box"); !maps.Equal(got, boxes) || len(p.nodes) != m {
			t.Errorf("%s: the boxes are %v, want %v", p.link, got, boxes)
		}
		checkPairs(t, p, "edge", arrows)
		checkKinds(t, p, m)
		for _, box := range p.frames {
			name := box.integer("data-box")
			powers, _ := brute.Orbit(m, name)
			held := p.seated(box)
			if box.integer("data-period") != len(powers) || len(held) != box.integer("data-count") || slices.ContainsFunc(held, func(a int) bool { return boxes[a] != name }) {
				t.Errorf("%s: the box of %d has period %s and holds %v", p.link, name, box.get("data-period"), held)
			}
		}
		if m%testenv.Size(3, 7) == 0 {
			checkGeometry(t, p)
		}
	}
}

// split returns the coprime u ≤ v that are closest, with u v = m.
func split(m int) (u, v int) {
	for x := 1; x*x <= m; x++ {
		if m%x == 0 && brute.GCD(x, m/x) == 1 {
			u = x
		}
	}
	return u, m / u
}

func TestGridsEqualBruteForce(t *testing.T) {
	t.Parallel()
	for _, m := range testenv.UpTo(15, 300) {
		p := draw(t, "/m/%d/graph.svg?detail=grid", m)
		at, homes := p.places(), p.attribute("data-component")
		if checkKinds(t, p, m); len(p.nodes) != m || len(at) != m {
			t.Fatalf("%s has %d cells", p.link, len(p.nodes))
		}
		for d, component := range brute.Components(m) {
			for _, a := range component {
				if homes[a] != d || at[a].y < at[d].y || at[a].x < at[d].x {
					t.Errorf("%s: %d is in the component of %d at %v, want in that of %d, after %v", p.link, a, homes[a], at[a], d, at[d])
				}
			}
		}
		u, v := split(m)
		wraps := strings.Contains(p.prose(), "band")
		for a := 0; a < m && u > 1; a++ {
			for b := range a {
				row, column := at[a].y == at[b].y, at[a].x == at[b].x
				if row && (a-b)%u != 0 || (a-b)%v == 0 && !column || !wraps && (row != ((a-b)%u == 0) || column != ((a-b)%v == 0)) {
					t.Fatalf("%s: %d and %d are at %v and %v", p.link, a, b, at[a], at[b])
				}
			}
		}
		if m%testenv.Size(3, 7) == 0 {
			checkGeometry(t, p)
		}
	}
}

func TestEveryDrawingNumbersAnOrbit(t *testing.T) {
	t.Parallel()
	for _, c := range [][2]int{{36, 2}, {100, 30}, {101, 2}, {360, 14}, {64, 6}} {
		m, a := c[0], c[1]
		powers, _ := brute.Orbit(m, a)
		for _, path := range []string{"graph", fmt.Sprint("component/", a)} {
			for _, detail := range []string{"folded", "grid", "best"} {
				p := draw(t, "/m/%d/%s.svg?detail=%s&orbit=%d", m, path, detail, a)
				checkValues(t, p, "orbit", powers...)
				checkGeometry(t, p)
				for k, power := range powers {
					if step := p.attribute("data-step")[power]; step != k+1 {
						t.Errorf("%s: %d is step %d, want %d", p.link, power, step, k+1)
					}
				}
			}
		}
	}
}

func TestLargeBoxesCountTheirElements(t *testing.T) {
	t.Parallel()
	const prime = 2161
	boxes, arrows := brute.Boxes(prime)
	p := draw(t, "/m/%d/component/1.svg?detail=folded", prime)
	for a, box := range p.attribute("data-box") {
		if box != boxes[a] {
			t.Errorf("%d is in the box of %d, want %d", a, box, boxes[a])
		}
	}
	checkPairs(t, p, "edge", arrows)
	for _, box := range p.frames {
		count := 0
		for _, name := range boxes {
			if name == box.integer("data-box") {
				count++
			}
		}
		if count != box.integer("data-count") {
			t.Errorf("the box of %s counts %s, want %d", box.get("data-box"), box.get("data-count"), count)
		}
	}
}

// legible reports whether labels keep 9 pixels on a page of 1,000 by 1,400, and edges cross no more often than there are elements.
func (p *picture) legible() bool {
	size := math.Inf(1)
	for _, n := range p.nodes {
		for _, c := range n.Children {
			if c.XMLName.Local == "text" {
				size = min(size, c.number("font-size"))
			}
		}
	}
	crossings := 0
	for i, e := range p.edges {
		for _, other := range p.edges[:i] {
			ends := []string{other.get("data-from"), other.get("data-to")}
			if !slices.Contains(ends, e.get("data-from")) && !slices.Contains(ends, e.get("data-to")) && cross(e.path, other.path) {
				if crossings++; crossings > len(p.nodes) {
					return false
				}
			}
		}
	}
	return size*min(1, 1000/p.width, 1400/p.height) >= 9
}

func cross(a, b []point) bool {
	side := func(p, q, r point) float64 { return real(q-p)*imag(r-p) - imag(q-p)*real(r-p) }
	const stride = 8
	for i := 0; i < len(a)-1; i += stride {
		for j := 0; j < len(b)-1; j += stride {
			p, q, r, s := a[i], a[min(i+stride, len(a)-1)], b[j], b[min(j+stride, len(b)-1)]
			if side(p, q, r)*side(p, q, s) < 0 && side(r, s, p)*side(r, s, q) < 0 {
				return true
			}
		}
	}
	return false
}

func TestTheBestDrawingIsLegible(t *testing.T) {
	t.Parallel()
	for _, m := range testenv.UpTo(40, 1000) {
		if m > 200 && m%9 != 1 {
			continue
		}
		if p := draw(t, "/m/%d/graph.svg?detail=best", m); len(p.values("node")) != m || !p.legible() {
			t.Errorf("%s shows %d residues, and legible is %v", p.link, len(p.nodes), p.legible())
		}
	}
	if draw(t, "/m/101/graph.svg").legible() {
		t.Error("the full graph of 101 passes for legible")
	}
}

func TestTheBestDrawingHasArrowsWhereTheyAreLegible(t *testing.T) {
	t.Parallel()
	for _, path := range testenv.Sample(3, []string{"210/graph", "300/graph", "360/graph", "400/graph", "729/graph", "983/graph", "1000/graph", "455/component/1", "1000/component/1"}) {
		folded, best := draw(t, "/m/%s.svg?detail=folded", path), draw(t, "/m/%s.svg?detail=best", path)
		if arrows := len(best.edges) > 0; arrows != folded.legible() {
			t.Errorf("%s: the folded graph is legible: %v, and the best has arrows: %v", path, folded.legible(), arrows)
		}
	}
}
