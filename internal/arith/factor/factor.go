// Package factor splits integers of up to limits.ModulusBits bits into primes,
// under a budget of work.
//
// The cascade is trial division, the caller's hints, perfect powers, the
// Baillie-PSW test, Brent's rho, the elliptic curve method (ECM), and the
// quadratic sieve. Only the last three can be refused for want of budget, and
// never for a number below 2^64. Primes below 2^64 are proved; larger ones are
// probable.
//
// An answer is a function of the number, the hints and the budget. It does not
// depend on the clock, the machine, or what is remembered.
package factor

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/work"
	"idemlab/internal/work/memo"
)

// Factorizer factors integers and remembers what it found. It is safe for
// concurrent use.
type Factorizer struct {
	gate     *work.Gate
	searches *memo.Cache[arith.Partial]
	verdicts *memo.Cache[bool]
}

// New returns a Factorizer that runs at most slots long searches at once. Work
// that is over in a few milliseconds needs no slot.
func New(slots int) *Factorizer {
	const verdictBytes = limits.FactorCacheBytes / 4
	return &Factorizer{
		gate:     work.NewGate("factoring", slots),
		searches: memo.New(limits.FactorCacheBytes-verdictBytes, partialBytes),
		verdicts: memo.New(verdictBytes, func(bool) int { return 1 }),
	}
}

// Factor factors n ≥ 1 as far as limits.FactorWork reaches. It is an
// arith.FactorFunc.
func (f *Factorizer) Factor(ctx context.Context, n *big.Int, hints ...*big.Int) (arith.Partial, error) {
	return f.within(ctx, limits.FactorWork, n, hints)
}

// Shared returns a function whose calls draw on one budget of
// limits.FactorWork, in the order in which they are made. A repeated call gets
// the same answer for free. Once the budget is spent, calls still do every
// step but rho, ECM and the sieve on numbers of more than 64 bits.
func (f *Factorizer) Shared() arith.FactorFunc { return f.sharing(limits.FactorWork) }

func (f *Factorizer) sharing(budget int64) arith.FactorFunc {
	var mu sync.Mutex
	answered := map[string]arith.Partial{}
	return func(ctx context.Context, n *big.Int, hints ...*big.Int) (arith.Partial, error) {
		mu.Lock()
		defer mu.Unlock()
		question := digest(n, hints)
		if p, ok := answered[question]; ok {
			return p, nil
		}
		p, err := f.within(ctx, budget, n, hints)
		if err != nil {
			return arith.Partial{}, err
		}
		answered[question] = p
		budget = max(0, budget-p.Work)
		return p, nil
	}
}

// Word factors n ≥ 1 as far as needs no budget: wholly, if what trial division leaves fits in a word.
func Word(n *big.Int, _ ...*big.Int) (arith.Partial, error) {
	small, rough := trialDivide(n)
	if !rough.IsUint64() {
		return arith.Partial{Known: small, Rest: rough}, nil
	}
	return arith.Partial{Known: slices.Concat(small, cascade(unmetered(), rough, nil).Known), Rest: arith.Int(1)}, nil
}

// Prime reports whether n passes the Baillie-PSW test.
func (f *Factorizer) Prime(ctx context.Context, n *big.Int) (bool, error) {
	if err := checkSize(n); err != nil {
		return false, err
	}
	if n.BitLen() <= 128 {
		return probablePrime(unmetered(), n), nil
	}
	return f.verdicts.Get(ctx, digest(n, nil), func(ctx context.Context) (bool, error) {
		m := newMeter(ctx, f.gate, 0)
		defer m.close()
		prime := probablePrime(m, n)
		return prime, m.err
	})
}

// within factors n under the given budget.
func (f *Factorizer) within(ctx context.Context, budget int64, n *big.Int, hints []*big.Int) (arith.Partial, error) {
	if n.Sign() <= 0 {
		return arith.Partial{}, fmt.Errorf("factor: %v is not positive", n)
	}
	if err := checkSize(n); err != nil {
		return arith.Partial{}, err
	}
	small, rough := trialDivide(n)
	p, err := f.factorRough(ctx, budget, rough, hints)
	if err != nil {
		return arith.Partial{}, err
	}
	p.Known = slices.Concat(small, p.Known)
	return p, nil
}

// factorRough factors what trial division left. One word is too quick to be
// worth counting or remembering.
func (f *Factorizer) factorRough(ctx context.Context, budget int64, n *big.Int, hints []*big.Int) (arith.Partial, error) {
	if n.IsUint64() {
		return arith.Partial{Known: cascade(unmetered(), n, nil).Known, Rest: arith.Int(1)}, nil
	}
	// The budget is part of the key, so that a search on little never gets the
	// better answer of a search on more.
	key := fmt.Sprint(digest(n, hints), budget)
	return f.searches.Get(ctx, key, func(ctx context.Context) (arith.Partial, error) {
		m := newMeter(ctx, f.gate, budget)
		defer m.close()
		p := cascade(m, n, hints)
		return p, m.err
	})
}

func checkSize(n *big.Int) error {
	if n.BitLen() > limits.ModulusBits {
		return problem.Limit("A number to be factored or tested for primality may have at most %d bits, and this one has %d.",
			limits.ModulusBits, n.BitLen())
	}
	return nil
}

// digest names a number with its hints in 32 bytes, however many they are.
func digest(n *big.Int, hints []*big.Int) string {
	text := n.Append(nil, 16)
	for _, hint := range hints {
		text = hint.Append(append(text, ','), 16)
	}
	sum := sha256.Sum256(text)
	return string(sum[:])
}

// partialBytes estimates the memory that p holds.
func partialBytes(p arith.Partial) int {
	const perNumber = 96 // a big.Int, its spare capacity, and what points to it
	size := perNumber + p.Rest.BitLen()/8
	for _, q := range p.Known {
		size += perNumber + q.P.BitLen()/8
	}
	return size
}
