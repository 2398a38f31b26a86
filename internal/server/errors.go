package server

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
	"idemlab/web/templates"
)

var statuses = map[problem.Kind]int{
	problem.Invalid:      http.StatusBadRequest,
	problem.PastLimit:    http.StatusUnprocessableEntity,
	problem.NotFound:     http.StatusNotFound,
	problem.Gone:         http.StatusGone,
	problem.Unauthorized: http.StatusUnauthorized,
	problem.Forbidden:    http.StatusForbidden,
	problem.Conflict:     http.StatusConflict,
	problem.BodyTooLarge: http.StatusRequestEntityTooLarge,
	problem.RateLimited:  http.StatusTooManyRequests,
	problem.Unavailable:  http.StatusServiceUnavailable,
}

// statusClientLeft is logged for a request whose client stopped waiting.
const statusClientLeft = 499

// problemAndStatus diagnoses an error, and sets the headers that go with its status.
func (s *Server) problemAndStatus(c echo.Context, err error) (*problem.Error, int) {
	p, status := s.diagnose(loggedPath(c.Request()), err)
	h := c.Response().Header()
	if status == http.StatusTooManyRequests || status == http.StatusServiceUnavailable {
		h.Set("Retry-After", strconv.Itoa(max(1, int(p.RetryAfter.Seconds()))))
	}
	if status == http.StatusUnauthorized {
		h.Set("WWW-Authenticate", "Bearer")
	}
	return p, status
}

// diagnose turns any error into words for the user and a status, and logs what the user is not told.
func (s *Server) diagnose(path string, err error) (*problem.Error, int) {
	p, status := classify(err)
	if status == http.StatusInternalServerError || status == http.StatusServiceUnavailable {
		s.config.Logger.Error("request failed", "path", path, "error", errors.Join(err, p.Cause))
	}
	return p, status
}

func classify(err error) (*problem.Error, int) {
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		advice := "The Back button returns to what you typed."
		if tooLarge.Limit == limits.ImportBytes {
			advice = "If it is a handout's zip, unpack it and import its " + exploration.ExportName + "."
		}
		err = problem.New(problem.BodyTooLarge, "body_too_large", "The request is larger than the limit of %s MiB. %s", words.Limit(int(tooLarge.Limit>>20)), advice)
	}
	if p, ok := errors.AsType[*problem.Error](err); ok {
		return p, statuses[p.Kind]
	}
	switch {
	case errors.Is(err, echo.ErrNotFound):
		return problem.New(problem.NotFound, "not_found", "There is nothing at this address."), http.StatusNotFound
	case errors.Is(err, echo.ErrMethodNotAllowed):
		return problem.New(problem.Forbidden, "method_not_allowed", "This address does not take that method."), http.StatusMethodNotAllowed
	case errors.Is(err, context.Canceled):
		return problem.New(problem.Unavailable, "cancelled", "The request was cancelled."), statusClientLeft
	}
	return &problem.Error{Code: "internal", Message: "The server failed, through no fault of yours. Its log has the cause."}, http.StatusInternalServerError
}

type errorJSON struct {
	Code     string   `json:"code"`
	Message  string   `json:"message"`
	Field    string   `json:"field,omitempty"`
	Column   int      `json:"column,omitempty"`
	Readings []string `json:"readings,omitempty"`
	Found    string   `json:"factors_found,omitempty"`
	Left     string   `json:"composite_left,omitempty"`
}

// fail answers a request whose handler returned an error.
func (s *Server) fail(err error, c echo.Context) {
	if c.Response().Committed {
		return
	}
	p, status := s.problemAndStatus(c, err)
	if r := c.Request(); contextOf(c).Err() != nil {
		err = c.NoContent(statusClientLeft) // no page can be rendered under a context that has ended
	} else if wantsJSON(r) {
		fields := errorJSON{Code: p.Code, Message: p.Message, Field: p.Field, Column: p.Column, Readings: p.Readings}
		if left, ok := errors.AsType[view.Unfactored](p); ok {
			fields.Found, fields.Left = left.Known.String(), left.Rest.String()
		}
		err = sendJSON(c, status, cachePrivate, map[string]errorJSON{"error": fields})
	} else if path, embedded := strings.CutPrefix(r.URL.Path, "/embed/"); embedded {
		err = s.sendPrivate(c, status, templates.EmbeddedError(p.Message, (&url.URL{Path: "/" + strings.TrimLeft(path, "/"), RawQuery: r.URL.RawQuery}).String()))
	} else {
		if isData(r.URL.Path) { // a file's policy would leave the page without its style sheet and forms
			setPagePolicy(c.Response().Header())
		}
		failure := templates.Failure{Error: p, Status: status}
		if path := r.URL.Path; path == "/explore" || path == "/exercises" || view.IsPath(path) {
			failure.Path, failure.Query = path, r.URL.Query()
		}
		err = s.sendPrivate(c, status, templates.ErrorPage(failure))
	}
	if err != nil && contextOf(c).Err() == nil {
		s.config.Logger.Error("sending an error failed", "error", err)
	}
}

// wantsJSON reports whether a program is asking. A browser that opens a bad link to a figure gets a page.
func wantsJSON(r *http.Request) bool {
	accept := r.Header.Get("Accept")
	switch {
	case strings.HasSuffix(r.URL.Path, ".json") || r.URL.Path == "/oembed" || hasJSONBody(r):
		return true
	case strings.Contains(accept, "text/html"):
		return false
	}
	return isData(r.URL.Path) || strings.Contains(accept, "application/json") || r.Method == http.MethodPut || r.Method == http.MethodDelete
}

func hasJSONBody(r *http.Request) bool {
	return strings.HasPrefix(strings.ToLower(r.Header.Get("Content-Type")), "application/json")
}
