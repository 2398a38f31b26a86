package handout

import (
	"bytes"
	"cmp"
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"idemlab/internal/limits"
)

var kindMark = ast.NewNodeKind("Mark")

// A mark is a sign whose meaning depends on others, such as \begin{proof} or \ref{a}. Its children
// are its argument. Marks may stand anywhere in a line, so structure is made from them once all are read.
// One that finds no use is then shown as it was typed.
type mark struct {
	ast.BaseInline
	role          role
	name          string // of its environment, label, footnote or counter
	option        string // see the roles
	label         string // of an environment that names one as it begins
	typed, closer string // what stood before and after its children
	alone         bool   // it has been taken out of its paragraph
}

type role int

// The roles from begins to newParagraph divide a paragraph.
const (
	unknown role = iota
	begins       // its option is a list's labels, a table's columns, or the title of a division
	ends
	item
	section // its option is "*" if it has no number
	newParagraph
	lineBreak
	newCell
	callout
	label
	reference // its option is the command
	footnoteText
	footnoteMark
	setCounter // its option is the value
)

func (*mark) Kind() ast.NodeKind { return kindMark }

func (m *mark) Dump(source []byte, level int) {
	ast.DumpHelper(m, source, level, map[string]string{"Typed": m.typed}, nil)
}

// asMark returns n if it is a mark with that role, or else nil.
func asMark(n ast.Node, r role) *mark {
	if m, ok := n.(*mark); ok && m.role == r {
		return m
	}
	return nil
}

// A cursor is a place in a block's text, at which a sign may begin.
type cursor struct {
	*reading
	parent ast.Node
	block  text.Reader
	pc     parser.Context
	start  int    // in the source
	before []byte // the line so far
	text   []byte // the rest of the block
	taken  int    // how much of that belongs to the sign
}

// signParser reads all that is neither CommonMark nor a formula.
type signParser struct{}

func (signParser) Trigger() []byte { return []byte("\\{}[]`'\"~-%&:@^!<$=") }

func (signParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if meterOf(pc).in(parent).cancelled() {
		return nil
	}
	c := cursorAt(parent, block, pc)
	n := c.sign()
	if n == nil {
		c.noteForeignSign()
		return nil
	}
	typed := c.advance()
	if m, ok := n.(*mark); ok {
		m.typed = cmp.Or(m.typed, string(typed))
	}
	return n
}

func (signParser) CloseBlock(_ ast.Node, _ text.Reader, pc parser.Context) {
	r := readingOf(pc)
	r.groups, r.quotes = r.groups[:0], [2]int{}
}

func cursorAt(parent ast.Node, block text.Reader, pc parser.Context) cursor {
	number, at := block.Position()
	source := block.Source()
	return cursor{
		reading: readingOf(pc), parent: parent, block: block, pc: pc, start: at.Start,
		before: source[parent.Lines().At(number).Start:at.Start], text: source[at.Start:parent.Lines().At(parent.Lines().Len()-1).Stop],
	}
}

func (c *cursor) sign() ast.Node {
	switch c.text[0] {
	case '\\':
		return c.command()
	case '{':
		return c.brace()
	case '}', ']':
		return c.closeGroup()
	case '[', '^', ':', '@', '<':
		return c.extension()
	case '&':
		if environments[c.environment()] == tabular && c.take("&") {
			return &mark{role: newCell}
		}
		return nil
	}
	return c.punctuation()
}

func (c *cursor) rest() []byte { return c.text[c.taken:] }

// advance moves the reader past what has been taken, and returns that. It goes
// line by line, which leaves out the marks of a quotation around it.
func (c *cursor) advance() (typed []byte) {
	if c.taken == 0 {
		return nil
	}
	for stop := c.start + c.taken; ; c.block.AdvanceLine() {
		_, line := c.block.Position()
		typed = append(typed, c.source[min(line.Start, stop):min(line.Stop, stop)]...)
		if stop <= line.Stop {
			c.block.Advance(max(0, line.Padding+stop-line.Start))
			return typed
		}
	}
}

// take moves past some text, if that is next.
func (c *cursor) take(words string) bool {
	if !hasPrefix(c.rest(), words) {
		return false
	}
	c.taken += len(words)
	return true
}

// takeOpener moves past any spaces and a bracket, if that is next.
func (c *cursor) takeOpener(bracket string) bool {
	return c.take(bracket) || c.take(" "+bracket)
}

// match moves past what pattern matches next on this line, and returns its groups.
func (c *cursor) match(pattern *regexp.Regexp) []string {
	const longest = 300
	line, _, _ := bytes.Cut(c.rest()[:min(len(c.rest()), longest)], []byte("\n"))
	if !pattern.Match(line) {
		return nil
	}
	found := pattern.FindStringSubmatch(string(line))
	c.taken += len(found[0])
	return found
}

// argument moves past some braces, and returns what is in them as it was typed.
func (c *cursor) argument() (string, bool) {
	from := c.taken
	if c.takeOpener("{") {
		if end := meterOf(c.pc).formulas.end(c.rest(), 0, "{", "}"); end > 0 {
			inside := string(c.rest()[:end-1])
			c.taken += end
			return inside, true
		}
	}
	c.taken = from
	return "", false
}

// A group is an argument that is being read as text.
type group struct {
	opener *mark    // nil for a brace that is itself text
	node   ast.Node // which is to hold the argument; nil if it needs none
	closer byte
	bottom ast.Node // the last of Markdown's delimiters before it
}

// openGroup returns what stands for node until its argument is closed.
func (c *cursor) openGroup(node ast.Node, closer byte) ast.Node {
	opener := &mark{}
	if len(c.groups) >= limits.NotesNesting {
		c.groups = append(c.groups, group{closer: closer})
	} else {
		c.groups = append(c.groups, group{opener, node, closer, c.pc.LastDelimiter()})
	}
	return opener
}

func (c *cursor) closeGroup() ast.Node {
	last := len(c.groups) - 1
	if last < 0 || c.groups[last].closer != c.text[0] {
		return nil
	}
	g := c.groups[last]
	c.groups = c.groups[:last]
	if g.opener == nil || g.opener.Parent() != c.parent {
		return nil
	}
	c.taken++
	if g.node == nil {
		replace(g.opener)
		return literal("")
	}
	if ast.Node(c.pc.LastDelimiter()) != g.bottom {
		parser.ProcessDelimiters(g.bottom, c.pc)
	}
	holding(g.node, between(g.opener, nil)...)
	replace(g.opener)
	g.node.SetPos(g.opener.Pos())
	if m, ok := g.node.(*mark); ok {
		m.typed, m.closer = g.opener.typed, string(g.closer)
	}
	return g.node
}
