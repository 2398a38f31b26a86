package arith_test

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/test/brute"
)

func TestUnitGroupMatchesBruteForce(t *testing.T) {
	for m := 1; m <= 300; m++ {
		f := brute.Factors(m)
		var orders []int
		for a := range m {
			if !arith.IsOne(arith.GCD(arith.Int(a), arith.Int(m))) {
				continue
			}
			powers, _ := brute.Orbit(m, a)
			orders = append(orders, len(powers))
			if got, err := f.Order(t.Context(), arith.Int(a), brute.Factor); err != nil || got.Int64() != int64(len(powers)) {
				t.Fatalf("order of %d mod %d = %v, %v; want %d", a, m, got, err, len(powers))
			}
		}
		if f.Phi().Int64() != int64(len(orders)) || f.Lambda().Int64() != int64(slices.Max(orders)) {
			t.Fatalf("m = %d: φ = %v, λ = %v", m, f.Phi(), f.Lambda())
		}
		// A finite abelian group is fixed by how many solutions each x^n = 1 has.
		invariants := f.InvariantFactors()
		for n := 1; n <= slices.Max(orders); n++ {
			got, want := int64(1), int64(0)
			for k, c := range invariants {
				got *= arith.GCD(c, arith.Int(n)).Int64()
				if arith.IsOne(c) || k > 0 && !arith.Divides(invariants[k-1], c) {
					t.Fatalf("m = %d: %v is no chain of divisors", m, invariants)
				}
			}
			for _, order := range orders {
				if n%order == 0 {
					want++
				}
			}
			if got != want {
				t.Fatalf("m = %d: %v has %d solutions of x^%d = 1, want %d", m, invariants, got, n, want)
			}
		}
	}
}

func TestOrderWithFactoringThatGivesUp(t *testing.T) {
	onlyTwos := func(_ context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
		e := int(n.TrailingZeroBits())
		return arith.Partial{Known: arith.Factorization{{P: arith.Int(2), E: e}}, Rest: arith.Div(n, arith.Pow2(e))}, nil
	}
	f := brute.Factors(61)
	if got, _ := f.Order(t.Context(), arith.Int(11), onlyTwos); got == nil || got.Int64() != 4 {
		t.Errorf("order of 11 = %v, want 4", got)
	}
	if got, _ := f.Order(t.Context(), arith.Int(2), onlyTwos); got != nil {
		t.Errorf("order of 2 = %v, want unknown", got)
	}
	if lambda, _ := f.FactorLambda(t.Context(), onlyTwos); lambda.Known.String() != "2^2" || lambda.Rest.Int64() != 15 {
		t.Errorf("λ = %v · %v", lambda.Known, lambda.Rest)
	}
}

func TestDivisorsAreTheSmallest(t *testing.T) {
	for n := 1; n <= 800; n++ {
		var all []int64
		for d := 1; d <= n; d++ {
			if n%d == 0 {
				all = append(all, int64(d))
			}
		}
		for _, most := range []int{1, 5, 100} {
			var got []int64
			for _, d := range brute.Factors(n).Divisors(most) {
				got = append(got, d.Value.Int64())
				if d.Factors.Value().Cmp(d.Value) != 0 {
					t.Fatalf("%v ≠ %v", d.Value, d.Factors)
				}
			}
			if want := all[:min(most, len(all))]; !slices.Equal(got, want) {
				t.Fatalf("%d divisors of %d = %v, want %v", most, n, got, want)
			}
		}
	}
}
