package server

import (
	"cmp"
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
	"idemlab/internal/work"
	"idemlab/web/templates"
)

var sheetTypes = map[string]string{
	exercise.JSON: render.MediaType(view.JSON), exercise.LaTeX: render.MediaType(view.TikZ), exercise.Markdown: "text/markdown; charset=utf-8",
	exercise.Moodle: "application/xml; charset=utf-8", exercise.QTI: "application/zip",
}

// exercises answers with the page of a sheet or of a class.
func (s *Server) exercises(c echo.Context) error {
	sheet, err := exercise.Read(c.QueryParams())
	if err != nil {
		return err
	}
	if exercise.IsPractice(c.QueryParams()) {
		return s.practise(c, sheet)
	}
	return s.sendSheet(c, sheet, "", func(ctx context.Context, site render.Site, sets []templates.Exercises) (*response, error) {
		if sheet.IsClass() {
			return pageOf(ctx, site, templates.ClassPage(sheet, sets))
		}
		return pageOf(ctx, site, templates.ExercisesPage(sets[0]))
	})
}

// practise answers with a sheet's page, on which a student's answers are marked.
func (s *Server) practise(c echo.Context, sheet exercise.Sheet) error {
	if sheet.IsClass() {
		return problem.BadParameter("copies", "Answers are marked on one sheet at a time. Take “copies” out of the link.")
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

func (s *Server) sheetFile(c echo.Context) error {
	sheet, err := exercise.Read(c.QueryParams())
	if err != nil {
		return err
	}
	extension := strings.TrimPrefix(c.Path(), exercise.Path)
	name := strings.TrimSuffix(render.TitledName(sheet.Title()+" "+sheet.Subtitle(), ""), ".")
	return s.sendSheet(c, sheet, extension, func(ctx context.Context, site render.Site, sets []templates.Exercises) (*response, error) {
		body, err := gated(ctx, s.reading, func() ([]byte, error) { return writeSheet(site, sheet, templates.Copies(sets), name, extension) })
		return newResponse(sheetTypes[extension], body).named("inline", name+extension), err
	})
}

// sendSheet works out what a page or a file needs of its sheets, and answers with what write makes of that.
func (s *Server) sendSheet(c echo.Context, sheet exercise.Sheet, extension string,
	write func(context.Context, render.Site, []templates.Exercises) (*response, error),
) error {
	needs, err := sheet.Needs(extension)
	if err != nil {
		return err
	}
	var as []picture
	switch extension {
	case exercise.LaTeX:
		as = append(as, asTikZ)
	case exercise.Markdown, exercise.Moodle, exercise.QTI:
		as = append(as, pngAmong(sheet.Pictures()))
	}
	return s.sendPure(c, sheet.URL(extension), func(ctx context.Context, site render.Site) (*response, error) {
		if sheet.IsClass() { // like a zip, it is all in memory, so few run at once
			leave, err := s.packing.Enter(ctx)
			if err != nil {
				return nil, err
			}
			defer leave()
			ctx = work.BillTo(ctx, nil) // the whole job is billed already
		}
		sets, err := s.setSheets(ctx, site, sheet, needs, as...)
		if err != nil {
			return nil, err
		}
		return write(ctx, site, sets)
	})
}

// setSheets sets a sheet, or those of a class. It solves their problems and draws their figures as needed, and paints those in some formats.
func (s *Server) setSheets(ctx context.Context, site render.Site, sheet exercise.Sheet, needs exercise.Needs, as ...picture) ([]templates.Exercises, error) {
	sets := make([]templates.Exercises, sheet.Size())
	jobs, running := errgroup.WithContext(ctx)
	jobs.SetLimit(s.config.Slots)
	for i := 0; i < len(sets) && running.Err() == nil; i++ {
		sets[i] = templates.Exercises{Sheet: sheet.Copy(i), Problems: make([]templates.Exercise, sheet.Count)}
		for j, p := range sets[i].Sheet.Problems() {
			one := &sets[i].Problems[j]
			one.Problem = p
			jobs.Go(func() (err error) {
				defer problem.Recover(&err) // no request's recovery covers this goroutine
				return s.workOut(running, site, one, needs, as)
			})
		}
	}
	return sets, cmp.Or(jobs.Wait(), ctx.Err())
}

func (s *Server) workOut(ctx context.Context, site render.Site, e *templates.Exercise, needs exercise.Needs, as []picture) (err error) {
	if needs.Solutions {
		e.Solution, err = e.Solve(ctx, s.renderer.Reader)
	}
	if err != nil || e.Figure == nil || !needs.Figures {
		return err
	}
	if e.Shown, err = s.showView(ctx, *e.Figure); err == nil && as != nil {
		e.Picture, err = s.painted(ctx, site, e.Shown, as...)
		e.Picture.Alt = e.Drawing.LongDescription()
	}
	return err
}

// setSheet is setSheets for one sheet, with everything worked out.
func (s *Server) setSheet(ctx context.Context, site render.Site, sheet exercise.Sheet, as ...picture) (templates.Exercises, error) {
	sets, err := s.setSheets(ctx, site, sheet.Copy(0), exercise.Needs{Solutions: true, Figures: true}, as...)
	return sets[0], err
}

func writeSheet(site render.Site, sheet exercise.Sheet, copies []exercise.Copy, name, extension string) ([]byte, error) {
	switch extension {
	case exercise.JSON:
		return exercise.Encode(copies, site.Root, site.Absolute)
	case exercise.Moodle:
		return sheet.MoodleXML(copies, site.Absolute), nil
	case exercise.QTI:
		return sheet.QTIZip(copies, site.Absolute)
	}
	d := sheet.Document(copies, site.Absolute)
	// A sheet for students has no link to its answers.
	link := ""
	if sheet.Solutions {
		link = site.Absolute(sheet.URL(""))
	}
	if extension == exercise.LaTeX {
		return d.LaTeX(name, link, nil), nil
	}
	return d.Markdown(name, link, nil), nil
}

// sheetFigure returns a saved sheet as a part of a zip.
func (s *Server) sheetFigure(ctx context.Context, site render.Site, sheet exercise.Sheet, v exploration.View, png picture) (handout.Figure, error) {
	set, err := s.setSheet(ctx, site, sheet, asTikZ, png)
	if err != nil {
		return handout.Figure{}, err
	}
	printed := exercise.Printed(set.Worked(), sheet.Solutions || v.Show.Working(), site.Absolute)
	return handout.Figure{Description: sheet.Title(), Problems: printed}, nil
}
