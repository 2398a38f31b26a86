package steps

import "strings"

// Markdown returns the working with TeX between dollar signs, and pipe tables. Pandoc and CommonMark read it alike.
func (w Working) Markdown() string { return w.writeIn(markdown{}) + "\n" }

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "_", `\_`, "*", `\*`, "[", `\[`, "]", `\]`, "<", `\<`, "^", `\^`, "$", `\$`, "~", `\~`, "#", `\#`, "|", `\|`,
)

// Markdown returns the text with TeX between dollar signs.
func (t Text) Markdown() string {
	return t.write(markdownEscapes.Replace, func(tex string) string {
		return "$" + strings.ReplaceAll(tex, "|", `\vert{}`) + "$" // a bar would end a table's cell
	})
}

type markdown struct{}

func (markdown) sentence(s Sentence) string {
	switch s.Tone {
	case Verdict:
		return "**" + s.Text.Markdown() + "**"
	case Citation: // Markdown has no small type
		return "*" + s.Text.Markdown() + "*"
	}
	return s.Text.Markdown()
}

func (markdown) lines(lines Lines) string { return joined(lines, Text.Markdown, "\\\n") }

func (markdown) display(tex string) string { return "$$" + tex + "$$" }

func (markdown) table(heads []Text, rows [][]Text) string {
	line := func(cells []Text) string { return "| " + joined(cells, Text.Markdown, " | ") + " |" }
	lines := []string{line(heads), strings.Repeat("|--:", len(heads)) + "|"}
	for _, row := range rows {
		lines = append(lines, line(row))
	}
	return strings.Join(lines, "\n")
}

func (markdown) fold(name Text, inner string) string {
	return "*" + name.Markdown() + ":*\n\n> " + strings.ReplaceAll(inner, "\n", "\n> ")
}
