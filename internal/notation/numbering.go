package notation

import (
	"regexp"
	"strings"
)

// The numbers of lists and of equations, which come with pasted text and would be read as factors.
var (
	firstMarker    = regexp.MustCompile(`^ *((?:\d{1,2}[.)]|\(\d{1,2}\)|\(?[a-f]\)|[-*]) +)[\pL\d(\\]`)
	laterMarker    = regexp.MustCompile(`mod(?:ulo)? *\{?\d+[ )},;]* ((?:\d{1,2}[.)]|\(\d{1,2}\)|\(?[a-f]\)|[-*]) +)[\pL\d(\\]`)
	equationNumber = regexp.MustCompile(`mod(?:ulo)? *\{?\d+[)},.]* +(\(\d{1,2}\))`)
)

// numbering doubts such numbers, and offers the text without them.
func (src source) numbering() *fault {
	folded := fold(src)
	text := folded.String()
	if !strings.Contains(text, "mod") {
		return nil
	}
	var edits rewrite
	drop := func(pattern *regexp.Regexp, instead string) {
		for _, at := range folded.matches(pattern) {
			edits = append(edits, edit{at, instead})
		}
	}
	// One dash is a minus sign, and (2) (3) is a product.
	first := firstMarker.FindStringSubmatch(text)
	if first != nil && (first[1][0] != '-' || laterMarker.MatchString(text)) && (first[1][0] != '(' || !strings.HasSuffix(first[0], "(")) {
		drop(firstMarker, "")
		drop(laterMarker, "; ")
	} else {
		drop(equationNumber, ";")
	}
	if edits == nil {
		return nil
	}
	return faultAt(edits[0].span, codeAmbiguous, "%s looks like the mark of a list or the number of an equation, and would be read as arithmetic.", src.quote(edits[0].span)).guess(edits)
}
