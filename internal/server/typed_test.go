package server

import (
	"cmp"
	"math/big"
	"net/http"
	"net/url"
	"os"
	"strconv"
	"strings"
	"testing"
)

// rows returns the rows of a table, less its comments.
func rows(t *testing.T, path string) [][]string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	var all [][]string
	for line := range strings.Lines(string(data)) {
		if !strings.HasPrefix(line, "#") {
			all = append(all, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
		}
	}
	return all
}

func (c *client) explore(typed string) *answer {
	c.t.Helper()
	return c.get("/explore?m=" + url.QueryEscape(typed))
}

// readings follows each reading that an error page offers, and returns their texts.
func (a *answer) readings() string {
	a.t().Helper()
	var texts []string
	for _, link := range a.find(".failure .actions a").EachIter() {
		a.client.get(link.AttrOr("href", "")).follow().ok()
		texts = append(texts, link.Text())
	}
	return strings.Join(texts, " or ")
}

func TestTypedModuli(t *testing.T) {
	c := start(t).client()
	messages := map[string]string{
		"asks for a number": "Type a number", "not a whole number": "whole number", "division by zero": "by zero", "unclosed bracket": "bracket",
		"shows examples": "2^3*3^2*5", "names the limit": "limit", "too large": "limit",
		"the integers have only the idempotents 0 and 1": "only the idempotents 0 and 1",
	}
	for _, row := range rows(t, "testdata/typed.tsv")[1:] {
		typed, want := row[0], row[2]
		status, _ := strconv.Atoi(row[1])
		page := c.explore(typed).follow().is(status)
		if status == http.StatusOK {
			same(t, "the modulus of "+typed, page.attr("#figure", "data-modulus"), want)
			same(t, "the box", page.attr("input#m", "value"), strings.TrimSpace(typed))
			same(t, "whether the reading of "+typed+" is shown", page.find(".reading").Length() > 0, strings.TrimSpace(typed) != want)
			continue
		}
		same(t, "the box", page.attr("input#m", "value"), typed)
		for claim := range strings.SplitSeq(want, "; ") {
			verb, offered, _ := strings.Cut(strings.Replace(claim, "could be", "suggests", 1), " ")
			switch {
			case verb == "suggests":
				same(t, "the readings of "+typed, page.readings(), offered)
			case claim == "points at the place":
				same(t, "the marks in "+typed, page.find(".place-in-text mark").Length(), 1)
			case claim == "shown as text":
				same(t, "the text", strings.TrimSpace(page.find(".place-in-text").Text()), typed)
			default:
				page.says(cmp.Or(messages[claim], claim))
			}
		}
	}
}

func TestRefusedTextIsKeptAndItsReadingsWork(t *testing.T) {
	c := start(t).client()
	for _, row := range append(rows(t, "../notation/testdata/refused.tsv"), rows(t, "../notation/testdata/refused_powers.tsv")...) {
		page := c.explore(row[0])
		if page.status == http.StatusFound {
			continue // it is no modulus, but the box takes powers too
		}
		same(t, "the box", page.attr("input#m", "value"), row[0])
		failure := c.get("/explore?m="+url.QueryEscape(row[0]), "Accept", "application/json").is(page.status).failure()
		same(t, "the page's message", page.alert(), failure.Message)
		page.readings()
	}
}

func TestTheBoxTakesPowers(t *testing.T) {
	c := start(t).client()
	for typed, want := range map[string]string{
		"7^222 mod 100":      "/m/100/power?b=7&e=222",
		"pow(7,222,100)":     "/m/100/power?b=7&e=222",
		`7^{7^7} \pmod{100}`: "/m/100/power?b=7&e=7%5E7",
	} {
		same(t, typed, c.explore(typed).follow().ok().url.RequestURI(), want)
	}
	same(t, "a link with a bare %", c.get("/explore?m=7^222+%+100").follow().ok().url.RequestURI(), "/m/100/power?b=7&e=222")
	same(t, "text with a ;", c.get("/explore?m=3;0").is(http.StatusBadRequest).attr("input#m", "value"), "3;0")
}

func TestPowers(t *testing.T) {
	c := start(t).client()
	for _, row := range rows(t, "../lattice/testdata/powers.tsv")[1:] {
		link := "/m/" + row[0] + "/power.json?" + url.Values{"b": {row[1]}, "e": {row[2]}}.Encode()
		same(t, link, decode[struct{ Result string }](c.get(link).ok()).Result, row[3])
	}
}

func TestAParameterAtFaultCanBeMended(t *testing.T) {
	c := start(t).client()
	for _, link := range []string{"/m/100/power?b=1.000&e=3", "/m/100/element/1.000", "/m/1.000/graph", "/divisibility?m=60&m=1.000"} {
		same(t, "the readings at "+link, c.get(link).is(http.StatusBadRequest).readings(), "1 or 1000")
	}
	page := c.get("/m/12/power?b=2&e=-1").is(http.StatusBadRequest).says("no inverse")
	same(t, "the mended page", page.submit(".failure form", url.Values{"b": {"5"}}).ok().find("head title").Text(), "5^(-1) modulo 12 · Idemlab")
}

func mersenne(p uint) *big.Int {
	one := big.NewInt(1)
	return new(big.Int).Sub(new(big.Int).Lsh(one, p), one)
}

func TestPastTheFactoringBudget(t *testing.T) {
	c := start(t).client()
	composite := new(big.Int).Mul(mersenne(127), mersenne(521))
	m := new(big.Int).Mul(composite, big.NewInt(12)).String()

	page := c.explore(m).is(http.StatusUnprocessableEntity).says("2^2*3").says(composite.String())
	same(t, "the box", page.attr("input#m", "value"), m)
	failure := c.get("/m/" + m + ".json").is(http.StatusUnprocessableEntity).failure()
	same(t, "the code", failure.Code, "factoring_budget")
	same(t, "what is left", failure.Left, composite.String())

	const form = "form:has([name=factors])"
	wrong := page.submit(form, url.Values{"factors": {"11"}}).is(http.StatusBadRequest).says("does not divide")
	solved := wrong.submit(form, url.Values{"factors": {"2^127-1"}}).follow().ok()
	same(t, "the path", solved.url.Path, "/m/2p2x3x"+mersenne(127).String()+"x"+mersenne(521).String()+"/lattice")
	c.get("/explore?m=" + m + "&factors=2^127-1;3").is(http.StatusFound)
}
