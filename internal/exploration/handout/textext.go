package handout

import (
	"fmt"
	"net/url"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// texRune returns TeX that sets r as text under pdflatex, and does nothing
// else. What the fonts lack is shown by its code point.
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
		return `\textsuperscript{` + texText(plain(r)) + `}`
	case strings.ContainsRune(subscripts, r):
		return `\textsubscript{` + texText(plain(r)) + `}`
	case mathSymbol(r) != "":
		return `\ensuremath{` + mathSymbol(r) + `}`
	case '!' <= r && r <= '~', '¡' <= r && r <= 'ž' && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r):
		return string(r)
	}
	if tex := accented(r); tex != "" {
		return tex
	}
	// Ligatures, full-width forms and the like.
	if p := plain(r); !strings.ContainsFunc(p, func(r rune) bool { return r > '~' || r <= ' ' }) {
		return texText(p)
	}
	return fmt.Sprintf("{[}U+%04X{]}", r)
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

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

// texText returns TeX that sets s as text.
func texText(s string) string {
	var w texWriter
	w.text(s)
	return w.String()
}

// A texWriter builds a TeX file. It keeps lines short, since TeX reads each
// into a buffer of fixed size.
type texWriter struct {
	strings.Builder
	column int
	last   rune // of text
	word   int  // characters of text since the last place to break a line

	code   bool // keep each space, and straight quotes
	struck bool
}

// raw writes TeX as it is.
func (w *texWriter) raw(tex string) {
	w.WriteString(tex)
	if i := strings.LastIndexByte(tex, '\n'); i >= 0 {
		w.column, w.word, tex = 0, 0, tex[i+1:]
	}
	w.column += len(tex)
}

// token writes TeX that does not begin with a space, on a new line if need be.
func (w *texWriter) token(tex string) {
	if w.column > 120 {
		w.raw("%\n")
	}
	w.raw(tex)
}

// text writes s so that it is set as it reads.
func (w *texWriter) text(s string) {
	const longWord = 24
	for _, r := range norm.NFC.String(s) {
		tex := texRune(r)
		switch {
		case tex == "":
			continue
		case tex == " ":
			w.space()
			continue
		case r == '\'' && w.code:
			tex = `\textquotesingle{}`
		case r == w.last && strings.ContainsRune("-,'", r):
			tex = "{}" + tex // a pair would become a dash or a quotation mark
		}
		word := w.word
		if word >= longWord || word > 0 && strings.HasPrefix(tex, "{[}U+") {
			w.token(`\allowbreak{}`)
			word = 0
		}
		if w.struck {
			tex = `\struck{` + tex + `}`
		}
		w.token(tex)
		w.last, w.word = r, word+1
	}
}

func (w *texWriter) space() {
	switch {
	case w.code:
		w.token(`\ `)
	case w.column > 72:
		w.raw("\n")
	case w.column > 0 || w.Len() == 0:
		w.raw(" ")
	}
	w.last, w.word = ' ', 0
}

// link writes words, as a link if address is absolute and safe.
func (w *texWriter) link(address string, words func()) {
	if u, err := url.Parse(address); err != nil || !u.IsAbs() || !safeURL(address) {
		words()
		return
	}
	w.token(`\href{` + strings.NewReplacer("%", `\%`, "#", `\#`, "&", `\&`).Replace(inertURL(address)) + `}{`)
	words()
	w.raw("}")
}

// inertURL percent-encodes each byte that could end a link, in TeX or in Markdown.
func inertURL(address string) string {
	var b strings.Builder
	for _, c := range []byte(address) {
		if isLetter(rune(c)) || strings.IndexByte("0123456789-._:/?#[]@!&*+,;=%", c) >= 0 {
			b.WriteByte(c)
		} else {
			fmt.Fprintf(&b, "%%%02X", c)
		}
	}
	return b.String()
}
