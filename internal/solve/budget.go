package solve

import (
	"context"
	"errors"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/notation"
)

// Charge takes some products modulo m from the question's budget, or refuses them. A kind of question calls it
// before any work that no limit on its input bounds. What begins the refusal, as in "Finding this logarithm".
func (c *Calculator) Charge(what string, products int64, m *big.Int) error {
	if err := c.ctx.Err(); err != nil {
		return err
	}
	const pastAnyBudget = 1 << 40
	return c.reducer.Charge(what, min(products, pastAnyBudget)*tower.ProductWork(m.BitLen()))
}

var errNotFactored = errors.New("solve: nothing is factored yet")

// Afford refuses a question whose text alone shows it to be past the budget, so that not even its modulus is factored.
func Afford(ctx context.Context, q notation.Statement) error {
	return foresee(ctx, q, tower.NewReducer(func(context.Context, *big.Int, ...*big.Int) (arith.Partial, error) {
		return arith.Partial{}, errNotFactored
	}))
}

// foresee counts the powers and factorials of a whole question, and refuses them if they are past the budget.
func foresee(ctx context.Context, q notation.Statement, reducer *tower.Reducer) error {
	f := forecast{ctx: ctx, reducer: reducer, Evaluator: q.Evaluator(nil)}
	for _, operand := range q.Operands {
		if q.Congruences == nil { // or else it is a part of one
			f.count(operand, q.Modulus.Value)
		}
	}
	for _, c := range q.Congruences {
		f.count(c.Left, c.Modulus.Value)
		f.count(c.Right, c.Modulus.Value)
	}
	return f.refusal()
}

// A forecast follows Calculator.residue, and counts what that is sure to charge.
type forecast struct {
	ctx     context.Context
	reducer *tower.Reducer
	notation.Evaluator
	work int64
}

func (f *forecast) refusal() error {
	return f.reducer.Afford("The powers and factorials of this question", f.work)
}

func (f *forecast) count(e *notation.Expr, m *big.Int) {
	if m == nil || m.Sign() <= 0 || f.refusal() != nil {
		return
	}
	n, err := f.Integer(e)
	switch {
	case err == nil:
		f.work += f.reducer.Foresee(f.ctx, n, m)
	case e.Op == notation.Rem:
		f.count(e.Args[0], f.Exact(e.Args[1]))
	case e.Op == notation.Pow:
		f.count(e.Args[0], m)
		if exponent := f.Exact(e.Args[1]); exponent != nil && !e.HasUnknown() {
			f.work += tower.PowerWork(exponent, m)
		}
	case e.Op == notation.Div && !e.HasUnknown():
		f.count(e.Args[0], widened(m, f.Exact(e.Args[1])))
		f.count(e.Args[1], m)
	case e.Op == notation.Add, e.Op == notation.Sub, e.Op == notation.Mul, e.Op == notation.Div, e.Op == notation.Neg:
		for _, arg := range e.Args {
			f.count(arg, m)
		}
	}
}
