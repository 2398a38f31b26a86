package handout

import (
	"bytes"
	"strconv"

	"github.com/yuin/goldmark/ast"
)

var kindFigureRef = ast.NewNodeKind("FigureRef")

// A figureRef is a paragraph that holds only ![](figure:N), and stands for that
// figure. The exploration may have no such figure, and may place one twice.
type figureRef struct {
	ast.BaseBlock
	number      int // from 1
	start, stop int // in the source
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
func placeFigure(image *ast.Image) bool {
	number, ok := figureNumber(image.Destination)
	p := image.Parent()
	if !ok || p.ChildCount() > 1 || p.Kind() != ast.KindParagraph && p.Kind() != ast.KindTextBlock {
		return false
	}
	ref := &figureRef{number: number, start: p.Lines().At(0).Start, stop: p.Lines().At(p.Lines().Len() - 1).Stop}
	p.Parent().ReplaceChild(p.Parent(), p, ref)
	return true
}
