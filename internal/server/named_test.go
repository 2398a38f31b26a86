package server

import (
	"math/big"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"idemlab/internal/lattice"
	"idemlab/internal/test/testenv"
	"idemlab/internal/text/paper"
	"idemlab/internal/view"
)

// lead returns the link to which an answer redirects, less the text that was typed.
func (a *answer) lead() string {
	a.t().Helper()
	link := a.is(http.StatusFound).header.Get("Location")
	if i := strings.Index(link, "typed="); i > 0 {
		return link[:i-1]
	}
	return link
}

// best returns the link of a view in its best drawing.
func (a *app) best(link string) string {
	a.t.Helper()
	v, err := a.viewAt(a.t.Context(), link)
	must(a.t, err)
	return v.Best().Link()
}

func TestTheBoxTakesAViewByName(t *testing.T) {
	site := start(t)
	c := site.client()
	for want, texts := range map[string][]string{
		"/m/30/lattice": {
			"lattice of 30", "Hasse diagram for Z/30Z", "30 lattice", "the lattice of idempotents mod 30", "lattice(30)", "LATTICE: m = 30",
			"Draw the Hasse diagram of the idempotent lattice of ℤ₃₀.", "lattice of the integers modulo 30", "lattice of 5#",
		},
		"/m/510510/lattice": {"lattice of 510510", "lattice of 510,510"},
		"/m/120/lattice":    {"lattice of 5!", "5! lattice!"},
		"/m/36/graph": {
			"power graph of 36", "36 power graph", "graph 36", "Show me the sequential power graph of $\\mathbb{Z}_{36}$, please",
			"what is the power-graph of 2^2*3^2?", "components of 36", "Z_4 × Z_9 graph", "36's power graph", "power graph", "power\u00a0graph modulo 36",
		},
		"/m/1000/graph":                         {"power graph of 1000"},
		"/m/36/graph?orbit=2":                   {"graph of 2 mod 36"},
		"/m/36/component/28":                    {"component of 28 mod 36", "Component of 28 in ℤ/36ℤ"},
		"/m/36/component/28?find=4":             {"component of 4 mod 36", "component containing 40 (mod 36)", "component of 4"},
		"/m/24/component/1":                     {"power graph of U(24)", "graph of the units mod 24"},
		"/m/360/element/14":                     {"powers of 14 mod 360", "power of 14 mod 360", "orbit of 14 in Z/360Z", "element 14 of Z_360", "Peirce decomposition of 14 mod 360"},
		"/m/6/table":                            {"table for Z/6Z", "table of powers of 6", "power table mod 6", "Z_6 table"},
		"/m/12/table?of=products":               {"multiplication table of 12", "mod 12 times table", "Cayley table for Z_12", "multiplication table"},
		"/m/24/table?of=products&rows=units":    {"multiplication table of U(24)", "Multiplication table of the units of ℤ/24ℤ"},
		"/m/30/table?rows=idempotents":          {"table of the idempotents of 30"},
		"/m/100/table?of=products&rows=units":   {"multiplication table of 100"},
		"/m/2310/identities":                    {"identities of 2310", "2310 identities", "partition of unity for 2310"},
		"/m/30/identities?identity=level-below": {"level-below 30", "sum of a lower level mod 30", "Lemma 3.22 for 30"},
		"/m/30/identities?identity=product":     {"product identity for 30", "product of idempotents mod 30"},
		"/m/100/power?b=7&e=222":                {"power 7^222 mod 100", "modular exponentiation of 7^222 mod 100", "Theorem 6.6 for 7^222 mod 100"},
		"/divisibility?m=60&m=84":               {"divisibility lattice of 60 and 84", "compare 60 with 84", "lattices of 60,84", "divisibility 60 84", "divisibility"},
		"/divisibility?m=12&m=1000&m=18":        {"consistent lattices of 12, 1,000, and Z/18Z"},
	} {
		for _, typed := range texts {
			same(t, typed, c.explore(typed).lead(), site.best(want))
		}
		c.explore(texts[0]).follow().ok()
	}
}

func TestAViewOpensByItsOwnTitle(t *testing.T) {
	site := start(t)
	c := site.client()
	links := []string{"/m/30/lattice", "/m/12/graph", "/m/12/component/4", "/m/12/element/5", "/m/12/table", "/divisibility?m=12&m=18&m=30"}
	for _, id := range lattice.Identities {
		links = append(links, "/m/105/identities?identity="+id.ID)
	}
	for _, link := range links {
		title := c.get(link).ok().attr(`meta[property="og:title"]`, "content")
		same(t, title, c.explore(title).lead(), site.best(link))
	}
	for _, d := range view.Kinds {
		if d.Kind != view.Solve { // which needs a question
			c.explore(string(d.Kind)).follow().ok()
		}
	}
}

func TestANameWinsOverWhatTheBoxCarries(t *testing.T) {
	site := start(t)
	c := site.client()
	for _, row := range [][3]string{
		{"/m/30/lattice?labels=g&theme=dark", "table of 6", "/m/6/table?theme=dark"},
		{"/m/12/graph?detail=grid", "lattice of 30", "/m/30/lattice"},
		{"/m/12/graph?detail=grid", "graph of 1000", "/m/1000/graph"},
		{"/m/20/lattice", "power graph", "/m/20/graph"},
		{"/m/20/lattice", "powers of 3", "/m/20/element/3"},
		{"/m/2p100x5p100/lattice", "powers of 3", "/m/2p100x5p100/element/3"},
		{"/m/2p100x5p100/lattice", "identities", "/m/2p100x5p100/identities"},
	} {
		same(t, row[1]+" from "+row[0], c.get(row[0]).submit("form.box", url.Values{"m": {row[1]}}).lead(), site.best(row[2]))
	}
}

func TestAPageSaysHowANameWasRead(t *testing.T) {
	site := start(t)
	c := site.client()
	for typed, want := range map[string]string{
		"power graph of 36":     "",
		"table for Z/6Z":        "the table of powers in ℤ/6ℤ",
		"power graph":           "the power graph in ℤ/36ℤ",
		"component of 4 mod 36": "the component of 4 in ℤ/36ℤ",
		"times table of 100":    "the multiplication table in ℤ/100ℤ. A table has at most 64 rows, so only the units have one here.",
	} {
		page := c.explore(typed).follow().ok()
		same(t, "whether the reading of "+typed+" is shown", page.find(".reading").Length() > 0, want != "")
		a, err := site.renderer.ReadLink(t.Context(), page.url.String())
		if must(t, err); a.Reading != nil {
			same(t, "the reading of "+typed, a.Reading.Named, want)
		}
	}
	for _, typed := range []string{"graph of Z/7Z", "lattice of Z/6Z", "times table of Z/6Z", "table of Z/6Z is wrong", "Theorem 9.9"} {
		same(t, "readings of "+typed+" on another's page", c.get("/m/6/table?typed="+url.QueryEscape(typed)).ok().find(".reading").Length(), 0)
	}
}

func TestTheBoxTakesEachResult(t *testing.T) {
	c := start(t).client()
	about := c.get("/about").ok()
	same(t, "no number", c.explore("theorems").lead(), "/about#results")
	same(t, "a number in brackets", c.explore("Theorem (6.8)").lead(), "/about#result-6.8")
	spellings := []string{"Theorem ", "thm. ", "Lemma~", "what does Corollary ", "Prop.", "Proposition ", "Definition ", "remark "}
	for i, r := range paper.Results() {
		for ref := range strings.SplitSeq(r.Refs, ", ") {
			page, id, _ := strings.Cut(c.explore(spellings[i%len(spellings)]+ref).lead(), "#")
			same(t, "the page of "+ref, page, "/about")
			same(t, "the numbers of "+ref, about.find(`[id="`+id+`"] .refs`).Text(), r.Refs)
		}
		first, _, _ := strings.Cut(r.Refs, ",")
		link := about.attr(`[id="result-`+first+`"] a.at-work`, "href")
		same(t, "the figures at "+link, c.get(link).ok().find("#figure").Length(), 1)
		c.explore("Theorem " + first + " for 105").follow().ok()
	}
}

func TestANameAtFault(t *testing.T) {
	testenv.FullOnly(t)
	c := start(t).client()
	for typed, want := range map[string]string{
		"Theorem 6.11":                "The paper has no result 6.11. Its results are 3.1 to 3.26",
		"Lemma 3":                     "The paper has no result 3.",
		"6.8":                         "whole",
		"graph of 0":                  "at least 1",
		"graph of 2^5000":             "limit",
		"lattice of x^2 = 1 mod 8":    "“lattice” goes with a modulus",
		"table of U(1000)":            "400 rows",
		"table of 510510":             "510,510 rows",
		"compare 2 and 3 and 5 and 7": "the limit is 3",
		"graph of 36 elephants":       "“elephants” at character 13",
		"addition table of 6":         "addition",
	} {
		page := c.explore(typed)
		same(t, "the box", page.attr("input#m", "value"), typed)
		if !strings.Contains(page.alert(), want) {
			t.Errorf("%s: the message is %q", typed, page.alert())
		}
	}
	same(t, "the readings", c.explore("lattice of 1.000?").readings(), "lattice of 1? or lattice of 1000?")
	same(t, "the place", c.explore("lattice of 3@4").find(".place-in-text mark").Text(), "@")

	hard := "lattice of " + new(big.Int).Mul(mersenne(127), mersenne(521)).String()
	page := c.explore(hard).is(http.StatusUnprocessableEntity)
	page.submit("form:has([name=factors])", url.Values{"factors": {"2^127-1"}}).follow().ok()
}
