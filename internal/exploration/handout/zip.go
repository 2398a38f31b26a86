package handout

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/flate"
	"fmt"
	"io"
	"net/url"
	"slices"
	"time"

	"idemlab/internal/exploration"
	"idemlab/internal/text/steps"
)

// Figure is one view of an exploration, drawn in each format. With no PDF, it is
// written into the documents, as TikZ and as PNG, so that they build alone.
type Figure struct {
	Show          exploration.Show
	Description   string // the figure's title in words, which stands in for an empty caption
	Alt           string // what it shows, for those who cannot see it
	URL           string // the view's permalink
	Working       steps.Working
	Problems      []Problem // a sheet has these and no more, under its caption as a heading
	Width, Height float64   // in points

	SVG, PNG, PDF []byte
	TikZ          []byte // a bare tikzpicture
}

// The room on a printed page, in points.
const textWidth, textHeight = 450, 650

// printedHeight keeps a figure's labels a little smaller than the text around it.
func (f Figure) printedHeight() float64 { return min(max(0.6*f.Height, 20), 0.7*textHeight) }

// caption returns what is written under figures[i].
func (d *Document) caption(i int, f Figure) line {
	if len(d.captions[i]) == 0 {
		return line{{text: f.Description}}
	}
	return d.captions[i]
}

// Size returns the bytes of its files, and of its problems' pictures.
func (f Figure) Size() int {
	size := len(f.SVG) + len(f.PNG) + len(f.PDF) + len(f.TikZ)
	for _, p := range f.Problems {
		if p.Picture != nil {
			size += p.Picture.Size()
		}
	}
	return size
}

// A layout is a document with its figures in their places, for a file to be written from.
type layout struct {
	document *Document
	figures  []Figure
	placed   map[*figureRef]int
	rest     []int    // the figures that follow the notes
	base     *url.URL // for relative links
}

func (d *Document) layout(link string, figures []Figure) layout {
	base, _ := url.Parse(link)
	placed, rest := d.places()
	return layout{d, figures, placed, rest, cmp.Or(base, &url.URL{})}
}

// figureFile returns the name of a file of figures[i].
func figureFile(i int, extension string) string {
	return fmt.Sprintf("figures/figure-%d.%s", i+1, extension)
}

// Zip returns an archive of handout.md, handout.tex, exploration.json, any others and
// figures/figure-N.{svg,png,pdf,tex}. The documents cite link, the address of
// the exploration.
func (d *Document) Zip(link string, figures []Figure, others ...File) ([]byte, error) {
	files := []File{
		{"handout.md", d.Markdown("handout", link, figures)},
		{"handout.tex", d.LaTeX("handout", link, figures)},
		{exploration.ExportName, exploration.Export(d.content)},
	}
	files = append(files, others...)
	for i, f := range figures {
		if f.PDF != nil {
			files = append(files,
				File{figureFile(i, "svg"), f.SVG}, File{figureFile(i, "png"), f.PNG},
				File{figureFile(i, "pdf"), f.PDF}, File{figureFile(i, "tex"), f.TikZ})
		}
	}
	return Archive(files)
}

// File is one member of an archive.
type File struct {
	Name    string
	Content []byte
}

// Archive returns a zip. The same files give the same bytes.
func Archive(files []File) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	const bulky = 4 << 20 // a member past this is mostly pictures, which repay no long search
	if slices.ContainsFunc(files, func(f File) bool { return len(f.Content) > bulky }) {
		packer, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid. It has a megabyte of tables, so one serves every member
		archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
			packer.Reset(w)
			return packer, nil
		})
	}
	for _, f := range files {
		header := &zip.FileHeader{Name: f.Name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 12, 0, 0, 0, time.UTC)}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(f.Content); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}
