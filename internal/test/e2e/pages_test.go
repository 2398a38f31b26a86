package e2e

import (
	"fmt"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"idemlab/internal/test/testenv"
)

// pages has one of each kind. {id} is an exploration that the visitor owns.
var pages = []struct {
	name, path string
	status     int
}{
	{"home", "/", 200},
	{"tour", "/tour", 200},
	{"about", "/about", 200},
	{"lattice", "/explore?m=2^3*3^2*5", 200},
	{"selection", "/m/30/lattice?select=1&with=2,3&theme=dark", 200},
	{"interval", "/m/2310/lattice?top=1,2,3,4&bottom=1", 200},
	{"graph", "/m/12/graph", 200},
	{"component", "/m/36/component/28?orbit=2", 200},
	{"element", "/m/360/element/2", 200},
	{"identities", "/m/30/identities", 200},
	{"power", "/explore?m=7^222+mod+100", 200},
	{"divisibility", "/divisibility?m=12&m=18", 200},
	{"lattice summary", "/m/223092870/lattice?limit=8", 200},
	{"component summary", "/m/65536/component/0", 200},
	{"huge modulus", "/m/2p4000/lattice", 200},
	{"huge power", "/m/2p100x5p100/power?b=6&e=7^7^7", 200},
	{"folded", "/m/36/graph?detail=folded&orbit=2&step=3", 200},
	{"grid", "/m/60/graph?detail=grid&find=7", 200},
	{"nested", "/m/2310/lattice?layout=nested", 200},
	{"table", "/m/12/table?of=products", 200},
	{"survey", "/survey?from=1&to=30&phi=8&plot=lambda", 200},
	{"binned survey", "/survey?to=5000&limit=8", 200},
	{"roots", "/solve?q=x^3%2B2x%2B3=0+mod+675", 200},
	{"system", "/solve?q=x=1+mod+4,+x=2+mod+6", 200},
	{"value", "/solve?q=2222^5555%2B5555^2222+mod+70", 200},
	{"value without factors", "/solve?q=3^100+mod+2^1277-1", 200},
	{"exercises", "/exercises?count=8&n=2&answer=1&wrong=2", 200},
	{"class", "/exercises?count=8&copies=2", 200},
	{"class-key", "/exercises?count=3&copies=3&solutions=yes", 200},
	{"key", "/exercises?count=8&level=3&solutions=yes", 200},
	{"blanks", "/m/30/lattice?blank=1&blank=2,3", 200},
	{"example", "/s/crt", 200},
	{"embedded handout", "/embed/s/crt", 200},
	{"embedded error", "/embed/m/0/lattice", 400},
	{"embed", "/embed/m/30/lattice?theme=auto", 200},
	{"unreadable input", "/explore?m=12%2B*3", 400},
	{"ambiguous input", "/explore?m=1,5", 400},
	{"past a limit", "/explore?m=2^5000", 422},
	{"not factored", "/explore?m=2^1277-1", 422},
	{"not found", "/nowhere", 404},
	{"blank handout", "/s/new", 200},
	{"new exploration", "/s/new?path=/m/30/lattice", 200},
	{"editor", "/s/{id}/edit", 200},
	{"exploration", "/s/{id}", 200},
	{"list", "/s", 200},
}

// violations lists what axe-core finds against WCAG 2.2 AA and its best practices, with the first few elements of each.
const violations = `axe.run({resultTypes: ["violations"], preload: false, rules: {"target-size": {enabled: true}}})
	.then(({violations}) => violations.flatMap(({id, nodes}) =>
		nodes.slice(0, 3).map((node) => id + ": " + node.html.slice(0, 200) + "\n" + node.failureSummary)))`

// audit fails the test for each violation on the tab's page.
func (b *tab) audit(name string) {
	b.t.Helper()
	axe, err := os.ReadFile("../../../web/node_modules/axe-core/axe.min.js")
	if err != nil {
		testenv.Missing(b.t, "axe-core (npm --prefix web ci)")
	}
	b.do(chromedp.Evaluate[chromedp.Void](string(axe)))
	for _, violation := range eval[[]string](b, violations) {
		b.t.Errorf("%s: %s", name, violation)
	}
}

// Each page also goes through the tab's check of the console.
func TestEveryKindOfPageIsAccessible(t *testing.T) {
	t.Parallel()
	s := Start(t)
	content := titled("Idempotents of ℤ/30ℤ", "/m/30/lattice", "/m/12/graph")
	content.Notes = "### Aim\n\n> [!lemma]\n> True.\\label{a}\\footnote{Always.}\n\n\\begin{proof}\\begin{enumerate}[(a)]\\item By \\cref{a}.\\end{enumerate}\\end{proof}\n\nShow that $d^2 \\equiv d$, as in [the tour](/tour).\n\n$$\\sum_{i=1}^r d_i$$\n\n| $I$ | d |\n|---|---|\n| 1 | 16 |\n\n" +
		"```\n" + strings.Repeat("a long line ", 20) + "\n```\n"
	saved := save(t, s, content)

	for _, look := range []struct {
		scheme string
		width  int64
	}{{"light", 1280}, {"dark", 375}} {
		t.Run(fmt.Sprint(look.scheme, " at ", look.width), func(t *testing.T) {
			t.Parallel()
			b := newTab(t)
			b.do(chromedp.EmulateViewport(look.width, 800))
			call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
				Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: look.scheme}},
			})
			b.open(saved.EditURL)
			for _, page := range testenv.Sample(4, pages) {
				url := s.URL + strings.Replace(page.path, "{id}", saved.ID, 1)
				if page.status != http.StatusOK {
					b.tolerate(") " + url) // the console reports the status of the page itself
				}
				equal(t, page.name+": status", b.open(url), page.status)
				equal(t, page.name+": pixels of sideways scrolling", eval[int](b, "document.documentElement.scrollWidth - innerWidth"), 0)
				b.audit(page.name)
			}
		})
	}
}
