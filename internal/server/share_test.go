package server

import (
	"encoding/xml"
	"image/png"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestThePageShowsWhatDownloads(t *testing.T) {
	c := start(t).client()
	for _, theme := range []string{"light", "dark", "auto", "print"} {
		page := c.get("/m/30/lattice?theme=" + theme).ok()
		file := c.get(page.attr(`#share a[download$=".svg"]`, "href")).ok()
		same(t, "the page's figure", page.attr(".canvas svg:not(.strut)", "class"), "idemlab-figure theme-"+theme)
		same(t, "the file's figure", file.attr("svg", "class"), "idemlab-figure theme-"+theme)
	}
	page := c.get("/m/30/lattice?theme=auto")
	same(t, "a dark system's PNG", page.attr(`.on-dark[download$=".png"]`, "href"), "/m/30/lattice.png?theme=dark")
}

func TestLinkCardsAreSmall(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/m/97/component/1", "/m/30/lattice", "/m/30030/lattice"} {
		file := c.get(c.get(link).attr(`meta[property="og:image"]`, "content")).ok().body
		size, err := png.DecodeConfig(strings.NewReader(file))
		must(t, err)
		if size.Width > 1200 || size.Height > 630 || len(file) > 300_000 {
			t.Errorf("%s: %d by %d pixels in %d bytes", link, size.Width, size.Height, len(file))
		}
	}
}

func TestLongNumbersInACSVAreAnnounced(t *testing.T) {
	c := start(t).client()
	for link, want := range map[string]int{
		"/m/30/lattice": 0, "/m/999999999999999/lattice": 0, "/m/1000000000000000/lattice": 1, "/m/2p4000/lattice": 1,
		"/m/6469693230000001/component/0": 0, "/divisibility?m=12&m=1000000000000000": 1,
	} {
		page := c.get(link)
		if page.status != 200 {
			page = page.follow()
		}
		same(t, link, page.ok().find(".csv-note").Length(), want)
	}
}

func TestPreTeXtSnippetHasBothDescriptions(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/m/30/lattice", "/m/100/power?b=7&e=-3", "/m/2p100x3p100x5p100x7p100/identities?bottom=1&top=1,2,3"} {
		page := c.get(link).ok()
		var figure struct {
			Short string `xml:"image>shortdescription"`
			Long  string `xml:"image>description>p"`
		}
		must(t, xml.NewDecoder(strings.NewReader(page.find(`[data-snippet="PreTeXt"]`).Text())).Decode(&figure))
		if n := utf8.RuneCountInString(figure.Short); n == 0 || n > 125 {
			t.Errorf("%s: the short description is %q", link, figure.Short)
		}
		same(t, "the long description", figure.Long, c.get(inFormat(link, "svg")).find("desc").Text())
	}
}
