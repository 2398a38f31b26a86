package bench

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/lattice"
	"idemlab/internal/test/e2e"
)

func BenchmarkVersusExp(b *testing.B) {
	for _, r := range []int{2, 8} {
		b.Run(fmt.Sprint("primes=", r), func(b *testing.B) {
			rng := rand.New(rand.NewSource(int64(r)))
			var factors []arith.PrimePower
			for len(factors) < r {
				// Just under a power of two, so that the product has all 2,048 bits.
				bits := 2048 / r
				if p := arith.Sub(arith.Pow2(bits), new(big.Int).Rand(rng, arith.Pow2(bits-5))); p.ProbablyPrime(0) {
					factors = append(factors, arith.PrimePower{P: p, E: 1})
				}
			}
			ring := lattice.NewRing(arith.Collect(factors))
			var ours, theirs samples
			for b.Loop() {
				for range 201 {
					base, e := new(big.Int).Rand(rng, ring.M), new(big.Int).Rand(rng, ring.M)
					var got *lattice.Power
					var want *big.Int
					ours.time(func() { got, _ = ring.Power(b.Context(), base, tower.Plain(e), lattice.Phi, nil) })
					theirs.time(func() { want = new(big.Int).Exp(base, e, ring.M) })
					if got.Result.Cmp(want) != 0 {
						b.Fatal("the results differ")
					}
				}
			}
			reportFaster(b, ours, theirs)
		})
	}
}

// BenchmarkVersusRank times the first page of the table for 30 primes and for 300, on moduli not seen before.
func BenchmarkVersusRank(b *testing.B) {
	for name, extension := range map[string]string{"page": "", "json": ".json"} {
		b.Run(name, func(b *testing.B) {
			server, primes := e2e.Start(b, "-no-rate-limit"), arith.FirstPrimes(4000)
			times, sizes := map[int]*samples{30: {}, 300: {}}, map[int]float64{}
			last := 300
			for b.Loop() {
				for range 21 {
					last++
					for r, took := range times {
						slug := ""
						for _, p := range primes[:r-1] {
							slug += p.String() + "x"
						}
						url := fmt.Sprintf("%s/m/%s%v/lattice%s", server.URL, slug, primes[last], extension)
						took.time(func() { sizes[r] = float64(len(get(b, url))) })
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[30].ms(), "r30-ms")
			b.ReportMetric(times[300].ms(), "r300-ms")
			b.ReportMetric(times[300].ms()/times[30].ms(), "x-time")
			b.ReportMetric(sizes[300]/sizes[30], "x-bytes")
		})
	}
}
