package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// warnsOnLeaving asks the page as the browser would, without the dialog.
const warnsOnLeaving = `!dispatchEvent(new Event("beforeunload", { cancelable: true }))`

func TestTheEditorKeepsADraft(t *testing.T) {
	t.Parallel()
	b, reader, s := newTab(t), newTab(t), Start(t)
	b.open(s.URL + "/s/crt")
	b.follow("button|Make my own copy")
	editor := eval[string](b, "location.href")
	link := editor[:len(editor)-len("/edit")]
	equal(t, "a warning with nothing changed", eval[bool](b, warnsOnLeaving), false)

	eval[bool](b, `($("#notes").value = "") === ""`)
	b.fill("#notes", `Draft $\xrightarrow{\text{a long label}}$`)
	b.await(`$("#preview .notes mover mo|→")`)
	b.click(`[id="place:2"]`)
	b.click(`[id="up:2"]`)
	b.await(`document.activeElement.id === "up:1"`)
	b.press(kb.Enter)
	b.await(`document.activeElement.id === "down:0" && $("#preview figure").matches("#figure-1.worked")`)
	contains(t, "the notes", b.text("#notes"), "\n\n![](figure:1)\n")
	equal(t, "a warning with a draft", eval[bool](b, warnsOnLeaving), true)
	reader.open(link)
	contains(t, "what readers see", reader.text(".notes"), "A question modulo")

	eval[bool](b, `Boolean(BeforeUnloadEvent.prototype.preventDefault = () => {})`) // which lets the reload through with no dialog
	b.open(editor)
	b.await(`!$("#recovered").hidden`)
	contains(t, "the notes after a reload", b.text("#notes"), "Draft")
	equal(t, "the first view after a reload", b.text(`[name="path"]`), "/m/100/power?b=7&e=222")

	b.follow("#save")
	b.awaitPage(link)
	contains(t, "the saved notes", b.text(".notes"), "Draft")
	equal(t, "the drafts left", eval[int](b, "localStorage.length"), 0)
}

func TestARemarkLeadsToItsLine(t *testing.T) {
	t.Parallel()
	b, s := newTab(t), Start(t)
	b.open(s.URL + "/s/new")
	b.fill("#notes", "First\n\nSee \\cite{gauss}\n\nLast")
	b.await(`$("#preview .notice button|Line 3")`)
	b.click("#preview .notice button")
	selected := `document.activeElement.value.slice(document.activeElement.selectionStart, document.activeElement.selectionEnd)`
	equal(t, "the selection", eval[string](b, selected), `See \cite{gauss}`)
}
