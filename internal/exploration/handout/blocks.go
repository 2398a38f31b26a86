package handout

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// indentedCode leaves alone a line that is indented as LaTeX often is.
type indentedCode struct{ parser.BlockParser }

func (c indentedCode) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	if _, at := reader.PeekLine(); !readingOf(pc).indentIsCode(at.Stop) {
		return nil, parser.NoChildren
	}
	return c.BlockParser.Open(parent, reader, pc)
}

// paragraphs takes such a line. It also keeps a line such as \end{proof} out of the list, quotation or table above it.
type paragraphs struct{ parser.BlockParser }

var structureLine = regexp.MustCompile(`^\s*(?::::|\\(?:item|(?:sub)*section|chapter)\b|\\(?:begin|end)\{(\w+))`)

func (paragraphs) CanAcceptIndentedLine() bool { return true }
func (paragraphs) CanInterruptParagraph() bool { return true }

func (p paragraphs) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	last, ok := pc.LastOpenedBlock().Node.(*ast.Paragraph)
	if ok && last.Parent() != nil && last.Lines().Len() > 0 {
		above := last.Lines().At(last.Lines().Len() - 1)
		if last.Parent() == parent && !hasPrefix(bytes.TrimSpace(above.Value(reader.Source())), "|") {
			return nil, parser.NoChildren
		}
		line, _ := reader.PeekLine()
		if m := head(structureLine, line); m == nil || isDisplayEnvironment(string(m[1])) || meterOf(pc).inDisplay(reader, last) {
			return nil, parser.NoChildren
		}
	}
	return p.BlockParser.Open(parent, reader, pc)
}

// verbatims reads as code what is not to be read at all: front matter, and some of LaTeX's environments.
type verbatims struct{}

var (
	frontMatter  = regexp.MustCompile(`\A---\n[\w-]+:.*\n(?:.*\n){0,100}?(?:---|\.\.\.)(?:\n|\z)`)
	verbatimLine = regexp.MustCompile(`^\s*\\begin\{(verbatim|Verbatim|lstlisting|minted|comment|tikzpicture|tikzcd)\}(\[.*\])?(\{\w+\})?\s*$`)
	verbatimKey  = parser.NewContextKey()
)

// A verbatim is the one that is open.
type verbatim struct {
	name string
	stop int  // where its last line ends
	bare bool // whether its first and last lines are left out
}

func (verbatims) Trigger() []byte             { return []byte(`-\`) }
func (verbatims) CanInterruptParagraph() bool { return true }
func (verbatims) CanAcceptIndentedLine() bool { return true }

func (verbatims) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	r := readingOf(pc)
	line, at := reader.PeekLine()
	rest := reader.Source()[at.Start:]
	var v verbatim
	if parent.Kind() == ast.KindDocument && !parent.HasChildren() && frontMatter.Match(rest) {
		v = verbatim{name: "Front matter", stop: at.Start + len(frontMatter.Find(rest))}
	} else if m := head(verbatimLine, line); m != nil && r.latex && !meterOf(pc).inDisplay(reader, pc.LastOpenedBlock().Node) {
		v = verbatim{name: `\begin{` + string(m[1]) + "}", stop: len(reader.Source())}
		closer := []byte(`\end{` + string(m[1]) + "}")
		if end := bytes.Index(rest, closer); end >= 0 {
			last, _, _ := bytes.Cut(rest[bytes.LastIndexByte(rest[:end], '\n')+1:], []byte("\n"))
			v.stop = at.Start + end + len(closer)
			v.bare = !hasPrefix(m[1], "tikz") && bytes.Equal(bytes.TrimSpace(bytes.TrimLeft(last, "> ")), closer)
		}
	} else {
		return nil, parser.NoChildren
	}
	block := ast.NewCodeBlock()
	if !v.bare {
		r.leftOver(at.Start, v.name)
		block.Lines().Append(at)
	}
	pc.Set(verbatimKey, v)
	reader.AdvanceToEOL()
	return block, parser.NoChildren
}

func (verbatims) Continue(block ast.Node, reader text.Reader, pc parser.Context) parser.State {
	v, _ := pc.Get(verbatimKey).(verbatim)
	_, at := reader.PeekLine()
	if at.Start >= v.stop {
		return parser.Close
	}
	if hidden := v.bare && (at.Stop >= v.stop || v.name == `\begin{comment}`); !hidden {
		block.Lines().Append(at)
	}
	reader.AdvanceToEOL()
	if at.Stop >= v.stop {
		return parser.Close
	}
	return parser.Continue | parser.NoChildren
}

func (verbatims) Close(block ast.Node, _ text.Reader, _ parser.Context) {
	if block.Lines().Len() == 0 {
		replace(block)
	}
}
