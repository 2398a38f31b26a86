package view

import (
	"net/url"
	"strings"

	"idemlab/internal/lattice"
)

// Param is one parameter of a query, not yet escaped.
type Param struct{ Name, Value string }

// Path returns the canonical path of the view's page.
func (v View) Path() string {
	path := strings.Replace(v.Kind.declaration().Path, "{m}", v.slug, 1)
	if before, _, ok := strings.Cut(path, "{"); ok {
		return before + v.Residue.String()
	}
	return path
}

// Params returns the canonical query, which leaves out every default.
func (v View) Params() []Param {
	var query []Param
	d := v.Kind.declaration()
	for _, p := range d.Parameters {
		for _, value := range p.write(v) {
			query = append(query, Param{p.Name, value})
		}
	}
	for _, o := range d.Options {
		if v.options[o.place] != 0 {
			query = append(query, Param{o.Name, v.Get(o)})
		}
	}
	return query
}

// Link returns the canonical URL of the view's page, from the site's root.
func (v View) Link() string { return v.URL(Page) }

// URL returns the canonical URL of the view in a format, from the site's root.
func (v View) URL(format Format, extra ...Param) string {
	var b strings.Builder
	b.WriteString(v.Path())
	if format != Page {
		b.WriteString("." + string(format))
	}
	separator := "?"
	for _, p := range append(v.Params(), extra...) {
		// Commas may stand in a query, and sets read better with them.
		b.WriteString(separator + p.Name + "=" + strings.ReplaceAll(url.QueryEscape(p.Value), "%2C", ","))
		separator = "&"
	}
	return b.String()
}

// SetParam spells an index set as a URL does: 1,3 or none.
func SetParam(set lattice.Set) string {
	if set.Len() == 0 {
		return "none"
	}
	return set.Join(",")
}
