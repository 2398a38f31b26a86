package handout

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"idemlab/internal/text/tex"
)

var kindFormula = ast.NewNodeKind("Formula")

// A formula is TeX, which Markdown's own rules must leave alone. It was typed
// between dollars, \(…\) or \[…\], or is a bare environment or definition.
type formula struct {
	ast.BaseInline
	display bool
	tex     string // without delimiters; an environment keeps its \begin and \end
	source  string // with them

	read   tex.Formula
	unread error
}

// newFormula returns the formula that was typed as source.
func newFormula(source string, s span) *formula {
	f := &formula{display: s.display, source: source, tex: strings.TrimSpace(source[s.open : len(source)-s.close])}
	if backslashes := len(f.tex) - len(strings.TrimRight(f.tex, `\`)); backslashes%2 == 1 {
		f.tex += " " // that space was a command
	}
	return f
}

// readIn takes the formula as the next of a document.
func (f *formula) readIn(scope *tex.Scope) { f.read, f.unread = scope.Read(f.tex, f.display) }

// expanded returns TeX that stands alone.
func (f *formula) expanded() (string, error) {
	if f.unread != nil {
		return "", f.unread
	}
	return f.read.TeX()
}

func (f *formula) isEmpty() bool { return f.unread == nil && f.read.IsEmpty() }

// safe returns TeX that can be built.
func (f *formula) safe(target tex.Target) (string, error) {
	source, err := f.expanded()
	if err != nil {
		return "", err
	}
	return tex.Safe(source, target)
}

func (*formula) Kind() ast.NodeKind { return kindFormula }

func (f *formula) Dump(source []byte, level int) {
	ast.DumpHelper(f, source, level, map[string]string{"TeX": f.tex}, nil)
}

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte(`$\`) }

func (formulaParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	c := cursorAt(parent, block, pc)
	rest := c.rest()
	s, ok := meterOf(pc).in(parent).formulas.find(rest)
	if !ok || hasPrefix(rest, `\[`) && pc.IsInLinkLabel() && endsLinkText(rest[s.length:]) {
		return nil
	}
	c.taken = s.length
	source := c.advance()
	if !hasPrefix(source, "$$") {
		return c.formula(string(source), s)
	}
	after, _ := block.PeekLine()
	if found := head(equationLabel, after); found != nil {
		block.Advance(len(found[0]))
		f := newFormula(string(source), s)
		f.tex = `\begin{equation}` + f.tex + "\n" + `\label{` + string(found[1]) + `}\end{equation}`
		f.readIn(c.scope)
		return f
	}
	s.display = isParagraph(parent) && !withinLine(c.before, source, after)
	return c.formula(string(source), s)
}

// formula returns the next formula of the notes.
func (r *reading) formula(source string, s span) *formula {
	f := newFormula(source, s)
	f.readIn(r.scope)
	return f
}

var (
	equationLabel = regexp.MustCompile(`^ *\{#(eq[-:][\w:-]+)\}`) // as Quarto writes one
	needsDisplay  = regexp.MustCompile(`\\tag|\\begin\{(?:CD|split|aligned|gathered)`)
	onlyAStop     = regexp.MustCompile(`^[\s.,;]*(?:$|%|\\\\|\\end\{)`)
	onlyAnOpening = regexp.MustCompile(`^\s*(?:\\begin\{\w+\*?\}\s*)?$`)
)

// withinLine reports whether a formula between double dollars is part of a line of text, as GitBook and Jekyll write one.
func withinLine(before, source, after []byte) bool {
	has := func(command string) bool { return bytes.Contains(source, []byte(command)) }
	if needsDisplay.Match(source) || has(`\\`) && !has(`\begin`) {
		return false
	}
	textBefore, textAfter := head(onlyAnOpening, before) == nil, head(onlyAStop, after) == nil
	if !has("\n") {
		return textBefore || textAfter
	}
	return textBefore && textAfter && !has("$$\n") && !has("\n$$")
}

// endsLinkText reports whether the next bracket in text that is not escaped is the one in "](" or "][".
func endsLinkText(text []byte) bool {
	const longestLinkText = 1000
	for i := 0; i < min(len(text)-1, longestLinkText); i++ {
		switch text[i] {
		case '\\':
			i++
		case '[':
			return false
		case ']':
			return text[i+1] == '(' || text[i+1] == '['
		}
	}
	return false
}

// displaysIn returns, for each byte of source that is in a display, one more
// than the index of the display's start.
func displaysIn(source []byte, inlineToo bool) []int32 {
	starts := make([]int32, len(source)+1)
	eachFormula(source, func(start int, s span) {
		for i := 0; (s.display || inlineToo) && i < s.length; i++ {
			starts[start+i] = int32(start + 1)
		}
	})
	return starts
}

// eachFormula calls found for the formulas of some notes that are yet to be parsed. None holds a blank line.
func eachFormula(source []byte, found func(start int, s span)) {
	finder := newFormulaFinder(len(source))
	from, to := 0, 0
	for line := range bytes.Lines(source) {
		if to += len(line); util.IsBlank(line) || to == len(source) {
			finder.each(source[from:to], func(start int, s span) { found(from+start, s) })
			from = to
		}
	}
}
