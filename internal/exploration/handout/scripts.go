package handout

import (
	"fmt"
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
	for _, r := range words {
		if r > unicode.MaxASCII && tex.Unprintable(r) {
			return append(faults, fmt.Sprintf("The zip's PDFs have no font for %c, and print it as [U+%04X].", r, r))
		}
	}
	return faults
}
