package handout

import (
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"golang.org/x/text/unicode/bidi"

	"idemlab/internal/text/tex"
)

func isRightToLeft(r rune) bool {
	if r < 0x590 {
		return false
	}
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL
}

// leaning returns by how many the letters that run from the right outnumber the others.
func leaning(words string) (lean int) {
	for _, r := range words {
		if isRightToLeft(r) {
			lean++
		} else if unicode.IsLetter(r) {
			lean--
		}
	}
	return lean
}

// setDirections gives each block the direction of most of its letters, and returns the leaning of n.
func (t tree) setDirections(n ast.Node) (lean int) {
	if words, ok := n.(*ast.Text); ok {
		return leaning(string(words.Value(t.source)))
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		lean += t.setDirections(child)
	}
	if n.Type() == ast.TypeBlock && lean > 0 {
		n.SetAttributeString("dir", []byte("rtl"))
	} else if n.Type() == ast.TypeBlock && lean < 0 {
		n.SetAttributeString("dir", []byte("ltr"))
	}
	return lean
}

// printingFaults returns what the zip's PDFs will get wrong in some text.
func printingFaults(words string) (faults []string) {
	if strings.ContainsFunc(words, isRightToLeft) {
		faults = append(faults, "The zip's files set each paragraph from left to right, so right-to-left text "+
			"may change places there with formulas, numbers and punctuation. Print this page to keep its order.")
	}
	if strings.ContainsFunc(words, func(r rune) bool { return r > unicode.MaxASCII && tex.Unprintable(r) }) {
		faults = append(faults, "The zip's PDFs have no font for a sign such as an emoji, and print its number, as in [U+1F600].")
	}
	return faults
}

func (t tree) printingRemarks() (remarks []remark) {
	check := func(at int, words string) {
		for _, fault := range printingFaults(words) {
			remarks = append(remarks, remark{at, fault})
		}
	}
	for _, n := range descendants[ast.Node](t.root) {
		switch n := n.(type) {
		case *ast.CodeSpan:
			check(n.Pos(), t.plain(n))
		case *ast.Text:
			if n.Parent().Kind() != ast.KindCodeSpan {
				check(n.Segment.Start, wordsOf(n, t.source))
			}
		case *ast.String:
			check(n.Pos(), string(n.Value))
		case *formula:
			if strings.ContainsFunc(n.tex, isRightToLeft) {
				check(n.Pos(), n.tex)
			}
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			for _, line := range n.Lines().Sliced(0, n.Lines().Len()) {
				check(line.Start, string(line.Value(t.source)))
			}
		}
	}
	return remarks
}
