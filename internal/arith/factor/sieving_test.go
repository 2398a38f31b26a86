package factor

import (
	"context"
	"errors"
	"math/big"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/arith/factor/sieve"
	"idemlab/internal/limits"
	"idemlab/internal/work"
)

func TestBalancedSemiprimesOfEverySize(t *testing.T) {
	f := New(1)
	for bits := 65; bits <= scaled(150, 100); bits++ {
		complete(t, f.Factor, semiprimes(bits, 1)[0])
	}
}

func TestEveryShapeBelow170BitsLeavesAMargin(t *testing.T) {
	bits := scaled(170, 120)
	source := seeded(bits)
	third, fifth := source.prime(bits/3), source.prime(bits/5)
	for name, n := range map[string]*big.Int{
		"balanced":          semiprimes(bits, 1)[0],
		"unbalanced":        product(third, source.prime(bits-bits/3)),
		"three primes":      product(third, source.prime(bits/3), source.prime(bits-bits/3*2)),
		"four primes":       product(source.prime(bits/4), source.prime(bits/4), source.prime(bits/4), source.prime(bits/4)),
		"p² q":              product(third, third, source.prime(bits-bits/3*2)),
		"p³ q":              product(arith.Pow(fifth, 3), source.prime(bits-bits/5*3)),
		"prime power":       arith.Pow(third, 3),
		"squared semiprime": arith.Pow(semiprimes(bits/2, 1)[0], 2),
		"unlucky":           unlucky(bits),
	} {
		if p := complete(t, New(1).Factor, n); p.Work > limits.FactorWork/5 {
			t.Errorf("%s: %v took %d units of work", name, n, p.Work)
		}
	}
}

// unlucky returns the semiprime that suits the sieve least, of a few hundred.
func unlucky(bits int) (worst *big.Int) {
	source := seeded(bits)
	var primes []*big.Int
	var most int64
	for range scaled(40, 5) {
		p := source.prime(bits / 2)
		for _, q := range primes {
			if w := sieve.New(product(p, q)).Work(); w > most {
				worst, most = product(p, q), w
			}
		}
		primes = append(primes, p)
	}
	return worst
}

func TestSieveTakesWhatECMLeaves(t *testing.T) {
	bits := scaled(180, 110)
	complete(t, New(1).Factor, product(mersenne(31), mersenne(19), semiprimes(bits, 1)[0]))
}

func TestSmallPrimeNeedsNoSieve(t *testing.T) {
	n := product(mersenne(31), seeded(1).prime(139))
	if p := complete(t, New(1).Factor, n); p.Work > sieve.New(n).Work()/10 {
		t.Errorf("%d units of work", p.Work)
	}
}

func TestECMKeepsABudgetTooSmallForTheSieve(t *testing.T) {
	source, late := seeded(2), 0
	for range scaled(8, 2) {
		n, alone := product(source.prime(42), source.prime(118)), unmetered()
		for s := newSplitter(alone, n, 0); s.attempt() == nil; {
			continue
		}
		// The addition is for the tests of primality, and for choosing a multiplier.
		budget, estimate := alone.spent+500_000, sieve.New(n).Work()
		if budget < estimate && alone.spent > estimate/ecmShare {
			late++
			complete(t, New(1).sharing(budget), n)
		}
	}
	if late == 0 {
		t.Error("ECM never ran long enough for the sieve to be considered")
	}
}

func TestSieveLeavesOtherPartsTheirShare(t *testing.T) {
	n, hard := semiprimes(128, 1)[0], unsplittable(256)
	estimate := sieve.New(n).Work()
	for budget, rest := range map[int64]*big.Int{estimate * 3 / 2: product(n, hard), estimate * 3: hard} {
		if p := answer(t, New(1).sharing(budget), product(n, hard), n); p.Rest.Cmp(rest) != 0 {
			t.Errorf("on a budget of %d, found %v", budget, p.Known)
		}
	}
}

// The count is written out because it must be the same on every machine.
func TestSieveWorkRepeats(t *testing.T) {
	for range 2 {
		if p := complete(t, New(1).Factor, semiprimes(128, 1)[0]); p.Work != 9_619_199 {
			t.Errorf("%d units of work", p.Work)
		}
	}
}

func TestCancellationStopsTheSieveSoon(t *testing.T) {
	const soon = 1_000_000
	n := semiprimes(scaled(128, 100), 1)[0]
	whole := complete(t, New(1).Factor, n).Work
	for from := int64(0); from < whole-2*pollInterval; from += whole / 30 {
		m := newMeter(t.Context(), work.NewGate("testing", 1), limits.FactorWork)
		m.ctx = watchedContext{m.ctx, m, from}
		cascade(m, n, nil)
		if !errors.Is(m.err, context.Canceled) || m.spent > from+soon {
			t.Errorf("cancelled at %d: stopped at %d with %v", from, m.spent, m.err)
		}
	}
}
