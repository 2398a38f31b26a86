package handout

import (
	"bytes"
	"context"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"idemlab/internal/text/tex"
)

// A tree is the notes, parsed. Every number and reference in it is already text, so no format counts for itself.
type tree struct {
	root      ast.Node
	source    []byte
	footnotes []*east.Footnote // in order; they are also the root's last child
	remarks   []remark
}

// A reading is the state from which a tree is made.
type reading struct {
	tree
	dialect
	scope *tex.Scope

	kinds    map[string]statementKind // those that \newtheorem has declared
	style    style                    // the latest \theoremstyle
	counters counters
	targets  map[string]*target // by label
	lastItem int                // the number at which the latest list stopped

	environments []string // those that have begun and not ended
	macroDepth   int

	// The rest is about the block whose text is being read.
	groups []group
	quotes [2]int // single and double ones that are open
}

var readingKey = parser.NewContextKey()

func readingOf(pc parser.Context) *reading {
	r, _ := pc.Get(readingKey).(*reading)
	return r
}

// readTree reads notes. If ctx ends, what is left of them is hurried through as plain text.
func readTree(ctx context.Context, notes string, scope *tex.Scope) tree {
	r := newReading(notes, scope)
	r.dialect = dialectOf(r.source)
	r.parse(ctx.Done())
	r.arrange(r.root, 0)
	r.number(r.root, nil)
	r.resolveReferences()
	r.collectFootnotes()
	r.tidy()
	r.settleLinks()
	r.levelHeadings()
	if bytes.ContainsFunc(r.source, isRightToLeft) {
		r.setDirections(r.root)
	}
	return r.tree
}

func newReading(notes string, scope *tex.Scope) *reading {
	notes = strings.TrimPrefix(strings.ToValidUTF8(notes, "\ufffd"), "\ufeff")
	return &reading{
		tree:     tree{source: []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(notes))},
		scope:    scope,
		kinds:    map[string]statementKind{},
		counters: newCounters(),
		targets:  map[string]*target{},
	}
}

// parse makes a tree that has Markdown's own structure, and a mark for each sign of any other.
func (r *reading) parse(done <-chan struct{}) {
	pc := parser.NewContext()
	pc.Set(readingKey, r)
	meterOf(pc).done, meterOf(pc).onlyLaTeX = done, r.onlyLaTeX()
	r.root = notesParser.Parse(text.NewReader(r.source), parser.WithContext(pc))
}

// code returns a span of code. Goldmark wants its text in the source, so it is added at the end.
func (r *reading) code(words string) *ast.CodeSpan {
	start := len(r.source)
	r.source = append(r.source, words...)
	span := ast.NewCodeSpan()
	span.AppendChild(span, ast.NewRawTextSegment(text.NewSegment(start, len(r.source))))
	return span
}
