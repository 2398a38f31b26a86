// Package sieve splits a composite by the self-initialising quadratic sieve.
// Unlike ECM it takes a predictable time, whatever the sizes of the primes.
//
// For a small multiplier k it collects relations u² ≡ v (mod n), where
// v = u² − k n is a product of small primes. Linear algebra picks relations
// whose v multiply to a square y², and if their u multiply to x, then
// gcd(x − y, n) is a proper divisor at least half the time.
//
// There is no floating point here, because its rounding differs between
// processors, and the count of work must not.
package sieve

import "math/big"

// The sizes of the numbers that the sieve takes.
const (
	MinBits = 80
	MaxBits = 204
)

// surplus is how many more relations than primes are collected. Each halves
// the chance that no square splits n.
const surplus = 24

// Afford counts units of work, and reports whether to go on.
type Afford func(units int64) bool

// Job is the splitting of one number.
type Job struct {
	n          *big.Int
	multiplier multiplier
}

// New prepares to split an odd composite of MinBits to MaxBits bits that is no
// perfect power. It takes NewWork units.
func New(n *big.Int) *Job { return &Job{n, chooseMultiplier(n)} }

// Work returns an estimate of the work of Split, a third above the mean so that
// it is rarely passed.
func (j *Job) Work() int64 {
	// Values grow as √n, so one bit of score makes up for two bits of n.
	bits := wholeBits(bigLog2(j.n) - 2*(j.multiplier.score-typicalScore))
	return int64(tuningFor(max(bits, MinBits)).work) * 1000 * 4 / 3
}

// Split returns a proper divisor. It returns nil if afford stops it, or if the
// polynomials run out, which no number is known to cause.
func (j *Job) Split(afford Afford) *big.Int {
	tuning := tuningFor(j.n.BitLen())
	base, divisor := newBase(j.n, j.multiplier.k, tuning.primes, afford)
	if base == nil {
		return divisor
	}
	leads, poly := newLeads(base, tuning), newPolynomial(base)
	block, found := newBlock(poly, tuning), newRelations()
	// A value has its sign and its power of 2 beside the odd primes.
	for wanted := len(base.primes) + firstOddRow + surplus; ; wanted += surplus {
		for len(found.columns) < wanted {
			if !poly.next() {
				factors := leads.next()
				if factors == nil || !afford(familyWork(len(base.primes), len(factors))) {
					return nil
				}
				poly.start(factors)
			}
			if !afford(block.search(found)) {
				return nil
			}
		}
		squares := findSquares(found.columns, len(base.primes)+firstOddRow, afford)
		if squares == nil {
			return nil
		}
		if d := trySquares(j.n, base, found.columns, squares, afford); d != nil {
			return d
		}
	}
}
