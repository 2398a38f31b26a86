package server

import (
	"context"
	"fmt"
	"math"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exercise"
	"idemlab/internal/explain"
	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
	"idemlab/internal/work"
	"idemlab/web/templates"
)

func (s *Server) zip(c echo.Context, saved store.Saved) error {
	key := fmt.Sprintf("/s/%s.zip %d", saved.ID, saved.Revision)
	r, err := s.remembered(contextOf(c), s.site(c), key, func(ctx context.Context, site render.Site) (*response, error) {
		return s.pack(ctx, site, saved)
	})
	if err != nil {
		return err
	}
	return s.deliver(c, r, cacheRecheck)
}

// pack makes a zip. It holds all the figures in memory, so few run at once.
func (s *Server) pack(ctx context.Context, site render.Site, saved store.Saved) (*response, error) {
	// Each figure is billed as it is made, which lets the rate limit stop a zip half way.
	leave, err := s.packing.Enter(work.BillTo(ctx, nil))
	if err != nil {
		return nil, err
	}
	defer leave()
	figures, size := make([]handout.Figure, len(saved.Views)), 0
	ofSheets := sheetPNG(saved.Views)
	for i, v := range saved.Views {
		f, err := s.handoutFigure(ctx, site, v, ofSheets)
		if err != nil {
			return nil, err
		}
		if figures[i], size = f, size+f.Size(); size > limits.ZipBytes {
			return nil, problem.Limit("The figures are larger than the zip's limit of %d MiB. Download them one by one.", limits.ZipBytes>>20)
		}
	}
	page, err := s.handoutInZip(ctx, site, saved)
	if err != nil {
		return nil, err
	}
	body, err := gated(ctx, s.reading, func() ([]byte, error) {
		d, err := handout.Read(ctx, saved.Content)
		if err != nil {
			return nil, err
		}
		return d.Zip(site.Absolute("/s/"+saved.ID), figures, handout.File{Name: "handout.html", Content: page})
	})
	return newResponse("application/zip", body).named("attachment", render.TitledName(handout.Plain(saved.Heading()), "zip")), err
}

// sheetPNG returns how the sheets of a zip are painted.
func sheetPNG(views []exploration.View) picture {
	pictures := 0
	for _, v := range views {
		if sheet, _, ok, err := exercise.ReadLink(v.Path); ok && err == nil {
			pictures += sheet.Pictures()
		}
	}
	return pngAmong(pictures)
}

// pngAmong returns how each of some pictures is painted. Hundreds at the default scale would be most of a file's work.
func pngAmong(pictures int) picture {
	if pictures <= limits.SharpPictures {
		return asPNG
	}
	return picture{format: view.PNG, scale: 1}
}

func (s *Server) handoutFigure(ctx context.Context, site render.Site, v exploration.View, ofSheets picture) (handout.Figure, error) {
	if sheet, _, ok, err := exercise.ReadLink(v.Path); ok && err == nil {
		return s.sheetFigure(ctx, site, sheet, v, ofSheets)
	}
	shown, err := s.showLink(ctx, v.Path)
	if err != nil {
		return handout.Figure{}, err
	}
	f, err := s.painted(ctx, site, shown, picture{format: view.SVG}, asPNG, picture{format: view.PDF}, asTikZ)
	if f.Show = v.Show; err == nil && v.Show.Working() {
		f.Working, err = admit(ctx, s.large, shown.View, func(context.Context) (steps.Working, error) { return explain.Of(shown.Report), nil })
	}
	return f, err
}

// picture is a format to paint in. Only a PNG has a scale.
type picture struct {
	format view.Format
	scale  float64
}

var (
	asPNG  = picture{format: view.PNG, scale: view.DefaultScale}
	asTikZ = picture{format: view.TikZ}
)

// painted returns a figure for a document, in some formats.
func (s *Server) painted(ctx context.Context, site render.Site, shown templates.Shown, as ...picture) (f handout.Figure, err error) {
	f = handout.Figure{
		Description: shown.Report.Title(), Alt: shown.Drawing.Alt(), URL: site.Absolute(shown.View.Link()),
		Width: shown.Drawing.Width, Height: shown.Drawing.Height,
	}
	width, height := shown.Drawing.Pixels()
	files := map[view.Format]*[]byte{view.SVG: &f.SVG, view.PNG: &f.PNG, view.PDF: &f.PDF, view.TikZ: &f.TikZ}
	for _, p := range as {
		a := shown.View.As(p.format)
		if p.format != view.SVG && a.View.Get(view.Theme) == "dark" { // the documents that use these are for paper
			a.View = a.View.Set(view.Theme, "light")
		}
		a.Scale = min(p.scale, math.Sqrt(limits.ZipPixels/float64(width*height)))
		if *files[p.format], err = s.renderer.Paint(ctx, shown.Drawing, a, site); err != nil {
			return f, err
		}
	}
	return f, nil
}
