package server

import (
	"context"
	"errors"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/problem"
	"idemlab/internal/store"
	"idemlab/internal/view"
	"idemlab/internal/work"
)

// storable returns content as it is to be stored, with each view's path made
// canonical, and counts the save against the client.
func (s *Server) storable(c echo.Context, content exploration.Content) (exploration.Content, error) {
	if err := content.Validate(); err != nil {
		return content, err
	}
	if err := s.admitSave(c, len(exploration.Export(content))); err != nil {
		return content, err
	}
	content = content.Cloned()
	for i, saved := range content.Views {
		link, err := s.savable(contextOf(c), saved.Path)
		if p, ok := errors.AsType[*problem.Error](err); ok && p.Kind != problem.RateLimited && p.Kind != problem.Unavailable {
			if p.Kind == problem.PastLimit {
				return content, problem.Limit("View %d cannot be saved. %s", i+1, p.Message)
			}
			return content, problem.New(problem.Invalid, "bad_view", "View %d cannot be saved. %s", i+1, p.Message)
		} else if err != nil {
			return content, err
		}
		content.Views[i].Path = link
	}
	return content, nil
}

// uninterrupted keeps the rate limit from stopping the rest of a request half way,
// since one exploration's primes can take more than a whole allowance to test.
// A client has one such request at a time, which bounds its debt.
func (s *Server) uninterrupted(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		client := s.clients.of(c.RealIP())
		if _, taken := s.saving.LoadOrStore(client, true); !taken {
			defer s.saving.Delete(client)
			c.SetRequest(c.Request().WithContext(work.Whole(contextOf(c))))
		}
		return next(c)
	}
}

// savable returns the canonical form of a link, if it has an answer. Of views that can
// be read, only a negative power and a question may have none.
func (s *Server) savable(ctx context.Context, link string) (string, error) {
	if sheet, _, ok, err := exercise.ReadLink(link); ok {
		if err == nil && sheet.IsClass() {
			return "", problem.BadParameter("path", "A handout takes one sheet, and this link is for %d. Take “copies” out of it.", sheet.Copies)
		}
		return sheet.URL(""), err
	}
	v, err := s.entryAt(ctx, link)
	if err == nil && (v.Kind == view.Solve || v.Kind == view.Power && v.Exponent.Value.Sign() < 0) {
		_, err = s.reportOn(ctx, v)
	}
	if err != nil {
		return "", err
	}
	return v.Link(), nil
}

// entryAt reads what was given for a figure: a view's link, or what the input box takes.
func (s *Server) entryAt(ctx context.Context, text string) (view.View, error) {
	v, err := s.viewAt(ctx, text)
	if err == nil || strings.HasPrefix(text, "/") || strings.Contains(text, "://") {
		return v, err
	}
	link, err := s.renderer.Lead(ctx, text, nil, "detail=best")
	if err != nil {
		return view.View{}, err
	}
	return s.viewAt(ctx, link)
}

// saveNew stores a new exploration, which the request's browser will own.
func (s *Server) saveNew(c echo.Context, content exploration.Content) (saved store.Saved, token string, err error) {
	if content, err = s.storable(c, content); err != nil {
		return saved, "", err
	}
	return s.config.Store.Create(contextOf(c), content, s.keepBrowser(c))
}

// saveOver replaces an exploration that key owns.
func (s *Server) saveOver(c echo.Context, key store.Key, revision int, content exploration.Content) (store.Saved, error) {
	if err := s.config.Store.Authorize(contextOf(c), c.Param("id"), key); err != nil {
		return store.Saved{}, err
	}
	content, err := s.storable(c, content)
	if err != nil {
		return store.Saved{}, err
	}
	return s.config.Store.Update(contextOf(c), c.Param("id"), key, revision, content)
}
