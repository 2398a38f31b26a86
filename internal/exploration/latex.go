package exploration

import (
	"regexp"
	"strings"

	"idemlab/internal/text/tex"
)

var (
	documentClass = regexp.MustCompile(`\A(?:\s|%.*\n)*\\documentclass\b`)
	documentBegin = regexp.MustCompile(`(?m)^(?:[^%\n\\]|\\.)*?(\\begin *\{document\})`)
	documentEnd   = regexp.MustCompile(`(?m)^(?:[^%\n\\]|\\.)*?(\\end *\{document\})`)
	titleLine     = regexp.MustCompile(`(?m)^[ \t]*\\title(?:\[[^\]\n]*\])?`)
	comment       = regexp.MustCompile(`(?s)(\\.)|%[^\n]*\n?[ \t]*`)
	command       = regexp.MustCompile(`\\[A-Za-z]+`)
	// setting matches the start of a command of the preamble that the text depends on.
	setting      = regexp.MustCompile(`^\\(title|author|date|theoremstyle|newtheorem|setcounter)\b\*?`)
	internalName = regexp.MustCompile(`\\[A-Za-z]*@`)
	option       = regexp.MustCompile(`^ *\[[^\]\n]{0,200}\]`)
)

// readLaTeX takes a body as it is. Of a whole document's preamble, it keeps what the body needs.
func readLaTeX(text string) (Content, error) {
	title, text := cutTitle(text)
	begin := documentBegin.FindStringSubmatchIndex(text)
	if begin == nil && documentClass.MatchString(text) {
		return Content{}, unreadable(`The file has \documentclass, but no \begin{document}. It may have been cut off.`)
	} else if begin == nil {
		return Content{Title: title, Notes: text}, nil
	}
	p, body := readPreamble(text[:begin[2]]), text[begin[3]:]
	if end := documentEnd.FindStringSubmatchIndex(body); end != nil {
		body = body[:end[2]]
	}
	byline := ""
	if strings.Contains(body, `\maketitle`) || strings.Contains(body, `\titlepage`) {
		byline = strings.Join(p.byline, "\n")
	}
	body = blankLinesAhead.ReplaceAllString(body, "")
	return Content{Title: title, Notes: paragraphs(p.macrosOf(title+byline+body), strings.Join(p.settings, "\n"), byline, body)}, nil
}

// inTitle matches what a title, which is plain text and formulas, has no use for. The first group is kept.
var inTitle = regexp.MustCompile(`(\$[^$]*\$)|\\(?:text[a-z]{2}|emph|[Ll]arge|LARGE|[Hh]uge|small|normalsize|bf|bfseries|sc|it)\b ?|\\vspace\*?\{[^{}]*\}|[{}]`)

var (
	titleBreak = regexp.MustCompile(`[:.]? *\\\\(?:\[[^\]]*\])?`)
	titleSigns = strings.NewReplacer("~", " ", `\ `, " ", `\&`, "&", `\%`, "%", `\#`, "#", `\_`, "_", "---", "—", "--", "–", "``", "“", "''", "”")
)

// cutTitle takes out the \title. One that plain text cannot give stays, and the notes make a heading of it.
func cutTitle(text string) (title, rest string) {
	at := titleLine.FindStringIndex(text)
	if at == nil {
		return "", text
	}
	inside, length := tex.Argument([]byte(text[at[1]:]))
	title = titleBreak.ReplaceAllString(withoutComments(string(inside)), ": ")
	title = strings.TrimSuffix(oneLine(titleSigns.Replace(inTitle.ReplaceAllString(title, "$1"))), ":")
	before, after := text[:at[0]], text[at[1]+length:]
	if canBeTitle(title) && !strings.Contains(formulas.ReplaceAllString(title, ""), `\`) {
		return title, before + after
	}
	return "", text
}

func withoutComments(text string) string { return comment.ReplaceAllString(text, "$1") }

// A preamble is the commands that matter in one, each on a line.
type preamble struct {
	definitions []string
	settings    []string // of theorems and counters
	byline      []string
}

func readPreamble(source string) (p preamble) {
	text := []byte(withoutComments(source))
	for i, depth := 0, 0; i < len(text); i++ {
		switch {
		case text[i] == '{':
			depth++
		case text[i] == '}':
			depth--
		case text[i] == '\\' && depth > 0:
			i++
		case text[i] == '\\':
			i += max(p.take(text[i:])-1, 1)
		}
	}
	return p
}

// take keeps the command that text begins with, if it matters, and returns how much it has read.
func (p *preamble) take(text []byte) int {
	if length, read := tex.Definition(text); length > 0 {
		// One that uses LaTeX's insides could not be expanded. Often it only swaps \abs for \abs*.
		if definition := oneLine(string(text[:length])); !internalName.MatchString(definition) {
			p.definitions = append(p.definitions, definition)
		}
		return length
	} else if read > 0 {
		return read
	}
	found := setting.FindSubmatch(text)
	if found == nil {
		return 0
	}
	length := len(found[0])
	for length += len(option.Find(text[length:])); length < len(text) && text[length] == '{'; length += len(option.Find(text[length:])) {
		_, n := tex.Argument(text[length:])
		if n == 0 {
			return len(text)
		}
		length += n
	}
	switch whole := oneLine(string(text[:length])); string(found[1]) {
	case "title", "author", "date":
		// The day on which LaTeX was run is no part of the text.
		if !strings.HasSuffix(whole, "{}") && whole != `\date{\today}` {
			p.byline = append(p.byline, whole)
		}
	default:
		p.settings = append(p.settings, whole)
	}
	return length
}

// macrosOf returns the definitions that some text uses, itself or through others, in their order.
func (p preamble) macrosOf(text string) string {
	nameOf := func(definition string) string { return command.FindString(definition[1:]) }
	defined := map[string][]string{}
	for _, definition := range p.definitions {
		defined[nameOf(definition)] = append(defined[nameOf(definition)], definition)
	}
	used := map[string]bool{}
	for texts := []string{text}; len(texts) > 0; texts = texts[1:] {
		for _, name := range command.FindAllString(texts[0], -1) {
			if !used[name] {
				used[name], texts = true, append(texts, defined[name]...)
			}
		}
	}
	var kept []string
	for _, definition := range p.definitions {
		if used[nameOf(definition)] {
			kept = append(kept, definition)
		}
	}
	return strings.Join(kept, "\n")
}
