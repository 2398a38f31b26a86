package figure

import "slices"

// Patch is plain rectangles of one colour, under every node and edge. A plot's axes, grid and cells are patches.
type Patch struct {
	Class    string // what it is part of
	Tone     Tone
	Strength float64 // in tenths, from 0, the paper's colour, to 1, the tone's
	Rects    []Rect

	panel int // as a Node's
}

// Rect has its upper left and lower right corners.
type Rect struct{ Low, High Point }

// Corners returns all four, clockwise.
func (r Rect) Corners() []Point {
	return []Point{r.Low, {r.High.X, r.Low.Y}, r.High, {r.Low.X, r.High.Y}}
}

// Overlaps reports whether two rectangles share some area.
func (r Rect) Overlaps(other Rect) bool {
	return r.Low.X < other.High.X && other.Low.X < r.High.X && r.Low.Y < other.High.Y && other.Low.Y < r.High.Y
}

// Color returns the patch's colour on a theme's paper.
func (p Patch) Color(theme Theme) (mixed Color) {
	for shift := 0; shift < 24; shift += 8 {
		paper, tone := float64(theme.Color(Paper)>>shift&0xff), float64(theme.Color(p.Tone)>>shift&0xff)
		mixed |= Color(paper+p.Strength*(tone-paper)+0.5) << shift
	}
	return mixed
}

func (p Patch) moved(offset Point) Patch {
	p.Rects = slices.Clone(p.Rects)
	for i, r := range p.Rects {
		p.Rects[i] = Rect{r.Low.Add(offset), r.High.Add(offset)}
	}
	return p
}

func (w *svgWriter) patch(p Patch) {
	w.put(`<g class="`, p.Class, `"><path d="`)
	for _, r := range p.Rects {
		w.put("M").point(r.Low)
		w.put("H").number(r.High.X).put("V").number(r.High.Y).put("H").number(r.Low.X)
	}
	w.put(`"`)
	if p.Strength != 1 {
		w.attr("fill-opacity", p.Strength)
	}
	w.paint(&p.Tone, nil)
	w.put("/></g>\n")
}
