package server

import (
	"context"
	"net"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/render"
)

// tidyURL makes a request's URL what the routes expect.
func (s *Server) tidyURL(next echo.HandlerFunc) echo.HandlerFunc {
	root, _ := url.PathUnescape(s.config.Site.Root) // it came from a parsed URL
	return func(c echo.Context) error {
		u := c.Request().URL
		u.Path, u.RawQuery = belowRoot(u.Path, root), escapeStrays(u.RawQuery)
		u.RawPath = "" // or Echo would route on it, and leave parameters escaped
		return next(c)
	}
}

// belowRoot takes the site's sub-path off a path, if the proxy in front has not.
// It drops a last slash too, except from a view, which redirects to its canonical path.
func belowRoot(path, root string) string {
	if rest, ok := strings.CutPrefix(path, root); ok && (rest == "" || rest[0] == '/') {
		path = rest
	}
	if !strings.HasPrefix(path, "/m/") {
		path = strings.TrimSuffix(path, "/")
	}
	if path == "" {
		return "/"
	}
	return path
}

var escapeOrStray = regexp.MustCompile(`%[0-9A-Fa-f]{2}|[%;]`)

// escapeStrays escapes each ; and lone % of a query that was written by hand.
// Package url would drop the whole parameter for one.
func escapeStrays(query string) string {
	if !strings.ContainsAny(query, "%;") {
		return query
	}
	return escapeOrStray.ReplaceAllStringFunc(query, func(found string) string {
		if len(found) == 1 {
			return url.QueryEscape(found)
		}
		return found
	})
}

// checkHost refuses a Host that can be no host's. It would be copied into every link of a page, and into the cache.
func checkHost(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if r := c.Request(); len(r.Host) > limits.HostChars {
			r.Host = ""
			return problem.New(problem.Invalid, "bad_host", "The Host header is longer than the limit of %d characters.", limits.HostChars)
		}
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

// redirectPure is a redirect that depends on nothing but the URL, and so may be cached.
func (s *Server) redirectPure(c echo.Context, path string) error {
	c.Response().Header().Set("Cache-Control", cachePure)
	return s.redirect(c, http.StatusFound, path)
}

func contextOf(c echo.Context) context.Context { return c.Request().Context() }
