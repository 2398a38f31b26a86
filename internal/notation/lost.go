package notation

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// Text copied from a PDF often loses its ≡, or has another character there. Its exponents lose their places too.
var (
	// lostSign has the end of a left side, a gap, and a right side that is a number.
	lostSign     = regexp.MustCompile(`(?:[\d)}!]|(?:^|[^\pL\\])[a-z])( +| *[\x{F0BA}\x{FFFD}\x11⌘] *)-?\d+ *\(? *\\?[pb]?mod`)
	lostExponent = regexp.MustCompile(`(?:^|[^\pL\\])[a-z](\d)`)
	loneLetter   = regexp.MustCompile(`(?:^|[^\pL\\])[a-z](?:[^\pL]|$)`)
	// leaningSign is a letter that leans on the number before it, as an unknown does and a times sign does not.
	leaningSign = regexp.MustCompile(`\d(x) +-?\d+ *\(? *\\?[pb]?mod`)
)

// matches returns where the first group of a pattern stands, in each of its matches.
func (g glyphs) matches(pattern *regexp.Regexp) (spans []span) {
	text := g.String()
	for _, found := range pattern.FindAllStringSubmatchIndex(text, -1) {
		from := utf8.RuneCountInString(text[:found[2]])
		spans = append(spans, g[from:from+utf8.RuneCountInString(text[found[2]:found[3]])].extent())
	}
	return spans
}

// withLostSigns adds to the outcome of reading a text the doubt that it has lost its ≡. The fault may be nil.
func (src source) withLostSigns(f *fault) *fault {
	text := fold(src)
	gaps := text.matches(lostSign)
	if gaps == nil || strings.Contains(text.String(), "=") {
		return f
	}
	var mended rewrite
	for _, gap := range gaps {
		mended = append(mended, edit{gap, " ≡ "})
	}
	for _, exponent := range text.matches(lostExponent) {
		mended = append(mended, edit{exponent.before(), "^"})
	}
	const message = "The text may have lost a ≡ at character %d, as text copied from a PDF does."
	doubt := faultAt(gaps[0], codeAmbiguous, message, gaps[0].from+1).guess(mended)
	switch letters := text.matches(leaningSign); {
	case f == nil && letters != nil:
		return doubt.guess(replace(letters[0], " *"))
	case f == nil:
		return nil
	case !loneLetter.MatchString(text.String()), foldRune(src[gaps[0].to]) == "-": // the text's own fault is likelier
		return f.guess(mended)
	}
	return doubt.guess(f.guesses...)
}
