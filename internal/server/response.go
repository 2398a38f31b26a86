package server

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"idemlab/internal/render"
	"idemlab/internal/view"
	"idemlab/web/static"
	"idemlab/web/templates"
)

// The values of Cache-Control.
const (
	// A pure answer changes only with a new release, which an hour is soon enough to see.
	cachePure    = "public, max-age=3600"
	cacheForever = "public, max-age=31536000, immutable"
	cacheRecheck = "no-cache"
	cachePrivate = "private, no-store"
)

// response is a whole answer, made before any of it is sent.
type response struct {
	mediaType   string
	disposition string
	policy      string // in place of that of its path; may be empty
	body        []byte
	tag         string
	gzipped     func() []byte // nil where it would not pay
}

func newResponse(mediaType string, body []byte) *response {
	sum := sha256.Sum256(body)
	// The copy has no spare capacity, so that the cache's count of bytes is true.
	r := &response{mediaType: mediaType, body: bytes.Clone(body), tag: base64.RawURLEncoding.EncodeToString(sum[:15])}
	packed := strings.HasPrefix(mediaType, "font/") || mediaType == "image/png" || mediaType == "application/pdf" || mediaType == "application/zip"
	if len(body) > 256 && !packed {
		r.gzipped = sync.OnceValue(func() []byte { return compress(r.body) })
	}
	return r
}

// named gives the file a name. How is "inline" or "attachment".
func (r *response) named(how, name string) *response {
	r.disposition = mime.FormatMediaType(how, map[string]string{"filename": name})
	return r
}

// live lets the answer run the script of live figures.
func (r *response) live() *response {
	r.policy = static.LivePolicy()
	return r
}

// size allows for any compressed copy. Digits, which compress worst, take half their room.
func (r *response) size() int {
	if r.gzipped == nil {
		return len(r.body)
	}
	return len(r.body) * 3 / 2
}

var compressors = sync.Pool{New: func() any {
	w, _ := gzip.NewWriterLevel(nil, gzip.BestSpeed) // it fails only for a level that does not exist
	return w
}}

func compress(body []byte) []byte {
	var b bytes.Buffer
	w := compressors.Get().(*gzip.Writer)
	defer compressors.Put(w)
	w.Reset(&b)
	_, _ = w.Write(body) // a buffer does not fail
	_ = w.Close()
	return bytes.Clone(b.Bytes())
}

// send answers a GET or a HEAD, with 304 if the client has it already.
func (r *response) send(c echo.Context, cacheControl string) error {
	h := c.Response().Header()
	h.Set("Content-Type", r.mediaType)
	h.Set("Cache-Control", cacheControl)
	if r.disposition != "" {
		h.Set("Content-Disposition", r.disposition)
	}
	if r.policy != "" {
		h.Set("Content-Security-Policy", r.policy)
	}
	body, tag := r.body, r.tag
	if r.gzipped != nil {
		h.Set("Vary", "Accept-Encoding")
		// Ranges are of the plain body: several come wrapped in a text that is not gzip.
		if acceptsGzip(c.Request()) && c.Request().Header.Get("Range") == "" {
			h.Set("Content-Encoding", "gzip")
			body, tag = r.gzipped(), tag+"-gzip"
		}
	}
	h.Set("ETag", `"`+tag+`"`)
	http.ServeContent(c.Response(), c.Request(), "", time.Time{}, bytes.NewReader(body))
	return nil
}

func acceptsGzip(r *http.Request) bool {
	for coding := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		if name, weight, weighted := strings.Cut(strings.ReplaceAll(coding, " ", ""), ";q="); strings.EqualFold(name, "gzip") {
			q, _ := strconv.ParseFloat(weight, 64)
			return !weighted || q > 0
		}
	}
	return false
}

// pageOf renders a page.
func pageOf(ctx context.Context, site render.Site, page templ.Component) (*response, error) {
	var b bytes.Buffer
	if err := page.Render(templates.WithSite(ctx, site), &b); err != nil {
		return nil, err
	}
	return newResponse(render.MediaType(view.Page), b.Bytes()), nil
}

// sendPrivate answers with a page that is for this browser only.
func (s *Server) sendPrivate(c echo.Context, status int, page templ.Component) error {
	r, err := pageOf(contextOf(c), s.site(c), page)
	if err != nil {
		return err
	}
	if status == http.StatusOK {
		return r.send(c, cachePrivate)
	}
	c.Response().Header().Set("Cache-Control", cachePrivate)
	return c.Blob(status, r.mediaType, r.body)
}

func jsonOf[T any](value T) (*response, error) {
	body, err := json.Marshal(value)
	return newResponse(render.MediaType(view.JSON), append(body, '\n')), err
}

// sendJSON answers with a value, and with 304 where that can apply.
func sendJSON[T any](c echo.Context, status int, cacheControl string, value T) error {
	r, err := jsonOf(value)
	if err != nil {
		return err
	}
	if method := c.Request().Method; status == http.StatusOK && (method == http.MethodGet || method == http.MethodHead) {
		return r.send(c, cacheControl)
	}
	c.Response().Header().Set("Cache-Control", cacheControl)
	return c.Blob(status, r.mediaType, r.body)
}

// sendPure answers with something that depends on nothing but key and the
// site. However many ask for it at once, it is made once.
func (s *Server) sendPure(c echo.Context, key string, create func(context.Context, render.Site) (*response, error)) error {
	r, err := s.remembered(contextOf(c), s.site(c), key, create)
	if err != nil {
		return err
	}
	return s.deliver(c, r, cachePure)
}

func (s *Server) remembered(ctx context.Context, site render.Site, key string, create func(context.Context, render.Site) (*response, error)) (*response, error) {
	return s.responses.Get(ctx, site.Origin+" "+key, func(ctx context.Context) (*response, error) { return create(ctx, site) })
}
