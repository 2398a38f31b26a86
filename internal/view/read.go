package view

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strings"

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
	Typed    string
	Question *Question
	// Named says in words what a text that names a view was read as. The Question is then nil.
	Named string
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
		return Address{}, problem.New(problem.Invalid, "bad_link", "“%s” is not a link.", words.Excerpt(link, 60))
	}
	path := "/" + strings.TrimPrefix(u.Path, "/")
	start := 0
	for _, root := range Roots() {
		start = max(start, strings.LastIndex(path, root))
	}
	return r.Read(ctx, path[start:], u.RawQuery)
}

// Read reads an unescaped path from the site's root, and a raw query.
// Parameters that the view does not take are ignored, as are empty ones.
func (r Reader) Read(ctx context.Context, path, rawQuery string) (Address, error) {
	a := Address{Scale: DefaultScale}
	bare := strings.TrimSuffix(path, "/")
	if dot := strings.LastIndexByte(bare, '.'); dot >= 0 && slices.Contains(Formats, Format(bare[dot+1:])) {
		bare, a.Format = bare[:dot], Format(bare[dot+1:])
	}
	p := params{Reader: r, ctx: ctx, values: splitQuery(rawQuery)}
	var err error
	if a.View, err = r.readPath(ctx, bare, &p); err != nil {
		if _, unfactored := errors.AsType[Unfactored](err); unfactored && a.Format == Page && strings.HasSuffix(bare, "/power") {
			a, err = r.powerWithoutFactors(ctx, strings.Split(bare, "/")[2], &p)
		}
		return a, err
	}
	if a.View.Kind == Facts && a.Format != JSON {
		a.View = a.View.To(Lattice)
	}
	if p.read(&a.View); p.err != nil && a.View.Kind == Solve {
		return leaveToSurvey(a, p.text("q"), p.err)
	} else if p.err != nil {
		return a, p.err
	}
	if a.Format == PNG {
		a.Scale = p.scale()
	}
	if a.Format == Page && a.View.Kind == Solve {
		a.Reading = r.reading(ctx, a.View, cmp.Or(p.text("typed"), p.text("q")))
		if home := a.View.Home(); home.Kind != Solve {
			if home.Get(Detail) == "best" {
				home, err = r.best(ctx, home)
			}
			return Address{View: home, Scale: DefaultScale, Reading: a.Reading, Moved: true}, err
		}
	} else if a.Format == Page {
		a.Reading = r.reading(ctx, a.View, p.text("typed"))
	}
	a.Moved = a.View.Path() != bare || strings.HasSuffix(path, "/")
	if a.View.Get(Detail) == "best" {
		a.View, err = r.best(ctx, a.View.Set(Detail, "elements"))
		a.Moved = true
		p.fail(err)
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
	segments := strings.Split(path, "/")
	d := Kind(segments[min(3, len(segments)-1)]).declaration()
	if d.Path == path && !strings.Contains(path, "{") {
		return View{}.To(d.Kind), nil
	}
	if len(segments) == 3 {
		d = &facts
	}
	want := strings.Count(d.Path, "/") + 1
	if want == 5 && len(segments) == 4 {
		segments = append(segments, cmp.Or(p.text("a"), "2")) // a form can put the residue only in the query
	}
	if len(segments) != want || !strings.HasPrefix(path, "/m/") {
		return View{}, problem.New(problem.NotFound, "not_found", "There is no view at %s.", words.Excerpt(path, 80))
	}
	ring, err := r.Modulus(ctx, segments[2])
	if err != nil {
		return View{}, err
	}
	v := Of(ring).To(d.Kind)
	if want == 5 {
		a, err := notation.ReadInteger("a", segments[4])
		if err != nil {
			return View{}, err
		}
		if v.Residue = ring.Reduce(a.Value); strings.HasSuffix(d.Path, "{d}") {
			v.Residue = ring.D(ring.Support(v.Residue))
		}
	}
	return v, nil
}
