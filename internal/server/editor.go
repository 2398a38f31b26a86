package server

import (
	"context"
	"net/http"
	"slices"
	"strconv"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/store"
	"idemlab/web/templates"
)

// newDraft starts a blank exploration, or offers to save a view in a new one or an old one.
func (s *Server) newDraft(c echo.Context) error {
	var draft templates.Draft
	if link := c.QueryParam("path"); link != "" {
		link, err := s.savable(contextOf(c), link)
		if err != nil {
			return err
		}
		draft.Views = []exploration.View{{Path: link}}
		s.offerExisting(c, &draft)
	}
	return s.sendEditor(c, draft)
}

// offerExisting lists where a draft's view could go. Without the list the form still works.
func (s *Server) offerExisting(c echo.Context, draft *templates.Draft) {
	const most = 200
	draft.Existing, _ = s.list(c, "", 0, most)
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
	draft := templates.Draft{Content: saved.Content, ID: id, Revision: saved.Revision}
	if draft.Earlier, err = s.config.Store.Revisions(contextOf(c), id); err != nil {
		return err
	}
	if asked := c.QueryParam("revision"); asked != "" {
		i := slices.IndexFunc(draft.Earlier, func(old store.Saved) bool { return strconv.Itoa(old.Revision) == asked })
		if i < 0 {
			return problem.New(problem.NotFound, "not_found", "No such revision is kept. A handout keeps the %d before its current one.", limits.Revisions)
		}
		draft.Content, draft.Restoring, draft.Unsaved = draft.Earlier[i].Content, &draft.Earlier[i], true
	}
	return s.sendEditor(c, draft)
}

// sendEditor answers with the editor. If the preview cannot be made, the form is still there.
func (s *Server) sendEditor(c echo.Context, draft templates.Draft) error {
	if r, err := s.preview(c, draft.Content); err == nil {
		draft.PreviewHTML = string(r.body)
	} else {
		p, _ := s.diagnose(loggedPath(c.Request()), err)
		draft.NoPreview = p.Message
	}
	return s.sendPrivate(c, http.StatusOK, templates.EditorPage(draft))
}

// previewDraft answers the editor's script with the preview alone.
func (s *Server) previewDraft(c echo.Context) error {
	draft, err := readDraft(c)
	if err != nil {
		return err
	}
	r, err := s.preview(c, draft.Content)
	if err != nil {
		return err
	}
	c.Response().Header().Set("Cache-Control", cachePrivate)
	return c.Blob(http.StatusOK, r.mediaType, r.body)
}

// takeStep answers any button but Save. It stores nothing.
func (s *Server) takeStep(c echo.Context, draft templates.Draft) error {
	if len(draft.Views) > limits.ExplorationViews {
		return s.keepDraft(c, draft, draft.Validate())
	}
	if draft.ID != "" {
		err := s.config.Store.Authorize(contextOf(c), draft.ID, browserKey(c))
		if err == nil {
			draft.Earlier, err = s.config.Store.Revisions(contextOf(c), draft.ID)
		}
		if err != nil {
			return s.keepDraft(c, draft, err)
		}
	}
	return s.sendEditor(c, draft)
}

// keepDraft answers a failed save with the editor, holding all that was typed.
func (s *Server) keepDraft(c echo.Context, draft templates.Draft, err error) error {
	p, status := s.problemAndStatus(c, err)
	draft.Failure, draft.Unsaved = p.Message, true
	switch p.Kind {
	case problem.Conflict:
		if newer, err := s.config.Store.Get(contextOf(c), draft.ID); err == nil {
			draft.Newer, draft.Revision = &newer, newer.Revision
		}
	case problem.Unauthorized, problem.Forbidden, problem.Gone, problem.NotFound:
		draft.ID, draft.Failure = "", draft.Failure+" You can save this as a new handout of your own."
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
	if isStep(c) {
		return s.takeStep(c, draft)
	}
	if draft.Title == "" && len(draft.Views) > 0 {
		// The form beside a figure shows the view's title as the one that it will take.
		draft.Title = s.titleOf(contextOf(c), draft.Views[0].Path)
	}
	return s.saveDraft(c, draft, "")
}

// titleOf returns the title of a link's view, or nothing. The save that follows says what is wrong with a link.
func (s *Server) titleOf(ctx context.Context, link string) string {
	if sheet, _, ok, err := exercise.ReadLink(link); ok && err == nil {
		return sheet.Title()
	}
	v, err := s.entryAt(ctx, link)
	if err != nil {
		return ""
	}
	of, err := s.reportOn(ctx, v)
	if err != nil {
		return ""
	}
	return of.Title()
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
	if isStep(c) {
		return s.takeStep(c, draft)
	}
	if _, err := s.saveOver(c, browserKey(c), draft.Revision, draft.Content); err != nil {
		return s.keepDraft(c, draft, err)
	}
	s.keepBrowser(c)
	return s.redirect(c, http.StatusSeeOther, "/s/"+draft.ID)
}

func (s *Server) addView(c echo.Context) error {
	draft, err := readDraft(c)
	if err != nil {
		return err
	}
	if len(draft.Views) == 0 {
		return problem.New(problem.Invalid, "no_views", "There is no view to add.")
	}
	id := c.Request().PostForm.Get("id")
	content, err := s.storable(c, draft.Content)
	if err == nil {
		_, err = s.config.Store.AddView(contextOf(c), id, browserKey(c), content.Views[0])
	}
	if err != nil {
		s.offerExisting(c, &draft)
		return s.keepDraft(c, draft, err)
	}
	s.keepBrowser(c)
	return s.redirect(c, http.StatusSeeOther, "/s/"+id)
}

func (s *Server) copySaved(c echo.Context) error {
	saved, err := s.load(c, c.Param("id"))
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
