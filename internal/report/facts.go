package report

import (
	"fmt"
	"math/big"
	"math/bits"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Facts are the numbers that describe a whole ring.
type Facts struct {
	subject
	Idempotents, Phi, Lambda    *big.Int
	CycleElements, TailElements *big.Int
	ZeroDivisors, Nilpotents    *big.Int // 0 is nilpotent, and is no zero divisor
}

// FactsOf returns the facts of a view's ring.
func FactsOf(v view.View) *Facts {
	cycles := graphs.CycleElements(v.Ring)
	zeroDivisors := new(big.Int)
	if v.Ring.Rank() > 0 {
		zeroDivisors = arith.Sub(arith.Sub(v.Ring.M, v.Ring.Factors.Phi()), arith.Int(1))
	}
	return &Facts{
		subject{v.To(view.Facts)}, arith.Pow2(v.Ring.Rank()), v.Ring.Factors.Phi(), v.Ring.Factors.Lambda(),
		cycles, arith.Sub(v.Ring.M, cycles), zeroDivisors, graphs.ComponentOf(v.Ring, v.Ring.All()).Size,
	}
}

// Title implements Report.
func (f *Facts) Title() string { return words.Ring(f.view.Ring.M) }

// factsJSON is the fields of a ring, which are also a row of a survey.
type factsJSON struct {
	M            decimal      `json:"m"`
	Factors      []factorJSON `json:"factors"`
	Rank         int          `json:"rank"`
	Idempotents  decimal      `json:"idempotent_count"`
	Least        decimal      `json:"least_idempotent"`
	Phi          decimal      `json:"phi"`
	Lambda       decimal      `json:"lambda"`
	Cycles       decimal      `json:"cycle_elements"`
	Tails        decimal      `json:"tail_elements"`
	LongestTail  int          `json:"longest_tail"`
	ZeroDivisors decimal      `json:"zero_divisors"`
	Nilpotents   decimal      `json:"nilpotents"`
	Note         string       `json:"note,omitempty"`
}

type factorJSON struct {
	P        decimal `json:"p"`
	E        int     `json:"e"`
	Probable bool    `json:"probable,omitempty"`
}

func factorsJSON(f arith.Factorization) []factorJSON {
	factors := []factorJSON{}
	for _, q := range f {
		factors = append(factors, factorJSON{decimal{q.P}, q.E, q.Probable()})
	}
	return factors
}

// JSON implements Report.
func (f *Facts) JSON(string) ([]byte, error) {
	ring := f.view.Ring
	fields := factsJSON{
		M: decimal{ring.M}, Factors: factorsJSON(ring.Factors), Rank: ring.Rank(),
		Idempotents: decimal{f.Idempotents}, Phi: decimal{f.Phi}, Lambda: decimal{f.Lambda},
		Cycles: decimal{f.CycleElements}, Tails: decimal{f.TailElements},
		ZeroDivisors: decimal{f.ZeroDivisors}, Nilpotents: decimal{f.Nilpotents},
	}
	for _, q := range ring.Factors {
		fields.LongestTail = max(fields.LongestTail, q.E-1)
	}
	if ring.Rank() <= limits.LeastIdempotentRank {
		fields.Least = decimal{leastIdempotent(ring)}
	} else {
		fields.Note = fmt.Sprintf("The least idempotent is found for at most %d primes.", limits.LeastIdempotentRank)
	}
	return encode(fields)
}

// leastIdempotent returns the least above 1, or nil if there is none. It goes
// through the sums of the primitive idempotents in the order of a Gray code.
func leastIdempotent(ring *lattice.Ring) (least *big.Int) {
	steps := make([]*big.Int, ring.Rank())
	for i := range steps {
		steps[i] = ring.D(ring.All().Minus(lattice.Set{}.With(i + 1)))
	}
	d := new(big.Int)
	for n := uint(1); n < 1<<len(steps); n++ {
		i := bits.TrailingZeros(n)
		if d.Add(d, steps[i]); d.Cmp(ring.M) >= 0 {
			d.Sub(d, ring.M)
		}
		steps[i] = arith.Sub(ring.M, steps[i]) // the next step at i takes this one back
		if !arith.IsOne(d) && (least == nil || d.Cmp(least) < 0) {
			least = new(big.Int).Set(d)
		}
	}
	return least
}

// Table implements Report.
func (f *Facts) Table() [][]string {
	table := [][]string{{"p", "e"}}
	for _, q := range f.view.Ring.Factors {
		table = append(table, []string{cell(q.P), strconv.Itoa(q.E)})
	}
	return table
}
