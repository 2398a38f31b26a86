// Package server is the HTTP side: routes, middleware and errors. It is the
// only importer of Echo, and uses little of it.
package server

import (
	"log/slog"
	"net"
	"net/http"
	"sync"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exercise"
	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/render"
	"idemlab/internal/store"
	"idemlab/internal/text/temml"
	"idemlab/internal/view"
	"idemlab/internal/work"
	"idemlab/internal/work/memo"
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
	config     Config
	echo       *echo.Echo
	renderer   *render.Renderer
	typesetter *temml.Typesetter
	responses  *memo.Cache[*response]
	clients    *clients
	outbox     outbox
	saving     sync.Map // the clients that have an uninterrupted save under way

	// A zip's figures go through large in their turn, so the two cannot be one gate.
	large, packing, listing, uploading *work.Gate
	// reading is for all work on what users wrote. Its jobs enter no other gate.
	reading *work.Gate
}

// New returns a server.
func New(config Config) *Server {
	s := &Server{
		config:     config,
		echo:       echo.New(),
		renderer:   render.New(config.Graphviz, config.Slots),
		typesetter: temml.New(config.Slots),
		responses:  memo.New(limits.ResponseCacheBytes, (*response).size).WithAnnex(limits.LargeCacheBytes),
		large:      work.NewGate("with large moduli", config.Slots),
		packing:    work.NewGate("making large files", config.Slots),
		listing:    work.NewGate("listing explorations", config.Slots),
		uploading:  work.NewGate("receiving large files", limits.Uploads),
		reading:    work.NewGate("reading notes", config.Slots),
		clients:    newClients(),
		outbox:     outbox{room: limits.OutboxBytes},
	}
	trust := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxies := range config.TrustedProxies {
		trust = append(trust, echo.TrustIPRange(proxies))
	}
	s.echo.IPExtractor = echo.ExtractIPFromXFFHeader(trust...)
	s.echo.HTTPErrorHandler = s.fail
	s.echo.Pre(s.tidyURL)
	s.echo.Use(s.logRequests, recoverPanics, setPolicies, checkHost, s.bill)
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
	for _, root := range view.Roots() {
		get(root+"*", s.view)
	}
	get(exercise.Path, s.exercises)
	for _, extension := range exercise.Extensions {
		get(exercise.Path+extension, s.sheetFile)
	}
	get("/embed/*", s.embed)
	get("/oembed", s.oembed)
	get("/static/*", s.static)
	get("/openapi.json", s.openAPI)
	get("/robots.txt", s.robots)
	get("/healthz", s.health)
	if s.config.Store == nil {
		return
	}

	get("/embed/s/:id", s.embedHandout)
	get("/s", s.shelf)
	get("/s/new", s.newDraft)
	get("/s/:id", s.saved)
	get("/s/:id/edit", s.edit)
	get("/s/:id/export.json", s.export)
	get("/s/:id/:figure", s.savedFigure)
	change := func(method, path string, handler echo.HandlerFunc) {
		s.echo.Add(method, path, handler, s.guardChanges(limits.RequestBytes), s.uninterrupted)
	}
	change(http.MethodPost, "/s", s.create)
	change(http.MethodPost, "/s/preview", s.previewDraft)
	change(http.MethodPost, "/s/add", s.addView)
	s.echo.POST("/s/import", s.importFile, s.guardChanges(limits.ImportBytes), s.uninterrupted)
	change(http.MethodPost, "/s/:id", s.updateByForm)
	change(http.MethodPost, "/s/:id/copy", s.copySaved)
	change(http.MethodPost, "/s/:id/delete", s.deleteByForm)
	change(http.MethodPut, "/s/:id", s.updateByAPI)
	change(http.MethodDelete, "/s/:id", s.deleteByAPI)
}
