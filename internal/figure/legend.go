package figure

const legendText = 11.0

// legend sets the keys in rows of the given width.
func legend(keys []Key, width, scale float64) *Drawing {
	blocks := make([]*Drawing, len(keys))
	for i, key := range keys {
		height := 16 * scale
		size := Point{22 * scale, height}
		block := &Drawing{Height: height}
		switch key.Sample {
		case RoundSample:
			size.X = height
			fallthrough
		case BoxSample:
			block.Nodes = []Node{{At: size.Mul(0.5), W: size.X, H: size.Y, Round: key.Sample == RoundSample, Styles: key.Styles, Legend: true}}
		default:
			size.X = 26 * scale
			heads := map[Sample]Heads{ArrowSample: AtTo, TwoWaySample: AtTo | AtFrom}[key.Sample]
			block.Edges = []Edge{{From: -1, To: -1, Styles: key.Styles, Heads: heads, Path: Line(Point{0, height / 2}, Point{size.X, height / 2})}}
		}
		text := Label{At: Point{size.X + 5*scale, height/2 + 0.35*legendText*scale}, Text: key.Text, Size: legendText * scale, Anchor: Start, Tone: Muted}
		block.Labels, block.Width = []Label{text}, text.At.X+Width(text.Text, text.Size)
		blocks[i] = block
	}
	return flow(blocks, width, 14*scale, 6*scale, 0)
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
