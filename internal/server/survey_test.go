package server

import (
	"encoding/json"
	"fmt"
	"net/url"
	"reflect"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

type surveyJSON struct {
	Total    string
	Next     *string
	Complete *bool
	Rows     []map[string]any
}

func (c *client) survey(link string) (found surveyJSON) {
	c.t.Helper()
	must(c.t, json.Unmarshal([]byte(c.get(link).ok().body), &found))
	return found
}

func (s surveyJSON) moduli() string {
	var moduli []string
	for _, row := range s.Rows {
		moduli = append(moduli, fmt.Sprint(row["m"]))
	}
	return strings.Join(moduli, " ")
}

func TestASurveysRowsAreTheRingsFacts(t *testing.T) {
	c, size := start(t).client(), testenv.Size(60, 1000)
	for _, last := range []int{size, 1 << 32, 200560490130, 1 << 39, 999983 * 999983, 1e12 - 1} {
		found := c.survey(fmt.Sprintf("/survey.json?from=%d&to=%d&limit=%d", last-size+1, last, size))
		same(t, "the number of rows", len(found.Rows), size)
		for i, row := range found.Rows {
			var facts map[string]any
			must(t, json.Unmarshal([]byte(c.get(fmt.Sprintf("/m/%d.json", last-size+1+i)).ok().body), &facts))
			if !reflect.DeepEqual(row, facts) {
				t.Fatalf("the row is %v, and the ring's facts are %v", row, facts)
			}
		}
	}
}

func TestASurveyPagesAndSorts(t *testing.T) {
	c := start(t).client()
	var pages []string
	for link := new("/survey.json?to=1e2&phi=8&sort=-lambda&limit=2"); link != nil; {
		found := c.survey(*link)
		pages, link = append(pages, found.moduli()), found.Next
	}
	same(t, "the pages", strings.Join(pages, ", "), "15 16, 20 30, 24")
	same(t, "the order of factors", c.survey("/survey.json?from=9&to=16&sort=-factors").moduli(), "13 11 9 15 10 12 14 16")
	same(t, "a range with a phone's ellipsis", c.survey("/survey.json?phi=1…2").moduli(), "2 3 4 6")
	same(t, "a page past the end", c.survey("/survey.json?offset=99999999999999999999999").Total, "199")
	same(t, "the CSV", c.get("/survey.csv?from=8&to=12&nilpotents=2..&m=..8").ok().body,
		"m,factors,rank,idempotent_count,least_idempotent,phi,lambda,cycle_elements,tail_elements,longest_tail,nilpotents,zero_divisors\n"+
			"8,2^3,1,2,,4,2,5,3,2,4,3\n")

	page := c.get("/survey?to=30&sort=phi&offset=3").ok()
	checkPage(page)
	same(t, "the head that reverses", page.attr("th[aria-sort=ascending] a", "href"), "/survey?from=2&to=30&sort=-phi#table")
	same(t, "a point's link", page.attr(`.node[data-value="15"][data-y="8"] a`, "href"), "/m/15/lattice")
	same(t, "a row's link", page.attr(`tr[data-value="15"] a`, "href"), "/m/15/lattice")
	asked := page.submit(".survey form", url.Values{"rank": {"3"}}).ok()
	same(t, "what the form finds", asked.find("tbody tr td:first-child").Text(), "30")
}

func TestASurveyAtFault(t *testing.T) {
	c := start(t).client()
	for query, want := range map[string]string{
		"sort=phy": "no column of numbers called “phy”", "plot=factors": "called “factors”", "phy=8": "called “phy”",
		"from=9&to=3": "reversed", "rank=4..3": "reversed", "from=0": "at least 1", "from=1&to=1000001": "the limit is 1,000,000",
		"from=10^12-5&to=10^12": "10^12 − 1", "phi=10^13": "the limit is 10^12", "phi=8&phi=9": "given twice",
		"phi=eight": "is neither", "phi=..": "is neither", "phi=1...3": "is neither", "phi=-1": "is neither", "phi=1..2..3": "is neither",
		"phi=2.5": "is neither", "factors=2*3": "called “factors”", "phy=>8": "called “phy”",
	} {
		if body := c.get("/survey.json?" + query).body; !strings.Contains(body, want) {
			t.Errorf("%s gives %.200s, want %q", query, body, want)
		}
		checkPage(c.get("/survey?" + query))
	}
	c.get("/survey.png?utm_id=5&scale=1&other=word").ok()
}

func TestALargeSurveyIsHeavyAndItsPlotSmall(t *testing.T) {
	site := start(t)
	const link = "/survey?from=1&to=1000000"
	v, err := site.viewAt(t.Context(), link)
	must(t, err)
	same(t, "whether it waits at the gate", v.Heavy(), true)
	svg := site.client().get(inFormat(link, view.SVG)).ok().body
	if len(svg) > 150_000 || strings.Count(svg, `<g class="bins">`) < 3 {
		t.Errorf("the plot has %d bytes and %d shades", len(svg), strings.Count(svg, `<g class="bins">`))
	}
}

func TestTheBoxLeadsToASurvey(t *testing.T) {
	c := start(t).client()
	for want, texts := range map[string][]string{
		"/survey?from=2&to=200":    {"survey", "show me the survey"},
		"/survey?from=100&to=1000": {"survey 100 to 1000", "survey of moduli from 100 to 10^3", "survey 100..1,000"},
		"/survey?from=2&to=500":    {"survey up to 500", "survey 500"},
		"/survey?from=1&to=30&phi=8&plot=lambda": {
			"phi(n) = 8", "φ(m)=2^3", `$\varphi(n) = 8$`, `\phi\left(x\right)=8`, "8 = phi(n)", "eulerphi(n) == 8", "solve phi(n) = 8 for n",
			`Find all positive integers $n$ such that $\phi(n) = 8$.`, "For which n is φ(n) = 8?", `find all n \in \mathbb{N} with ϕ(n) = 8`,
		},
		"/survey?from=1&to=240&lambda=4":                          {"λ(n) = 4", `\lambda(n)=4`, "carmichael(n) = 4"},
		"/survey?from=1000001&to=2000000&phi=1000000&plot=lambda": {"phi(n) = 10^6"},
	} {
		for _, typed := range texts {
			link, _, _ := strings.Cut(c.explore(typed).lead(), "&typed=")
			same(t, typed, link, want)
		}
	}
	for _, typed := range []string{
		"find all odd n such that phi(n) = 8", "2phi(n) = 8", "n phi(n) = 8", "nphi(n) = 8", "phi(2n) = 8", "phi(n) = n/2", "phi(n) = 8 mod 3",
		"phi(phi(n)) = 8", "phi(15) = 8", "phi(n) = 10^12", "survey of cats", "phi(n) = 8 and n > 20", "n - 8 = phi(n)",
	} {
		if a := c.explore(typed); strings.HasPrefix(a.header.Get("Location"), "/survey") {
			t.Errorf("%s leads to a survey", typed)
		}
	}
	for typed, want := range map[string]string{
		"phi(n) = 8": "holds every solution", "phi(n) = 7": "none in any range", "λ(n) = 36": "Larger solutions may exist",
	} {
		page := c.explore(typed).follow().ok()
		same(t, "whether "+typed+" says "+want, strings.Contains(page.find(".lead").Text(), want), true)
		same(t, "the box", page.attr("#m", "value"), typed)
	}
	same(t, "whether 16 to 30 is complete", *c.survey("/survey.json?from=16&to=30&phi=8").Complete, false)
	same(t, "whether 9 to 30 is complete", *c.survey("/survey.json?from=9&to=30&phi=8").Complete, true)
	same(t, "whether an odd value is complete", *c.survey("/survey.json?from=100&phi=7").Complete, true)
	c.get("/solve?q=phi(n)%3D8").follow().ok()
	same(t, "whether /solve.json points to it", strings.Contains(c.get("/solve.json?q=phi(n)%3D8").body, "/survey.json?from=1"), true)
}
