// Package factor splits integers into primes under a budget of work.
package factor

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/work"
)

// Factorizer factors integers. It is safe for concurrent use.
type Factorizer struct{ gate *work.Gate }

// New returns a Factorizer that runs at most slots long searches at once.
func New(slots int) *Factorizer { return &Factorizer{work.NewGate("factoring", slots)} }

// Factor factors n ≥ 1 as far as the budget reaches. It is an arith.FactorFunc.
func (f *Factorizer) Factor(ctx context.Context, n *big.Int, hints ...*big.Int) (arith.Partial, error) {
	return f.Shared()(ctx, n, hints...)
}

// Shared returns a function whose calls share one budget.
func (f *Factorizer) Shared() arith.FactorFunc {
	left := int64(limits.FactorWork)
	return func(ctx context.Context, n *big.Int, hints ...*big.Int) (arith.Partial, error) {
		var known []arith.PrimePower
		rest, before := arith.Int(1), left
		for todo := []*big.Int{n}; len(todo) > 0; todo = todo[1:] {
			c := todo[0]
			if arith.IsOne(c) {
				continue
			}
			if c.ProbablyPrime(0) {
				known = append(known, arith.PrimePower{P: c, E: 1})
			} else if d := divisor(ctx, c, hints, &left); d != nil {
				todo = append(todo, d, arith.Div(c, d))
			} else {
				rest = arith.Mul(rest, c)
			}
		}
		return arith.Partial{Known: arith.Collect(known), Rest: rest, Work: before - left}, ctx.Err()
	}
}

// Prime reports whether n passes the Baillie-PSW test.
func (f *Factorizer) Prime(ctx context.Context, n *big.Int) (bool, error) {
	leave, err := f.gate.Enter(ctx)
	if err != nil {
		return false, err
	}
	defer leave()
	return n.ProbablyPrime(0), nil
}

// divisor returns a proper divisor of the composite n, or nil.
func divisor(ctx context.Context, n *big.Int, hints []*big.Int, left *int64) *big.Int {
	for p := 2; p < 2048; p++ {
		if arith.Divides(arith.Int(p), n) {
			return arith.Int(p)
		}
	}
	for _, h := range hints {
		if d := arith.GCD(h, n); !arith.IsOne(d) && d.Cmp(n) != 0 {
			return d
		}
	}
	for c := 1; n.IsUint64() || *left > 0 && ctx.Err() == nil; c++ {
		step := func(x *big.Int) *big.Int { return arith.Mod(arith.Add(arith.Mul(x, x), arith.Int(c)), n) }
		x, y, d := arith.Int(2), arith.Int(2), arith.Int(1)
		for arith.IsOne(d) && (n.IsUint64() || *left > 0 && ctx.Err() == nil) {
			x, y = step(x), step(step(y))
			d = arith.GCD(arith.Sub(x, y), n)
			*left -= int64(20 * n.BitLen())
		}
		if !arith.IsOne(d) && d.Cmp(n) != 0 {
			return d
		}
	}
	return nil
}
