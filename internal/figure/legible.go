package figure

// A drawing is legible if, shrunk to a page, its labels keep a least size, and its edges
// cross no more often than it has elements. The sizes are in pixels.
const (
	legibleWidth, legibleHeight = 1000, 1400
	legibleLabel                = 9
)

// Legible reports whether the drawing can be read on a page.
func (d *Drawing) Legible() bool {
	if NodeText*min(legibleWidth/d.Width, legibleHeight/d.Height) < legibleLabel {
		return false
	}
	allowed := 0
	for _, n := range d.Nodes {
		if n.Value != "" && !n.IsBox() {
			allowed++
		}
	}
	lines := make([][]Point, len(d.Edges))
	for i, e := range d.Edges {
		path, _ := e.Ink()
		lines[i] = Trace(path, 4)
		for j, other := range d.Edges[:i] {
			if !e.meets(other) && cross(lines[i], lines[j]) {
				allowed--
			}
		}
		if allowed < 0 {
			return false
		}
	}
	return true
}

// meets reports whether two edges have an end in common.
func (e Edge) meets(other Edge) bool {
	return e.From == other.From || e.From == other.To || e.To == other.From || e.To == other.To
}

// cross reports whether two chains of straight lines cross.
func cross(a, b []Point) bool {
	side := func(p, q, r Point) float64 { return (q.X-p.X)*(r.Y-p.Y) - (q.Y-p.Y)*(r.X-p.X) }
	parts := func(p, q, r, s Point) bool { return side(p, q, r)*side(p, q, s) < 0 }
	for i := range len(a) - 1 {
		for j := range len(b) - 1 {
			if parts(a[i], a[i+1], b[j], b[j+1]) && parts(b[j], b[j+1], a[i], a[i+1]) {
				return true
			}
		}
	}
	return false
}
