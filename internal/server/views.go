package server

import (
	"context"
	"net/http"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"idemlab/internal/render"
	"idemlab/internal/report"
	"idemlab/internal/view"
	"idemlab/internal/work"
	"idemlab/web/templates"
)

func (s *Server) explore(c echo.Context) error {
	link, err := s.renderer.Lead(contextOf(c), c.QueryParam("m"), c.QueryParams()["factors"], c.QueryString())
	if err != nil {
		return err
	}
	return s.redirect(c, http.StatusFound, link)
}

func (s *Server) view(c echo.Context) error {
	u := c.Request().URL
	a, err := s.renderer.Read(contextOf(c), u.Path, u.RawQuery)
	if err != nil {
		return err
	}
	if a.Moved {
		return s.redirectPure(c, a.URL())
	}
	r, err := s.responseAt(contextOf(c), s.site(c), a)
	if err != nil {
		return err
	}
	return s.deliver(c, r, cachePure)
}

// responseAt returns the page or the file at an address.
func (s *Server) responseAt(ctx context.Context, site render.Site, a view.Address) (*response, error) {
	return s.remembered(ctx, site, a.URL(), func(ctx context.Context, site render.Site) (*response, error) {
		if a.Format == view.Page {
			return s.pageAt(ctx, site, a, templates.ViewPage)
		}
		if a.Format == view.HTML {
			r, err := s.pageAt(ctx, site, a, templates.LiveFile)
			if err != nil {
				return nil, err
			}
			return r.named("inline", render.FileName(a.View, a.Format)).live(), nil
		}
		return admit(ctx, s.large, a.View, func(ctx context.Context) (*response, error) {
			body, err := s.renderer.File(ctx, a, site)
			return newResponse(render.MediaType(a.Format), body).named("inline", render.FileName(a.View, a.Format)), err
		})
	})
}

func (s *Server) pageAt(ctx context.Context, site render.Site, a view.Address, page func(templates.Shown) templ.Component) (*response, error) {
	return admit(ctx, s.large, a.View, func(ctx context.Context) (*response, error) {
		shown, err := s.show(ctx, a)
		if err != nil {
			return nil, err
		}
		return pageOf(ctx, site, page(shown))
	})
}

// show works out and draws a view. Its caller has been admitted.
func (s *Server) show(ctx context.Context, a view.Address) (templates.Shown, error) {
	shown := templates.Shown{Address: a}
	err := ctx.Err()
	if err != nil {
		return shown, err
	}
	if shown.Report, err = s.renderer.Report(ctx, a.View); err == nil {
		shown.Drawing, err = s.renderer.Draw(ctx, shown.Report)
	}
	return shown, err
}

// showLink is show for a link that was stored or pasted.
func (s *Server) showLink(ctx context.Context, link string) (templates.Shown, error) {
	v, err := s.entryAt(ctx, link)
	if err != nil {
		return templates.Shown{}, err
	}
	return s.showView(ctx, v)
}

// showView is show for a caller that has not been admitted.
func (s *Server) showView(ctx context.Context, v view.View) (templates.Shown, error) {
	return admit(ctx, s.large, v, func(ctx context.Context) (templates.Shown, error) { return s.show(ctx, v.As(view.Page)) })
}

// reportOn works out a view without drawing it.
func (s *Server) reportOn(ctx context.Context, v view.View) (report.Report, error) {
	return admit(ctx, s.large, v, func(ctx context.Context) (report.Report, error) { return s.renderer.Report(ctx, v) })
}

// viewAt returns the view of a link in any format. The ring's facts, which have no figure, give its lattice.
func (s *Server) viewAt(ctx context.Context, link string) (view.View, error) {
	a, err := s.renderer.ReadLink(ctx, link)
	if err == nil && a.View.Kind == view.Facts {
		return a.View.To(view.Lattice), nil
	}
	return a.View, err
}

// admit runs a job at once for a small view. For a large one, whose arithmetic
// and bytes are heavy work in themselves, it waits its turn.
func admit[T any](ctx context.Context, gate *work.Gate, v view.View, job func(context.Context) (T, error)) (T, error) {
	if v.Heavy() {
		leave, err := gate.Enter(ctx)
		if err != nil {
			var none T
			return none, err
		}
		defer leave()
		ctx = work.BillTo(ctx, nil) // the whole job is billed already
	}
	return job(ctx)
}
