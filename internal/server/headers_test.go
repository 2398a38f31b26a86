package server

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/view"
)

// pureLinks returns one answer of each type that depends on nothing but its URL.
func pureLinks() []string {
	links := []string{"/", "/about", "/openapi.json", "/static/site.css", "/oembed?url=/m/30", "/m/30.json", "/m/36/graph", "/embed/m/36/graph"}
	for _, format := range view.Formats {
		links = append(links, inFormat("/m/36/graph", format))
	}
	return links
}

func TestPureAnswersCanBeCached(t *testing.T) {
	c, other := start(t).client(), start(t).client()
	c.post("/s", url.Values{"path": {"/m/30"}}).is(http.StatusSeeOther)
	for _, link := range append(pureLinks(), everyKind...) {
		a := c.get(link, "Cookie", browserCookie+"=owner").ok().has("Cache-Control", "public").has("Set-Cookie", "").has("X-Content-Type-Options", "nosniff")
		tag := a.has("ETag", `"`).header.Get("ETag")
		if other.get(link).has("ETag", tag).body != a.body {
			t.Errorf("two servers differ at %s", link)
		}
		for _, known := range []string{tag, "W/" + tag, `"old", ` + tag} {
			same(t, "the body of a 304", c.get(link, "If-None-Match", known).is(http.StatusNotModified).has("ETag", tag).body, "")
		}
		c.get(link, "If-None-Match", `"old"`).ok()
		head := c.do(http.MethodHead, link, "").ok().has("ETag", tag).has("Content-Length", strconv.Itoa(len(a.body)))
		same(t, "the body of a HEAD", head.body, "")
	}
}

func TestGzip(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/m/36/graph", "/m/36/graph.svg", "/static/site.css"} {
		plain := c.get(link, "Accept-Encoding", "br, gzip;q=0").has("Content-Encoding", "").has("Vary", "Accept-Encoding")
		packed := c.get(link, "Accept-Encoding", "br, gzip;q=0.5").has("Content-Encoding", "gzip")
		r, err := gzip.NewReader(strings.NewReader(packed.body))
		must(t, err)
		if body, err := io.ReadAll(r); err != nil || string(body) != plain.body || packed.header.Get("ETag") == plain.header.Get("ETag") {
			t.Errorf("%s: the compressed answer needs the same bytes and its own ETag: %v", link, err)
		}
		c.get(link, "Accept-Encoding", "gzip", "If-None-Match", packed.header.Get("ETag")).is(http.StatusNotModified)
	}
	plain := c.get("/m/36/graph.svg").body
	for _, ranges := range []string{"bytes=0-99", "bytes=0-99,200-299"} {
		part := c.get("/m/36/graph.svg", "Accept-Encoding", "gzip", "Range", ranges).is(http.StatusPartialContent).has("Content-Encoding", "")
		same(t, "whether "+ranges+" is of the plain body", strings.Contains(part.body, plain[:100]), true)
	}
	c.get("/m/36/graph.png", "Accept-Encoding", "gzip").has("Content-Encoding", "")
}

func TestWhoMayReadAndFrame(t *testing.T) {
	c := start(t).client()
	const cors, policy = "Access-Control-Allow-Origin", "Content-Security-Policy"
	saved := "/s/" + c.create(sample()).ID
	for _, link := range []string{"/m/30/lattice.svg", "/m/30/lattice.png", "/m/30.json", "/m/0.json", "/m/030.json", "/oembed?url=/m/30", saved + ".json", saved + "/1.svg"} {
		c.get(link, "Origin", "https://notes.test").has(cors, "*").has("Access-Control-Allow-Credentials", "").has(policy, "default-src 'none'")
		c.do(http.MethodOptions, link, "").is(http.StatusNoContent).has("Access-Control-Allow-Methods", "GET")
	}
	for _, link := range []string{"/", "/m/30/lattice", "/m/0", "/nothing", "/s", saved, saved + "/edit"} {
		page := c.get(link).has(cors, "").has("X-Frame-Options", "DENY").has(policy, "frame-ancestors 'none'").has(policy, "script-src 'self';")
		same(t, "whether "+link+" allows inline code", strings.Contains(page.header.Get(policy), "unsafe"), false)
	}
	for _, link := range []string{"/m/0/lattice.svg", "/m/0/lattice.pdf"} {
		c.get(link, "Accept", "text/html").has("Content-Type", "text/html").has(policy, pagePolicy)
	}
	for _, link := range everyKind {
		embed := c.get("/embed"+link).ok().has("X-Frame-Options", "").has("Set-Cookie", "").has(policy, "default-src 'none'")
		same(t, "whether an embed refuses frames", strings.Contains(embed.header.Get(policy), "frame-ancestors"), false)
		same(t, "an embed's scripts", embed.find("script").Length(), 0)
		same(t, "an embed's link back", embed.attr("a", "href"), "http://idemlab.test"+link)
	}
}

func TestPreviews(t *testing.T) {
	c := start(t).client()
	for _, link := range everyKind {
		page := c.get(link).ok()
		c.get(page.attr(`meta[property="og:image"]`, "content")).ok().has("Content-Type", "image/png")
		same(t, "og:url", page.attr(`meta[property="og:url"]`, "content"), "http://idemlab.test"+link)

		discovered := page.attr(`link[type="application/json+oembed"]`, "href")
		full, small := decode[oembedJSON](c.get(discovered).ok()), decode[oembedJSON](c.get(discovered+"&maxwidth=120&maxheight=100").ok())
		same(t, "oEmbed's title", full.Title, strings.TrimSuffix(page.find("head title").Text(), " · Idemlab"))
		same(t, "oEmbed's frame", full.HTML, page.find(`[data-snippet="iframe"]`).Text())
		c.get((&answer{client: c, body: full.HTML}).attr("iframe", "src")).ok()
		if small.Width > 120 || small.Height > 100 {
			t.Errorf("the frame of %s is %d by %d", link, small.Width, small.Height)
		}
	}
	c.get("/oembed").is(http.StatusBadRequest)
	c.get("/oembed?url=/about").is(http.StatusNotFound)
	c.get("/oembed?url=/m/30&format=xml").is(http.StatusNotImplemented)
}

func TestLinksFollowTheHost(t *testing.T) {
	permalink := func(c *client, host string) string {
		return c.get("http://"+host+"/m/30/lattice", "X-Forwarded-Proto", "https").ok().attr("#permalink", "value")
	}
	c := start(t, behindProxy).client()
	same(t, "the link", permalink(c, "one.test"), "http://one.test/m/30/lattice")
	same(t, "another host's link", permalink(c, "two.test:81"), "http://two.test:81/m/30/lattice")
	c.address = proxy
	same(t, "the link through a trusted proxy", permalink(c, "one.test"), "https://one.test/m/30/lattice")

	made := c.renderings()
	c.get("http://" + strings.Repeat("a", 100_000) + "/m/30/lattice").is(http.StatusBadRequest).says("Host")
	same(t, "the count of renderings", c.renderings(), made)
}

func TestStaticFiles(t *testing.T) {
	c := start(t).client()
	c.get(c.get("/").attr("link[rel=stylesheet]", "href")).ok().has("Cache-Control", "immutable").has("Content-Type", "text/css")
	c.get("/static/site.css?v=old").ok().has("Cache-Control", cachePure)
	for name, r := range staticResponses() {
		if r.mediaType == "" {
			t.Errorf("%s has no media type", name)
		}
	}
}

func TestHeadOfAnErrorOverHTTP(t *testing.T) {
	server := httptest.NewServer(start(t))
	defer server.Close()
	r, err := server.Client().Head(server.URL + "/m/0")
	must(t, err)
	must(t, r.Body.Close())
	same(t, "the status", r.StatusCode, http.StatusBadRequest)
}
