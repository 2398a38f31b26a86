package server

import (
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"idemlab/internal/exercise"
	"idemlab/internal/test/testenv"
)

func TestAClassHasTheSheetsOfItsNumbers(t *testing.T) {
	c := start(t).client()
	const query = "?count=8&level=2&seed=9&copies=4"
	conforms(described(c), "/exercises.json", c.get("/exercises.json"+query).ok())
	set, page := c.exercises(query), c.get("/exercises"+query).ok()
	checkPage(page)
	same(t, "the exercises", len(set), 32)
	same(t, "the answers and warnings for students", page.find(".answers, .solution, .notice").Length(), 0)
	for i := range 4 {
		seed := fmt.Sprint(9 + i)
		alone := "?count=8&level=2&seed=" + seed
		same(t, "whether the JSON has sheet "+seed, reflect.DeepEqual(set[8*i:8*i+8], c.exercises(alone)) && set[8*i].Sheet == seed, true)
		same(t, "the page's sheet "+seed, page.find("#sheet-"+seed+" .asked > p").Text(), c.get("/exercises"+alone).find(".asked > p").Text())
	}
	same(t, "the form's copies", page.attr("[name=copies]", "value"), "4")
	same(t, "the next class", page.attr("#choose a", "href"), "/exercises?seed=13&count=8&level=2&copies=4")
	short := c.get("/exercises?kind=idempotents&count=1&copies=200").ok()
	same(t, "whether it warns of equal sheets", strings.Contains(short.find(".notice").Text(), "different sheets"), true)
}

func TestAClassKeyBeginsWithEveryAnswer(t *testing.T) {
	c := start(t).client()
	for count, cells := range map[int]string{1: "td", 10: "td", 23: "td > span"} {
		query := fmt.Sprint("?copies=3&solutions=yes&count=", count)
		key := c.get("/exercises" + query).ok()
		checkPage(key)
		same(t, "the solutions after the table", key.find(".scroll:has(.answers) ~ section .solution").Length(), 3*count)
		for i, e := range c.exercises(query) {
			want := strings.Join(e.Answer, ", ")
			if cells != "td" {
				want = fmt.Sprintf("(%d) %s", i%count+1, want)
			}
			row := key.find(".answers tbody tr").Eq(i / count)
			same(t, "a row's sheet", row.Find("th").Text(), e.Sheet)
			same(t, "an answer in the table", row.Find(cells).Eq(i%count).Text(), want)
		}
	}
}

func TestAClassPastALimitIsRefusedWithItsRemedy(t *testing.T) {
	c := start(t).client()
	const long = "?kind=power&copies=200&count=11"
	for _, extension := range []string{exercise.JSON, exercise.Moodle, exercise.QTI} {
		c.get("/exercises" + extension + long).is(http.StatusUnprocessableEntity).says("up to 181 copies")
	}
	c.get("/exercises?kind=lattice&copies=200&count=50").is(http.StatusUnprocessableEntity).says("10,000 figures")
	c.get("/exercises.md?kind=lattice&copies=61&level=3").is(http.StatusUnprocessableEntity).says("up to 60 copies")
	key := c.get("/exercises" + long + "&solutions=yes").ok()
	same(t, "whether it says where the workings are", strings.Contains(key.body, "each sheet’s own key"), true)
	same(t, "the rows and workings of a long key", [2]int{key.find(".answers tbody tr").Length(), key.find(".solution").Length()}, [2]int{200, 0})
	same(t, "the files on offer", key.find("a[download]").Text(), "LaTeXMarkdownLaTeXMarkdown")
	same(t, "the workings of its first sheet", c.get(key.attr(".answers a", "href")).find(".solution").Length(), 11)

	same(t, "the last sheet of all", c.exercises("?count=1&copies=2&seed=18446744073709551614")[1].Sheet, "18446744073709551615")
	c.get("/exercises?copies=3&seed=18446744073709551614").is(http.StatusBadRequest).says("“copies”")
	c.get("/exercises?copies=3&n=1&answer=1").is(http.StatusBadRequest).says("“copies”")
	c.get("/s/new?path=" + url.QueryEscape("/exercises?copies=3")).says("A handout takes one sheet")
}

func TestEachSheetOfAClassBeginsAPage(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	c := start(t).client()
	for _, query := range []string{"?copies=3&count=8", "?copies=2&count=12&level=3&solutions=yes"} {
		dir, isKey := t.TempDir(), strings.Contains(query, "solutions")
		for _, extension := range []string{exercise.LaTeX, exercise.Markdown} {
			must(t, os.WriteFile(filepath.Join(dir, "class"+extension), []byte(c.get("/exercises"+extension+query).ok().body), 0o600))
		}
		set := c.exercises(query)
		for _, text := range build(t, os.DirFS(dir), "class") {
			var begun []string
			for _, heading := range regexp.MustCompile(`(?:\A|\f)[\w ]+ on modular arithmetic\s+Level \d, sheet (\d+)`).FindAllStringSubmatch(text, -1) {
				begun = append(begun, heading[1])
			}
			same(t, "the sheets that begin a page", strings.Join(begun, " "), map[bool]string{false: "1 2 3", true: "1 2"}[isKey])
			same(t, "the lines for a name", strings.Count(text, "Name:"), map[bool]int{false: 3}[isKey])
			same(t, "the workings", strings.Count(text, "Answer:"), map[bool]int{true: len(set)}[isKey])
			first, _, _ := strings.Cut(text, "\f")
			for _, e := range set {
				for _, number := range e.Answer {
					same(t, "whether the key's first page lacks "+number, isKey && !regexp.MustCompile(`\b`+number+`\b`).MatchString(first), false)
				}
			}
		}
	}
}
