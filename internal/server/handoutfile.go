package server

import (
	"context"
	"errors"
	"fmt"

	"github.com/labstack/echo/v4"

	"idemlab/internal/diagram"
	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/text/temml"
	"idemlab/web/templates"
)

func (s *Server) sendHandoutFile(c echo.Context, saved store.Saved) error {
	r, err := s.handoutFile(contextOf(c), s.site(c), saved)
	if err != nil {
		return err
	}
	return s.deliver(c, r, cacheRecheck)
}

// handoutFile returns an exploration as one file. It is the same for its owner as for anyone.
// A file is kept, so one that lacks a figure is an error, where a page would say so and go on.
func (s *Server) handoutFile(ctx context.Context, site render.Site, saved store.Saved) (*response, error) {
	key := fmt.Sprintf("/s/%s.html %d", saved.ID, saved.Revision)
	return s.remembered(ctx, site, key, func(ctx context.Context, site render.Site) (*response, error) {
		if err := s.checkWeight(ctx, saved.Views); err != nil {
			return nil, err
		}
		r, err := s.drawHandout(ctx, site, templates.Handout{Saved: saved, Form: templates.Standalone}, templates.HandoutFile)
		if partial, ok := errors.AsType[incompletePage](err); ok && errors.Is(err, temml.ErrTooSlow) {
			r = partial.page // its formulas are there as they were typed
		} else if err != nil {
			return nil, err
		}
		return r.named("inline", render.TitledName(handout.Plain(saved.Heading()), "html")).live(), nil
	})
}

// checkWeight refuses views whose figures would make too large a file. It lays nothing out.
func (s *Server) checkWeight(ctx context.Context, views []exploration.View) error {
	total := 0
	for i, saved := range views {
		if _, _, isSheet, _ := exercise.ReadLink(saved.Path); isSheet || !saved.Show.Figure() {
			continue // a sheet's figures are small
		}
		v, err := s.viewAt(ctx, saved.Path)
		if err != nil {
			return err
		}
		weight, err := admit(ctx, s.large, v, func(ctx context.Context) (int, error) {
			r, err := s.renderer.Report(ctx, v)
			if err != nil {
				return 0, err
			}
			return diagram.Weight(diagram.Of(r)), nil
		})
		if err != nil {
			return err
		}
		if total += weight; total > limits.HandoutFileBytes {
			return problem.Limit("By figure %d, this handout is past the limit of %d MiB for one file. "+
				"Split it, or download its figures one by one.", i+1, limits.HandoutFileBytes>>20)
		}
	}
	return nil
}

// handoutInZip returns the bytes of handout.html. A zip does not fail because that one file would be too large.
func (s *Server) handoutInZip(ctx context.Context, site render.Site, saved store.Saved) ([]byte, error) {
	r, err := s.handoutFile(ctx, site, saved)
	if p, ok := errors.AsType[*problem.Error](err); ok && p.Kind == problem.PastLimit {
		r, err = pageOf(ctx, site, templates.MissingHandoutFile(p.Message))
	}
	if err != nil {
		return nil, err
	}
	return r.body, nil
}
