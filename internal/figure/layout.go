package figure

import (
	"cmp"
	"context"
	"math"
	"slices"
)

const (
	margin   = 10.0
	panelGap = 30.0
	// Panels that take more than this are shrunk on a page until their labels cannot be read.
	pageWidth, pageHeight = 1380.0, 1780.0
)

// Lay draws each panel, then sets the panels in rows above the legend and the notes.
func Lay(ctx context.Context, gv Graphviz, s Sketch) (*Drawing, error) {
	blocks, err := layPanels(ctx, gv, s.Panels)
	if err != nil {
		return nil, err
	}
	area := 0.0
	for i, block := range blocks {
		block.number(i + 1)
		area += (block.Width + panelGap) * (block.Height + panelGap)
	}
	// Captions and the legend grow with the figure, so that they can be read when the whole is scaled to a page.
	d := &Drawing{Title: s.Title, Description: s.Description, Legend: s.Legend, Notes: s.Notes}
	for i, p := range s.Panels {
		d.Captions = append(d.Captions, p.Caption)
		if p.Caption != "" {
			blocks[i] = captioned(blocks[i], p.Caption, max(1, math.Sqrt(area)/640))
		}
	}
	body := flow(blocks, max(slices.Max(widthsOf(blocks)), cmp.Or(s.RowWidth, rowWidth(blocks))), cmp.Or(s.PanelGap, panelGap), panelGap, 1)
	scale := min(max(1, body.Width/620, body.Height/700), 8)
	width := max(body.Width, 310*scale)
	parts := []*Drawing{body}
	if len(s.Legend) > 0 {
		parts = append(parts, legend(s.Legend, width, scale))
	}
	if len(s.Notes) > 0 {
		parts = append(parts, notes(s.Notes, width, scale))
	}
	whole := flow(parts, 0, 0, 14*scale, 0)

	d.Width, d.Height = math.Ceil(whole.Width+2*margin*scale), math.Ceil(whole.Height+2*margin*scale)
	d.place(whole, Point{margin * scale, margin * scale})
	// Marked edges go over plain ones.
	slices.SortStableFunc(d.Edges, func(a, b Edge) int { return a.layer() - b.layer() })
	return d, nil
}

// rowWidth returns the width of rows at which the panels are largest on a
// slide, among those at which they fit a page, if there are any.
func rowWidth(blocks []*Drawing) float64 {
	const slide = 1.7 // its width over its height
	widths := widthsOf(blocks)
	best, least := 0.0, math.Inf(1)
	widest, _ := rowSize(blocks, panelGap)
	for width := slices.Max(widths) + 1; width < 1.03*widest+2; width *= 1.02 {
		w, h, rest := 0.0, 0.0, blocks
		for _, n := range rowLengths(widths, panelGap, width) {
			rowW, rowH := rowSize(rest[:n], panelGap)
			w, h, rest = max(w, rowW), h+rowH+panelGap, rest[n:]
		}
		size := max(w, slide*h) + (w+h)/100
		if w > pageWidth || h > pageHeight {
			size *= 10
		}
		if size < least {
			best, least = width, size
		}
	}
	return best
}

func widthsOf(blocks []*Drawing) []float64 {
	widths := make([]float64, len(blocks))
	for i, block := range blocks {
		widths[i] = block.Width
	}
	return widths
}

func (e Edge) layer() int {
	switch {
	case slices.Contains(e.Styles, Dim):
		return 0
	case len(e.Styles) == 0 || e.Look().Stroke == Wire:
		return 1
	}
	return 2
}

// cropped returns the drawing moved to the origin, with the size of what is in it.
func (d *Drawing) cropped() *Drawing {
	low, high := Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	cover := func(points ...Point) {
		for _, p := range points {
			low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
		}
	}
	for _, n := range d.Nodes {
		cover(n.At.Sub(Point{n.W / 2, n.H / 2}), n.At.Add(Point{n.W / 2, n.H / 2}))
	}
	for _, e := range d.Edges {
		if e.Straight() {
			cover(e.Path[0], e.Path[len(e.Path)-1])
		} else {
			cover(Trace(e.Path, 8)...)
		}
	}
	for _, l := range d.Labels {
		cover(l.Bounds())
	}
	for _, p := range d.Patches {
		for _, r := range p.Rects {
			cover(r.Low, r.High)
		}
	}
	cropped := d.Moved(low.Mul(-1))
	cropped.Width, cropped.Height = high.X-low.X, high.Y-low.Y
	return cropped
}

// Moved returns the drawing moved by an offset. It takes d's paths for its own.
func (d *Drawing) Moved(offset Point) *Drawing {
	moved := &Drawing{Width: d.Width, Height: d.Height}
	moved.place(d, offset)
	return moved
}

// place moves everything in part by an offset, and into d. It takes part's paths for its own.
func (d *Drawing) place(part *Drawing, offset Point) {
	first := len(d.Nodes)
	d.Nodes, d.Edges = slices.Grow(d.Nodes, len(part.Nodes)), slices.Grow(d.Edges, len(part.Edges))
	for _, n := range part.Nodes {
		n.At = n.At.Add(offset)
		d.Nodes = append(d.Nodes, n)
	}
	for _, e := range part.Edges {
		if e.From >= 0 {
			e.From, e.To = e.From+first, e.To+first
		}
		for i, p := range e.Path {
			e.Path[i] = p.Add(offset)
		}
		d.Edges = append(d.Edges, e)
	}
	for _, l := range part.Labels {
		l.At = l.At.Add(offset)
		d.Labels = append(d.Labels, l)
	}
	for _, p := range part.Patches {
		d.Patches = append(d.Patches, p.moved(offset))
	}
}

// flow sets blocks in centred rows no wider than width, a block too wide
// having a row to itself. Within its row a block is at the top for align 0,
// and at the bottom for 1.
func flow(blocks []*Drawing, width, gapX, gapY, align float64) *Drawing {
	if len(blocks) == 1 {
		return blocks[0]
	}
	whole, widths := &Drawing{Height: -gapY}, widthsOf(blocks)
	var rows [][]*Drawing
	for _, n := range rowLengths(widths, gapX, width) {
		rows, blocks = append(rows, blocks[:n]), blocks[n:]
		w, _ := rowSize(rows[len(rows)-1], gapX)
		whole.Width = max(whole.Width, w)
	}
	for _, row := range rows {
		w, h := rowSize(row, gapX)
		x, y := (whole.Width-w)/2, whole.Height+gapY
		for _, block := range row {
			whole.place(block, Point{x, y + align*(h-block.Height)})
			x += block.Width + gapX
		}
		whole.Height = y + h
	}
	return whole
}

func rowSize(row []*Drawing, gap float64) (width, height float64) {
	for _, block := range row {
		width, height = width+block.Width+gap, max(height, block.Height)
	}
	return width - gap, height
}
