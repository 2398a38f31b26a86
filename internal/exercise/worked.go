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

// Document returns the sheet, or those of a class, for LaTeX and Markdown.
func (s Sheet) Document(copies []Copy, absolute Absolute) *handout.Document {
	if !s.IsClass() {
		return handout.Sheet(s.Title(), s.Subtitle(), Printed(copies[0].Problems, s.Solutions, absolute))
	}
	var class handout.Class
	if s.Solutions {
		class.Answers = s.Answers(copies)
	}
	if !s.IsTableAlone() {
		for _, c := range copies {
			class.Sheets = append(class.Sheets, handout.Copy{Subtitle: c.Subtitle(), Problems: Printed(c.Problems, s.Solutions, absolute)})
		}
	}
	return handout.ForClass(s.Title(), s.Subtitle(), class)
}

// Encode returns the JSON of some sheets. A question's figure is an image in its Markdown.
func Encode(copies []Copy, root string, absolute Absolute) ([]byte, error) {
	type entry struct {
		Kind     string   `json:"kind"`
		M        string   `json:"m"`
		Given    Given    `json:"given"`
		Question string   `json:"question"`
		Answer   []string `json:"answer"`
		Solution string   `json:"solution"`
		URL      string   `json:"url"`
		Figure   string   `json:"figure,omitempty"`
		Sheet    uint64   `json:"sheet,string"`
	}
	var entries []entry
	for _, c := range copies {
		for _, w := range c.Problems {
			e := entry{w.Kind.Name, strconv.Itoa(w.m()), w.Given, w.Question.Markdown(), decimals(w.Answer), w.Solution.Markdown(), root + w.Link, "", c.Seed}
			if w.Figure != nil {
				e.Figure = root + w.Figure.URL("svg")
				e.Question += fmt.Sprintf("\n\n![The lattice with its blanks](%s)", absolute(w.Figure.URL("svg")))
			}
			entries = append(entries, e)
		}
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false) // links keep their &
	err := encoder.Encode(map[string][]entry{"exercises": entries})
	return []byte(b.String()), err
}
