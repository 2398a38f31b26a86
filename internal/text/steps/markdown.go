package steps

import (
	"regexp"
	"strings"

	"idemlab/internal/text/mathml"
	"idemlab/internal/text/words"
)

// Markdown returns the working with TeX between dollar signs, and pipe tables.
func (w Working) Markdown() string {
	var parts []string
	for _, s := range w {
		parts = append(parts, markdownOf(s))
	}
	return strings.Join(parts, "\n\n") + "\n"
}

func markdownOf(s Step) string {
	var lines []string
	switch s := s.(type) {
	case Sentence:
		if s.Tone == Verdict {
			return "**" + s.Text.Markdown() + "**"
		}
		return s.Text.Markdown()
	case Lines:
		for _, line := range s {
			lines = append(lines, "- "+line.Markdown())
		}
	case Display:
		return displayed(mathml.TeX(s.Formula.Notation()))
	case Digits: // in groups, so that lines can break
		return tenDigits.ReplaceAllString(s.String(), "$0 ")
	case Facts:
		for _, f := range s {
			lines = append(lines, "- "+f.Name.Markdown()+": "+f.Value.Markdown())
		}
	case Table:
		return s.pipeTable()
	case Fold:
		return "*" + escapes.Replace(s.Name) + ".* " + strings.TrimSpace(s.Inner.Markdown())
	}
	return strings.Join(lines, "\n")
}

var (
	command   = regexp.MustCompile(`\\[a-zA-Z]+|[{}^_ ]`)
	tenDigits = regexp.MustCompile(`\d{10}`)
)

// displayed sets a formula on a line of its own or, since TeX does not break such a line, a long one as a paragraph.
func displayed(tex string) string {
	if len(command.ReplaceAllString(tex, "")) > 52 {
		return `$\displaystyle ` + tex + "$"
	}
	return "$$" + tex + "$$"
}

func (t Table) pipeTable() string {
	line := func(cells []string) string {
		for i, cell := range cells {
			cells[i] = strings.ReplaceAll(cell, "|", `\vert{}`)
		}
		return "| " + strings.Join(cells, " | ") + " |"
	}
	var heads []string
	for _, head := range t.Heads {
		heads = append(heads, head.Markdown())
	}
	lines := []string{line(heads), strings.Repeat("|--:", len(heads)) + "|"}
	for _, r := range t.Rows {
		var cells []string
		for _, c := range r.Cells {
			cells = append(cells, c.markdown())
		}
		lines = append(lines, line(cells))
	}
	return strings.Join(lines, "\n")
}

func (c Cell) markdown() string {
	switch {
	case c.Number != nil:
		return "$" + mathml.TeX(words.Shorten(N(c.Number).text, 17)) + "$"
	case c.Set != nil:
		return "$" + mathml.TeX(Set(*c.Set)) + "$"
	}
	return c.Text.Markdown()
}

var escapes = strings.NewReplacer("_", `\_`, "*", `\*`, "[", `\[`, "]", `\]`, "<", `\<`, "^", `\^`)

// Markdown returns the text with TeX between dollar signs.
func (t Text) Markdown() string {
	var b strings.Builder
	for _, p := range t {
		b.WriteString(escapes.Replace(p.Words))
		if p.Formula != nil {
			b.WriteString("$" + mathml.TeX(p.Formula.Notation()) + "$")
		}
	}
	return b.String()
}
