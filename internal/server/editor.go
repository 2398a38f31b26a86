package server

import (
	"errors"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/web/templates"
)

// newDraft offers to save a view, in a new exploration or an old one.
func (s *Server) newDraft(c echo.Context) error {
	var draft templates.Draft
	if link := c.QueryParam("path"); link != "" {
		v, err := s.viewAt(contextOf(c), link)
		if err != nil {
			return err
		}
		draft.Views = []exploration.View{{Path: v.Link()}}
		s.offerExisting(c, &draft)
	}
	return s.sendPrivate(c, http.StatusOK, templates.EditorPage(draft))
}

// offerExisting lists where a draft's view could go. Without the list the form still works.
func (s *Server) offerExisting(c echo.Context, draft *templates.Draft) {
	const most = 200
	draft.Existing, _ = s.config.Store.List(contextOf(c), browserOf(c), "", 0, most)
}

func (s *Server) edit(c echo.Context) error {
	id := c.Param("id")
	if token := c.QueryParam("token"); token != "" {
		return s.adopt(c, id, token)
	}
	if err := s.config.Store.Authorize(contextOf(c), id, browserKey(c)); err != nil {
		return err
	}
	saved, err := s.config.Store.Get(contextOf(c), id)
	if err != nil {
		return err
	}
	return s.sendPrivate(c, http.StatusOK, templates.EditorPage(templates.Draft{Content: saved.Content, ID: id, Revision: saved.Revision}))
}

// readForm parses a posted form, in either of a browser's encodings.
func readForm(c echo.Context) error {
	r := c.Request()
	err := r.ParseForm()
	if err == nil {
		err = r.ParseMultipartForm(limits.RequestBytes)
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return err
	}
	if err != nil && !errors.Is(err, http.ErrNotMultipart) {
		return problem.New(problem.Invalid, "bad_form", "The form could not be read. A program should send JSON, with Content-Type: application/json.")
	}
	return nil
}

// readDraft reads the editor's form, or the short one beside a figure.
func readDraft(c echo.Context) (templates.Draft, error) {
	if err := readForm(c); err != nil {
		return templates.Draft{}, err
	}
	form := c.Request().PostForm
	draft := templates.Draft{ID: c.Param("id")}
	draft.Title, draft.Notes = form.Get("title"), strings.ReplaceAll(form.Get("notes"), "\r\n", "\n")
	draft.Revision, _ = strconv.Atoi(form.Get("revision"))
	for i, path := range form["path"] {
		v := exploration.View{Path: strings.TrimSpace(path)}
		if i < len(form["caption"]) {
			v.Caption = form["caption"][i]
		}
		if v != (exploration.View{}) {
			draft.Views = append(draft.Views, v)
		}
	}
	return draft, nil
}

// applyStep moves or removes a view if that is the button that was pressed,
// and reports whether it was any button but Save.
func applyStep(c echo.Context, draft *templates.Draft) bool {
	step, place, _ := strings.Cut(c.Request().PostForm.Get("step"), ":")
	if i, err := strconv.Atoi(place); err == nil && i >= 0 && i < len(draft.Views) {
		if step == "remove" {
			draft.Views = slices.Delete(draft.Views, i, i+1)
		} else if step == "up" && i > 0 {
			draft.Views[i-1], draft.Views[i] = draft.Views[i], draft.Views[i-1]
		}
	}
	return step != ""
}

// keepDraft answers a failed save with the editor, holding all that was typed.
func (s *Server) keepDraft(c echo.Context, draft templates.Draft, err error) error {
	p, status := s.explain(c, err)
	draft.Failure = p.Message
	switch p.Kind {
	case problem.Conflict:
		if newer, err := s.config.Store.Get(contextOf(c), draft.ID); err == nil {
			draft.Newer, draft.Revision = &newer, newer.Revision
		}
	case problem.Unauthorized, problem.Forbidden, problem.Gone, problem.NotFound:
		draft.ID, draft.Failure = "", draft.Failure+" You can save this as a new exploration of your own."
	default:
	}
	return s.sendPrivate(c, status, templates.EditorPage(draft))
}

func (s *Server) create(c echo.Context) error {
	if hasJSONBody(c.Request()) {
		return s.createByAPI(c)
	}
	draft, err := readDraft(c)
	if err != nil {
		return err
	}
	if applyStep(c, &draft) {
		return s.sendPrivate(c, http.StatusOK, templates.EditorPage(draft))
	}
	if draft.Title == "" && len(draft.Views) > 0 {
		// The form beside a figure shows the view's title as the one that it will take.
		if shown, err := s.showLink(contextOf(c), draft.Views[0].Path); err == nil {
			draft.Title = shown.Report.Title()
		}
	}
	return s.saveDraft(c, draft, "")
}

// saveDraft stores a new exploration, and goes on to its page or to one under it.
func (s *Server) saveDraft(c echo.Context, draft templates.Draft, then string) error {
	saved, _, err := s.saveNew(c, draft.Content)
	if err != nil {
		return s.keepDraft(c, draft, err)
	}
	return s.redirect(c, http.StatusSeeOther, "/s/"+saved.ID+then)
}

func (s *Server) updateByForm(c echo.Context) error {
	draft, err := readDraft(c)
	if err != nil {
		return err
	}
	next := "/s/" + draft.ID
	if applyStep(c, &draft) {
		next += "/edit#views"
	}
	if _, err := s.saveOver(c, browserKey(c), draft.Revision, draft.Content); err != nil {
		return s.keepDraft(c, draft, err)
	}
	s.keepBrowser(c)
	return s.redirect(c, http.StatusSeeOther, next)
}

func (s *Server) addView(c echo.Context) error {
	draft, err := readDraft(c)
	if err != nil {
		return err
	}
	id := c.Request().PostForm.Get("id")
	content, err := s.check(c, draft.Content)
	if err == nil {
		_, err = s.config.Store.AddView(contextOf(c), id, browserKey(c), content.Views[0])
	}
	if err != nil {
		if len(draft.Views) > 0 {
			s.offerExisting(c, &draft)
		}
		return s.keepDraft(c, draft, err)
	}
	s.keepBrowser(c)
	return s.redirect(c, http.StatusSeeOther, "/s/"+id)
}

func (s *Server) copySaved(c echo.Context) error {
	saved, err := s.config.Store.Get(contextOf(c), c.Param("id"))
	if err != nil {
		return err
	}
	return s.saveDraft(c, templates.Draft{Content: saved.Content}, "/edit")
}

func (s *Server) deleteByForm(c echo.Context) error {
	if err := s.config.Store.Delete(contextOf(c), c.Param("id"), browserKey(c)); err != nil {
		return err
	}
	return s.redirect(c, http.StatusSeeOther, "/s")
}

func (s *Server) importFile(c echo.Context) error {
	if err := readForm(c); err != nil {
		return err
	}
	file, _, err := c.Request().FormFile("file")
	if err != nil {
		return problem.New(problem.Invalid, "no_file", "Choose a file to import.")
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(file)
	if err != nil {
		return err
	}
	content, err := exploration.Import(data)
	if err != nil {
		return err
	}
	return s.saveDraft(c, templates.Draft{Content: content}, "")
}
