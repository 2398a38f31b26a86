package tower

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// period returns the next level down, whose modulus is a multiple of the order
// of unit: λ in general, and 2 for a square root of 1, which needs no factoring.
func (r *Reducer) period(ctx context.Context, unit *big.Int, at level) (level, error) {
	one, two := arith.Int(1), arith.Int(2)
	if arith.Divides(at.modulus, arith.Sub(arith.Mul(unit, unit), one)) {
		return level{two, []*big.Int{two}}, nil
	}
	factors, err := r.factorLevel(ctx, at)
	if err != nil {
		return level{}, err
	}
	next := level{modulus: factors.Lambda()}
	for _, q := range factors {
		if q.E > 1 {
			next.pieces = append(next.pieces, q.P)
		}
		next.pieces = append(next.pieces, arith.Sub(q.P, one))
	}
	return next, nil
}

// factorLevel factors a level's modulus piece by piece.
func (r *Reducer) factorLevel(ctx context.Context, at level) (arith.Factorization, error) {
	var powers []arith.PrimePower
	rest := at.modulus
	for _, piece := range at.pieces {
		common := arith.GCD(rest, piece)
		if arith.IsOne(common) {
			continue
		}
		factors, err := r.factorPiece(ctx, common)
		if err != nil {
			return nil, err
		}
		for _, q := range factors {
			q.E = arith.Valuation(rest, q.P, rest.BitLen())
			rest = arith.Div(rest, q.Value())
			powers = append(powers, q)
		}
	}
	return arith.Collect(powers), nil
}

// factorPiece factors n completely or fails. All the searches of one
// reduction share a budget: none starts once limits.FactorWork is spent.
func (r *Reducer) factorPiece(ctx context.Context, n *big.Int) (arith.Factorization, error) {
	if known, ok := r.factored[string(n.Bytes())]; ok {
		return known, nil
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	hints := r.hints
	switch {
	case n.IsUint64():
		hints = nil // trying them would cost more than the search
	case r.factorWork >= limits.FactorWork:
		return nil, outOfBudget(n)
	}
	found, err := r.factor(ctx, n, hints...)
	if err != nil {
		return nil, err
	}
	if !found.Complete() {
		return nil, outOfBudget(found.Rest)
	}
	r.factorWork += found.Work
	r.factored[string(n.Bytes())] = found.Known
	for _, q := range found.Known {
		r.factored[string(q.P.Bytes())] = arith.Factorization{{P: q.P, E: 1}}
	}
	return found.Known, nil
}

func outOfBudget(unfactored *big.Int) error {
	return problem.New(problem.PastLimit, "factoring_budget",
		"The exponent is too large to write out, so it must be reduced along λ(m), λ(λ(m)) and so on. "+
			"That needs the factors of a number of %d digits, and the factoring budget ran out before they were found.",
		len(unfactored.String()))
}
