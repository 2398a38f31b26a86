package tex

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

func (m *mathReader) delimiter() string {
	token := m.next()
	if r, _ := utf8.DecodeRuneInString(token); mathSymbols[r] != "" {
		token = mathSymbols[r]
	}
	if token = cmp.Or(map[string]string{"<": `\langle`, ">": `\rangle`}[token], token); slices.Contains(delimiters, token) {
		return token + " "
	}
	return m.fail("%s is no bracket", token)
}

func (m *mathReader) fractionDelimiter() string {
	delimiter := "."
	if !m.take("{") {
		delimiter = m.delimiter()
	} else if !m.take("}") {
		delimiter = m.delimiter()
		m.expect("}")
	}
	return strings.TrimSpace(delimiter)
}

// fence reads the bracket after \left, \middle or \right. One that pandoc cannot stretch keeps its size there.
func (m *mathReader) fence(side string) string {
	bracket := m.delimiter()
	rigid := m.target == Pandoc && (bracket == "/ " || strings.Contains(bracket, "arrow"))
	switch {
	case side == `\middle` && bracket == ". ":
		return ""
	case !rigid:
		return side + bracket
	case side == `\left`:
		return `\left.` + bracket
	case side == `\right`:
		return bracket + `\right.`
	}
	return bracket
}

// sized reads the bracket after \big or its kin.
func (m *mathReader) sized(size string) string {
	switch bracket := m.delimiter(); {
	case bracket == ". ": // pandoc would print the dot
		return "{}"
	case m.target == Pandoc && strings.Contains(bracket, "arrow"):
		return bracket
	case m.target == Pandoc && size == `\Bigl`: // which pandoc 2 lacks
		return `\Big` + bracket
	default:
		return strings.TrimSuffix(size, "m") + bracket
	}
}

// A fraction has two brackets, each "." for none, and may have a rule.
type fraction struct {
	left, right string
	ruled       bool
}

func (m *mathReader) fraction(f fraction, above, below string) string {
	rule, parts := "0pt", above+below
	if f.ruled {
		rule = ""
	}
	switch {
	case f == infixes[`\over`]:
		return `\frac` + parts
	case f == infixes[`\choose`]:
		return `\binom` + parts
	case m.target != Pandoc || f.left != "." && f.right != ".":
		return `\genfrac{` + f.left + "}{" + f.right + "}{" + rule + "}{}" + parts
	case f.ruled: // pandoc would print the dot
		parts = `\frac` + parts
	default:
		parts = `\substack{` + above + `\\` + below + "}"
	}
	return `\left` + f.left + " " + parts + `\right` + f.right + " "
}
