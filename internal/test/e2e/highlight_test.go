package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"idemlab/internal/test/testenv"
)

// tabTo presses Tab until the focus is in an element, or within the element's figure Page Down.
func (b *tab) tabTo(query string) {
	b.t.Helper()
	for range 150 {
		key := kb.Tab
		if eval[bool](b, fmt.Sprintf(`Boolean($(%q).closest("svg")?.contains(document.activeElement))`, query)) {
			key = kb.PageDown
		}
		if b.press(key); eval[bool](b, fmt.Sprintf("$(%q).contains(document.activeElement)", query)) {
			return
		}
	}
	b.t.Fatalf("Tab does not reach %s", query)
}

// litEdges returns the lit edges, each as its lesser and its greater end.
func (b *tab) litEdges() string {
	b.t.Helper()
	return eval[string](b, `$$(".edge.lit").map(({dataset}) => [dataset.from, dataset.to].sort((a, b) => a - b).join("-")).sort().join(" ")`)
}

func (b *tab) style(query, property string) string {
	b.t.Helper()
	return eval[string](b, fmt.Sprintf("getComputedStyle($(%q))[%q]", query, property))
}

func TestHighlighting(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	s := Start(t)
	for name, point := range map[string]func(*tab, string){"pointer": (*tab).hover, "keyboard": (*tab).tabTo} {
		t.Run("a row and neighbours, by "+name, func(t *testing.T) {
			b := newTab(t)
			b.open(s.URL + "/m/30/lattice")
			outline := node("10") + " :is(rect, ellipse)"
			plain := b.style(outline, "stroke")

			point(b, node("16"))
			b.await(`$(".node.lit")`)
			b.screenshot("neighbours")
			equal(t, "nodes", b.values(".node.lit"), "1 6 10 16")
			equal(t, "edges", b.litEdges(), "1-16 10-16 6-16")
			equal(t, "row", b.rowSet("tr.lit"), "1")
			equal(t, "a neighbour looks as before", b.style(outline, "stroke") == plain, false)

			point(b, `tr[data-set="2,3"]`)
			b.await(`$('tr[data-set="2,3"].lit')`)
			equal(t, "nodes lit from a row", b.values(".node.lit"), "0 15 21 25")

			point(b, "footer a")
			b.await(`!$(".lit")`)
		})

		t.Run("an orbit, by "+name, func(t *testing.T) {
			b := newTab(t)
			b.open(s.URL + "/m/36/component/28")
			point(b, node("2"))
			b.await(`$('.node[data-value="2"].lit')`)
			b.screenshot("orbit")
			equal(t, "nodes", b.values(".node.lit"), "2 4 8 16 20 28 32")
			equal(t, "edges", b.litEdges(), "16-32 2-4 20-28 28-32 4-20 4-8 8-16")
			equal(t, "other nodes are at full strength", b.style(node("10"), "opacity") == "1", false)
		})
	}

	for _, detail := range []string{"folded", "grid"} {
		t.Run("an orbit in the drawing "+detail, func(t *testing.T) {
			b := newTab(t)
			b.open(s.URL + "/m/36/graph?detail=" + detail)
			b.hover(node("2"))
			b.await(`$(".node.lit")`)
			equal(t, "nodes", b.values(".node.lit"), "2 4 8 16 20 28 32")
			equal(t, "boxes", eval[int](b, `$$(".box.lit").length`), map[string]int{"folded": 4}[detail])
		})
	}

	t.Run("neighbours in a summary, which has no orbits", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + "/m/360/graph")
		b.hover(node("136"))
		b.await(`$(".node.lit")`)
		b.screenshot("summary")
		equal(t, "nodes", b.values(".node.lit"), "1 136 216 280")
		equal(t, "row", b.values("tr.lit"), "136")
	})

	t.Run("a selection shows its own marks", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + "/m/30/lattice")
		b.follow(node("16"))
		b.hover(node("16"))
		equal(t, "lit nodes", b.values(".node.lit"), "")
	})
}
