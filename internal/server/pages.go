package server

import (
	"context"
	"net/http"
	"path"
	"strings"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"idemlab/internal/render"
	"idemlab/internal/server/openapi"
	"idemlab/internal/view"
	"idemlab/web/static"
	"idemlab/web/templates"
)

func (s *Server) home(c echo.Context) error {
	return s.sendPure(c, "/", func(ctx context.Context, site render.Site) (*response, error) {
		example, err := s.showLink(ctx, "/m/30/lattice")
		if err != nil {
			return nil, err
		}
		return pageOf(ctx, site, templates.HomePage(example))
	})
}

func (s *Server) tour(c echo.Context) error {
	return s.sendPure(c, "/tour", func(ctx context.Context, site render.Site) (*response, error) {
		stops := make([]templates.Shown, len(templates.Tour))
		for i, stop := range templates.Tour {
			var err error
			if stops[i], err = s.showLink(ctx, stop.Path); err != nil {
				return nil, err
			}
		}
		return pageOf(ctx, site, templates.TourPage(stops))
	})
}

func (s *Server) about(c echo.Context) error {
	return s.sendPure(c, "/about", func(ctx context.Context, site render.Site) (*response, error) {
		return pageOf(ctx, site, templates.AboutPage())
	})
}

func (s *Server) openAPI(c echo.Context) error {
	return s.sendPure(c, "/openapi.json", func(_ context.Context, site render.Site) (*response, error) {
		body, err := openapi.Document(site.Absolute(""), s.config.Version)
		return newResponse(render.MediaType(view.JSON), body), err
	})
}

// robots keeps crawlers from wandering through the options of views, of which
// there is no end. Chat programs obey it too, so their preview images are let through.
func (s *Server) robots(c echo.Context) error {
	rules := "User-agent: *\nDisallow: /explore\nDisallow: /s/new\nDisallow: /m/*?\nDisallow: /divisibility?\nDisallow: /survey?\nDisallow: /survey.\nDisallow: /solve\nDisallow: /exercises?\nDisallow: /exercises.\nAllow: /m/*.png\nAllow: /solve.png\nAllow: /survey.png\n"
	rules = strings.ReplaceAll(rules, ": /", ": "+s.config.Site.Root+"/")
	return newResponse("text/plain; charset=utf-8", []byte(rules)).send(c, cachePure)
}

// staticTypes are named here because a host's own table of types may lack them, or be wrong.
var staticTypes = map[string]string{
	".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml",
	".txt": "text/plain; charset=utf-8", ".woff2": "font/woff2",
}

var staticResponses = sync.OnceValue(func() map[string]*response {
	responses := map[string]*response{}
	for name, content := range static.Files() {
		responses[name] = newResponse(staticTypes[path.Ext(name)], content)
	}
	return responses
})

func (s *Server) static(c echo.Context) error {
	r, ok := staticResponses()[strings.TrimPrefix(c.Request().URL.Path, "/static/")]
	if !ok {
		return echo.ErrNotFound
	}
	if c.QueryParam("v") == static.Version() {
		return r.send(c, cacheForever)
	}
	return r.send(c, cachePure)
}

type healthJSON struct {
	Status     string `json:"status"`
	Version    string `json:"version"`
	Database   string `json:"database"`
	Renderings int    `json:"renderings"`
}

// health answers 200 even without the database, since every view still works.
func (s *Server) health(c echo.Context) error {
	health := healthJSON{"ok", s.config.Version, "ok", s.responses.Computed()}
	ctx, cancel := context.WithTimeout(contextOf(c), 200*time.Millisecond)
	defer cancel()
	if s.config.Store == nil || s.config.Store.Ping(ctx) != nil {
		health.Database = "unavailable"
	}
	return sendJSON(c, http.StatusOK, cachePrivate, health)
}
