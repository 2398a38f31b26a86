package view

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/paper"
	"idemlab/internal/text/words"
)

// Lead returns the link to which the input box leads. Its query may hold what Carried made.
func (r Reader) Lead(ctx context.Context, typed string, factors []string, rawQuery string) (string, error) {
	if parts := arrowText.FindStringSubmatch(typed); parts != nil {
		return r.leadToMap(ctx, typed, parts, factors, rawQuery)
	}
	p := params{values: splitQuery(rawQuery)}
	if q, err := totientEquation("m", typed); err != nil {
		return "", err
	} else if q != nil {
		a := p.carryTheme(View{}.Surveying(*q)).As(Page)
		a.Reading = totientReading(a.View, strings.TrimSpace(typed))
		return a.URL(), nil
	}
	n, ok, err := r.readName(typed)
	switch {
	case err != nil:
		return "", err
	case !ok:
		a, err := r.Explore(ctx, typed, factors)
		if err != nil {
			return "", err
		}
		return r.Carry(ctx, a, rawQuery).URL(), nil
	case n.result && n.ref() == "":
		return "/about#results", nil
	case n.result && n.subject == "":
		return "/about#" + paper.Anchor(n.ref()), nil
	}
	v, err := r.openNamed(ctx, n, cmp.Or(p.text("ring"), n.kind.exampleModulus()), factors)
	if err != nil {
		return "", inWhole(err, typed)
	}
	a := p.carryTheme(v).As(Page)
	a.Reading = r.namedReading(v, strings.TrimSpace(typed))
	return a.URL(), nil
}

var (
	resultNumber = regexp.MustCompile(`\d+(\.\d+)*`)
	numeral      = regexp.MustCompile(`^[-−]?\d+$`)
	residueOf    = regexp.MustCompile(`(?i)^([-−]?\d+\s+)of\b`)
	moduliParted = regexp.MustCompile(`(?i),?\s+(and|with|vs\.?|versus)\s+|,\s+|[;&]`)
)

// ref returns the number of the result that is named, if one is.
func (n named) ref() string { return resultNumber.FindString(n.spelt) }

// readName reports whether a text names a view or a result. A question is never taken for a name.
func (r Reader) readName(typed string) (n named, ok bool, err error) {
	if utf8.RuneCountInString(typed) > limits.TypedChars {
		return n, false, nil
	}
	if n, ok = peel(typed); ok {
		_, unread := r.ReadQuestion("m", typed, nil)
		ok = unread != nil
	}
	ref := n.ref()
	if !ok || ref == "" {
		return n, ok && (!n.result || n.subject == ""), nil
	}
	result, found := paper.Find(ref)
	if !found {
		p := problem.New(problem.Invalid, "unknown_result", "The paper has no result %s. Its results are %s.", words.Excerpt(ref, 20), paper.Numbered)
		p.Field, p.Typed = "m", typed
		return n, false, p
	}
	// With a subject, a result names the view that shows it at work.
	path, query, _ := strings.Cut(result.Link, "?")
	i := slices.IndexFunc(names(), func(shows name) bool {
		return strings.Contains(path, "/"+string(shows.kind)) && shows.identity == splitQuery(query).Get("identity")
	})
	n.name = names()[i]
	n.result, n.ofResidue = true, false
	return n, true, nil
}

// exampleModulus returns the modulus of the kind's example, if its path has one.
func (k Kind) exampleModulus() string {
	m, _, _ := strings.Cut(strings.TrimPrefix(k.declaration().Example, "/m/"), "/")
	return m
}

// subjectOf reads the subject. One that has no modulus takes the given one.
func (r Reader) subjectOf(n named, modulus string) (*Question, error) {
	text := cmp.Or(n.subject, modulus)
	if n.ofResidue && numeral.MatchString(n.subject) {
		text += " mod " + modulus
	} else if n.ofResidue {
		text = residueOf.ReplaceAllString(text, "${1}in") // element 14 of Z/360Z
	}
	return r.ReadQuestion("m", text, nil)
}

func (r Reader) openNamed(ctx context.Context, n named, modulus string, factors []string) (View, error) {
	if n.kind == Survey {
		return r.openSurvey(ctx, n)
	}
	if n.kind == Divisibility {
		a, err := r.Read(ctx, "/divisibility", url.Values{"m": splitModuli(n.subject)}.Encode())
		return a.View, err
	}
	q, err := r.subjectOf(n, modulus)
	if err != nil {
		return View{}, err
	}
	if q.Modulus.Value == nil {
		return View{}, n.misfit()
	}
	hints, err := readOffered(factors, q.Modulus.Value)
	if err != nil {
		return View{}, err
	}
	ring, err := r.factor(ctx, n.subject, q.Modulus.Value, slices.Concat(hints, q.Modulus.Hints))
	if err != nil {
		return View{}, err
	}
	v, err := n.on(Of(ring), q)
	return v.Best(), err
}

// splitModuli parts a list. A bare comma or space parts only what is no modulus by itself, as 1,000 is.
func splitModuli(list string) (moduli []string) {
	for _, item := range moduliParted.Split(list, limits.ConsistentLattices+1) {
		pieces := strings.FieldsFunc(item, func(r rune) bool { return r == ',' || r == ' ' })
		onlyNumerals := !slices.ContainsFunc(pieces, func(piece string) bool { return !numeral.MatchString(piece) })
		if _, err := notation.ReadModulus(item); err == nil || !onlyNumerals {
			pieces = []string{item}
		}
		moduli = append(moduli, pieces...)
	}
	return moduli
}

// on returns the named view of what a question is about, in the ring of v.
func (n named) on(v View, q *Question) (View, error) {
	var a *big.Int
	if q.Base != nil && q.Exponent == nil {
		a = v.Ring.Reduce(q.Base.Value)
	}
	home := v.Asking(q).Home()
	whole, inGraph := home.Kind == Lattice, n.kind == Graph || n.kind == Component
	switch {
	case (n.kind == Lattice || n.kind == Ideals || n.kind == Map) && whole:
		return v.To(n.kind), nil
	case n.kind == Map && a != nil:
		return v.To(Map).Tracing(a), nil
	case n.kind == Identities && whole:
		return v.To(Identities).Picking(cmp.Or(n.identity, DefaultIdentity)), nil
	case n.kind == Table && (whole || home.showsUnits()):
		return n.table(v, n.rows(home))
	case inGraph && whole:
		return v.To(Graph), nil
	case inGraph && home.Kind == Component:
		return home, nil
	case n.kind == Graph && a != nil:
		return v.To(Graph).Tracing(a), nil
	case n.kind == Component && a != nil:
		if v = v.ComponentOf(v.Ring.D(v.Ring.Support(a))); a.Cmp(v.Residue) != 0 {
			v.Find = a
		}
		return v, nil
	case n.kind == Element && whole:
		return v.ElementOf(v.Ring.Reduce(arith.Int(2))), nil
	case n.kind == Element && a != nil:
		return v.ElementOf(a), nil
	case n.kind == Power && whole:
		return v.To(Power), nil
	case n.kind == Power && a != nil:
		return v.Raising(a), nil
	case (n.kind == Power || n.kind == Element) && q.Exponent != nil:
		return home, checkLinkable(home)
	}
	return v, n.misfit()
}

// misfit is the problem of a subject that the name does not go with.
func (n named) misfit() error {
	takes := "a modulus, such as 36 or Z/36Z"
	if n.ofResidue {
		takes = "a residue, such as 4 mod 36"
	}
	p := problem.New(problem.Invalid, "unsupported_question", "%s goes with %s, and not with %s.", words.Quote(n.spelt), takes, words.Quote(n.subject))
	p.Field, p.Typed = "m", n.subject
	return p
}

func (v View) showsUnits() bool { return v.Kind == Component && v.Ring.Support(v.Residue).Len() == 0 }

// rows returns the rows of a table that were asked for, given the home of its subject.
func (n named) rows(home View) string {
	if home.showsUnits() {
		return "units"
	}
	if strings.HasPrefix(strings.ToLower(n.subject), "idempotent") {
		return "idempotents"
	}
	return "all"
}

// table returns the named table. Where all the rows are too many, it has those of the units or of the idempotents.
func (n named) table(v View, rows string) (View, error) {
	if v = v.To(Table).Set(Rows, rows); n.products {
		v = v.Set(TableOf, "products")
	}
	if tables := v.Tables(); tables != nil && v.Get(Rows) == "all" {
		return tables[0], nil
	}
	var p params
	checkRows(&p, &v)
	if tooLong, ok := errors.AsType[*problem.Error](p.err); ok {
		tooLong.Field, tooLong.Typed, tooLong.Readings = "m", n.subject, nil // those are values of rows, and no texts for the box
	}
	return v, p.err
}

// namedReading says how a text that names this very view was read, unless that goes without saying.
func (r Reader) namedReading(v View, typed string) *Reading {
	if v.Kind == Survey {
		return totientReading(v, typed)
	}
	n, ok, _ := r.readName(typed)
	if !ok || v.Ring == nil {
		return nil
	}
	q, err := r.subjectOf(n, v.slug)
	if err != nil || !q.isIn(v.Ring) {
		return nil
	}
	meant, err := n.on(v, q)
	sameTable := meant.Get(TableOf) == v.Get(TableOf) && meant.Get(Rows) == v.Get(Rows)
	if err != nil || meant.Path() != v.Path() || meant.Identity != v.Identity || !sameTable {
		return nil
	}
	said := n.says + " in " + words.Ring(v.Ring.M)
	switch {
	case v.Kind == Table && v.Get(Rows) != n.rows(v.Asking(q).Home()):
		said += fmt.Sprintf(". A table has at most %d rows, so only the %s have one here.", limits.TableRows, v.Get(Rows))
	case n.subject == v.Ring.M.String() && !n.ofResidue, q.Exponent != nil: // a power's page shows its b and e
		return nil
	case n.ofResidue && q.Base == nil:
		said = "the ring " + words.Ring(v.Ring.M)
	case n.ofResidue:
		said = n.says + " of " + words.Number(v.Ring.Reduce(q.Base.Value)) + " in " + words.Ring(v.Ring.M)
	}
	return &Reading{Typed: typed, Named: said}
}

// inWhole turns a problem with one part of a text into a problem with the text.
func inWhole(err error, typed string) error {
	p, ok := errors.AsType[*problem.Error](err)
	if !ok || p.Field != "m" {
		return err
	}
	whole := *p
	whole.Typed, whole.Column, whole.Readings = typed, 0, nil
	if i := strings.LastIndex(typed, p.Typed); i >= 0 && p.Typed != "" {
		before, after := typed[:i], typed[i+len(p.Typed):]
		if p.Column > 0 {
			whole.Column = utf8.RuneCountInString(before) + p.Column
			whole.Message = strings.Replace(p.Message, fmt.Sprint("character ", p.Column), fmt.Sprint("character ", whole.Column), 1)
		}
		for _, reading := range p.Readings {
			whole.Readings = append(whole.Readings, before+reading+after)
		}
	}
	return &whole
}
