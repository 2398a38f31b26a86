package figure

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// An SVG asks for Helvetica or Arial, whose widths Liberation Sans has. A system without them uses DejaVu Sans.
var usualFont, fallbackFont = lazyFont(liberationsansregular.TTF), lazyFont(dejavusans.TTF)

func lazyFont(file []byte) func() *sfnt.Font {
	return sync.OnceValue(func() *sfnt.Font {
		f, err := sfnt.Parse(file)
		if err != nil {
			panic(err) // the font is compiled in
		}
		return f
	})
}

// advance returns the width of r at size 1, and whether the font has it.
func advance(f *sfnt.Font, r rune) (width float64, has bool) {
	const size = 1024
	index, _ := f.GlyphIndex(nil, r)
	units, _ := f.GlyphAdvance(nil, index, fixed.I(size), font.HintingNone)
	return float64(units) / (64 * size), index != 0
}

// extent is the width of some text in the usual font, and with the wider of the two fonts for each glyph.
type extent struct{ usual, widest float64 }

func glyphExtent(r rune) extent {
	fallback, _ := advance(fallbackFont(), r)
	if usual, has := advance(usualFont(), r); has {
		return extent{usual, max(usual, fallback)}
	}
	return extent{fallback, fallback}
}

var asciiExtents = sync.OnceValue(func() *[128]extent {
	var extents [128]extent
	for r := range extents {
		extents[r] = glyphExtent(rune(r))
	}
	return &extents
})

func measure(spans []Span, size float64) (line extent) {
	ascii := asciiExtents()
	for _, span := range spans {
		scale := size * span.Scale()
		for _, r := range span.Text {
			var glyph extent
			if int(r) < len(ascii) {
				glyph = ascii[r]
			} else {
				glyph = glyphExtent(r)
			}
			line.usual, line.widest = line.usual+glyph.usual*scale, line.widest+glyph.widest*scale
		}
	}
	return line
}

// room returns the width that centred text needs. A line of several spans starts where the
// usual font would centre it (see [svgWriter.text]), so all of a wider font's excess falls on one side.
func (e extent) room(severalSpans bool) float64 {
	if severalSpans {
		return 2*e.widest - e.usual
	}
	return e.widest
}

// Width returns the room that a centred line of markup needs, whichever font the reader has.
func Width(markup string, size float64) float64 {
	spans := Spans(markup)
	return measure(spans, size).room(len(spans) > 1)
}
