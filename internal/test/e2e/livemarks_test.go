package e2e

import (
	"encoding/json"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"idemlab/internal/test/testenv"
)

// The parts of a drawing, the classes that mark them, and the attributes that tell them apart or number them.
const drawnParts = ".node, .edge, .box"

var (
	markClasses = []string{"selected", "complement", "cover", "up-set", "down-set", "orbit", "dim", "current", "second", "meet", "join"}
	partData    = []string{"value", "from", "to", "box", "bottom", "top", "level", "tail-length", "period", "step"}
)

// marksOf describes each part of the drawing in some markup, in a line of its own, and sorts the lines.
func marksOf(t *testing.T, markup string) (lines []string) {
	t.Helper()
	drawing, err := goquery.NewDocumentFromReader(strings.NewReader(markup))
	must(t, err)
	for _, part := range drawing.Find(drawnParts).EachIter() {
		var words []string
		for _, class := range slices.Concat([]string{"node", "edge", "box"}, markClasses) {
			if part.HasClass(class) {
				words = append(words, class)
			}
		}
		for _, name := range partData {
			if value, has := part.Attr("data-" + name); has {
				words = append(words, name+"="+value)
			}
		}
		lines = append(lines, strings.Join(words, " "))
	}
	slices.Sort(lines)
	return lines
}

// without returns the first few of some lines that others lack, counting repeats.
func without(lines, others []string) (rest []string) {
	left := map[string]int{}
	for _, line := range others {
		left[line]++
	}
	for _, line := range lines {
		if left[line]--; left[line] < 0 && len(rest) < 6 {
			rest = append(rest, line)
		}
	}
	return rest
}

// A markedFigure is a live file, with some clicks on it and what the server marks for each.
type markedFigure struct {
	file    string
	drawn   []string // the marks before any click
	targets []string
	paths   []string
	marks   [][]string
}

// withServersMarks takes a view's path, and chooses up to most of its nodes and boxes, evenly spread.
func withServersMarks(t *testing.T, s *Server, view string, most int) markedFigure {
	t.Helper()
	path, rawQuery, _ := strings.Cut(view, "?")
	html := get(t, s.URL+path+".html?"+rawQuery)
	page, err := goquery.NewDocumentFromReader(strings.NewReader(html))
	must(t, err)
	query, err := url.ParseQuery(rawQuery)
	must(t, err)
	figure := markedFigure{file: onDisk(t, html), drawn: marksOf(t, get(t, s.URL+path+".svg?"+rawQuery))}
	for _, choice := range []string{"select", "with", "orbit", "step"} {
		query.Del(choice) // a click replaces it
	}

	parts := page.Find(".node[data-value]:not(.summary), .box[data-box]")
	count := min(most, parts.Length())
	if count == 0 {
		t.Fatalf("%s has nothing to click", view)
	}
	for i := range count {
		part := parts.Eq(i * parts.Length() / count)
		value, isNode := part.Attr("data-value")
		target := node(value)
		if !isNode {
			value = part.AttrOr("data-box", "")
			target = `.box[data-box="` + value + `"]`
		}
		if set, isLattice := part.Attr("data-set"); isLattice {
			query.Set("select", set)
		} else {
			query.Set("orbit", value)
		}
		svg := path + ".svg?" + query.Encode()
		figure.targets, figure.paths = append(figure.targets, target), append(figure.paths, svg)
		figure.marks = append(figure.marks, marksOf(t, get(t, s.URL+svg)))
	}
	return figure
}

// clickEach clicks some targets in turn, clearing after every other one, and then clears.
// It gives the tags of the drawing's parts after each click, and at the end.
const clickEach = `((targets) => {
	const tags = () => $$(".panels :is(` + drawnParts + `)").map((part) => part.cloneNode().outerHTML).join("");
	const clear = () => $("[data-act=clear]").click();
	const seen = targets.map((target, i) => {
		$(target).querySelector("text, rect, ellipse").dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true}));
		const marked = tags();
		if (i %% 2 === 1) clear();
		return marked;
	});
	clear();
	return [...seen, tags()];
})(%s)`

func (figure markedFigure) compare(t *testing.T, r reader) {
	r.load(figure.file)
	targets, err := json.Marshal(figure.targets)
	must(t, err)
	wanted := append(slices.Clone(figure.marks), figure.drawn)
	names := append(slices.Clone(figure.paths), "after Clear")
	for i, tags := range ask[[]string](r, fmt.Sprintf(clickEach, targets)) {
		if got := marksOf(t, tags); !slices.Equal(got, wanted[i]) {
			t.Fatalf("%s:\nonly the script has %q\nonly the server has %q", names[i], without(got, wanted[i]), without(wanted[i], got))
		}
	}
}

// viewsToMark returns the views whose marks are compared, and how many clicks each gets.
func viewsToMark() (views []string, clicks int) {
	views = []string{
		"/m/2/lattice", "/m/30/lattice", "/m/360/lattice?labels=g", "/m/210/lattice?order=ring", "/m/210/lattice?layout=cube",
		"/m/2310/lattice?top=1,2,3,4&bottom=2", "/m/2310/lattice?top=1,3,5&bottom=3&order=ring",
		"/m/210/lattice?top=1,2,3&bottom=1&show=place", "/m/30/lattice?select=2&with=1,3",
		"/m/2310/lattice?layout=nested", "/m/30030/lattice?layout=nested&order=ring&bottom=2",
		"/m/2/graph", "/m/12/graph", "/m/36/graph?orbit=2&step=3", "/m/36/component/28", "/m/100/component/76?detail=folded",
		"/m/100/graph?detail=folded", "/m/64/graph?detail=folded", "/m/60/graph?detail=grid", "/m/1009/graph?detail=folded",
		"/m/91/map", "/m/100/map?orbit=3&step=2", "/m/143/map?f=x^7", "/m/360/map?f=x^2%2B1",
		// Past 2^53, a double would round the residues; past 2^26.5, their products.
		"/m/2p30x3p20x5p10/lattice", "/m/2p70x3p50x5x7/lattice?layout=nested",
		"/m/2p70x3x5/component/4722366482869645213696?detail=folded",
		"/m/2522015791327479160/component/792633534417207736", "/m/2522015791327479160/component/792633534417207736?detail=folded",
	}
	if !testenv.Full() {
		return testenv.Sample(6, views), 6
	}
	for m := 3; m <= 100; m++ {
		views = append(views, fmt.Sprintf("/m/%d/graph?detail=%s", m, []string{"elements", "folded", "grid"}[m%3]))
	}
	for m := 6; m <= 2400; m += 102 {
		views = append(views, fmt.Sprintf("/m/%d/lattice?order=%s", m, []string{"paper", "ring"}[m%4/2]))
	}
	return views, 12
}

func TestTheScriptMarksWhatTheServerMarks(t *testing.T) {
	t.Parallel()
	s := Start(t, "-no-rate-limit")
	views, clicks := viewsToMark()
	var stories []story
	for _, view := range views {
		stories = append(stories, story{name: view, play: withServersMarks(t, s, view, clicks).compare})
	}
	inBothBrowsers(t, stories...)
}
