// Package server is the HTTP side: routes, middleware and errors. It is the
// only importer of Echo, and uses little of it.
package server

import (
	"context"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/memo"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/work"
)

// Config is what a server is made from.
type Config struct {
	Graphviz figure.Graphviz
	Store    *store.Store // nil leaves out the routes under /s
	Logger   *slog.Logger
	Slots    int // how many heavy jobs of each kind may run at once
	Version  string

	// Site is where absolute links lead. The zero value takes each request's own host.
	Site           render.Site
	TrustedProxies []*net.IPNet // whose X-Forwarded-For and X-Forwarded-Proto are believed
	NoRateLimit    bool
}

// Server answers requests.
type Server struct {
	config    Config
	echo      *echo.Echo
	renderer  *render.Renderer
	responses *memo.Cache[*response]
	large     *work.Gate
	clients   *clients
}

// New returns a server.
func New(config Config) *Server {
	s := &Server{
		config:    config,
		echo:      echo.New(),
		renderer:  render.New(config.Graphviz, config.Slots),
		responses: memo.New(limits.ResponseCacheBytes, (*response).size),
		large:     work.NewGate("with large moduli", config.Slots),
		clients:   newClients(),
	}
	trust := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxies := range config.TrustedProxies {
		trust = append(trust, echo.TrustIPRange(proxies))
	}
	s.echo.IPExtractor = echo.ExtractIPFromXFFHeader(trust...)
	s.echo.HTTPErrorHandler = s.fail
	s.echo.Pre(s.stripRoot)
	s.echo.Use(s.logRequests, recoverPanics, s.setPolicies, s.bill)
	s.route()
	return s
}

// ServeHTTP implements http.Handler.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.echo.ServeHTTP(w, r) }

func (s *Server) route() {
	get := func(path string, handler echo.HandlerFunc) {
		s.echo.Match([]string{http.MethodGet, http.MethodHead}, path, handler)
	}
	get("/", s.home)
	get("/tour", s.tour)
	get("/about", s.about)
	get("/explore", s.explore)
	get("/m/*", s.view)
	get("/divisibility*", s.view)
	get("/embed/*", s.embed)
	get("/oembed", s.oembed)
	get("/static/*", s.static)
	get("/openapi.json", s.openAPI)
	get("/robots.txt", s.robots)
	get("/healthz", s.health)
	if s.config.Store == nil {
		return
	}

	get("/s", s.shelf)
	get("/s/new", s.newDraft)
	get("/s/:id", s.saved)
	get("/s/:id/edit", s.edit)
	get("/s/:id/export.json", s.export)
	get("/s/:id/:figure", s.savedFigure)
	change := func(method, path string, handler echo.HandlerFunc) {
		s.echo.Add(method, path, handler, s.guardChanges())
	}
	change(http.MethodPost, "/s", s.create)
	change(http.MethodPost, "/s/add", s.addView)
	change(http.MethodPost, "/s/import", s.importFile)
	change(http.MethodPost, "/s/:id", s.updateByForm)
	change(http.MethodPost, "/s/:id/copy", s.copySaved)
	change(http.MethodPost, "/s/:id/delete", s.deleteByForm)
	change(http.MethodPut, "/s/:id", s.updateByAPI)
	change(http.MethodDelete, "/s/:id", s.deleteByAPI)
}

// stripRoot takes the site's sub-path off a request, if the proxy in front has not.
func (s *Server) stripRoot(next echo.HandlerFunc) echo.HandlerFunc {
	root, _ := url.PathUnescape(s.config.Site.Root)
	return func(c echo.Context) error {
		u := c.Request().URL
		if rest, ok := strings.CutPrefix(u.Path+"/", root+"/"); ok {
			u.Path = strings.TrimSuffix("/"+rest, "/")
		}
		if u.Path == "" {
			u.Path = "/"
		}
		u.RawPath = "" // or Echo would route on it, and leave parameters escaped
		return next(c)
	}
}

// site returns where the links in an answer should lead.
func (s *Server) site(c echo.Context) render.Site {
	if s.config.Site.Origin != "" {
		return s.config.Site
	}
	r := c.Request()
	if r.Header.Get("X-Forwarded-Proto") == "https" && s.viaTrustedProxy(r) {
		return render.Site{Origin: "https://" + r.Host}
	}
	return render.Site{Origin: "http://" + r.Host}
}

func (s *Server) viaTrustedProxy(r *http.Request) bool {
	host, _, _ := net.SplitHostPort(r.RemoteAddr)
	for _, proxies := range s.config.TrustedProxies {
		if proxies.Contains(net.ParseIP(host)) {
			return true
		}
	}
	return false
}

// redirect sends the client to a path from the site's root.
func (s *Server) redirect(c echo.Context, status int, path string) error {
	return c.Redirect(status, s.config.Site.Root+path)
}

func contextOf(c echo.Context) context.Context { return c.Request().Context() }
