// Package openapi describes the HTTP API in OpenAPI 3.0. Enumerations and
// bounds come from the packages that enforce them, and the tests of package
// server hold the rest against real answers.
package openapi

import (
	"encoding/json"
	"maps"
	"net/http"
	"strconv"
	"strings"

	"idemlab/internal/render"
	"idemlab/internal/view"
)

const overview = "The idempotents of Z/mZ: their lattice, the sequential power graph, identities and modular powers.\n\n" +
	"Everything under `/m/`, `/divisibility`, `/survey` and `/embed/` is a pure function of its URL. " +
	"Every GET also answers HEAD, and takes `If-None-Match` and gzip. Any site may read figures, JSON and CSV. " +
	"Unknown parameters are ignored, as are empty ones, but a survey refuses a filter on an unknown column.\n\n" +
	"Values that grow with m are decimal strings. What was not computed is null, with a `note` that says why."

// Document returns the OpenAPI description of a server at a base URL.
func Document(base, version string) ([]byte, error) {
	d := document{
		OpenAPI: "3.0.3",
		Info:    info{"Idemlab", version, overview},
		Servers: []server{{base}},
		Paths:   paths{},
		Components: components{
			Schemas: viewSchemas(), Parameters: parameters(), Responses: failures(),
			Security: map[string]securityScheme{
				"editToken": {Type: "http", Scheme: "bearer", Description: "The `edit_token` of a new exploration, or the token of its secret edit link."},
				"browser":   {Type: "apiKey", In: "cookie", Name: "idemlab_browser", Description: "Set by a save, and by a secret edit link."},
			},
		},
	}
	if version == "" {
		d.Info.Version = "unknown" // OpenAPI requires one
	}
	maps.Copy(d.Components.Schemas, savedSchemas())
	maps.Copy(d.Components.Schemas, sheetSchemas())
	maps.Copy(d.Components.Schemas, siteSchemas())
	d.Paths.addViews()
	d.Paths.addSaved()
	d.Paths.addExercises()
	d.Paths.addSite()
	return json.Marshal(d)
}

type document struct {
	OpenAPI    string     `json:"openapi"`
	Info       info       `json:"info"`
	Servers    []server   `json:"servers"`
	Paths      paths      `json:"paths"`
	Components components `json:"components"`
}

type info struct {
	Title       string `json:"title"`
	Version     string `json:"version"`
	Description string `json:"description"`
}

type server struct {
	URL string `json:"url"`
}

type components struct {
	Schemas    map[string]schema         `json:"schemas"`
	Parameters map[string]parameter      `json:"parameters"`
	Responses  map[string]response       `json:"responses"`
	Security   map[string]securityScheme `json:"securitySchemes"`
}

type securityScheme struct {
	Type        string `json:"type"`
	Scheme      string `json:"scheme,omitempty"`
	In          string `json:"in,omitempty"`
	Name        string `json:"name,omitempty"`
	Description string `json:"description"`
}

// paths holds the operations by path, and then by method in lower case.
type paths map[string]map[string]*operation

type operation struct {
	ID         string                `json:"operationId"`
	Tags       []string              `json:"tags"`
	Summary    string                `json:"summary"`
	Parameters []parameter           `json:"parameters,omitempty"`
	Body       *requestBody          `json:"requestBody,omitempty"`
	Responses  map[string]response   `json:"responses"`
	Security   []map[string][]string `json:"security,omitempty"`
}

type requestBody struct {
	Required bool    `json:"required"`
	Content  content `json:"content"`
}

type response struct {
	Ref         string            `json:"$ref,omitempty"`
	Description string            `json:"description,omitempty"`
	Headers     map[string]header `json:"headers,omitempty"`
	Content     content           `json:"content,omitempty"`
}

type header struct {
	Description string `json:"description"`
	Schema      schema `json:"schema"`
}

// content holds the forms of a body by media type.
type content map[string]media

type media struct {
	Schema schema `json:"schema"`
}

func jsonOf(name string) content { return content{"application/json": {ref(name)}} }

// filesOf returns a body that is in one of some formats.
func filesOf(formats ...view.Format) content {
	c := content{}
	for _, format := range formats {
		mediaType, _, _ := strings.Cut(render.MediaType(format), ";")
		switch format {
		case view.JSON:
			c[mediaType] = media{schema{Type: "object"}}
		case view.PNG, view.PDF:
			c[mediaType] = media{binary}
		default:
			c[mediaType] = media{text}
		}
	}
	return c
}

var page = filesOf(view.Page)

// add starts an operation, which takes the parameters that its path has in braces.
func (p paths) add(method, path, tag, id, summary string) *operation {
	o := &operation{ID: id, Tags: []string{tag}, Summary: summary, Responses: map[string]response{}}
	for _, rest := range strings.Split(path, "{")[1:] {
		name, _, _ := strings.Cut(rest, "}")
		o.taking("path." + name)
	}
	if p[path] == nil {
		p[path] = map[string]*operation{}
	}
	p[path][strings.ToLower(method)] = o
	return o
}

// taking adds parameters, by their keys in the components.
func (o *operation) taking(keys ...string) *operation {
	for _, key := range keys {
		o.Parameters = append(o.Parameters, parameter{Ref: "#/components/parameters/" + key})
	}
	return o
}

func (o *operation) reading(body content) *operation {
	o.Body = &requestBody{true, body}
	return o
}

func (o *operation) securedBy(scheme string) *operation {
	o.Security = []map[string][]string{{scheme: {}}}
	return o.failing(http.StatusUnauthorized, http.StatusForbidden)
}

func (o *operation) answering(status int, description string, body content) *operation {
	o.Responses[strconv.Itoa(status)] = response{Description: description, Content: body}
	return o
}

// giving adds the usual answers to a GET.
func (o *operation) giving(body content) *operation {
	return o.answering(http.StatusOK, o.Summary+".", body).answering(http.StatusNotModified, "The client has it already.", nil)
}

func (o *operation) redirecting(status int, to string) *operation {
	o.Responses[strconv.Itoa(status)] = response{Description: "Go on to " + to + ".", Headers: map[string]header{"Location": {"Where to go.", text}}}
	return o
}

func (o *operation) failing(statuses ...int) *operation {
	for _, status := range statuses {
		o.Responses[strconv.Itoa(status)] = response{Ref: "#/components/responses/" + failureKey(status)}
	}
	return o
}

// working adds the failures of whatever reads a view and works it out.
func (o *operation) working() *operation {
	return o.failing(http.StatusBadRequest, http.StatusUnprocessableEntity, http.StatusTooManyRequests, http.StatusServiceUnavailable)
}
