package exercise

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"idemlab/internal/exploration/handout"
	"idemlab/internal/text/steps"
)

// Worked is a problem with its solution, and with its figure painted if it has one.
type Worked struct {
	Problem
	Solution steps.Working
	Picture  handout.Figure
}

// Absolute makes a link of a path from the site's root.
type Absolute func(path string) string

// solutionMarkdown ends with a link to the page that shows the answer.
func (w Worked) solutionMarkdown(absolute Absolute) string {
	return fmt.Sprintf("%s ([See it in Idemlab](<%s>).)\n", strings.TrimSpace(w.Solution.Markdown()), absolute(w.Link))
}

// Notes returns problems as the Markdown of a handout, and the figures that it places.
func Notes(problems []Worked, solutions bool, absolute Absolute) (markdown string, figures []handout.Figure) {
	var b strings.Builder
	for i, w := range problems {
		if fmt.Fprintf(&b, "**%d.** %s\n\n", i+1, w.Question.Markdown()); w.Figure != nil {
			figures = append(figures, w.Picture)
			b.WriteString(handout.Reference(len(figures)) + "\n\n")
		}
		if solutions {
			b.WriteString("*Solution.* " + w.solutionMarkdown(absolute) + "\n")
		}
	}
	return b.String(), figures
}

// Encode returns the JSON of a sheet. A question's figure is an image in its Markdown.
func Encode(problems []Worked, root string, absolute Absolute) ([]byte, error) {
	type entry struct {
		Kind     string   `json:"kind"`
		M        string   `json:"m"`
		Given    Given    `json:"given"`
		Question string   `json:"question"`
		Answer   []string `json:"answer"`
		Solution string   `json:"solution"`
		URL      string   `json:"url"`
		Figure   string   `json:"figure,omitempty"`
	}
	var entries []entry
	for _, w := range problems {
		e := entry{w.Kind.Name, strconv.Itoa(w.m()), w.Given, w.Question.Markdown(), decimals(w.Answer), w.Solution.Markdown(), root + w.Link, ""}
		if w.Figure != nil {
			e.Figure = root + w.Figure.URL("svg")
			e.Question += fmt.Sprintf("\n\n![The lattice with its blanks](%s)", absolute(w.Figure.URL("svg")))
		}
		entries = append(entries, e)
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false) // links keep their &
	err := encoder.Encode(map[string][]entry{"exercises": entries})
	return []byte(b.String()), err
}
