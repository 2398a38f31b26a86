package steps

import (
	"regexp"
	"slices"
	"strings"

	"idemlab/internal/text/mathml"
	"idemlab/internal/text/words"
)

// format writes the few shapes that steps take where nothing can be clicked: on paper, and in a question bank.
type format interface {
	sentence(Sentence) string
	lines(Lines) string
	display(tex string) string
	table(heads []Text, rows [][]Text) string
	fold(name Text, inner string) string
}

// writeIn returns the steps in a format, with a blank line between them.
func (w Working) writeIn(f format) string {
	var blocks []string
	for _, s := range w {
		if block := blockOf(s, f); block != "" {
			blocks = append(blocks, block)
		}
	}
	return strings.Join(blocks, "\n\n")
}

var tenDigits = regexp.MustCompile(`\d{10}`)

func blockOf(s Step, f format) string {
	switch s := s.(type) {
	case Sentence:
		return f.sentence(s)
	case Lines:
		return f.lines(s)
	case Display:
		tex := mathml.TeX(s.Formula.Notation())
		if width(tex) > widestDisplay { // TeX breaks a formula only in a paragraph
			return f.sentence(Sentence{Text: Text{{Formula: s.Formula}}})
		}
		return f.display(tex)
	case Digits: // in groups, so that lines can break
		groups := strings.TrimSpace(tenDigits.ReplaceAllString(s.String(), "$0 "))
		return f.sentence(Sentence{Text: Text{{Words: groups}}})
	case Facts:
		var lines Lines
		for _, fact := range s {
			lines = append(lines, labelled(fact.Name, fact.Value))
		}
		return f.lines(lines)
	case Table:
		rows := make([][]Text, len(s.Rows))
		for i, row := range s.Rows {
			for _, c := range row.Cells {
				rows[i] = append(rows[i], c.printed())
			}
		}
		return f.table(s.Heads, rows)
	case Fold:
		return f.fold(Text{{Words: s.Name}}, s.Inner.writeIn(f))
	}
	return ""
}

func labelled(name, value Text) Text { return slices.Concat(name, Text{{Words: ": "}}, value) }

func (c Cell) printed() Text {
	switch {
	case c.Number != nil:
		return Text{{Formula: Symbols(words.Shorten(N(c.Number).text, 17))}}
	case c.Set != nil:
		return Text{{Formula: Symbols(Set(*c.Set))}}
	}
	return c.Text
}

// widestDisplay is the greatest width of a formula that is sure to fit a line.
const widestDisplay = 52

var command = regexp.MustCompile(`\\[a-zA-Z]+|[{}^_ ]`)

// width counts roughly the characters that some TeX sets.
func width(tex string) int { return len(command.ReplaceAllString(tex, "")) }

// write returns the text with its words escaped, and the TeX of its formulas enclosed.
func (t Text) write(escape, enclose func(string) string) string {
	var b strings.Builder
	for _, p := range t {
		b.WriteString(escape(p.Words))
		if p.Formula != nil {
			b.WriteString(enclose(mathml.TeX(p.Formula.Notation())))
		}
	}
	return b.String()
}

// joined writes some texts with a separator between them.
func joined(texts []Text, write func(Text) string, separator string) string {
	written := make([]string, len(texts))
	for i, t := range texts {
		written[i] = write(t)
	}
	return strings.Join(written, separator)
}
