package e2e

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// A tab is one visitor, who uses a real mouse and keyboard. Its test fails if
// the console gets an error or a warning, which is where a breach of the
// Content-Security-Policy is reported too.
type tab struct {
	t   *testing.T
	ctx context.Context

	mu       sync.Mutex
	expected []string
}

func newTab(t *testing.T) *tab {
	t.Helper()
	return desktop.newTab(t)
}

func (chromium *browser) newTab(t *testing.T) *tab {
	t.Helper()
	ctx, cancel := chromedp.NewContext(chromium.window(t), chromedp.WithNewWindow(false))
	b := &tab{t: t, ctx: ctx}
	var listening sync.WaitGroup
	t.Cleanup(func() {
		if t.Failed() {
			b.screenshot("failure")
		}
		_, _ = attempt(b, script[chromedp.Void]("localStorage.clear()")) // it fails where a page has none
		cancel()
		listening.Wait()
	})
	messages := chromedp.Console(ctx)
	listening.Go(func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			b.judge(message)
		}
	})
	call(b, network.ClearBrowserCookies, struct{}{})
	call(b, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	b.do(chromedp.EmulateViewport(1280, 800))
	return b
}

func (b *tab) judge(m chromedp.ConsoleMessage) {
	b.mu.Lock()
	defer b.mu.Unlock()
	text := m.Text + " " + m.URL
	isFault := m.IsException() || m.Type == "error" || m.Type == "warning"
	if isFault && !slices.ContainsFunc(b.expected, func(part string) bool { return strings.Contains(text, part) }) {
		b.t.Errorf("console %s: %s", m.Type, text)
	}
}

// tolerate lets the console have messages that hold the given text.
func (b *tab) tolerate(text string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.expected = append(b.expected, text)
}

// screenshot keeps a picture of the tab, which go test -artifacts saves.
func (b *tab) screenshot(name string) {
	if flag.Lookup("test.artifacts").Value.String() != "true" {
		return
	}
	ctx, cancel := context.WithTimeout(b.ctx, 10*time.Second)
	defer cancel()
	if png, err := chromedp.Run(ctx, chromedp.CaptureScreenshot()); err == nil {
		_ = os.WriteFile(filepath.Join(b.t.ArtifactDir(), name+".png"), png, 0o600) // only an aid
	}
}

func attempt[T any](b *tab, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	_, err := attempt(b, chromedp.Steps(steps...))
	must(b.t, err)
}

func call[P, R any](b *tab, command cdp.Command[P, R], params P) {
	b.t.Helper()
	b.do(chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, command, params)
		return err
	}))
}

// prelude gives expressions $, the first element that matches a selector, and
// $$, all of them. "a|Save" stands for the links whose text is Save.
const prelude = `
	const $$ = (query) => {
		const [selector, text] = query.split("|");
		return [...document.querySelectorAll(selector)].filter((e) => !text || e.textContent.trim() === text);
	};
	const $ = (query) => $$(query)[0];`

func script[T any](expression string) chromedp.Action[T] {
	return chromedp.Evaluate[T]("(() => {"+prelude+"return ("+expression+")})()", chromedp.EvalAwaitPromise)
}

func eval[T any](b *tab, expression string) T {
	b.t.Helper()
	result, err := attempt(b, script[T](expression))
	if err != nil {
		b.t.Fatalf("%s: %v", expression, err)
	}
	return result
}

// await waits until an expression is true, through any change of page.
func (b *tab) await(expression string) {
	b.t.Helper()
	eventually(b.t, expression, func() bool {
		holds, _ := attempt(b, script[bool]("Boolean("+expression+")"))
		return holds
	})
}

// awaitPage waits until a page whose URL ends in suffix is ready to use.
func (b *tab) awaitPage(suffix string) {
	b.t.Helper()
	b.await(fmt.Sprintf(`location.href.endsWith(%q) && document.readyState === "complete" && document.fonts.status === "loaded" && !$("main[aria-busy]")`, suffix))
}

// open loads a page and returns its HTTP status.
func (b *tab) open(url string) int {
	b.t.Helper()
	response, err := attempt(b, chromedp.NavigateResponse(url))
	must(b.t, err)
	b.awaitPage("")
	return int(response.Status)
}

func (b *tab) has(query string) bool {
	b.t.Helper()
	return eval[bool](b, fmt.Sprintf("Boolean($(%q))", query))
}

// text returns an element's text, or a field's value.
func (b *tab) text(query string) string {
	b.t.Helper()
	return eval[string](b, fmt.Sprintf(`$(%[1]q).matches("input, textarea") ? $(%[1]q).value : $(%[1]q).textContent`, query))
}

// box is where an element is in the window.
type box struct{ Left, Top, Right, Bottom float64 }

func (b *tab) box(query string) box {
	b.t.Helper()
	return eval[box](b, fmt.Sprintf(`(({left, top, right, bottom}) => ({Left: left, Top: top, Right: right, Bottom: bottom}))($(%q).getBoundingClientRect())`, query))
}

func (r box) centre() (x, y float64) { return (r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2 }

// reach returns the middle of an element, having scrolled to it if it was out of sight.
func (b *tab) reach(query string) (x, y float64) {
	b.t.Helper()
	if _, y = b.box(query).centre(); y < 0 || y > eval[float64](b, "innerHeight") {
		eval[chromedp.Void](b, fmt.Sprintf(`$(%q).scrollIntoView({block: "center"})`, query))
	}
	x, y = b.box(query).centre()
	if !eval[bool](b, fmt.Sprintf(`$(%q).contains(document.elementFromPoint(%f, %f))`, query, x, y)) {
		b.t.Fatalf("%s is hidden or covered", query)
	}
	return x, y
}

func (b *tab) hover(query string) {
	b.t.Helper()
	x, y := b.reach(query)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
}

func (b *tab) click(query string) {
	b.t.Helper()
	x, y := b.reach(query)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y), chromedp.MouseClickXY(x, y))
}

// follow clicks, and waits for the content that this brings, whether or not a new page loads.
func (b *tab) follow(query string) {
	b.t.Helper()
	eval[bool](b, `($("main") ?? document.body).isOld = true`)
	b.click(query)
	b.await(`!($("main") ?? document.body).isOld`)
	b.awaitPage("")
}

func (b *tab) press(keys string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys))
}

func (b *tab) fill(query, text string) {
	b.t.Helper()
	b.click(query)
	b.press(text)
}

// node selects the node of a value in a figure.
func node(value string) string { return `.node[data-value="` + value + `"]` }

// values returns the data-value of each element that matches, in increasing order.
func (b *tab) values(query string) string {
	b.t.Helper()
	return eval[string](b, fmt.Sprintf(`$$(%q).map((e) => e.dataset.value).sort((a, b) => a - b).join(" ")`, query))
}

// rowSet returns the index set of a row of a lattice's table.
func (b *tab) rowSet(query string) string {
	b.t.Helper()
	return eval[string](b, fmt.Sprintf(`$$(%q).map((row) => row.dataset.set).join(" ")`, query))
}
