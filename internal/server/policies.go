package server

import (
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/problem"
	"idemlab/internal/view"
)

// The Content-Security-Policies. Nothing is inline but an SVG file's own style sheet.
const (
	embedPolicy = "default-src 'none'; style-src 'self'; img-src 'self'; font-src 'self'; base-uri 'none'; form-action 'none'"
	pagePolicy  = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; " +
		"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
	filePolicy = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'"
)

// isData reports whether a path names a file that any site may read, and not a page.
func isData(urlPath string) bool {
	return slices.Contains(view.Formats, view.Format(strings.TrimPrefix(path.Ext(urlPath), "."))) || urlPath == "/oembed" ||
		strings.HasPrefix(urlPath, "/exercises.")
}

// setPolicies says who may frame and read an answer. It goes by the path, so that other sites can read errors too.
func setPolicies(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		r, h := c.Request(), c.Response().Header()
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "same-origin")
		if strings.Contains(r.URL.RawQuery, "token=") || strings.Contains(r.URL.Path, "token=") { // even a mangled edit link must not be passed on
			h.Set("Referrer-Policy", "no-referrer")
		}
		switch {
		case isData(r.URL.Path):
			if !strings.HasSuffix(r.URL.Path, ".pdf") { // browsers' viewers do not run under a policy
				h.Set("Content-Security-Policy", filePolicy)
			}
			h.Set("Access-Control-Allow-Origin", "*")
			h.Set("Access-Control-Expose-Headers", "ETag, Retry-After, Content-Disposition")
			if r.Method == http.MethodOptions {
				h.Set("Access-Control-Allow-Methods", "GET, HEAD")
				h.Set("Access-Control-Allow-Headers", "*")
				return c.NoContent(http.StatusNoContent)
			}
		case strings.HasPrefix(r.URL.Path, "/embed/"):
			h.Set("Content-Security-Policy", embedPolicy)
		default:
			setPagePolicy(h)
		}
		return next(c)
	}
}

func setPagePolicy(h http.Header) {
	h.Set("Content-Security-Policy", pagePolicy)
	h.Set("X-Frame-Options", "DENY")
}

// guardChanges refuses a change that another site asks for, and bounds its body.
func (s *Server) guardChanges(most int64) echo.MiddlewareFunc {
	protection := http.NewCrossOriginProtection()
	// A proxy may rewrite Host, which is all that an older browser's Origin can be compared with.
	_ = protection.AddTrustedOrigin(s.config.Site.Origin) // it fails only if there is no base URL
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			r := c.Request()
			if protection.Check(r) != nil {
				return problem.New(problem.Forbidden, "cross_site", "That request came from another site, so nothing was changed.")
			}
			if r.ContentLength > most {
				return &http.MaxBytesError{Limit: most}
			}
			r.Body = http.MaxBytesReader(c.Response().Writer, r.Body, most)
			return next(c)
		}
	}
}
