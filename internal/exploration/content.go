// Package exploration defines what a user saves, and the file that carries it
// from one server to another.
package exploration

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// View is one figure of an exploration.
type View struct {
	Path    string `json:"path"` // a permalink's path and query
	Caption string `json:"caption"`
	Show    Show   `json:"show,omitempty"`
}

// Content is everything in an exploration that its author wrote or chose.
type Content struct {
	Title string `json:"title"`
	Notes string `json:"notes"` // Markdown
	Views []View `json:"views"`
}

// Heading returns the title, or a stand-in if it is blank.
func (c Content) Heading() string {
	if title := strings.TrimSpace(c.Title); title != "" {
		return title
	}
	return "Untitled handout"
}

// Cloned returns c with its own list of views. That is never nil, so JSON always has a list.
func (c Content) Cloned() Content {
	c.Views = append([]View{}, c.Views...)
	return c
}

// Validate returns a problem if c cannot be saved. It does not check that each
// path names a real view.
func (c Content) Validate() error {
	if err := c.ValidateSizes(); err != nil {
		return err
	}
	if len(c.Views) == 0 && strings.TrimSpace(c.Title+c.Notes) == "" {
		return at("views", problem.New(problem.Invalid, "no_views", "There is nothing to save. It needs a title, some notes or at least one view."))
	}
	return nil
}

// ValidateSizes is Validate for a draft, which may be blank.
func (c Content) ValidateSizes() error {
	if err := checkText("title", "The title", c.Title, limits.TitleChars); err != nil {
		return err
	}
	if err := checkText("notes", "The text of the notes", c.Notes, limits.NotesChars); err != nil {
		return err
	}
	if len(c.Views) > limits.ExplorationViews {
		return at("views", TooManyViews(len(c.Views)))
	}
	for i, v := range c.Views {
		if strings.TrimSpace(v.Path) == "" {
			return at("path", problem.New(problem.Invalid, "no_path", "View %d has no path.", i+1))
		}
		if err := checkText("path", fmt.Sprintf("The path of view %d", i+1), v.Path, limits.PathChars); err != nil {
			return err
		}
		if err := checkText("caption", fmt.Sprintf("The caption of view %d", i+1), v.Caption, limits.CaptionChars); err != nil {
			return err
		}
		if !slices.Contains(Shows, v.Show) {
			return at("show", problem.New(problem.Invalid, "bad_show", "View %d asks to show %.40q. It can show “figure”, “working” or “both”.", i+1, v.Show))
		}
	}
	return nil
}

// TooManyViews is the problem with an exploration of n views, past the limit.
func TooManyViews(n int) *problem.Error {
	return problem.Limit("This handout has %d views, and the limit is %d.", n, limits.ExplorationViews)
}

func checkText(field, name, text string, limit int) error {
	// A browser counts a line break as one character, and then sends it as two.
	length := utf8.RuneCountInString(text) - strings.Count(text, "\r\n")
	switch {
	case !utf8.ValidString(text):
		return at(field, problem.New(problem.Invalid, "invalid_text", "%s is not valid UTF-8.", name))
	case strings.ContainsRune(text, 0):
		return at(field, problem.New(problem.Invalid, "invalid_text", "%s holds a NUL character.", name))
	case length > limit:
		return at(field, problem.Limit("%s has %s characters, and the limit is %s.", name, words.Limit(length), words.Limit(limit)))
	}
	return nil
}

func at(field string, p *problem.Error) error {
	p.Field = field
	return p
}
