package view

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"unicode/utf8"

	"idemlab/internal/problem"
)

func FuzzReadURL(f *testing.F) {
	for _, row := range canonical {
		f.Add(row.link)
	}
	for _, row := range refused {
		if len(row.link) < 500 { // long seeds slow the fuzzer down
			f.Add(row.link)
		}
	}
	f.Add("/%ff")
	f.Add("\xff%")
	f.Add("/m/6/lattice?top=%ff")
	f.Add("/m/6/lattice?top=99999999999999999999%ff")

	f.Fuzz(func(t *testing.T, link string) {
		// With its context over, the factorizer does the quick steps and gives up on any search.
		over, cancel := context.WithCancel(t.Context())
		cancel()
		a, err := reader.ReadLink(over, link)
		if errors.Is(err, context.Canceled) {
			t.Skip("m needs a search")
		}
		if err == nil {
			checkReadsBack(t, a)
			return
		}
		p, ok := errors.AsType[*problem.Error](err)
		if !ok || p.Kind != problem.Invalid && p.Kind != problem.PastLimit && p.Kind != problem.NotFound ||
			p.Code == "" || p.Message == "" || !utf8.ValidString(p.Message) {
			t.Fatalf("%q gives %#v", link, err)
		}
	})
}

// checkReadsBack checks that an address's canonical URL gives that address, and does not move.
func checkReadsBack(t *testing.T, a Address) {
	t.Helper()
	again, err := reader.ReadLink(t.Context(), a.URL())
	if err != nil {
		t.Fatalf("%s: %v", a.URL(), err)
	}
	if again.Moved || again.URL() != a.URL() || contents(again) != contents(a) {
		t.Fatalf("%s reads as %s, moved %t:\n got %s\nwant %s", a.URL(), again.URL(), again.Moved, contents(again), contents(a))
	}
}

// contents spells out an address field by field, with no help from the code that writes URLs.
func contents(a Address) string {
	v := a.View
	text := fmt.Sprintln(a.Format, a.Scale, v.Kind, v.Bottom, v.Top, pointee(v.Select), pointee(v.With), v.Offset, v.Limit,
		v.Residue, v.Orbit, v.Identity, pointee(v.Given.I), pointee(v.Given.J), v.Given.Parts, pointee(v.Given.Level), pointee(v.Given.N),
		v.Window, v.options)
	if v.Ring != nil {
		text += fmt.Sprintln(v.Ring.Factors)
	}
	if v.Kind == Power {
		e, _ := v.Exponent.Value.Value()
		text += fmt.Sprintln(v.Base.Value, v.Base.Expr, e, v.Exponent.Expr)
	}
	for _, c := range v.Lattices {
		text += fmt.Sprintln(c.Ring.Factors, c.Bottom, c.Top)
	}
	if a.Reading != nil {
		text += a.Reading.Typed
	}
	return text
}

func pointee[T any](p *T) string {
	if p == nil {
		return "nil"
	}
	return fmt.Sprint(*p)
}
