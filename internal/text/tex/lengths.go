package tex

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/limits"
)

// A length is in a unit that the page and LaTeX both know.
type length struct {
	size float64
	unit string
}

// emsIn counts 12 points to the em, as a browser and pandoc do.
var emsIn = map[string]float64{"em": 1, "mu": 1.0 / 18, "pt": 1.0 / 12, "in": 6, "cm": 6 / 2.54, "mm": 0.6 / 2.54}

// otherUnits gives TeX's other units, and the lengths of a page that authors measure by.
var otherUnits = map[string]length{
	"ex": {0.43, "em"}, "pc": {12, "pt"}, "bp": {1, "pt"}, "px": {1, "pt"}, "dd": {1.07, "pt"}, "cc": {12.84, "pt"}, "sp": {1.0 / 65536, "pt"},
	`\textwidth`: {16, "cm"}, `\linewidth`: {16, "cm"}, `\columnwidth`: {16, "cm"}, `\baselineskip`: {1.2, "em"}, `\jot`: {3, "pt"},
	`\smallskipamount`: {3, "pt"}, `\medskipamount`: {6, "pt"}, `\bigskipamount`: {12, "pt"}, `\arraycolsep`: {5, "pt"},
}

func (l length) ems() float64 { return l.size * emsIn[l.unit] }

func (l length) String() string {
	return strconv.FormatFloat(math.Round(l.size*1000)/1000, 'f', -1, 64) + l.unit
}

var (
	lengthText = regexp.MustCompile(`^ ?([-+]?) ?(\d+[.,]?\d*|[.,]\d+|) ?(?:true ?)?([a-z]{2}|\\[a-z]+)`)
	stretch    = regexp.MustCompile(`^(?: ?(?:plus|minus) ?-?[\d.]+ ?(?:fil+|[a-z]{2})){0,2} ?`)
)

// cutLength reads the length that text begins with. How far it may stretch is left out, since a formula does not.
func cutLength(text string) (l length, rest string, ok bool) {
	found := lengthText.FindStringSubmatch(text)
	if found == nil {
		return l, text, false
	}
	sign, number, unit := found[1], strings.Replace(found[2], ",", ".", 1), found[3]
	if number == "" && isWord(unit) {
		number = "1"
	}
	size, err := strconv.ParseFloat(sign+number, 64)
	l = length{size, unit}
	if other, ok := otherUnits[unit]; ok {
		l = length{size * other.size, other.unit}
	}
	rest = text[len(found[0]):]
	return l, rest[len(stretch.FindString(rest)):], err == nil && emsIn[l.unit] != 0
}

func parseLength(text string) (length, bool) {
	l, rest, ok := cutLength(text)
	return l, ok && rest == ""
}

// lengthTokens is how far ahead a length is looked for.
const lengthTokens = 48

// length reads one in braces, or a bare one.
func (s *stack) length() (length, bool) {
	if s.take("{") {
		inside, _ := s.until("}")
		return parseLength(inside.String())
	}
	var ahead tokens
	for len(*s) > 0 && len(ahead) < lengthTokens {
		ahead = append(ahead, s.pop())
	}
	l, rest, ok := cutLength(strings.Join(ahead, ""))
	used := len(ahead)
	for unread := len(rest); unread > 0; unread -= len(ahead[used]) {
		used--
	}
	s.push(ahead[used:])
	return l, ok
}

// optionalLength reads a length in square brackets, and leaves anything else.
func (s *stack) optionalLength() tokens {
	ahead := slices.Clone((*s)[max(0, len(*s)-lengthTokens):])
	before := len(ahead)
	if ahead.pop() != "[" {
		return nil
	}
	inside, closed := ahead.until("]")
	l, ok := parseLength(inside.String())
	if !ok || !closed {
		return nil
	}
	*s = (*s)[:len(*s)-before+len(ahead)]
	return tokenize("[" + l.String() + "]")
}

var spaceCommands = strings.Fields(`\hspace \mspace \kern \mkern \hskip \mskip`)

// plainLengths writes every space as \hspace, and every length in one form, so that the page and the builds read the same.
func plainLengths(t tokens) (out tokens, err error) {
	for in := stackOf(t); len(in) > 0; {
		command, lengths := in.pop(), 0
		switch {
		case slices.Contains(spaceCommands, command):
			in.take("*")
			out, lengths = append(out, `\hspace`), 1
		case command == `\rule`:
			out, lengths = append(append(out, command), in.optionalLength()...), 2
		case command == `\\`:
			if len(in) > 0 && in[len(in)-1] == "*" {
				in.pop()
			}
			out = append(append(out, command), in.optionalLength()...)
		default:
			out = append(out, command)
		}
		for range lengths {
			l, ok := in.length()
			if !ok {
				return nil, fmt.Errorf("%s needs a length, such as 2cm or 1.5em", command)
			}
			out = append(out, tokenize("{"+l.String()+"}")...)
		}
	}
	return out, nil
}

var (
	bracedLength = regexp.MustCompile(`^\{(-?[\d.]+[a-z]{2})\}`)
	squareLength = regexp.MustCompile(`^\[(-?[\d.]+[a-z]{2})\]`)
)

// length reads one as plainLengths leaves it, and counts it towards the formula's width.
func (m *mathReader) length(pattern *regexp.Regexp) length {
	l, ok := parseLength(m.match(pattern, "a length"))
	if !ok || math.Abs(l.ems()) > limits.FormulaEms {
		m.fail("it has a length that is not within %dem", limits.FormulaEms)
		return length{0, "pt"}
	}
	m.width += int(math.Abs(l.ems()))
	return l
}

// absolute reads a length for where LaTeX takes no mu.
func (m *mathReader) absolute(pattern *regexp.Regexp) length {
	l := m.length(pattern)
	if l.unit == "mu" {
		return length{l.ems(), "em"}
	}
	return l
}

func (m *mathReader) space(l length) string {
	switch {
	case m.target == Pandoc:
		return pandocSpace(l)
	case l.unit == "mu":
		return `\mspace{` + l.String() + `}`
	}
	return `\hspace{` + l.String() + `}`
}

// pandocSpace writes a space in pieces. Pandoc reads only whole, positive lengths, and gives Word none wider than 24pt.
func pandocSpace(l length) string {
	if l.size < 0 {
		return "{}" + strings.Repeat(`\!`, int(math.Round(-6*l.ems())))
	}
	points := int(math.Round(12 * l.ems()))
	return strings.Repeat(`\hspace{24pt}`, points/24) + fmt.Sprintf(`\hspace{%dpt}`, points%24)
}

// rule reads what follows \rule. Pandoc has none, so it gets the sign that has the same shape.
func (m *mathReader) rule() string {
	raise := ""
	if m.peek() == "[" {
		raise = "[" + m.absolute(squareLength).String() + "]"
	}
	width, height := m.absolute(bracedLength), m.absolute(bracedLength)
	const thin = 0.2 // in ems
	switch {
	case m.target != Pandoc:
		return `\rule` + raise + "{" + width.String() + "}{" + height.String() + "}"
	case width.size <= 0:
		return "{}"
	case height.size <= 0:
		return pandocSpace(width)
	case height.ems() < thin:
		return `\underline{` + pandocSpace(width) + `}`
	case width.ems() < thin:
		return "{|}"
	}
	return `\blacksquare `
}

// rowSkip reads any length that follows a \\ at once.
func (m *mathReader) rowSkip() string {
	if !squareLength.MatchString(m.rest) {
		return ""
	}
	skip := m.absolute(squareLength)
	m.rows += int(math.Abs(skip.ems()))
	return "[" + skip.String() + "]"
}
