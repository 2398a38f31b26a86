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
	markdown bool         // they have Markdown's headings, lists or the like, and not just by chance
	notCode  map[int]bool // the lines, by where they end, that are indented only to be read more easily
}

var (
	latexSign    = regexp.MustCompile(`\\(?:(?:begin|emph|textbf|textit|footnote|author|documentclass)[\[{]|(?:(?:sub)*section|chapter|item|newtheorem|noindent)\b)`)
	markdownLine = regexp.MustCompile("^(?:#{1,6} |[-*>] |```|~~~|:::)")
	markdownSign = regexp.MustCompile(`\*\*\pL|[^\[]\]\(|\[\^`) // not ![](figure:1), which all notes use
	codeSpan     = regexp.MustCompile("`[^`']+`")
	fenceLine    = regexp.MustCompile("^[> ]*(?:```+[^`']*|~~~+.*)$")
)

func dialectOf(source []byte) dialect {
	d := dialect{notCode: map[int]bool{}}
	var fenced bool
	var end, environments, latexLines, markdownLines int
	for line := range bytes.Lines(withoutFormulas(source)) {
		end += len(line)
		words := bytes.TrimSpace(line)
		if bytes.ContainsAny(words, "`~") && fenceLine.Match(words) {
			fenced = !fenced
			markdownLines++
		}
		if fenced || len(words) == 0 {
			continue
		}
		if environments > 0 || words[0] == '%' || bytes.ContainsAny(words, `\$`) {
			d.notCode[end] = true
		}
		if words[0] == '%' {
			continue
		}
		if bytes.IndexByte(words, '`') >= 0 {
			words = codeSpan.ReplaceAll(words, nil)
		}
		if markdownLine.Match(words) || bytes.ContainsAny(words, "*[") && markdownSign.Match(words) {
			markdownLines++
		}
		if latexSign.Match(words) {
			indent, _ := util.IndentWidth(line, 0)
			d.latex = d.latex || indent < 4 // or else it may be code, which shows how to write LaTeX
			latexLines++
		}
		environments = max(0, environments+bytes.Count(words, []byte(`\begin{`))-bytes.Count(words, []byte(`\end{`)))
	}
	const byChance = 10 // in so many lines of LaTeX, one may begin with a dash
	d.markdown = markdownLines*byChance > latexLines
	d.latex = d.latex || latexLines > 0 && !d.markdown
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
