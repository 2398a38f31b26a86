package solve

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/notation"
)

// Step is a power, a tower or a factorial within a value, modulo one prime power.
type Step struct {
	Part *notation.Expr
	arith.PrimePower
	Residue *big.Int
	// Base is a power's or a tower's base there. Exponent is its exponent
	// modulo φ, where the base is a unit and that could be found.
	Base, Exponent *big.Int
}

// mostSteps bounds the steps that are shown.
const mostSteps = 24

// Steps works the large parts of some expressions again, one prime power at a time, if that makes few steps.
func (c *Calculator) Steps(sides []*notation.Expr, factors arith.Factorization) (steps []Step) {
	var parts []*notation.Expr
	var visit func(*notation.Expr)
	visit = func(e *notation.Expr) {
		switch exact := c.Written(e); {
		case e.Op == notation.Pow, e.Op == notation.Tetra, e.Op == notation.Factorial:
			if exact == nil || exact.BitLen() > 10 {
				parts = append(parts, e)
			}
		case e.Op != notation.Rem && e.Op != notation.Div:
			for _, arg := range e.Args {
				visit(arg)
			}
		}
	}
	for _, side := range sides {
		visit(side)
	}
	if len(parts)*len(factors) > mostSteps {
		return nil
	}
	for _, q := range factors {
		for _, part := range parts {
			step, err := c.step(part, q)
			if err != nil { // the answer does not need them
				return nil
			}
			steps = append(steps, step)
		}
	}
	return steps
}

func (c *Calculator) step(part *notation.Expr, q arith.PrimePower) (s Step, err error) {
	s = Step{Part: part, PrimePower: q}
	if s.Residue, err = c.Residue(part, q.Value()); err != nil || part.Op == notation.Factorial {
		return s, err
	}
	if s.Base, err = c.Residue(part.Args[0], q.Value()); err != nil || arith.Divides(q.P, s.Base) {
		return s, err
	}
	exponent, err := c.Integer(part.Args[1])
	if err == nil && part.Op == notation.Tetra {
		if height, ok := exponent.Exact(); ok && height.Sign() > 0 {
			exponent = tower.Plain(arith.Sub(height, arith.Int(1)))
		}
		var base tower.Number
		if base, err = c.Integer(part.Args[0]); err == nil {
			exponent, err = tower.Tetrate(base, exponent)
		}
	}
	if err == nil {
		s.Exponent, err = c.reducer.Mod(c.ctx, exponent, q.Phi())
	}
	return s, err
}
