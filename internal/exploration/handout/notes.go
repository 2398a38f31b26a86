package handout

import (
	"bytes"
	"html"
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// notesParser reads CommonMark with tables, strikethrough, bare links and
// formulas. It lacks the parsers of raw HTML, which therefore stays text.
var notesParser = parser.NewParser(
	parser.WithBlockParsers(
		util.Prioritized(parser.NewSetextHeadingParser(), 100),
		util.Prioritized(parser.NewThematicBreakParser(), 200),
		util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewCodeBlockParser(), 500),
		util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewBlockquoteParser(), 800),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	),
	parser.WithInlineParsers(
		util.Prioritized(parser.NewCodeSpanParser(), 100),
		util.Prioritized(formulaParser{}, 150),
		util.Prioritized(parser.NewLinkParser(), 200),
		util.Prioritized(parser.NewAutoLinkParser(), 300),
		util.Prioritized(parser.NewEmphasisParser(), 500),
		util.Prioritized(extension.NewStrikethroughParser(), 600),
		util.Prioritized(extension.NewLinkifyParser(), 999),
	),
	parser.WithParagraphTransformers(
		util.Prioritized(parser.LinkReferenceParagraphTransformer, 100),
		util.Prioritized(boundedTables{}, 200),
	),
	parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
)

var notesRenderer = renderer.NewRenderer(renderer.WithNodeRenderers(
	util.Prioritized(htmlrenderer.NewRenderer(), 1000),
	// A Content-Security-Policy would block the default, a style attribute.
	util.Prioritized(extension.NewTableHTMLRenderer(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)), 500),
	util.Prioritized(extension.NewStrikethroughHTMLRenderer(), 500),
	util.Prioritized(formulaRenderer{}, 500),
))

// NotesHTML renders Markdown as HTML that is safe inside a page. Raw HTML is
// shown as text, images become links, and headings start at h2. A formula
// between dollar signs becomes MathML where it can, and otherwise keeps its source.
func NotesHTML(markdown string) string {
	source := notesSource(markdown)
	var out strings.Builder
	if err := notesRenderer.Render(&out, source, parseNotes(source)); err != nil {
		return "<pre>" + html.EscapeString(markdown) + "</pre>"
	}
	return out.String()
}

func notesSource(markdown string) []byte {
	return []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.ToValidUTF8(markdown, "\ufffd")))
}

// parseNotes returns a tree with no image and no unsafe link, and with each
// heading one level down.
func parseNotes(source []byte) ast.Node {
	doc := notesParser.Parse(text.NewReader(source))
	// One long reference, used over and over, must not make a huge page.
	linkBytes := 10 * len(source)
	for _, n := range descendants(doc) {
		switch n := n.(type) {
		case *ast.Heading:
			n.Level = min(n.Level+1, 6)
		case *ast.Image:
			link := ast.NewLink()
			link.Destination, link.Title = n.Destination, n.Title
			for n.HasChildren() {
				link.AppendChild(link, n.FirstChild())
			}
			n.Parent().ReplaceChild(n.Parent(), n, link)
			vetLink(link, &linkBytes)
		case *ast.Link:
			vetLink(n, &linkBytes)
		case *ast.AutoLink:
			if insideLink(n) || !safeURL(autoLinkURL(n, source)) {
				n.Parent().ReplaceChild(n.Parent(), n, literal(n.Label(source)))
			}
		}
	}
	return doc
}

// vetLink replaces a link by its words if it is unsafe, nested or over budget.
func vetLink(link *ast.Link, budget *int) {
	*budget -= len(link.Destination) + len(link.Title)
	if *budget >= 0 && !insideLink(link) && safeURL(decoded(link.Destination)) {
		if !link.HasChildren() {
			link.AppendChild(link, literal(link.Destination))
		}
		return
	}
	parent := link.Parent()
	for link.HasChildren() {
		parent.InsertBefore(parent, link, link.FirstChild())
	}
	parent.RemoveChild(parent, link)
}

func insideLink(n ast.Node) bool {
	for n = n.Parent(); n != nil; n = n.Parent() {
		if n.Kind() == ast.KindLink {
			return true
		}
	}
	return false
}

// safeURL reports whether address is relative, or for the web or mail.
func safeURL(address string) bool {
	u, err := url.Parse(address)
	return err == nil && (u.Scheme == "" || u.Scheme == "http" || u.Scheme == "https" || u.Scheme == "mailto")
}

func autoLinkURL(n *ast.AutoLink, source []byte) string {
	if n.AutoLinkType == ast.AutoLinkEmail {
		return "mailto:" + string(n.URL(source))
	}
	return string(n.URL(source))
}

// decoded returns a link's destination as it is written in an href.
func decoded(destination []byte) string { return string(util.URLEscape(destination, true)) }

func literal(value []byte) *ast.String {
	s := ast.NewString(value)
	s.SetRaw(true)
	return s
}

// descendants returns root and all below it in document order, as a list that
// stays valid while the tree is changed.
func descendants(root ast.Node) (all []ast.Node) {
	// The walk fails only if this function does.
	_ = ast.Walk(root, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			all = append(all, n)
		}
		return ast.WalkContinue, nil
	})
	return all
}

// boundedTables leaves as text a table with more cells than characters. Short
// rows are padded, so a few kilobytes could otherwise make millions of cells.
type boundedTables struct{}

func (boundedTables) Transform(p *ast.Paragraph, reader text.Reader, pc parser.Context) {
	var columns, size int
	for _, line := range p.Lines().Sliced(0, p.Lines().Len()) {
		columns = max(columns, bytes.Count(line.Value(reader.Source()), []byte("|")))
		size += line.Len()
	}
	if columns*p.Lines().Len() <= size {
		extension.NewTableParagraphTransformer().Transform(p, reader, pc)
	}
}
