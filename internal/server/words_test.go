package server

import (
	"regexp"
	"strings"
	"testing"

	"idemlab/internal/view"
)

var resultNumber = regexp.MustCompile(`\b[3-6]\.\d+\b`)

func TestEachNumberedResultLinksToItsStatement(t *testing.T) {
	c := start(t).client()
	about := c.get("/about")
	links := []string{"/tour", "/m/12/power?b=2&e=1", "/m/12/power?b=4&e=0", "/m/30/identities?identity=level-below", "/m/30/identities?identity=total-sum"}
	for _, d := range view.Kinds {
		links = append(links, d.Example)
	}
	for _, link := range links {
		main := c.get(link).ok().find("main")
		for _, a := range main.Find(`a[href^="/about#result-"]`).EachIter() {
			stated := about.find(`[id="` + strings.TrimPrefix(a.AttrOr("href", ""), "/about#") + `"]`).Text()
			if !strings.Contains(stated, resultNumber.FindString(a.Text())) || !strings.Contains(stated, "Example.") {
				t.Errorf("%s: %s leads to %q", link, a.Text(), stated)
			}
		}
		main.Find("a, pre, math, svg, .in-words").Remove()
		same(t, "the results with no link in "+link, strings.Join(resultNumber.FindAllString(main.Text(), -1), " "), "")
	}
}

func TestAFigureIsWholeInWords(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/m/30030/lattice?select=1,2,3,4,5", "/m/100/graph?orbit=3", "/m/360/graph?detail=grid", "/m/200/graph?detail=folded", "/m/101/element/2", "/divisibility?m=30030&m=2310"} {
		page, file := c.get(link).ok(), c.get(inFormat(link, view.SVG)).ok()
		for _, text := range []string{page.find(".in-words").Text(), file.find("desc").Text()} {
			same(t, "what is left out of "+link, regexp.MustCompile(`\d+ more`).FindString(text), "")
			for _, n := range page.find("#figure .node[data-value]").EachIter() {
				if title := n.Find("title").Text(); !strings.Contains(text, title) || !strings.Contains(title, ". ") {
					t.Fatalf("%s: %q names no neighbour, or is not in the text", link, title)
				}
			}
		}
	}
}

func TestTheBoxCarriesTheView(t *testing.T) {
	c := start(t).client()
	for _, row := range [][3]string{
		{"/m/30/lattice?select=1&labels=g", "42", "/m/42/lattice?labels=g"},
		{"/m/510510/lattice?layout=nested", "6", "/m/6/lattice"},
		{"/m/6/lattice", "510510", "/m/510510/lattice?layout=nested"},
		{"/m/12/graph?detail=grid&theme=print", "14", "/m/14/graph?detail=grid&theme=print"},
		{"/m/12/component/4", "100", "/m/100/graph?detail=folded"},
		{"/m/12/element/5", "7", "/m/7/element/5"},
		{"/m/12/power?b=5&e=3&totient=lambda", "7", "/m/7/power?b=5&e=3&totient=lambda"},
		{"/m/12/table?of=products", "1000", "/m/1000/table?rows=idempotents"},
		{"/m/12/graph?theme=dark", "2^5 mod 7", "/m/7/power?b=2&e=5&theme=dark"},
	} {
		same(t, row[1]+" from "+row[0], c.get(row[0]).submit("form.box", map[string][]string{"m": {row[1]}}).follow().ok().url.RequestURI(), row[2])
	}
}
