package e2e

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

// everyKind has a figure of each kind, and those with the longest labels.
var everyKind = []string{
	"/m/1/lattice.svg", "/m/210/lattice.svg?select=1,3&labels=set", "/m/210/lattice.svg?top=1,2",
	"/m/30/lattice.svg?labels=crt&layout=cube", "/m/2310/lattice.svg?labels=g", "/m/2p100x5p100/lattice.svg", "/m/223092870/lattice.svg?select=1,3",
	"/m/36/graph.svg", "/m/2310/graph.svg", "/m/2p4000/graph.svg",
	"/m/100/graph.svg?detail=folded&orbit=2", "/m/1000003/graph.svg?detail=folded", "/m/2p6x5p40/component/5.svg?detail=folded",
	"/m/360/graph.svg?detail=grid&orbit=14", "/m/1000/component/376.svg?detail=grid", "/m/510510/lattice.svg?layout=nested&select=1", "/divisibility.svg?m=60&m=84&m=90&compare=apart",
	"/m/72/component/64.svg", "/m/100/component/76.svg?orbit=2", "/m/1000/component/376.svg?detail=orders", "/m/2p100x5p100/component/1.svg",
	"/m/360/element/14.svg", "/m/1000/element/2.svg", "/m/2p100x5p100/element/14.svg",
	"/m/91/map.svg?orbit=2", "/m/100/map.svg?f=x%5E3%2B1", "/m/999999/map.svg",
	"/survey.svg", "/survey.svg?from=1&to=30&phi=8&plot=lambda", "/survey.svg?from=999999990000&to=999999999999",
	"/m/360/ideals.svg", "/m/100!/ideals.svg",
	"/m/36/table.svg", "/m/12/table.svg?of=products", "/m/30/identities.svg", "/m/210/identities.svg?identity=level-below&n=3",
	"/m/360/power.svg?b=14&e=1000000", "/m/100/power.svg?b=7&e=7^7^7", "/m/100/power.svg?b=7&e=-3",
	"/divisibility.svg?m=60&m=84", "/divisibility.svg?m=60&m=84&m=90", "/divisibility.svg?exponents=2,1,3",
	"/solve.svg?q=x%5E2+%3D+1+mod+360", "/solve.svg?q=2222%5E5555%2B5555%5E2222+mod+1001", "/solve.svg?q=zero+divisors+mod+18",
}

// textFaults is a function that lists the text of an SVG that leaves the figure or its node, or
// meets other text. A glyph's cell is cut down to the height of a digit, as lines are closer than cells are tall.
const textFaults = `(svg) => {
	const faults = [], glyphs = [], slack = 0.3;
	for (const text of svg.querySelectorAll("text")) {
		const shape = text.closest(".node")?.querySelector("rect, ellipse");
		for (let i = 0; i < text.getNumberOfChars(); i++) {
			const cell = text.getExtentOfChar(i), bottom = text.getStartPositionOfChar(i).y;
			const glyph = {text, left: cell.x, right: cell.x + cell.width, top: bottom - 0.63 * cell.height, bottom};
			for (const [name, frame] of [["the figure", svg.viewBox.baseVal], ["its node", shape?.getBBox()]]) {
				if (frame && Math.min(glyph.left - frame.x, frame.x + frame.width - glyph.right, glyph.top - frame.y, frame.y + frame.height - bottom) < 0) {
					faults.push(text.textContent + " leaves " + name);
				}
			}
			for (const other of glyphs) {
				if (Math.min(glyph.right, other.right) - Math.max(glyph.left, other.left) > slack &&
					Math.min(bottom, other.bottom) - Math.max(glyph.top, other.top) > slack) {
					faults.push(text.textContent + " meets " + other.text.textContent);
				}
			}
			glyphs.push(glyph);
		}
	}
	return glyphs.length ? [...new Set(faults)].join("; ") : "there is no text";
}`

// faultsIn pastes an SVG into the page, and returns its textFaults.
func (b *tab) faultsIn(svg string) string {
	b.t.Helper()
	quoted, err := json.Marshal(svg)
	must(b.t, err)
	return eval[string](b, fmt.Sprintf(`(document.body.innerHTML = %s, (%s)($("svg")))`, quoted, textFaults))
}

// A file is opened by itself, and at the sizes of a phone and a slide, since hinting differs with the size.
func TestALongCaptionIsWholeInDejaVu(t *testing.T) {
	t.Parallel()
	b := dejaVuOnly.newTab(t)
	b.tolerate("favicon.ico") // a file names no icon
	b.open(Start(t).URL + "/m/360/power.svg?b=14&e=1000000")
	contains(t, "the figure", eval[string](b, `$("svg").textContent`), "(mod\u00a0360)")
	for _, width := range []string{"", "280px", "350px", "500px", "1000px"} {
		resized := fmt.Sprintf(`(Object.assign($("svg").style, {width: %q, height: %[1]q}), $("svg"))`, width)
		equal(t, "faults at the width "+width, eval[string](b, "("+textFaults+")("+resized+")"), "")
	}
}

func TestEveryKindHasAFigureHere(t *testing.T) {
	for _, d := range view.Kinds {
		if !slices.ContainsFunc(everyKind, func(path string) bool { return strings.Contains(path, "/"+string(d.Kind)) }) {
			t.Errorf("everyKind lacks a figure of the kind %s", d.Kind)
		}
	}
}

func TestNoTextIsClippedOrOverlaps(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for chromium, digit := range map[*browser]float64{desktop: 55.6, dejaVuOnly: 63.6} {
		t.Run(chromium.fonts.Name, func(t *testing.T) {
			b := chromium.newTab(t)
			b.open(courseSite(t, `<svg><text font-family="Helvetica" font-size="100">0</text></svg>`))
			if math.Abs(eval[float64](b, `$("text").getComputedTextLength()`)-digit) > 1 {
				testenv.Missing(t, "a Chromium that takes its fonts from Fontconfig")
			}
			equal(t, "faults in a bad figure", b.faultsIn(`<svg viewBox="0 0 99 99"><text x="95" y="20">12</text>
				<g class="node"><rect width="9" height="99"/><text y="50">34</text></g><text x="12" y="55">5</text></svg>`),
				"12 leaves the figure; 34 leaves its node; 5 meets 34")

			for _, path := range testenv.Sample(3, everyKind) {
				equal(t, "faults in "+path, b.faultsIn(get(t, s.URL+path)), "")
			}
			// A page centres lines with scripts in another way than a file.
			for _, path := range testenv.Sample(3, everyKind) {
				b.open(s.URL + "/embed" + strings.Replace(path, ".svg", "", 1))
				equal(t, "faults in the page of "+path, eval[string](b, `(`+textFaults+`)($(".idemlab-figure"))`), "")
			}
		})
	}
}
