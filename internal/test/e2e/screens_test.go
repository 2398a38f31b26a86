package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"idemlab/internal/test/testenv"
)

type screen struct {
	name          string
	width, height int64
	leastLabel    float64
}

var laptop, phone = screen{"laptop", 1366, 768, 11}, screen{"phone", 390, 844, 10}

func (b *tab) use(s screen, scripted bool) {
	b.t.Helper()
	b.do(chromedp.EmulateViewport(s.width, s.height))
	call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: !scripted})
}

// A sight is what a reader meets on opening a page.
type sight struct {
	Label    float64 // the least size of a node's first line, in pixels
	Panning  int     // the panels that are wider than their boxes
	Controls int     // but for those in figures, tables, formulas and sentences
	Sideways bool
}

func (b *tab) sight() sight {
	b.t.Helper()
	return eval[sight](b, `{
		Label: Math.min(...$$("g.node text:first-of-type").map((t) => t.getAttribute("font-size") * t.getScreenCTM().a)),
		Panning: $$(".pan").filter((p) => p.scrollWidth > p.clientWidth).length,
		Controls: $$("main :is(a, button, summary, select, input:not([type=hidden]))")
			.filter((e) => e.checkVisibility() && !e.closest("svg, table, math, p")).length,
		Sideways: document.documentElement.scrollWidth > innerWidth,
	}`)
}

func readablePages() []string {
	paths := []string{
		"/m/2310/identities", "/m/2310/identities?identity=total-sum", "/m/40/table", "/m/40/table?of=products",
		"/m/360/element/14", "/m/1000/element/3", "/m/510510/lattice?select=2,3", "/m/30030/lattice", "/m/2p100x5p100/lattice",
		"/m/120/graph?detail=folded&orbit=7", "/m/1000/graph?detail=best", "/explore?detail=best&m=2^9*3^9*5^9*7^9*11^9*13^9*17^9",
	}
	for _, m := range []int{30, 120, 360, 2310, 510510} {
		paths = append(paths, fmt.Sprint("/explore?detail=best&m=", m), fmt.Sprintf("/m/%d/graph?detail=best", m))
	}
	for _, m := range testenv.UpTo(5, 200) {
		paths = append(paths, fmt.Sprintf("/m/%d/graph?detail=best", m), fmt.Sprintf("/m/%d/map", m))
	}
	return paths
}

func TestAFigureIsReadableAsItOpens(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	for _, path := range testenv.Sample(6, readablePages()) {
		b.use(laptop, false)
		b.open(s.URL + path)
		for _, on := range []screen{laptop, phone} {
			b.use(on, false)
			if got := b.sight(); got.Label < on.leastLabel || got.Sideways || on == laptop && got.Panning > 0 {
				t.Errorf("%s on a %s: %+v", path, on.name, got)
			}
		}
	}
}

func TestAPageOpensWithFewControls(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.use(laptop, true)
	for _, path := range testenv.Sample(3, []string{
		"/m/30/lattice", "/m/30/lattice?select=1", "/m/2310/lattice?select=1&with=2", "/m/9699690/lattice?select=1&limit=9&offset=18",
		"/m/36/graph", "/m/120/graph?detail=folded&orbit=7&step=2", "/m/510510/graph?detail=best", "/m/360/component/136?orbit=2",
		"/m/91/map?orbit=3&step=2", "/survey?to=5000&rank=2..&phi=8..&offset=256",
	}) {
		if b.open(s.URL + path); b.sight().Controls > 30 {
			t.Errorf("%s has %d controls", path, b.sight().Controls)
		}
	}
}

func TestAClickAndItsAnswerAreBothInSight(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for _, on := range []screen{laptop, phone} {
		for _, scripted := range []bool{true, false} {
			t.Run(fmt.Sprint(on.name, ", script ", scripted), func(t *testing.T) {
				t.Parallel()
				b := newTab(t)
				b.use(on, scripted)
				for _, c := range testenv.Sample(1, [][2]string{
					{"/m/30/lattice", "25"}, {"/m/510510/lattice?layout=nested", "34035"},
					{"/m/120/graph?detail=best", "107"}, {"/m/1000/graph?detail=grid", "990"},
				}) {
					path, value := c[0], c[1]
					b.open(s.URL + path)
					// At the foot of the window, the answer would cover it.
					eval[chromedp.Void](b, fmt.Sprintf(`$(%q).scrollIntoView({block: "end", inline: "center"})`, node(value)))
					b.follow(node(value))
					b.await(`document.activeElement.closest(".node")`)
					b.inSight(node(value), 14)
					b.inSight(".outcome", 90)
				}
			})
		}
	}
}

func TestFitShowsTheWholeFigureWithoutScript(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.use(phone, false)
	b.open(s.URL + "/m/2310/lattice")
	equal(t, "panels that pan", b.sight().Panning, 1)
	b.click("label|Fit")
	equal(t, "panels that pan after Fit", b.sight().Panning, 0)
}
