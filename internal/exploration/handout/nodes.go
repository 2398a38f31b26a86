package handout

import (
	"strings"

	"github.com/yuin/goldmark/ast"

	"idemlab/internal/text/tex"
)

func literal(words string) *ast.String {
	s := ast.NewString([]byte(words))
	s.SetRaw(true)
	return s
}

// holding returns parent, with the nodes moved to its end.
func holding[N ast.Node](parent N, nodes ...ast.Node) N {
	for _, n := range nodes {
		parent.AppendChild(parent, n)
	}
	return parent
}

func bold(nodes ...ast.Node) ast.Node { return holding(ast.NewEmphasis(2), nodes...) }

// replace puts some nodes, which may be its own children, in the place of old.
func replace(old ast.Node, nodes ...ast.Node) {
	parent := old.Parent()
	for _, n := range nodes {
		parent.InsertBefore(parent, old, n)
	}
	parent.RemoveChild(parent, old)
}

func prepend(parent ast.Node, nodes ...ast.Node) {
	first := parent.FirstChild()
	for _, n := range nodes {
		parent.InsertBefore(parent, first, n)
	}
}

// between returns the siblings after from and before to, which is nil for all the rest.
func between(from, to ast.Node) (nodes []ast.Node) {
	for n := from.NextSibling(); n != nil && n != to; n = n.NextSibling() {
		nodes = append(nodes, n)
	}
	return nodes
}

// children returns a list that stays valid while the tree is changed.
func children(parent ast.Node) []ast.Node {
	nodes := make([]ast.Node, 0, parent.ChildCount())
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		nodes = append(nodes, n)
	}
	return nodes
}

// descendants returns root and all below it that are of a type, in document
// order, as a list that stays valid while the tree is changed.
func descendants[N ast.Node](root ast.Node) (all []N) {
	// The walk fails only if this function does.
	_ = ast.Walk(root, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if wanted, ok := n.(N); ok && entering {
			all = append(all, wanted)
		}
		return ast.WalkContinue, nil
	})
	return all
}

// inside reports whether n is below a node of some kind.
func inside(n ast.Node, kind ast.NodeKind) bool {
	for n = n.Parent(); n != nil; n = n.Parent() {
		if n.Kind() == kind {
			return true
		}
	}
	return false
}

func isParagraph(n ast.Node) bool {
	return n != nil && (n.Kind() == ast.KindParagraph || n.Kind() == ast.KindTextBlock)
}

// plain returns the words below a node.
func (t tree) plain(root ast.Node) string {
	var b strings.Builder
	for _, n := range descendants[ast.Node](root) {
		switch n := n.(type) {
		case *ast.Text:
			b.WriteString(wordsOf(n, t.source))
		case *ast.String:
			b.Write(n.Value)
		case *formula:
			b.WriteString(tex.Plain(n.tex))
		}
	}
	return b.String()
}
