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

// A formula is TeX between $ and $, or between $$ and $$, which Markdown's own
// rules must leave alone.
type formula struct {
	ast.BaseInline
	fence       string // "$" or "$$"
	tex         string
	start, stop int // in the source, fences included
}

func (*formula) Kind() ast.NodeKind { return kindFormula }

func (f *formula) Dump(source []byte, level int) {
	ast.DumpHelper(f, source, level, map[string]string{"TeX": f.tex}, nil)
}

func (f *formula) typed() string { return f.fence + f.tex + f.fence }

// formulaParser follows Pandoc's rule, under which "$5 or $6" is text: single
// dollars have no space on their inner sides, and no digit after the second.
type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte(`$\`) }

// parseBracketed reads LaTeX's \(…\) and \[…\], as the formulas that dollar signs would give.
func parseBracketed(block text.Reader) ast.Node {
	line, segment := block.PeekLine()
	f, closer := &formula{fence: "$", start: segment.Start}, `\)`
	if bytes.HasPrefix(line, []byte(`\[`)) {
		f.fence, closer = "$$", `\]`
	} else if !bytes.HasPrefix(line, []byte(`\(`)) {
		return nil
	}
	block.Advance(2)
	for line, segment = block.PeekLine(); line != nil; line, segment = block.PeekLine() {
		end := bytes.Index(line, []byte(closer))
		if end < 0 {
			f.tex += string(line)
			block.AdvanceLine()
			continue
		}
		f.tex, f.stop = strings.TrimSpace(f.tex+string(line[:end])), segment.Start+end+len(closer)
		if block.Advance(end + len(closer)); f.tex != "" && !strings.Contains(f.tex, "$") {
			return f
		}
		break
	}
	return nil
}

func (formulaParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if line[0] != '$' {
		return parseBracketed(block)
	}
	f := &formula{fence: "$", start: segment.Start}
	if bytes.HasPrefix(line, []byte("$$")) {
		f.fence = "$$"
	}
	block.Advance(len(f.fence))

	// The caller puts the reader back if there is no formula after all.
	var tex strings.Builder
	for {
		if line, segment = block.PeekLine(); line == nil {
			return nil
		}
		end := nextDollar(line)
		if end < 0 {
			tex.Write(line)
			block.AdvanceLine()
			continue
		}
		tex.Write(line[:end])
		f.tex, f.stop = tex.String(), segment.Start+end+len(f.fence)
		after, closed := bytes.CutPrefix(line[end:], []byte(f.fence))
		trimmed := strings.TrimSpace(f.tex)
		if !closed || trimmed == "" || f.fence == "$" && (trimmed != f.tex || len(after) > 0 && util.IsNumeric(after[0])) {
			return nil
		}
		block.Advance(end + len(f.fence))
		return f
	}
}

// nextDollar returns the index of the first $ that no backslash escapes, or -1.
func nextDollar(line []byte) int {
	for i := 0; i < len(line); i++ {
		switch line[i] {
		case '\\':
			i++
		case '$':
			return i
		}
	}
	return -1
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
