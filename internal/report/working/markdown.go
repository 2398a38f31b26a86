package working

import (
	"regexp"
	"strings"

	"idemlab/internal/text/mathml"
	"idemlab/internal/text/words"
)

// Markdown returns the working with TeX between dollar signs, and pipe tables.
func (w Working) Markdown() string {
	var parts []string
	for _, b := range w {
		switch b.Kind {
		case Display, Answer:
			parts = append(parts, displayed(mathml.TeX(b.Text)))
		case Digits: // in groups, so that lines can break
			parts = append(parts, tenDigits.ReplaceAllString(b.Text, "$0 "))
		case Facts:
			var lines []string
			for _, r := range b.Rows {
				lines = append(lines, "- "+r.Cells[0].markdown()+": "+r.Cells[1].markdown())
			}
			parts = append(parts, strings.Join(lines, "\n"))
		case Table:
			parts = append(parts, b.pipeTable())
		case Verdict:
			parts = append(parts, "**"+Markdown(b.Text)+"**")
		case Folded:
			parts = append(parts, "*"+Markdown(b.Text)+".* "+strings.TrimSpace(b.Inner.Markdown()))
		default:
			parts = append(parts, Markdown(b.Text))
		}
	}
	return strings.Join(parts, "\n\n") + "\n"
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

func (b Block) pipeTable() string {
	line := func(cells []string) string {
		for i, cell := range cells {
			cells[i] = strings.ReplaceAll(cell, "|", `\vert{}`)
		}
		return "| " + strings.Join(cells, " | ") + " |"
	}
	var heads []string
	for _, head := range b.Heads {
		heads = append(heads, Markdown(head))
	}
	lines := []string{line(heads), strings.Repeat("|--:", len(heads)) + "|"}
	for _, r := range b.Rows {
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
		return "$" + mathml.TeX(words.Shorten(signed(c.Number), 17)) + "$"
	case c.Set != nil:
		return "$" + mathml.TeX(Set(*c.Set)) + "$"
	}
	return Markdown(c.Text)
}

// Piece is a run of prose: plain words, a formula, or words that name a term.
type Piece struct{ Words, Formula, Term string }

var markup = regexp.MustCompile(`\$([^$]+)\$|\[([^]]+)\]\(([a-z-]+)\)`)

// Pieces cuts prose at its markup.
func Pieces(prose string) []Piece {
	var pieces []Piece
	end := 0
	for _, at := range markup.FindAllStringSubmatchIndex(prose, -1) {
		if pieces, end = append(pieces, Piece{Words: prose[end:at[0]]}), at[1]; at[2] < 0 {
			pieces = append(pieces, Piece{Words: prose[at[4]:at[5]], Term: prose[at[6]:at[7]]})
		} else {
			pieces = append(pieces, Piece{Formula: prose[at[2]:at[3]]})
		}
	}
	return append(pieces, Piece{Words: prose[end:]})
}

var escapes = strings.NewReplacer("_", `\_`, "*", `\*`, "[", `\[`, "]", `\]`, "<", `\<`, "^", `\^`)

// Markdown turns prose into Markdown with TeX.
func Markdown(prose string) string {
	var b strings.Builder
	for _, p := range Pieces(prose) {
		if b.WriteString(escapes.Replace(p.Words)); p.Formula != "" {
			b.WriteString("$" + mathml.TeX(p.Formula) + "$")
		}
	}
	return b.String()
}
