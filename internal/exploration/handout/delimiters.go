package handout

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/util"

	"idemlab/internal/text/tex"
)

// A span says where a formula lies in some text that begins with it.
type span struct {
	display     bool
	open, close int // the lengths of its delimiters, which are no part of its TeX
	length      int // delimiters included
}

// displayEnvironments are the ones that make a formula with no dollars round them, starred or not.
var displayEnvironments = strings.Fields(`equation align alignat flalign gather multline eqnarray displaymath
	aligned alignedat gathered split cases dcases rcases array CD matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix`)

func isDisplayEnvironment(name string) bool { return slices.Contains(displayEnvironments, name) }

var (
	environmentHead = regexp.MustCompile(`^\\begin\{([A-Za-z]+)\*?\}`)
	textHead        = regexp.MustCompile(`^\\(?:text[a-z]{0,6}|[mh]box|intertext|tag\*?)\{`)
)

// head returns what pattern matches at the start of text, of which it reads only a little.
func head(pattern *regexp.Regexp, text []byte) [][]byte {
	return pattern.FindSubmatch(text[:min(len(text), 80)])
}

// A formulaFinder looks for the ends of formulas. A search that fails may read
// all the text that is left, so it has a budget of steps for those, and finds
// nothing more once that is spent.
type formulaFinder struct {
	budget  int
	onlyTeX bool // whether the text is LaTeX, in which a dollar is seldom money
}

func newFormulaFinder(textBytes int) *formulaFinder {
	return &formulaFinder{budget: 16*textBytes + 4096}
}

// find returns the formula that text begins with, if any. Single dollars follow
// Pandoc's rule, under which "$5 or $6" is text: they have no space on their
// inner sides, and no digit after the second. Forums allow the spaces, so
// here they may stand around what can only be TeX.
func (f *formulaFinder) find(text []byte) (s span, ok bool) {
	if len(text) < 3 || f.budget < 0 {
		return s, false
	}
	switch string(text[:2]) {
	case "$$":
		s = span{true, 2, 2, f.end(text, 2, "", "$$")}
	case "$`": // as GitHub writes one
		s = span{false, 2, 2, f.end(text, 2, "", "`$")}
	case `\[`:
		s = span{true, 2, 2, f.end(text, 2, "", `\]`)}
	case `\(`:
		s = span{false, 2, 2, f.end(text, 2, "", `\)`)}
	case `\b`:
		if m := head(environmentHead, text); m != nil && isDisplayEnvironment(string(m[1])) {
			begin := string(m[0])
			s = span{display: true, length: f.end(text, len(begin), begin, strings.Replace(begin, "begin", "end", 1))}
		}
	case `\n`, `\r`, `\p`, `\D`, `\d`, `\g`, `\l`:
		length, read := tex.Definition(text)
		s.length, f.budget = length, f.budget-(read-length)
	default:
		if text[0] != '$' {
			return s, false
		}
		s = span{false, 1, 1, f.end(text, 1, "", "$")}
		n := s.length
		loose := n > 0 && (util.IsSpace(text[1]) || util.IsSpace(text[n-2]) && text[n-3] != '\\')
		beforeDigit := n > 0 && n < len(text) && util.IsNumeric(text[n])
		if f.onlyTeX && loose && beforeDigit || !f.onlyTeX && (beforeDigit || loose && !isLooseFormula(text[1:n-1], text[n:])) {
			f.budget -= n
			return s, false
		}
	}
	return s, s.length > 0 && !util.IsBlank(text[s.open:s.length-s.close])
}

var (
	texMark  = regexp.MustCompile(`\\[a-zA-Z]|[=^_+<>]|^ +[a-zA-Z] +$`)
	twoWords = regexp.MustCompile(`(?:^| )[a-zA-Z]{2,} [a-zA-Z]{2,}`)
)

// isLooseFormula judges what stands between two dollars, by itself and by what comes after it.
func isLooseFormula(inside, after []byte) bool {
	ends := len(after) == 0 || util.IsSpace(after[0]) || strings.IndexByte(".,;:!?)|", after[0]) >= 0
	return ends && len(inside) < 400 && texMark.Match(inside) && (bytes.Contains(inside, []byte(`\text`)) || !twoWords.Match(inside))
}

// end returns the index after the first closer from i on that is not escaped
// and does not belong to a nested opener, or 0. Dollars and brackets within
// \text{…} close nothing, and elsewhere a second \( or \[ shows that the first opened nothing.
func (f *formulaFinder) end(text []byte, i int, opener, closer string) int {
	for depth := 0; i < len(text) && f.budget >= 0; i++ {
		switch c, rest := text[i], text[i:]; {
		case c != '\\' && c != '$' && c != '`' && c != '{' && c != '}':
		case hasPrefix(rest, closer):
			if depth--; depth < 0 {
				return i + len(closer)
			}
		case opener != "" && hasPrefix(rest, opener):
			depth++
		case closer == `\)` && hasPrefix(rest, `\(`), closer == `\]` && hasPrefix(rest, `\[`):
			f.budget -= i
			return 0
		case c == '\\' && opener == "":
			i += max(1, f.textLength(rest)-1)
		case c == '\\':
			i++
		}
	}
	f.budget -= i
	return 0
}

// textLength returns the length of the \text{…} that tex begins with, or 0.
func (f *formulaFinder) textLength(tex []byte) int {
	if len(tex) < 2 || strings.IndexByte("tmhi", tex[1]) < 0 {
		return 0
	}
	if m := head(textHead, tex); m != nil {
		n := f.end(tex[:min(len(tex), 400)], len(m[0]), "{", "}")
		f.budget -= n
		return n
	}
	return 0
}

func hasPrefix(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix
}

// each calls found for the formulas of some text, in order. It knows nothing of Markdown but
// escapes, and that a line's text is code after an odd number of runs of backticks.
func (f *formulaFinder) each(text []byte, found func(start int, s span)) {
	code := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\n':
			code = false
		case c == '`':
			i = len(text) - len(bytes.TrimLeft(text[i:], "`")) - 1
			code = !code
		case !code && (c == '$' || c == '\\'):
			if s, ok := f.find(text[i:]); ok {
				found(i, s)
				i += s.length - 1
			} else if c == '\\' {
				i++
			}
		}
	}
}
