package server

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"

	"idemlab/internal/problem"
	"idemlab/internal/view"
)

// Answer returns the body that a GET of link would get, following redirects,
// with no network. Only the link's path and query count. If it is a view's
// page, and format is not Page, the view is given in that format.
func (s *Server) Answer(ctx context.Context, link string, format view.Format) ([]byte, error) {
	u, err := url.Parse(strings.TrimSpace(link))
	if err != nil {
		return nil, fmt.Errorf("%q is not a path or a link", link)
	}
	u.Path = "/" + strings.TrimPrefix(u.Path, "/")
	target := u.RequestURI()
	if format == view.HTML && strings.Contains(u.Path, "/embed/") { // which is a web page already
		format = view.Page
	}
	for {
		a, err := s.renderer.ReadLink(ctx, target)
		switch {
		case problem.Is(err, problem.NotFound):
			if strings.Contains(u.Path, "/s/") {
				return nil, fmt.Errorf("%s is a saved handout, which only its server has; give the link of one of its views", u.Path)
			}
		case err != nil:
			return nil, err
		case a.Format != view.Page && format != view.Page && a.Format != format:
			return nil, fmt.Errorf("the path asks for .%s and the output file for .%s; leave the extension off the path", a.Format, format)
		case a.Format == view.Page && format != view.Page:
			a.Format = format
			target = a.URL()
			if format == view.PNG && u.Query().Has("scale") {
				target = a.View.URL(format, view.Param{Name: "scale", Value: u.Query().Get("scale")})
			}
		case a.Format == view.Page && strings.Contains(u.Path, "/embed/"):
			target = "/embed" + a.View.URL(view.Page, view.Param{Name: "live", Value: u.Query().Get("live")})
		default:
			target = a.URL()
		}

		request, err := http.NewRequestWithContext(ctx, http.MethodGet, target, nil)
		if err != nil {
			return nil, err
		}
		request.Header.Set("Accept", "application/json") // for errors
		answer := httptest.NewRecorder()
		s.ServeHTTP(answer, request)
		if target = answer.Header().Get("Location"); target != "" {
			continue
		}
		var failure struct{ Error errorJSON }
		if answer.Code != http.StatusOK && json.Unmarshal(answer.Body.Bytes(), &failure) == nil {
			return nil, problem.New(problem.Invalid, failure.Error.Code, "%s", failure.Error.Message)
		}
		return answer.Body.Bytes(), nil
	}
}
