package figure_test

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/graphviz"
	"idemlab/internal/test/testenv"
)

func TestPinnedFiguresAndKnownShapesNeedNoLayout(t *testing.T) {
	file(t, "/m/13/graph.svg?detail=folded")
	before := pool.Jobs()
	for _, link := range []string{
		"/m/330/lattice.svg", "/m/210/identities.svg", "/m/100/element/2.svg", "/m/97/component/1.svg",
		"/m/26/graph.svg?detail=folded", "/m/29/graph.svg?detail=folded&orbit=2", // whose boxes are of other sizes
	} {
		if file(t, link); pool.Jobs() != before {
			t.Fatalf("%s went to Graphviz", link)
		}
	}
}

// randomBoxes returns a ranked panel in which each box but the first has edges to some in lower rows.
func randomBoxes(rng *rand.Rand) figure.Panel {
	p := figure.Panel{Ranked: true}
	var rows []int
	for row := range 2 + rng.IntN(4) {
		lower := len(rows)
		for range 1 + min(row, 1)*rng.IntN(6) {
			for _, to := range rng.Perm(lower)[:min(lower, 1+rng.IntN(3))] {
				p.Edges = append(p.Edges, figure.Edge{From: len(rows), To: to, Drop: row - rows[to]})
			}
			p.Nodes = append(p.Nodes, figure.Node{W: 30 + 200*rng.Float64(), H: 30 + 200*rng.Float64(), Holds: &figure.Drawing{}})
			rows = append(rows, row)
		}
	}
	return p
}

func TestBoxesStandApartAndEdgesPassBetweenThem(t *testing.T) {
	for seed := range testenv.Size[uint64](15, 60) {
		panel := randomBoxes(rand.New(rand.NewPCG(seed, 1)))
		d, err := figure.Lay(t.Context(), pool, figure.Sketch{Panels: []figure.Panel{panel}})
		if err != nil {
			t.Fatal(err)
		}
		// within reports whether p is in the box, grown by a margin.
		within := func(n figure.Node, p figure.Point, margin float64) bool {
			return math.Abs(p.X-n.At.X) < n.W/2+margin && math.Abs(p.Y-n.At.Y) < n.H/2+margin
		}
		for i, n := range d.Nodes {
			for j, other := range d.Nodes[:i] {
				if within(figure.Node{At: n.At, W: n.W + other.W, H: n.H + other.H}, other.At, 10) {
					t.Errorf("seed %d: boxes %d and %d are too close", seed, i, j)
				}
			}
			for _, e := range d.Edges {
				margin := 0.0
				if i == e.From || i == e.To {
					margin = -0.1
				}
				if slices.ContainsFunc(figure.Trace(e.Path, 2), func(p figure.Point) bool { return within(n, p, margin) }) {
					t.Errorf("seed %d: the edge from %d to %d enters box %d", seed, e.From, e.To, i)
				}
			}
		}
		for _, e := range d.Edges {
			start, end := e.Path[0], e.Path[len(e.Path)-1]
			if !within(d.Nodes[e.From], start, 0.1) || !within(d.Nodes[e.To], end, 0.1) || end.Y <= start.Y {
				t.Errorf("seed %d: the edge from %d to %d runs from %v to %v", seed, e.From, e.To, start, end)
			}
		}
	}
}

func oneNode() []figure.Panel { return []figure.Panel{{Nodes: []figure.Node{{W: 30, H: 30}}}} }

func TestNoLastRowIsLeftNearlyEmpty(t *testing.T) {
	for n := 1; n <= 40; n++ {
		d, err := figure.Lay(t.Context(), pool, figure.Sketch{Panels: oneNode(), Legend: slices.Repeat([]figure.Key{{Text: "meaning"}}, min(n, 10))})
		if err != nil {
			t.Fatal(err)
		}
		rows := map[float64]int{}
		for _, l := range d.Labels {
			rows[l.At.Y]++
		}
		if first, last := rows[d.Labels[0].At.Y], rows[d.Labels[len(d.Labels)-1].At.Y]; first-last >= len(rows) {
			t.Errorf("%d keys run from a row of %d to a row of %d", len(d.Labels), first, last)
		}

		note := strings.TrimSpace(strings.Repeat("word ", n))
		if d, err = figure.Lay(t.Context(), pool, figure.Sketch{Panels: oneNode(), Notes: []string{note}}); err != nil {
			t.Fatal(err)
		}
		var lines []string
		for _, l := range d.Labels {
			lines = append(lines, l.Text)
		}
		if strings.Join(lines, " ") != note || 2*len(lines[len(lines)-1]) < len(lines[0]) {
			t.Errorf("%d words are set as %q", n, lines)
		}
	}
}

type fixedAnswer string

func (a fixedAnswer) SVG(context.Context, graphviz.Engine, string) ([]byte, error) {
	return []byte(a), nil
}

// The library drops some of its errors, so an answer can come back with shapes missing.
func TestAnIncompleteLayoutIsAnError(t *testing.T) {
	const node = `<g id="node1"><ellipse cx="1" cy="2"/></g>`
	for answer, whole := range map[fixedAnswer]bool{
		node + `<g id="edge1"><path d="M0,0C1,1 2,2 3,3"/></g>`: true,
		node + `<g id="edge1"><path d="M0,0C1,1"/></g>`:         false,
		node + `<g id="edge1"></g>`:                             false,
		`<g id="node1"></g>`:                                    false,
		node:                                                    false,
		"":                                                      false,
	} {
		panels := oneNode()
		panels[0].Ranked, panels[0].Edges = true, []figure.Edge{{}}
		if _, err := figure.Lay(t.Context(), answer, figure.Sketch{Panels: panels}); (err == nil) != whole {
			t.Errorf("%q gives the error %v", answer, err)
		}
	}
}
