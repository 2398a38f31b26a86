package factor

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

func bruteForce(n int) arith.Factorization {
	var primes []arith.PrimePower
	for p := 2; n > 1; p++ {
		if p*p > n {
			p = n
		}
		for ; n%p == 0; n /= p {
			primes = append(primes, arith.PrimePower{P: arith.Int(p), E: 1})
		}
	}
	return arith.Collect(primes)
}

func TestAgainstBruteForce(t *testing.T) {
	f := New(1)
	for _, start := range []int{1, 4099*4099 - 1000, 1 << 30} {
		for n := start; n < start+scaled(10_000, 1500); n++ {
			if got, want := complete(t, f.Factor, arith.Int(n)).Known, bruteForce(n); got.String() != want.String() {
				t.Fatalf("%d = %v, got %v", n, want, got)
			}
		}
	}
}

// Primes just past trial division are the ones most often found all at once.
func TestPairsOfSmallPrimes(t *testing.T) {
	primes := primesUpTo(scaled(5200, 4400))[len(trialPrimes()):]
	f := New(1)
	for i, p := range primes {
		for _, q := range primes[i:] {
			complete(t, f.Factor, arith.Int(p*q))
		}
	}
}

func TestEveryWordNeedsNoBudget(t *testing.T) {
	factor := New(0).sharing(0)
	for bits := 26; bits <= 64; bits++ {
		for _, n := range semiprimes(bits, scaled(50, 3)) {
			complete(t, factor, n)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		n := new(big.Int).SetUint64(rapid.Uint64Min(1).Draw(t, "n"))
		p, err := factor(t.Context(), n)
		if err != nil || p.Work != 0 {
			t.Fatalf("work %d, error %v", p.Work, err)
		}
		checkPartial(t, n, p)
	})
}

func TestNearWordBoundaries(t *testing.T) {
	f, reach := New(1), scaled(60, 2)
	for _, e := range []int{63, 64, 127, 128} {
		for offset := -reach; offset <= reach; offset++ {
			complete(t, f.Factor, nearPow2(e, offset))
		}
	}
}

func TestPseudoprimes(t *testing.T) {
	f := New(1)
	for _, n := range append(slices.Clone(strongPseudoprimes), arith.Int(561), carmichael(10), carmichael(17), carmichael(25)) {
		complete(t, f.Factor, n)
	}
}

func TestRecoversDrawnFactorization(t *testing.T) {
	f, mostBits := New(1), scaled(36, 20)
	rapid.Check(t, func(t *rapid.T) {
		source := seeded(rapid.Int().Draw(t, "seed"))
		// One prime may be of any size: it is what remains.
		powers := []arith.PrimePower{{P: source.prime(rapid.IntRange(2, 150).Draw(t, "bits")), E: rapid.IntRange(1, 3).Draw(t, "e")}}
		for range rapid.IntRange(0, 5).Draw(t, "count") {
			powers = append(powers, arith.PrimePower{P: source.prime(rapid.IntRange(2, mostBits).Draw(t, "bits")), E: rapid.IntRange(1, 4).Draw(t, "e")})
		}
		want := arith.Collect(powers)
		if got, err := f.Factor(t.Context(), want.Value()); err != nil || !got.Complete() || got.Known.String() != want.String() {
			t.Fatalf("want %v, got %v with rest %v, error %v", want, got.Known, got.Rest, err)
		}
	})
}

func TestManyMiddlingPrimes(t *testing.T) {
	for _, bits := range []int{13, 20, 28} {
		source, n := seeded(bits), arith.Int(1)
		for n.BitLen()+bits <= scaled(limits.ModulusBits, 400) {
			n.Mul(n, source.prime(bits))
		}
		complete(t, New(1).Factor, n)
	}
}

func TestStructureNeedsNoSearch(t *testing.T) {
	p, q, r := mersenne(127), mersenne(521), mersenne(89)
	for name, c := range map[string]struct {
		n     *big.Int
		hints []*big.Int
	}{
		"prime power":           {arith.Pow(p, 30), nil},
		"power times smooth":    {product(arith.Pow(q, 3), arith.Int(720720)), nil},
		"power of a hard word":  {arith.Pow(semiprimes(64, 1)[0], 7), nil},
		"typed factors":         {product(p, q), []*big.Int{p, q}},
		"one factor":            {product(p, q), []*big.Int{q}},
		"negative multiple":     {product(p, q), []*big.Int{product(p, r, arith.Int(-6))}},
		"overlapping hints":     {product(p, q, r), []*big.Int{product(p, q), product(q, r)}},
		"unequal exponents":     {product(p, q), []*big.Int{product(p, q, q)}},
		"repeated factor":       {product(p, p, p, q, q), []*big.Int{product(p, q)}},
		"after useless hints":   {product(p, q), []*big.Int{arith.Int(0), arith.Int(1), r, product(p, q), p}},
		"hint that is a square": {product(p, p, q), []*big.Int{product(p, p)}},
	} {
		t.Run(name, func(t *testing.T) { complete(t, New(1).sharing(0), c.n, c.hints...) })
	}
}

func TestAnyHintsAndBudgetGiveASoundAnswer(t *testing.T) {
	source, f := seeded(1), New(1)
	var primes []*big.Int
	for _, bits := range []int{3, 14, 15, 30, 33, 60, 70, 90} {
		primes = append(primes, source.prime(bits))
	}
	products := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(primes), 0, 8), func(ps []*big.Int) *big.Int { return product(ps...) })
	rapid.Check(t, func(t *rapid.T) {
		n, hints := products.Draw(t, "n"), rapid.SliceOfN(products, 0, 3).Draw(t, "hints")
		p, err := f.within(t.Context(), rapid.Int64Range(0, 3_000_000).Draw(t, "budget"), n, hints)
		if err != nil {
			t.Fatal(err)
		}
		checkPartial(t, n, p)
	})
}

func TestHardPartDoesNotStarveAnother(t *testing.T) {
	hard, easy := unsplittable(256), arith.Mul(mersenne(31), mersenne(521))
	p := answer(t, New(1).sharing(40_000_000), product(hard, hard, easy), hard)
	if p.Rest.Cmp(product(hard, hard)) != 0 {
		t.Errorf("found only %v", p.Known)
	}
}
