package server

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/exploration/example"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
	"idemlab/web/templates"
)

// shelfPage is how many explorations are listed at once.
const shelfPage = 50

func (s *Server) shelf(c echo.Context) error {
	offset, _ := strconv.Atoi(c.QueryParam("offset"))
	offset = max(offset, 0)
	shelf := templates.Shelf{Search: strings.TrimSpace(c.QueryParam("q"))}
	var err error
	if shelf.Saved, err = s.list(c, shelf.Search, offset, shelfPage+1); err != nil {
		return err
	}
	if len(shelf.Saved) > shelfPage {
		shelf.Saved, shelf.Next = shelf.Saved[:shelfPage], offset+shelfPage
	}
	return s.sendPrivate(c, http.StatusOK, templates.ShelfPage(shelf))
}

// list returns some of the browser's explorations. It is heavy work, since a search reads them all.
func (s *Server) list(c echo.Context, search string, offset, limit int) ([]store.Saved, error) {
	if browserOf(c) == "" {
		return nil, nil
	}
	leave, err := s.listing.Enter(contextOf(c))
	if err != nil {
		return nil, err
	}
	defer leave()
	return s.config.Store.List(contextOf(c), browserOf(c), search, offset, limit)
}

// load returns a stored exploration, or the example, whose id is shorter than any stored one.
func (s *Server) load(c echo.Context, id string) (store.Saved, error) {
	if id == example.ID {
		return store.Saved{ID: id, Content: example.Content(), Revision: 1, Created: example.Written, Updated: example.Written}, nil
	}
	return s.config.Store.Get(contextOf(c), id)
}

// saved answers /s/{id} as a page, as .json, as .html or as .zip.
func (s *Server) saved(c echo.Context) error {
	id, extension, _ := strings.Cut(c.Param("id"), ".")
	saved, err := s.load(c, id)
	if err != nil {
		return err
	}
	switch extension {
	case "":
		return s.handoutPage(c, saved)
	case "json":
		return sendJSON(c, http.StatusOK, cacheRecheck, savedFields(saved))
	case "html":
		return s.sendHandoutFile(c, saved)
	case "zip":
		return s.zip(c, saved)
	}
	return echo.ErrNotFound
}

// savedFigure answers /s/{id}/{n}.{ext}, which follows the exploration as it is edited.
func (s *Server) savedFigure(c echo.Context) error {
	saved, err := s.load(c, c.Param("id"))
	if err != nil {
		return err
	}
	number, extension, _ := strings.Cut(c.Param("figure"), ".")
	n, err := strconv.Atoi(number)
	if err != nil || n < 1 || n > len(saved.Views) {
		return problem.New(problem.NotFound, "not_found", "This handout has %s, numbered from 1.", words.Counted(len(saved.Views), "figure"))
	}
	if extension == "" {
		return s.redirect(c, http.StatusFound, saved.Views[n-1].Path)
	}
	if !slices.Contains(view.Formats, view.Format(extension)) || strings.HasPrefix(saved.Views[n-1].Path, exercise.Path) {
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
	return s.deliver(c, r, cacheRecheck)
}

func (s *Server) export(c echo.Context) error {
	saved, err := s.load(c, c.Param("id"))
	if err != nil {
		return err
	}
	return newResponse(render.MediaType(view.JSON), exploration.Export(saved.Content)).
		named("attachment", render.TitledName(handout.Plain(saved.Heading()), "json")).send(c, cacheRecheck)
}
