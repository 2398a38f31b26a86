package report

import (
	"math/big"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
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

// JSON implements Report.
func (f *Facts) JSON(string) ([]byte, error) {
	type factor struct {
		P        decimal `json:"p"`
		E        int     `json:"e"`
		Probable bool    `json:"probable,omitempty"`
	}
	factors := []factor{}
	for _, q := range f.view.Ring.Factors {
		factors = append(factors, factor{decimal{q.P}, q.E, q.Probable()})
	}
	return encode(struct {
		M            decimal  `json:"m"`
		Factors      []factor `json:"factors"`
		Idempotents  decimal  `json:"idempotent_count"`
		Phi          decimal  `json:"phi"`
		Lambda       decimal  `json:"lambda"`
		Cycles       decimal  `json:"cycle_elements"`
		Tails        decimal  `json:"tail_elements"`
		ZeroDivisors decimal  `json:"zero_divisors"`
		Nilpotents   decimal  `json:"nilpotents"`
	}{
		decimal{f.view.Ring.M}, factors, decimal{f.Idempotents}, decimal{f.Phi}, decimal{f.Lambda},
		decimal{f.CycleElements}, decimal{f.TailElements}, decimal{f.ZeroDivisors}, decimal{f.Nilpotents},
	})
}

// Table implements Report.
func (f *Facts) Table() [][]string {
	table := [][]string{{"p", "e"}}
	for _, q := range f.view.Ring.Factors {
		table = append(table, []string{cell(q.P), strconv.Itoa(q.E)})
	}
	return table
}
