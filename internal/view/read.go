package view

import (
	"cmp"
	"context"
	"math/big"
	"net/url"
	"slices"
	"strings"

	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Address is all that a URL asks for.
type Address struct {
	View   View
	Format Format
	Scale  float64 // of a PNG, in pixels to a CSS pixel
	// Reading is the text that led to the page, if the URL carries it.
	Reading *Reading
	// Moved reports that the path was not the canonical one, or that the URL left the drawing to us.
	Moved bool
}

// Reading is typed text, and how it was read.
type Reading struct {
	Typed string
	Query notation.Query
}

// DefaultScale is the scale of a PNG whose URL names none.
const DefaultScale = 2

// URL returns the canonical URL, from the site's root.
func (a Address) URL() string {
	var extra []Param
	if a.Format == PNG && a.Scale != DefaultScale {
		extra = append(extra, Param{"scale", formatScale(a.Scale)})
	}
	if a.Format == Page && a.Reading != nil {
		extra = append(extra, Param{"typed", a.Reading.Typed})
	}
	return a.View.URL(a.Format, extra...)
}

// As returns the address of the view in a format.
func (v View) As(format Format) Address { return Address{View: v, Format: format, Scale: DefaultScale} }

// ReadLink reads a URL as someone pasted it. Only its path and query count,
// and of the path only what follows the site's sub-path and /embed.
func (r Reader) ReadLink(ctx context.Context, link string) (Address, error) {
	u, err := url.Parse(strings.TrimSpace(link))
	if err != nil {
		return Address{}, problem.New(problem.Invalid, "bad_link", "“%s” is not a link.", shown(link, 60))
	}
	path := "/" + strings.TrimPrefix(u.Path, "/")
	if at := max(strings.LastIndex(path, "/m/"), strings.LastIndex(path, "/divisibility")); at >= 0 {
		path = path[at:]
	}
	return r.Read(ctx, path, u.RawQuery)
}

// Read reads an unescaped path from the site's root, and a raw query.
// Parameters that the view does not take are ignored, as are empty ones.
func (r Reader) Read(ctx context.Context, path, rawQuery string) (Address, error) {
	a := Address{Scale: DefaultScale}
	bare := strings.TrimSuffix(path, "/")
	if dot := strings.LastIndexByte(bare, '.'); dot >= 0 && slices.Contains(Formats, Format(bare[dot+1:])) {
		bare, a.Format = bare[:dot], Format(bare[dot+1:])
	}
	p := params{values: splitQuery(rawQuery)}
	var err error
	if a.View, err = r.readPath(ctx, bare, &p); err != nil {
		return a, err
	}
	if a.View.Kind == Facts && a.Format != JSON {
		a.View = a.View.To(Lattice)
	}
	p.read(&a.View)
	if a.Format == PNG {
		a.Scale = p.scale()
	}
	if a.Format == Page && a.View.Ring != nil {
		a.Reading = reading(p.text("typed"), a.View.Ring.M)
	}
	a.Moved = a.View.Path() != bare || strings.HasSuffix(path, "/")
	if a.View.Get(Detail) == "best" {
		a.View, a.Moved = a.View.Set(Detail, "elements").Best(), true
	}
	return a, p.err
}

// splitQuery is url.ParseQuery, except that it keeps a badly escaped value as
// it stands. Dropping it would silently show some other view.
func splitQuery(raw string) url.Values {
	values := url.Values{}
	for pair := range strings.SplitSeq(raw, "&") {
		name, value, _ := strings.Cut(pair, "=")
		if unescaped, err := url.QueryUnescape(value); err == nil {
			value = unescaped
		}
		values.Add(name, value)
	}
	return values
}

func (r Reader) readPath(ctx context.Context, path string, p *params) (View, error) {
	if path == "/divisibility" {
		return r.readLattices(ctx, p)
	}
	segments := strings.Split(path, "/")
	kind, want := Facts, 3
	if len(segments) > 3 {
		kind = Kind(segments[3])
		want = map[Kind]int{Lattice: 4, Graph: 4, Identities: 4, Power: 4, Component: 5, Element: 5}[kind]
	}
	if want == 5 && len(segments) == 4 {
		segments = append(segments, cmp.Or(p.text("a"), "2")) // a form can put the residue only in the query
	}
	if len(segments) != want || segments[0] != "" || segments[1] != "m" {
		return View{}, problem.New(problem.NotFound, "not_found", "There is no view at %s.", shown(path, 80))
	}
	ring, err := r.Modulus(ctx, segments[2])
	if err != nil {
		return View{}, err
	}
	v := Of(ring).To(kind)
	if want == 5 {
		a, err := notation.ReadInteger("a", segments[4])
		if err != nil {
			return View{}, err
		}
		if v.Residue = ring.Reduce(a.Value); kind == Component {
			v.Residue = ring.D(ring.Support(v.Residue))
		}
	}
	return v, nil
}

// reading keeps typed text only if it does say m, so that no link can put other words on a page.
func reading(typed string, m *big.Int) *Reading {
	if typed == "" {
		return nil
	}
	q, err := notation.ReadQuery(typed)
	if err != nil || q.Modulus.Value.Cmp(m) != 0 {
		return nil
	}
	return &Reading{typed, q}
}

// Explore reads the text of the input box. Each of factors is a list of
// numbers that the user offers as factors of m.
func (r Reader) Explore(ctx context.Context, typed string, factors []string) (Address, error) {
	q, err := notation.ReadQuery(typed)
	if err != nil {
		return Address{}, withSuggestion(err, typed)
	}
	offered, err := readOffered(factors, q.Modulus.Value)
	if err != nil {
		return Address{}, err
	}
	ring, err := r.factor(ctx, typed, q.Modulus.Value, append(offered, q.Modulus.Hints...))
	if err != nil {
		return Address{}, err
	}
	v := Of(ring)
	switch {
	case q.Exponent != nil:
		v = v.To(Power)
		v.Base, v.Exponent = *q.Base, *q.Exponent
		if err := checkLinkable(v); err != nil {
			return Address{}, err
		}
	case q.Base != nil:
		v = v.ElementOf(ring.Reduce(q.Base.Value))
	}
	a := v.As(Page)
	// A power's page shows its b and e as they were read, and digits need no explaining.
	if typed = strings.TrimSpace(typed); q.Exponent == nil && typed != ring.M.String() {
		a.Reading = &Reading{typed, q}
	}
	return a, nil
}

func (r Reader) readLattices(ctx context.Context, p *params) (View, error) {
	moduli, window := p.all("m"), p.text("exponents") != ""
	var rings []*lattice.Ring
	switch {
	case window && len(moduli) > 0:
		return View{}, invalid("exponents", "Give either moduli or exponents, not both.")
	case window:
		factors := p.window()
		if p.err != nil {
			return View{}, p.err
		}
		rings = append(rings, lattice.NewRing(factors))
	case len(moduli) > limits.ConsistentLattices:
		return View{}, problem.Limit("There are %d moduli, and the limit is %d.", len(moduli), limits.ConsistentLattices)
	case len(moduli) == 0:
		moduli = []string{"60", "84"}
	}
	for _, text := range moduli {
		ring, err := r.Modulus(ctx, text)
		if err != nil {
			return View{}, err
		}
		rings = append(rings, ring)
	}

	least := big.NewInt(1)
	if p.text("bottom") != "" {
		if least = p.integer("bottom").Value; p.err != nil {
			return View{}, p.err
		}
	}
	v := Comparing()
	v.Window = window
	for _, ring := range rings {
		c, ok := ring.Consistent(least)
		if !ok {
			return View{}, invalid("bottom", "The least element must be a positive divisor of %s that is coprime to the quotient, and %s is not.",
				words.Number(ring.M), words.Number(least))
		}
		v.Lattices = append(v.Lattices, c)
	}
	return v, nil
}
