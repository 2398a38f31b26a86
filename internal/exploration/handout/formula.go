package handout

import (
	"bytes"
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
	_, at := block.Position()
	rest := block.Source()[at.Start:parent.Lines().At(parent.Lines().Len()-1).Stop]
	s, ok := meterOf(pc).in(parent).formulas.find(rest)
	if !ok {
		return nil
	}
	if hasPrefix(rest, `\[`) && pc.IsInLinkLabel() && endsLinkText(rest[s.length:]) {
		return nil
	}
	// Line by line, which leaves out the marks of a quotation around it.
	var source []byte
	for stop := at.Start + s.length; ; block.AdvanceLine() {
		_, line := block.Position()
		source = append(source, block.Source()[line.Start:min(line.Stop, stop)]...)
		if stop <= line.Stop {
			block.Advance(line.Padding + stop - line.Start)
			return newFormula(string(source), s)
		}
	}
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
// than the index of the display's start. No display holds a blank line.
func displaysIn(source []byte) []int32 {
	starts, finder := make([]int32, len(source)+1), newFormulaFinder(len(source))
	from, to := 0, 0
	mark := func() {
		finder.each(source[from:to], func(start int, s span) {
			for i := 0; s.display && i < s.length; i++ {
				starts[from+start+i] = int32(from + start + 1)
			}
		})
		from = to
	}
	for line := range bytes.Lines(source) {
		if to += len(line); util.IsBlank(line) || to == len(source) {
			mark()
		}
	}
	return starts
}
