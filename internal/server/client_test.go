package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"mime/multipart"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"idemlab/internal/text/words"
)

// client calls an app with no socket between them. It keeps cookies, and follows a redirect only when told to.
type client struct {
	*app
	jar     *cookiejar.Jar
	base    *url.URL
	address string
	strips  string // the sub-path that a proxy takes off
}

func (a *app) client() *client {
	jar, err := cookiejar.New(nil)
	must(a.t, err)
	base, err := url.Parse(cmp.Or(a.config.Site.Origin, "http://idemlab.test"))
	must(a.t, err)
	return &client{app: a, jar: jar, base: base, address: "192.0.2.1"}
}

// do sends a request. Headers come as names and values in turn.
func (c *client) do(method, link, body string, headers ...string) *answer {
	c.t.Helper()
	u, err := c.base.Parse(link)
	must(c.t, err)
	target := "/" + strings.TrimPrefix(strings.TrimPrefix(u.RequestURI(), c.strips), "/")
	r := httptest.NewRequestWithContext(c.t.Context(), method, target, strings.NewReader(body))
	r.Host, r.RemoteAddr = u.Host, c.address+":4321"
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	for _, cookie := range c.jar.Cookies(u) {
		r.AddCookie(cookie)
	}
	w := httptest.NewRecorder()
	c.ServeHTTP(w, r)
	c.jar.SetCookies(u, (&http.Response{Header: w.Header()}).Cookies())
	return &answer{client: c, asked: method + " " + words.Shorten(link, 120), url: u, status: w.Code, header: w.Header(), body: w.Body.String()}
}

func (c *client) get(link string, headers ...string) *answer {
	c.t.Helper()
	return c.do(http.MethodGet, link, "", headers...)
}

func (c *client) post(link string, form url.Values, headers ...string) *answer {
	c.t.Helper()
	return c.do(http.MethodPost, link, form.Encode(), append(headers, "Content-Type", "application/x-www-form-urlencoded", "Accept", "text/html")...)
}

func (c *client) send(method, link string, value any, headers ...string) *answer {
	c.t.Helper()
	body, err := json.Marshal(value)
	must(c.t, err)
	return c.do(method, link, string(body), append(headers, "Content-Type", "application/json")...)
}

func (c *client) upload(file []byte) *answer {
	c.t.Helper()
	return c.uploadAs("exploration.json", string(file))
}

func (c *client) uploadAs(name, file string) *answer {
	c.t.Helper()
	var body bytes.Buffer
	w := multipart.NewWriter(&body)
	part, err := w.CreateFormFile("file", name)
	must(c.t, err)
	_, err = part.Write([]byte(file))
	must(c.t, err)
	must(c.t, w.Close())
	return c.do(http.MethodPost, "/s/import", body.String(), "Content-Type", w.FormDataContentType())
}

type answer struct {
	client *client
	asked  string
	url    *url.URL
	status int
	header http.Header
	body   string
	parsed *goquery.Document
}

func (a *answer) t() *testing.T { return a.client.t }

func (a *answer) is(status int) *answer {
	a.t().Helper()
	if a.status != status {
		a.t().Fatalf("%s: status %d, want %d: %s", a.asked, a.status, status, cmp.Or(a.alert(), words.Shorten(a.body, 300)))
	}
	return a
}

func (a *answer) ok() *answer {
	a.t().Helper()
	return a.is(http.StatusOK)
}

// has checks that a header holds some text; for no text, that it is absent.
func (a *answer) has(name, text string) *answer {
	a.t().Helper()
	if got := a.header.Get(name); !strings.Contains(got, text) || text == "" && got != "" {
		a.t().Errorf("%s: %s is %q, want %q", a.asked, name, got, text)
	}
	return a
}

func (a *answer) follow() *answer {
	a.t().Helper()
	for hops := 0; a.header.Get("Location") != ""; hops++ {
		if hops == 3 {
			a.t().Fatalf("%s: too many redirects", a.asked)
		}
		a = a.client.get(a.header.Get("Location"))
	}
	return a
}

func (a *answer) find(selector string) *goquery.Selection {
	if a.parsed == nil {
		var err error
		a.parsed, err = goquery.NewDocumentFromReader(strings.NewReader(a.body))
		must(a.t(), err)
	}
	return a.parsed.Find(selector)
}

func (a *answer) attr(selector, name string) string {
	a.t().Helper()
	value, ok := a.find(selector).Attr(name)
	if !ok {
		a.t().Fatalf("%s: there is no %s with %s", a.asked, selector, name)
	}
	return value
}

func (a *answer) alert() string { return a.find("[role=alert]").Text() }

// says checks the message of a failure, on a page or in JSON.
func (a *answer) says(text string) *answer {
	a.t().Helper()
	message := a.alert()
	if a.header.Get("Content-Type") == "application/json" {
		message = a.failure().Message
	}
	if !strings.Contains(message, text) {
		a.t().Errorf("%s: the message %q lacks %q", a.asked, message, text)
	}
	return a
}

func (a *answer) failure() errorJSON {
	a.t().Helper()
	return decode[struct{ Error errorJSON }](a).Error
}

func decode[T any](a *answer) (value T) {
	a.t().Helper()
	if err := json.Unmarshal([]byte(a.body), &value); err != nil {
		a.t().Fatalf("%s: %v in %s", a.asked, err, words.Shorten(a.body, 200))
	}
	return value
}

// submit sends a form of the page as a browser would, with some fields changed.
func (a *answer) submit(selector string, changed url.Values) *answer {
	a.t().Helper()
	action, values := a.attr(selector, "action"), url.Values{}
	form := a.find(selector).First()
	for _, field := range form.Find("input[name], textarea, select").EachIter() {
		value := field.AttrOr("value", field.Text())
		if field.Is("select") {
			value = field.Find("option[selected]").AttrOr("value", field.Find("option").AttrOr("value", ""))
		}
		values.Add(field.AttrOr("name", ""), value)
	}
	for name, value := range changed {
		values[name] = value
	}
	if form.AttrOr("method", "") == "post" {
		return a.client.post(action, values, "Sec-Fetch-Site", "same-origin")
	}
	return a.client.get(action + "?" + values.Encode())
}
