package diagram_test

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
)

// seated lists the values in a box by their places, from the upper left.
func (p *picture) seated(box group) []int {
	nodes := slices.DeleteFunc(slices.Clone(p.nodes), func(n group) bool {
		return slices.ContainsFunc(n.shapes[0].corners(), func(c point) bool { return !box.shapes[0].holds(c) })
	})
	slices.SortFunc(nodes, func(a, b group) int {
		return cmp.Or(cmp.Compare(a.shapes[0].y, b.shapes[0].y), cmp.Compare(a.shapes[0].x, b.shapes[0].x))
	})
	var values []int
	for _, n := range nodes {
		values = append(values, n.integer("data-value"))
	}
	return values
}

// unnested reads the edges of a class as the figure's note says to, and counts each pair that they join.
func (p *picture) unnested(t *testing.T, class string) map[[2]int]int {
	t.Helper()
	pairs := p.pairs(class)
	delete(pairs, [2]int{-1, -1})
	boxAt := func(at point, margin float64) int {
		return slices.IndexFunc(p.frames, func(box group) bool { return box.shapes[0].grown(margin).holds(at) })
	}
	for _, e := range p.edges {
		if !e.is("bundle") || !e.is(class) {
			continue
		}
		from, to := boxAt(e.ends()[0], 1), boxAt(e.ends()[1], 1)
		if from < 0 || to < 0 || slices.ContainsFunc(e.path, func(at point) bool { return boxAt(at, -1) >= 0 }) {
			t.Fatalf("%s: the line from %v stops short of a box, or passes through one", p.link, e.path[0])
		}
		upper := p.seated(p.frames[to])
		for k, d := range p.seated(p.frames[from]) {
			pairs[[2]int{d, upper[k]}]++
		}
	}
	return pairs
}

func checkNested(t *testing.T, p *picture, want map[[2]int]bool) {
	t.Helper()
	if got := p.unnested(t, "edge"); !maps.EqualFunc(got, want, func(n int, _ bool) bool { return n == 1 }) {
		t.Errorf("%s: the lines join %v, want once each of %v", p.link, got, want)
	}
	at := p.places()
	for c := range want {
		if at[c[0]].y <= at[c[1]].y {
			t.Errorf("%s: %d is not under %d", p.link, c[0], c[1])
		}
	}
	var boxed []int
	for i, box := range p.frames {
		boxed = append(boxed, p.seated(box)...)
		if slices.ContainsFunc(p.frames[:i], func(other group) bool { return other.shapes[0].grown(2).overlaps(box.shapes[0]) }) {
			t.Errorf("%s: box %d touches another", p.link, i)
		}
	}
	checkValues(t, p, "node", boxed...)
	if len(p.frames) > 1 && !strings.Contains(p.prose(), "in the same place") {
		t.Errorf("%s: no note says how to read it", p.link)
	}
}

func TestNestedLinesAreTheCovers(t *testing.T) {
	t.Parallel()
	for _, m := range []int{1, 8, 12, 360, 210, 2310, 30030, 510510, 9699690} {
		covers, reversed := brute.Covers(m), map[[2]int]bool{}
		for c := range covers {
			reversed[[2]int{c[1], c[0]}] = true
		}
		for path, want := range map[string]map[[2]int]bool{
			"lattice.svg?": covers, "lattice.svg?order=ring&labels=set": reversed, "identities.svg?labels=crt": covers, "power.svg?labels=g": covers,
		} {
			checkNested(t, draw(t, "/m/%d/%s&layout=nested", m, path), want)
		}
	}
}

func TestNestedIntervals(t *testing.T) {
	t.Parallel()
	covers := brute.Covers(510510)
	// From 3 up to 3 · 2 · 5 · 11 · 13 · 17, which leaves out 7.
	maps.DeleteFunc(covers, func(c [2]int, _ bool) bool { return c[0]%3 != 0 || c[1]%7 == 0 })
	p := draw(t, "/m/510510/lattice.svg?top=1,2,3,5,6,7&bottom=2&layout=nested")
	checkNested(t, p, covers)
	for _, box := range p.frames {
		checkValues(t, draw(t, "/m/510510/lattice.svg?top=%s&bottom=%s", box.get("data-top"), box.get("data-bottom")), "node", p.seated(box)...)
	}
}

func TestNestingKeepsTheMarks(t *testing.T) {
	t.Parallel()
	for _, path := range []string{"lattice.svg?select=1,3,5", "lattice.svg?select=2,4&order=ring", "lattice.svg?select=1&with=5,6", "identities.svg?identity=level-sum", "power.svg?b=14&e=9"} {
		flat, nested := draw(t, "/m/30030/%s", path), draw(t, "/m/30030/%s&layout=nested", path)
		for _, n := range flat.nodes {
			for class := range strings.FieldsSeq(n.get("class")) {
				checkValues(t, nested, class, flat.values(class)...)
			}
		}
		for _, class := range []string{"down-set", "up-set"} {
			marked := nested.unnested(t, class)
			for pair := range flat.pairs(class) {
				if marked[pair] != 1 {
					t.Errorf("%s: the cover %v has lost the class %s", nested.link, pair, class)
				}
			}
		}
	}
}

func TestLargeLatticesCanBeRead(t *testing.T) {
	t.Parallel()
	for _, link := range []string{
		"/m/30030/lattice.svg?layout=nested", "/m/510510/lattice.svg?layout=nested", "/m/510510/identities.svg?layout=nested&labels=g",
		"/m/510510/lattice.svg?layout=nested&labels=crt&select=1", "/m/510510/lattice.svg?layout=nested&labels=set&select=1&with=2",
		"/m/9699690/lattice.svg?layout=nested&top=1,2,3,4,5,6,7&select=1", "/m/100!/lattice.svg?layout=nested&top=1,2,3,4,5,6,7&select=1",
		"/m/9699690/lattice.svg?layout=nested", "/divisibility.svg?m=30030&m=39270&m=43890&compare=auto",
	} {
		p := draw(t, "%s", link)
		size := 0.0
		for _, c := range p.nodes[0].Children {
			size = max(size, c.number("font-size"))
		}
		if pixels := size * min(1000/p.width, 1400/p.height); pixels < 9 {
			t.Errorf("%s: on a page of 1,000 by 1,400 pixels the labels have %.1f, want 9", link, pixels)
		}
	}
}
