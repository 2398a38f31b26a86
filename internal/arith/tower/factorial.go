package tower

import (
	"context"
	"math/big"
	"math/bits"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// factorial returns n! at a level. A short product needs no factors. Otherwise each
// prime power divides it, or is a prime a little above n, where Wilson's theorem serves.
func (r *Reducer) factorial(ctx context.Context, of Number, at level) (*big.Int, error) {
	n, ok := of.Exact()
	if !ok || n.Cmp(at.modulus) >= 0 {
		return new(big.Int), nil
	}
	if arith.AtMost(n, 1<<20) {
		return r.rising(ctx, n, at.modulus)
	}
	factors, err := r.factorLevel(ctx, at)
	if err != nil {
		return nil, err
	}
	sum := new(big.Int)
	for _, f := range factors {
		q, rest := f.Value(), arith.Sub(arith.Sub(f.P, n), arith.Int(1))
		var residue *big.Int
		switch {
		case arith.Mul(f.P, arith.Int(f.E)).Cmp(n) <= 0:
			continue
		case f.E == 1 && rest.Cmp(n) < 0: // n! (p−1−n)! ≡ (−1)^(n+1)
			if residue, err = r.rising(ctx, rest, q); err == nil {
				residue.ModInverse(residue, q)
				if n.Bit(0) == 0 {
					residue.Neg(residue)
				}
			}
		default:
			residue, err = r.rising(ctx, n, q)
		}
		if err != nil {
			return nil, err
		}
		others := arith.Div(at.modulus, q)
		sum.Add(sum, arith.Mul(residue, arith.Mul(others, new(big.Int).ModInverse(others, q))))
	}
	return arith.Mod(sum, at.modulus), nil
}

// rising multiplies out n! modulo a modulus above 1.
func (r *Reducer) rising(ctx context.Context, n, modulus *big.Int) (*big.Int, error) {
	step := fullPowers * powerCost(limits.ModulusBits, limits.ModulusBits) / limits.FactorialTerms
	if !modulus.IsUint64() {
		step *= int64(modulus.BitLen()/256 + 6)
	}
	if !n.IsInt64() || n.Int64() > r.powerWork/step {
		return nil, problem.Limit("A factorial has too many terms to multiply out: the limit is %d million, or fewer for a long modulus or beside other work.", limits.FactorialTerms/1_000_000)
	}
	r.powerWork -= n.Int64() * step
	product, term, quotient, small := arith.Int(1), new(big.Int), new(big.Int), uint64(1)
	for k, last := uint64(2), n.Uint64(); k <= last; k++ {
		if k%(1<<16) == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		switch high, low := bits.Mul64(small, k); {
		case high == 0:
			small = low
		case modulus.IsUint64():
			small = bits.Rem64(high, low, modulus.Uint64())
		default:
			quotient.QuoRem(term.Mul(product, term.SetUint64(small)), modulus, product)
			small = k
		}
	}
	return arith.Mod(arith.Mul(product, term.SetUint64(small)), modulus), nil
}
