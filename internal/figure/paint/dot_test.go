package paint_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
)

// layout is what Graphviz makes of a file. Its objects are the subgraphs, then the nodes.
type layout struct {
	Objects []struct {
		Name, Pos, Class string
		Nodes, Edges     []int
	}
}

func layOut(t *testing.T, dot []byte) (l layout) {
	t.Helper()
	if err := json.Unmarshal(pipe(t, dot, "dot", "-Tjson0"), &l); err != nil {
		t.Fatal(err)
	}
	return l
}

// place returns where a node is, with y growing downward.
func (l layout) place(t *testing.T, node int) (at figure.Point) {
	t.Helper()
	if _, err := fmt.Sscanf(l.Objects[node].Pos, "%g,%g", &at.X, &at.Y); err != nil {
		t.Fatal(err)
	}
	return figure.Point{X: at.X, Y: -at.Y}
}

func TestDOTKeepsTheGraphAndItsPlaces(t *testing.T) {
	eachKind(t, func(t *testing.T, d *figure.Drawing, theme figure.Theme) {
		l := layOut(t, paint.DOT(d, theme, "link"))
		nodes := slices.DeleteFunc(slices.Clone(d.Nodes), func(n figure.Node) bool { return n.Legend })
		edges := slices.DeleteFunc(slices.Clone(d.Edges), func(e figure.Edge) bool { return e.From < 0 })
		graph := l.Objects[0]
		if graph.Name != "figure" || len(graph.Nodes) != len(nodes) || len(graph.Edges) != len(edges) {
			t.Fatalf("subgraph %s has %d nodes and %d edges, want figure with %d and %d", graph.Name, len(graph.Nodes), len(graph.Edges), len(nodes), len(edges))
		}
		shift := l.place(t, graph.Nodes[0]).Sub(nodes[0].At)
		for i, n := range nodes {
			got := l.Objects[graph.Nodes[i]]
			if at := l.place(t, graph.Nodes[i]).Sub(shift); at.Sub(n.At).Len() > 0.3 || !strings.HasPrefix(got.Name, n.Value) {
				t.Errorf("node %s is at %v, want %s at %v", got.Name, at, n.Value, n.At)
			}
			if got.Class != strings.Trim(fmt.Sprint(n.Styles), "[]") {
				t.Errorf("node %s has class %q, want %v", got.Name, got.Class, n.Styles)
			}
		}
	})
}

func unpinned(dot []byte) []byte { return regexp.MustCompile(`.*layout=.*\n`).ReplaceAll(dot, nil) }

func TestDOTShowsEveryWordPinnedOrNot(t *testing.T) {
	eachKind(t, func(t *testing.T, d *figure.Drawing, theme figure.Theme) {
		dot := paint.DOT(d, theme, "link")
		pinned, fresh := pipe(t, dot, "dot", "-Tsvg"), pipe(t, unpinned(dot), "dot", "-Tsvg")
		if bytes.Equal(pinned, fresh) {
			t.Error("deleting the layout line changes nothing")
		}
		labels := slices.Clone(d.Labels)
		for _, n := range d.Nodes {
			labels = append(labels, n.Text()...)
		}
		for _, svg := range [][]byte{pinned, fresh} {
			text := html.UnescapeString(string(svg))
			for _, l := range labels {
				for _, span := range figure.Spans(l.Text) {
					if !strings.Contains(text, ">"+span.Text+"</text>") {
						t.Errorf("Graphviz's SVG lacks %q", span.Text)
					}
				}
			}
		}
	})
}

func TestNewLayoutKeepsALatticeUpright(t *testing.T) {
	l := layOut(t, unpinned(paint.DOT(drawing(t, "/m/30/lattice?select=1"), figure.Light, "link")))
	depth := map[string]float64{}
	for i, object := range l.Objects {
		if object.Pos != "" {
			depth[object.Name] = l.place(t, i).Y
		}
	}
	if depth["0"] >= depth["1"] || depth["1"] >= depth["key1"] {
		t.Errorf("want 0 above 1, and 1 above the legend: %v", depth)
	}
}

func TestDOTQuotesAwkwardText(t *testing.T) {
	svg := html.UnescapeString(string(pipe(t, paint.DOT(awkwardDrawing(), figure.Light, "link\n}"), "dot", "-Tsvg")))
	for _, want := range []string{">" + awkward + "<", "<title>7</title>", "<title>7-2</title>"} {
		if !strings.Contains(svg, want) {
			t.Errorf("Graphviz's SVG lacks %q", want)
		}
	}
}
