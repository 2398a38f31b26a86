package server

import (
	"encoding/json"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/problem"
	"idemlab/internal/store"
)

type savedJSON struct {
	ID string `json:"id"`
	exploration.Content
	Revision int       `json:"revision"`
	Created  time.Time `json:"created"`
	Updated  time.Time `json:"updated"`
}

func savedFields(saved store.Saved) savedJSON {
	return savedJSON{saved.ID, saved.Content, saved.Revision, saved.Created.UTC(), saved.Updated.UTC()}
}

type createdJSON struct {
	ID        string `json:"id"`
	URL       string `json:"url"`
	EditToken string `json:"edit_token"`
	EditURL   string `json:"edit_url"`
	Revision  int    `json:"revision"`
}

func (s *Server) createByAPI(c echo.Context) error {
	body, err := readBody(c)
	if err != nil {
		return err
	}
	content, err := s.readImport(contextOf(c), body)
	if err != nil {
		return err
	}
	saved, token, err := s.saveNew(c, content)
	if err != nil {
		return err
	}
	url := s.site(c).Absolute("/s/" + saved.ID)
	c.Response().Header().Set("Location", url)
	return sendJSON(c, http.StatusCreated, cachePrivate, createdJSON{saved.ID, url, token, s.editLink(c, saved.ID, token), saved.Revision})
}

func (s *Server) updateByAPI(c echo.Context) error {
	if err := s.config.Store.Authorize(contextOf(c), c.Param("id"), bearerKey(c)); err != nil {
		return err
	}
	body, err := readBody(c)
	if err != nil {
		return err
	}
	content, err := s.readImport(contextOf(c), body)
	if err != nil {
		return err
	}
	var based struct{ Revision *int }
	if json.Unmarshal(body, &based) != nil || based.Revision == nil {
		return problem.New(problem.Invalid, "no_revision", "The body must be UTF-8 JSON with “revision”, the number of the revision that this one replaces.")
	}
	saved, err := s.saveOver(c, bearerKey(c), *based.Revision, content)
	if err != nil {
		return err
	}
	return sendJSON(c, http.StatusOK, cachePrivate, savedFields(saved))
}

func (s *Server) deleteByAPI(c echo.Context) error {
	if err := s.config.Store.Delete(contextOf(c), c.Param("id"), bearerKey(c)); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}
