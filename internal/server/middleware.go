package server

import (
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// logRequests logs each request's path. It never logs a query, which may hold an edit token.
func (s *Server) logRequests(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		if err := next(c); err != nil {
			c.Error(err)
		}
		r, answer := c.Request(), c.Response()
		s.config.Logger.LogAttrs(r.Context(), slog.LevelInfo, "request",
			slog.String("method", r.Method), slog.String("path", loggedPath(r)), slog.Int("status", answer.Status),
			slog.Int64("bytes", answer.Size), slog.Duration("took", time.Since(start)), slog.String("client", c.RealIP()))
		return nil
	}
}

// loggedPath also cuts off a query that a mail program has mangled into the path.
func loggedPath(r *http.Request) string {
	path, _, _ := strings.Cut(r.URL.Path, "token")
	path, _, _ = strings.Cut(path, "?")
	return words.Shorten(path, 160)
}

func recoverPanics(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) (err error) {
		defer problem.Recover(&err)
		return next(c)
	}
}
