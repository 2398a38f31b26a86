// Package question declares the kinds of question that the box takes. Each is
// one Kind, in a file of its own, with a transcript in testdata. The packages
// below this one know no kind, and reach them through small interfaces.
package question

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
	factoring "idemlab/internal/arith/factor"
	"idemlab/internal/figure"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// Kind is all that is particular to one kind of question.
type Kind struct {
	Name string // of its file and its transcript
	notation.Syntax
	// Examples are texts of this kind. A test finds the first in docs/input.md, and the home page offers those that say why.
	Examples []Example

	// Text writes a statement in ASCII that reads back the same.
	Text func(notation.Statement) string
	// Prose says what a statement asks, with its formulas typeset.
	Prose func(notation.Statement) string
	// Title, Heading and Reading may be nil. The first is then the Text, and the others are the Prose.
	// Reading follows "was read as", on the page that the question has led to.
	Title, Heading, Reading func(notation.Statement) string

	// NeedsNoFactors says that a modulus too hard to factor is no obstacle. The view then has no ring.
	NeedsNoFactors bool
	// Check refuses, before any work, a question that is out of reach. It may be nil.
	Check func(view.View) error
	// Solve fills in the solve.Answer, from which the JSON and the table are written.
	Solve func(*Answered, Tools) error
	// Steps is the working of what Solve has found, with the answer first.
	Steps func(*Answered, *solve.Calculator) steps.Working
	// WorksCalls says that Steps has the working of any φ, λ, gcd or lcm. Otherwise that is put in after the answer.
	WorksCalls bool
	// List heads the answers where they are too many for one formula. It is empty if they never are.
	List string
	// ListsNumbers says that those answers are plain numbers, and not residues.
	ListsNumbers bool

	// Home returns the view that shows the answer best, given one that has a ring. Nil leaves it at /solve.
	Home func(view.View) view.View
	// Backdrop returns a view to be worked out with the answer, so that Figure can draw on its figure.
	// It may be nil, or return the zero View for none.
	Backdrop func(*Answered) view.View
	Figure   func(*Answered) figure.Sketch

	// GP and Sage are its part of each program. They are templates, which package algebra describes.
	GP, Sage string
}

// Example is a text to type.
type Example struct{ Typed, Why string }

// Tools are what solving may use. No answer keeps them.
type Tools struct {
	*solve.Calculator
	Ctx    context.Context
	Factor arith.FactorFunc
}

var (
	// Kinds has every kind, in the order of their files.
	Kinds   []*Kind
	grammar notation.Grammar
)

// declare adds a kind. Its file calls it from init.
func declare(k *Kind) {
	Kinds = append(Kinds, k)
	grammar.Add(&k.Syntax)
}

// Read is ReadWith for a caller that has no budget for factoring.
func Read(field, text string) (*view.Question, error) { return ReadWith(field, text, nil) }

// ReadWith reads the text of the box. Its errors name the field. If factor is nil, φ and λ take only what fits in a word.
func ReadWith(field, text string, factor notation.Factorer) (*view.Question, error) {
	if factor == nil {
		factor = factoring.Word
	}
	s, syntax, err := grammar.With(factor).Read(field, text)
	for _, k := range Kinds {
		if syntax == &k.Syntax {
			return &view.Question{Statement: s, Kind: declared{k}, Text: k.Text(s)}, nil
		}
	}
	return nil, err
}

// KindOf returns the kind of a question that Read has returned.
func KindOf(q *view.Question) *Kind { return q.Kind.(declared).kind }

// declared is a kind, as packages view and report know one.
type declared struct{ kind *Kind }

func (d declared) NeedsFactors() bool { return !d.kind.NeedsNoFactors }

func (d declared) Check(v view.View) error {
	if d.kind.Check == nil {
		return nil
	}
	return d.kind.Check(v)
}

func (d declared) Home(v view.View) view.View {
	if d.kind.Home == nil || v.Question.Calls() != nil { // no other page would work those out
		return v
	}
	return d.kind.Home(v)
}

// hints returns numbers that share factors with a question's modulus.
func hints(v view.View) (numbers []*big.Int) {
	if v.Ring == nil {
		return v.Question.Modulus.Hints
	}
	for _, q := range v.Ring.Factors {
		numbers = append(numbers, q.P)
	}
	return numbers
}
