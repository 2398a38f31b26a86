package server

import (
	"fmt"
	"math/big"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
)

type solvedJSON struct {
	Reading, URL, Modulus, Count, Note string
	Values                             []string
	Holds                              *bool
	Next                               *string
}

func (c *client) solve(typed string) solvedJSON {
	c.t.Helper()
	return decode[solvedJSON](c.get("/solve.json?q=" + url.QueryEscape(typed)).ok())
}

func TestQuestions(t *testing.T) {
	c := start(t).client()
	for _, row := range testenv.Sample(20, rows(t, "testdata/questions.tsv")[1:]) {
		typed := strings.ReplaceAll(row[0], "⏎", "\n")
		got, holds := c.solve(typed), "-"
		if got.Holds != nil {
			holds = fmt.Sprint(*got.Holds)
		}
		values := strings.Replace(row[2], "none", "", 1)
		same(t, typed, fmt.Sprint(got.Modulus, " ", strings.Join(got.Values, ","), " ", holds), fmt.Sprint(row[1], " ", values, " ", row[3]))
		same(t, "the count of "+typed, got.Count, fmt.Sprint(len(got.Values)))
		again := c.solve(got.Reading)
		same(t, "the reading of "+typed, fmt.Sprint(again.Reading, again.URL, again.Values), fmt.Sprint(got.Reading, got.URL, got.Values))

		checkPage(c.get(got.URL).ok())
		page := c.explore(typed).follow().ok()
		same(t, "the faults in the page of "+typed, page.find("merror").Length()+strings.Count(page.find("main").Text(), "%!"), 0)
		if !strings.HasSuffix(page.url.Path, "/power") {
			same(t, "whether it says how it read "+typed, page.find(".reading").Length(), 1)
		}
		c.get("/solve.svg?q=" + url.QueryEscape(typed)).ok()
		saved := c.create(exploration.Content{Views: []exploration.View{{Path: "/solve.json?q=" + url.QueryEscape(typed), Show: exploration.ShowBoth}}})
		same(t, "the faults in the working of "+typed, strings.Count(c.get("/s/"+saved.ID).ok().find(".working").Text(), "%!"), 0)
	}
}

func TestEachQuestionLeadsToItsView(t *testing.T) {
	c := start(t).client()
	for typed, path := range map[string]string{
		"x^2 = x mod 180": "/m/180/lattice", "x = x x (mod 180)": "/m/180/lattice", "x^2 = -x mod 180": "/solve", "U(24)": "/m/24/component/1",
		"nilpotents of Z_72": "/m/72/component/0", "order of 7 mod 40": "/m/40/element/7", "inverse of 3 mod 7": "/m/7/power", "inverse of 3 mod 6": "/solve",
		"last two digits of 7^222": "/m/100/power", "100! mod 101": "/m/101/element/100", "Z_8 x Z_9": "/m/72/lattice",
	} {
		same(t, typed, c.explore(typed).follow().ok().url.Path, path)
	}
	same(t, "the page of a question that has another", c.get("/solve?q=U(24)").follow().ok().url.Path, "/m/24/component/1")
	conflict := c.explore("x = 1 mod 4, x = 2 mod 5, x = 2 mod 6").follow().ok().find(".theorem").Text()
	same(t, "whether it names the conflict: "+conflict, strings.Contains(conflict, "x≡1(mod\u00a04) and x≡2(mod\u00a06) conflict"), true)
	same(t, "the marked idempotents", c.explore("crt([2,3,2],[3,5,7])").follow().find(".node.term[data-value] text").Text(), "152170")
}

func TestManyAnswersArePaged(t *testing.T) {
	c := start(t).client()
	first := c.solve("x^2 = 0 mod 2^100")
	second := decode[solvedJSON](c.get(*first.Next).ok())
	same(t, "the count", first.Count, fmt.Sprint(1<<50))
	same(t, "the 257th", second.Values[0], fmt.Sprint(256<<50))
	page := c.get(first.URL).ok()
	same(t, "the rows of the next page", c.get(page.attr("a[rel=next]", "href")).ok().find(".values li").Length(), 256)
}

func TestAValueNeedsNoFactors(t *testing.T) {
	testenv.FullOnly(t)
	c := start(t).client()
	m := new(big.Int).Mul(mersenne(127), mersenne(521))
	want := new(big.Int).Exp(big.NewInt(3), big.NewInt(65537), m).String()
	got := c.solve(fmt.Sprintf("pow(3, 0x10001, %#x)", m))
	same(t, "the value", got.Values[0], want)
	same(t, "the page of a power", c.get(fmt.Sprintf("/m/%v/power?b=3&e=65537", m)).follow().ok().find(".theorem .digits").Text(), want)
	page := c.get(got.URL).ok()
	same(t, "whether it says what needs factors", strings.Contains(page.find(".notice").Text(), "These steps do need them"), true)
	solved := page.submit("form:has([name=factors])", url.Values{"factors": {"2^127-1"}}).follow().ok()
	same(t, "the value with factors", solved.find(".theorem .digits").Text(), want)
	c.get(strings.Replace(got.URL, "/solve", "/solve.png", 1)).ok()
	c.get("/solve.json?q=" + url.QueryEscape(fmt.Sprint("x^2 = 1 mod ", m))).is(http.StatusUnprocessableEntity)
}

func TestNoOtherQuestionIsAnswered(t *testing.T) {
	c := start(t).client()
	for _, row := range rows(t, "testdata/unanswered.tsv")[1:] {
		a := c.get("/solve.json?q=" + url.QueryEscape(row[0]))
		if a.status != http.StatusBadRequest && a.status != http.StatusUnprocessableEntity {
			t.Errorf("%s gives %d %s", row[0], a.status, a.body)
			continue
		}
		failure := a.failure()
		same(t, fmt.Sprintf("%s: whether %q says %q", row[0], failure.Message, row[1]), strings.Contains(failure.Message, row[1]), true)
		same(t, "the readings of "+row[0], strings.Join(failure.Readings, "|"), strings.Join(row[2:], "|"))
		same(t, "the box", c.get("/solve?q="+url.QueryEscape(row[0])).attr("input#m", "value"), row[0])
	}
}

func TestTheBoxRefusesADecimalAsJSONDoes(t *testing.T) {
	c := start(t).client()
	for _, typed := range []string{"7.5 mod 3", "5.5 % 3", "1+0.5 mod 7", "0.5x = 1 mod 7", "inverse of 1.5 mod 7", "2.5 = 6 mod 7", "1e-1 mod 7"} {
		for _, path := range []string{"/explore?m=", "/solve.json?q="} {
			failure := c.get(path+url.QueryEscape(typed), "Accept", "application/json").is(http.StatusBadRequest).failure()
			same(t, "the code of "+typed, failure.Code, "not_whole")
			same(t, "whether this names the cause: "+failure.Message, strings.Contains(failure.Message, "is a decimal"), true)
		}
	}
	same(t, "a whole product of a decimal", c.solve("1.5*10^3 + 9^9^9 - 9^9 mod 7").Values[0], "2")
}

func TestALeadingMinusLeavesValidText(t *testing.T) {
	c := start(t).client()
	for _, typed := range []string{"-1/2 mod 7", "-3+9^9^9 mod 10", "-1 = 6 mod 7"} {
		for _, format := range []string{"", ".svg", ".tex", ".dot", ".html"} {
			body := c.get("/solve" + format + "?q=" + url.QueryEscape(typed)).ok().body
			same(t, "whether "+typed+" is UTF-8 as "+format, utf8.Valid([]byte(body)) && !strings.Contains(body, "\uFFFD"), true)
		}
	}
}
