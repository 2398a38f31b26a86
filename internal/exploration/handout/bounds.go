package handout

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"idemlab/internal/limits"
)

// For one mark, such as a bracket, each of goldmark's parsers may read the whole
// of its paragraph. The wrappers in this file bound how often, which makes the
// time linear. A mark past a bound stays text, so nothing is lost.

// A meter counts the work of one reading.
type meter struct {
	done      <-chan struct{} // closed when nobody wants the result
	displays  []int32         // from displaysIn
	onlyLaTeX bool
	masked    []byte // the source, with the bars in the formulas of tables hidden

	// The rest is about the block whose text is being read.
	block         ast.Node
	formulas      *formulaFinder
	marks, strays map[*boundedInline]int
}

var meterKey = parser.NewContextKey()

func meterOf(pc parser.Context) *meter {
	m, ok := pc.Get(meterKey).(*meter)
	if !ok {
		m = &meter{marks: map[*boundedInline]int{}, strays: map[*boundedInline]int{}}
		pc.Set(meterKey, m)
	}
	return m
}

// in starts the counts again if block is a new one.
func (m *meter) in(block ast.Node) *meter {
	if lines := block.Lines(); m.block != block {
		m.block, m.formulas = block, newFormulaFinder(lines.At(lines.Len()-1).Stop-lines.At(0).Start)
		m.formulas.onlyTeX = m.onlyLaTeX
		clear(m.marks)
		clear(m.strays)
	}
	return m
}

func (m *meter) cancelled() bool {
	select {
	case <-m.done:
		return true
	default:
		return false
	}
}

// boundedInline gives a parser only so many marks in a paragraph, and fewer that turn out to be text.
type boundedInline struct {
	parser.InlineParser
	readsOneWord bool // and so is free at the start of each
}

func (b *boundedInline) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	m := meterOf(pc).in(parent)
	switch {
	case m.cancelled():
		return nil
	case b.readsOneWord && (util.IsSpace(block.Peek()) || block.PrecendingCharacter() == '\n'):
		return b.InlineParser.Parse(parent, block, pc)
	case m.marks[b] >= limits.ParagraphMarks || m.strays[b] >= limits.StrayMarks:
		return nil
	}
	m.marks[b]++
	n := b.InlineParser.Parse(parent, block, pc)
	if n == nil || n.Kind() == ast.KindText {
		m.strays[b]++
	}
	return n
}

func (b *boundedInline) CloseBlock(parent ast.Node, block text.Reader, pc parser.Context) {
	if closer, ok := b.InlineParser.(parser.CloseBlocker); ok {
		closer.CloseBlock(parent, block, pc)
	}
}

// boundedBlock opens no block that is nested too deep. Nor does it open one
// within a display, whose lines may well begin with +, -, = or >.
type boundedBlock struct{ parser.BlockParser }

func (b boundedBlock) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	m, depth := meterOf(pc), 0
	for n := parent.Parent(); n != nil; n = n.Parent() {
		if n.Kind() != ast.KindList {
			depth++
		}
	}
	if depth >= limits.NotesNesting || m.cancelled() {
		return nil, parser.NoChildren
	}
	if m.inDisplay(reader, pc.LastOpenedBlock().Node) {
		return nil, parser.NoChildren
	}
	return b.BlockParser.Open(parent, reader, pc)
}

// inDisplay reports whether the reader is within a display that began in the last block.
func (m *meter) inDisplay(reader text.Reader, last ast.Node) bool {
	p, ok := last.(*ast.Paragraph)
	if !ok || p.Lines().Len() == 0 {
		return false
	}
	if m.displays == nil {
		m.displays = displaysIn(reader.Source(), m.onlyLaTeX)
	}
	_, at := reader.Position()
	start := int(m.displays[at.Start]) - 1
	return p.Lines().At(0).Start <= start && start < at.Start
}

// boundedReferences looks for the definitions of links, but not in a paragraph of very many lines.
// Nor does it take a footnote's text for one, which would then vanish.
type boundedReferences struct{}

func (boundedReferences) Transform(p *ast.Paragraph, reader text.Reader, pc parser.Context) {
	if p.Lines().Len() <= limits.ParagraphMarks && !bytes.Contains(p.Lines().Value(reader.Source()), []byte("[^")) {
		parser.LinkReferenceParagraphTransformer.Transform(p, reader, pc)
	}
}

// boundedTables leaves as text a table with more cells than characters. Short
// rows are padded, so a few kilobytes could otherwise make millions of cells.
// A bar within a formula, as in $|x|$, does not end a cell.
type boundedTables struct{}

func (boundedTables) Transform(p *ast.Paragraph, reader text.Reader, pc parser.Context) {
	m := meterOf(pc)
	if m.masked == nil {
		m.masked = bytes.Clone(reader.Source())
	}
	var columns, size int
	for _, segment := range p.Lines().Sliced(0, p.Lines().Len()) {
		line := m.masked[segment.Start:segment.Stop]
		if bytes.IndexByte(line, '|') >= 0 {
			newFormulaFinder(len(line)).each(line, func(start int, s span) {
				copy(line[start:], bytes.ReplaceAll(line[start:start+s.length], []byte("|"), []byte("/")))
			})
		}
		columns, size = max(columns, bytes.Count(line, []byte("|"))), size+len(line)
	}
	if columns*p.Lines().Len() <= size {
		extension.NewTableParagraphTransformer().Transform(p, maskedReader{reader, m.masked}, pc)
	}
}

type maskedReader struct {
	text.Reader
	masked []byte
}

func (r maskedReader) Source() []byte { return r.masked }

// boundedEscapedPipes takes the backslash off each \| in a table's code, unless there are very many.
type boundedEscapedPipes struct{}

func (boundedEscapedPipes) Transform(doc *ast.Document, reader text.Reader, pc parser.Context) {
	if bytes.Count(reader.Source(), []byte(`\|`)) <= limits.ParagraphMarks {
		extension.NewTableASTTransformer().Transform(doc, reader, pc)
	}
}
