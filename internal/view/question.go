package view

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/solve"
)

// Question is what was typed into the box, with what is known of its modulus.
type Question struct {
	notation.Statement
	Kind    QuestionKind
	Text    string        // canonical
	Offered string        // factors of the modulus that the asker knew
	Partial arith.Partial // how far factoring came, if it fell short
}

// QuestionKind is what reading a URL needs of a kind of question. Package question declares the kinds.
type QuestionKind interface {
	// NeedsFactors reports whether it can be answered only in a factored ring.
	NeedsFactors() bool
	// Check refuses, before any work, a Solve that is out of reach.
	Check(View) error
	// Home returns the view that best shows the answer to a Solve that has a ring. It may be that one.
	Home(View) View
}

// IsUnfactored reports whether the question has a modulus whose factors were not found.
func (q *Question) IsUnfactored() bool { return q.Partial.Rest != nil }

// isIn reports whether the question's modulus is the ring's.
func (q *Question) isIn(ring *lattice.Ring) bool {
	return ring != nil && q.Modulus.Value != nil && q.Modulus.Value.Cmp(ring.M) == 0
}

const exampleQuestion = "x^2 = 1 mod 24"

var questionText = Parameter{
	Name: "q", Description: "The question, in the language of the input box.", Default: exampleQuestion,
	read: func(p *params, v *View) {
		text := p.text("q")
		if !p.values.Has("q") {
			text = exampleQuestion
		}
		asking, err := p.ask(p.ctx, "q", text, p.all("factors"))
		if p.fail(err); err == nil {
			p.fail(p.checkReadsBack(p.ctx, "q", asking.Question))
			asking.options = v.options
			*v = asking
		}
	},
	write: func(v View) []string { return []string{v.Question.Text} },
}

var offered = Parameter{
	Name: "factors", Description: "Factors of the modulus that are known, as a product or a list.",
	read:  func(*params, *View) {}, // the question needs them first
	write: func(v View) []string { return unless(v.Question.Offered == "", v.Question.Offered) },
}

// question reads a text. The numbers that its φ and λ must factor share one budget.
func (r Reader) question(ctx context.Context, field, text string) (*Question, error) {
	factor := r.Factorizer.Shared()
	return r.ReadQuestion(field, text, func(n *big.Int, hints ...*big.Int) (arith.Partial, error) { return factor(ctx, n, hints...) })
}

// ask returns the Solve view of a text. Each of factors is a list of numbers that the user offers as factors of m.
func (r Reader) ask(ctx context.Context, field, typed string, factors []string) (View, error) {
	q, err := r.question(ctx, field, typed)
	if err != nil {
		return View{}, err
	}
	v := View{}.Asking(q)
	if q.Modulus.Value == nil {
		return v, q.Kind.Check(v)
	}
	if err := solve.Afford(ctx, q.Statement); err != nil {
		return View{}, err
	}
	hints, err := readOffered(factors, q.Modulus.Value)
	if err != nil {
		return View{}, err
	}
	ring, err := r.factor(ctx, typed, q.Modulus.Value, slices.Concat(hints, q.Modulus.Hints))
	if left, ok := errors.AsType[Unfactored](err); ok && !q.Kind.NeedsFactors() {
		q.Partial = left.Partial
	} else if err != nil {
		return View{}, err
	} else if v = Of(ring).Asking(q); hints != nil {
		q.Offered = ring.Factors.String()
	}
	return v, q.Kind.Check(v)
}

// checkReadsBack refuses a question whose canonical text would not.
// Spelling out every sign and bracket can carry it past a limit on text.
func (r Reader) checkReadsBack(ctx context.Context, field string, q *Question) error {
	_, err := r.question(ctx, field, q.Text)
	if !problem.Is(err, problem.PastLimit) {
		return err
	}
	p := problem.Limit("With every sign and bracket written out, as a link needs, the question is past a limit. %v", err)
	p.Field, p.Cause = field, err
	return p
}

// Home returns the view that best shows the answer to a Solve, which may be that one.
func (v View) Home() View {
	if v.Ring == nil {
		return v
	}
	return v.Question.Kind.Home(v)
}

// Asking returns the Solve view of a question whose modulus is that of the view's ring.
func (v View) Asking(q *Question) View {
	v = v.To(Solve)
	v.Question = q
	return v
}

// Explore reads the text of the input box, with any lists of factors of m, and returns its best page.
func (r Reader) Explore(ctx context.Context, typed string, factors []string) (Address, error) {
	v, err := r.ask(ctx, "m", typed, factors)
	if err != nil {
		return Address{}, err
	}
	a := v.Home().As(Page)
	if q := v.Question; q.IsBare && q.Base != nil && q.Exponent == nil && v.Ring != nil {
		a.View = v.ElementOf(v.Ring.Reduce(q.Base.Value)) // links to /explore rely on this; that page links to the working
	}
	switch a.View.Kind {
	case Power:
		err = checkLinkable(a.View)
	case Solve:
		err = r.checkReadsBack(ctx, "m", v.Question)
	default:
	}
	// A power's page shows its b and e as they were read, and digits need no explaining.
	if typed = strings.TrimSpace(typed); (!v.Question.IsBare || a.View.Kind != Power) && typed != v.Question.Modulus.Value.String() {
		a.Reading = r.reading(ctx, a.View, typed)
	}
	return a, err
}

// reading keeps typed text only if it does say m, or a Solve's question, so that no link can put other words on a page.
func (r Reader) reading(ctx context.Context, v View, typed string) *Reading {
	if typed == "" {
		return nil
	}
	q, err := r.question(ctx, "typed", typed)
	switch {
	case err != nil:
		return r.namedReading(v, typed)
	case v.Kind == Solve && q.Text == v.Question.Text && (typed != q.Text || v.Home().Kind != Solve),
		v.Kind != Solve && q.isIn(v.Ring):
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
