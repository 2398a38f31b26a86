package view

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/solve"
)

// Asked is a question, with what is known of its modulus.
type Asked struct {
	notation.Question
	Text    string        // canonical
	Offered string        // factors of the modulus that the asker knew
	Partial arith.Partial // how far factoring came, if it fell short
}

const exampleQuestion = "x^2 = 1 mod 24"

var question = Parameter{
	Name: "q", Description: "The question, in the language of the input box.", Default: exampleQuestion,
	read: func(p *params, v *View) {
		text := p.text("q")
		if !p.values.Has("q") {
			text = exampleQuestion
		}
		asking, err := p.ask(p.ctx, "q", text, p.all("factors"))
		if p.fail(err); err == nil {
			p.fail(asking.checkAsked("q"))
			asking.options = v.options
			*v = asking
		}
	},
	write: func(v View) []string { return []string{v.Asked.Text} },
}

var offered = Parameter{
	Name: "factors", Description: "Factors of the modulus that are known, as a product or a list.",
	read:  func(*params, *View) {}, // the question needs them first
	write: func(v View) []string { return unless(v.Asked.Offered == "", v.Asked.Offered) },
}

// ask returns the Solve view of a text. Each of factors is a list of numbers that the user offers as factors of m.
func (r Reader) ask(ctx context.Context, field, typed string, factors []string) (View, error) {
	q, err := notation.ReadQuestion(field, typed)
	if err != nil {
		return View{}, err
	}
	hints, err := readOffered(factors, q.Modulus.Value)
	if err != nil {
		return View{}, err
	}
	v, asked := View{}, &Asked{Question: q, Text: q.String()}
	ring, err := r.factor(ctx, typed, q.Modulus.Value, slices.Concat(hints, q.Modulus.Hints))
	if left, ok := errors.AsType[Unfactored](err); ok && !solve.NeedsFactors(q) {
		asked.Partial = left.Partial
	} else if err != nil {
		return v, err
	} else if v = Of(ring); hints != nil {
		asked.Offered = ring.Factors.String()
	}
	v = v.To(Solve)
	v.Asked = asked
	return v, solve.Check(q, ring)
}

// checkAsked refuses a question whose canonical text would not read back.
// Spelling out every sign and bracket can carry it past a limit on text.
func (v View) checkAsked(field string) error {
	_, err := notation.ReadQuestion(field, v.Asked.Text)
	if !problem.Is(err, problem.PastLimit) {
		return err
	}
	p := problem.Limit("With every sign and bracket written out, as a link needs, the question is past a limit. %v", err)
	p.Field, p.Cause = field, err
	return p
}

// Home returns the view that best shows the answer to a Solve, which may be that one.
func (v View) Home() View {
	q := v.Asked
	if v.Ring == nil {
		return v
	}
	unit := q.Base != nil && v.Ring.Support(q.Base.Value).Len() == 0
	power := v.To(Power)
	switch {
	case q.AsksForIdempotents():
		return v.Along(Lattice)
	case q.Ask == notation.Units:
		return v.ComponentOf(v.Ring.Reduce(arith.Int(1))).Best()
	case q.Ask == notation.Nilpotents:
		return v.ComponentOf(new(big.Int)).Best()
	case q.Ask == notation.Value && q.Exponent != nil:
		power.Base, power.Exponent = *q.Base, *q.Exponent
		return power
	case q.Ask == notation.Value && q.Base != nil && isNumeral(q.Base.Expr), q.Ask == notation.Order && unit:
		return v.ElementOf(v.Ring.Reduce(q.Base.Value))
	case q.Ask == notation.Inverse && unit:
		power.Base = *q.Base
		power.Exponent, _ = notation.ReadExponent("-1")
		return power
	}
	return v
}

func isNumeral(e *notation.Expr) bool {
	return e.Op == notation.Literal || e.Op == notation.Neg && e.Args[0].Op == notation.Literal
}

// Asking returns the Solve view of a question whose modulus is that of the view's ring.
func (v View) Asking(q notation.Question) View {
	v = v.To(Solve)
	v.Asked = &Asked{Question: q, Text: q.String()}
	return v
}

// Explore reads the text of the input box, with any lists of factors of m, and returns its best page.
func (r Reader) Explore(ctx context.Context, typed string, factors []string) (Address, error) {
	v, err := r.ask(ctx, "m", typed, factors)
	if err != nil {
		return Address{}, err
	}
	a := v.Home().As(Page)
	if q := v.Asked; q.IsQuery && q.Base != nil && q.Exponent == nil && v.Ring != nil {
		a.View = v.ElementOf(v.Ring.Reduce(q.Base.Value)) // links to /explore rely on this; that page links to the working
	}
	switch a.View.Kind {
	case Power:
		err = checkLinkable(a.View)
	case Solve:
		err = v.checkAsked("m")
	default:
	}
	// A power's page shows its b and e as they were read, and digits need no explaining.
	if typed = strings.TrimSpace(typed); (!v.Asked.IsQuery || a.View.Kind != Power) && typed != v.Asked.Modulus.Value.String() {
		a.Reading = a.View.reading(typed)
	}
	return a, err
}

// reading keeps typed text only if it does say m, or a Solve's question, so that no link can put other words on a page.
func (v View) reading(typed string) *Reading {
	q, err := notation.ReadQuestion("typed", typed)
	switch {
	case err != nil:
		return v.namedReading(typed)
	case v.Kind == Solve && q.String() == v.Asked.Text && (typed != v.Asked.Text || v.Home().Kind != Solve),
		v.Kind != Solve && v.Ring != nil && q.Modulus.Value.Cmp(v.Ring.M) == 0:
		return &Reading{Typed: typed, Question: q}
	}
	return nil
}

// powerWithoutFactors leads from the page of a power, whose modulus could not be factored, to its value.
func (r Reader) powerWithoutFactors(ctx context.Context, modulus string, p *params) (Address, error) {
	v := View{}.To(Power)
	for _, parameter := range []Parameter{base, exponent} {
		parameter.read(p, &v)
	}
	m, err := notation.ReadModulus(modulus)
	if p.fail(err); p.err != nil {
		return Address{}, p.err
	}
	power := notation.Expr{Op: notation.Pow, Args: []*notation.Expr{v.Base.Expr, v.Exponent.Expr}}
	a, err := r.Explore(ctx, power.String()+" mod "+m.Expr.String(), nil)
	a.Moved = true
	return a, err
}
