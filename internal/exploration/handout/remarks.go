package handout

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/text/words"
)

// A remark tells the author of something that readers will not see as it was meant.
type remark struct {
	at   int // in the source, or -1 if it is not about the notes
	says string
}

func (t *tree) remark(at int, says string) { t.remarks = append(t.remarks, remark{at, says}) }

func (t *tree) shownAsTyped(at int, typed, because string) {
	t.remark(at, fmt.Sprintf("%s %s, so it is shown as typed.", words.Shorten(typed, 60), because))
}

func (t *tree) leftOver(at int, typed string) { t.shownAsTyped(at, typed, "is not understood here") }

// foreignSign matches what means something to another program: HTML, a template's tag, a link
// to another note, a citation, a highlight, a comment, or a formula that could not be read as one.
var foreignSign = regexp.MustCompile(`^(?:<!--|<(?:a|b|i|u|p|hr|em|strong|sub|sup|div|span|img|center|details|summary|table|font|iframe|script|style|h[1-6]|[ou]l)` +
	`(?: ?/?>| [a-z-]+[=>])|\{%|\{\{(?:[<%]| [a-z])|\{: ?[.#]|!?\[\[[\pL#][^\[\]]{2,}\]\]|\[@\w+|==\pL[^=]*[^= ]==|%%|\$\$|\\\\[(\[]|!!! \w+)`)

// noteForeignSign remarks on such a sign at the cursor, which stays text.
func (c *cursor) noteForeignSign() {
	if strings.IndexByte(`<{![=%$\`, c.text[0]) < 0 || c.previous() == rune(c.text[0]) || c.previous() == '!' {
		return
	}
	if found := head(foreignSign, c.text); found != nil {
		c.leftOver(c.start, string(found[0]))
	}
}

// said returns remarks as sentences in the order of the notes. Each is said once, with the lines that it is about.
func (t tree) said(remarks []remark) (sentences []string) {
	const mostRemarks, mostLines = 20, 5
	slices.SortStableFunc(remarks, func(a, b remark) int { return cmp.Compare(a.at, b.at) })
	lines := map[string][]string{}
	line, counted := 1, 0
	for _, r := range remarks {
		if _, seen := lines[r.says]; !seen {
			sentences, lines[r.says] = append(sentences, r.says), nil
		}
		if r.at >= 0 {
			line, counted = line+bytes.Count(t.source[counted:r.at], []byte("\n")), r.at
			lines[r.says] = append(lines[r.says], strconv.Itoa(line))
		}
	}
	for i, says := range sentences {
		numbers := slices.Compact(lines[says])
		if more := len(numbers) - mostLines; more > 1 {
			numbers = append(numbers[:mostLines], fmt.Sprint(more, " more"))
		}
		if last := len(numbers) - 1; last == 0 {
			sentences[i] = "Line " + numbers[0] + ": " + says
		} else if last > 0 {
			sentences[i] = "Lines " + strings.Join(numbers[:last], ", ") + " and " + numbers[last] + ": " + says
		}
	}
	if more := len(sentences) - mostRemarks; more > 1 {
		return append(sentences[:mostRemarks], fmt.Sprintf("There are %d more remarks, which will show as these are mended.", more))
	}
	return sentences
}
