package server

import (
	"context"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"
	"golang.org/x/sync/errgroup"

	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/view"
	"idemlab/web/templates"
)

var sheetTypes = map[string]string{
	exercise.JSON: render.MediaType(view.JSON), exercise.LaTeX: render.MediaType(view.TikZ), exercise.Markdown: "text/markdown; charset=utf-8",
	exercise.Moodle: "application/xml; charset=utf-8", exercise.QTI: "application/zip",
}

// exercises answers with a sheet's page, which may mark answers.
func (s *Server) exercises(c echo.Context) error {
	sheet, err := exercise.Read(c.QueryParams())
	if err != nil {
		return err
	}
	if !exercise.IsPractice(c.QueryParams()) {
		return s.sendPure(c, sheet.URL(""), func(ctx context.Context, site render.Site) (*response, error) {
			set, err := s.setSheet(ctx, site, sheet)
			if err != nil {
				return nil, err
			}
			return pageOf(ctx, site, templates.ExercisesPage(set))
		})
	}
	practice, err := gated(contextOf(c), s.reading, func() (exercise.Practice, error) {
		return exercise.ReadPractice(c.QueryParams(), sheet.Problems())
	})
	if err != nil {
		return err
	}
	set, err := s.setSheet(contextOf(c), s.site(c), sheet)
	if err != nil {
		return err
	}
	set.Practice = practice
	return s.sendPrivate(c, http.StatusOK, templates.ExercisesPage(set))
}

// setSheet solves a sheet's problems, and draws their figures. For a file, it paints them too.
func (s *Server) setSheet(ctx context.Context, site render.Site, sheet exercise.Sheet, as ...picture) (templates.Exercises, error) {
	set := templates.Exercises{Sheet: sheet, Problems: make([]templates.Exercise, sheet.Count)}
	jobs, ctx := errgroup.WithContext(ctx)
	jobs.SetLimit(s.config.Slots)
	for i, p := range sheet.Problems() {
		jobs.Go(func() (err error) {
			defer problem.Recover(&err) // no request's recovery covers this goroutine
			one := &set.Problems[i]
			one.Problem = p
			if one.Solution, err = p.Solve(ctx, s.renderer.Reader); err != nil || p.Figure == nil {
				return err
			}
			if one.Shown, err = s.showView(ctx, *p.Figure); err == nil && as != nil {
				one.Picture, err = s.painted(ctx, site, one.Shown, as...)
				one.Picture.Alt = one.Drawing.LongDescription()
			}
			return err
		})
	}
	return set, jobs.Wait()
}

// paintSheet is setSheet for a file.
func (s *Server) paintSheet(ctx context.Context, site render.Site, sheet exercise.Sheet, as ...picture) (problems []exercise.Worked, err error) {
	set, err := s.setSheet(ctx, site, sheet, as...)
	if err != nil {
		return nil, err
	}
	for _, p := range set.Problems {
		problems = append(problems, p.Worked)
	}
	return problems, nil
}

func (s *Server) sheetFile(c echo.Context) error {
	sheet, err := exercise.Read(c.QueryParams())
	if err != nil {
		return err
	}
	extension := strings.TrimPrefix(c.Path(), exercise.Path)
	name := strings.TrimSuffix(render.TitledName(sheet.Title()+" "+sheet.Subtitle(), ""), ".")
	return s.sendPure(c, sheet.URL(extension), func(ctx context.Context, site render.Site) (*response, error) {
		body, err := s.writeSheet(ctx, site, sheet, name, extension)
		return newResponse(sheetTypes[extension], body).named("inline", name+extension), err
	})
}

func (s *Server) writeSheet(ctx context.Context, site render.Site, sheet exercise.Sheet, name, extension string) ([]byte, error) {
	as := map[string][]picture{exercise.LaTeX: {asTikZ}, exercise.Markdown: {asPNG}, exercise.Moodle: {asPNG}, exercise.QTI: {asPNG}}[extension]
	problems, err := s.paintSheet(ctx, site, sheet, as...)
	if err != nil {
		return nil, err
	}
	return gated(ctx, s.reading, func() ([]byte, error) {
		switch extension {
		case exercise.JSON:
			return exercise.Encode(problems, site.Root, site.Absolute)
		case exercise.Moodle:
			return sheet.MoodleXML(problems, site.Absolute), nil
		case exercise.QTI:
			return sheet.QTIZip(problems, site.Absolute)
		}
		d := handout.Sheet(sheet.Title(), sheet.Subtitle(), exercise.Printed(problems, sheet.Solutions, site.Absolute))
		// A sheet for students has no link to its answers.
		link := ""
		if sheet.Solutions {
			link = site.Absolute(sheet.URL(""))
		}
		if extension == exercise.LaTeX {
			return d.LaTeX(name, link, nil), nil
		}
		return d.Markdown(name, link, nil), nil
	})
}

// sheetFigure returns a saved sheet as a part of a zip.
func (s *Server) sheetFigure(ctx context.Context, site render.Site, sheet exercise.Sheet, v exploration.View, png picture) (handout.Figure, error) {
	problems, err := s.paintSheet(ctx, site, sheet, asTikZ, png)
	printed := exercise.Printed(problems, sheet.Solutions || v.Show.Working(), site.Absolute)
	return handout.Figure{Description: sheet.Title(), Problems: printed}, err
}
