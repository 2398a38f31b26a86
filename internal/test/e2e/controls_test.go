package e2e

import (
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"idemlab/internal/test/testenv"
)

func TestATermOpensItsDefinitionNextToIt(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	for _, width := range []int64{1280, 390} {
		b.do(chromedp.EmulateViewport(width, 800))
		b.open(s.URL + "/m/30/lattice")
		const term = "button.term|Tail elements"
		b.click("summary|The ring in numbers")
		b.click(term)
		b.await(`$(":popover-open")`)
		b.screenshot("term")
		contains(t, "the definition", b.text(":popover-open"), "Tail")

		word, definition := b.box(term), b.box(":popover-open")
		gap := max(definition.Top-word.Bottom, word.Top-definition.Bottom)
		if gap < 0 || gap > 24 || definition.Left > word.Right || definition.Right < word.Left {
			t.Errorf("at width %d, the term is at %v and its definition at %v", width, word, definition)
		}
		if definition.Left < 0 || definition.Top < 0 || definition.Right > float64(width) || definition.Bottom > 800 {
			t.Errorf("at width %d, the definition leaves the window: %v", width, definition)
		}
		b.press(kb.Escape)
		b.await(`!$(":popover-open")`)
	}
}

// paste returns what Ctrl+V puts into a text area.
func (b *tab) paste() string {
	b.t.Helper()
	eval[chromedp.Void](b, `document.body.appendChild(Object.assign(document.createElement("textarea"), {id: "pasted"})).focus()`)
	call(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: input.DispatchKeyEventTypeKeyDown, Commands: []string{"paste"}})
	b.await(`$("#pasted").value`)
	return eval[string](b, `document.body.removeChild($("#pasted")).value`)
}

func TestCopyButtons(t *testing.T) {
	t.Parallel()
	s := Start(t)
	// Only a secure context has the clipboard API.
	for _, host := range []string{"127.0.0.1", insecureHost} {
		b, page := newTab(t), strings.Replace(s.URL, "127.0.0.1", host, 1)+"/m/30/lattice"
		b.open(page)
		equal(t, host+" is secure", eval[bool](b, "isSecureContext"), host != insecureHost)
		b.click("button|Share")
		b.click("label|LaTeX")
		equal(t, "snippets in sight", eval[int](b, `$$("[data-snippet]").filter((e) => e.checkVisibility()).length`), 1)
		for name, want := range map[string]string{"Link": page, "LaTeX": b.text(`[data-snippet="LaTeX"]`)} {
			eval[string](b, `$("#status").textContent = ""`)
			b.click(`[aria-label="Copy: ` + name + `"]`)
			b.await(`$("#status").textContent === "Copied"`)
			equal(t, name+" copied at "+host, b.paste(), want)
		}
	}
}

func TestCopyImage(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.open(s.URL + "/m/30/lattice")
	b.click("button|Share")
	b.click("button|Copy image")
	b.await(`$("#status").textContent === "Copied"`)
	eval[chromedp.Void](b, `addEventListener("paste", (event) => (window.pasted = event.clipboardData.files[0].type))`)
	b.click(`#share [name="title"]`)
	call(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: input.DispatchKeyEventTypeKeyDown, Commands: []string{"paste"}})
	b.await(`window.pasted === "image/png"`)
}

// watchBusy makes the page note, as it submits a form, the text of each busy button that can be seen.
// The browser answers no question about a page while the next is on its way.
const watchBusy = `addEventListener("submit", () => {
	sessionStorage.busy = $$("button[aria-busy=true]:not([aria-hidden])").map((button) => button.textContent).join();
})`

func TestASubmitButtonShowsThatItIsBusy(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	s := Start(t)
	const draft = "/s/new?path=/m/30/lattice"

	t.Run("until the page comes back", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL)
		eval[chromedp.Void](b, watchBusy)
		b.fill("#m", "30")
		b.follow("button|Explore")
		equal(t, "busy button", eval[string](b, "sessionStorage.busy"), "Working…")
		b.travel("-1")
		b.awaitPage(s.URL + "/")
		b.await(`$("button:not([aria-busy])|Explore")`)
	})

	t.Run("in the editor, only for a save", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + draft)
		eval[chromedp.Void](b, watchBusy)
		b.click("button|Add")
		b.await(`document.activeElement.id === "another"`)
		equal(t, "busy button for a step that saves nothing", eval[string](b, "sessionStorage.busy"), "")

		eval[chromedp.Void](b, watchBusy)
		b.fill(`[name="title"]`, "Cube"+kb.Enter) // which publishes nothing
		b.await(`$("#preview h2|Cube") && document.activeElement.id === "title"`)
		b.click("#save")
		b.await(`$("h1|Cube")`)
		equal(t, "busy button after Save", eval[string](b, "sessionStorage.busy"), "Saving…")
	})

	t.Run("and saves once, but again after Stop", func(t *testing.T) {
		var saves atomic.Int32
		b := newTab(t)
		b.open(proxyTo(t, s, func(_ http.ResponseWriter, r *http.Request) bool {
			if r.Method != http.MethodPost || saves.Add(1) > 1 {
				return false
			}
			_, _ = io.Copy(io.Discard, r.Body) // only then does the context end with the connection
			<-r.Context().Done()
			return true
		}) + draft)
		x, y := b.reach("#save")
		b.do(chromedp.MouseClickXY(x, y))
		eventually(t, "the save arrives", func() bool { return saves.Load() > 0 })
		b.do(chromedp.MouseClickXY(x, y), chromedp.Stop())
		b.await(`$("#save:not([aria-busy])|Save")`)
		equal(t, "saves sent", saves.Load(), 1)
		b.follow("#save")
		equal(t, "saved", b.has("#edit-link"), true)
	})
}
