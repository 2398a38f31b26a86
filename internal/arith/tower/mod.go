package tower

import (
	"context"
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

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
		factor:   factor,
		hints:    hints,
		factored: map[string]arith.Factorization{},
		done:     map[string]*big.Int{},
		left:     limits.QuestionWork,
	}
}

// Mod is Number.Mod, on the reducer's budget.
func (r *Reducer) Mod(ctx context.Context, n Number, modulus *big.Int) (*big.Int, error) {
	if modulus.Sign() <= 0 {
		return nil, fmt.Errorf("tower: modulus %v is not positive", modulus)
	}
	return r.residue(ctx, n, top(modulus))
}

// Power returns base^exponent modulo a positive modulus, for exponent ≥ 0.
func (r *Reducer) Power(ctx context.Context, base *big.Int, exponent Number, modulus *big.Int) (*big.Int, error) {
	return r.power(ctx, base, exponent, top(modulus))
}

// Factors returns those of a modulus, or fails as Mod does.
func (r *Reducer) Factors(ctx context.Context, modulus *big.Int) (arith.Factorization, error) {
	return r.factorLevel(ctx, top(modulus))
}

// level is one modulus in the chain m, λ(m), λ(λ(m)), ….
type level struct {
	modulus *big.Int
	// Every prime of the modulus divides one of the pieces, which are easier
	// to factor one by one than their product is.
	pieces []*big.Int
}

func top(modulus *big.Int) level { return level{modulus: modulus, pieces: []*big.Int{modulus}} }

// Reducer finds residues, all on one budget. It remembers what it has factored, raised and multiplied out.
type Reducer struct {
	factor     arith.FactorFunc
	hints      []*big.Int
	factored   map[string]arith.Factorization // by the bytes of the number
	factorWork int64                          // spent
	done       map[string]*big.Int
	left       int64 // of limits.QuestionWork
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
	case f.op == power, f.op == tetration:
		exponent, err := n.Exponent()
		if err != nil {
			return nil, err
		}
		return r.power(ctx, x, exponent, at)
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

// Exponent returns that of a power or a tetration, which must be too large to write out.
func (n Number) Exponent() (Number, error) {
	f := n.formula
	if f.op == power {
		return f.y, nil
	}
	height, ok := f.y.Exact()
	if !ok { // the moduli fall to 2 long before such a height is used up
		return n, nil
	}
	lower, err := Tetrate(f.x, Plain(arith.Sub(height, arith.Int(1))))
	if err != nil {
		return n, problem.Limit("This tower is too intricate: the limit is %d operations on numbers that cannot be written out.", limits.TowerOperations)
	}
	return lower, nil
}

// power returns base^exponent at a level, for a positive exponent.
func (r *Reducer) power(ctx context.Context, base *big.Int, exponent Number, at level) (*big.Int, error) {
	// One word is factored at once, so there even an exponent that is written out is worth shortening.
	if e, ok := exponent.Exact(); ok && (e.BitLen() <= limits.ModulusBits/4 || !at.modulus.IsUint64()) {
		return r.powMod(base, e, at.modulus)
	}
	e, coprime, err := r.shorten(ctx, base, exponent, at)
	if err != nil {
		return nil, err
	}
	p, err := r.powMod(base, e, coprime)
	if err != nil {
		return nil, err
	}
	return arith.Mod(arith.Mul(arith.Idempotent(coprime, at.modulus), p), at.modulus), nil
}

// shorten reduces an exponent that exceeds that of every prime in the modulus. The power is 0 modulo the part
// that shares primes with the base. Modulo the coprime part the base is a unit, and only its period matters.
func (r *Reducer) shorten(ctx context.Context, base *big.Int, exponent Number, at level) (e, coprime *big.Int, err error) {
	coprime = arith.CoprimePart(at.modulus, base)
	next, err := r.period(ctx, arith.Mod(base, coprime), level{modulus: coprime, pieces: at.pieces})
	if err != nil {
		return nil, nil, err
	}
	e, err = r.residue(ctx, exponent, next)
	return e, coprime, err
}

func (r *Reducer) powMod(base, exponent, modulus *big.Int) (*big.Int, error) {
	return r.once("Reducing this exponent", PowerWork(exponent, modulus), func() (*big.Int, error) {
		return arith.PowMod(base, exponent, modulus), nil
	}, base, exponent, modulus)
}
