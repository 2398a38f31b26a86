package server

import (
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/web/templates"
)

func isTooLarge(err error) bool {
	_, ok := errors.AsType[*http.MaxBytesError](err)
	return ok
}

// readBody reads a request's whole body.
func readBody(c echo.Context) ([]byte, error) {
	body, err := io.ReadAll(c.Request().Body)
	return body, bodyFailure(err)
}

func bodyFailure(err error) error {
	if err == nil || isTooLarge(err) {
		return err
	}
	return problem.New(problem.Invalid, "bad_body", "The request's body did not arrive whole, so nothing was changed.")
}

func badForm() error {
	return problem.New(problem.Invalid, "bad_form", "The form could not be read. A program should send JSON, with Content-Type: application/json.")
}

// readForm parses a posted form, in either of a browser's encodings.
func readForm(c echo.Context) error {
	r := c.Request()
	err := r.ParseForm()
	if err == nil {
		err = r.ParseMultipartForm(limits.RequestBytes)
	}
	switch {
	case err == nil || errors.Is(err, http.ErrNotMultipart):
		return nil
	case isTooLarge(err):
		return err
	}
	return badForm()
}

// readDraft reads the editor's form, or the short one beside a figure. If the
// button that was pressed moves, places or removes a view, that is done.
func readDraft(c echo.Context) (templates.Draft, error) {
	draft := templates.Draft{ID: c.Param("id")}
	if err := readForm(c); err != nil {
		return draft, err
	}
	form := c.Request().PostForm
	paths, captions, shows := form["path"], form["caption"], form["show"]
	switch {
	case len(paths) == 0 && !form.Has("title"): // as when JSON is sent as a form
		return draft, badForm()
	case len(paths) > 2*limits.ExplorationViews: // too many to show again in the editor
		return draft, exploration.TooManyViews(len(paths))
	}
	draft.Title, draft.Notes = form.Get("title"), strings.ReplaceAll(form.Get("notes"), "\r\n", "\n")
	draft.Revision, _ = strconv.Atoi(form.Get("revision"))
	views := make([]exploration.View, len(paths))
	for i, path := range paths {
		if views[i].Path = strings.TrimSpace(path); i < len(captions) {
			views[i].Caption = captions[i]
		}
		if i < len(shows) {
			views[i].Show = exploration.ShowNamed(shows[i])
		}
	}
	draft.Views, draft.Unsaved = views, true
	applyStep(&draft, form.Get("step"))
	return draft, nil
}

// isStep reports whether a form that has been read was sent by any button but Save.
func isStep(c echo.Context) bool { return c.Request().PostForm.Get("step") != "" }
