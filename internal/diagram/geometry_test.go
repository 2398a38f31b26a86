package diagram_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func TestGeometryOfSmallModuli(t *testing.T) {
	t.Parallel()
	for _, m := range testenv.UpTo(8, 120) {
		for _, labels := range []string{"d", "g", "set", "crt"} {
			checkGeometry(t, draw(t, "/m/%d/lattice.svg?labels=%s", m, labels))
			checkGeometry(t, draw(t, "/m/%d/lattice.svg?labels=%s&layout=cube", m, labels))
		}
		checkGeometry(t, draw(t, "/m/%d/graph.svg", m))
		for _, d := range brute.Idempotents(m) {
			checkGeometry(t, draw(t, "/m/%d/component/%d.svg", m, d))
			checkGeometry(t, draw(t, "/m/%d/component/%d.svg?detail=orders", m, d))
		}
		a := 2 + m%5
		checkGeometry(t, draw(t, "/m/%d/element/%d.svg", m, a))
		checkGeometry(t, draw(t, "/m/%d/component/%d.svg?orbit=%d", m, a, a))
		checkGeometry(t, draw(t, "/m/%d/identities.svg?identity=%s", m, identities[m%len(identities)]))
		checkGeometry(t, draw(t, "/m/%d/power.svg?b=%d&e=%d", m, a, m%7))
		checkGeometry(t, draw(t, "/divisibility.svg?m=%d&m=%d", m, 6*a))
	}
}

func TestGeometryOfTheGallery(t *testing.T) {
	t.Parallel()
	for _, link := range testenv.Sample(60, gallery()) {
		checkGeometry(t, draw(t, "%s", link))
	}
}

// The checks would pass on any picture if they could not see a fault.
func TestGeometryFindsFaults(t *testing.T) {
	const (
		a = `<g class="node" data-value="1"><ellipse cx="20" cy="20" rx="10" ry="10"/></g>`
		b = `<g class="node" data-value="2"><rect x="70" y="10" width="20" height="20" rx="6"/></g>`
	)
	for want, body := range map[string]string{
		"overlaps":       `<g class="node"><ellipse cx="35" cy="25" rx="10" ry="10"/></g>`,
		"leaves":         `<g class="node"><ellipse cx="50" cy="60" rx="12" ry="8"/><text x="50" y="64" font-size="13">888</text></g>`,
		"touches":        `<text x="28" y="24" font-size="13" text-anchor="start">a</text>`,
		"clipped":        `<text x="95" y="80" font-size="13">888</text>`,
		"no glyph":       `<text x="50" y="80" font-size="13">ℤ</text>`,
		"passes through": `<g class="node"><ellipse cx="50" cy="24" rx="5" ry="5"/></g><g class="edge" data-from="1" data-to="2"><path d="M30,20L70,20"/></g>`,
		"crosses":        `<text x="50" y="24" font-size="13">a</text><g class="edge"><path d="M30,20L70,20"/></g>`,
		"stops short":    `<g class="edge" data-from="1" data-to="2"><path d="M30,20L60,20"/></g>`,
	} {
		p, err := read([]byte(`<svg viewBox="0 0 100 100">` + a + b + body + `</svg>`))
		if err != nil {
			t.Fatal(err)
		}
		if faults := p.faults(); len(faults) != 1 || !strings.Contains(faults[0], want) {
			t.Errorf("faults are %q, want one that says %q", faults, want)
		}
	}
}

func checkGeometry(t *testing.T, p *picture) {
	t.Helper()
	if faults := p.faults(); len(faults) > 0 {
		t.Errorf("%.80s has %d faults, the first: %s", p.link, len(faults), faults[0])
	}
}

func (g group) String() string {
	if g.path != nil {
		return fmt.Sprintf("edge %.12s → %.12s", g.get("data-from"), g.get("data-to"))
	}
	return fmt.Sprintf("node %.12s at (%g, %g)", g.get("data-value"), g.shapes[0].x, g.shapes[0].y)
}

func (p *picture) faults() []string {
	return slices.Concat(p.nodeFaults(), p.textFaults(), p.edgeFaults(), p.clipped())
}

// solids are the groups with an outline.
func (p *picture) solids() []group {
	return slices.DeleteFunc(slices.Concat(p.nodes, p.keys), func(g group) bool { return g.shapes == nil })
}

// freeTexts are those in no outline.
func (p *picture) freeTexts() []text {
	texts := slices.Clone(p.labels)
	for _, g := range p.marks {
		texts = append(texts, g.texts...)
	}
	return texts
}

func (p *picture) nodeFaults() (faults []string) {
	solids := p.solids()
	for i, n := range solids {
		for _, other := range solids[:i] {
			if gap := map[bool]float64{true: 0.5, false: 1}[n.is("tile")]; n.shapes[0].grown(gap).overlaps(other.shapes[0].grown(gap)) {
				faults = append(faults, fmt.Sprintf("%v overlaps %v", n, other))
			}
		}
		innermost := n.shapes[len(n.shapes)-1]
		for _, t := range n.texts {
			if slices.ContainsFunc(t.corners(), func(c point) bool { return !innermost.holds(c) }) {
				faults = append(faults, fmt.Sprintf("%q leaves %v", t.words, n))
			}
		}
	}
	return faults
}

func (p *picture) textFaults() (faults []string) {
	texts, solids := p.freeTexts(), p.solids()
	for i, t := range texts {
		for _, n := range solids {
			if t.overlaps(n.shapes[0].grown(1)) {
				faults = append(faults, fmt.Sprintf("%q touches %v", t.words, n))
			}
		}
		for _, other := range texts[:i] {
			if t.overlaps(other.shape) {
				faults = append(faults, fmt.Sprintf("%q touches %q", t.words, other.words))
			}
		}
	}
	for _, e := range p.edges {
		for _, t := range texts {
			if !e.is("dim") && slices.ContainsFunc(e.path, t.holds) {
				faults = append(faults, fmt.Sprintf("%v crosses %q", e, t.words))
			}
		}
	}
	for _, n := range p.nodes {
		texts = append(texts, n.texts...)
	}
	for _, t := range texts {
		for _, r := range figure.Glyphs(t.words) {
			if index, _ := liberation.GlyphIndex(nil, r); index == 0 {
				faults = append(faults, fmt.Sprintf("%q has no glyph", r))
			}
		}
	}
	return faults
}

// ends returns where an edge starts and stops, arrowheads included.
func (g group) ends() [2]point {
	ends := [2]point{g.path[0], g.path[len(g.path)-1]}
	for _, head := range g.heads {
		if base := (head[1] + head[2]) / 2; length(base-ends[0]) < length(base-ends[1]) {
			ends[0] = head[0]
		} else {
			ends[1] = head[0]
		}
	}
	return ends
}

func (p *picture) edgeFaults() (faults []string) {
	const cell = 16
	cellOf := func(at point) [2]int { return [2]int{int(real(at) / cell), int(imag(at) / cell)} }
	near := map[[2]int][]int{}
	for i, n := range p.nodes {
		corners := n.shapes[0].grown(1).corners()
		low, high := cellOf(corners[0]), cellOf(corners[2])
		for x := low[0]; x <= high[0]; x++ {
			for y := low[1]; y <= high[1]; y++ {
				near[[2]int{x, y}] = append(near[[2]int{x, y}], i)
			}
		}
	}
	nodeAt := func(at point, margin float64) int {
		for _, i := range near[cellOf(at)] {
			if p.nodes[i].shapes[0].grown(margin).holds(at) {
				return i
			}
		}
		return -1
	}
	for _, e := range p.edges {
		ends := e.ends()
		from, to := nodeAt(ends[0], 1), nodeAt(ends[1], 1)
		// In a map, a box sends one arrow for all its residues.
		leavesIt := func(b group) bool {
			return b.get("data-box") == e.get("data-from") && b.shapes[0].grown(1).holds(ends[0])
		}
		if to >= 0 && p.nodes[to].get("data-image") != "" && slices.ContainsFunc(p.frames, leavesIt) {
			from = slices.IndexFunc(p.nodes, func(n group) bool { return n.get("data-value") == e.get("data-from") })
		}
		if box := slices.IndexFunc(p.frames, func(b group) bool { return b.get("data-box") == e.get("data-to") }); e.get("data-to") != "" && box >= 0 {
			if !p.frames[box].shapes[0].grown(1).holds(ends[1]) {
				faults = append(faults, fmt.Sprintf("%v stops short of its box", e))
			}
		} else if e.get("data-from") != "" && (from < 0 || to < 0 || p.nodes[from].get("data-value") != e.get("data-from") || p.nodes[to].get("data-value") != e.get("data-to")) {
			faults = append(faults, fmt.Sprintf("%v stops short of its nodes", e))
		}
		for _, at := range e.path {
			if i := nodeAt(at, 0); i >= 0 && i != from && i != to {
				faults = append(faults, fmt.Sprintf("%v passes through %v", e, p.nodes[i]))
				break
			}
		}
	}
	return faults
}

func (p *picture) clipped() (faults []string) {
	frame := shape{x: p.width / 2, y: p.height / 2, rx: p.width / 2, ry: p.height / 2}.grown(-2)
	check := func(points []point) {
		if i := slices.IndexFunc(points, func(at point) bool { return !frame.holds(at) }); i >= 0 {
			faults = append(faults, fmt.Sprintf("what is at %v is clipped", points[i]))
		}
	}
	for _, g := range slices.Concat(p.nodes, p.edges, p.keys) {
		check(g.path)
		check(slices.Concat(g.heads...))
		for _, s := range g.shapes {
			check(s.corners())
		}
	}
	for _, t := range p.freeTexts() {
		check(t.corners())
	}
	return faults
}
