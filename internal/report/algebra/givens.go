package algebra

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/view"
)

// page is the rows of a table from First to Last, counted from 0.
type page struct {
	First, Last *big.Int
	Whole       bool
}

func pageOf(v view.View) page {
	size, end := v.Interval().Size(), arith.Add(v.Offset, arith.Int(v.Limit))
	if end.Cmp(size) > 0 {
		end = size
	}
	return page{v.Offset, arith.Sub(end, arith.Int(1)), v.Offset.Sign() == 0 && end.Cmp(size) == 0}
}

// classes is where a component's table of classes ends.
type classes struct {
	Tail   int
	Period *big.Int
	// Easy reports that the table has every period, and that the greatest is quick to factor.
	Easy bool
	// Primes are those of the greatest period that the table and the marked orbit need.
	Primes []*big.Int
}

func classesOf(c *report.Component) classes {
	listed, lambda := c.Listed(), c.Census.Lambda
	last := listed[len(listed)-1]
	end := classes{Tail: last.Tail, Period: last.Period.Value}
	end.Easy = lambda.Complete() && end.Period.IsUint64() && end.Period.Cmp(lambda.Known.Value()) == 0
	for _, q := range lambda.Known {
		if q.P.Cmp(end.Period) <= 0 || c.Orbit != nil {
			end.Primes = append(end.Primes, q.P)
		}
	}
	return end
}

// periodPrimes returns the primes of a known period, or nil if every p − 1 is
// small enough for a program to factor at once.
func periodPrimes(e *report.Element) *[]*big.Int {
	if !slices.ContainsFunc(e.GroupModulus(), arith.PrimePower.Probable) {
		return nil
	}
	var primes []*big.Int
	for _, q := range arith.Collect(slices.Concat(e.Found, e.Ring.Factors)) {
		if arith.Divides(q.P, e.Period) {
			primes = append(primes, q.P)
		}
	}
	return &primes // a pointer, since a template takes an empty list for none
}

// largePrimes returns the primes met in reducing a tower that trial division would miss.
func largePrimes(p *report.Power) []*big.Int {
	return pastTrialDivision(slices.Concat(p.Found, p.View().Ring.Factors))
}

func pastTrialDivision(known arith.Factorization) (primes []*big.Int) {
	const trialBits = 24
	for _, q := range arith.Collect(known) {
		if q.P.BitLen() > trialBits {
			primes = append(primes, q.P)
		}
	}
	return primes
}

// unreduced returns the indices at which the exponent could not be reduced.
func unreduced(p *report.Power) lattice.Set {
	var set lattice.Set
	for _, t := range p.Terms {
		if t.Residue == nil {
			set = set.With(t.Index)
		}
	}
	return set
}

// reversed reports whether meet and join change places.
func reversed(v view.View) bool { return v.Get(view.Order) == "ring" }

func byLambda(v view.View) bool { return lattice.Totient(v.Get(view.Totient)) == lattice.Lambda }

func rowsOf(v view.View) string { return v.Get(view.Rows) }
