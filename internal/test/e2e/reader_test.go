package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

// A driver is what Chromium and Firefox can both be asked to do. Its mouse and keys are real.
type driver interface {
	load(url string)
	// requests returns the URLs asked for since the last load began.
	requests() []string
	resize(width, height int64)
	// evaluate returns the string that an expression promises, in the page or in its only iframe.
	evaluate(expression string, framed bool) string
	clickAt(x, y float64)
	wheelAt(x, y, down float64)
	press(keys string)
}

// A watchedTab is Chromium's driver.
type watchedTab struct {
	*tab
	urls []string
}

func watch(b *tab) *watchedTab {
	w := &watchedTab{tab: b}
	events := chromedp.Events(b.ctx, network.RequestWillBeSent)
	go func() { // it ends with the tab
		for event, err := range events {
			if err != nil {
				return
			}
			w.mu.Lock()
			w.urls = append(w.urls, event.Request.URL)
			w.mu.Unlock()
		}
	}()
	return w
}

func (w *watchedTab) load(url string) {
	w.t.Helper()
	w.mu.Lock()
	w.urls = nil
	w.mu.Unlock()
	w.do(chromedp.Navigate(url))
}

func (w *watchedTab) requests() []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(w.urls)
}

func (w *watchedTab) resize(width, height int64) { w.do(chromedp.EmulateViewport(width, height)) }

func (w *watchedTab) evaluate(expression string, framed bool) string {
	w.t.Helper()
	if framed {
		return inFrame[string](w.tab, expression)
	}
	return eval[string](w.tab, expression)
}

func (w *watchedTab) clickAt(x, y float64) {
	w.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y), chromedp.MouseClickXY(x, y))
}

func (w *watchedTab) wheelAt(x, y, down float64) {
	// A zero would be left out, and is required.
	call(w.tab, input.DispatchMouseEvent, input.DispatchMouseEventParams{
		Type: input.DispatchMouseEventTypeMouseWheel, X: x, Y: y, DeltaX: 0.01, DeltaY: down,
	})
}

// A reader has a page before them in either browser, and attends to it or to its only iframe.
type reader struct {
	driver
	t      *testing.T
	framed bool
}

func inChromium(t *testing.T) reader { return reader{driver: watch(newTab(t)), t: t} }

// A story is something that a reader does.
type story struct {
	name string
	play func(t *testing.T, r reader)
}

// inBothBrowsers plays each story in Chromium and in Firefox.
func inBothBrowsers(t *testing.T, stories ...story) {
	t.Run("Chromium", func(t *testing.T) {
		t.Parallel()
		for _, s := range stories {
			t.Run(s.name, func(t *testing.T) { s.play(t, inChromium(t)) })
		}
	})
	t.Run("Firefox", func(t *testing.T) {
		t.Parallel()
		f := takeFirefox(t)
		defer func() { f.t = t }()
		for _, s := range stories {
			t.Run(s.name, func(t *testing.T) {
				f.t = t
				f.resize(1280, 800)
				s.play(t, reader{driver: f, t: t})
			})
		}
	})
}

// download saves what a URL gives, and returns the file's URL.
func download(t *testing.T, url string) string {
	t.Helper()
	return onDisk(t, get(t, url))
}

func onDisk(t *testing.T, html string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "figure.html")
	must(t, os.WriteFile(path, []byte(html), 0o600))
	return "file://" + path
}

func (r reader) frame() reader {
	r.framed = true
	return r
}

// ask returns the value of an expression, which may use the prelude and await.
func ask[T any](r reader, expression string) (value T) {
	r.t.Helper()
	answer := r.evaluate("(async () => {"+prelude+"return JSON.stringify(await ("+expression+") ?? null)})()", r.framed)
	must(r.t, json.Unmarshal([]byte(answer), &value))
	return value
}

func (r reader) await(expression string) {
	r.t.Helper()
	eventually(r.t, expression, func() bool { return ask[bool](r, "Boolean("+expression+")") })
}

// reach returns where the middle of an element is in the window, having scrolled to it.
func (r reader) reach(query string) (x, y float64) {
	r.t.Helper()
	place := ask[*struct{ X, Y float64 }](r, fmt.Sprintf(`(async (e) => {
		const first = e.getBoundingClientRect();
		if (first.top < 0 || first.bottom > innerHeight) scrollBy(0, first.top - innerHeight / 2);
		await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
		const box = e.getBoundingClientRect();
		const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
		return e.contains(document.elementFromPoint(x, y)) ? {x, y} : null;
	})($(%q))`, query))
	if place == nil {
		r.t.Fatalf("%s is hidden or covered", query)
	}
	var frame box
	if r.framed {
		r.framed = false
		frame = r.box("iframe")
	}
	return frame.Left + place.X, frame.Top + place.Y
}

func (r reader) box(query string) box {
	r.t.Helper()
	return ask[box](r, fmt.Sprintf("$(%q).getBoundingClientRect()", query))
}

func (r reader) click(query string) {
	r.t.Helper()
	r.clickAt(r.reach(query))
}

// values returns the data-value of each element that matches, in increasing order.
func (r reader) values(query string) string {
	r.t.Helper()
	return ask[string](r, fmt.Sprintf(`$$(%q).map((e) => e.dataset.value).sort((a, b) => a - b).join(" ")`, query))
}

// fetched returns the URLs that the page has asked for, but for those that are their own content.
func (r reader) fetched() string {
	r.t.Helper()
	isData := func(url string) bool { return strings.HasPrefix(url, "data:") }
	return strings.Join(slices.DeleteFunc(r.requests(), isData), " ")
}
