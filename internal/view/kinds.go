package view

import (
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Kind is one of the ways to look at a ring. Its value is its name in a path.
type Kind string

// The kinds of view.
const (
	Facts        Kind = "" // the ring's facts, which are JSON only
	Lattice      Kind = "lattice"
	Graph        Kind = "graph"
	Component    Kind = "component"
	Element      Kind = "element"
	Identities   Kind = "identities"
	Power        Kind = "power"
	Table        Kind = "table"
	Ideals       Kind = "ideals"
	Map          Kind = "map"
	Divisibility Kind = "divisibility"
	Survey       Kind = "survey"
	Solve        Kind = "solve"
)

// Declaration is all that reading, writing, routing, the work gate and OpenAPI know of a kind.
type Declaration struct {
	Kind       Kind
	Path       string // {m} is the modulus, {a} a residue and {d} an idempotent
	Summary    string
	Example    string      // a link
	Parameters []Parameter // in the order of a canonical URL
	Options    []*Option   // likewise, after the parameters

	settle func(*params, *View) // checks what the parameters say together; may be nil
	light  func(View) bool      // whether a view needs no turn at the work gate; nil for never
}

// Kinds declares every kind but Facts.
var Kinds []Declaration

func init() { // the declarations' functions refer to Kinds
	hasse := []*Option{Labels, Order, Layout, Theme}
	Kinds = []Declaration{{
		Kind: Lattice, Path: "/m/{m}/lattice", Example: "/m/210/lattice?top=1,2,3&select=1",
		Summary:    "The lattice of idempotents, or an interval of it",
		Parameters: []Parameter{top, bottom, selected, with, blanks, find, offset, limit},
		Options:    []*Option{Labels, Order, Layout, Show, Theme},
		settle:     func(p *params, v *View) { needsSelection(p, v); checkBlanks(p, v) },
		light:      smallRing,
	}, {
		Kind: Graph, Path: "/m/{m}/graph", Example: "/m/36/graph?detail=folded",
		Summary:    "The components of the sequential power graph",
		Parameters: []Parameter{orbit, step, find, offset, limit},
		Options:    []*Option{Detail, Layout, Theme},
		settle:     withoutOrders,
		light:      smallGraph,
	}, {
		Kind: Component, Path: "/m/{m}/component/{d}", Example: "/m/36/component/28?orbit=2",
		Summary:    "The component of an idempotent",
		Parameters: []Parameter{orbit, step, find},
		Options:    []*Option{Detail, Theme},
		light:      smallGraph,
	}, {
		Kind: Element, Path: "/m/{m}/element/{a}", Example: "/m/360/element/14",
		Summary:    "A residue's powers and Peirce parts",
		Parameters: []Parameter{step},
		Options:    []*Option{Theme},
		light:      smallRing,
	}, {
		Kind: Identities, Path: "/m/{m}/identities", Example: "/m/210/identities?identity=level-below",
		Summary:    "The identities on an interval",
		Parameters: []Parameter{identity(), top, bottom, setI, setJ, parts, level, depth, find},
		Options:    hasse,
		light:      smallRing,
	}, {
		Kind: Power, Path: "/m/{m}/power", Example: "/m/360/power?b=14&e=100",
		Summary:    "b^e mod m, step by step",
		Parameters: []Parameter{base, exponent},
		Options:    append([]*Option{Totient}, hasse...),
		settle:     func(p *params, v *View) { p.fail(checkLinkable(*v)) },
		light:      func(v View) bool { return smallRing(v) && len(v.Link()) <= limits.LightPowerLink },
	}, {
		Kind: Table, Path: "/m/{m}/table", Example: "/m/12/table?of=products",
		Summary:    "The table of powers, or the multiplication table",
		Parameters: []Parameter{find},
		Options:    []*Option{TableOf, Rows, Theme},
		settle:     checkRows,
		light:      smallRing,
	}, {
		Kind: Ideals, Path: "/m/{m}/ideals", Example: "/m/60/ideals",
		Summary:    "The lattice of ideals",
		Parameters: []Parameter{offset, limit},
		Options:    []*Option{Theme},
		light:      smallRing,
	}, {
		Kind: Map, Path: "/m/{m}/map", Example: "/m/91/map?orbit=3",
		Summary:    "The map x ↦ f(x), with its cycles",
		Parameters: []Parameter{function, orbit, step, find},
		Options:    []*Option{Theme},
		settle:     checkMapStep,
		light:      func(v View) bool { return v.IsMapDrawn() },
	}, {
		Kind: Divisibility, Path: "/divisibility", Example: "/divisibility?m=60&m=84",
		Summary:    "Consistent lattices inside the divisibility lattice",
		Parameters: []Parameter{moduli, exponents, least},
		Options:    []*Option{Compare, Theme},
		light:      smallLattices,
	}, {
		Kind: Survey, Path: "/survey", Example: "/survey?from=2&to=200&rank=2..3",
		Summary:    "A table and a plot of a range of moduli",
		Parameters: surveyParameters(),
		Options:    []*Option{Theme},
		settle:     checkFilters,
		light:      smallSurvey,
	}, {
		Kind: Solve, Path: "/solve", Example: "/solve?q=x%5E2+%3D+1+mod+360",
		Summary:    "The answer to a question",
		Parameters: []Parameter{questionText, offered, offset, limit},
		Options:    hasse,
	}}
}

var facts = Declaration{Path: "/m/{m}", Options: []*Option{Theme}, light: smallRing}

func (k Kind) declaration() *Declaration {
	if i := slices.IndexFunc(Kinds, func(d Declaration) bool { return d.Kind == k }); i >= 0 {
		return &Kinds[i]
	}
	return &facts
}

// Roots returns how the paths of views begin: "/m/", and each path that has no modulus.
func Roots() []string {
	roots := []string{"/m/"}
	for _, d := range Kinds {
		if !strings.HasPrefix(d.Path, roots[0]) {
			roots = append(roots, d.Path)
		}
	}
	return roots
}

// IsPath reports whether a path from the site's root is in the part that views have.
func IsPath(path string) bool {
	return slices.ContainsFunc(Roots(), func(root string) bool { return strings.HasPrefix(path, root) })
}

// Heavy reports whether the view's arithmetic and bytes are heavy work in themselves.
func (v View) Heavy() bool {
	light := v.Kind.declaration().light
	return light == nil || !light(v)
}

func smallRing(v View) bool {
	return v.Ring.M.BitLen() <= limits.LightBits && v.Ring.Rank() <= limits.LightPrimes && v.Limit <= limits.DefaultRows
}

// smallGraph leaves out the folded graphs that search for generators.
func smallGraph(v View) bool {
	return smallRing(v) && (v.Get(Detail) != "folded" || arith.AtMost(v.Ring.M, limits.ElementsListed))
}

// withoutOrders keeps links working that ask a graph for what only a component has.
func withoutOrders(_ *params, v *View) {
	if v.Get(Detail) == "orders" {
		*v = v.Set(Detail, "elements")
	}
}
