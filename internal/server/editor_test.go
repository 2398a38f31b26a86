package server

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
)

const editorForm = "form.editor"

var typedDraft = url.Values{"title": {"My <title>"}, "notes": {"\r\nMy notes </textarea>"}, "path": {"/m/12/graph", ""}, "caption": {"My \"caption\"", ""}}

// wantDraft checks that a page holds typedDraft.
func wantDraft(page *answer) *answer {
	t := page.t()
	t.Helper()
	same(t, "the title", page.attr(editorForm+" [name=title]", "value"), "My <title>")
	same(t, "the notes", page.find(editorForm+" textarea").Text(), "\nMy notes </textarea>")
	same(t, "the view", page.attr(editorForm+" [name=path]", "value"), "/m/12/graph")
	same(t, "the caption", page.attr(editorForm+" [name=caption]", "value"), `My "caption"`)
	return page
}

func step(value string) url.Values { return url.Values{"step": {value}} }

func TestSaveBesideAFigure(t *testing.T) {
	c := start(t).client()
	for _, link := range everyKind {
		page := c.get(link)
		saved := page.submit("#share form", nil).is(http.StatusSeeOther).has("Set-Cookie", "HttpOnly").has("Set-Cookie", "SameSite=Lax").follow().ok()
		c.wantStored(saved.url.Path, exploration.Content{Title: page.attr(`#share [name="title"]`, "placeholder"), Views: []exploration.View{{Path: link}}})
		saved.has("Cache-Control", "no-store")
	}
}

func TestAddMoveAndRemoveViews(t *testing.T) {
	c := start(t).client()
	a, b, x := exploration.View{Path: "/m/30/lattice", Caption: "a"}, exploration.View{Path: "/m/36/graph", Caption: "b"}, exploration.View{Path: "/m/12/graph", Caption: "x"}
	draft := c.get("/s/new?path=/m/30").submit(editorForm, url.Values{"step": {"add"}, "path": {a.Path, b.Path}, "caption": {"a", "b"}}).ok()
	draft = draft.submit(editorForm, step("up:1")).ok()
	same(t, "the explorations before Save", c.get("/s").find(".shelf li").Length(), 0)
	path := draft.submit(editorForm, url.Values{"title": {"T"}}).follow().ok().url.Path
	want := func(views ...exploration.View) {
		t.Helper()
		c.wantStored(path, exploration.Content{Title: "T", Views: views})
	}
	want(b, a)

	page := c.get("/s/new?path="+x.Path).submit(`form[action="/s/add"]`, url.Values{"caption": {"x"}}).follow().ok()
	same(t, "the figures shown", page.find("figure .canvas").Length(), 3)
	want(b, a, x)
	editor := c.get(path+"/edit").submit(editorForm, url.Values{"step": {"place:2"}, "notes": {"Unsaved"}}).ok()
	editor = editor.submit(editorForm, step("up:2")).ok()
	same(t, "the focus", editor.attr("[autofocus]", "id"), "up:1")
	same(t, "the notes", editor.find("textarea").Text(), "Unsaved\n\n![](figure:2)\n")
	same(t, "the first figure in the preview", editor.attr("#preview figure", "id"), "figure-2")
	editor = editor.submit(editorForm, step("remove:7")).ok()
	want(b, a, x)
	// Emptying a view and then removing it must not remove its neighbour.
	editor = editor.submit(editorForm, url.Values{"step": {"remove:0"}, "notes": {""}, "path": {"", x.Path, a.Path}, "caption": {"", "x", "a"}}).ok()
	editor = editor.submit(editorForm, step("down:0")).ok()
	same(t, "the focus at the end", editor.attr("[autofocus]", "id"), "up:1")
	want(b, a, x)
	editor.submit(editorForm, nil).follow().ok()
	want(a, x)
	editor.submit(".danger form", nil).follow().ok()
	c.get(path).is(http.StatusGone)
}

func TestRestoringARevision(t *testing.T) {
	s := start(t)
	c := s.client()
	path := "/s/" + c.create(sample()).ID
	c.get(path+"/edit").submit(editorForm, typedDraft).follow().ok()
	link := c.get(path+"/edit").attr(".revisions a", "href")
	s.client().get(link).is(http.StatusUnauthorized)
	c.get(path + "/edit?revision=7").is(http.StatusNotFound)

	old := c.get(link).ok()
	same(t, "the title before Save", c.get(path).find("h1").Text(), "My <title>")
	old.submit(editorForm, nil).follow().ok()
	c.wantStored(path, sample())
	same(t, "the earlier revisions", c.get(path+"/edit").find(".revisions li").Length(), 2)
}

func TestAFailedSaveKeepsTheDraft(t *testing.T) {
	c := start(t).client()
	bad := url.Values{"title": typedDraft["title"], "notes": typedDraft["notes"], "caption": typedDraft["caption"], "path": {"/m/12/graph", "/m/0"}}
	wantDraft(c.post("/s", bad).is(http.StatusBadRequest).says("View 2"))

	bad["path"] = slices.Repeat([]string{"/m/12/graph"}, limits.ExplorationViews+1)
	wantDraft(c.post("/s", bad).is(http.StatusUnprocessableEntity).says("limit is 20"))
	bad.Set("step", "add")
	wantDraft(c.post("/s", bad).is(http.StatusUnprocessableEntity).says("limit is 20")).submit(editorForm, step("remove:3")).ok()
	bad["path"] = slices.Repeat([]string{"/m/12/graph"}, 5000)
	same(t, "the views shown of 5,000", c.post("/s", bad).is(http.StatusUnprocessableEntity).find("fieldset").Length(), 0)

	path := "/s/" + c.create(sample()).ID
	editor := c.get(path + "/edit")
	c.post(path+"/delete", nil).is(http.StatusSeeOther)
	wantDraft(editor.submit(editorForm, typedDraft).is(http.StatusGone)).submit(editorForm, nil).follow().ok()
}

func TestAConflictShowsBothVersions(t *testing.T) {
	c := start(t).client()
	path := "/s/" + c.create(sample()).ID
	editor := c.get(path + "/edit").ok()
	editor.submit(editorForm, url.Values{"notes": {"Theirs"}}).is(http.StatusSeeOther)

	conflict := wantDraft(editor.submit(editorForm, typedDraft).is(http.StatusConflict))
	same(t, "the other version", conflict.find(".card pre").Text(), "Theirs")
	same(t, "the stored notes", decode[savedJSON](c.get(path+".json")).Notes, "Theirs")
	same(t, "the title after saving again", conflict.submit(editorForm, nil).follow().ok().find("h1").Text(), "My <title>")
}

func TestListAndSearch(t *testing.T) {
	s := start(t)
	c := s.client()
	for i := range shelfPage + 2 {
		content := sample()
		content.Title = fmt.Sprint("Étude ", i)
		c.create(content)
	}
	titles := func(page *answer) string { return page.ok().find(".shelf a").Text() }
	first := c.get("/s").has("Cache-Control", "no-store")
	same(t, "the first page's length", first.find(".shelf li").Length(), shelfPage)
	same(t, "the second page", titles(c.get(first.attr("a[rel=next]", "href"))), "Étude 1Étude 0")
	same(t, "a search", titles(first.submit(`form[action="/s"]`, url.Values{"q": {"éTUDE 17"}})), "Étude 17")
	same(t, "a search for %", titles(c.get("/s?q=%")), "")
	same(t, "a stranger's list", titles(s.client().get("/s?q=tude").has("Set-Cookie", "")), "")
}

func TestUsersTextStaysText(t *testing.T) {
	c := start(t).client()
	const text = `"><b class=x>'</title></textarea><script>alert(1)</script> %s ../ℤ`
	created := c.create(exploration.Content{
		Title: text + "\r\nX-Extra: 1", Notes: text + "\n\n[link](javascript:alert(1))",
		Views: []exploration.View{{Path: "/m/30/lattice", Caption: text}, {Path: "/m/30/lattice"}},
	})
	path, escaped := "/s/"+created.ID, url.QueryEscape(text)
	for _, link := range []string{
		path, path + "/edit", "/s", "/s?q=" + escaped, "/s/new?path=/m/30", "/explore?m=" + escaped, "/m/" + url.PathEscape(text),
		"/m/30/lattice?select=" + escaped, "/m/30/lattice?typed=" + escaped, "/m/30/power?b=" + escaped + "&" + escaped + "=1",
	} {
		page := c.get(link)
		checkPage(page)
		same(t, "the markup that got into "+link, page.find(`b.x, [href^="javascript"]`).Length(), 0)
	}
	same(t, "whether the caption is shown", strings.Contains(c.get(path).find("figcaption").Text(), text), true)
	same(t, "the download's name", c.get(path+"/export.json").header.Get("Content-Disposition"),
		"attachment; filename=b-class-x-title-textarea-script-alert-1-script-s-z-x-extra-1.json")
}
