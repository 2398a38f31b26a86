package paint

import (
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"idemlab/internal/figure"
)

// typeface is one of the embedded fonts. Its measures are unhinted and at size 1.
type typeface struct {
	style  string // as fpdf names it
	file   []byte
	parsed func() *sfnt.Font
	glyphs sync.Map // rune to *glyph
}

var (
	regular = newTypeface("", liberationsansregular.TTF)
	italic  = newTypeface("I", liberationsansitalic.TTF)
)

func newTypeface(style string, file []byte) *typeface {
	return &typeface{style: style, file: file, parsed: sync.OnceValue(func() *sfnt.Font {
		f, err := sfnt.Parse(file)
		if err != nil {
			panic(err) // the font is compiled in
		}
		return f
	})}
}

// em is the size at which the fonts are read: their own grid, so that nothing is rounded.
const em = fixed.Int26_6(2048)

func ems(length fixed.Int26_6) float64 { return float64(length) / float64(em) }

type glyph struct {
	advance  float64
	contours [][]figure.Point // closed paths, from the origin on the baseline
}

// glyph returns the shape of r, or the font's empty box if it has none.
func (t *typeface) glyph(r rune) *glyph {
	if known, ok := t.glyphs.Load(r); ok {
		return known.(*glyph)
	}
	if g := drawn[r]; g != nil {
		return g
	}
	f := t.parsed()
	index, _ := f.GlyphIndex(nil, r)
	advance, _ := f.GlyphAdvance(nil, index, em, font.HintingNone)
	segments, _ := f.LoadGlyph(nil, index, em, nil)
	g := &glyph{advance: ems(advance), contours: contours(segments)}
	t.glyphs.Store(r, g)
	return g
}

// contours converts a TrueType outline, which has lines and quadratic curves only.
func contours(segments sfnt.Segments) [][]figure.Point {
	var paths [][]figure.Point
	point := func(p fixed.Point26_6) figure.Point { return figure.Point{X: ems(p.X), Y: ems(p.Y)} }
	for _, s := range segments {
		p, last := point(s.Args[0]), len(paths)-1
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			paths = append(paths, []figure.Point{p})
		case sfnt.SegmentOpLineTo:
			paths[last] = lineTo(paths[last], p)
		default:
			from, to := paths[last][len(paths[last])-1], point(s.Args[1])
			paths[last] = append(paths[last], from.Toward(p, 2.0/3), to.Toward(p, 2.0/3), to)
		}
	}
	return paths
}

// run is text in one font and size.
type run struct {
	at   figure.Point // the left end of its baseline
	text string
	face *typeface
	size float64
}

// typeset places a label's text as the SVG does. Like figure.Width, it does not kern.
func typeset(l figure.Label) []run {
	var runs []run
	width := 0.0
	for _, span := range figure.Spans(l.Text) {
		face, size := regular, l.Size*span.Scale()
		if span.Italic {
			face = italic
		}
		runs = append(runs, run{at: l.At.Add(figure.Point{X: width, Y: -span.Rise * l.Size}), text: span.Text, face: face, size: size})
		for _, r := range span.Text {
			width += face.glyph(r).advance * size
		}
	}
	before := [...]float64{figure.Start: 0, figure.Middle: 0.5, figure.End: 1}[l.Anchor]
	for i := range runs {
		runs[i].at.X -= before * width
	}
	return runs
}
