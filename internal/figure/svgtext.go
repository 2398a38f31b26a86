package figure

import "html"

func (w *svgWriter) text(l Label, tone Tone) {
	w.put("<text").attr("x", l.At.X).attr("y", l.At.Y).attr("font-size", l.Size)
	w.put([...]string{Start: ` text-anchor="start"`, End: ` text-anchor="end"`}[l.Anchor])
	w.paint(&tone, nil)
	spans := Spans(l.Text)
	if len(spans) > 1 {
		w.put(` xml:space="preserve"`) // or librsvg drops the space at the start of a tspan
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
