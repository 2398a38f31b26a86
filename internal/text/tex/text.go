package tex

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// texRune returns TeX that sets r as text, and does nothing else. A letter of
// another script needs Fonts, and what no font has is shown by its code point.
func texRune(r rune) string {
	switch {
	case textSymbols[r] != "":
		return textSymbols[r]
	case r == '\u00a0' || r == '\u202f':
		return "~"
	case unicode.IsSpace(r):
		return " "
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return "" // these have no shape of their own
	case strings.ContainsRune(superscripts, r):
		return `\textsuperscript{` + Text(plain(r)) + `}`
	case strings.ContainsRune(subscripts, r):
		return `\textsubscript{` + Text(plain(r)) + `}`
	case mathSymbol(r) != "":
		return `\ensuremath{` + mathSymbol(r) + `}`
	case foreign(r), '!' <= r && r <= '~', '¡' <= r && r <= 'ž' && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r):
		return string(r)
	}
	if tex := accented(r); tex != "" {
		return tex
	}
	// Ligatures, full-width forms and the like.
	if p := plain(r); !strings.ContainsFunc(p, func(r rune) bool { return r > '~' || r <= ' ' }) {
		return Text(p)
	}
	return fmt.Sprintf("{[}U+%04X{]}", r)
}

// Unprintable reports whether r is shown by its code point.
func Unprintable(r rune) bool {
	return !unicode.Is(unicode.Greek, r) && strings.HasPrefix(texRune(r), "{[}U+")
}

// accented builds r from a Latin or Greek letter and accents, or returns "".
func accented(r rune) string {
	parts := []rune(norm.NFD.String(string(r)))
	base, marks := parts[0], parts[1:]
	if unicode.Is(unicode.Greek, base) && mathSymbols[base] != "" && string(marks) == "\u0301" {
		return `\ensuremath{\acute{` + mathSymbols[base] + `}}`
	}
	if len(marks) == 0 || !isLetter(base) {
		return ""
	}
	tex := string(base)
	for _, mark := range marks {
		if accents[mark] == "" {
			return ""
		}
		tex = accents[mark] + "{" + tex + "}"
	}
	return tex
}

// Text returns TeX that sets s as text.
func Text(s string) string {
	var w Writer
	w.Text(s)
	return w.String()
}

// Printable returns s with its accents composed, one kind of space, and no character that lacks a shape.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\u00a0':
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector):
			return -1
		}
		return r
	}, norm.NFC.String(s))
}

// A Writer builds a TeX file. It keeps lines short, since TeX reads each
// into a buffer of fixed size.
type Writer struct {
	strings.Builder
	column int
	last   rune // of text
	greek  bool // whether Greek letters are text, as they are from the first Greek word on
	word   int  // characters of text since the last place to break a line

	Code   bool // keep each space, and straight quotes
	Struck bool // needs the macro \struck
}

// Raw writes TeX as it is.
func (w *Writer) Raw(tex string) {
	w.WriteString(tex)
	if i := strings.LastIndexByte(tex, '\n'); i >= 0 {
		w.column, w.word, tex = 0, 0, tex[i+1:]
	}
	w.column += len(tex)
}

// Token writes TeX that does not begin with a space, on a new line if need be.
func (w *Writer) Token(tex string) {
	if w.column > 120 {
		w.Raw("%\n")
	}
	w.Raw(tex)
}

// Text writes s so that it is set as it reads.
func (w *Writer) Text(s string) {
	const longWord = 24
	w.greek = w.greek || hasGreekWord(s)
	for _, r := range norm.NFC.String(s) {
		tex := texRune(r)
		if w.greek && unicode.Is(unicode.Greek, r) {
			tex = string(r)
		}
		switch {
		case tex == "":
			continue
		case tex == " ":
			w.Space()
			continue
		case r == '\'' && w.Code:
			tex = `\textquotesingle{}`
		case r == w.last && strings.ContainsRune("-,'", r):
			tex = "{}" + tex // a pair would become a dash or a quotation mark
		}
		word := w.word
		if word >= longWord && !foreign(r) || word > 0 && strings.HasPrefix(tex, "{[}U+") {
			w.Token(`\allowbreak{}`)
			word = 0
		}
		if w.Struck {
			tex = `\struck{` + tex + `}`
		}
		w.Token(tex)
		w.last, w.word = r, word+1
	}
}

// Space writes a space between words.
func (w *Writer) Space() {
	switch {
	case w.Code:
		w.Token(`\ `)
	case w.column > 72:
		w.Raw("\n")
	case w.column > 0 || w.Len() == 0:
		w.Raw(" ")
	}
	w.last, w.word = ' ', 0
}
