package factor

import (
	"testing"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

func TestFloorRootAroundPowers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rapid.IntRange(2, 341).Draw(t, "k")
		root := seeded(rapid.Int().Draw(t, "seed")).odd(rapid.IntRange(2, limits.ModulusBits/k).Draw(t, "bits"))
		for offset, want := range []int{-1, 0, 0} {
			n := arith.Add(arith.Pow(root, k), arith.Int(offset-1))
			if got := floorRoot(n, k); got.Cmp(arith.Add(root, arith.Int(want))) != 0 {
				t.Fatalf("root %d of %v^%d%+d = %v", k, root, k, offset-1, got)
			}
		}
	})
}

func TestPerfectPowerFindsGreatestExponent(t *testing.T) {
	base := arith.Int(4099) // the least prime past trial division
	for e := 1; e <= 341; e += scaled(1, 20) {
		if root, got := perfectPower(unmetered(), arith.Pow(base, e)); root.Cmp(base) != 0 || got != e {
			t.Fatalf("%v^%d: got %v^%d", base, e, root, got)
		}
	}
}
