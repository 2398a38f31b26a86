package tex

import (
	"slices"
	"strings"
	"unicode"
)

// An alphabet is a font for letters in which TeX has gaps. There, as for a small
// letter in \mathbb or a digit in \mathcal, it prints another sign and gives no error.
type alphabet string

const (
	blackboard   alphabet = `\mathbb`
	calligraphic alphabet = `\mathcal`
	scriptHand   alphabet = `\mathscr`
	fraktur      alphabet = `\mathfrak`
)

var alphabets = []alphabet{blackboard, calligraphic, scriptHand, fraktur}

// letter returns TeX for a Latin letter or a digit. What Unicode lacks too is plain, as it is on the page.
func (a alphabet) letter(r rune) string {
	switch {
	case a == "", a != blackboard && unicode.IsDigit(r):
		return string(r)
	case a == fraktur, unicode.IsUpper(r):
		return string(a) + "{" + string(r) + "}"
	case a == blackboard:
		return `\openface{` + string(r) + `}`
	}
	return `\smallscript{` + string(r) + `}`
}

// character returns Unicode's own form of a letter that TeX lacks, or 0.
func (a alphabet) character(r rune) rune {
	switch {
	case a == blackboard && unicode.IsDigit(r):
		return '𝟘' + r - '0'
	case a == "", a == fraktur, !unicode.IsLower(r):
		return 0
	case a == blackboard:
		return '𝕒' + r - 'a'
	}
	return []rune("𝒶𝒷𝒸𝒹ℯ𝒻ℊ𝒽𝒾𝒿𝓀𝓁𝓂𝓃ℴ𝓅𝓆𝓇𝓈𝓉𝓊𝓋𝓌𝓍𝓎𝓏")[r-'a']
}

// alphabetOf returns the alphabet of one of Unicode's styled letters, or "".
func alphabetOf(r rune) alphabet {
	switch {
	case r < 'ℂ' || plain(r) == string(r): // the blocks have holes
		return ""
	case '𝔸' <= r && r <= '𝕫', '𝟘' <= r && r <= '𝟡', strings.ContainsRune("ℂℍℕℙℚℝℤ", r):
		return blackboard
	case '𝒜' <= r && r <= '𝓏', strings.ContainsRune("ℬℰℱℋℐℒℳℛℯℊℴ", r):
		return calligraphic
	case '𝔄' <= r && r <= '𝔷', strings.ContainsRune("ℭℌℨ", r):
		return fraktur
	}
	return ""
}

// letter sets a Latin letter or a digit. Pandoc reads no macro of ours, so it
// gets the character itself, which Declarations gives to LaTeX.
func (m *mathReader) letter(a alphabet, r rune) string {
	if own := a.character(r); own != 0 && m.target == Pandoc {
		return string(own)
	}
	return a.letter(r)
}

// inFont gives a font to the group that read returns. An alphabet goes to each letter
// by itself, and so never to an accent or a Greek capital, which it would change too.
func (m *mathReader) inFont(font string, read func() string) string {
	outer := m.alphabet
	defer func() { m.alphabet = outer }()
	if m.alphabet = alphabet(font); slices.Contains(alphabets, m.alphabet) {
		return read()
	}
	m.alphabet = ""
	return font + read()
}

// openFace draws the outline of a bold letter, as the AMS's own blackboard font does. It needs no other font.
const openFace = `% A small letter or a digit in blackboard bold, which \mathbb lacks.
\ifdefined\pdfextension \protected\def\pdfpaint{\pdfextension literal direct}%
\else\ifdefined\pdfliteral \protected\def\pdfpaint{\pdfliteral direct}%
\else \protected\def\pdfpaint#1{\special{pdf:code #1}}\fi\fi
\protected\def\openface#1{{\pdfpaint{1 Tr 0.3 w}\mkern0.5mu\mathbf{#1}\mkern0.5mu\pdfpaint{0 Tr}}}
`

const smallScript = `% A small letter in script, which \mathcal and \mathscr lack.
\DeclareFontFamily{OT1}{chancery}{}
\DeclareFontShape{OT1}{chancery}{m}{it}{<-> s*[1.2] pzcmi7t}{}
\protected\def\smallscript#1{{\text{\usefont{OT1}{chancery}{m}{it}#1\/}}}
`

// letterMacros returns the definitions of those that some TeX uses.
func letterMacros(tex string) (out string) {
	if strings.Contains(tex, `\openface{`) {
		out += openFace
	}
	if strings.Contains(tex, `\smallscript{`) {
		out += smallScript
	}
	return out
}
