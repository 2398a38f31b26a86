package server

import (
	"context"
	"fmt"
	"net/http"
	"regexp"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration/handout"
	"idemlab/internal/problem"
	"idemlab/internal/render"
	"idemlab/internal/view"
	"idemlab/web/templates"
)

func (s *Server) embed(c echo.Context) error {
	u := c.Request().URL
	a, err := s.renderer.Read(contextOf(c), strings.TrimPrefix(u.Path, "/embed"), u.RawQuery)
	if err != nil {
		return err
	}
	live, err := asksForLive(c)
	link := "/embed" + a.View.Link()
	if live {
		link = "/embed" + a.View.URL(view.Page, view.Param{Name: "live", Value: "yes"})
	}
	switch {
	case err != nil:
		return err
	case a.Format != view.Page:
		return s.redirectPure(c, a.URL())
	case a.Moved:
		return s.redirectPure(c, link)
	}
	return s.sendPure(c, link, func(ctx context.Context, site render.Site) (*response, error) {
		if !live {
			return s.pageAt(ctx, site, a, templates.EmbedPage)
		}
		r, err := s.pageAt(ctx, site, a, templates.LiveEmbed)
		if err != nil {
			return nil, err
		}
		return r.live(), nil
	})
}

// asksForLive reads an embed's parameter live.
func asksForLive(c echo.Context) (bool, error) {
	switch c.QueryParam("live") {
	case "yes":
		return true, nil
	case "", "no":
		return false, nil
	}
	return false, problem.BadParameter("live", "“live” must be yes or no.")
}

func (s *Server) embedHandout(c echo.Context) error {
	saved, err := s.load(c, c.Param("id"))
	if err != nil {
		return err
	}
	live, err := asksForLive(c)
	if err != nil {
		return err
	}
	if live {
		return s.sendHandoutFile(c, saved)
	}
	return s.sendHandout(c, templates.Handout{Saved: saved, Form: templates.Embedded}, templates.EmbeddedHandout, cacheRecheck)
}

// handoutLink matches the link of a saved exploration's page, on any host and under any sub-path.
var handoutLink = regexp.MustCompile(`^[^?#]*/s/([a-z2-7]+)/?(?:[?#].*)?$`)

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

// oembed describes the iframe of a view or a handout. It reads the path and query of the given URL, and fetches nothing.
func (s *Server) oembed(c echo.Context) error {
	if format := c.QueryParam("format"); format != "" && format != "json" {
		return sendJSON(c, http.StatusNotImplemented, cachePure, map[string]errorJSON{"error": {Code: "json_only", Message: "Only the format json is offered."}})
	}
	if c.QueryParam("url") == "" {
		return problem.New(problem.Invalid, "bad_parameter", "“url” must be the link of a view or of a saved handout.")
	}
	atMost := func(name string, most int) int {
		if asked, err := strconv.Atoi(c.QueryParam(name)); err == nil && asked > 0 {
			return min(asked, most)
		}
		return most
	}
	width, height := atMost("maxwidth", templates.FrameWidth), atMost("maxheight", templates.FrameHeight)
	if found := handoutLink.FindStringSubmatch(c.QueryParam("url")); found != nil && s.config.Store != nil {
		saved, err := s.load(c, found[1])
		if err != nil {
			return err
		}
		frame := templates.Handout{Saved: saved}.Frame(s.site(c), width, height)
		return sendJSON(c, http.StatusOK, cacheRecheck, oembedOf(handout.Plain(saved.Heading()), s.site(c), frame))
	}
	v, err := s.viewAt(contextOf(c), c.QueryParam("url"))
	if err != nil {
		return err
	}
	return s.sendPure(c, fmt.Sprint("/oembed ", width, height, v.Link()), func(ctx context.Context, site render.Site) (*response, error) {
		shown, err := s.showView(ctx, v)
		if err != nil {
			return nil, err
		}
		return jsonOf(oembedOf(shown.Report.Title(), site, shown.Frame(site, width, height)))
	})
}

func oembedOf(title string, site render.Site, frame templates.Frame) oembedJSON {
	return oembedJSON{"1.0", "rich", title, "Idemlab", site.Absolute("/"), frame.HTML, frame.Width, frame.Height}
}
