package tower

import (
	"context"
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// A Reducer may do the work of fullPowers modular powers in which both
// exponent and modulus have limits.ModulusBits bits. That is enough for the
// highest tower that can be written with ^ alone.
const fullPowers = limits.Nesting + 8

// Mod returns the least non-negative residue of n modulo a positive modulus.
//
// An exponent too large to write out is reduced modulo λ(modulus), its own
// exponent modulo λ(λ(modulus)), and so on; only then is factor called, with
// the hints. When factoring falls short the error is a problem.PastLimit with
// the code "factoring_budget". The work of the powers is bounded too.
func (n Number) Mod(ctx context.Context, modulus *big.Int, factor arith.FactorFunc, hints ...*big.Int) (*big.Int, error) {
	return NewReducer(factor, hints...).Mod(ctx, n, modulus)
}

// NewReducer returns a Reducer with its whole budget.
func NewReducer(factor arith.FactorFunc, hints ...*big.Int) *Reducer {
	return &Reducer{
		factor:    factor,
		hints:     hints,
		factored:  map[string]arith.Factorization{},
		powerWork: fullPowers * powerCost(limits.ModulusBits, limits.ModulusBits),
	}
}

// Mod is Number.Mod, on the reducer's budget.
func (r *Reducer) Mod(ctx context.Context, n Number, modulus *big.Int) (*big.Int, error) {
	if modulus.Sign() <= 0 {
		return nil, fmt.Errorf("tower: modulus %v is not positive", modulus)
	}
	return r.residue(ctx, n, level{modulus, []*big.Int{modulus}})
}

// Power returns base^exponent modulo a positive modulus, for exponent ≥ 0.
func (r *Reducer) Power(ctx context.Context, base *big.Int, exponent Number, modulus *big.Int) (*big.Int, error) {
	return r.power(ctx, base, exponent, level{modulus, []*big.Int{modulus}})
}

// level is one modulus in the chain m, λ(m), λ(λ(m)), ….
type level struct {
	modulus *big.Int
	// Every prime of the modulus divides one of the pieces, which are easier
	// to factor one by one than their product is.
	pieces []*big.Int
}

// Reducer finds residues, all on one budget. It remembers what it has factored.
type Reducer struct {
	factor     arith.FactorFunc
	hints      []*big.Int
	factored   map[string]arith.Factorization // by the bytes of the number
	factorWork int64                          // spent
	powerWork  int64                          // left
}

func (r *Reducer) residue(ctx context.Context, n Number, at level) (*big.Int, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if v, ok := n.Exact(); ok {
		return arith.Mod(v, at.modulus), nil
	}
	f := n.formula
	if arith.AtMost(at.modulus, 2) {
		if f.odd {
			return arith.Mod(arith.Int(1), at.modulus), nil
		}
		return new(big.Int), nil
	}
	if f.op == factorial {
		return r.factorial(ctx, f.x, at)
	}
	x, err := r.residue(ctx, f.x, at)
	switch {
	case err != nil:
		return nil, err
	case f.op == negation:
		return arith.Mod(new(big.Int).Neg(x), at.modulus), nil
	case f.op == power:
		return r.power(ctx, x, f.y, at)
	case f.op == tetration:
		// The moduli fall to 2 long before a height that cannot be written out is used up.
		if height, ok := f.y.Exact(); ok {
			if n, err = Tetrate(f.x, Plain(arith.Sub(height, arith.Int(1)))); err != nil {
				return nil, problem.Limit("This tower is too intricate: the limit is %d operations on numbers that cannot be written out.", limits.TowerOperations)
			}
		}
		return r.power(ctx, x, n, at)
	}
	y, err := r.residue(ctx, f.y, at)
	switch {
	case err != nil:
		return nil, err
	case f.op == sum:
		return arith.Mod(arith.Add(x, y), at.modulus), nil
	}
	return arith.Mod(arith.Mul(x, y), at.modulus), nil
}

// power returns base^exponent at a level, for a positive exponent.
func (r *Reducer) power(ctx context.Context, base *big.Int, exponent Number, at level) (*big.Int, error) {
	if e, ok := exponent.Exact(); ok {
		return r.powMod(base, e, at.modulus)
	}
	// The exponent exceeds that of every prime in the modulus, so the power is
	// 0 modulo the part that shares primes with the base. Modulo the rest the
	// base is a unit, and the exponent matters only modulo its period.
	coprime := coprimePart(at.modulus, base)
	shared := arith.Div(at.modulus, coprime)
	unit := arith.Mod(base, coprime)
	next, err := r.period(ctx, unit, level{coprime, at.pieces})
	if err != nil {
		return nil, err
	}
	e, err := r.residue(ctx, exponent, next)
	if err != nil {
		return nil, err
	}
	p, err := r.powMod(unit, e, coprime)
	if err != nil {
		return nil, err
	}
	// By Bézout, this is 0 modulo shared and 1 modulo coprime.
	idempotent := new(big.Int)
	new(big.Int).GCD(idempotent, nil, shared, coprime)
	idempotent.Mul(idempotent, shared)
	return arith.Mod(arith.Mul(idempotent, p), at.modulus), nil
}

func (r *Reducer) powMod(base, exponent, modulus *big.Int) (*big.Int, error) {
	r.powerWork -= powerCost(exponent.BitLen(), modulus.BitLen())
	if r.powerWork < 0 {
		return nil, problem.Limit("Reducing this exponent takes more than the limit: the work of %d powers of full size. "+
			"Try an exponent with fewer large powers in it.", fullPowers)
	}
	return arith.PowMod(base, exponent, modulus), nil
}

// powerCost counts word products, with an allowance for the overhead that
// dominates when the modulus is short.
func powerCost(exponentBits, modulusBits int) int64 {
	words := int64(modulusBits/64 + 4)
	return int64(exponentBits) * words * words
}

// coprimePart returns the greatest divisor of m that is coprime to a.
func coprimePart(m, a *big.Int) *big.Int {
	// Squaring the common part removes a prime power in logarithmically many steps.
	for g := arith.GCD(m, a); !arith.IsOne(g); g = arith.GCD(m, arith.Mul(g, g)) {
		m = arith.Div(m, g)
	}
	return m
}
