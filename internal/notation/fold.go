package notation

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Signs that folded text keeps apart from their ASCII relatives.
const (
	groupMark   = '\u066C' // can only group digits: the Arabic sign, and TeX's {,}
	decimalMark = '\u066B' // can only start a fraction: the Arabic sign
	raised      = '\u2303' // the start of a superscript
	endOfText   = -1
)

// glyph is a folded character and where it came from.
type glyph struct {
	r rune
	span
}

type glyphs []glyph

func (g glyphs) at(i int) rune {
	if i >= len(g) {
		return endOfText
	}
	return g[i].r
}

// skip returns the first index from i on whose character does not match.
func (g glyphs) skip(i int, match func(rune) bool) int {
	for i < len(g) && match(g[i].r) {
		i++
	}
	return i
}

func (g glyphs) hasPrefix(ascii string) bool {
	return len(g) >= len(ascii) && g[:len(ascii)].String() == ascii
}

func (g glyphs) extent() span { return g[0].union(g[len(g)-1].span) }

func (g glyphs) String() string {
	var b strings.Builder
	for _, c := range g {
		b.WriteRune(c.r)
	}
	return b.String()
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
func isSpace(r rune) bool { return r == ' ' }

// lookalikes maps each sign to the one that stands for its kind.
var lookalikes = invert(map[rune]string{
	'*':  "×·⋅∙•∗✕✖⨯⨉⁎٭・･‧⸱⋆✱╳\u0387\u2062хХ",
	'-':  "−‐‑‒–—―˗⁃➖﹘",
	'+':  "➕\u2064",
	'/':  "÷∕⁄⟋⧸➗",
	'^':  "ˆ↑∧‸⌃",
	'\'': "’‘ʼ′´",
	',':  "،、",
	'.':  "。",
	'=':  "≡≔≅",
	':':  "∶",
	'∣':  "|│",
	'#':  "♯",
	'⟨':  "〈\u2329",
	'⟩':  "〉\u232A",
	' ':  "$~\"“”„«»`\u2800",
	// Chinese digits, which Unicode files under letters.
	'0': "〇零", '1': "一", '2': "二", '3': "三", '4': "四", '5': "五", '6': "六", '7': "七", '8': "八", '9': "九",
})

func invert(kinds map[rune]string) map[rune]rune {
	to := map[rune]rune{}
	for sign, others := range kinds {
		for _, r := range others {
			to[r] = sign
		}
	}
	return to
}

// fold reduces text to ASCII digits and signs wherever it can. A superscript
// becomes a power with its exponent in braces, and a subscript _{…}.
func fold(src source) glyphs {
	var out glyphs
	var script rune // raised or '_' within a run of small characters
	closeScript := func() {
		if script != 0 {
			out = append(out, glyph{'}', out[len(out)-1].after()})
		}
	}
	for i, r := range src {
		folded, at := foldRune(r), span{i, i + 1}
		if folded == "" {
			continue
		}
		if s := scriptOf(r); s != script {
			closeScript()
			if script = s; s != 0 {
				out = append(out, glyph{s, at}, glyph{'{', at.before()})
			}
		}
		for _, c := range folded {
			out = append(out, glyph{c, at})
		}
	}
	closeScript()
	return joinLines(src, foldTeX(out))
}

func scriptOf(r rune) rune {
	switch {
	case strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵏⁿˣʸ", r):
		return raised
	case '₀' <= r && r <= '₎':
		return '_'
	}
	return 0
}

// foldRune returns what a character stands for: nothing, if it is invisible.
func foldRune(r rune) string {
	if sign, ok := lookalikes[r]; ok {
		return string(sign)
	}
	switch {
	case unicode.IsSpace(r):
		return " "
	case r < unicode.MaxASCII:
		return string(r)
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point):
		return ""
	case unicode.IsDigit(r):
		return string('0' + digitValue(r))
	case r == '⇈':
		return "^^"
	case r == '√':
		return " sqrt "
	case r == '∛':
		return " cbrt "
	case r == '‼':
		return "!!"
	case scriptOf(r) == 0 && unicode.In(r, unicode.No, unicode.Lm, unicode.Nl):
		return string(r) // NFKC would make ① a digit, and ᵃ a plain letter
	}
	// Full-width forms, mathematical alphabets and small characters.
	plain := []rune(norm.NFKC.String(string(r)))
	if len(plain) != 1 {
		return string(r)
	}
	if sign, ok := lookalikes[plain[0]]; ok {
		return string(sign)
	}
	return string(plain)
}

// digitValue relies on Unicode's rule that digits come in runs of ten, from 0.
func digitValue(r rune) rune {
	first := r
	for unicode.IsDigit(first - 1) {
		first--
	}
	return (r - first) % 10
}
