package view

import (
	"errors"
	"math/big"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// params reads a query. It keeps the first error, and reads on harmlessly after it.
type params struct {
	values url.Values
	err    error
}

func invalid(field, format string, args ...any) *problem.Error {
	p := problem.New(problem.Invalid, "bad_parameter", format, args...)
	p.Field = field
	return p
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

// shown makes a user's text fit for a message.
func shown(text string, most int) string {
	return words.Shorten(strings.ToValidUTF8(text, "�"), most)
}

func quote(text string) string { return "“" + shown(text, 40) + "”" }

// read fills in the parameters that the view's kind takes.
func (p *params) read(v *View) {
	for _, o := range Options {
		if value := p.text(o.Name); value != "" && o.For(v.Kind) && p.among(o.Name, value, o.Values) {
			*v = v.Set(o, value)
		}
	}
	switch v.Kind {
	case Lattice:
		p.interval(v)
		p.rows(v)
		v.Select, v.With = p.member(v, "select", p.text("select")), p.member(v, "with", p.text("with"))
		if v.Select == nil && v.With != nil {
			p.fail(invalid("with", "“with” names a second idempotent, so it needs “select” to name the first."))
		}
	case Graph:
		p.rows(v)
		p.orbit(v)
		if v.Get(Detail) == "orders" { // only a component has them, and links that ask a graph must keep working
			*v = v.Set(Detail, "elements")
		}
	case Component:
		p.orbit(v)
	case Identities:
		p.interval(v)
		p.identity(v)
	case Power:
		p.power(v)
	case Facts, Element, Divisibility:
	}
}

func (p *params) among(name, value string, values []string) bool {
	if !slices.Contains(values, value) {
		p.fail(invalid(name, "“%s” must be %s, not %s.", name, words.Either(values), quote(value)))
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
			p.fail(invalid(name, "“%s” must be a set of indices such as 1,3, or none; %s is no index.", name, quote(item)))
			return nil
		case i < 1 || i > rank:
			p.fail(invalid(name, "“%s” has the index %s, but m has r = %s, and they are numbered from 1.",
				name, shown(item, 20), words.Counted(rank, "prime")))
			return nil
		}
		set = set.With(i)
	}
	return &set
}

func (p *params) interval(v *View) {
	if top := p.set("top", p.text("top"), v.Ring.Rank()); top != nil {
		v.Top = *top
	}
	if bottom := p.set("bottom", p.text("bottom"), v.Ring.Rank()); bottom != nil {
		v.Bottom = *bottom
	}
	if !v.Bottom.SubsetOf(v.Top) {
		p.fail(invalid("bottom", "The bottom T = %v must lie inside the top S = %v, which lacks %v.", v.Bottom, v.Top, v.Bottom.Minus(v.Top)))
	}
}

// member reads an index set that must lie in the view's interval.
func (p *params) member(v *View, name, text string) *lattice.Set {
	set := p.set(name, text, v.Ring.Rank())
	if set != nil && (!v.Bottom.SubsetOf(*set) || !set.SubsetOf(v.Top)) {
		p.fail(invalid(name, "“%s” is %v, which does not lie between the bottom T = %v and the top S = %v.", name, *set, v.Bottom, v.Top))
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
		p.fail(invalid(name, "“%s” must be a whole number from %d up, not %s.", name, least, quote(text)))
		return nil
	}
	return n
}

func (p *params) rows(v *View) {
	if offset := p.natural("offset", 0); offset != nil {
		v.Offset = offset
	}
	if limit := p.natural("limit", 1); limit != nil && arith.AtMost(limit, limits.Rows) {
		v.Limit = int(limit.Int64())
	} else if limit != nil {
		p.fail(problem.Limit("“limit” is %s, and the limit is %s rows a page.", words.Number(limit), words.Limit(limits.Rows)))
	}
}

// upToRank reads a number from 0 to r, or returns nil.
func (p *params) upToRank(name string, rank int) *int {
	n := p.natural(name, 0)
	if n == nil {
		return nil
	}
	if !arith.AtMost(n, rank) {
		p.fail(invalid(name, "“%s” is %s, but m has only r = %s.", name, words.Number(n), words.Counted(rank, "prime")))
	}
	return new(int(n.Int64()))
}

func (p *params) identity(v *View) {
	var ids []string
	for _, id := range lattice.Identities {
		ids = append(ids, id.ID)
	}
	if id := p.text("identity"); id != "" && p.among("identity", id, ids) {
		v.Identity = id
	}
	v.Given = lattice.Given{
		I: p.member(v, "i", p.text("i")), J: p.member(v, "j", p.text("j")),
		Level: p.upToRank("level", v.Ring.Rank()), N: p.upToRank("n", v.Ring.Rank()),
	}
	parts := p.all("part")
	if len(parts) > limits.IdentityParts {
		p.fail(problem.Limit("There are %d parts, and the limit is %d.", len(parts), limits.IdentityParts))
		return
	}
	for _, text := range parts {
		if part := p.member(v, "part", text); part != nil {
			v.Given.Parts = append(v.Given.Parts, *part)
		}
	}
}

func (p *params) integer(name string) notation.Number {
	n, err := notation.ReadInteger(name, p.text(name))
	p.fail(err)
	return n
}

func (p *params) orbit(v *View) {
	if p.text("orbit") == "" {
		return
	}
	a := p.integer("orbit").Value
	if p.err != nil {
		return
	}
	v.Orbit = v.Ring.Reduce(a)
	if d := v.Ring.D(v.Ring.Support(a)); v.Kind == Component && d.Cmp(v.Residue) != 0 {
		p.fail(invalid("orbit", "“orbit” is %s, which lies in the component of %s, not of %s.",
			words.Number(v.Orbit), words.Number(d), words.Number(v.Residue)))
	}
}

func (p *params) power(v *View) {
	// Half of a form left blank is a slip, which the example must not hide.
	for _, pair := range [][2]string{{"b", "e"}, {"e", "b"}} {
		if name := pair[0]; p.values.Has(name) && p.text(name) == "" && p.text(pair[1]) != "" {
			p.fail(invalid(name, "“%s” is empty. A power needs both a base b and an exponent e.", name))
		}
	}
	if p.text("b") != "" {
		v.Base = p.integer("b")
	}
	if text := p.text("e"); text != "" {
		var err error
		v.Exponent, err = notation.ReadExponent(text)
		p.fail(err)
	}
	if p.err == nil {
		p.fail(checkLinkable(*v))
	}
}

// checkLinkable refuses a power whose canonical URL would not read back.
// Spelling out every sign and bracket can carry b or e past a limit on text.
func checkLinkable(v View) error {
	field := "b"
	_, err := notation.ReadInteger(field, v.Base.Expr.String())
	if err == nil {
		field = "e"
		_, err = notation.ReadExponent(v.Exponent.Expr.String())
	}
	if err == nil {
		return nil
	}
	p := problem.Limit("With every sign and bracket written out, as a link needs, %s is past a limit. %v", field, err)
	p.Field, p.Cause = field, err
	return p
}

// defaultPower is the example on a power page whose URL gives no b or e.
var defaultPower = sync.OnceValues(func() (notation.Number, notation.Exponent) {
	b, _ := notation.ReadInteger("b", "7")
	e, _ := notation.ReadExponent("222")
	return b, e
})

func (p *params) window() arith.Factorization {
	items := strings.FieldsFunc(p.text("exponents"), func(r rune) bool { return r == ',' || r == ' ' })
	if len(items) > limits.WindowPrimes {
		p.fail(problem.Limit("There are %d exponents, and the limit is %d.", len(items), limits.WindowPrimes))
		return nil
	}
	tooLarge := problem.Limit("With these exponents the greatest element is past the limit of %s bits.", words.Limit(limits.ModulusBits))
	var exponents []int
	for _, item := range items {
		e, err := strconv.Atoi(item)
		if e >= limits.ModulusBits {
			p.fail(tooLarge)
		} else if err != nil || e < 1 {
			p.fail(invalid("exponents", "“exponents” must be whole numbers from 1 up, such as 2,1,3; %s is not.", quote(item)))
		}
		exponents = append(exponents, e)
	}
	if len(exponents) == 0 {
		p.fail(invalid("exponents", "“exponents” needs at least one number, such as 2,1,3."))
	}
	if p.err != nil {
		return nil
	}
	factors := lattice.Window(exponents)
	if factors.Value().BitLen() > limits.ModulusBits {
		p.fail(tooLarge)
	}
	return factors
}

func (p *params) scale() float64 {
	text := p.text("scale")
	if text == "" {
		return DefaultScale
	}
	scale, err := strconv.ParseFloat(text, 64)
	if scale > limits.PNGScale {
		p.fail(problem.Limit("“scale” is %s, and the limit is %d.", quote(text), limits.PNGScale))
	} else if err != nil || !(scale >= 0.1) {
		p.fail(invalid("scale", "“scale” must be a number from 0.1 to %d, not %s.", limits.PNGScale, quote(text)))
	}
	return scale
}

func formatScale(scale float64) string { return strconv.FormatFloat(scale, 'f', -1, 64) }
