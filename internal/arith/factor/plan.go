package factor

import (
	"math/big"
	"slices"
	"sync"

	"idemlab/internal/arith"
)

// schedule lists the bounds for ECM, with the number of curves to run at each.
// A row is about what it takes to find a prime of the size noted. The last row
// goes on until the budget ends, which is too soon for larger bounds to pay.
var schedule = []struct {
	curves int
	plan   func() *plan
}{
	{2, lazyPlan(60, 2_000, 90)},            // 24 bits
	{10, lazyPlan(180, 9_000, 210)},         // 32 bits
	{10, lazyPlan(600, 45_000, 630)},        // 40 bits
	{20, lazyPlan(2_000, 180_000, 1_050)},   // 50 bits
	{30, lazyPlan(5_500, 550_000, 2_310)},   // 57 bits
	{1, lazyPlan(11_000, 1_200_000, 2_310)}, // 64 bits and more
}

// planFor returns the plan for the curve that follows so many failed ones.
func planFor(failed int) *plan {
	for _, row := range schedule {
		if failed -= row.curves; failed < 0 {
			return row.plan()
		}
	}
	return schedule[len(schedule)-1].plan()
}

// plan is what all curves with the bounds B1 and B2 have in common.
type plan struct {
	multiplier *big.Int // lcm(1, …, B1)
	stride     int      // D
	babies     []int    // the j < D/2 that are coprime to D, ascending
	// pairs[g−1] has the index in babies of each j for which g D + j or
	// g D − j is a prime in (B1, B2].
	pairs [][]uint16
}

func lazyPlan(b1, b2, stride int) func() *plan {
	return sync.OnceValue(func() *plan { return newPlan(b1, b2, stride) })
}

// newPlan needs a stride that is twice an odd number, at most 2 B1, and at most B2/2.
func newPlan(b1, b2, stride int) *plan {
	p := &plan{multiplier: arith.Int(1), stride: stride}
	index := make([]uint16, stride/2)
	for j := range index {
		if arith.IsOne(arith.GCD(arith.Int(j), arith.Int(stride))) {
			index[j] = uint16(len(p.babies))
			p.babies = append(p.babies, j)
		}
	}
	nearestGiant := func(n int) int { return (n + stride/2) / stride }
	p.pairs = make([][]uint16, nearestGiant(b2))
	for _, prime := range primesUpTo(b2) {
		if prime <= b1 {
			power := prime
			for power*prime <= b1 {
				power *= prime
			}
			p.multiplier.Mul(p.multiplier, arith.Int(power))
			continue
		}
		g := nearestGiant(prime)
		j := max(prime-g*stride, g*stride-prime)
		if !slices.Contains(p.pairs[g-1], index[j]) {
			p.pairs[g-1] = append(p.pairs[g-1], index[j])
		}
	}
	return p
}
