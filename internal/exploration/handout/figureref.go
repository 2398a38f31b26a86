package handout

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
)

var kindFigureRef = ast.NewNodeKind("FigureRef")

// A figureRef is a paragraph that holds only ![](figure:N), and stands for that
// figure. The exploration may have no such figure, and may place one twice.
type figureRef struct {
	ast.BaseBlock
	number int // from 1
}

func (*figureRef) Kind() ast.NodeKind { return kindFigureRef }

func (f *figureRef) Dump(source []byte, level int) {
	ast.DumpHelper(f, source, level, map[string]string{"Number": strconv.Itoa(f.number)}, nil)
}

// figureNumber reads the destination "figure:N".
func figureNumber(destination []byte) (int, bool) {
	digits, ok := bytes.CutPrefix(destination, []byte("figure:"))
	if !ok {
		return 0, false
	}
	n, err := strconv.ParseUint(string(digits), 10, 16)
	return int(n), err == nil
}

// placeFigure replaces an image's paragraph by a figureRef, if that is what it is.
func placeFigure(image *ast.Image) {
	number, ok := figureNumber(image.Destination)
	if p := image.Parent(); ok && isParagraph(p) && p.ChildCount() == 1 && !inside(p, east.KindFootnote) {
		ref := &figureRef{number: number}
		ref.SetPos(image.Pos())
		replace(p, ref)
	}
}

// pointer is the text of a reference that does not show its figure.
func (f *figureRef) pointer() string { return fmt.Sprintf("See Figure %d.", f.number) }

// Reference returns the Markdown that places a figure, when it is a paragraph of its own.
func Reference(number int) string { return fmt.Sprintf("![](figure:%d)", number) }

var figureLink = regexp.MustCompile(`(?:!\[[^\]\n]{0,200}\]|\])\(figure:(\d{1,4})\)`)

// Renumber returns notes whose references follow their figures to new numbers. Where a
// figure's is 0, its place is left out, and a link to it leads nowhere.
func Renumber(notes string, to func(number int) int) string {
	return figureLink.ReplaceAllStringFunc(notes, func(found string) string {
		head, digits, _ := strings.Cut(found, "(figure:")
		old, _ := strconv.Atoi(strings.TrimSuffix(digits, ")"))
		if to(old) == 0 && found == Reference(old) {
			return ""
		}
		return fmt.Sprintf("%s(figure:%d)", head, to(old))
	})
}
