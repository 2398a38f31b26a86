package graphs

import (
	"context"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

// Element is a residue with its orbit a, a², …: a tail that runs into a cycle.
type Element struct {
	Component
	A      *big.Int
	Tail   int
	Period *big.Int // the order of a modulo m/g_I; nil if factoring did not reach it
}

// ElementOf describes a mod m.
func ElementOf(ctx context.Context, ring *lattice.Ring, a *big.Int, factor arith.FactorFunc) (Element, error) {
	a = ring.Reduce(a)
	e := Element{Component: ComponentOf(ring, ring.Support(a)), A: a, Tail: ring.TailLength(a)}
	var err error
	e.Period, err = e.GroupModulus().Order(ctx, a, factor)
	return e, err
}

// Cofactor returns the x of a = π_I x (6.5).
func (e Element) Cofactor() *big.Int { return arith.Div(e.A, e.Multiplier) }

// IdempotentExponent returns the least n ≥ 1 with a^n = d_I: the first multiple
// of the period past the tail. It is nil if the period is.
func (e Element) IdempotentExponent() *big.Int {
	if e.Period == nil {
		return nil
	}
	return arith.Mul(e.Period, arith.Add(arith.Div(arith.Int(e.Tail), e.Period), arith.Int(1)))
}

// Step is a^Exponent = Value.
type Step struct {
	Exponent, Value *big.Int
	// Gap reports that powers were left out before this one.
	Gap bool
}

// Walk returns the tail and the cycle in order, each whole if it has at most
// the given number of steps, and otherwise with its middle left out. The
// idempotent is always among the steps. With an unknown period the cycle is its
// first steps and then the idempotent, whose Exponent is nil. The exponents to keep are among the steps too.
func (e Element) Walk(mostTail, mostCycle int, keep ...*big.Int) (tail, cycle []Step) {
	first := arith.Int(e.Tail + 1)
	tail = e.ends(arith.Int(1), arith.Int(e.Tail), mostTail, keep)
	if e.Period == nil {
		cycle = e.ends(first, arith.Int(mostCycle/2), mostCycle, nil)
		return tail, append(cycle, Step{Value: e.D, Gap: true})
	}
	return tail, e.ends(first, e.Period, mostCycle, append(slices.Clip(keep), e.IdempotentExponent()))
}

// ends returns count powers from the first on or, if that is more than most,
// the first few, the last few and those to keep.
func (e Element) ends(first, count *big.Int, most int, keep []*big.Int) []Step {
	var steps []Step
	run := func(from *big.Int, n int) {
		value := arith.PowMod(e.A, from, e.Ring.M)
		for k := range n {
			step := Step{Exponent: arith.Add(from, arith.Int(k)), Value: value}
			if len(steps) > 0 {
				step.Gap = !arith.IsOne(arith.Sub(step.Exponent, steps[len(steps)-1].Exponent))
			}
			steps = append(steps, step)
			value = e.Ring.Reduce(arith.Mul(value, e.A))
		}
	}
	if arith.AtMost(count, most) {
		run(first, int(count.Int64()))
		return steps
	}
	few := most / 4
	last := arith.Add(first, arith.Sub(count, arith.Int(few)))
	run(first, few+1)
	for _, k := range slices.SortedFunc(slices.Values(keep), (*big.Int).Cmp) {
		if k.Cmp(steps[len(steps)-1].Exponent) > 0 && k.Cmp(last) < 0 {
			run(k, 1)
		}
	}
	run(last, few)
	return steps
}
