package figure

import "html"

// longestHinted is the most bytes of a line that may be hinted. Hinting rounds each glyph's
// width to a whole pixel, so that a longer line can outgrow the room that was measured for it.
const longestHinted = 4

// text writes a label. In a file, a line of several spans is placed by its
// start, because LibreOffice applies any other anchor to each span alone, and overprints them.
func (w *svgWriter) text(l Label, tone Tone) {
	spans := Spans(l.Text)
	if len(spans) > 1 && !w.Inline {
		line := measure(spans, l.Size)
		l.At.X -= [...]float64{Middle: line.usual / 2, Start: 0, End: line.widest}[l.Anchor]
		l.Anchor = Start
	}
	w.put("<text").attr("x", l.At.X).attr("y", l.At.Y).attr("font-size", l.Size)
	w.put([...]string{Start: ` text-anchor="start"`, End: ` text-anchor="end"`}[l.Anchor])
	w.paint(&tone, nil)
	if len(spans) > 1 {
		w.put(` xml:space="preserve"`) // or librsvg drops the space at the start of a tspan
	}
	if len(l.Text) > longestHinted {
		w.put(` text-rendering="geometricPrecision"`)
	}
	w.put(">")
	rise := 0.0
	for _, span := range spans {
		if !span.Italic && span.Rise == 0 && rise == 0 {
			w.put(html.EscapeString(span.Text))
			continue
		}
		w.put("<tspan")
		if span.Rise != rise {
			w.attr("dy", (rise-span.Rise)*l.Size)
		}
		if rise = span.Rise; rise != 0 {
			w.attr("font-size", l.Size*span.Scale())
		}
		if span.Italic {
			w.put(` font-style="italic"`)
		}
		w.put(">", html.EscapeString(span.Text), "</tspan>")
	}
	w.put("</text>")
}
