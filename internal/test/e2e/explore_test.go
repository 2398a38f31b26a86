package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"idemlab/internal/test/testenv"
)

// inSight fails unless an element's top, and its first so many pixels, are in the window and not covered.
func (b *tab) inSight(query string, pixels float64) {
	b.t.Helper()
	r := b.box(query)
	x, _ := r.centre()
	last := min(r.Bottom, r.Top+pixels) - 2
	if r.Top < 0 || !eval[bool](b, fmt.Sprintf(`$(%q).contains(document.elementFromPoint(%f, %f))`, query, x, last)) {
		b.t.Errorf("%s is at %v in %s", query, r, eval[string](b, "location.href"))
	}
}

// choose opens a drawer, and follows one of its choices.
func (b *tab) choose(drawer, choice string) {
	b.t.Helper()
	b.click(".opener|" + drawer)
	b.follow(".drawer:popover-open a|" + choice)
}

func (b *tab) focused() string { return b.values(".node:focus-within") }

func TestExploringByMouse(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.do(chromedp.EmulateViewport(1366, 768))
	b.open(s.URL + "/m/30/lattice")
	b.follow(node("6"))
	contains(t, "the reason", b.text(".outcome"), "62=36≡6")
	x, y := b.reach(node("10"))
	b.do(chromedp.MouseClickXY(x, y, chromedp.ButtonModifiers(kb.ModifierShift)))
	b.awaitPage("?select=1,2&with=1,3")

	b.open(s.URL + "/m/30/lattice")
	b.click("button|Interval")
	b.follow(`[data-key="Top $S$3"]`)
	equal(t, "an interval with nothing selected", b.values("#figure .node"), "1 6 16 21")

	b.open(s.URL + "/m/30/identities?identity=total-sum")
	b.choose("Theme", "dark")
	b.choose("Layout", "cube")
	eval[string](b, `$("#m").value = ""`)
	b.fill("#m", "41"+kb.Enter)
	b.awaitPage("/m/41/identities?identity=total-sum&layout=cube&theme=dark")
	b.follow("#m-up")
	b.awaitPage("/m/42/identities?identity=total-sum&layout=cube&theme=dark#m-up")
	b.follow("a|Elements")
	b.awaitPage("/m/42/element/2?theme=dark")

	b.open(s.URL + "/m/1000/graph?detail=grid")
	b.click(".opener|Find")
	b.fill(`[name="find"]`, "1376"+kb.Enter)
	b.await(`$(".node.current")`)
	equal(t, "what was found", b.values(".node.current"), "376")
	b.inSight(".node.current", 30)
}

func TestAnOrbitIsSteppedThroughAndPlayed(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	s := Start(t)
	for _, path := range testenv.Sample(1, []string{"/m/12/element/2", "/m/12/graph?orbit=2", "/m/12/graph?orbit=2&detail=grid", "/m/12/component/4?orbit=2&detail=folded"}) {
		b := newTab(t)
		call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
		b.open(s.URL + path)
		for _, power := range []string{"2", "4", "8", "4"} {
			b.follow("a|Next")
			equal(t, "the step in "+path, b.values(".node.current"), power)
		}
		equal(t, "it has come round", b.has("a|Again"), true)
	}
	b := newTab(t)
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "reduce"}}})
	b.open(s.URL + "/m/12/element/2?step=2")
	entries := eval[int](b, "history.length")
	b.click("button|Play")
	b.await(`location.search === "?step=4" && $("button|Play") && $("a|Again")`)
	equal(t, "the status", b.text("#status"), "2 to the power 4 is 4.")
	equal(t, "the animations", eval[int](b, "document.getAnimations().length"), 0)
	equal(t, "the history", eval[int](b, "history.length"), entries)
}

func TestExploringByKeyboard(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.open(s.URL + "/m/30/lattice")
	equal(t, "the figure's tab stops", eval[int](b, `$$("#figure svg a").filter((a) => a.tabIndex === 0).length`), 1)
	b.tabTo("#figure .idemlab-figure")
	var path []string
	for _, key := range []string{kb.ArrowUp, kb.ArrowLeft, kb.ArrowUp} {
		b.press(key)
		path = append(path, b.focused())
	}
	equal(t, "the way to 6", strings.Join(path, " "), "21 16 6")
	contains(t, "its name", b.text(node("6")+" title"), "Below 0. Above 16 and 21")
	b.press(kb.Enter)
	b.await(`$("#status").textContent === "Selected 6, on level 2."`)
	b.press(kb.ArrowRight)
	b.do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierShift)))
	b.awaitPage("?select=1,2&with=1,3")
	b.press(kb.Tab)
	equal(t, "the focus after Tab", b.has("#caption :focus"), true)

	b.open(s.URL + "/m/15/graph?detail=grid")
	b.tabTo("#figure .idemlab-figure")
	b.press(kb.ArrowRight + kb.ArrowDown)
	equal(t, "the cell", b.focused(), "2")
	b.tabTo("#m")
	b.press(kb.ArrowUp)
	b.awaitPage("/m/16/graph?detail=grid#m")
	b.press(kb.ArrowUp)
	b.awaitPage("/m/17/graph?detail=grid#m")
}

func TestExploringOnAPhone(t *testing.T) {
	t.Parallel()
	s := Start(t)
	for name, scripted := range map[string]bool{"with JavaScript": true, "without JavaScript": false} {
		t.Run(name, func(t *testing.T) {
			b := newTab(t)
			b.do(chromedp.EmulateViewport(375, 667, chromedp.EmulateMobile))
			call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: !scripted})
			b.open(s.URL + "/m/30/lattice")
			b.inSight("button|Share", 30)
			b.follow(node("6"))
			b.inSight(".outcome", 100)
			b.inSight(node("6"), 20)

			b.open(s.URL + "/m/30/identities")
			b.choose("Other identities", "Sum of all")
			b.inSight("#statement", 150)

			b.open(s.URL + "/m/2310/graph")
			b.click("button|Share")
			b.inSight("#permalink", 30)
		})
	}
	t.Run("an embed is not half blank", func(t *testing.T) {
		b := newTab(t)
		b.do(chromedp.EmulateViewport(375, 667))
		b.open(s.URL + "/m/2310/lattice")
		b.open(courseSite(t, b.text(`[data-snippet="iframe"]`)))
		frame := b.box("iframe")
		near(t, "the frame's height", frame.Bottom-frame.Top, frame.width()*eval[float64](b, `$("iframe").height / $("iframe").width`))
	})
}

func TestPractising(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.open(s.URL + "/m/30/lattice")
	b.follow("a|Exercises like this")
	b.fill("#problem-3 [name=answer]", "kept")
	b.fill("#problem-1 [name=answer]", "0, 1"+kb.Enter)
	b.await(`$("#problem-1 .marked").textContent.includes("two are missing")`)
	b.press(kb.Enter)
	b.await(`$("#problem-1 .marked").textContent.includes("Hint")`)
	equal(t, "another answer", b.text("#problem-3 [name=answer]"), "kept")
	b.await(`$("#score").textContent.includes("0 of 10")`)
	b.fill("#problem-2 [name=answer]", "0, 0"+kb.Enter)
	b.await(`$("#problem-2 .marked").textContent.includes("Not yet")`)
	b.open(eval[string](b, "location.href"))
	equal(t, "an earlier answer, after a reload", b.text("#problem-1 [name=answer]"), "0, 1")
}
