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
	return s.sendSheet(c, sheet, "", func(ctx context.Context, site render.Site, needs exercise.Needs) (*response, error) {
		if sheet.IsClass() {
			return s.classPage(ctx, site, sheet, needs)
		}
		set, err := s.setSheet(ctx, site, sheet, needs)
		if err != nil {
			return nil, err
		}
		return pageOf(ctx, site, templates.ExercisesPage(set))
	})
}

// classPage writes each sheet as soon as it is set, since its workings and drawings take far more memory than its markup.
func (s *Server) classPage(ctx context.Context, site render.Site, class exercise.Sheet, needs exercise.Needs) (*response, error) {
	copies, markup := make([]exercise.Copy, class.Size()), make([]string, class.Size())
	err := s.inParallel(ctx, class.Size(), func(ctx context.Context, i int) error {
		set, err := s.setSheet(ctx, site, class.Copy(i), needs)
		if err == nil && !class.IsTableAlone() {
			var b strings.Builder
			err = templates.ClassSheet(set).Render(templates.WithSite(ctx, site), &b)
			markup[i] = b.String()
		}
		copies[i].Sheet = set.Sheet
		for _, p := range set.Problems {
			copies[i].Problems = append(copies[i].Problems, exercise.Worked{Problem: p.Problem})
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return pageOf(ctx, site, templates.ClassPage(class, copies, markup))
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
	set, err := s.setSheet(contextOf(c), s.site(c), sheet, exercise.Everything)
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
	png := pngAmong(sheet.Pictures())
	as := map[string][]picture{exercise.LaTeX: {asTikZ}, exercise.Markdown: {png}, exercise.Moodle: {png}, exercise.QTI: {png}}[extension]
	return s.sendSheet(c, sheet, extension, func(ctx context.Context, site render.Site, needs exercise.Needs) (*response, error) {
		copies := make([]exercise.Copy, sheet.Size())
		err := s.inParallel(ctx, len(copies), func(ctx context.Context, i int) error {
			set, err := s.setSheet(ctx, site, sheet.Copy(i), needs, as...)
			copies[i] = exercise.Copy{Sheet: set.Sheet, Problems: set.Worked()}
			return err
		})
		if err != nil {
			return nil, err
		}
		body, err := gated(ctx, s.reading, func() ([]byte, error) { return writeSheet(site, sheet, copies, name, extension) })
		return newResponse(sheetTypes[extension], body).named("inline", name+extension), err
	})
}

// sendSheet answers with a page or a file, unless it would be past a limit.
func (s *Server) sendSheet(c echo.Context, sheet exercise.Sheet, extension string, create func(context.Context, render.Site, exercise.Needs) (*response, error)) error {
	needs, err := sheet.Needs(extension)
	if err != nil {
		return err
	}
	return s.sendPure(c, sheet.URL(extension), func(ctx context.Context, site render.Site) (*response, error) {
		if !sheet.IsClass() {
			return create(ctx, site, needs)
		}
		// Like a zip, a class is all in memory, so few are made at once. The gate bills the whole job.
		return gated(ctx, s.packing, func() (*response, error) { return create(work.BillTo(ctx, nil), site, needs) })
	})
}

// inParallel runs a job for each index below n, until one fails.
func (s *Server) inParallel(ctx context.Context, n int, job func(ctx context.Context, i int) error) error {
	jobs, ctx := errgroup.WithContext(ctx)
	jobs.SetLimit(s.config.Slots)
	for i := range n {
		jobs.Go(func() (err error) {
			defer problem.Recover(&err) // no request's recovery covers this goroutine
			if err := ctx.Err(); err != nil {
				return err
			}
			return job(ctx, i)
		})
	}
	return jobs.Wait()
}

// setSheet solves one sheet's problems and draws their figures, as needed. For a file, it paints them too.
func (s *Server) setSheet(ctx context.Context, site render.Site, sheet exercise.Sheet, needs exercise.Needs, as ...picture) (templates.Exercises, error) {
	set := templates.Exercises{Sheet: sheet, Problems: make([]templates.Exercise, sheet.Count)}
	problems := sheet.Problems()
	return set, s.inParallel(ctx, len(problems), func(ctx context.Context, i int) (err error) {
		e := &set.Problems[i]
		if e.Problem = problems[i]; needs.Solutions {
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
	})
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
	set, err := s.setSheet(ctx, site, sheet, exercise.Everything, asTikZ, png)
	if err != nil {
		return handout.Figure{}, err
	}
	printed := exercise.Printed(set.Worked(), sheet.Solutions || v.Show.Working(), site.Absolute)
	return handout.Figure{Description: sheet.Title(), Problems: printed}, nil
}
