package handout

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/util"
)

// A dialect says how notes are written. A command means the same in all notes,
// but signs such as %, ~, -- and an indent mean one thing to LaTeX and another to Markdown.
type dialect struct {
	latex    bool         // they have LaTeX outside formulas and code
	markdown bool         // they have Markdown's headings, lists or the like
	notCode  map[int]bool // the lines, by where they end, that are indented only to be read more easily
}

var (
	latexSign    = regexp.MustCompile(`\\(?:(?:begin|emph|textbf|textit|footnote|documentclass)[\[{]|(?:(?:sub)*section|chapter|item|newtheorem|noindent)\b)`)
	markdownLine = regexp.MustCompile("^(?:#{1,6} |[-*>] |```|~~~|:::)")
	markdownSign = regexp.MustCompile(`\*\*\pL|\]\(|\[\^`)
	codeSpan     = regexp.MustCompile("`[^`']+`")
	fenceLine    = regexp.MustCompile("^[> ]*(?:```+[^`']*|~~~+.*)$")
)

func dialectOf(source []byte) dialect {
	d := dialect{notCode: map[int]bool{}}
	var fenced, indentedLaTeX bool
	var end, environments int
	for line := range bytes.Lines(withoutFormulas(source)) {
		end += len(line)
		words := bytes.TrimSpace(line)
		if bytes.ContainsAny(words, "`~") && fenceLine.Match(words) {
			fenced, d.markdown = !fenced, true
		}
		if fenced || len(words) == 0 {
			continue
		}
		if environments > 0 || words[0] == '\\' || words[0] == '%' {
			d.notCode[end] = true
		}
		if words[0] == '%' {
			continue
		}
		if bytes.IndexByte(words, '`') >= 0 {
			words = codeSpan.ReplaceAll(words, nil)
		}
		d.markdown = d.markdown || markdownLine.Match(words) || bytes.ContainsAny(words, "*[") && markdownSign.Match(words)
		environments = max(0, environments+bytes.Count(words, []byte(`\begin{`))-bytes.Count(words, []byte(`\end{`)))
		if !d.latex && latexSign.Match(words) {
			indent, _ := util.IndentWidth(line, 0)
			d.latex, indentedLaTeX = indent < 4, true
		}
	}
	d.latex = d.latex || indentedLaTeX && !d.markdown
	return d
}

// withoutFormulas returns a copy of source in which each formula is a run of dollars.
func withoutFormulas(source []byte) []byte {
	hidden := bytes.Clone(source)
	eachFormula(source, func(start int, s span) {
		for i := start; i < start+s.length; i++ {
			if hidden[i] != '\n' {
				hidden[i] = '$'
			}
		}
	})
	return hidden
}

func (d dialect) onlyLaTeX() bool { return d.latex && !d.markdown }

// indentIsCode reports whether Markdown's rule holds for the line that ends at an index.
func (d dialect) indentIsCode(end int) bool { return !d.latex || d.markdown && !d.notCode[end] }
