package paint

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"idemlab/internal/figure"
)

// longestPage is the longest side that a page may have in Acrobat, in points. TeX's limit is a little more.
const longestPage = 14400

// PDF writes the drawing as one vector page of its own size, with the glyphs that it uses embedded.
func PDF(d *figure.Drawing, theme figure.Theme) ([]byte, error) {
	scale := min(1, longestPage/max(d.Width, d.Height))
	size := fpdf.SizeType{Wd: scale * d.Width, Ht: scale * d.Height}
	p := &page{pdf: fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: size}), scale: scale}
	p.pdf.SetTitle(d.Title, true)
	p.pdf.SetSubject(d.Description, true)
	p.pdf.SetCreator("Idemlab", false)
	// Left to itself, fpdf writes the time of day, and fonts in a map's order.
	p.pdf.SetCreationDate(time.Unix(0, 0).UTC())
	p.pdf.SetModificationDate(time.Unix(0, 0).UTC())
	p.pdf.SetCatalogSort(true)
	p.pdf.AddPage()
	p.pdf.SetFillColor(rgb(theme.Color(figure.Paper)))
	p.pdf.Rect(0, 0, size.Wd, size.Ht, "F")
	if err := draw(context.Background(), p, d, theme); err != nil {
		return nil, err
	}
	var file bytes.Buffer
	if err := p.pdf.Output(&file); err != nil {
		return nil, fmt.Errorf("paint: writing a PDF: %w", err)
	}
	return file.Bytes(), nil
}

// page is a canvas in a PDF.
type page struct {
	pdf      *fpdf.Fpdf
	scale    float64
	embedded []*typeface
}

func rgb(color figure.Color) (red, green, blue int) {
	r, g, b := color.RGB()
	return int(r), int(g), int(b)
}

func (p *page) fill(path []figure.Point, color figure.Color) {
	p.pdf.SetFillColor(rgb(color))
	p.trace(path)
	p.pdf.DrawPath("F")
}

func (p *page) stroke(path []figure.Point, color figure.Color, width float64, dash []float64) {
	dash = slices.Clone(dash)
	for i := range dash {
		dash[i] *= p.scale
	}
	p.pdf.SetDrawColor(rgb(color))
	p.pdf.SetLineWidth(width * p.scale)
	p.pdf.SetDashPattern(dash, 0)
	p.trace(path)
	p.pdf.DrawPath("D")
}

func (p *page) trace(path []figure.Point) {
	k := p.scale
	p.pdf.MoveTo(k*path[0].X, k*path[0].Y)
	for c := path; len(c) >= 4; c = c[3:] {
		if bend(c) < 1e-6 {
			p.pdf.LineTo(k*c[3].X, k*c[3].Y)
		} else {
			p.pdf.CurveBezierCubicTo(k*c[1].X, k*c[1].Y, k*c[2].X, k*c[2].Y, k*c[3].X, k*c[3].Y)
		}
	}
	if path[0] == path[len(path)-1] {
		p.pdf.ClosePath()
	}
}

func (p *page) text(r run, color figure.Color) {
	const family = "LiberationSans"
	if !slices.Contains(p.embedded, r.face) {
		// fpdf pads the font's tables in place, so it gets a copy.
		p.pdf.AddUTF8FontFromBytes(family, r.face.style, slices.Clone(r.face.file))
		p.embedded = append(p.embedded, r.face)
	}
	p.pdf.SetFont(family, r.face.style, r.size*p.scale)
	p.pdf.SetTextColor(rgb(color))
	p.pdf.Text(r.at.X*p.scale, r.at.Y*p.scale, r.text)
}
