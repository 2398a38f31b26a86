package arith

import (
	"context"
	"math/big"
	"slices"
)

// CyclicOrders returns the orders, 1 left out, of cyclic groups whose product
// is the unit group: φ(q) for each prime power q, but 2 and 2^(e−2) for 2^e ≥ 8.
func (f Factorization) CyclicOrders() []*big.Int {
	var orders []*big.Int
	for _, q := range f {
		if q.splitsUnits() {
			orders = append(orders, Int(2))
		}
		if c := q.Lambda(); !IsOne(c) {
			orders = append(orders, c)
		}
	}
	return orders
}

// SylowBasis returns independent units modulo q that generate those whose order is a power of a prime.
func (q PrimePower) SylowBasis(prime *big.Int) []*big.Int {
	modulus, order := q.Value(), q.Phi()
	if !Divides(prime, order) {
		return nil
	}
	if q.splitsUnits() {
		return []*big.Int{Sub(modulus, one), Int(5)}
	}
	for x := Int(2); ; x = Add(x, one) {
		if !Divides(q.P, x) && !IsOne(PowMod(x, Div(order, prime), modulus)) {
			return []*big.Int{PowMod(x, Div(order, Pow(prime, Valuation(order, prime, order.BitLen()))), modulus)}
		}
	}
}

// InvariantFactors returns the n_1 | n_2 | … for which the unit group is
// C_{n_1} × C_{n_2} × …. The trivial group has none.
func (f Factorization) InvariantFactors() []*big.Int {
	var descending []*big.Int
	for _, c := range f.CyclicOrders() {
		// C_n × C_c ≅ C_lcm × C_gcd.
		for j, n := range descending {
			if !Divides(c, n) {
				descending[j], c = LCM(n, c), GCD(n, c)
			}
		}
		if !IsOne(c) {
			descending = append(descending, c)
		}
	}
	slices.Reverse(descending)
	return descending
}

// FactorLambda factors λ as far as factor reaches into each p − 1.
func (f Factorization) FactorLambda(ctx context.Context, factor FactorFunc) (Partial, error) {
	var found []PrimePower
	for _, q := range f {
		known, err := q.factorPhi(ctx, factor)
		if err != nil {
			return Partial{}, err
		}
		found = append(found, known...)
	}
	lambda := Partial{Rest: f.Lambda()}
	for _, q := range Collect(found) {
		if q.E = Valuation(lambda.Rest, q.P, lambda.Rest.BitLen()); q.E > 0 {
			lambda.Known = append(lambda.Known, q)
			lambda.Rest = Div(lambda.Rest, q.Value())
		}
	}
	return lambda, nil
}

// factorPhi returns the part of φ(P^E) that factor can split.
func (q PrimePower) factorPhi(ctx context.Context, factor FactorFunc) (Factorization, error) {
	partial, err := factor(ctx, Sub(q.P, one))
	if err != nil || q.E == 1 {
		return partial.Known, err
	}
	return append(slices.Clip(partial.Known), PrimePower{q.P, q.E - 1}), nil
}

// Order returns the least n ≥ 1 with a^n ≡ 1, for a unit a. It returns nil if
// n has a prime that factor could not find in some p − 1.
func (f Factorization) Order(ctx context.Context, a *big.Int, factor FactorFunc) (*big.Int, error) {
	order := Int(1)
	for _, q := range f {
		modulus := q.Value()
		if IsOne(Mod(a, modulus)) {
			continue
		}
		multiple, err := q.factorPhi(ctx, factor)
		if err != nil {
			return nil, err
		}
		if !IsOne(PowMod(a, multiple.Value(), modulus)) {
			return nil, nil //nolint:nilnil // an unknown order is an answer, and callers show it
		}
		order = LCM(order, orderDividing(Mod(a, modulus), modulus, multiple))
	}
	return order, nil
}

// orderDividing returns the order of a, given a multiple of it. Halving the
// list of primes costs log k full powers, where one prime at a time costs k.
func orderDividing(a, modulus *big.Int, multiple Factorization) *big.Int {
	if len(multiple) > 1 && !IsOne(a) {
		low, high := multiple[:len(multiple)/2], multiple[len(multiple)/2:]
		return Mul(
			orderDividing(PowMod(a, high.Value(), modulus), modulus, low),
			orderDividing(PowMod(a, low.Value(), modulus), modulus, high))
	}
	order := Int(1)
	for !IsOne(a) {
		a, order = PowMod(a, multiple[0].P, modulus), Mul(order, multiple[0].P)
	}
	return order
}
