package server

import (
	"database/sql"
	"net/http"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"idemlab/internal/limits"
	"idemlab/internal/view"
)

func TestSavedFiguresFollowEdits(t *testing.T) {
	c := start(t).client()
	path, first := "/s/"+c.create(sample()).ID, sample().Views[0].Path
	shows := func(link, want string) {
		t.Helper()
		if c.get(path+link).ok().has("Cache-Control", "no-cache").body != c.get(want).ok().body {
			t.Errorf("%s is not %s", link, want)
		}
	}
	for _, format := range view.Formats {
		shows(inFormat("/1", format), inFormat(first, format))
	}
	shows("/2.svg?theme=print", "/m/36/component/28.svg?theme=print")
	for _, rest := range []string{"/0.svg", "/3.svg", "/x.svg", "/1.gif", ".svg"} {
		c.get(path + rest).is(http.StatusNotFound)
	}
	c.get(path+"/edit").submit(editorForm, step("up:1")).ok().submit(editorForm, nil).is(http.StatusSeeOther)
	shows("/2.svg", inFormat(first, view.SVG))
}

func TestZip(t *testing.T) {
	c := start(t).client()
	path := "/s/" + c.create(sample()).ID
	read := func(name string) string {
		t.Helper()
		return inZip(c.get(path+".zip").ok().has("Content-Disposition", "attachment; filename="), name)
	}
	for _, format := range []string{"svg", "png", "pdf"} {
		same(t, "whether the zip has the served "+format, read("figures/figure-2."+format) == c.get(path+"/2."+format).body, true)
	}
	c.get(path+"/edit").submit(editorForm, url.Values{"title": {"Renamed"}}).is(http.StatusSeeOther)
	for _, name := range []string{"handout.md", "handout.tex"} {
		same(t, "whether "+name+" has the new title", strings.Contains(read(name), "Renamed"), true)
	}
}

func TestExportAndImport(t *testing.T) {
	from, to := start(t).client(), start(t).client()
	file := from.get("/s/"+from.create(sample()).ID+"/export.json").ok().has("Content-Disposition", "week-3.json").body
	files := []string{file, "\uFEFF" + strings.ReplaceAll(file, "\n", "\r\n")}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		wide, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(file)
		must(t, err)
		files = append(files, wide)
	}
	for _, file := range files {
		to.wantStored(to.upload([]byte(file)).is(http.StatusSeeOther).follow().ok().url.Path, sample())
	}
	to.upload([]byte(file[:len(file)/2])).is(http.StatusBadRequest).says("JSON")
	to.upload(make([]byte, limits.RequestBytes)).is(http.StatusRequestEntityTooLarge).says("2 MiB")
	to.post("/s/import", nil).is(http.StatusBadRequest).says("Choose a file")
	same(t, "the explorations listed", to.get("/s").find(".shelf li").Length(), len(files))
}

func TestAFullDatabase(t *testing.T) {
	c := start(t, func(c *Config) { c.Store = openStore(t, filepath.Join(t.TempDir(), "full.db"), 1) }).client()
	wantDraft(c.post("/s", typedDraft).is(http.StatusServiceUnavailable).says("full").has("Retry-After", "600"))
	same(t, "the code", c.send(http.MethodPost, "/s", sample()).is(http.StatusServiceUnavailable).failure().Code, "database_full")
	c.get("/m/30/lattice").ok()
}

func TestALockedDatabase(t *testing.T) {
	t.Parallel() // it only waits
	c := start(t).client()
	path := "/s/" + c.create(sample()).ID
	db, err := sql.Open("sqlite3", c.dbPath+"?_txlock=immediate")
	must(t, err)
	defer func() { must(t, db.Close()) }()
	lock, err := db.Begin()
	must(t, err)

	kept := wantDraft(c.get(path+"/edit").submit(editorForm, typedDraft).is(http.StatusServiceUnavailable).says("locked").has("Retry-After", "5"))
	c.get("/m/30/lattice").ok()
	c.wantStored(path, sample())
	must(t, lock.Rollback())
	same(t, "the title after trying again", kept.submit(editorForm, nil).follow().ok().find("h1").Text(), "My <title>")
}

func TestViewsNeedNoDatabase(t *testing.T) {
	c := start(t, func(c *Config) { must(t, c.Store.Close()) }).client()
	c.get("/m/30/lattice").ok()
	same(t, "the database's health", decode[healthJSON](c.get("/healthz").ok()).Database, "unavailable")
}
