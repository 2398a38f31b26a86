// Package view says what is being looked at. A View is read from a URL and
// written back as one canonical URL, and everything shown is a function of it.
package view

import (
	"math/big"

	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/survey"
)

// Format is a form of a view. Its value is its extension.
type Format string

// The formats.
const (
	Page Format = ""
	SVG  Format = "svg"
	PNG  Format = "png"
	PDF  Format = "pdf"
	TikZ Format = "tex"
	DOT  Format = "dot"
	JSON Format = "json"
	CSV  Format = "csv"
	HTML Format = "html" // a live figure, in one file
)

// Formats are those with an extension.
var Formats = []Format{SVG, PNG, PDF, TikZ, DOT, JSON, CSV, HTML}

// View is a kind with its parameters. It is a value: the methods that derive
// one view from another return a copy. Fields that its kind has no use for are ignored.
type View struct {
	Kind Kind
	Ring *lattice.Ring // nil for Divisibility and Survey, and for a Solve with no modulus or one that could not be factored

	Bottom, Top  lattice.Set   // T and S
	Select, With *lattice.Set  // the selected idempotent, and a second one to combine with it
	Blanks       []lattice.Set // idempotents that are left to be filled in
	Offset       *big.Int
	Limit        int

	Residue *big.Int // a Component's idempotent, or an Element
	Orbit   *big.Int // the element whose orbit is marked on a Graph, a Component or a Map, or nil

	Step *big.Int // the power of the Walker that is marked, or nil
	Find *big.Int // a residue that is marked wherever it is drawn, or nil

	F Function // of a Map

	Identity string
	Given    lattice.Given

	Base     notation.Number
	Exponent notation.Exponent

	Lattices []lattice.Consistent
	Window   bool // the one lattice is a window on an infinite one

	Question *Question // of a Solve

	Survey survey.Query

	options [mostOptions]uint8
	slug    string
}

// Of returns the plain lattice view of a ring.
func Of(ring *lattice.Ring) View {
	return View{Ring: ring, slug: Slug(ring)}.To(Lattice)
}

// Slug returns a modulus as a path spells it: decimal below 2^64, and from
// there on factored, so that a link never needs factoring again.
func Slug(ring *lattice.Ring) string {
	if ring.M.IsUint64() {
		return ring.M.String()
	}
	return ring.Factors.Join("x", "p")
}

// To returns the plain view of another kind on the same ring, in the same theme.
func (v View) To(kind Kind) View {
	to := View{Kind: kind, Ring: v.Ring, slug: v.slug, Offset: new(big.Int), Limit: limits.DefaultRows, Identity: DefaultIdentity}
	if v.Ring != nil {
		to.Top = v.Ring.All()
	}
	to.options[Theme.place] = v.options[Theme.place]
	if kind == Map {
		to.F = v.power(big.NewInt(2))
	}
	if kind == Survey {
		to.Ring, to.Survey = nil, defaultSurvey
	}
	if kind == Power {
		to.Base, to.Exponent = defaultPower()
	}
	return to
}

// Interval returns the part of the lattice that is shown.
func (v View) Interval() lattice.Interval { return v.Ring.Interval(v.Bottom, v.Top) }

// Between returns the view on another interval, less the choices that lie outside it.
func (v View) Between(bottom, top lattice.Set) View {
	v.Bottom, v.Top, v.Offset, v.Given, v.Blanks = bottom, top, new(big.Int), lattice.Given{}, nil
	outside := func(set *lattice.Set) bool { return set == nil || !bottom.SubsetOf(*set) || !set.SubsetOf(top) }
	if outside(v.Select) {
		v.Select = nil
	}
	if v.Select == nil || outside(v.With) {
		v.With = nil
	}
	return v
}

// Along returns another kind of view of the same interval, drawn in the same way.
func (v View) Along(kind Kind) View {
	to := v.To(kind).Between(v.Bottom, v.Top)
	to.options = v.options
	return to
}

// Selecting returns the lattice with one idempotent selected.
func (v View) Selecting(set lattice.Set) View {
	if v.Kind != Lattice {
		v = v.Along(Lattice)
	}
	v.Select, v.With, v.Find, v.Blanks = &set, nil, nil, nil
	return v
}

// Combining returns the view with a second idempotent beside the selected one.
func (v View) Combining(set lattice.Set) View {
	v.With = &set
	return v
}

// At returns the view with its table starting at another row.
func (v View) At(offset *big.Int) View {
	v.Offset = offset
	return v
}

// ComponentOf returns the view of the component of an idempotent.
func (v View) ComponentOf(d *big.Int) View {
	v = v.To(Component)
	v.Residue = d
	return v
}

// Tracing returns a graph's or a component's view with the orbit of one of its elements marked, or none for nil.
func (v View) Tracing(a *big.Int) View {
	v.Orbit, v.Step, v.Find = a, nil, nil
	return v
}

// ElementOf returns the view of a residue.
func (v View) ElementOf(a *big.Int) View {
	v = v.To(Element)
	v.Residue = a
	return v
}

// Picking returns the identities with another one drawn, on its own defaults.
func (v View) Picking(id string) View {
	v = v.Along(Identities)
	v.Identity = id
	return v
}

// Giving returns the identities with other choices.
func (v View) Giving(given lattice.Given) View {
	v.Given = given
	return v
}

// Raising returns the view of the powers of a residue.
func (v View) Raising(b *big.Int) View {
	v = v.To(Power)
	v.Base = literal(b)
	return v
}

// Comparing returns the view of consistent lattices.
func Comparing(lattices ...lattice.Consistent) View {
	v := View{}.To(Divisibility)
	v.Lattices = lattices
	return v
}
