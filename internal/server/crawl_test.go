package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/render"
	"idemlab/internal/test/testenv"
)

// checkPage checks what must hold of any page.
func checkPage(page *answer) {
	t := page.t()
	t.Helper()
	for _, slip := range []string{"<merror", "%!", "&lt;nil&gt;", "TemplFailedSanitization", " style=\"", "<style"} {
		if i := strings.Index(page.body, slip); i >= 0 {
			t.Errorf("%s has %s", page.asked, page.body[i:min(i+100, len(page.body))])
		}
	}
	ids := map[string]bool{}
	for _, element := range page.find("[id]").EachIter() {
		id := element.AttrOr("id", "")
		if ids[id] {
			t.Errorf("%s has the id %s twice", page.asked, id)
		}
		ids[id] = true
	}
	for _, name := range []string{"popovertarget", "for", "aria-labelledby", "aria-describedby", "data-copy"} {
		for _, element := range page.find("[" + name + "]").EachIter() {
			if id := element.AttrOr(name, ""); !ids[id] {
				t.Errorf("%s has %s=%s, and no such id", page.asked, name, id)
			}
		}
	}
	same(t, "the number of h1 in "+page.asked, page.find("h1").Length(), 1)
	same(t, "the inline scripts in "+page.asked, page.find("script:not([src]), [onclick]").Length(), 0)
}

// crawl follows every link and GET form of some pages that stays on the site. None may leave its sub-path.
func crawl(c *client, pages ...*answer) {
	t := c.t
	t.Helper()
	seen := map[string]bool{}
	for _, page := range pages {
		checkPage(page)
		for _, element := range page.find(`[href], [src], [action], meta[property="og:image"], meta[property="og:url"], input[readonly]:not(#frame)`).EachIter() {
			var link string
			for _, name := range []string{"href", "src", "action", "content", "value"} {
				link = element.AttrOr(name, link)
			}
			u, err := page.url.Parse(link)
			must(t, err)
			if u.Host != c.base.Host || seen[u.String()] {
				continue
			}
			seen[u.String()] = true
			if u.Scheme != c.base.Scheme || !strings.HasPrefix(u.Path, c.config.Site.Root+"/") {
				t.Errorf("%s leads off the site, to %s", page.asked, link)
			}
			var target *answer
			switch {
			case element.Is("form[method=post], form.box"):
				continue
			case strings.HasPrefix(link, "#"):
				target = page
			case element.Is("form"):
				target = page.submit(`form[action="`+link+`"]`, nil).follow()
			default:
				target = c.get(u.String()).follow()
			}
			if target != page && target.status != http.StatusOK {
				t.Errorf("%s links to %s, which gives %d: %s", page.asked, link, target.status, target.alert())
			} else if strings.HasSuffix(u.Path, ".html") {
				checkStandalone(target)
			} else if strings.HasPrefix(target.header.Get("Content-Type"), "text/html") {
				if checkPage(target); u.Fragment != "" && target.find(`[id="`+u.Fragment+`"]`).Length() == 0 {
					t.Errorf("%s links to %s, which has no such place", page.asked, link)
				}
			}
		}
	}
}

// pagesOf returns some views, and a page of every other kind.
func pagesOf(c *client, views ...string) []*answer {
	c.t.Helper()
	root := c.config.Site.Root
	saved := c.get(root+"/m/30/lattice").submit("#share form", nil).follow().ok()
	pages := []*answer{saved, c.get(saved.url.Path + "/edit").ok(), c.get(root + "/explore?m=12+30"), c.get(root + "/nothing")}
	for _, link := range slices.Concat(views, []string{"/", "/about", "/s", "/s/new?path=/m/12/graph", "/embed/m/30/lattice"}) {
		pages = append(pages, c.get(root+link).ok())
	}
	return pages
}

func TestNoLinkIsBroken(t *testing.T) {
	c := start(t).client()
	crawl(c, pagesOf(c, testenv.Sample(3, slices.Concat(everyKind, []string{
		"/tour", "/m/1/lattice", "/m/1/identities", "/m/1/graph", "/m/1/element/0", "/m/1/power", "/m/7/identities?identity=disjoint-sum",
		"/m/210/lattice?top=1,2,3&bottom=1&select=1,2&with=1,3&order=ring&limit=1&offset=2", "/m/210/identities?identity=product&top=1,2&bottom=1",
		"/m/72/component/0?detail=orders", "/m/9/power?b=2&e=-1", "/m/2p64x3/element/6", "/divisibility?exponents=2,1,3", "/divisibility?m=60&m=84&bottom=4",
	}))...)...)
}

func TestUnderASubPath(t *testing.T) {
	site, err := render.ParseSite("https://example.edu/idemlab/")
	must(t, err)
	s := start(t, func(c *Config) { c.Site = site })
	for _, strips := range []string{"", "/idemlab"} {
		c := s.client()
		c.strips = strips
		crawl(c, pagesOf(c, testenv.Sample(1, everyKind)...)...)
		c.get("/idemlab").ok()
		c.get("/idemlab/explore?m=30").has("Location", "/idemlab/m/30/lattice")
		c.get("/idemlab/embed/m/30").has("Location", "/idemlab/embed/m/30/lattice")
		same(t, "next", decode[struct{ Next string }](c.get("/idemlab/m/30/lattice.json?limit=2")).Next, "/idemlab/m/30/lattice.json?offset=2&limit=2")

		saved := c.post("/idemlab/s", url.Values{"path": {"https://example.edu/idemlab/m/30/graph"}}, "Origin", "https://example.edu")
		saved.is(http.StatusSeeOther).has("Set-Cookie", "Path=/idemlab/s;").has("Set-Cookie", "Secure")
		c.get(saved.header.Get("Location")+"/1").has("Location", "/idemlab/m/30/graph")
		c.send(http.MethodPost, "/idemlab/s", sample()).has("Location", "https://example.edu/idemlab/s/")

		for link, want := range map[string]string{
			"/m/30/lattice.tex": "https://example.edu/idemlab/m/30/lattice", "/divisibility.json": `"/idemlab/m/60/lattice"`,
			"/robots.txt":   "Disallow: /idemlab/m/*?\n",
			"/openapi.json": `"https://example.edu/idemlab"`, "/oembed?url=/m/30": "https://example.edu/idemlab/embed/m/30/lattice",
		} {
			if !strings.Contains(c.get("/idemlab"+link).ok().body, want) {
				t.Errorf("%s lacks %s", link, want)
			}
		}
	}
}
