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

// Printed returns problems for a document, with their solutions or without.
func Printed(problems []Worked, solutions bool, absolute Absolute) []handout.Problem {
	printed := make([]handout.Problem, len(problems))
	for i, w := range problems {
		printed[i].Question = w.Question
		if w.Figure != nil {
			printed[i].Picture = &w.Picture
		}
		if solutions {
			printed[i].Solution, printed[i].URL = w.Solution, absolute(w.Link)
		}
	}
	return printed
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
