package solve

import (
	"context"
	"errors"
	"math/big"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Calculator finds the residues of one question's expressions, on one budget.
type Calculator struct {
	ctx     context.Context
	reducer *tower.Reducer
	notation.Evaluator
	// foresee refuses the whole question before its first part is worked out, if that is past the budget.
	foresee func() error
}

// NewCalculator returns the calculator of a question. Hints may share factors with its moduli.
func NewCalculator(ctx context.Context, q notation.Statement, factor arith.FactorFunc, hints []*big.Int) *Calculator {
	c := &Calculator{ctx: ctx, reducer: tower.NewReducer(factor, hints...)}
	c.Evaluator = q.Evaluator(func(n tower.Number, m *big.Int) (*big.Int, error) { return c.reducer.Mod(ctx, n, m) })
	c.foresee = sync.OnceValue(func() error { return foresee(ctx, q, c.reducer) })
	return c
}

// Reduce returns an integer of any size modulo m.
func (c *Calculator) Reduce(n tower.Number, m *big.Int) (*big.Int, error) {
	return c.reducer.Mod(c.ctx, n, m)
}

// Residue returns an expression with no unknown modulo m.
func (c *Calculator) Residue(e *notation.Expr, m *big.Int) (*big.Int, error) {
	if err := c.foresee(); err != nil {
		return nil, err
	}
	r, err := c.residue(e, m)
	if blocked, ok := errors.AsType[noInverse](err); ok && c.hasLargePart(e) {
		return c.cancelling(e, m, blocked.common)
	}
	return r, err
}

// residue works from the residues of e's parts.
func (c *Calculator) residue(e *notation.Expr, m *big.Int) (*big.Int, error) {
	if exact := c.Exact(e); exact != nil {
		return arith.Mod(exact, m), nil
	}
	switch {
	case e.Op == notation.Pow:
		return c.power(e, m)
	case e.Op == notation.Div && !e.IsDecimal():
		return c.quotient(e, m)
	case e.Op == notation.Add, e.Op == notation.Sub, e.Op == notation.Mul, e.Op == notation.Neg:
		f, err := c.combine(e, m, func(arg *notation.Expr) (Poly, error) {
			r, err := c.residue(arg, m)
			return Poly{r}, err
		})
		return f.At(new(big.Int), m), err
	}
	n, err := c.Integer(e)
	if err != nil {
		return nil, err
	}
	return c.reducer.Mod(c.ctx, n, m)
}

// combine does a ring's operation on the values of e's arguments.
func (c *Calculator) combine(e *notation.Expr, m *big.Int, value func(*notation.Expr) (Poly, error)) (Poly, error) {
	var args [2]Poly
	for i, arg := range e.Args {
		var err error
		if args[i], err = value(arg); err != nil {
			return nil, err
		}
	}
	switch e.Op {
	case notation.Add:
		return args[0].plus(args[1]).shortened(m), c.ctx.Err()
	case notation.Sub:
		return args[0].plus(args[1].negated()).shortened(m), c.ctx.Err()
	case notation.Neg:
		return args[0].negated(), c.ctx.Err()
	default:
		return args[0].times(args[1]).shortened(m), c.ctx.Err()
	}
}

func (c *Calculator) power(e *notation.Expr, m *big.Int) (*big.Int, error) {
	base, err := c.residue(e.Args[0], m)
	if err != nil {
		return nil, err
	}
	exponent, err := c.Integer(e.Args[1])
	if err != nil {
		return nil, err
	}
	if exponent.Sign() < 0 {
		if base, err = inverse(e.Args[0], base, m); err != nil {
			return nil, err
		}
		exponent = tower.Neg(exponent)
	}
	return c.reducer.Power(c.ctx, base, exponent, m)
}

// quotient multiplies by an inverse. Where the divisor has none, what it shares with the dividend is cancelled first.
func (c *Calculator) quotient(e *notation.Expr, m *big.Int) (*big.Int, error) {
	if n, err := c.Integer(e); err == nil {
		return c.Reduce(n, m)
	}
	below, err := c.residue(e.Args[1], m)
	if err != nil {
		return nil, err
	}
	exact := c.Exact(e.Args[1])
	if exact != nil && exact.Sign() == 0 {
		return nil, problem.New(problem.Invalid, "division_by_zero", "“%s” is a division by zero.", words.Shorten(e.String(), 40))
	}
	wide := widened(m, exact)
	above, err := c.residue(e.Args[0], wide)
	if err != nil {
		return nil, err
	}
	if wide.Cmp(m) != 0 {
		common := arith.GCD(above, exact)
		above, below = arith.Div(above, common), arith.Div(exact, common)
	}
	if below, err = inverse(e.Args[1], below, m); err != nil {
		return nil, err
	}
	return arith.Mod(arith.Mul(above, below), m), nil
}

// widened returns the modulus for a dividend: m, times a divisor that is written out and shares a factor with m.
func widened(m, divisor *big.Int) *big.Int {
	if divisor == nil || arith.IsOne(arith.GCD(divisor, m)) || m.BitLen()+divisor.BitLen() > 2*limits.ModulusBits {
		return m
	}
	return arith.Mul(m, new(big.Int).Abs(divisor))
}

// noInverse is the refusal to divide by a number that shares a factor with the modulus.
type noInverse struct {
	error
	common *big.Int
}

func (n noInverse) Unwrap() error { return n.error }

// inverse inverts a, the value of e.
func inverse(e *notation.Expr, a, m *big.Int) (*big.Int, error) {
	if common := arith.GCD(a, m); !arith.IsOne(common) {
		err := problem.New(problem.Invalid, "no_inverse", "“%s” has no inverse modulo %s, so nothing can be divided by it: they share the factor %s.",
			words.Shorten(e.String(), 40), words.Number(m), words.Number(common))
		return nil, noInverse{error: err, common: common}
	}
	return arith.Mod(new(big.Int).ModInverse(arith.Mod(a, m), m), m), nil
}

// polynomial multiplies out an expression whose degree the reader has checked.
func (c *Calculator) polynomial(e *notation.Expr, m *big.Int, varies map[*notation.Expr]bool) (Poly, error) {
	if err := c.foresee(); err != nil {
		return nil, err
	}
	f, err := c.expand(e, m, varies)
	return f.Mod(m), err
}

// expand is polynomial, with coefficients that may be negative.
func (c *Calculator) expand(e *notation.Expr, m *big.Int, varies map[*notation.Expr]bool) (Poly, error) {
	of := func(arg *notation.Expr) (Poly, error) { return c.expand(arg, m, varies) }
	switch {
	case !varies[e]:
		r, err := c.Residue(e, m)
		return Poly{r}, err
	case e.Op == notation.Unknown:
		return Poly{new(big.Int), arith.Int(1)}, nil
	case e.Op != notation.Pow && e.Op != notation.Div:
		return c.combine(e, m, of)
	}
	f, err := of(e.Args[0])
	if err != nil {
		return nil, err
	}
	if e.Op == notation.Pow {
		return f.power(int(c.Exact(e.Args[1]).Int64()), m), nil
	}
	divisor, err := c.Residue(e.Args[1], m)
	if err == nil {
		divisor, err = inverse(e.Args[1], divisor, m)
	}
	if err != nil {
		return nil, err
	}
	return f.times(Poly{divisor}).shortened(m), nil
}

// varying marks the parts of e that hold the unknown, and reports whether e does.
func varying(e *notation.Expr, varies map[*notation.Expr]bool) bool {
	for _, arg := range e.Args {
		varies[e] = varying(arg, varies) || varies[e]
	}
	varies[e] = varies[e] || e.Op == notation.Unknown
	return varies[e]
}
