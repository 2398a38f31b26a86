package e2e

import (
	"net/http"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp/kb"
)

func TestTheMainJob(t *testing.T) {
	t.Parallel()
	for name, scripted := range map[string]bool{"with JavaScript": true, "without JavaScript": false} {
		t.Run(name, func(t *testing.T) {
			b, s := newTab(t), Start(t)
			call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: !scripted})
			b.open(s.URL)
			b.fill("#m", "360"+kb.Enter)
			b.awaitPage("/m/360/lattice")
			equal(t, "idempotents", b.values(".node"), "0 1 81 136 145 216 225 280")
			equal(t, "zoom buttons show", eval[bool](b, `$('[aria-label="Zoom in"]').checkVisibility()`), scripted)

			b.follow(node("136"))
			b.awaitPage("/m/360/lattice?select=1")
			equal(t, "selected node", b.values(".node.selected"), "136")
			equal(t, "selected row", b.rowSet("tr.chosen"), "1")

			b.follow("a|Open its component")
			b.awaitPage("/m/360/component/136?detail=folded")
			component := b.values("#figure .node")
			contains(t, "the component", component, "2 4 8 14 16 22 26 28 ")

			b.click("button|Share")
			equal(t, "copy buttons show", eval[bool](b, `$("[data-copy]").checkVisibility()`), scripted)
			b.fill(`#share [name="title"]`, "Even residues")
			b.follow("#share button|Save")
			link := b.text("#permalink")
			equal(t, "address", eval[string](b, "location.href"), link)

			s.Restart()
			b.open(s.URL + "/s")
			b.follow("main a|Even residues")
			equal(t, "the owner may edit", b.has("a|Edit"), true)

			reader := newTab(t)
			equal(t, "status", reader.open(link), http.StatusOK)
			equal(t, "title", reader.text("h1"), "Even residues")
			equal(t, "saved figure", reader.values(".node"), component)
			equal(t, "a reader may edit", reader.has("a|Edit"), false)
		})
	}
}
