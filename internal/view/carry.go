package view

import (
	"context"
	"slices"
)

// Carried returns what the input box sends beside its text, so that another modulus
// opens in the same view, drawn in the same way. A drawing that the site chose is chosen again.
func (v View) Carried() []Param {
	kind := v.Kind
	switch kind {
	case Component:
		kind = Graph
	case Solve, Divisibility, Survey:
		kind = Lattice
	default:
	}
	carried, detail := []Param{{"view", string(kind)}}, "best"
	if v.Ring != nil {
		carried = append(carried, Param{"ring", v.slug}) // for a view's name with no modulus
		best := v.Set(Detail, "elements").Set(Layout, "levels").Best()
		ours := v.Get(Detail) == best.Get(Detail) || best.Get(Detail) == "best" && v.Get(Detail) != "elements"
		if Detail.For(v.Kind) && !ours && v.Get(Detail) != "orders" {
			detail = v.Get(Detail)
		}
		if v.Get(Layout) == best.Get(Layout) {
			v = v.Set(Layout, "levels")
		}
	}
	if kind == Element && v.Residue.IsUint64() {
		carried = append(carried, Param{"a", v.Residue.String()})
	}
	for _, p := range v.Params() {
		isOption := slices.ContainsFunc(kind.declaration().Options, func(o *Option) bool { return o.Name == p.Name && o != Detail })
		// Another modulus may leave the base with no inverse.
		if isOption || p.Name == "identity" || p.Name == function.Name || kind == Power && v.Exponent.Value.Sign() >= 0 {
			carried = append(carried, p)
		}
	}
	return append(carried, Param{Detail.Name, detail})
}

// Carry applies a query that Carried made to the address that a text led to.
// A bare modulus takes the whole view, if it can. Any other question keeps its own, and takes the theme.
func (r Reader) Carry(ctx context.Context, a Address, rawQuery string) Address {
	p := params{values: splitQuery(rawQuery)}
	kind, detail := Kind(p.text("view")), p.text(Detail.Name)
	a.View = p.carryTheme(a.View)
	bare := a.View.Kind == Lattice && (a.Reading == nil || a.Reading.Question != nil && a.Reading.Question.IsBare)
	if bare && slices.Contains([]Kind{Lattice, Graph, Element, Identities, Power, Table, Ideals, Map}, kind) {
		same, err := r.Read(ctx, a.View.To(Facts).Path()+"/"+string(kind), rawQuery)
		if tables := a.View.Tables(); err == nil {
			a.View = same.View
		} else if kind == Table && tables != nil {
			a.View = tables[0]
		}
	}
	if a.View.Ring != nil && (detail == "best" || kind != "" && a.View.Kind != Graph) {
		a.View = a.View.Best()
	}
	return a
}

// carryTheme returns the view in the theme that the box carries.
func (p *params) carryTheme(v View) View {
	if theme := p.text(Theme.Name); p.text("view") != "" && slices.Contains(Theme.Values, theme) {
		return v.Set(Theme, theme)
	}
	return v
}
