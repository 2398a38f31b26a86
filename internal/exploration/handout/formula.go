package handout

import (
	"bytes"
	"fmt"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

var kindFormula = ast.NewNodeKind("Formula")

// A formula is TeX, which Markdown's own rules must leave alone. It was typed
// between dollars, \(…\) or \[…\], or is a bare environment or definition.
type formula struct {
	ast.BaseInline
	fence       string // "$$" for a display and otherwise "$", however it was typed
	tex         string // without delimiters; an environment keeps its \begin and \end
	source      string // with them
	start, stop int    // in the text, delimiters included
}

// newFormula returns the formula that was typed as source, at start.
func newFormula(source string, start int, s span) *formula {
	f := &formula{fence: "$", source: source, start: start, stop: start + s.length}
	if s.display {
		f.fence = "$$"
	}
	tex := source[s.open : len(source)-s.close]
	f.tex = strings.TrimSpace(tex)
	if backslashes := len(f.tex) - len(strings.TrimRight(f.tex, `\`)); backslashes%2 == 1 {
		f.tex += " " // that space was a command
	}
	return f
}

func (*formula) Kind() ast.NodeKind { return kindFormula }

func (f *formula) Dump(source []byte, level int) {
	ast.DumpHelper(f, source, level, map[string]string{"TeX": f.tex}, nil)
}

func (f *formula) typed() string { return f.source }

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
			return newFormula(string(source), at.Start, s)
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

type formulaRenderer struct{}

func (formulaRenderer) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(kindFormula, func(w util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		f, ok := n.(*formula)
		if !ok || !entering {
			return ast.WalkContinue, nil
		}
		class := "math"
		if f.fence == "$$" {
			class = "math display"
		}
		markup, ok := webMath(f.tex, f.fence == "$$")
		if !ok {
			markup = "<code>" + html.EscapeString(f.typed()) + "</code>"
		}
		_, err := fmt.Fprintf(w, `<span class="%s">%s</span>`, class, markup)
		return ast.WalkContinue, err
	})
}
