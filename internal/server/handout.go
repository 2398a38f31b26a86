package server

import (
	"context"
	"errors"
	"fmt"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/text/temml"
	"idemlab/internal/work"
	"idemlab/web/templates"
)

// incompletePage is a page that lacks some figure or formula. Being an error keeps it out of the cache.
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

// handoutPage answers with an exploration's page.
func (s *Server) handoutPage(c echo.Context, saved store.Saved) error {
	h := templates.Handout{Saved: saved}
	if key := browserKey(c); key.Browser != "" && s.config.Store.Authorize(contextOf(c), saved.ID, key) == nil {
		h.EditLink = s.editLink(c, saved.ID, store.EditToken(saved.ID, key.Browser))
	}
	return s.sendHandout(c, h, templates.HandoutPage, cachePrivate)
}

// sendHandout answers with a page that is made once for all the readers of a revision.
func (s *Server) sendHandout(c echo.Context, h templates.Handout, page func(templates.Handout) templ.Component, cacheControl string) error {
	key := fmt.Sprintf("/s/%s %d %d %s", h.ID, h.Revision, h.Form, h.EditLink)
	r, err := s.remembered(contextOf(c), s.site(c), key, func(ctx context.Context, site render.Site) (*response, error) {
		return s.drawHandout(ctx, site, h, page)
	})
	if partial, ok := errors.AsType[incompletePage](err); ok {
		r = partial.page
	} else if err != nil {
		return err
	}
	return s.deliver(c, r, cacheControl)
}

// drawHandout typesets an exploration and draws its figures, and then has page arrange them.
func (s *Server) drawHandout(ctx context.Context, site render.Site, h templates.Handout, page func(templates.Handout) templ.Component) (*response, error) {
	var failure, err error
	if h.Page, err = s.typeset(ctx, h.Content, h.ForAuthor()); err != nil {
		return nil, err
	}
	if h.Page.Hurried {
		failure = temml.ErrTooSlow
	}
	gate := s.reading
	for _, v := range h.Views {
		figure, err := s.showSaved(ctx, site, v)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err != nil {
			// One figure that cannot be drawn just now must not hide the notes and the others.
			p, _ := s.diagnose("/s/"+h.ID, err)
			failure, figure.Failure = err, "This figure could not be drawn. "+p.Message
		} else if figure.Sheet == nil && figure.View.Heavy() {
			gate = s.large
		}
		h.Figures = append(h.Figures, figure)
	}
	r, err := gated(ctx, gate, func() (*response, error) { return pageOf(ctx, site, page(h)) })
	if err == nil && failure != nil {
		return nil, incompletePage{r, failure}
	}
	return r, err
}

// showSaved works out one entry of an exploration: a view, or a sheet of exercises, whose working is its solutions.
func (s *Server) showSaved(ctx context.Context, site render.Site, v exploration.View) (f templates.HandoutFigure, err error) {
	sheet, _, isSheet, err := exercise.ReadLink(v.Path)
	if !isSheet {
		f.Shown, err = s.showLink(ctx, v.Path)
	} else if err == nil {
		f.Sheet = new(templates.Exercises)
		*f.Sheet, err = s.setSheet(ctx, site, sheet.Keyed(sheet.Solutions || v.Show.Working()), exercise.Everything)
	}
	return f, err
}

func (s *Server) typeset(ctx context.Context, content exploration.Content, forAuthor bool) (handout.Page, error) {
	return gated(ctx, s.reading, func() (handout.Page, error) {
		d, err := handout.Read(ctx, content)
		if err != nil {
			return handout.Page{}, err
		}
		return d.HTML(ctx, s.typesetter, forAuthor)
	})
}

// preview returns a draft as readers would see it, as a part of the editor's page.
func (s *Server) preview(c echo.Context, draft exploration.Content) (*response, error) {
	if err := draft.ValidateSizes(); err != nil {
		return nil, err
	}
	r, err := s.drawHandout(contextOf(c), s.site(c), templates.Handout{Saved: store.Saved{Content: draft}}, templates.Preview)
	if partial, ok := errors.AsType[incompletePage](err); ok {
		return partial.page, nil
	}
	return r, err
}
