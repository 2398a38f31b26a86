package server

import (
	"context"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/handout"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/view"
	"idemlab/internal/words"
	"idemlab/web/templates"
)

// shelfPage is how many explorations are listed at once.
const shelfPage = 50

func (s *Server) shelf(c echo.Context) error {
	offset, _ := strconv.Atoi(c.QueryParam("offset"))
	offset = max(offset, 0)
	shelf := templates.Shelf{Search: strings.TrimSpace(c.QueryParam("q"))}
	var err error
	if shelf.Saved, err = s.config.Store.List(contextOf(c), browserOf(c), shelf.Search, offset, shelfPage+1); err != nil {
		return err
	}
	if len(shelf.Saved) > shelfPage {
		shelf.Saved, shelf.Next = shelf.Saved[:shelfPage], offset+shelfPage
	}
	return s.sendPrivate(c, http.StatusOK, templates.ShelfPage(shelf))
}

// saved answers /s/{id} as a page, as .json or as .zip.
func (s *Server) saved(c echo.Context) error {
	id, extension, _ := strings.Cut(c.Param("id"), ".")
	saved, err := s.config.Store.Get(contextOf(c), id)
	if err != nil {
		return err
	}
	switch extension {
	case "":
		return s.handoutPage(c, saved)
	case "json":
		return sendJSON(c, http.StatusOK, cacheRecheck, savedFields(saved))
	case "zip":
		return s.zip(c, saved)
	}
	return echo.ErrNotFound
}

func (s *Server) handoutPage(c echo.Context, saved store.Saved) error {
	h := templates.Handout{Saved: saved}
	if s.config.Store.Authorize(contextOf(c), saved.ID, browserKey(c)) == nil {
		h.EditLink = s.editLink(c, saved.ID, store.EditToken(saved.ID, browserOf(c)))
	}
	for _, v := range saved.Views {
		// One figure that cannot be drawn just now must not hide the notes and the others.
		var figure templates.HandoutFigure
		var err error
		if figure.Shown, err = s.showLink(contextOf(c), v.Path); err != nil {
			p, _ := s.explain(c, err)
			figure.Failure = "This figure could not be drawn. " + p.Message
		}
		h.Figures = append(h.Figures, figure)
	}
	return s.sendPrivate(c, http.StatusOK, templates.HandoutPage(h))
}

// savedFigure answers /s/{id}/{n}.{ext}, which follows the exploration as it is edited.
func (s *Server) savedFigure(c echo.Context) error {
	saved, err := s.config.Store.Get(contextOf(c), c.Param("id"))
	if err != nil {
		return err
	}
	number, extension, _ := strings.Cut(c.Param("figure"), ".")
	n, err := strconv.Atoi(number)
	if err != nil || n < 1 || n > len(saved.Views) {
		return problem.New(problem.NotFound, "not_found", "This exploration has %s, numbered from 1.", words.Few(len(saved.Views), "figure"))
	}
	if extension == "" {
		return s.redirect(c, http.StatusFound, saved.Views[n-1].Path)
	}
	if !slices.Contains(view.Formats, view.Format(extension)) {
		return echo.ErrNotFound
	}
	// The request's own parameters, such as theme, come first and so win.
	stored, query, _ := strings.Cut(saved.Views[n-1].Path, "?")
	a, err := s.renderer.Read(contextOf(c), stored+"."+extension, c.QueryString()+"&"+query)
	if err != nil {
		return err
	}
	r, err := s.responseAt(contextOf(c), s.site(c), a)
	if err != nil {
		return err
	}
	return r.send(c, cacheRecheck)
}

func (s *Server) export(c echo.Context) error {
	saved, err := s.config.Store.Get(contextOf(c), c.Param("id"))
	if err != nil {
		return err
	}
	return newResponse(render.MediaType(view.JSON), exploration.Export(saved.Content)).
		named("attachment", render.TitledName(saved.Heading(), "json")).send(c, cacheRecheck)
}

func (s *Server) zip(c echo.Context, saved store.Saved) error {
	link := "/s/" + saved.ID
	r, err := s.remembered(contextOf(c), s.site(c), link+".zip "+strconv.Itoa(saved.Revision), func(ctx context.Context, site render.Site) (*response, error) {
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
		body, err := handout.Zip(saved.Content, site.Absolute(link), figures)
		return newResponse("application/zip", body).named("attachment", render.TitledName(saved.Heading(), "zip")), err
	})
	if err != nil {
		return err
	}
	return r.send(c, cacheRecheck)
}

func (s *Server) handoutFigure(ctx context.Context, site render.Site, v exploration.View) (handout.Figure, error) {
	shown, err := s.showLink(ctx, v.Path)
	if err != nil {
		return handout.Figure{}, err
	}
	f := handout.Figure{Caption: v.Caption, Description: shown.Report.Title(), URL: site.Absolute(shown.View.Link())}
	for format, file := range map[view.Format]*[]byte{view.SVG: &f.SVG, view.PNG: &f.PNG, view.PDF: &f.PDF, view.TikZ: &f.TikZ} {
		if *file, err = s.renderer.Paint(ctx, shown.Drawing, shown.View.As(format), site); err != nil {
			return f, err
		}
	}
	return f, nil
}
