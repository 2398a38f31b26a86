package server

import (
	"fmt"
	"net/url"
	"path"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/render"
	"idemlab/internal/store"
)

// CheckSite refuses a sub-path that is named like a route. A proxy may strip
// the sub-path or leave it, and under such a name the two cannot be told apart.
func CheckSite(site render.Site) error {
	root, _ := url.PathUnescape(site.Root) // it came from a parsed URL
	if root == "" {
		return nil
	}
	first, _, rootGoesOn := strings.Cut(root[1:], "/")
	s := &Server{echo: echo.New(), config: Config{Store: new(store.Store)}}
	s.route()
	for _, route := range s.echo.Routes() {
		name, _, routeGoesOn := strings.Cut(route.Path[1:], "/")
		name, takesFormats := strings.CutSuffix(name, "*")
		alike := first == name || takesFormats && strings.TrimSuffix(first, path.Ext(first)) == name
		if alike && (routeGoesOn || !rootGoesOn) {
			return fmt.Errorf("the sub-path %s cannot be told from the site's own /%s; choose another, such as /idemlab", root, name)
		}
	}
	return nil
}
