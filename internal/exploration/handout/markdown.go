package handout

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"

	"idemlab/internal/exploration"
)

// markdownDocument returns handout.md. It shows the PNGs, which every
// converter takes without the help of another program.
func markdownDocument(c exploration.Content, link string, figures []Figure) []byte {
	blocks := []string{"# " + markdownText(c.Heading())}
	if link != "" {
		blocks = append(blocks, markdownLink(link))
	}
	if strings.TrimSpace(c.Notes) != "" {
		blocks = append(blocks, portableNotes(c.Notes))
	}
	for i, f := range figures {
		blocks = append(blocks,
			fmt.Sprintf("![%s](%s)", markdownText(cmp.Or(f.Description, f.Caption)), figureFile(i, "png")),
			fmt.Sprintf("**Figure %d.** %s", i+1, markdownText(f.caption())))
		if f.URL != "" {
			blocks = append(blocks, markdownLink(f.URL))
		}
	}
	return []byte(strings.Join(blocks, "\n\n") + "\n")
}

func markdownLink(address string) string {
	return "[" + markdownText(shortened(address)) + "](" + inertURL(address) + ")"
}

// markdownText returns s on one line, escaped so that it stays text.
func markdownText(s string) string {
	var b strings.Builder
	for _, r := range strings.Join(strings.Fields(s), " ") {
		if strings.ContainsRune("\\`*_{}[]<>#|~^$&@", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// portableNotes returns the author's Markdown, changed only where another
// program would do more with it than the page does: fetch an image, follow an
// unsafe link, or pass on HTML or TeX.
func portableNotes(markdown string) string {
	// A last paragraph shows whether a code fence was left open.
	const probe = "\n\nend"
	source := notesSource(strings.TrimRight(markdown, " \r\n") + probe)
	doc := notesParser.Parse(text.NewReader(source))

	marks := make([]mark, len(source))
	for _, n := range descendants(doc) {
		markNode(n, source, marks)
	}
	var out bytes.Buffer
	for i := 0; i < len(source)-len(probe); i++ {
		c, next := source[i], source[i+1]
		switch m := marks[i]; {
		case m == drop:
			continue
		case m == prose && c == '\\' && !isLetter(rune(next)) && marks[i+1] == prose:
			out.WriteByte(c) // an escape already
			i++
		case m == prose && (c == '<' || c == '$' || c == '\\' && isLetter(rune(next))),
			m == verbatim && strings.IndexByte("\\`*_[]<$^~&", c) >= 0:
			out.WriteByte('\\')
		}
		out.WriteByte(source[i])
	}
	if open, ok := doc.LastChild().(*ast.FencedCodeBlock); ok {
		line := bytes.TrimLeft(source[open.Pos():], " ")
		out.WriteByte('\n')
		out.Write(line[:len(line)-len(bytes.TrimLeft(line, string(line[0])))])
	}
	return out.String()
}

// A mark says what to do with one byte of the notes. The zero mark copies it.
type mark byte

const (
	prose    mark = iota + 1 // escape what may begin HTML or TeX
	verbatim                 // escape all that has a meaning
	drop
)

func markNode(n ast.Node, source []byte, marks []mark) {
	set := func(start, stop int, m mark) {
		for i := max(start, 0); i < min(stop, len(marks)); i++ {
			marks[i] = m
		}
	}
	switch n := n.(type) {
	case *ast.Text:
		if !n.IsRaw() {
			set(n.Segment.Start, n.Segment.Stop, prose)
		}
	case *formula:
		if _, ok := safeMath(n.tex); !ok {
			set(n.start, n.stop, verbatim)
		}
	case *ast.Image:
		set(n.Pos(), n.Pos()+1, drop) // without its "!" it is a link
		if !safeURL(decoded(n.Destination)) {
			set(n.Pos()+1, n.Pos()+2, verbatim)
		}
	case *ast.Link:
		if !safeURL(decoded(n.Destination)) {
			set(n.Pos(), n.Pos()+1, verbatim)
		}
	case *ast.AutoLink:
		if !safeURL(autoLinkURL(n, source)) {
			set(n.Pos(), n.Pos()+1, verbatim)
		}
	}
}
