package view

import (
	"net/url"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
)

// Param is one parameter of a query, not yet escaped.
type Param struct{ Name, Value string }

// Path returns the canonical path of the view's page.
func (v View) Path() string {
	switch v.Kind {
	case Divisibility:
		return "/divisibility"
	case Facts:
		return "/m/" + v.slug
	case Component, Element:
		return "/m/" + v.slug + "/" + string(v.Kind) + "/" + v.Residue.String()
	}
	return "/m/" + v.slug + "/" + string(v.Kind)
}

// Params returns the canonical query, which leaves out every default.
func (v View) Params() []Param {
	var q query
	switch v.Kind {
	case Lattice:
		q.interval(v)
		q.set("select", v.Select)
		q.set("with", v.With)
		q.rows(v)
	case Graph:
		q.orbit(v)
		q.rows(v)
	case Component:
		q.orbit(v)
	case Identities:
		q.identity(v)
	case Power:
		q.add("b", v.Base.Expr.String())
		q.add("e", v.Exponent.Expr.String())
	case Divisibility:
		q.lattices(v)
	case Facts, Element:
	}
	for i, o := range Options {
		if v.options[i] != 0 && o.For(v.Kind) {
			q.add(o.Name, o.Values[v.options[i]])
		}
	}
	return q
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

type query []Param

func (q *query) add(name, value string) { *q = append(*q, Param{name, value}) }

func (q *query) set(name string, set *lattice.Set) {
	if set != nil {
		q.add(name, SetParam(*set))
	}
}

func (q *query) number(name string, n *int) {
	if n != nil {
		q.add(name, strconv.Itoa(*n))
	}
}

func (q *query) interval(v View) {
	if v.Top != v.Ring.All() {
		q.set("top", &v.Top)
	}
	if v.Bottom.Len() > 0 {
		q.set("bottom", &v.Bottom)
	}
}

func (q *query) orbit(v View) {
	if v.Orbit != nil {
		q.add("orbit", v.Orbit.String())
	}
}

func (q *query) rows(v View) {
	if v.Offset.Sign() > 0 {
		q.add("offset", v.Offset.String())
	}
	if v.Limit != limits.DefaultRows {
		q.number("limit", &v.Limit)
	}
}

func (q *query) identity(v View) {
	if v.Identity != DefaultIdentity {
		q.add("identity", v.Identity)
	}
	q.interval(v)
	q.set("i", v.Given.I)
	q.set("j", v.Given.J)
	for _, part := range v.Given.Parts {
		q.set("part", &part)
	}
	q.number("level", v.Given.Level)
	q.number("n", v.Given.N)
}

func (q *query) lattices(v View) {
	if v.Window {
		var exponents []string
		for _, f := range v.Lattices[0].Ring.Factors {
			exponents = append(exponents, strconv.Itoa(f.E))
		}
		q.add("exponents", strings.Join(exponents, ","))
	} else {
		for _, c := range v.Lattices {
			q.add("m", Slug(c.Ring))
		}
	}
	if least := v.Lattices[0].Least(); !arith.IsOne(least) {
		q.add("bottom", least.String())
	}
}
