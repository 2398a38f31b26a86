package server

import (
	"context"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/view"
	"idemlab/web/templates"
)

func (s *Server) embed(c echo.Context) error {
	u := c.Request().URL
	a, err := s.renderer.Read(contextOf(c), strings.TrimPrefix(u.Path, "/embed"), u.RawQuery)
	switch {
	case err != nil:
		return err
	case a.Format != view.Page:
		return s.redirectPure(c, a.URL())
	case a.Moved:
		return s.redirectPure(c, "/embed"+a.View.Link())
	}
	return s.sendPure(c, "/embed"+a.View.Link(), func(ctx context.Context, site render.Site) (*response, error) {
		return s.pageAt(ctx, site, a, templates.EmbedPage)
	})
}

type oembedJSON struct {
	Version      string `json:"version"`
	Type         string `json:"type"`
	Title        string `json:"title"`
	ProviderName string `json:"provider_name"`
	ProviderURL  string `json:"provider_url"`
	HTML         string `json:"html"`
	Width        int    `json:"width"`
	Height       int    `json:"height"`
}

// oembed describes a view's iframe. It reads the path and query of the given URL, and fetches nothing.
func (s *Server) oembed(c echo.Context) error {
	if format := c.QueryParam("format"); format != "" && format != "json" {
		return sendJSON(c, http.StatusNotImplemented, cachePure, map[string]errorJSON{"error": {Code: "json_only", Message: "Only the format json is offered."}})
	}
	if c.QueryParam("url") == "" {
		return problem.New(problem.Invalid, "bad_parameter", "“url” must be the link of a view.")
	}
	v, err := s.viewAt(contextOf(c), c.QueryParam("url"))
	if err != nil {
		return err
	}
	atMost := func(name string, most int) int {
		if asked, err := strconv.Atoi(c.QueryParam(name)); err == nil && asked > 0 {
			return min(asked, most)
		}
		return most
	}
	width, height := atMost("maxwidth", templates.FrameWidth), atMost("maxheight", templates.FrameHeight)
	return s.sendPure(c, fmt.Sprint("/oembed ", width, height, v.Link()), func(ctx context.Context, site render.Site) (*response, error) {
		shown, err := s.showView(ctx, v)
		if err != nil {
			return nil, err
		}
		frame := shown.Frame(site, width, height)
		return jsonOf(oembedJSON{"1.0", "rich", shown.Report.Title(), "Idemlab", site.Absolute("/"), frame.HTML, frame.Width, frame.Height})
	})
}
