// Package handout turns an exploration into documents: its notes as HTML, and
// the whole of it as a zip that builds offline.
//
// Whatever a user wrote stays text. It cannot add markup to a page, run a TeX
// command or stop a document from compiling.
package handout

import (
	"archive/zip"
	"bytes"
	"fmt"
	"time"

	"idemlab/internal/exploration"
)

// Figure is one view of an exploration, drawn in each format.
type Figure struct {
	Caption     string // the author's, as plain text
	Description string // the figure's title in words, which stands in for an empty caption
	URL         string // the view's permalink

	SVG, PNG, PDF []byte
	TikZ          []byte // a bare tikzpicture
}

// figureFile returns the name of a file of figures[i].
func figureFile(i int, extension string) string {
	return fmt.Sprintf("figures/figure-%d.%s", i+1, extension)
}

// Zip returns an archive of handout.md, handout.tex, exploration.json and
// figures/figure-N.{svg,png,pdf,tex}. The documents cite link, the address of
// the exploration. The same arguments give the same bytes.
func Zip(c exploration.Content, link string, figures []Figure) ([]byte, error) {
	type file struct {
		name    string
		content []byte
	}
	files := []file{
		{"handout.md", markdownDocument(c, link, figures)},
		{"handout.tex", latexDocument(c, link, figures)},
		{"exploration.json", exploration.Export(c)},
	}
	for i, f := range figures {
		files = append(files,
			file{figureFile(i, "svg"), f.SVG}, file{figureFile(i, "png"), f.PNG},
			file{figureFile(i, "pdf"), f.PDF}, file{figureFile(i, "tex"), f.TikZ})
	}

	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 12, 0, 0, 0, time.UTC)}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(f.content); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}
