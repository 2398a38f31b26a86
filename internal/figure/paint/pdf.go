package paint

import (
	"bytes"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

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
	p.pdf.SetLang("en")
	p.pdf.SetCatalogSort(true) // or the fonts come in a map's order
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
	return undated(file.Bytes()), nil
}

var dates = regexp.MustCompile(`^/CreationDate \(D:\d+\)\n/ModDate \(D:\d+\)`)

// undated blanks the time of day, which fpdf always writes: a figure is the same
// whenever it is made. Spaces keep the offsets of the file's objects right.
func undated(file []byte) []byte {
	entries := dates.Find(file[max(0, bytes.LastIndex(file, []byte("/CreationDate"))):])
	copy(entries, bytes.Repeat([]byte(" "), len(entries)))
	return file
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
	pen, rest := r.at, r.text
	write := func(text string) {
		if text != "" {
			p.pdf.Text(pen.X*p.scale, pen.Y*p.scale, text)
		}
		for _, char := range text {
			pen.X += r.face.glyph(char).advance * r.size
		}
	}
	for {
		i := strings.IndexFunc(rest, func(char rune) bool { return drawn[char] != nil })
		if i < 0 {
			write(rest)
			return
		}
		write(rest[:i])
		char, size := utf8.DecodeRuneInString(rest[i:])
		p.shape(drawn[char], pen, r.size, color)
		// Unseen text over the shape lets a reader find and copy the character.
		const filled, unseen = 0, 3
		p.pdf.SetTextRenderingMode(unseen)
		write(string(char))
		p.pdf.SetTextRenderingMode(filled)
		rest = rest[i+size:]
	}
}

// shape paints a glyph that the embedded font lacks.
func (p *page) shape(g *glyph, at figure.Point, size float64, color figure.Color) {
	p.pdf.SetFillColor(rgb(color))
	for _, contour := range g.contours {
		path := make([]figure.Point, len(contour))
		for i, point := range contour {
			path[i] = point.Mul(size).Add(at)
		}
		p.trace(path)
	}
	p.pdf.DrawPath("F")
}
