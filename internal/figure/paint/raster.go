package paint

import (
	"image"
	imagedraw "image/draw"
	"math"
	"slices"
	"sync"

	"golang.org/x/image/vector"

	"idemlab/internal/figure"
)

// bandRows is the height of the strips in which a shape is rasterized. A
// vector.Rasterizer costs its whole area, and the box around a long slanting
// edge is most of the picture; the boxes around its strips are tiny.
const bandRows = 8

// raster is a canvas of opaque pixels.
type raster struct {
	palette *palette // for its file
	image   *image.RGBA
	scale   float64        // pixels to a point
	origin  figure.Point   // the drawing's corner, in pixels
	paints  []figure.Color // the colours used, the paper's first

	// Scratch space, kept from shape to shape.
	bands    [][]side
	coverage vector.Rasterizer
	mask     image.Alpha
}

// side is the part of a polygon's side that lies in one band.
type side struct{ from, to figure.Point }

// spare holds rasters that are done with, since fresh memory costs a small figure more than its painting does.
var spare = sync.Pool{New: func() any { return &raster{image: new(image.RGBA), palette: new(palette)} }}

func resized[T any](items []T, n int) []T { return slices.Grow(items[:0], n)[:n] }

// newRaster returns blank paper with the drawing's rectangle fitted and centred, as in an SVG's viewport.
func newRaster(d *figure.Drawing, width, height int, paper figure.Color) *raster {
	r := spare.Get().(*raster)
	r.image.Rect, r.image.Stride = image.Rect(0, 0, width, height), 4*width
	r.image.Pix, r.bands = resized(r.image.Pix, 4*width*height), resized(r.bands, (height+bandRows-1)/bandRows)
	r.scale = min(float64(width)/d.Width, float64(height)/d.Height)
	r.origin = figure.Point{X: float64(width) - r.scale*d.Width, Y: float64(height) - r.scale*d.Height}.Mul(0.5)
	r.paints = []figure.Color{paper}
	pix := r.image.Pix
	pix[0], pix[1], pix[2] = paper.RGB()
	pix[3] = 0xff
	for done := 4; done < len(pix); done *= 2 {
		copy(pix[done:], pix[:done])
	}
	return r
}

func (r *raster) fill(path []figure.Point, color figure.Color) {
	r.polygons([][]figure.Point{flatten(path, r.scale, r.origin)}, color)
}

func (r *raster) stroke(path []figure.Point, color figure.Color, width float64, dash []float64) {
	pieces := dashes(flatten(path, r.scale, r.origin), dash, r.scale)
	for i, piece := range pieces {
		pieces[i] = widen(piece, width*r.scale)
	}
	r.polygons(pieces, color)
}

func (r *raster) text(t run, color figure.Color) {
	var shapes [][]figure.Point
	pen, size := t.at.Mul(r.scale).Add(r.origin), t.size*r.scale
	for _, char := range t.text {
		g := t.face.glyph(char)
		for _, contour := range g.contours {
			shapes = append(shapes, flatten(contour, size, pen))
		}
		pen.X += g.advance * size
	}
	r.polygons(shapes, color)
}

// polygons fills what the polygons wind around. They are in pixels.
func (r *raster) polygons(shapes [][]figure.Point, color figure.Color) {
	if !slices.Contains(r.paints, color) {
		r.paints = append(r.paints, color)
	}
	first, last := len(r.bands), -1
	for _, shape := range shapes {
		from := shape[len(shape)-1]
		for _, to := range shape {
			if from.Y != to.Y {
				top, bottom := r.divide(from, to)
				first, last = min(first, top), max(last, bottom)
			}
			from = to
		}
	}
	for band := first; band <= last; band++ {
		if len(r.bands[band]) > 0 {
			r.blend(r.cover(band), color)
			r.bands[band] = r.bands[band][:0]
		}
	}
}

// divide shares a side that is not level among the bands that it crosses, and returns their range.
func (r *raster) divide(from, to figure.Point) (first, last int) {
	first, last = max(0, int(min(from.Y, to.Y)/bandRows)), min(len(r.bands)-1, int(max(from.Y, to.Y)/bandRows))
	slope := (to.X - from.X) / (to.Y - from.Y)
	for band := first; band <= last; band++ {
		top := float64(band * bandRows)
		y0, y1 := min(max(from.Y, top), top+bandRows), min(max(to.Y, top), top+bandRows)
		if y0 != y1 {
			r.bands[band] = append(r.bands[band], side{
				figure.Point{X: from.X + slope*(y0-from.Y), Y: y0 - top},
				figure.Point{X: from.X + slope*(y1-from.Y), Y: y1 - top},
			})
		}
	}
	return first, last
}

// cover rasterizes a band's sides into the mask, and returns the mask's place
// in the image. Coverage is a sum over sides, in which level ones count for
// nothing, so those along the band's borders need not be added.
func (r *raster) cover(band int) image.Rectangle {
	low, high := math.Inf(1), math.Inf(-1)
	for _, s := range r.bands[band] {
		low, high = min(low, s.from.X, s.to.X), max(high, s.from.X, s.to.X)
	}
	left := math.Floor(low)
	width := int(high-left) + 2
	r.coverage.Reset(width, bandRows)
	r.coverage.DrawOp = imagedraw.Src
	for _, s := range r.bands[band] {
		r.coverage.MoveTo(float32(s.from.X-left), float32(s.from.Y))
		r.coverage.LineTo(float32(s.to.X-left), float32(s.to.Y))
	}
	if cap(r.mask.Pix) < width*bandRows {
		r.mask.Pix = make([]uint8, 2*width*bandRows)
	}
	r.mask.Pix, r.mask.Stride, r.mask.Rect = r.mask.Pix[:width*bandRows], width, r.coverage.Bounds()
	r.coverage.Draw(&r.mask, r.mask.Rect, image.Opaque, image.Point{})
	return r.mask.Rect.Add(image.Pt(int(left), band*bandRows))
}

// blend paints through the mask. It is several times as fast as image/draw, which allows for translucent pixels.
func (r *raster) blend(place image.Rectangle, color figure.Color) {
	seen := place.Intersect(r.image.Rect)
	red, green, blue := color.RGB()
	for y := seen.Min.Y; y < seen.Max.Y; y++ {
		row := r.image.Pix[r.image.PixOffset(seen.Min.X, y):]
		for x, alpha := range r.mask.Pix[r.mask.PixOffset(seen.Min.X-place.Min.X, y-place.Min.Y):][:seen.Dx()] {
			if alpha == 0 {
				continue
			}
			if p := row[4*x:][:3]; alpha == 0xff {
				p[0], p[1], p[2] = red, green, blue
			} else {
				p[0], p[1], p[2] = mix(p[0], red, alpha), mix(p[1], green, alpha), mix(p[2], blue, alpha)
			}
		}
	}
}

func mix(under, over, alpha uint8) uint8 {
	return uint8((uint32(under)*uint32(255-alpha) + uint32(over)*uint32(alpha) + 127) / 255)
}
