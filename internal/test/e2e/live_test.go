package e2e

import (
	"fmt"
	"html"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"idemlab/internal/test/testenv"
)

const (
	liveFigure = ".canvas[data-live]"
	statusLine = ".said [role=status]"
	// sticksOut is by how many pixels a page scrolls, in both directions together.
	sticksOut      = "document.documentElement.scrollHeight - innerHeight + document.documentElement.scrollWidth - innerWidth"
	panelsStickOut = `((e) => e.scrollHeight - e.clientHeight + e.scrollWidth - e.clientWidth)($(".panels"))`
)

func act(name string) string { return "[data-act=" + name + "]" }

// says checks that the status line has each of some parts.
func (r reader) says(parts ...string) {
	r.t.Helper()
	line := ask[string](r, fmt.Sprintf("$(%q).textContent", statusLine))
	for _, part := range parts {
		contains(r.t, "the status line", line, part)
	}
}

func (r reader) fillOf(value string) string {
	r.t.Helper()
	return ask[string](r, fmt.Sprintf("getComputedStyle($(%q)).fill", node(value)+" :is(rect, ellipse)"))
}

// exploreLatticeOf30 clicks 6, which lies above 16 and 21, and whose complement is 25.
func exploreLatticeOf30(t *testing.T, r reader) {
	address := ask[string](r, "location.href")
	r.click(node("6"))
	r.await(`$(".selected")`)
	equal(t, "selected", r.values(".node.selected"), "6")
	equal(t, "complement", r.values(".node.complement"), "25")
	equal(t, "above", r.values(".node.up-set"), "0 6")
	equal(t, "below", r.values(".node.down-set"), "1 6 16 21")
	r.says("6", "25")
	if fill := r.fillOf("6"); fill == r.fillOf("10") {
		t.Errorf("the selected node is filled with %s, like an unmarked one", fill)
	}
	r.click(act("clear"))
	r.await(`!$(".node.selected")`)
	equal(t, "address", ask[string](r, "location.href"), address)
}

// exploreGraphOf100 clicks 2, whose powers are 2, 4, 8, 16 and so on to 2^21 = 52, and then 4 again.
func exploreGraphOf100(t *testing.T, r reader) {
	r.click(node("2"))
	r.await(`$(".node.orbit")`)
	equal(t, "powers", ask[int](r, `$$(".node[data-step]").length`), 21)
	equal(t, "the last power", r.values(`.node[data-step="21"]`), "52")
	r.says("2", "20")

	current := func(want string) {
		t.Helper()
		r.await(fmt.Sprintf(`$$(".node.current").map((e) => e.dataset.value).join() === %q`, want))
		r.says(want)
	}
	r.press(kb.ArrowRight)
	current("4")
	r.press(kb.ArrowRight + kb.ArrowRight)
	current("16")
	r.press(kb.ArrowLeft)
	current("8")
	r.press(strings.Repeat(kb.ArrowRight, 19))
	current("4")
	r.click(act("next"))
	current("8")
	r.click(act("back"))
	current("4")
}

func TestALiveFileNeedsNoServer(t *testing.T) {
	t.Parallel()
	s := Start(t)
	const hostile = `</script><script>window.ran = 1</script><img src=x onerror="window.ran = 1">`
	content := titled(hostile, "/m/30/lattice", "/m/30/lattice?order=ring", "/m/12/graph")
	content.Notes = hostile + " and $d^2 \\equiv d$"
	page := get(t, s.URL+"/m/30/lattice.html")
	lattice, graph := onDisk(t, page), download(t, s.URL+"/m/100/graph.html?detail=folded")
	drawnOrbit := download(t, s.URL+"/m/36/graph.html?orbit=2&step=3")
	interval := download(t, s.URL+"/m/210/lattice.html?top=1,2,3&bottom=1")
	handout, example := download(t, s.URL+"/s/"+save(t, s, content).ID+".html"), download(t, s.URL+"/s/crt.html")
	// This is how a notebook holds the file.
	notebook := onDisk(t, `<!DOCTYPE html><meta charset="utf-8">`+
		`<iframe style="border:0" width="500" height="500" srcdoc="`+html.EscapeString(page)+`"></iframe>`)
	s.Stop()

	alone := func(name, file string, play func(*testing.T, reader)) story {
		return story{name: name, play: func(t *testing.T, r reader) {
			r.load(file)
			play(t, r)
			equal(t, "requests", strings.TrimPrefix(r.fetched(), file), "")
		}}
	}
	nth := func(n int, query string) string { return fmt.Sprintf("[data-test='%d'] %s", n, query) }
	number := fmt.Sprintf(`$$(%q).forEach((figure, i) => { figure.dataset.test = i + 1 })`, "figure")

	inBothBrowsers(t,
		alone("a lattice", lattice, exploreLatticeOf30),
		alone("a graph", graph, exploreGraphOf100),
		alone("an orbit that was drawn is stepped along", drawnOrbit, func(t *testing.T, r reader) {
			ofTheThird := r.fillOf("8")
			r.click(act("next"))
			r.says("16")
			equal(t, "the fill of the fourth power", r.fillOf("16"), ofTheThird)
			equal(t, "the fill of the third", r.fillOf("8"), r.fillOf("32"))
			r.click(act("clear"))
			r.press(kb.ArrowLeft)
			equal(t, "the power before the drawn one", r.values(".node.current"), "4")
		}),
		alone("a complement in an interval is called so", interval, func(_ *testing.T, r reader) {
			r.click(node("36"))
			r.says("complement in this interval is 190")
		}),
		alone("in a notebook", notebook, func(t *testing.T, r reader) { exploreLatticeOf30(t, r.frame()) }),
		alone("by the keyboard", lattice, func(t *testing.T, r reader) {
			r.press(kb.Tab)
			equal(t, "the first stop", r.values(".node:focus-within"), "1")
			r.press(kb.ArrowUp + kb.ArrowUp + kb.ArrowUp + kb.Enter)
			r.await(`$(".node.selected")`)
			equal(t, "selected", r.values(".node.selected"), "0")
			r.press(kb.Escape)
			r.await(`!$(".node.selected")`)
		}),
		alone("a figure is presented", lattice, func(_ *testing.T, r reader) {
			r.click(act("present"))
			r.await(`$(".presenting")`)
			r.fillsTheWindow(".presenting")
			r.click(node("6"))
			r.await(`$(".node.selected")`)
			r.press(kb.Escape)
			r.await(`!$(".presenting")`)
		}),
		alone("a handout's figures answer apart", handout, func(t *testing.T, r reader) {
			ask[any](r, number)
			r.click(nth(1, node("6")))
			r.click(nth(2, node("10")))
			r.click(nth(3, node("2")))
			r.await(`$(".node.orbit")`)
			for n, want := range []string{"6", "10", "2 4 8"} {
				equal(t, fmt.Sprint("figure ", n+1), r.values(nth(n+1, ".node:is(.selected, .orbit)")), want)
			}
			r.click(nth(2, act("clear")))
			equal(t, "selected after clearing the second", r.values(".node.selected"), "6")
		}),
		alone("a handout's figures are presented in turn", handout, func(_ *testing.T, r reader) {
			ask[any](r, number)
			shows := func(n string) {
				r.await(`$$(".presenting").map((figure) => figure.dataset.test).join() === "` + n + `"`)
			}
			r.click(nth(1, act("present")))
			shows("1")
			r.press(kb.PageDown + kb.PageDown)
			shows("3")
			r.click(nth(3, node("2")))
			r.press(kb.PageUp)
			shows("2")
			r.fillsTheWindow(".presenting")
			r.press(kb.Escape)
			shows("")
		}),
		alone("text stays text", handout, func(t *testing.T, r reader) {
			contains(t, "the title", ask[string](r, "document.title"), hostile)
			equal(t, "the heading", ask[string](r, `$("h1").textContent`), hostile)
			contains(t, "a caption", ask[string](r, `$("figcaption").textContent`), hostile)
			equal(t, "images and scripts", ask[int](r, `$$("img, script").length`), 1)
			equal(t, "it ran", ask[bool](r, `"ran" in window`), false)
		}),
		alone("the example has its formulas and fonts", example, func(t *testing.T, r reader) {
			equal(t, "formulas that lack a part", ask[int](r,
				`$$("munderover, msubsup").filter((e) => e.children.length !== 3).length + $$("mfrac, msub, msup").filter((e) => e.children.length !== 2).length`), 0)
			r.await(`$("math") && document.fonts.status === "loaded"`)
			equal(t, "fonts that failed", ask[int](r, `[...document.fonts].filter((f) => f.status === "error").length`), 0)
			contains(t, "fonts", ask[string](r, `[...document.fonts].filter((f) => f.status === "loaded").map((f) => f.family).join()`), "Math")
		}),
	)
}

func (r reader) fillsTheWindow(query string) {
	r.t.Helper()
	r.await(fmt.Sprintf(`((box) => box.x === 0 && box.y === 0 && box.width === innerWidth && box.height === innerHeight)(
		$(%q).getBoundingClientRect())`, query))
}

// notesAround returns the URL of a long page on another origin, with a frame of the given size at its top.
func notesAround(t *testing.T, url string, width, height int) string {
	return courseSite(t, fmt.Sprintf(`<meta name="viewport" content="width=device-width">
		<iframe src="%s" width="%d" height="%d" style="border:0"></iframe><p style="height:3000px">Notes`, url, width, height))
}

func TestALiveEmbed(t *testing.T) {
	t.Parallel()
	s := Start(t)
	lattice, graph := s.URL+"/embed/m/30/lattice?live=yes", s.URL+"/embed/m/100/graph?detail=folded&live=yes"
	framed := func(name, url string, play func(*testing.T, reader)) story {
		return story{name: name, play: func(t *testing.T, r reader) {
			notes := notesAround(t, url, 700, 600)
			r.load(notes)
			play(t, r.frame())
			equal(t, "requests", r.fetched(), notes+"/ "+url)
		}}
	}
	inBothBrowsers(t,
		framed("a lattice", lattice, exploreLatticeOf30),
		framed("a graph", graph, exploreGraphOf100),
		framed("the wheel scrolls the notes", graph, func(_ *testing.T, r reader) {
			r.click(node("2"))
			x, y := r.reach(node("4"))
			r.wheelAt(x, y, 120)
			r.framed = false
			r.await("scrollY > 0")
		}),
		story{name: "it fits any frame", play: func(t *testing.T, r reader) {
			for _, url := range []string{lattice, graph} {
				for _, size := range testenv.Sample(2, [][2]int{{240, 350}, {366, 500}, {500, 260}, {900, 500}}) {
					r.load(notesAround(t, url, size[0], size[1]))
					frame := r.frame()
					before := frame.box(node("1"))
					frame.click(node("1"))
					frame.await(`$(".node:is(.selected, .orbit)")`)
					what := fmt.Sprint(url, " in ", size)
					equal(t, what+": pixels of scrolling", ask[int](frame, sticksOut), 0)
					frame.reach(act("clear"))
					equal(t, what+": pixels by which the panels scroll", ask[int](frame, panelsStickOut), 0)
					if size[0] > 360 { // in less, the line that answers takes room from the figure
						near(t, what+": top of the node once clicked", frame.box(node("1")).Top, before.Top)
					}
				}
			}
		}},
	)

	t.Run("on a phone", func(t *testing.T) {
		b := newTab(t)
		b.do(chromedp.EmulateViewport(390, 800, chromedp.EmulateMobile, chromedp.EmulateTouch))
		r := reader{driver: watch(b), t: t}
		r.load(notesAround(t, lattice, 370, 500))
		x, y := r.frame().reach(node("6"))
		b.touch(x, y)
		r.frame().await(`$(".node.selected")`)
		equal(t, "selected", r.frame().values(".node.selected"), "6")

		x, y = r.frame().reach(node("1"))
		b.touch(x, y, y-40, y-80, y-120)
		r.await("scrollY > 0")
		equal(t, "selected after a swipe", r.frame().values(".node.selected"), "6")
	})
}

// touch puts a finger down at the first height, moves it through the others, and lifts it.
func (b *tab) touch(x float64, heights ...float64) {
	b.t.Helper()
	kind := input.DispatchTouchEventTypeTouchStart
	for _, y := range heights {
		call(b, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{{X: x, Y: y}}})
		kind = input.DispatchTouchEventTypeTouchMove
	}
	call(b, input.DispatchTouchEvent, input.DispatchTouchEventParams{
		Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{},
	})
}

func TestEveryLivePage(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	s := Start(t)
	for _, path := range testenv.Sample(2, []string{
		"/m/30/lattice.html", "/m/36/graph.html?detail=folded&theme=dark", "/embed/m/12/graph?live=yes", "/s/crt.html",
	}) {
		page := get(t, s.URL+path)
		url := s.URL + path
		if !strings.HasPrefix(path, "/embed") {
			url = onDisk(t, page)
		}

		t.Run(path+" is accessible", func(t *testing.T) {
			b := newTab(t)
			r := reader{driver: watch(b), t: t}
			r.load(url)
			b.audit("at first")
			r.click(liveFigure + " " + node("1"))
			b.audit("after a click")
		})

		t.Run(path+" runs no other script", func(t *testing.T) {
			b := newTab(t)
			b.tolerate("Content Security Policy")
			b.do(chromedp.Navigate(onDisk(t, strings.Replace(page, "</body>",
				`<script>window.ran = 1</script><svg id="added" onload="window.ran = 1"></svg></body>`, 1))))
			b.await(`$("#added") && $(".panels [tabindex]")`)
			equal(t, "it ran", eval[bool](b, `"ran" in window`), false)
		})

		t.Run(path+" is a picture without script", func(t *testing.T) {
			b := newTab(t)
			call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
			b.do(chromedp.Navigate(url))
			b.reach(liveFigure + " " + node("1"))
			equal(t, "buttons that do nothing", eval[int](b, `$$("[data-act]").filter((e) => e.checkVisibility({visibilityProperty: true})).length`), 0)
		})
	}
}
