package exploration

import (
	"slices"
	"strings"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

func TestValidate(t *testing.T) {
	one := []View{{Path: "/m/30/lattice"}}
	for _, c := range []struct {
		name    string
		content Content
		kind    problem.Kind // 0 for none
		says    string
	}{
		{"no title", Content{Views: one}, 0, ""},
		{"at the limits", Content{strings.Repeat("😀", 200), strings.Repeat("ℤ\r\n", 10000), slices.Repeat(one, 20)}, 0, ""},
		{"long title", Content{Title: strings.Repeat("é", 201), Views: one}, problem.PastLimit, "201 characters, and the limit is 200."},
		{"long notes", Content{Notes: strings.Repeat("a", 20001), Views: one}, problem.PastLimit, "limit is 20,000."},
		{"long caption", Content{Views: []View{one[0], {Path: "/m/1/graph", Caption: strings.Repeat("a", 1001)}}}, problem.PastLimit, "caption of view 2"},
		{"long path", Content{Views: []View{{Path: strings.Repeat("9", limits.PathChars+1)}}}, problem.PastLimit, "path of view 1"},
		{"many views", Content{Views: slices.Repeat(one, 21)}, problem.PastLimit, "limit is 20."},
		{"nothing", Content{Title: " "}, problem.Invalid, "at least one view"},
		{"no path", Content{Views: []View{{Caption: "a"}}}, problem.Invalid, "View 1 has no path"},
		{"Latin-1", Content{Title: "caf\xe9", Views: one}, problem.Invalid, "UTF-8"},
		{"NUL", Content{Notes: "a\x00", Views: one}, problem.Invalid, "NUL"},
	} {
		err := c.content.Validate()
		if c.kind == 0 && err == nil {
			continue
		}
		if !problem.Is(err, c.kind) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s: got %v, want kind %d saying %q", c.name, err, c.kind, c.says)
		}
	}
}

func TestHeading(t *testing.T) {
	for title, want := range map[string]string{"": "Untitled handout", " \n": "Untitled handout", "Week 3 ": "Week 3"} {
		if got := (Content{Title: title}).Heading(); got != want {
			t.Errorf("heading for %q is %q, want %q", title, got, want)
		}
	}
}
