package handout

import (
	"regexp"

	"github.com/yuin/goldmark/ast"

	"idemlab/internal/limits"
)

// lineEnd matches the end of a line, and the marks of any quotation that begin the next.
var lineEnd = regexp.MustCompile(`\n[ \t>]*`)

// macro reads the use of an author's macro outside a formula, as in \term{idempotent}.
// It returns nil unless all of the macro's text is understood.
func (c *cursor) macro(name string) ast.Node {
	count, optional, ok := c.scope.Macro(`\` + name)
	if !ok || c.macroDepth >= limits.MacroNesting {
		return nil
	}
	var arguments []string
	if optional {
		if found := c.match(option); found != nil {
			arguments = append(arguments, found[1])
		}
		count--
	}
	for range count {
		argument, ok := c.argument()
		if !ok {
			return nil
		}
		arguments = append(arguments, lineEnd.ReplaceAllString(argument, " "))
	}
	if count == 0 {
		c.take("{}")
	}
	words, ok := c.scope.Substitute(`\`+name, arguments)
	if !ok {
		return nil
	}
	nodes := c.readAsText(words)
	if nodes == nil {
		return nil
	}
	holding(c.parent, nodes...)
	return literal("")
}

// readAsText parses a line of LaTeX that is not in the source, as if it stood at the cursor.
func (c *cursor) readAsText(words string) []ast.Node {
	inner := *c.reading
	inner.tree = tree{source: []byte(`\relax{}` + words + `\relax`)} // which makes it one paragraph, with its spaces
	inner.dialect, inner.groups = dialect{latex: true}, nil
	inner.macroDepth++
	inner.parse(meterOf(c.pc).done)
	p := inner.root.FirstChild()
	for _, n := range descendants[ast.Node](p) {
		n.SetPos(c.start)
		switch n := n.(type) {
		case *mark:
			if n.role == unknown {
				return nil
			}
		case *ast.CodeSpan:
			replace(n, c.code(inner.plain(n)))
		case *ast.Text:
			replace(n, literal(wordsOf(n, inner.source)))
		case *ast.AutoLink:
			replace(n, literal(string(n.Label(inner.source))))
		}
	}
	c.environments = inner.environments
	return children(p)
}
