package e2e

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"idemlab/internal/test/testenv"
)

// proxyTo returns the URL of a proxy for a server. It passes on the requests that intercept does not take.
func proxyTo(t *testing.T, s *Server, intercept func(http.ResponseWriter, *http.Request) (taken bool)) string {
	t.Helper()
	target, err := url.Parse(s.URL)
	must(t, err)
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !intercept(w, r) {
			proxy.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(func() {
		front.CloseClientConnections()
		front.Close()
	})
	return front.URL
}

func (b *tab) scrollY() int { return eval[int](b, "Math.round(scrollY)") }

// travel is Back, with -1, or Forward, with 1.
func (b *tab) travel(step string) {
	b.t.Helper()
	eval[chromedp.Void](b, "void setTimeout(() => history.go("+step+"))")
}

func TestChangingOptions(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	s := Start(t)

	t.Run("keeps the scroll position and the history", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + "/m/210/lattice")
		eval[chromedp.Void](b, "scrollTo(0, 150)")
		b.choose("Labels", "divisor")
		equal(t, "scroll position", b.scrollY(), 150)
		b.choose("Layout", "cube")
		equal(t, "scroll position", b.scrollY(), 150)
		equal(t, "link to share", b.text("#permalink"), eval[string](b, "location.href"))

		for _, step := range []struct{ by, query string }{{"-1", "?labels=g"}, {"-1", ""}, {"1", "?labels=g"}, {"1", "?labels=g&layout=cube"}} {
			b.travel(step.by)
			b.await(`$("#permalink").value.endsWith("/lattice` + step.query + `")`)
			b.awaitPage("/lattice" + step.query)
			equal(t, "scroll position at "+step.query, b.scrollY(), 150)
		}

		b.follow("a|About")
		b.travel("-1")
		b.awaitPage("?labels=g&layout=cube")
		b.travel("-1")
		b.await(`$("#permalink").value.endsWith("?labels=g")`)
	})

	t.Run("goes back to the place that a pager left", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + "/m/30030/lattice?limit=40")
		b.reach("a|Next")
		before := b.scrollY()
		b.follow("a|Next")
		if top := b.box("#table").Top; top < 0 || top > 400 {
			t.Errorf("the new rows begin at %v", top)
		}
		b.travel("-1")
		b.await(`$("#permalink").value.endsWith("?limit=40")`)
		equal(t, "scroll position", b.scrollY(), before)
	})

	t.Run("keeps the keyboard's place", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + "/m/30/lattice")
		b.tabTo(node("6"))
		b.press(kb.Enter)
		b.awaitPage("?select=1,2")
		equal(t, "focused node", b.values(".node:focus-within"), "6")
		b.tabTo(".opener|Layout")
		b.press(kb.Enter)
		b.tabTo(".drawer a|cube")
		b.press(kb.Enter)
		b.await(`$(".drawer:popover-open a[aria-current]:focus|cube")`)
		b.tabTo(`tr[data-set="2,3"]`)
		b.press(kb.Enter)
		b.await(`$('tr.chosen[data-set="2,3"]')`)
		equal(t, "focused row", b.rowSet("tr:focus-within"), "2,3")
	})

	t.Run("keeps the open snippet and a half-typed title", func(t *testing.T) {
		b := newTab(t)
		b.open(s.URL + "/m/30/lattice")
		b.click("summary|The ring in numbers")
		b.click("button|Share")
		b.fill(`#share [name="title"]`, "Week 3")
		b.click("label|LaTeX")
		b.press(kb.Escape)
		b.choose("Theme", "print")
		equal(t, "the fold is open", b.has("details[open] summary|The ring in numbers"), true)
		equal(t, "title", b.text(`#share [name="title"]`), "Week 3")
		equal(t, "the snippet is open", b.has("label:has(:checked)|LaTeX"), true)
	})

	t.Run("shows the server's refusal", func(t *testing.T) {
		b := newTab(t)
		b.tolerate("503")
		b.open(proxyTo(t, s, func(w http.ResponseWriter, r *http.Request) bool {
			refused := strings.Contains(r.URL.RawQuery, "cube")
			if refused {
				http.Error(w, "Too busy.", http.StatusServiceUnavailable)
			}
			return refused
		}) + "/m/30/lattice")
		b.tolerate("favicon.ico")
		b.choose("Layout", "cube")
		contains(t, "the page", b.text("body"), "Too busy.")
	})
}
