package dlog

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

// The last moduli have orders with a prime past listedOrder, so that rho is run on groups small enough to list.
func TestLogIsTheLeastExponent(t *testing.T) {
	for _, m := range append(testenv.UpTo(150, 2000), 2063, 2099, 8*2207, 2063*3*7, 10007) {
		dice := rand.New(rand.NewPCG(3, uint64(m)))
		for range 6 {
			a := dice.IntN(m)
			if brute.GCD(a, m) != 1 {
				continue
			}
			logs := map[int]int{1 % m: 0}
			for power := a; power != 1%m; power = power * a % m {
				logs[power] = len(logs)
			}
			g := Group{Base: arith.Int(a), Modulus: brute.Factors(m), Order: brute.Factors(len(logs))}
			for range 20 {
				b := dice.IntN(m)
				if brute.GCD(b, m) != 1 {
					continue
				}
				got, err := g.Log(t.Context(), arith.Int(b))
				if want, exists := logs[b]; err != nil || exists != (got != nil) || exists && got.Int64() != int64(want) {
					t.Fatalf("%d^x = %d mod %d: got %v, %v; want %d, %v", a, b, m, got, err, want, exists)
				}
			}
		}
	}
}

func TestLogStopsWithItsContext(t *testing.T) {
	const p = 1099511627339 // a safe prime, modulo which 4 has the order (p − 1)/2
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := Group{Base: arith.Int(4), Modulus: arith.Factorization{{P: arith.Int(p), E: 1}}, Order: arith.Factorization{{P: arith.Int(p / 2), E: 1}}}
	if _, err := g.Log(ctx, arith.Int(9)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
