package notation

import (
	"regexp"
	"unicode/utf8"
)

// subjects are the neighbours of Z/mZ that are not covered. The grammar could misread their signs, so they are looked for first.
var subjects = []struct {
	signs *regexp.Regexp
	name  string
}{
	{
		regexp.MustCompile(`(?i)\bmatri(x|ces)\b|\\begin\{[pbv]matrix\}|\bdet(erminant)?\b|\b[GS]L_?[({\d]|\[\s*\[[^[\]]*,[^[\]]*\]\s*,\s*\[[^[\]]*\]\s*\]|\[[-\d, ]+;[-\d,; ]+\]`),
		"Matrices are",
	},
	{
		regexp.MustCompile(`(?i)(?:[ZFℤ𝔽]\}?[_/]?[{(]?[\d₀-₉]+[})]?\S{0,11}|GF\(\d+\))\[[xyt]\]|\b(?:ir)?reducible\b|` +
			`\b(?:factor\w*|gcd|divide|expand|multiply|quotient|long division)\b[^=≡]*[\d (][xt] ?(?:\^|[²³⁴])[^=≡]*$`),
		"The arithmetic of polynomials is",
	},
}

var asksForZeros = regexp.MustCompile(`(?i)\b(zeroe?s|roots)\b`)

// outside refuses a question on one of those subjects.
func (src source) outside() *fault {
	text := string(src)
	for i, subject := range subjects {
		found := subject.signs.FindStringIndex(text)
		if found == nil || i > 0 && asksForZeros.MatchString(text) {
			continue
		}
		at := span{utf8.RuneCountInString(text[:found[0]]), utf8.RuneCountInString(text[:found[1]])}
		return faultAt(at, codeUnsupported, "%s outside Idemlab, which answers questions on the integers modulo m. "+
			"It does solve a polynomial congruence, such as x^2+x+1 = 0 mod 7.", subject.name)
	}
	return nil
}
