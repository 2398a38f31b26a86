package openapi

import (
	"encoding/json"
	"net/http"
	"strings"

	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// schemaOf returns the schema of a view's parameter.
func schemaOf(p view.Parameter) schema {
	s := map[view.Type]schema{
		view.Typed:    textUpTo(limits.TypedChars),
		view.IndexSet: {Type: "string", Pattern: `^(none|[0-9]+(,[0-9]+)*)$`},
		view.Count:    {Type: "integer", Minimum: new(float64(p.Least))},
		view.Decimal:  decimal,
		view.Choice:   oneOf(p.Values...),
	}[p.Type]
	if p.Most > 0 {
		s.Maximum = new(float64(p.Most))
	}
	if p.Type == view.Count {
		s.Default = json.RawMessage(p.Default)
	} else if p.Default != "" {
		s = byDefault(s, p.Default)
	}
	if p.Repeats > 0 {
		s = listOf(s).sized(0, p.Repeats)
	}
	return s.is(p.Description)
}

// viewParameters returns a kind's parameters by their keys, in order.
func viewParameters(k view.Declaration) (keys []string, schemas fields) {
	schemas = fields{}
	for _, p := range k.Parameters {
		keys = append(keys, string(k.Kind)+"."+p.Name)
		schemas[keys[len(keys)-1]] = schemaOf(p)
	}
	for _, o := range k.Options {
		keys, schemas[o.Name] = append(keys, o.Name), byDefault(oneOf(o.Values...), o.Values[0]).is(o.Description)
	}
	return keys, schemas
}

// addViews describes every kind. The schema of a view's JSON has its kind's name, capitalized.
func (p paths) addViews() {
	const canonical = "the canonical path"
	p.add(http.MethodGet, "/m/{m}", "ring", "ring", "A ring's first page").redirecting(http.StatusFound, "its lattice").working()
	p.add(http.MethodGet, "/m/{m}.json", "ring", "ringJSON", "A ring's facts").giving(jsonOf("Ring")).redirecting(http.StatusFound, canonical).working()

	for _, k := range view.Kinds {
		name := string(k.Kind)
		keys, _ := viewParameters(k)
		form := func(path, id, as string, body content) *operation {
			return p.add(http.MethodGet, path, name, name+id, k.Summary+", as "+as).taking(keys...).giving(body).redirecting(http.StatusFound, canonical).working()
		}
		if o := form(k.Path, "Page", "a page", page); k.Kind != view.Divisibility {
			o.taking("typed")
		}
		form("/embed"+k.Path, "Embed", "a page for an iframe", page).taking("live")
		for _, format := range view.Formats {
			body, upper := filesOf(format), strings.ToUpper(string(format))
			if format == view.JSON {
				body = jsonOf(words.Capitalized(name))
			}
			if o := form(k.Path+"."+string(format), upper, upper, body); format == view.PNG {
				o.taking("scale")
			}
		}
	}
}
