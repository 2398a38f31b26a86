package server

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/view"
	"idemlab/internal/work"
	"idemlab/web/templates"
)

// incompletePage is a page that lacks some figure. Being an error keeps it out of the cache.
type incompletePage struct {
	page  *response
	cause error
}

func (f incompletePage) Error() string { return f.cause.Error() }
func (f incompletePage) Unwrap() error { return f.cause }

// gated runs a job in its turn, and bills it to the client.
func gated[T any](ctx context.Context, gate *work.Gate, job func() (T, error)) (none T, err error) {
	leave, err := gate.Enter(ctx)
	if err != nil {
		return none, err
	}
	defer leave()
	if err := ctx.Err(); err != nil {
		return none, err
	}
	return job()
}

// readImport reads an exported file, or the API's JSON.
func (s *Server) readImport(ctx context.Context, file []byte) (exploration.Content, error) {
	return gated(ctx, s.reading, func() (exploration.Content, error) { return exploration.Import(file) })
}

// handoutPage answers with an exploration's page, which is made once for all the readers of a revision.
func (s *Server) handoutPage(c echo.Context, saved store.Saved) error {
	h := templates.Handout{Saved: saved}
	if key := browserKey(c); key.Browser != "" && s.config.Store.Authorize(contextOf(c), saved.ID, key) == nil {
		h.EditLink = s.editLink(c, saved.ID, store.EditToken(saved.ID, key.Browser))
	}
	key := fmt.Sprintf("/s/%s %d %s", saved.ID, saved.Revision, h.EditLink)
	r, err := s.remembered(contextOf(c), s.site(c), key, func(ctx context.Context, site render.Site) (*response, error) {
		return s.drawHandout(ctx, site, h)
	})
	if partial, ok := errors.AsType[incompletePage](err); ok {
		r = partial.page
	} else if err != nil {
		return err
	}
	return s.deliver(c, r, cachePrivate)
}

func (s *Server) drawHandout(ctx context.Context, site render.Site, h templates.Handout) (*response, error) {
	var failure, err error
	if h.NotesHTML, err = gated(ctx, s.reading, func() (string, error) { return handout.NotesHTML(ctx, h.Notes) }); err != nil {
		return nil, err
	}
	gate := s.reading
	for _, v := range h.Views {
		shown, err := s.showLink(ctx, v.Path)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		figure := templates.HandoutFigure{Shown: shown}
		if err != nil {
			// One figure that cannot be drawn just now must not hide the notes and the others.
			p, _ := s.diagnose("/s/"+h.ID, err)
			failure, figure.Failure = err, "This figure could not be drawn. "+p.Message
		} else if shown.View.Heavy() {
			gate = s.large
		}
		h.Figures = append(h.Figures, figure)
	}
	page, err := gated(ctx, gate, func() (*response, error) {
		return pageOf(ctx, site, templates.HandoutPage(h))
	})
	if err == nil && failure != nil {
		return nil, incompletePage{page, failure}
	}
	return page, err
}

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
	for i, v := range saved.Views {
		f, err := s.handoutFigure(ctx, site, v)
		if err != nil {
			return nil, err
		}
		if figures[i], size = f, size+len(f.SVG)+len(f.PNG)+len(f.PDF)+len(f.TikZ); size > limits.ZipBytes {
			return nil, problem.Limit("The figures are larger than the zip's limit of %d MiB. Download them one by one.", limits.ZipBytes>>20)
		}
	}
	body, err := gated(ctx, s.reading, func() ([]byte, error) {
		return handout.Zip(saved.Content, site.Absolute("/s/"+saved.ID), figures)
	})
	return newResponse("application/zip", body).named("attachment", render.TitledName(saved.Heading(), "zip")), err
}

func (s *Server) handoutFigure(ctx context.Context, site render.Site, v exploration.View) (handout.Figure, error) {
	shown, err := s.showLink(ctx, v.Path)
	if err != nil {
		return handout.Figure{}, err
	}
	f := handout.Figure{Caption: v.Caption, Description: shown.Report.Title(), URL: site.Absolute(shown.View.Link())}
	width, height := shown.Drawing.Pixels()
	for format, file := range map[view.Format]*[]byte{view.SVG: &f.SVG, view.PNG: &f.PNG, view.PDF: &f.PDF, view.TikZ: &f.TikZ} {
		a := shown.View.As(format)
		if format != view.SVG && a.View.Get(view.Theme) == "dark" { // the zip's documents, which use these, are for paper
			a.View = a.View.Set(view.Theme, "light")
		}
		a.Scale = min(a.Scale, math.Sqrt(limits.ZipPixels/float64(width*height)))
		if *file, err = s.renderer.Paint(ctx, shown.Drawing, a, site); err != nil {
			return f, err
		}
	}
	return f, nil
}
