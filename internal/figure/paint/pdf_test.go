package paint_test

import (
	"fmt"
	"image"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
)

// Poppler moves glyphs and thin lines onto its grid, so it needs more room than our own rasterizer.
const popplerTolerance = 30

// pageOf paints a page of a PDF at the size of a picture.
func pageOf(t *testing.T, file []byte, page int, like image.Image) image.Image {
	t.Helper()
	size := like.Bounds().Size()
	return decode(t, pipe(t, file, "pdftoppm", "-png", "-singlefile", "-f", strconv.Itoa(page),
		"-scale-to-x", strconv.Itoa(size.X), "-scale-to-y", strconv.Itoa(size.Y), "-"))
}

func TestPDFLooksLikeSVG(t *testing.T) {
	eachKind(t, func(t *testing.T, d *figure.Drawing, theme figure.Theme) {
		want := reference(t, d, theme, "--zoom=2")
		assertAlike(t, pageOf(t, must(paint.PDF(d, theme)), 1, want), want, popplerTolerance)
	})
}

func TestPDFIsOneCroppedPageOfText(t *testing.T) {
	d := drawing(t, "/m/360/element/14")
	file := must(paint.PDF(d, figure.Light))

	info := strings.Join(strings.Fields(string(pipe(t, file, "pdfinfo", "-isodates", "-"))), " ")
	for _, want := range []string{"Title: " + d.Title, "Pages: 1 ", fmt.Sprintf("Page size: %g x %g pts", d.Width, d.Height)} {
		if !strings.Contains(info, want) {
			t.Errorf("pdfinfo lacks %q: %s", want, info)
		}
	}
	fonts := strings.Split(strings.TrimSpace(string(pipe(t, file, "pdffonts", "-"))), "\n")[2:]
	embedded := regexp.MustCompile(`(?i)liberationsans.* yes +\w+ +yes `) // the columns emb, sub and uni
	if len(fonts) != 2 || !embedded.MatchString(fonts[0]) || !embedded.MatchString(fonts[1]) {
		t.Errorf("want regular and italic embedded, got %q", fonts)
	}
	if len(file) > 40_000 {
		t.Errorf("%d bytes is too many for a subset of each font", len(file))
	}
	text := string(pipe(t, file, "pdftotext", "-", "-"))
	for _, want := range []string{"196", "136", "idempotent", "tail element"} {
		if !strings.Contains(text, want) {
			t.Errorf("the text lacks %q: %q", want, text)
		}
	}
}

func TestPDFInLaTeX(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "small.pdf", must(paint.PDF(drawing(t, "/m/30/lattice"), figure.Light)))
	write(t, dir, "vast.pdf", must(paint.PDF(vast(), figure.Light)))
	file := pdflatex(t, dir, `\documentclass{article}\usepackage{graphicx}\begin{document}\noindent
		\includegraphics{small.pdf}\\ \includegraphics[width=\linewidth]{vast.pdf}\end{document}`)
	if text := string(pipe(t, file, "pdftotext", "-", "-")); !strings.Contains(text, "25") || !strings.Contains(text, "far") {
		t.Errorf("the document lacks a figure's text: %q", text)
	}
}

// vast returns a drawing wider than TeX's largest dimension.
func vast() *figure.Drawing {
	return &figure.Drawing{
		Width: 20000, Height: 3000,
		Nodes: []figure.Node{
			{At: figure.Point{X: 100, Y: 100}, W: 40, H: 40, Round: true},
			{At: figure.Point{X: 19900, Y: 100}, W: 40, H: 40, Round: true},
		},
		Edges:  []figure.Edge{{To: 1, Heads: figure.AtTo, Path: figure.Line(figure.Point{X: 120, Y: 100}, figure.Point{X: 19880, Y: 100})}},
		Labels: []figure.Label{{At: figure.Point{X: 19000, Y: 2000}, Text: "far", Size: 400}},
	}
}
