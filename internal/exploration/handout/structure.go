package handout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"idemlab/internal/limits"
)

// A shape is what is made of an environment that is no statement.
type shape int

const (
	transparent shape = iota + 1 // its body stands in its place
	quotation
	list
	tabular
)

var environments = map[string]shape{
	"document": transparent, "center": transparent, "flushleft": transparent, "flushright": transparent,
	"minipage": transparent, "multicols": transparent, "table": transparent,
	"quote": quotation, "quotation": quotation,
	"itemize": list, "enumerate": list, "description": list, "compactitem": list, "compactenum": list,
	"tabular": tabular,
}

// arrange makes the blocks that the marks in a container stand for. An environment begins and ends in the same container.
func (r *reading) arrange(container ast.Node, depth int) {
	if container.Kind() == ast.KindBlockquote {
		container = r.callout(container)
	}
	for _, n := range children(container) {
		if isParagraph(n) {
			splitAtMarks(n)
		} else if code, ok := n.(*ast.FencedCodeBlock); ok {
			r.fenced(code)
		}
	}
	var open []*mark
	for _, n := range children(container) {
		m, isMark := n.(*mark)
		switch {
		case !isMark:
			if n.HasChildren() && n.FirstChild().Type() == ast.TypeBlock {
				r.arrange(n, depth+len(open)+1)
			}
		case m.role == section:
			heading := holding(ast.NewHeading(sectionLevels[m.name]), children(m)...)
			if m.option == "" {
				heading.SetAttributeString(counterAttribute, m.name)
			}
			replace(m, heading)
		case m.role == newParagraph:
			p := holding(ast.NewParagraph(), children(m)...)
			if m.name == "caption" && slices.ContainsFunc(open, func(m *mark) bool { return m.name == "table" }) {
				p.SetAttributeString(counterAttribute, "table")
			}
			replace(m, p)
		case m.role == begins && depth+len(open) < limits.NotesNesting:
			open = append(open, m)
		case m.role == ends:
			for i, begin := range slices.Backward(open) {
				if begin.name == m.name || m.name == division && strings.HasPrefix(begin.name, division) {
					r.enclose(begin, m)
					open = open[:i]
					break
				}
			}
		}
	}
}

var directive = regexp.MustCompile(`^\{(?:prf:)?(\w+)`)

// fenced looks at the language of some code. GitHub writes a display as math, and bookdown a theorem as {theorem}.
func (r *reading) fenced(code *ast.FencedCodeBlock) {
	language := code.Language(r.source)
	if string(language) == "math" {
		f := r.formula(string(code.Lines().Value(r.source)), span{display: true})
		f.SetPos(code.Pos())
		replace(code, holding(ast.NewParagraph(), f))
	} else if found := head(directive, language); found != nil && r.knows(string(found[1])) {
		r.remark(code.Pos(), "A statement between backticks is shown as code. Put it between lines of colons, as in ::: theorem.")
	}
}

// splitAtMarks puts the marks that divide a paragraph between its parts.
func splitAtMarks(p ast.Node) {
	container, part := p.Parent(), p
	for _, n := range children(p) {
		if m, ok := n.(*mark); ok && begins <= m.role && m.role <= newParagraph {
			m.alone = true
			container.InsertAfter(container, part, m)
			part = ast.NewParagraph()
			container.InsertAfter(container, m, part)
		} else if part != p {
			part.AppendChild(part, n)
		}
	}
}

// enclose replaces an environment by its block, if it can make one.
func (r *reading) enclose(begin, end *mark) {
	body := between(begin, end)
	name, isDivision := strings.CutPrefix(begin.name, division)
	kind, isStatement := r.kindOf(name)
	var blocks []ast.Node
	switch {
	case isStatement && isDivision:
		blocks = append(blocks, r.division(kind, begin, body))
	case isStatement:
		blocks = append(blocks, newStatement(kind, children(begin), body))
	case environments[name] == transparent:
		blocks = body
	case environments[name] == quotation:
		blocks = append(blocks, holding(ast.NewBlockquote(), body...))
	case environments[name] == list:
		blocks = r.list(begin, body)
	case environments[name] == tabular:
		blocks = r.tabular(begin, body, end)
	}
	if blocks == nil {
		begin.role, end.role = unknown, unknown
		return
	}
	replace(begin, blocks...)
	replace(end)
}

// callout returns the statement that a quotation is, if it begins as > [!theorem] Title does, or else the quotation.
func (r *reading) callout(quote ast.Node) ast.Node {
	if !isParagraph(quote.FirstChild()) {
		return quote
	}
	m := asMark(quote.FirstChild().FirstChild(), callout)
	if m == nil {
		return quote
	}
	var title []ast.Node
	for _, n := range between(m, nil) {
		title = append(title, n)
		if words, ok := n.(*ast.Text); ok && (words.SoftLineBreak() || words.HardLineBreak()) {
			break
		}
	}
	kind, known := r.kindOf(m.name)
	if !known {
		kind = statementKind{name: capitalized(m.name), style: aside}
	}
	replace(m)
	s := newStatement(kind, title, children(quote))
	replace(quote, s)
	return s
}

// division returns the statement between two lines of colons. A heading that opens it is its title.
func (r *reading) division(kind statementKind, begin *mark, body []ast.Node) ast.Node {
	var title []ast.Node
	first := slices.IndexFunc(body, func(n ast.Node) bool { return !r.isBlank(n) })
	if begin.option != "" {
		for _, p := range readLine(begin.option, r.scope) {
			if title = append(title, literal(p.text)); p.formula != nil {
				p.formula.SetPos(begin.Pos())
				title = append(title, p.formula)
			}
		}
	} else if first >= 0 && body[first].Kind() == ast.KindHeading {
		title = children(body[first])
	}
	s := newStatement(kind, title, body)
	s.label = begin.label
	s.SetPos(begin.Pos())
	return s
}
