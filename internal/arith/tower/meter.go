package tower

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// ProductWork is the work of one multiplication modulo a number of so many bits, in the units of limits.QuestionWork.
// It counts word products, with an allowance for the overhead that dominates when the modulus is short.
func ProductWork(modulusBits int) int64 {
	words := int64(modulusBits/64 + 4)
	return words * words
}

// PowerWork is the work of one modular power.
func PowerWork(exponent, modulus *big.Int) int64 {
	return int64(exponent.BitLen()) * ProductWork(modulus.BitLen())
}

// Afford refuses work that is more than what is left of the budget. What names it, and begins the message.
func (r *Reducer) Afford(what string, work int64) error {
	if work <= r.left {
		return nil
	}
	return problem.Limit("%s would take more than the limit for one question, which is the work of %d powers of %d bits, "+
		"or of multiplying out %d million terms of a factorial.",
		what, limits.FullPowers, limits.ModulusBits, limits.FactorialTerms/1_000_000)
}

// Charge takes work from the budget before it is done, or refuses it.
func (r *Reducer) Charge(what string, work int64) error {
	err := r.Afford(what, work)
	if err == nil {
		r.left -= work
	}
	return err
}

// once does some work on the budget, unless the same was done before. What it is and its operands tell.
func (r *Reducer) once(what string, work int64, do func() (*big.Int, error), operands ...*big.Int) (*big.Int, error) {
	key := []byte(what)
	for _, n := range operands {
		key = n.Append(append(key, ' '), 16)
	}
	if known, ok := r.done[string(key)]; ok {
		return known, nil
	}
	if err := r.Charge(what, work); err != nil {
		return nil, err
	}
	result, err := do()
	if err == nil {
		r.done[string(key)] = result
	}
	return result, err
}

// Foresee returns the work that Mod is sure to charge for n, and does none of it. To size the power of a
// tower it does reduce the exponent, which is then remembered. A part that it cannot size counts for nothing.
func (r *Reducer) Foresee(ctx context.Context, n Number, modulus *big.Int) (work int64) {
	f := n.formula
	if f == nil || arith.AtMost(modulus, 2) {
		return 0
	}
	at := top(modulus)
	switch f.op {
	case factorial:
		parts, _ := r.factorialParts(ctx, f.x, at)
		for _, part := range parts {
			work += termsWork(part.terms, part.modulus)
		}
		return work
	case power, tetration:
		exponent, err := n.Exponent()
		if e, ok := exponent.Exact(); ok && err == nil {
			return r.Foresee(ctx, f.x, modulus) + PowerWork(e, modulus)
		}
		if base, ok := f.x.Exact(); ok && err == nil {
			if e, coprime, err := r.shorten(ctx, arith.Mod(base, modulus), exponent, at); err == nil {
				return PowerWork(e, coprime)
			}
		}
		return r.Foresee(ctx, f.x, modulus)
	default:
		return r.Foresee(ctx, f.x, modulus) + r.Foresee(ctx, f.y, modulus)
	}
}
