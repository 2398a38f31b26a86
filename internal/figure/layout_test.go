package figure_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/graphviz"
)

func TestLatticesOfOneShapeShareALayout(t *testing.T) {
	file(t, "/m/210/lattice.svg")
	before := pool.Jobs()
	for _, link := range []string{"/m/330/lattice.svg", "/m/390/lattice.svg?select=1,3&theme=dark", "/m/210/identities.svg", "/m/420/power.svg"} {
		if file(t, link); pool.Jobs() != before {
			t.Fatalf("%s was laid out afresh", link)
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
	const node = `<g id="n0"><ellipse cx="1" cy="2"/></g>`
	for answer, whole := range map[fixedAnswer]bool{
		node + `<g id="e0"><path d="M0,0C1,1 2,2 3,3"/></g>`: true,
		node + `<g id="e0"><path d="M0,0C1,1"/></g>`:         false,
		node + `<g id="e0"></g>`:                             false,
		`<g id="n0"></g>`:                                    false,
		node:                                                 false,
		"":                                                   false,
	} {
		panels := oneNode()
		panels[0].Edges = []figure.Edge{{}}
		if _, err := figure.Lay(t.Context(), answer, figure.Sketch{Panels: panels}); (err == nil) != whole {
			t.Errorf("%q gives the error %v", answer, err)
		}
	}
}
