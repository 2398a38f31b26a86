package server

import (
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"testing/iotest"

	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/limits"
)

func TestAHandoutNeedsNoFigure(t *testing.T) {
	c := start(t).client()
	blank := c.get(c.get("/s").attr(".starting .primary", "href")).ok()
	blank.submit(editorForm, nil).is(http.StatusBadRequest).says("nothing to save")
	path := blank.submit(editorForm, url.Values{"notes": {"Only $x$."}}).follow().ok().url.Path
	c.wantStored(path, exploration.Content{Notes: "Only $x$.", Views: []exploration.View{}})
	for _, link := range []string{path + ".html", path + ".zip", path + "/export.json", "/embed" + path, "/s?q=only", "/oembed?url=http://idemlab.test" + path} {
		c.get(link).ok()
	}
	c.get(path + "/1.svg").is(http.StatusNotFound)
	c.post("/s/add", url.Values{"id": {strings.TrimPrefix(path, "/s/")}, "title": {"a"}}).is(http.StatusBadRequest).says("no view")

	editor := c.get(path+"/edit").submit(editorForm, url.Values{"step": {"add"}, "path": {"Z/30Z"}}).ok()
	same(t, "the figures in the preview", editor.find("#preview figure .canvas").Length(), 1)
	editor.submit(editorForm, url.Values{"path": {"x^^2"}}).is(http.StatusBadRequest).says("View 1")
	editor.submit(editorForm, nil).follow().ok()
	c.wantStored(path, exploration.Content{Notes: "Only $x$.", Views: []exploration.View{{Path: "/m/30/lattice"}}})
	c.get(path+"/edit").submit(editorForm, step("remove:0")).submit(editorForm, nil).follow().ok()
	c.wantStored(path, exploration.Content{Notes: "Only $x$.", Views: []exploration.View{}})
}

func TestImportNotes(t *testing.T) {
	c := start(t).client()
	page := c.uploadAs("week.md", "\ufeff---\r\ntitle: Rings\r\n---\r\nEach $d$.\r\n").is(http.StatusSeeOther).follow().ok()
	c.wantStored(page.url.Path, exploration.Content{Title: "Rings", Notes: "Each $d$.", Views: []exploration.View{}})

	long := strings.Repeat("x", limits.NotesChars+1)
	kept := c.uploadAs("long.tex", long).is(http.StatusUnprocessableEntity).says("limit is 20,000")
	same(t, "whether the editor has it all", kept.find("textarea").Text() == long, true)
	refused := c.uploadAs("a.pdf", "%PDF-1.5").is(http.StatusBadRequest).says("is a PDF")
	checkPage(refused)
	same(t, "the forms for another file", refused.find("form#import").Length(), 1)
	same(t, "the explorations listed", c.get("/s").find(".shelf li").Length(), 1)
}

func TestOurZipComesBackWhole(t *testing.T) {
	from, to := start(t).client(), start(t).client()
	file := from.get("/s/" + from.create(sample()).ID + ".zip").ok().body
	to.wantStored(to.uploadAs("week-3.zip", file).follow().ok().url.Path, sample())

	// Figures can make it far larger than any other request.
	noise := make([]byte, 2*limits.RequestBytes)
	_, err := rand.NewChaCha8([32]byte{}).Read(noise)
	must(t, err)
	large, err := handout.Archive([]handout.File{{Name: "a.png", Content: noise}, {Name: exploration.ExportName, Content: exploration.Export(sample())}})
	must(t, err)
	to.wantStored(to.uploadAs("large.zip", string(large)).follow().ok().url.Path, sample())

	r := httptest.NewRequest(http.MethodPost, "/s/import", iotest.ErrReader(iotest.ErrTimeout))
	r.ContentLength = limits.ImportBytes + 1
	w := httptest.NewRecorder()
	to.ServeHTTP(w, r)
	same(t, "whether a huge one is refused unread", w.Code == http.StatusRequestEntityTooLarge && strings.Contains(w.Body.String(), "64 MiB"), true)
}
