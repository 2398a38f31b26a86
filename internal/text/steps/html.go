package steps

import (
	"html"
	"strings"
)

// HTML returns the working for a course system such as Moodle or Canvas,
// which has none of our style sheets, and typesets TeX between \( and \) itself.
func (w Working) HTML() string { return w.writeIn(courseHTML{}) }

// HTML returns the text for a course system.
func (t Text) HTML() string { return t.write(html.EscapeString, inHTML) }

func inHTML(tex string) string { return `\(` + html.EscapeString(tex) + `\)` }

type courseHTML struct{}

func (courseHTML) sentence(s Sentence) string {
	switch s.Tone {
	case Verdict:
		return "<p><strong>" + s.Text.HTML() + "</strong></p>"
	case Citation:
		return "<p><small>" + s.Text.HTML() + "</small></p>"
	}
	return "<p>" + s.Text.HTML() + "</p>"
}

func (courseHTML) lines(lines Lines) string {
	return "<p>" + joined(lines, Text.HTML, "<br>\n") + "</p>"
}

func (courseHTML) display(tex string) string {
	return `<p style="text-align:center">` + inHTML(`\displaystyle `+tex) + "</p>"
}

func (courseHTML) table(heads []Text, rows [][]Text) string {
	line := func(tag string, cells []Text) string {
		open, end := "<"+tag+` style="padding:0 .5em">`, "</"+tag+">"
		return "<tr>" + open + joined(cells, Text.HTML, end+open) + end + "</tr>"
	}
	lines := []string{`<div style="overflow-x:auto"><table style="text-align:right">`, "<thead>" + line("th", heads) + "</thead>", "<tbody>"}
	for _, row := range rows {
		lines = append(lines, line("td", row))
	}
	return strings.Join(lines, "\n") + "\n</tbody>\n</table></div>"
}

func (courseHTML) fold(name Text, inner string) string {
	return "<p><em>" + name.HTML() + ":</em></p>\n" + `<div style="margin-left:1.5em">` + inner + "</div>"
}
