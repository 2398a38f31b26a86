package paint

import (
	"slices"
	"strconv"

	"idemlab/internal/figure"
)

// Each format fills a patch's rectangles together where it can, so that no seams show between them.

func (r *raster) rectangles(rects []figure.Rect, color figure.Color) {
	shapes := make([][]figure.Point, len(rects))
	for i, rect := range rects {
		shapes[i] = flatten(polygon(rect.Corners()), r.scale, r.origin)
	}
	r.polygons(shapes, color)
}

func (p *page) rectangles(rects []figure.Rect, color figure.Color) {
	p.pdf.SetFillColor(rgb(color))
	for _, rect := range rects {
		p.trace(polygon(rect.Corners()))
	}
	p.pdf.DrawPath("F")
}

// patches writes short paths, since TikZ takes time in the square of a path's length.
func (p *picture) patches(s *source) {
	const perPath = 24
	for _, patch := range p.Patches {
		color := p.color(patch.Tone) + "!" + decimal(100*patch.Strength, 0) + "!" + p.color(figure.Paper)
		for rects := range slices.Chunk(patch.Rects, perPath) {
			path := ""
			for _, r := range rects {
				path += " " + p.point(r.Low) + " rectangle " + p.point(r.High)
			}
			s.line(`    \fill[`, color, "]", path, ";")
		}
	}
}

// patches writes each rectangle as a node, for DOT has no other shapes.
func (g *graph) patches() {
	for i, patch := range g.Patches {
		name := "patch" + strconv.Itoa(i+1)
		g.line("  subgraph ", name, " {")
		g.statement("node", `shape=box, style=filled, penwidth=0, label=""`, "class="+quoted(patch.Class),
			"color="+quoted(patch.Color(g.theme).String()))
		for k, r := range patch.Rects {
			size := r.High.Sub(r.Low)
			g.statement(name+"_"+strconv.Itoa(k+1), g.pos(r.Low.Toward(r.High, 0.5)),
				"width="+decimal(size.X/72, 3), "height="+decimal(size.Y/72, 3))
		}
		g.line("  }")
	}
}
