package arith

import (
	"math/big"
	"slices"
)

// Divisor is a number with its factorization.
type Divisor struct {
	Value   *big.Int
	Factors Factorization
}

// DivisorCount returns the number of divisors, ∏ (e + 1).
func (f Factorization) DivisorCount() *big.Int {
	return f.fold(func(q PrimePower) *big.Int { return Int(q.E + 1) }, Mul)
}

// PrimeCount returns Ω, the number of primes with repeats.
func (f Factorization) PrimeCount() int {
	total := 0
	for _, q := range f {
		total += q.E
	}
	return total
}

// Divisors returns the smallest divisors in ascending order, most ≥ 1 of them
// or all that there are. It never lists the others.
func (f Factorization) Divisors(most int) []Divisor {
	all := []Divisor{{Value: Int(1)}}
	for _, q := range f {
		coprime, power := slices.Clone(all), Int(1)
		for e := 1; e <= q.E; e++ {
			power = Mul(power, q.P)
			var multiples []Divisor
			for _, d := range coprime {
				n := Mul(d.Value, power)
				if len(all) == most && n.Cmp(all[most-1].Value) > 0 {
					break
				}
				multiples = append(multiples, Divisor{n, append(slices.Clip(d.Factors), PrimePower{q.P, e})})
			}
			if len(multiples) == 0 {
				break
			}
			// Only the end of the list changes, which keeps a high power of one prime linear.
			kept, _ := slices.BinarySearchFunc(all, multiples[0], func(a, b Divisor) int { return a.Value.Cmp(b.Value) })
			all = append(all[:kept], merge(all[kept:], multiples, most-kept)...)
		}
	}
	return all
}

// merge returns the smallest of two ascending lists, most of them at most.
func merge(a, b []Divisor, most int) []Divisor {
	merged := make([]Divisor, min(len(a)+len(b), most))
	for i := range merged {
		if len(b) == 0 || len(a) > 0 && a[0].Value.Cmp(b[0].Value) < 0 {
			merged[i], a = a[0], a[1:]
		} else {
			merged[i], b = b[0], b[1:]
		}
	}
	return merged
}

// FirstPrimes returns 2, 3, 5, …, n of them.
func FirstPrimes(n int) []*big.Int {
	var primes []*big.Int
	for p := 2; len(primes) < n; p++ {
		if Int(p).ProbablyPrime(0) {
			primes = append(primes, Int(p))
		}
	}
	return primes
}
