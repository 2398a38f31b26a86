package paint

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"idemlab/internal/figure"
)

// source is a text file being written.
type source struct{ bytes []byte }

func (s *source) line(parts ...string) {
	for _, part := range parts {
		s.bytes = append(s.bytes, part...)
	}
	s.bytes = append(s.bytes, '\n')
}

// decimal writes x rounded to some places, with no trailing zeros and no negative zero.
func decimal(x float64, places int) string {
	unit := math.Pow10(places)
	return strconv.FormatFloat(math.Round(x*unit)/unit+0, 'f', -1, 64)
}

// nodeNames gives each node a name of its own: the one wanted for it, with -2,
// -3 and so on added to repeats. Nodes for which none is wanted are numbered.
func nodeNames(nodes []figure.Node, wanted func(figure.Node) string) []string {
	names, uses := make([]string, len(nodes)), map[string]int{}
	for i, n := range nodes {
		name, numbered := wanted(n), true
		switch {
		case n.Legend:
			name = "key"
		case name == "":
			name = "v"
		default:
			numbered = false
		}
		if uses[name]++; numbered {
			name += strconv.Itoa(uses[name])
		} else if uses[name] > 1 {
			name += "-" + strconv.Itoa(uses[name])
		}
		names[i] = name
	}
	return names
}

func styleWords(styles []figure.Style) []string {
	names := make([]string, len(styles))
	for i, style := range styles {
		names[i] = string(style)
	}
	return names
}

// spelled are the characters of titles that have a spelling in ASCII.
var spelled = strings.NewReplacer(
	"ℤ", "Z", "…", "...", "·", "*", "×", "x", "−", "-", "–", "-", "≡", "=", "≈", "~", "∅", "{}", "\u00a0", " ",
	"φ", "phi", "λ", "lambda", "ℓ", "l", "é", "e", "’", "'", "“", `"`, "”", `"`,
)

// comment returns text as one line of printable ASCII.
func comment(text string) string {
	const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	var line []byte
	inExponent := false
	for _, r := range spelled.Replace(text) {
		before, _, isRaised := strings.Cut(raised, string(r))
		switch {
		case isRaised:
			if !inExponent {
				line = append(line, '^')
			}
			line = strconv.AppendInt(line, int64(len([]rune(before))), 10)
		case r < ' ' || r == 0x7f:
			line = append(line, ' ')
		case r > 0x7f:
			line = fmt.Appendf(line, "<%U>", r)
		default:
			line = append(line, byte(r))
		}
		inExponent = isRaised
	}
	return string(line)
}
