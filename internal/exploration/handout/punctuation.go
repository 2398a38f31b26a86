package handout

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
	"golang.org/x/text/unicode/norm"
)

var textSymbols = map[string]string{
	"ldots": "…", "dots": "…", "textellipsis": "…", "S": "§", "P": "¶", "dag": "†", "copyright": "©", "pounds": "£",
	"LaTeX": "LaTeX", "TeX": "TeX", "textbackslash": `\`, "textasciitilde": "~", "textendash": "–", "textemdash": "—",
	"and": "and", "quad": " ", "qquad": " ", "enspace": " ",
}

var (
	accentMarks = map[string]string{
		"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307",
		`"`: "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "c": "\u0327", "k": "\u0328",
	}
	otherLetters = map[string]string{"ss": "ß", "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ", "aa": "å", "AA": "Å", "o": "ø", "O": "Ø", "l": "ł", "L": "Ł"}

	// accented matches \'e, \'{e}, \c c and \c{c}, or else a letter with a name of its own.
	accented = regexp.MustCompile(`^\\(?:([` + "`" + `'^~=."]|[urHvck]\b)(?: ?\{\\?([A-Za-z])\}|\\(i)\b ?| ?([A-Za-z]))|(ss|ae|AE|oe|OE|aa|AA|[oOlL])\b(?:\{\}| )?)`)
)

// accentedLetter returns the letter for what accented has matched, or "" if there is none.
func accentedLetter(found []string) string {
	if found[5] != "" {
		return otherLetters[found[5]]
	}
	letter := norm.NFC.String(found[2] + found[3] + found[4] + accentMarks[found[1]])
	if utf8.RuneCountInString(letter) > 1 || found[0][2] == ' ' && !unicode.IsLetter(rune(found[1][0])) {
		return ""
	}
	return letter
}

// accent reads a letter such as \"o. To Markdown that is a quotation mark and
// an o, so there it must have braces, or be a vowel within a word.
func (c *cursor) accent() string {
	from := c.taken
	if found := c.match(accented); found != nil {
		isVowel := unicode.IsLetter(c.previous()) && strings.ContainsAny(found[4], "aeiou")
		if letter := accentedLetter(found); letter != "" && (c.latex || isVowel || found[2] != "") {
			return letter
		}
	}
	c.taken = from
	return ""
}

// texWords returns the characters for a little TeX that has only letters and escapes.
func texWords(source string) string {
	var b strings.Builder
	for source != "" {
		words, length := source[:1], 1
		if source[0] == '\\' && len(source) > 1 {
			found := accented.FindStringSubmatch(source[:min(len(source), 20)])
			switch {
			case found != nil && accentedLetter(found) != "":
				words, length = accentedLetter(found), len(found[0])
			case strings.IndexByte(`#$%&_{} `, source[1]) >= 0:
				words, length = source[1:2], 2
			}
		}
		b.WriteString(words)
		source = source[length:]
	}
	return b.String()
}

// previous returns the character before the cursor, which is a space at the start of a line.
func (c *cursor) previous() rune {
	if len(c.before) == 0 {
		return ' '
	}
	r, _ := utf8.DecodeLastRune(c.before)
	return r
}

// next returns the character after what has been taken, which is a space at the end of a line.
func (c *cursor) next() rune {
	if len(c.rest()) == 0 {
		return ' '
	}
	r, _ := utf8.DecodeRune(c.rest())
	return r
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// punctuation reads TeX's quotes, dashes, ties and comments.
func (c *cursor) punctuation() ast.Node {
	const single, double = 0, 1
	switch {
	case c.text[0] == '`':
		return c.openingQuote()
	case c.quotes[double] > 0 && (c.take("''") || c.take(`"`)):
		c.quotes[double]--
		return literal("”")
	case c.onlyLaTeX() && c.take("''"):
		return literal("”")
	case c.quotes[single] > 0 && c.take("'"):
		if !inWord(c.next()) {
			c.quotes[single]--
			return literal("’")
		}
	case c.onlyLaTeX() && c.take("$ $"): // which is a way to begin a line with nothing
		return literal(" ")
	case c.previous() != '~' && c.take("~"):
		if c.isTie() {
			return literal("\u00a0")
		}
	case c.latex && c.previous() != '-' && !hasPrefix(c.text, "----") && c.take("--"):
		if c.take("-") {
			return literal("—")
		} else if isOption := c.previous() == ' ' && unicode.IsLetter(c.next()); !isOption {
			return literal("–")
		}
	case c.text[0] == '%' && c.isComment():
		comment, _, ended := bytes.Cut(c.text, []byte("\n"))
		if c.taken = len(comment); ended {
			c.taken++
		}
		return literal("")
	}
	return nil
}

// isTie judges a ~ that has been taken. Markdown strikes out what is between two.
func (c *cursor) isTie() bool {
	next := c.next()
	joins := !unicode.IsSpace(c.previous()) && (next == '\\' || c.latex && (inWord(next) || strings.ContainsRune("$([", next)))
	return next != '~' && (joins || c.onlyLaTeX())
}

// isComment judges a %. Among Markdown, or after a number or a lone letter, it may be a percentage or a remainder.
func (c *cursor) isComment() bool {
	before := bytes.TrimRight(c.before, " \t")
	if !c.latex || len(before) == 0 {
		return c.latex
	}
	last := before[len(before)-1]
	isRemainder := loneLetter.Match(before[max(0, len(before)-2):]) && !hasPrefix(c.text, "%\n")
	return last == '}' || last == '\\' || !c.markdown && !util.IsNumeric(last) && !isRemainder
}

var loneLetter = regexp.MustCompile(`\b[A-Za-z]$`)

// openingQuote tells TeX's opening quotes from the backticks of code. A quote is
// closed by apostrophes, and any backticks that follow open something themselves.
func (c *cursor) openingQuote() ast.Node {
	const longestQuotation = 1000
	for c.taken < 3 && c.take("`") {
		continue
	}
	ticks := c.taken
	if ticks > 2 || c.previous() == '`' || inWord(c.previous()) || unicode.IsSpace(c.next()) {
		return nil
	}
	rest := c.rest()
	rest = rest[:min(len(rest), longestQuotation)]
	if end := bytes.Index(rest, c.text[:ticks]); end >= 0 {
		if end == 0 || !bytes.ContainsAny(rest[end-1:end], " \n([{~-") || util.IsBlank(rest[end+ticks:min(len(rest), end+ticks+1)]) {
			return nil
		}
		rest = rest[:end]
	}
	if !bytes.Contains(rest, []byte("''")[:ticks]) && (ticks == 1 || bytes.IndexByte(rest, '"') < 0) {
		return nil
	}
	c.quotes[ticks-1]++
	return literal([]string{"‘", "“"}[ticks-1])
}
