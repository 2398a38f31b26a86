package survey

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Bounds are the ends of a range outside which φ(m) = k, or λ(m) = k, has no solution.
type Bounds struct {
	Column Column
	K      uint64
	Least  uint64
	Most   *big.Int
}

// Bounds returns the narrowest that the filters give, or nil if they fix neither φ nor λ.
func (q Query) Bounds() (narrowest *Bounds) {
	for _, f := range q.Filters {
		if f.Least != f.Most || f.Least == 0 || f.Column != Phi && f.Column != Lambda {
			continue
		}
		if b := boundsOf(f.Column, f.Least); narrowest == nil || b.Most.Cmp(narrowest.Most) < 0 {
			narrowest = &b
		}
	}
	return narrowest
}

// Reaches reports whether no solution is greater than to.
func (b Bounds) Reaches(to uint64) bool { return b.Most.Cmp(new(big.Int).SetUint64(to)) <= 0 }

// IsImpossible reports whether k is odd and above 1, which neither function ever is.
func (b Bounds) IsImpossible() bool { return b.K%2 == 1 && b.K > 1 }

// Solving returns the search for φ(m) = k or λ(m) = k, for k below limits.SurveyModulus − 1.
// Its range holds every solution if the limits allow, and otherwise is the first that can hold any.
func Solving(c Column, k uint64) Query {
	q := Query{From: 1, To: 2, Filters: []Filter{{Column: c, Least: k, Most: k}}, Plot: Phi}
	if c == Phi {
		q.Plot = Lambda // the column that is fixed would be a level line
	}
	b := q.Bounds()
	if b == nil {
		return q
	}
	if !b.Reaches(limits.SurveyRange) {
		q.From = b.Least
	}
	if q.To = min(q.From+limits.SurveyRange, limits.SurveyModulus) - 1; b.Reaches(q.To) {
		q.To = max(b.Most.Uint64(), q.From)
	}
	return q
}

// boundsOf rests on this: for each prime p of a solution, p − 1 divides k.
func boundsOf(c Column, k uint64) Bounds {
	b := Bounds{Column: c, K: k, Least: k + 1}
	if k == 1 {
		b.Least = 1
	}
	switch {
	case k%2 == 1: // both functions are even from m = 3 on
		b.Most = big.NewInt(2)
	case c == Phi:
		b.Most = mostByPhi(k)
	default:
		b.Most = mostByLambda(k)
	}
	return b
}

// mostByPhi bounds m = k ∏ p/(p − 1). As ∏ (p − 1) ≤ k, no choice of primes does better than the least that fit.
func mostByPhi(k uint64) *big.Int {
	most, product := new(big.Int).SetUint64(k), uint64(1)
	for _, p := range possiblePrimes(k) {
		if p-1 > k/product {
			break
		}
		product *= p - 1
		most.Mul(most, new(big.Int).SetUint64(p))
	}
	return arith.Div(most, new(big.Int).SetUint64(product))
}

// mostByLambda returns, for an even k, the greatest m whose λ divides k. Every other divides it.
func mostByLambda(k uint64) *big.Int {
	most := big.NewInt(2) // λ(2^e) is half of φ(2^e)
	for _, p := range possiblePrimes(k) {
		prime := new(big.Int).SetUint64(p)
		most.Mul(most, prime)
		for rest := k; rest%p == 0; rest /= p {
			most.Mul(most, prime)
		}
	}
	return most
}

// possiblePrimes returns the primes p for which p − 1 divides k, in ascending order.
func possiblePrimes(k uint64) (primes []uint64) {
	for d := uint64(1); d*d <= k; d++ {
		if k%d == 0 {
			primes = append(primes, d+1, k/d+1)
		}
	}
	slices.Sort(primes)
	return slices.DeleteFunc(slices.Compact(primes), func(n uint64) bool {
		return !new(big.Int).SetUint64(n).ProbablyPrime(0) // certain below 2^64
	})
}
