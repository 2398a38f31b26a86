package solve

import (
	"context"
	"math/big"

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
}

// NewCalculator returns the calculator of a question. Hints may share factors with its moduli.
func NewCalculator(ctx context.Context, q notation.Statement, factor arith.FactorFunc, hints []*big.Int) *Calculator {
	c := &Calculator{ctx: ctx, reducer: tower.NewReducer(factor, hints...)}
	c.Evaluator = q.Evaluator(func(n tower.Number, m *big.Int) (*big.Int, error) { return c.reducer.Mod(ctx, n, m) })
	return c
}

// Reduce returns an integer of any size modulo m.
func (c *Calculator) Reduce(n tower.Number, m *big.Int) (*big.Int, error) {
	return c.reducer.Mod(c.ctx, n, m)
}

// Residue returns an expression with no unknown modulo m.
func (c *Calculator) Residue(e *notation.Expr, m *big.Int) (*big.Int, error) {
	if exact := c.Exact(e); exact != nil {
		return arith.Mod(exact, m), nil
	}
	switch {
	case e.Op == notation.Pow:
		return c.power(e, m)
	case e.Op == notation.Div && !e.IsDecimal():
		return c.quotient(e, m)
	case e.Op == notation.Add, e.Op == notation.Sub, e.Op == notation.Mul, e.Op == notation.Neg:
		f, err := c.combine(e, m, func(arg *notation.Expr) (Poly, error) { return c.constant(arg, m) })
		return f.At(new(big.Int), m), err
	}
	n, err := c.Integer(e)
	if err != nil {
		return nil, err
	}
	return c.reducer.Mod(c.ctx, n, m)
}

func (c *Calculator) constant(e *notation.Expr, m *big.Int) (Poly, error) {
	r, err := c.Residue(e, m)
	if err != nil {
		return nil, err
	}
	return Poly{r}.Mod(m), nil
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
	minus := Poly{arith.Int(-1)}
	switch e.Op {
	case notation.Add:
		return args[0].plus(args[1]).Mod(m), c.ctx.Err()
	case notation.Sub:
		return args[0].plus(args[1].times(minus)).Mod(m), c.ctx.Err()
	case notation.Neg:
		return args[0].times(minus).Mod(m), c.ctx.Err()
	default:
		return args[0].times(args[1]).Mod(m), c.ctx.Err()
	}
}

func (c *Calculator) power(e *notation.Expr, m *big.Int) (*big.Int, error) {
	base, err := c.Residue(e.Args[0], m)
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
	below, err := c.Residue(e.Args[1], m)
	if err != nil {
		return nil, err
	}
	wide, exact := m, c.Exact(e.Args[1])
	if exact != nil && exact.Sign() == 0 {
		return nil, problem.New(problem.Invalid, "division_by_zero", "“%s” is a division by zero.", words.Shorten(e.String(), 40))
	}
	cancels := exact != nil && !arith.IsOne(arith.GCD(below, m)) && m.BitLen()+exact.BitLen() <= 2*limits.ModulusBits
	if cancels {
		wide = arith.Mul(m, new(big.Int).Abs(exact))
	}
	above, err := c.Residue(e.Args[0], wide)
	if err != nil {
		return nil, err
	}
	if cancels {
		common := arith.GCD(above, exact)
		above, below = arith.Div(above, common), arith.Div(exact, common)
	}
	if below, err = inverse(e.Args[1], below, m); err != nil {
		return nil, err
	}
	return arith.Mod(arith.Mul(above, below), m), nil
}

// inverse inverts a, the value of e.
func inverse(e *notation.Expr, a, m *big.Int) (*big.Int, error) {
	if common := arith.GCD(a, m); !arith.IsOne(common) {
		return nil, problem.New(problem.Invalid, "no_inverse", "“%s” has no inverse modulo %s, so nothing can be divided by it: they share the factor %s.",
			words.Shorten(e.String(), 40), words.Number(m), words.Number(common))
	}
	return arith.Mod(new(big.Int).ModInverse(arith.Mod(a, m), m), m), nil
}

// polynomial multiplies out an expression whose degree the reader has checked.
func (c *Calculator) polynomial(e *notation.Expr, m *big.Int, varies map[*notation.Expr]bool) (Poly, error) {
	of := func(arg *notation.Expr) (Poly, error) { return c.polynomial(arg, m, varies) }
	switch {
	case !varies[e]:
		return c.constant(e, m)
	case e.Op == notation.Unknown:
		return Poly{new(big.Int), arith.Int(1)}.Mod(m), nil
	case e.Op != notation.Pow && e.Op != notation.Div:
		return c.combine(e, m, of)
	}
	f, err := of(e.Args[0])
	if err != nil {
		return nil, err
	}
	if e.Op == notation.Pow {
		product := Poly{arith.Int(1)}.Mod(m)
		for range c.Exact(e.Args[1]).Int64() {
			product = product.times(f).Mod(m)
		}
		return product, nil
	}
	divisor, err := c.Residue(e.Args[1], m)
	if err == nil {
		divisor, err = inverse(e.Args[1], divisor, m)
	}
	if err != nil {
		return nil, err
	}
	return f.times(Poly{divisor}).Mod(m), nil
}

// varying marks the parts of e that hold the unknown, and reports whether e does.
func varying(e *notation.Expr, varies map[*notation.Expr]bool) bool {
	for _, arg := range e.Args {
		varies[e] = varying(arg, varies) || varies[e]
	}
	varies[e] = varies[e] || e.Op == notation.Unknown
	return varies[e]
}
