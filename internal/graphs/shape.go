package graphs

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
)

// Shape is how large a component's folded drawing is. It is counted, with nothing listed.
type Shape struct {
	Boxes, Arrows int
	Widest        int // the most boxes whose periods have one number of primes
}

// Shape returns the component's, or false if it has too many boxes, or primes too large for a quick answer.
func (c Component) Shape() (Shape, bool) {
	// Each odd prime at least doubles the number of boxes.
	group := c.GroupModulus()
	if len(group) > 9 || len(group) > 0 && group[len(group)-1].P.BitLen() > 24 || c.CycleSize.BitLen() > 256 {
		return Shape{}, false
	}
	census, err := c.groupCensus(context.Background(), trialDivision)
	if err != nil || census.BoxCount() == nil {
		return Shape{}, false
	}
	var s Shape
	levels := map[int]int{}
	for _, row := range census.Subgroups() {
		n, level := int(row.Count.Int64()), row.Period.Factors.PrimeCount()
		levels[level] += n
		s = Shape{s.Boxes + n, s.Arrows + n*len(row.Period.Factors), max(s.Widest, levels[level])}
	}
	return s, true
}

func trialDivision(_ context.Context, number *big.Int, _ ...*big.Int) (arith.Partial, error) {
	var primes []arith.PrimePower
	for n, p := int(number.Int64()), 2; n > 1; {
		if p*p > n {
			p = n
		}
		if n%p == 0 {
			primes, n = append(primes, arith.PrimePower{P: arith.Int(p), E: 1}), n/p
		} else {
			p++
		}
	}
	return arith.Partial{Known: arith.Collect(primes), Rest: arith.Int(1)}, nil
}
