package openapi

import (
	"net/http"
	"strings"

	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// kinds are the views that have a figure. The schema of a view's JSON has its kind's name, capitalized.
var kinds = []struct {
	kind          view.Kind
	path, summary string
	takes         []string
}{
	{view.Lattice, "/m/{m}/lattice", "The lattice of idempotents, or an interval of it", []string{"top", "bottom", "select", "with", "offset", "limit"}},
	{view.Graph, "/m/{m}/graph", "The components of the sequential power graph", []string{"orbit", "offset", "limit"}},
	{view.Component, "/m/{m}/component/{d}", "The component of an idempotent", []string{"orbit"}},
	{view.Element, "/m/{m}/element/{a}", "A residue's powers and Peirce parts", nil},
	{view.Identities, "/m/{m}/identities", "The identities on an interval", []string{"identity", "top", "bottom", "i", "j", "part", "level", "n"}},
	{view.Power, "/m/{m}/power", "b^e mod m, step by step", []string{"b", "e"}},
	{view.Divisibility, "/divisibility", "Consistent lattices inside the divisibility lattice", []string{"divisibility.m", "divisibility.bottom", "exponents"}},
}

func (p paths) addViews() {
	const canonical = "the canonical path"
	p.add(http.MethodGet, "/m/{m}", "ring", "ring", "A ring's first page").redirecting(http.StatusFound, "its lattice").working()
	p.add(http.MethodGet, "/m/{m}.json", "ring", "ringJSON", "A ring's facts").giving(jsonOf("Ring")).redirecting(http.StatusFound, canonical).working()

	for _, k := range kinds {
		name := string(k.kind)
		form := func(path, id, as string, body content) *operation {
			o := p.add(http.MethodGet, path, name, name+id, k.summary+", as "+as).taking(k.takes...)
			for _, option := range view.Options {
				if option.For(k.kind) {
					o.taking(option.Name)
				}
			}
			return o.giving(body).redirecting(http.StatusFound, canonical).working()
		}
		if o := form(k.path, "Page", "a page", page); k.kind != view.Divisibility {
			o.taking("typed")
		}
		form("/embed"+k.path, "Embed", "a page for an iframe", page)
		for _, format := range view.Formats {
			body, upper := filesOf(format), strings.ToUpper(string(format))
			if format == view.JSON {
				body = jsonOf(words.Capitalized(name))
			}
			if o := form(k.path+"."+string(format), upper, upper, body); format == view.PNG {
				o.taking("scale")
			}
		}
	}
}
