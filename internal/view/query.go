package view

import (
	"context"
	"errors"
	"math/big"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// params reads a query, and keeps the first error.
type params struct {
	Reader
	ctx    context.Context
	values url.Values
	err    error
}

func (p *params) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}

// all returns the values of a parameter that are not blank.
func (p *params) all(name string) []string {
	var values []string
	for _, value := range p.values[name] {
		if value = strings.TrimSpace(value); value != "" {
			values = append(values, value)
		}
	}
	return values
}

func (p *params) text(name string) string {
	if values := p.all(name); len(values) > 0 {
		return values[0]
	}
	return ""
}

// read fills in the parameters that the view's kind takes, up to the first error.
func (p *params) read(v *View) {
	d := v.Kind.declaration()
	for _, o := range d.Options {
		if value := p.text(o.Name); value != "" && p.among(o.Name, value, o.Values) {
			*v = v.Set(o, value)
		}
	}
	for i := 0; i < len(d.Parameters) && p.err == nil; i++ {
		d.Parameters[i].read(p, v)
	}
	if d.settle != nil && p.err == nil {
		d.settle(p, v)
	}
}

func (p *params) among(name, value string, values []string) bool {
	if !slices.Contains(values, value) {
		p.fail(problem.BadParameter(name, "“%s” must be %s, not %s.", name, words.Either(values), words.Quote(value)))
	}
	return p.err == nil
}

// set reads an index set, or returns nil for no text or bad text.
func (p *params) set(name, text string, rank int) *lattice.Set {
	if text == "" {
		return nil
	}
	var set lattice.Set
	if text == "none" || text == "∅" {
		return &set
	}
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune("{}, ", r) }) {
		i, err := strconv.Atoi(item)
		switch {
		case err != nil && !errors.Is(err, strconv.ErrRange):
			p.fail(problem.BadParameter(name, "“%s” must be a set of indices such as 1,3, or none; %s is no index.", name, words.Quote(item)))
			return nil
		case i < 1 || i > rank:
			p.fail(problem.BadParameter(name, "“%s” has the index %s, but m has r = %s, and they are numbered from 1.",
				name, words.Excerpt(item, 20), words.Counted(rank, "prime")))
			return nil
		}
		set = set.With(i)
	}
	return &set
}

// member reads an index set that must lie in the view's interval.
func (p *params) member(v *View, name, text string) *lattice.Set {
	set := p.set(name, text, v.Ring.Rank())
	if set != nil && (!v.Bottom.SubsetOf(*set) || !set.SubsetOf(v.Top)) {
		p.fail(problem.BadParameter(name, "“%s” is %v, which does not lie between the bottom T = %v and the top S = %v.", name, *set, v.Bottom, v.Top))
	}
	return set
}

// natural reads a decimal number that is at least least, or returns nil.
func (p *params) natural(name string, least int) *big.Int {
	text := p.text(name)
	if text == "" {
		return nil
	}
	if len(text) > limits.TypedChars {
		p.fail(problem.Limit("“%s” is longer than the limit of %s characters.", name, words.Limit(limits.TypedChars)))
		return nil
	}
	n, ok := new(big.Int).SetString(text, 10)
	if !ok || arith.AtMost(n, least-1) {
		p.fail(problem.BadParameter(name, "“%s” must be a whole number from %d up, not %s.", name, least, words.Quote(text)))
		return nil
	}
	return n
}

// integer reads an expression, or returns nil for no text or bad text.
func (p *params) integer(name string) *notation.Number {
	if p.text(name) == "" {
		return nil
	}
	n, err := notation.ReadInteger(name, p.text(name))
	if p.fail(err); err != nil {
		return nil
	}
	return &n
}

func (p *params) scale() float64 {
	text := p.text("scale")
	if text == "" {
		return DefaultScale
	}
	scale, err := strconv.ParseFloat(text, 64)
	if scale > limits.PNGScale {
		p.fail(problem.Limit("“scale” is %s, and the limit is %d.", words.Quote(text), limits.PNGScale))
	} else if err != nil || !(scale >= 0.1) {
		p.fail(problem.BadParameter("scale", "“scale” must be a number from 0.1 to %d, not %s.", limits.PNGScale, words.Quote(text)))
	}
	return scale
}

func formatScale(scale float64) string { return strconv.FormatFloat(scale, 'f', -1, 64) }
