package question

import (
	"context"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Answered is the report on a question. It is plain data, and can be cached.
type Answered struct {
	*report.Solve
	Kind     *Kind
	Steps    steps.Working
	Backdrop report.Report // nil unless the kind has one
}

func (d declared) Answer(ctx context.Context, s *report.Solve, factor arith.FactorFunc) (report.Report, error) {
	a := &Answered{Solve: s, Kind: d.kind}
	c := solve.NewCalculator(ctx, s.Statement, factor, hints(s.View()))
	s.Written = c.Values()
	err := a.Kind.Solve(a, Tools{Calculator: c, Ctx: ctx, Factor: factor})
	if err == nil && a.Kind.Backdrop != nil && !s.IsUnfactored() {
		if v := a.Kind.Backdrop(a); v.Kind != "" {
			a.Backdrop, err = report.Of(ctx, v, factor)
		}
	}
	if err != nil {
		return nil, err
	}
	if a.Steps = a.Kind.Steps(a, c); !a.Kind.WorksCalls {
		a.Steps = withCalls(a.Steps, a.Calls())
	}
	return a, ctx.Err()
}

// findResidues reduces the operands by the modulus.
func (a *Answered) findResidues(t Tools) (err error) {
	a.Residues, err = t.Residues(a.Operands, a.Modulus.Value)
	return err
}

// Sketch is the figure, for package diagram.
func (a *Answered) Sketch() figure.Sketch {
	if a.IsUnfactored() {
		return diagram.Unfactored(a.Solve)
	}
	return a.Kind.Figure(a)
}

// Solved returns what every kind has, for package algebra.
func (a *Answered) Solved() *report.Solve { return a.Solve }

// Programs returns the kind's templates, for package algebra.
func (a *Answered) Programs() (gp, sage string) { return a.Kind.GP, a.Kind.Sage }

// isShort reports whether the answers are few enough to stand in one formula.
func (a *Answered) isShort() bool {
	m := a.Modulus.Value
	return a.Values.Count.Sign() > 0 && arith.AtMost(a.Values.Count, 16) && (m == nil || m.IsUint64())
}

// IsListedApart reports whether the answers are left out of the Steps, to be listed after them.
func (a *Answered) IsListedApart() bool {
	return a.Kind.List != "" && a.Values.Count.Sign() > 0 && !a.isShort()
}

// Working is the steps for a document, which end with the first of many answers.
func (a *Answered) Working() (w steps.Working) {
	w.Add(a.Steps...)
	if !a.IsListedApart() {
		return w
	}
	var items []string
	for _, x := range a.Values.Page(a.View().Offset, min(a.View().Limit, steps.PrintedRows)) {
		items = append(items, "$"+x.String()+"$")
	}
	if arith.AtMost(a.Values.Count, len(items)) {
		w.Say("They are %s.", words.List(items))
	} else if items != nil {
		w.Say("Among them are %s.", words.List(items))
	}
	return w
}

// ringSet returns the Solve of a kind that asks for a set of the ring.
func ringSet(of func(*lattice.Ring) solve.Set) func(*Answered, Tools) error {
	return func(a *Answered, _ Tools) error {
		a.Values = of(a.View().Ring)
		return nil
	}
}
