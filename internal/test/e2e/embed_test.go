package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// courseSite returns the URL of a page with the given body, on another origin.
// Only its port differs, which is the hardest case to refuse: cookies are sent.
func courseSite(t *testing.T, body string) string {
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprint(w, `<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,"><title>Course</title>`, body)
	}))
	t.Cleanup(site.Close)
	return site.URL
}

// inFrame evaluates an expression in the page's only iframe.
func inFrame[T any](b *tab, expression string) T {
	b.t.Helper()
	tree, err := chromedp.Call(b.ctx, page.GetFrameTree, struct{}{})
	must(b.t, err)
	world, err := chromedp.Call(b.ctx, page.CreateIsolatedWorld, page.CreateIsolatedWorldParams{FrameID: tree.FrameTree.ChildFrames[0].Frame.ID})
	must(b.t, err)
	inWorld := func(p *runtime.EvaluateParams) { p.ContextID = world.ExecutionContextID }
	result, err := attempt(b, chromedp.Evaluate[T](expression, inWorld, chromedp.EvalAwaitPromise))
	must(b.t, err)
	return result
}

func TestAnotherSite(t *testing.T) {
	t.Parallel()
	s := Start(t)

	t.Run("shows the share panel's iframe and image", func(t *testing.T) {
		b := newTab(t)
		for path, nodes := range map[string]int{"/m/30/lattice": 8, "/m/36/graph?theme=dark": 36} {
			b.open(s.URL + path)
			frame := strings.Replace(b.text(`[data-snippet="iframe"]`), "<iframe", `<iframe onload="window.framed = true"`, 1)
			b.open(courseSite(t, frame+b.text(`[data-snippet="HTML"]`)))
			b.await(`window.framed && $("img").naturalWidth > 0`)
			b.screenshot("embed")

			equal(t, "nodes in the frame", inFrame[int](b, `document.querySelectorAll(".node").length`), nodes)
			equal(t, "the frame's link", inFrame[string](b, `document.links[0].href`), s.URL+path)
			equal(t, "pixels by which the frame scrolls", inFrame[int](b,
				`document.documentElement.scrollHeight - innerHeight + document.documentElement.scrollWidth - innerWidth`), 0)
			// A frame of the wrong height would leave bands beside or around the figure.
			image := b.box("img")
			near(t, "height of the framed figure", inFrame[float64](b, `document.querySelector("svg").clientHeight`), image.Bottom-image.Top)
		}
	})

	t.Run("cannot frame an ordinary page", func(t *testing.T) {
		b := newTab(t)
		b.tolerate("frame-ancestors")
		b.open(courseSite(t, `<iframe src="`+s.URL+`/m/30/lattice"></iframe>`))
		contains(t, "the frame's address", inFrame[string](b, "location.href"), "chrome-error:")
	})

	t.Run("cannot save or delete by a form", func(t *testing.T) {
		b, own := newTab(t), save(t, s, titled("Mine"))
		b.tolerate("403")
		b.open(own.EditURL)
		for _, action := range []string{"/s", "/s/" + own.ID + "/delete"} {
			b.open(courseSite(t, `<form method="post" action="`+s.URL+action+`"><input name="path" value="/m/6/lattice"><button>Go</button></form>`))
			b.follow("button")
			contains(t, "the answer", b.text("main"), "came from another site")
		}
		b.open(s.URL + "/s")
		equal(t, "explorations", eval[string](b, `$$(".shelf a").map((a) => a.textContent).join()`), "Mine")
	})
}
