// Package arith is elementary number theory on factored integers: φ, λ, the
// structure of unit groups, and multiplicative orders.
//
// No function changes its arguments, and results may share memory with them,
// so callers treat every *big.Int as read-only. The packages built on this one
// keep the same rule.
package arith

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// PrimePower is P^E, with P prime and E ≥ 1.
type PrimePower struct {
	P *big.Int
	E int
}

// Value returns P^E.
func (q PrimePower) Value() *big.Int { return Pow(q.P, q.E) }

// Probable reports whether P lies above 2^64, where the Baillie-PSW test is
// not known to be a proof.
func (q PrimePower) Probable() bool { return !q.P.IsUint64() }

// Phi returns φ(P^E) = P^(E−1) (P−1).
func (q PrimePower) Phi() *big.Int {
	return Mul(Pow(q.P, q.E-1), Sub(q.P, one))
}

// Lambda returns λ(P^E): φ(P^E), halved for 8, 16, 32, ….
func (q PrimePower) Lambda() *big.Int {
	if q.splitsUnits() {
		return Pow(q.P, q.E-2)
	}
	return q.Phi()
}

// splitsUnits reports whether the units modulo P^E are not cyclic.
func (q PrimePower) splitsUnits() bool { return q.P.Bit(0) == 0 && q.E >= 3 }

// Factorization is a product of powers of distinct primes, ascending. The
// empty one is 1.
type Factorization []PrimePower

// Collect sorts prime powers and merges those of one prime.
func Collect(powers []PrimePower) Factorization {
	sorted := slices.SortedFunc(slices.Values(powers), func(a, b PrimePower) int { return a.P.Cmp(b.P) })
	var f Factorization
	for _, q := range sorted {
		if n := len(f); n > 0 && f[n-1].P.Cmp(q.P) == 0 {
			f[n-1].E += q.E
		} else {
			f = append(f, q)
		}
	}
	return f
}

// Value returns the product.
func (f Factorization) Value() *big.Int { return f.fold(PrimePower.Value, Mul) }

// Phi returns Euler's totient, the number of units.
func (f Factorization) Phi() *big.Int { return f.fold(PrimePower.Phi, Mul) }

// Lambda returns Carmichael's function, the greatest order of a unit.
func (f Factorization) Lambda() *big.Int { return f.fold(PrimePower.Lambda, LCM) }

func (f Factorization) fold(term func(PrimePower) *big.Int, op func(a, b *big.Int) *big.Int) *big.Int {
	n := big.NewInt(1)
	for _, q := range f {
		n = op(n, term(q))
	}
	return n
}

// MaxExponent returns the greatest exponent, or 0 for 1.
func (f Factorization) MaxExponent() int {
	e := 0
	for _, q := range f {
		e = max(e, q.E)
	}
	return e
}

// Join writes the product with the given signs for times and power, leaving
// out exponent 1. The empty product is "1".
func (f Factorization) Join(times, power string) string {
	if len(f) == 0 {
		return "1"
	}
	terms := make([]string, len(f))
	for i, q := range f {
		terms[i] = q.P.String()
		if q.E > 1 {
			terms[i] += power + strconv.Itoa(q.E)
		}
	}
	return strings.Join(terms, times)
}

// String writes the product as it can be typed: 2^3*3^2*5.
func (f Factorization) String() string { return f.Join("*", "^") }

// Partial is as much of a factorization as a search found: n = Known · Rest.
type Partial struct {
	Known Factorization
	Rest  *big.Int // 1, or a composite coprime to Known that was not split
	Work  int64    // what the search spent, whether or not it was remembered
}

// Complete reports whether Known is the whole factorization.
func (p Partial) Complete() bool { return IsOne(p.Rest) }

// FactorFunc factors n ≥ 1 as far as its budget reaches. Hints are numbers
// that may share factors with n. Running out of budget is not an error.
type FactorFunc func(ctx context.Context, n *big.Int, hints ...*big.Int) (Partial, error)
