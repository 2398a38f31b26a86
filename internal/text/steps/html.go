package steps

import (
	"html"
	"regexp"
	"strings"
)

// HTML returns the working for a course system such as Moodle or Canvas,
// which has none of our style sheets, and typesets TeX between \( and \) itself.
func (w Working) HTML() string { return w.writeIn(courseHTML{}) }

// HTML returns the text for a course system.
func (t Text) HTML() string { return t.write(html.EscapeString, inHTML) }

func inHTML(tex string) string { return inPieces("", tex) }

// inPieces writes a long formula as several, since MathJax breaks none and a phone has short lines.
func inPieces(style, tex string) string {
	var pieces []string
	for _, piece := range breakable(tex) {
		pieces = append(pieces, `\(`+style+html.EscapeString(piece)+`\)`)
	}
	return strings.Join(pieces, " ")
}

const (
	longestWhole   = 30 // bytes of TeX that are sure to fit a phone
	narrowestPiece = 6
)

var bracketOrBreak = regexp.MustCompile(`[{}()=]|,\\ |\\[a-zA-Z]+`)

// breakable cuts a formula before its relations and after its commas, where they are in no bracket.
func breakable(tex string) (pieces []string) {
	if len(tex) <= longestWhole {
		return []string{tex}
	}
	start, depth := 0, 0
	cut := func(end, next int) {
		if depth == 0 && width(tex[start:end]) >= narrowestPiece {
			pieces, start = append(pieces, tex[start:end]), next
		}
	}
	for _, at := range bracketOrBreak.FindAllStringIndex(tex, -1) {
		switch tex[at[0]:at[1]] {
		case "{", "(", `\left`, `\begin`:
			depth++
		case "}", ")", `\right`, `\end`:
			depth--
		case "=", `\equiv`, `\to`:
			cut(at[0], at[0])
		case `,\ `:
			cut(at[0]+1, at[1])
		}
	}
	return append(pieces, tex[start:])
}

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
	return `<p style="text-align:center">` + inPieces(`\displaystyle `, tex) + "</p>"
}

func (courseHTML) table(heads []Text, rows [][]Text) string {
	line := func(tag string, cells []Text) string {
		open, end := "<"+tag+` style="padding:0 .5em">`, "</"+tag+">"
		return "<tr>" + open + joined(cells, Text.HTML, end+open) + end + "</tr>"
	}
	lines := []string{`<div style="overflow-x:auto;margin-bottom:1em"><table style="text-align:right">`, "<thead>" + line("th", heads) + "</thead>", "<tbody>"}
	for _, row := range rows {
		lines = append(lines, line("td", row))
	}
	return strings.Join(lines, "\n") + "\n</tbody>\n</table></div>"
}

func (courseHTML) fold(name Text, inner string) string {
	return "<p><em>" + name.HTML() + ":</em></p>\n" + `<div style="margin-left:1.5em">` + inner + "</div>"
}
