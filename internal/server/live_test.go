package server

import (
	"archive/zip"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/render"
)

var fetches = regexp.MustCompile(`url\(\s*["']?(?:[^d"'%\s]|d[^a])|@import`)

// checkStandalone fails unless a page fetches nothing, and may run only the one script that it holds.
func checkStandalone(a *answer) {
	t := a.t()
	t.Helper()
	same(t, "the scripts of "+a.asked, a.find("script").Length(), 1)
	sum := sha256.Sum256([]byte(a.find("script").Text()))
	policy := a.attr(`meta[http-equiv="Content-Security-Policy"]`, "content")
	same(t, "the header's policy", a.header.Get("Content-Security-Policy"), policy)
	if !strings.HasPrefix(policy, "default-src 'none'; script-src 'sha256-"+base64.StdEncoding.EncodeToString(sum[:])+"';") {
		t.Errorf("%s has the policy %s", a.asked, policy)
	}
	same(t, "what "+a.asked+" loads", a.find(`[src], link:not([href^="data:"]), [href^="/"], form`).Length(), 0)
	same(t, "what its style fetches", fetches.FindString(a.find("style").Text()), "")
}

func onThisComputer(c *Config) { c.Site = render.Site{Origin: "http://127.0.0.1:8080"} }

func TestALiveFigureIsOneSmallFile(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/m/210/lattice.html", "/m/100/graph.html?detail=folded"} {
		file := c.get(link).ok().has("Content-Disposition", ".html")
		checkStandalone(file)
		if len(file.body) >= 200<<10 {
			t.Errorf("%s has %d bytes", link, len(file.body))
		}
	}
	for link, want := range map[string]string{
		"/m/30/lattice.html": "select", "/m/30/identities.html": "select", "/m/36/graph.html": "orbit", "/m/36/element/2.html": "orbit",
		"/m/2310/graph.html": "name", "/m/223092870/lattice.html": "name", "/m/30/lattice.html?blank=1": "name",
	} {
		same(t, "what a click does in "+link, c.get(link).ok().attr(".canvas", "data-live"), want)
	}
}

func TestOnlyALiveEmbedHasAScript(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/embed/m/30/lattice", "/embed/s/crt"} {
		same(t, "the scripts of "+link, c.get(link).ok().find("script").Length(), 0)
		live := c.get(link+"?live=yes").ok().has("X-Frame-Options", "")
		checkStandalone(live)
		same(t, "the links in its figures", live.find("svg a").Length(), 0)
		c.get(link + "?live=maybe").is(http.StatusBadRequest).says("yes or no")
	}
	c.get("/embed/m/120/graph?detail=best&live=yes").has("Location", "/embed/m/120/graph?detail=folded&live=yes")
}

func inZip(a *answer, name string) string {
	archive, err := zip.NewReader(strings.NewReader(a.body), int64(len(a.body)))
	must(a.t(), err)
	data, err := fs.ReadFile(archive, name)
	must(a.t(), err)
	return string(data)
}

func TestAHandoutIsOneFile(t *testing.T) {
	c := start(t).client()
	example := c.get("/s/crt.html").ok()
	checkStandalone(example)
	if len(example.body) >= 3<<19 {
		t.Errorf("the example has %d bytes", len(example.body))
	}
	same(t, "whether the zip has it", inZip(c.get("/s/crt.zip").ok(), "handout.html") == example.body, true)

	const hostile = `</script></style></title><script>alert(1)</script> href="/x"`
	owned := c.post("/s", url.Values{"path": {"/m/30/lattice"}, "title": {hostile}}).follow().ok()
	owned.client.get(owned.url.Path+"/edit").submit(editorForm, url.Values{"notes": {hostile}, "caption": {hostile}}).is(http.StatusSeeOther)
	file := c.get(owned.url.Path + ".html").ok()
	checkStandalone(file)
	for _, place := range []string{"head title", "h1", ".notes p", "figcaption"} {
		same(t, "whether "+place+" has the text", strings.Contains(file.find(place).Text(), hostile), true)
	}
	_, token, _ := strings.Cut(owned.attr("#edit-link", "value"), "token=")
	same(t, "whether its owner's file has the token", strings.Contains(file.body, token), false)
}

func TestAHandoutPastTheLimitIsRefusedBeforeAnyDrawing(t *testing.T) {
	laidOut := errors.New("a figure was laid out")
	c := start(t, before(func(context.Context) error { return laidOut })).client()
	views := slices.Repeat([]exploration.View{{Path: "/m/2p1000x3p500x5x7x11x13/table?rows=idempotents&of=products"}}, 8)
	id := c.create(exploration.Content{Views: append([]exploration.View{{Path: "/m/360/graph?detail=folded"}}, views...)}).ID
	c.get("/s/"+id+".html", "Accept", "text/html").is(http.StatusUnprocessableEntity).says("16 MiB for one file")
}

func TestShareSaysWhomALinkServes(t *testing.T) {
	const warning = "only on this computer"
	local, public := start(t, onThisComputer).client(), start(t).client()
	for _, link := range []string{"/m/30/lattice", "/s/crt"} {
		page := local.get(link).ok()
		if at := strings.Index(page.body, warning); at < 0 || strings.Index(page.body, `.html" download`) > at || strings.Index(page.body, `id="permalink"`) < at {
			t.Errorf("%s does not lead with the files, and then warn of its link", link)
		}
		same(t, "whether a public site warns", strings.Contains(public.get(link).ok().body, warning), false)

		same(t, "whether a local file links to its maker", strings.Contains(local.get(link+".html").ok().body, "127.0.0.1"), false)
		same(t, "a public file's link home", public.get(link+".html").find(`a[href="http://idemlab.test`+link+`"]`).Length(), 1)
	}
}

func TestAFilesHeadingOutlastsAClick(t *testing.T) {
	c := start(t).client()
	for _, path := range []string{"/m/36/graph.html", "/m/36/component/28.html"} {
		same(t, "the heading of "+path, c.get(path+"?orbit=2").ok().find("h1").Text(), c.get(path).ok().find("h1").Text())
	}
}
