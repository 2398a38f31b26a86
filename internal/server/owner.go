package server

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"idemlab/internal/store"
)

// browserCookie holds the secret by which a browser owns what it saved. It is
// set only by a save or an edit link, and sent only to paths under /s.
const browserCookie = "idemlab_browser"

// browserOf returns the request's secret, or "" if it has none.
func browserOf(c echo.Context) string {
	cookie, err := c.Cookie(browserCookie)
	if err != nil {
		return ""
	}
	return cookie.Value
}

// keepBrowser returns the request's secret, making one if need be, and renews its cookie.
func (s *Server) keepBrowser(c echo.Context) string {
	secret := browserOf(c)
	if secret == "" {
		secret = store.NewBrowserSecret()
	}
	site := s.site(c)
	c.SetCookie(&http.Cookie{
		Name: browserCookie, Value: secret, Path: site.Root + "/s",
		MaxAge:   400 * 24 * 60 * 60, // the most that browsers allow
		HttpOnly: true, Secure: strings.HasPrefix(site.Origin, "https:"), SameSite: http.SameSiteLaxMode,
	})
	return secret
}

// browserKey is the proof of ownership that a form has.
func browserKey(c echo.Context) store.Key { return store.Key{Browser: browserOf(c)} }

// bearerKey is the proof of ownership that a program has.
func bearerKey(c echo.Context) store.Key {
	scheme, token, _ := strings.Cut(c.Request().Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return store.Key{}
	}
	return store.Key{Token: strings.TrimSpace(token)}
}

// editLink returns the secret link that makes any browser an owner.
func (s *Server) editLink(c echo.Context, id, token string) string {
	return s.site(c).Absolute("/s/" + id + "/edit?token=" + token)
}

// adopt takes a secret edit link, and leaves the token behind in a redirect,
// so that no page has it in its address and no Referer can carry it.
func (s *Server) adopt(c echo.Context, id, token string) error {
	c.Response().Header().Set("Cache-Control", cachePrivate)
	if err := s.config.Store.Authorize(contextOf(c), id, store.Key{Token: token}); err != nil {
		return err
	}
	if err := s.admitSave(c, 0); err != nil {
		return err
	}
	if err := s.config.Store.Adopt(contextOf(c), id, token, s.keepBrowser(c)); err != nil {
		return err
	}
	return s.redirect(c, http.StatusSeeOther, "/s/"+id+"/edit")
}
