package handout

import (
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/util"
)

// notesParser reads CommonMark with tables, strikethrough, footnotes, bare links,
// formulas and the signs of signParser. It lacks the parsers of raw HTML, which therefore stays text.
var notesParser = parser.NewParser(
	parser.WithBlockParsers(
		util.Prioritized(verbatims{}, 50),
		util.Prioritized(boundedBlock{parser.NewSetextHeadingParser()}, 100),
		util.Prioritized(boundedBlock{parser.NewThematicBreakParser()}, 200),
		util.Prioritized(boundedBlock{parser.NewListParser()}, 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(indentedCode{parser.NewCodeBlockParser()}, 500),
		util.Prioritized(boundedBlock{parser.NewATXHeadingParser()}, 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(boundedBlock{parser.NewBlockquoteParser()}, 800),
		util.Prioritized(boundedBlock{footnoteTexts{extension.NewFootnoteBlockParser()}}, 900),
		util.Prioritized(paragraphs{parser.NewParagraphParser()}, 1000),
	),
	parser.WithInlineParsers(
		util.Prioritized(formulaParser{}, 50),
		util.Prioritized(signParser{}, 60),
		util.Prioritized(&boundedInline{InlineParser: parser.NewCodeSpanParser()}, 100),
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
