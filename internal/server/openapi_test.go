package server

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"idemlab/internal/lattice"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

// described returns the served description, with every object closed to fields that it does not name.
func described(c *client) *openapi3.T {
	doc, err := openapi3.NewLoader().LoadFromData([]byte(c.get("/openapi.json").ok().body))
	must(c.t, err)
	var shut func(*openapi3.SchemaRef)
	shut = func(ref *openapi3.SchemaRef) {
		if ref == nil {
			return
		}
		shut(ref.Value.Items)
		for _, field := range ref.Value.Properties {
			ref.Value.AdditionalProperties.Has = new(false)
			shut(field)
		}
	}
	for _, s := range doc.Components.Schemas {
		shut(s)
	}
	return doc
}

var placeholder = regexp.MustCompile(`\{\w+\}`)

func TestEveryRouteIsDescribed(t *testing.T) {
	c := start(t).client()
	reached := map[string]bool{}
	for path, item := range described(c).Paths.Map() {
		for method := range item.Operations() {
			found := c.echo.NewContext(nil, nil)
			c.echo.Router().Find(method, placeholder.ReplaceAllString(path, "1"), found)
			reached[method+" "+found.Path()] = true
		}
	}
	for _, route := range c.echo.Routes() {
		if route.Method != http.MethodHead && !reached[route.Method+" "+route.Path] {
			t.Errorf("%s %s is not described", route.Method, route.Path)
		}
		delete(reached, route.Method+" "+route.Path)
	}
	same(t, "the operations with no route", len(reached), 0)
}

// conforms checks an answer against the operation at a path.
func conforms(doc *openapi3.T, path string, a *answer) {
	t := a.t()
	t.Helper()
	method, _, _ := strings.Cut(a.asked, " ")
	operation := doc.Paths.Value(path).GetOperation(method)
	for name := range a.url.Query() {
		if operation.Parameters.GetByInAndName("query", name) == nil {
			t.Errorf("%s: %s is not described", a.asked, name)
		}
	}
	response := operation.Responses.Status(a.status)
	if response == nil {
		t.Fatalf("%s: status %d is not described", a.asked, a.status)
	}
	mediaType := a.header.Get("Content-Type")
	if media := response.Value.Content.Get(mediaType); media == nil && a.body != "" {
		t.Errorf("%s: %s is not described", a.asked, mediaType)
	} else if mediaType == "application/json" {
		if err := media.Schema.Value.VisitJSON(decode[any](a)); err != nil {
			t.Errorf("%s: %.400s", a.asked, err)
		}
	}
}

func TestEveryDescribedGETAnswers(t *testing.T) {
	c := start(t).client()
	doc := described(c)
	fill := strings.NewReplacer("{m}", "12", "{d}", "4", "{a}", "2", "{id}", c.create(sample()).ID, "{n}", "1", "{format}", "png", "{file}", "site.css",
		"/explore", "/explore?m=12", "/oembed", "/oembed?url=/m/12")
	for path, item := range doc.Paths.Map() {
		if item.Get != nil {
			a := c.get(fill.Replace(path))
			conforms(doc, path, a)
			a.follow().ok()
		}
	}
}

func TestJSONConforms(t *testing.T) {
	c := start(t).client()
	doc := described(c)
	many := strings.TrimSuffix(strings.TrimPrefix(c.explore("100!").follow().url.Path, "/m/"), "/lattice")
	hard := mersenne(testenv.Size[uint](127, 1279)).String() // for the larger, no period can be found
	links := map[string][]string{
		"/m/{m}.json": {"/m/1.json", "/m/" + hard + ".json", "/m/0.json", "/m/1.000.json", "/m/2p5000.json"},
		"/m/{m}/lattice.json": {
			"/m/1/lattice.json", "/m/30/lattice.json?offset=99", "/m/" + many + "/lattice.json?limit=2",
			"/m/210/lattice.json?top=1,2,3&bottom=1&select=1,2&with=1,3&labels=g&order=ring&layout=cube&show=place&theme=dark",
		},
		"/m/{m}/graph.json":         {"/m/1/graph.json", "/m/30/graph.json?limit=2&offset=1", "/m/30/graph.json?offset=99"},
		"/m/{m}/component/{d}.json": {"/m/1/component/0.json", "/m/36/component/28.json?orbit=2&detail=orders", "/m/997/component/1.json", "/m/" + hard + "/component/1.json"},
		"/m/{m}/element/{a}.json":   {"/m/1/element/0.json", "/m/" + hard + "/element/3.json"},
		"/m/{m}/identities.json": {
			"/m/1/identities.json", "/m/7/identities.json", "/m/" + many + "/identities.json",
			"/m/210/identities.json?identity=product&top=1,2,3&bottom=1&i=1&j=1,2&part=1,2&part=1,3&level=0&n=4",
		},
		"/m/{m}/power.json": {
			"/m/1/power.json", "/m/360/power.json?b=-7&e=-5&totient=lambda", "/m/36/power.json?b=6&e=1", "/m/36/power.json?b=6&e=9", "/m/36/power.json?b=4&e=2",
			"/m/" + hard + "/power.json?b=3&e=7^7^7^7",
		},
		"/divisibility.json": {"/divisibility.json?m=1", "/divisibility.json?exponents=2,1", "/divisibility.json?m=60&m=84&bottom=4", "/divisibility.json?m=" + many},
		"/oembed":            {"/oembed?url=/m/30&format=xml", "/oembed?url=/about&maxwidth=9&maxheight=9"},
	}
	for path, all := range links {
		for _, link := range all {
			conforms(doc, path, c.get(link))
		}
	}

	answer := c.send(http.MethodPost, "/s", sample())
	conforms(doc, "/s", answer)
	created := decode[createdJSON](answer)
	for _, token := range []string{"", "wrong", created.EditToken, created.EditToken} {
		conforms(doc, "/s/{id}", c.send(http.MethodPut, created.URL, replacement{sample(), 1}, "Authorization", "Bearer "+token))
	}
	for range 2 {
		conforms(doc, "/s/{id}", c.do(http.MethodDelete, created.URL, "", "Authorization", "Bearer "+created.EditToken))
	}
}

func TestEveryDescribedValueIsTaken(t *testing.T) {
	c := start(t).client()
	var taken []string
	for _, p := range described(c).Paths.Value("/m/{m}/identities").Get.Parameters {
		for _, value := range p.Value.Schema.Value.Enum {
			checkPage(c.get("/m/180/identities?" + p.Value.Name + "=" + value.(string)).ok())
			taken = append(taken, value.(string))
		}
	}
	for _, want := range []string{lattice.Identities[0].ID, view.Theme.Values[3]} {
		same(t, "whether "+want+" is described", slices.Contains(taken, want), true)
	}
}
