package server

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/question"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

const mixedSheet = "?seed=7&count=16&level=3"

type exerciseJSON struct {
	Kind, M, Question, Solution, URL, Figure, Sheet string
	Answer                                          []string
}

func (c *client) exercises(query string) []exerciseJSON {
	return decode[struct{ Exercises []exerciseJSON }](c.get("/exercises.json" + query).ok()).Exercises
}

func TestASheetAndItsKey(t *testing.T) {
	c := start(t).client()
	conforms(described(c), "/exercises.json", c.get("/exercises.json"+mixedSheet).ok())
	sheet, key := c.get("/exercises"+mixedSheet).ok(), c.get("/exercises"+mixedSheet+"&solutions=yes").ok()
	checkPage(sheet)
	checkPage(key)
	same(t, "the solutions on a sheet", sheet.find(".solution").Length(), 0)
	same(t, "the solutions in a key", key.find(".solution .verdict").Length(), 16)
	same(t, "the folds in a key", key.find(".solution details").Length(), 0)
	same(t, "the faults in a key", key.find("merror").Length(), 0)
	for _, e := range c.exercises(mixedSheet) {
		same(t, "the modulus at "+e.URL, c.get(e.URL).ok().attr("#figure", "data-modulus"), e.M)
	}
	for _, d := range view.Kinds {
		c.get(c.get(d.Example).attr(".like a", "href")).ok()
	}
	for field, values := range map[string][]string{"kind": {"rings"}, "seed": {"-1", "x", "18446744073709551616"}, "count": {"0", "51"}, "level": {"4"}, "copies": {"0", "201", "x"}, "solutions": {"maybe"}} {
		for _, value := range values {
			same(t, "the field at fault", c.get("/exercises.json?"+field+"="+value).is(http.StatusBadRequest).failure().Field, field)
			c.get("/exercises?" + field + "=" + value).is(http.StatusBadRequest).says("“" + field + "”")
		}
	}
}

func TestABlankValueIsInNoFormat(t *testing.T) {
	c := start(t).client()
	const link = "/m/323323/lattice?blank=1,3&blank=2,4,5"
	var hidden []string
	for _, row := range decode[struct{ Idempotents []struct{ D string } }](c.get("/m/323323/lattice.json")).Idempotents {
		if !strings.Contains(c.get(inFormat(link, view.CSV)).body, ","+row.D+",") {
			hidden = append(hidden, row.D)
		}
	}
	same(t, "the values left out", len(hidden), 2)
	for _, options := range []string{"", "&layout=nested", "&labels=g&order=ring"} {
		files := []string{c.get(link + options).ok().body, c.get("/embed" + link + options).ok().body}
		for _, format := range view.Formats {
			files = append(files, c.get(inFormat(link+options, format)).ok().body)
		}
		for i, file := range files {
			same(t, fmt.Sprint("a blank value in file ", i, options), regexp.MustCompile(strings.Join(hidden, "|")).FindString(file), "")
		}
	}
	same(t, "the blanks", c.get(link).find(".node.blank text").Text(), "AB")
	c.get(link + "&select=1").is(http.StatusBadRequest).says("blank")
}

func TestPracticeGivesAReasonThenAHintThenTheSolution(t *testing.T) {
	c := start(t).client()
	const query, form = "?kind=idempotents&count=3", "#problem-2 form"
	page := c.get("/exercises" + query)
	for _, want := range []string{"could not be read", "Not yet. Those are right, but two are missing.", "Hint: ", "Answer: "} {
		typed := "0, 1"
		if want == "could not be read" {
			typed = "<b>"
		}
		same(t, "whether it says too soon "+want, strings.Contains(page.find(".marked").Text(), want), false)
		page = page.submit(form, url.Values{"answer": {typed}}).ok().has("Cache-Control", "no-store").has("Set-Cookie", "")
		same(t, "whether it says "+want, strings.Contains(page.find("#problem-2 .marked").Text(), want), true)
	}
	right := page.submit(form, url.Values{"answer": {strings.Join(c.exercises(query)[1].Answer, " ")}})
	same(t, "the verdict", right.find(".marked > .verdict").Text(), "Right.")
	same(t, "whether an answer is logged", strings.Contains(c.log.String(), "answer"), false)
}

func TestPracticeKeepsItsAnswersAndScoresThem(t *testing.T) {
	c := start(t).client()
	const query = "?kind=inverse&kind=linear&kind=order&count=5"
	set, page := c.exercises(query), c.get("/exercises"+query)
	same(t, "the score before any answer", page.find("#score").Text(), "")
	answer := func(n int, typed string) {
		page = page.submit(fmt.Sprintf("#problem-%d form", n), url.Values{"answer": {typed}}).ok()
	}
	right := func(n int) string { return strings.Join(set[n-1].Answer, ", ") }
	answer(1, right(1)+strings.Repeat("+0", 100))
	answer(2, "0")
	answer(5, `"><b>:&`)
	answer(2, right(2))
	for range 3 {
		answer(3, "1")
	}
	answer(3, right(3))
	answer(4, "0")
	for n, want := range []string{right(1), right(2), right(3), "0", `"><b>:&`} {
		same(t, "a kept answer", page.find(fmt.Sprintf("#problem-%d [name=answer]", n+1)).AttrOr("value", ""), want)
	}
	same(t, "the answers that are right", page.find(".marked > .verdict").Length(), 3)
	same(t, "the score", page.find("#score strong").Text(), "Score: 2 of 5")
	same(t, "the first tries", page.find("#score .quiet").Text(), "1 at the first try")

	for _, given := range []string{"", "6:0:1", "0:0:1", "1:-1:1", "1:1", "1:0:" + strings.Repeat("1", 200)} {
		same(t, "the status of given="+given, c.get("/exercises"+query+"&given="+given).status, http.StatusBadRequest)
	}
}

func TestASolutionThatIsNotTheLeastIsNotRight(t *testing.T) {
	page := start(t).client().get("/exercises?seed=1&count=6&level=1&n=3&answer=38").ok()
	same(t, "whether it says why", strings.Contains(page.find("#problem-3 .notice").Text(), "it is not the least"), true)
	same(t, "the score", page.find("#score strong").Text(), "Score: 0 of 6")
}

// build writes files into a new directory, and builds name.tex with pdflatex and name.md with pandoc.
func build(t *testing.T, files fs.FS, name string) (texts []string) {
	t.Helper()
	testenv.Needs(t, "tikz.sty", "lmodern.sty", "float.sty", "caption.sty")
	dir := t.TempDir()
	must(t, os.CopyFS(dir, files))
	testenv.LaTeX(t, dir, "pdflatex", name+".tex")
	for _, output := range []string{"pandoc.pdf", "a.docx", "a.html"} {
		testenv.Run(t, dir, "pandoc", "--fail-if-warnings", "-s", "--mathml", name+".md", "-o", output)
	}
	for _, pdf := range []string{name + ".pdf", "pandoc.pdf"} {
		text := testenv.Run(t, dir, "pdftotext", pdf, "-")
		same(t, "the source printed in "+pdf, regexp.MustCompile(`.*(\$|\\[a-z]{2}|U\+).*`).FindString(text), "")
		texts = append(texts, text)
	}
	return texts
}

func TestASheetBuildsAlone(t *testing.T) {
	t.Parallel()
	c := start(t).client()
	sheets := map[string]int{mixedSheet + "&solutions=yes": 16}
	if testenv.Full() {
		sheets["?count=8"] = 0
	}
	for query, answers := range sheets {
		dir := t.TempDir()
		for _, extension := range []string{exercise.LaTeX, exercise.Markdown} {
			must(t, os.WriteFile(filepath.Join(dir, "sheet"+extension), []byte(c.get("/exercises"+extension+query).ok().body), 0o600))
		}
		for _, text := range build(t, os.DirFS(dir), "sheet") {
			same(t, "the answers in "+query, strings.Count(text, "Answer:"), answers)
			same(t, "whether the paper is cited in "+query, strings.Contains(text, "Isham and Monroe"), answers > 0)
		}
	}
}

func unzipped(a *answer) *zip.Reader {
	archive, err := zip.NewReader(strings.NewReader(a.ok().body), int64(len(a.body)))
	must(a.t(), err)
	return archive
}

func TestEveryQuestionBuildsInAZip(t *testing.T) {
	t.Parallel()
	c := start(t).client()
	questions := []string{
		"x^3+2x+3 = 0 mod 675", "x = 1 mod 4, x = 2 mod 6", "3^^9 + 100! - 2^(9^9 mod 5) mod 700", "zero divisors mod 60", "5^3 = 6 mod 7",
		"6x = 9 mod 21", "x^2 = 25 mod 39", "1/13 mod 61",
		strings.Repeat("2^", 30) + "2 mod 1000", "3^(2^300) mod 2^521-1",
	}
	for _, kind := range question.Kinds {
		questions = append(questions, kind.Examples[0].Typed)
	}
	for some := range slices.Chunk(testenv.Sample(4, questions), limits.ExplorationViews) {
		var content exploration.Content
		for _, q := range some {
			content.Views = append(content.Views, exploration.View{Path: "/solve?q=" + url.QueryEscape(q), Show: exploration.ShowBoth})
		}
		path := "/s/" + c.create(content).ID
		checkPage(c.get(path).ok())
		build(t, unzipped(c.get(path+".zip")), "handout")
	}
}

func TestEveryWorkingAndASheetBuildInAZip(t *testing.T) {
	t.Parallel()
	c := start(t).client()
	content := exploration.Content{Views: []exploration.View{{Path: "https://elsewhere.test/idemlab/exercises.tex?count=8", Show: exploration.ShowBoth}}}
	for _, d := range testenv.Sample(2, view.Kinds) {
		content.Views = append(content.Views, exploration.View{Path: d.Example, Show: exploration.ShowBoth})
	}
	path := "/s/" + c.create(content).ID
	page := c.get(path).ok()
	checkPage(page)
	same(t, "the solutions on the page", page.find(".problems .solution").Length(), 8)
	for _, text := range build(t, unzipped(c.get(path+".zip")), "handout") {
		same(t, "the answers in the zip", strings.Count(text, "Answer:"), 8)
	}
	c.get(path + "/edit").ok()
	same(t, "the sheet's link", c.get(path+"/1").follow().ok().find(".problems > li").Length(), 8)
}
