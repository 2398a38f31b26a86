package handout

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// notesParser reads CommonMark with tables, strikethrough, bare links and
// formulas. It lacks the parsers of raw HTML, which therefore stays text.
var notesParser = parser.NewParser(
	parser.WithBlockParsers(
		util.Prioritized(boundedBlock{parser.NewSetextHeadingParser()}, 100),
		util.Prioritized(boundedBlock{parser.NewThematicBreakParser()}, 200),
		util.Prioritized(boundedBlock{parser.NewListParser()}, 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewCodeBlockParser(), 500),
		util.Prioritized(boundedBlock{parser.NewATXHeadingParser()}, 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(boundedBlock{parser.NewBlockquoteParser()}, 800),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	),
	parser.WithInlineParsers(
		util.Prioritized(&boundedInline{InlineParser: parser.NewCodeSpanParser()}, 100),
		util.Prioritized(formulaParser{}, 150),
		util.Prioritized(&boundedInline{InlineParser: parser.NewLinkParser()}, 200),
		util.Prioritized(&boundedInline{InlineParser: parser.NewAutoLinkParser()}, 300),
		util.Prioritized(&boundedInline{InlineParser: parser.NewEmphasisParser()}, 500),
		util.Prioritized(&boundedInline{InlineParser: extension.NewStrikethroughParser()}, 600),
		util.Prioritized(&boundedInline{InlineParser: extension.NewLinkifyParser(), readsOneWord: true}, 999),
	),
	parser.WithParagraphTransformers(
		util.Prioritized(boundedReferences{}, 100),
		util.Prioritized(boundedTables{}, 200),
	),
	parser.WithASTTransformers(util.Prioritized(boundedEscapedPipes{}, 0)),
)

func notesSource(markdown string) []byte {
	return []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.ToValidUTF8(markdown, "\ufffd")))
}

// readNotes returns a tree with no image and no unsafe link. Its headings start
// at level 2 and skip no level, and each placed figure is a figureRef. If ctx
// ends, what is left of the source is hurried through as plain text.
func readNotes(ctx context.Context, source []byte) ast.Node {
	pc := parser.NewContext()
	meterOf(pc).done = ctx.Done()
	doc := notesParser.Parse(text.NewReader(source), parser.WithContext(pc))
	// One long reference, used over and over, must not make a huge page.
	linkBytes := 10 * len(source)
	var outline []int // the levels, as typed, of the headings that the text is under
	for _, n := range descendants(doc) {
		switch n := n.(type) {
		case *ast.Heading:
			if !n.HasChildren() {
				n.Parent().RemoveChild(n.Parent(), n)
				continue
			}
			outline = append(slices.DeleteFunc(outline, func(level int) bool { return level >= n.Level }), n.Level)
			n.Level = min(len(outline)+1, 6)
		case *ast.Image:
			if placeFigure(n) {
				continue
			}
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
	if number, ok := figureNumber(link.Destination); ok {
		link.Destination = fmt.Appendf(nil, "#figure-%d", number)
		if !link.HasChildren() {
			link.AppendChild(link, literal(fmt.Appendf(nil, "Figure %d", number)))
		}
	}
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
