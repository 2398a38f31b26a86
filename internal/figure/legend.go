package figure

import "strings"

const legendText = 11.0

// legend sets the keys in rows of the given width.
func legend(keys []Key, width, scale float64) *Drawing {
	blocks := make([]*Drawing, len(keys))
	for i, key := range keys {
		block := key.sample(scale)
		at := Point{block.Width + 5*scale, block.Height/2 + 0.35*legendText*scale}
		text := Label{At: at, Text: key.Text, Size: legendText * scale, Anchor: Start, Tone: Muted}
		_, end := text.Bounds()
		block.Labels, block.Width = []Label{text}, end.X
		blocks[i] = block
	}
	gap, widths := 14*scale, make([]float64, len(blocks))
	for i, block := range blocks {
		widths[i] = block.Width
	}
	return flow(blocks, evenWidth(widths, gap, width), gap, 6*scale, 0)
}

// sample draws the key's node or edge.
func (key Key) sample(scale float64) *Drawing {
	d := &Drawing{Width: 22 * scale, Height: 16 * scale}
	if key.Sample == RoundSample {
		d.Width = d.Height
	}
	if key.Sample == RoundSample || key.Sample == BoxSample {
		at := Point{d.Width / 2, d.Height / 2}
		d.Nodes = []Node{{At: at, W: d.Width, H: d.Height, Round: key.Sample == RoundSample, Styles: key.Styles, Legend: true}}
		return d
	}
	d.Width = 26 * scale
	heads := map[Sample]Heads{ArrowSample: AtTo, TwoWaySample: AtTo | AtFrom}[key.Sample]
	path := Line(Point{0, d.Height / 2}, Point{d.Width, d.Height / 2})
	d.Edges = []Edge{{From: -1, To: -1, Styles: key.Styles, Heads: heads, Path: path}}
	return d
}

// captioned sets a line of markup under a panel.
func captioned(panel *Drawing, text string, scale float64) *Drawing {
	caption := &Drawing{Labels: []Label{{Text: text, Size: 12 * scale, Tone: Muted}}}
	return flow([]*Drawing{panel, caption.cropped()}, 0, 0, 8*scale, 0)
}

// notes sets paragraphs in centred lines.
func notes(paragraphs []string, width, scale float64) *Drawing {
	d, size := &Drawing{}, legendText*scale
	for _, paragraph := range paragraphs {
		for _, line := range wrap(paragraph, size, width) {
			d.Labels = append(d.Labels, Label{At: Point{0, 1.35 * size * float64(len(d.Labels))}, Text: line, Size: size, Tone: Muted})
		}
	}
	return d.cropped()
}

// wrap breaks markup at spaces into even lines no wider than width.
func wrap(markup string, size, width float64) []string {
	words := strings.Split(markup, " ")
	several := len(Spans(markup)) > 1
	room := func(text string) float64 { return measure(Spans(text), size).room(several) }
	space, widths := room(" "), make([]float64, len(words))
	for i, word := range words {
		widths[i] = room(word)
	}
	var lines []string
	for _, n := range rowLengths(widths, space, evenWidth(widths, space, width)) {
		lines, words = append(lines, strings.Join(words[:n], " ")), words[n:]
	}
	return lines
}

// rowLengths returns how many items go in each row, when each takes as many as fit in width, and at least one.
func rowLengths(widths []float64, gap, width float64) []int {
	var lengths []int
	used := 0.0
	for _, w := range widths {
		if used += gap + w; lengths == nil || used > width {
			lengths, used = append(lengths, 0), w
		}
		lengths[len(lengths)-1]++
	}
	return lengths
}

// evenWidth narrows width as far as needs no more rows, so that the last row is not left nearly empty.
func evenWidth(widths []float64, gap, width float64) float64 {
	rows := len(rowLengths(widths, gap, width))
	for 1 < rows && rows < len(widths) && len(rowLengths(widths, gap, 0.98*width)) == rows {
		width *= 0.98
	}
	return width
}
