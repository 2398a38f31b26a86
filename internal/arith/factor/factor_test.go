package factor

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync"
	"testing"
	"time"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/work"
)

// smallBudget is long enough to need a slot, and short enough to spend often.
const smallBudget = 2 * ungatedWork

// account lets a test see, or refuse, each entry to the gate.
type account struct{ admit func() error }

func (a *account) Admit(work.Class) error         { return a.admit() }
func (*account) Charge(work.Class, time.Duration) {}

var errRefused = errors.New("refused at the gate")

func refusing(ctx context.Context) context.Context {
	return work.BillTo(ctx, &account{func() error { return errRefused }})
}

func TestCheapWorkTakesNoSlot(t *testing.T) {
	primorial := arith.Int(1)
	for _, p := range trialPrimes()[:300] {
		primorial.Mul(primorial, arith.Int(p))
	}
	f := New(1)
	factor := func(ctx context.Context, n *big.Int, hints ...*big.Int) (arith.Partial, error) {
		return f.Factor(refusing(ctx), n, hints...)
	}
	for _, n := range append(semiprimes(64, 20), arith.Int(1), arith.Pow(arith.Int(10), 100), arith.Pow2(4000),
		new(big.Int).MulRange(1, 100), new(big.Int).MulRange(1, 536), primorial, mersenne(128), mersenne(1279)) {
		complete(t, factor, n)
	}
	complete(t, factor, arith.Mul(mersenne(127), mersenne(521)), mersenne(127), mersenne(521))
	if prime, err := f.Prime(refusing(t.Context()), mersenne(1279)); !prime || err != nil {
		t.Errorf("Prime: %v, %v", prime, err)
	}
}

func TestLongWorkTakesASlot(t *testing.T) {
	f, ctx := New(1), refusing(t.Context())
	if _, err := f.Factor(ctx, unsplittable(256)); !errors.Is(err, errRefused) {
		t.Errorf("Factor: %v", err)
	}
	if _, err := f.Prime(ctx, mersenne(3217)); !errors.Is(err, errRefused) {
		t.Errorf("Prime: %v", err)
	}
	// A refusal is not remembered as a verdict, and a verdict needs no second slot.
	for _, ctx := range []context.Context{t.Context(), ctx} {
		if prime, err := f.Prime(ctx, mersenne(3217)); !prime || err != nil {
			t.Errorf("Prime: %v, %v", prime, err)
		}
	}
}

func TestBadInput(t *testing.T) {
	f, tooLarge := New(1), arith.Pow2(limits.ModulusBits)
	for _, n := range []int{0, -6} {
		if _, err := f.Factor(t.Context(), arith.Int(n)); err == nil {
			t.Errorf("Factor(%d) gave no error", n)
		}
	}
	if _, err := f.Factor(t.Context(), tooLarge); !problem.Is(err, problem.PastLimit) {
		t.Errorf("Factor: %v", err)
	}
	if _, err := f.Prime(t.Context(), tooLarge); !problem.Is(err, problem.PastLimit) {
		t.Errorf("Prime: %v", err)
	}
}

func TestExhaustedBudgetLeavesTheRest(t *testing.T) {
	hard := unsplittable(256)
	p := answer(t, New(1).sharing(smallBudget), product(hard, arith.Int(24), mersenne(31)))
	if p.Known.String() != "2^3*3*2147483647" || p.Rest.Cmp(hard) != 0 {
		t.Errorf("got %v and rest %v", p.Known, p.Rest)
	}
	if p.Work < smallBudget || p.Work > smallBudget*101/100 {
		t.Errorf("spent %d of %d", p.Work, smallBudget)
	}
}

func TestManyCallersOneSearch(t *testing.T) {
	f, n := New(1), semiprimes(100, 1)[0]
	var callers sync.WaitGroup
	for range 50 {
		callers.Go(func() {
			if p, err := f.Factor(t.Context(), n); err != nil || len(p.Known) != 2 {
				t.Errorf("got %v, %v", p.Known, err)
			}
		})
	}
	callers.Wait()
	complete(t, f.Factor, arith.Mul(n, arith.Int(30)))
	if searches := f.searches.Computed(); searches != 1 {
		t.Errorf("%d searches", searches)
	}
}

func TestSharedBudget(t *testing.T) {
	factor, easy := New(1).sharing(smallBudget), semiprimes(72, 2)
	complete(t, factor, easy[0])
	answer(t, factor, unsplittable(256))

	if answer(t, factor, easy[1]).Complete() {
		t.Error("a search ran after the budget was spent")
	}
	complete(t, factor, easy[0])
	complete(t, factor, product(arith.Int(360), mersenne(521)))
	complete(t, factor, product(arith.Pow2(100), semiprimes(64, 1)[0]))
}

func TestAnswersDoNotDependOnTheCache(t *testing.T) {
	inputs := semiprimes(100, 16)
	transcript := func(f *Factorizer) (lines []string) {
		factor := f.sharing(smallBudget)
		for _, n := range inputs {
			lines = append(lines, fmt.Sprint(answer(t, factor, n)))
		}
		if answer(t, factor, inputs[len(inputs)-1]).Complete() {
			t.Fatal("the budget should not reach the last input")
		}
		return lines
	}
	want := transcript(New(1))

	warm := New(1)
	for _, n := range inputs {
		p := complete(t, warm.Factor, n)
		complete(t, warm.sharing(smallBudget), n, p.Known[0].P)
	}
	for range 2 {
		if got := transcript(warm); !slices.Equal(got, want) {
			t.Errorf("got  %v\nwant %v", got, want)
		}
	}
}

func TestCancelledSearchGivesBackItsSlot(t *testing.T) {
	f := New(1)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	billed := work.BillTo(ctx, &account{func() error { time.AfterFunc(time.Millisecond, cancel); return nil }})
	// Only cancellation can end a search on this budget.
	if _, err := f.within(billed, 1<<62, unsplittable(512), nil); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	answer(t, f.sharing(smallBudget), unsplittable(256))
}

// watchedContext reports itself cancelled from a given amount of work on.
type watchedContext struct {
	context.Context
	meter *meter
	from  int64
}

func (c watchedContext) Err() error {
	if c.meter.spent >= c.from {
		return context.Canceled
	}
	return nil
}

func TestCancellationStopsEveryMethodSoon(t *testing.T) {
	const soon = 3_000_000 // units of work, so a few milliseconds
	for _, n := range []*big.Int{unsplittable(256), unsplittable(1024), mersenne(4093), nearPow2(4096, -2549)} {
		for from := int64(0); from < int64(scaled(30_000_000, 3_000_000)); from = 2*from + 100_000 {
			m := newMeter(t.Context(), work.NewGate("testing", 1), limits.FactorWork)
			m.ctx = watchedContext{m.ctx, m, from}
			cascade(m, n, nil)
			if !errors.Is(m.err, context.Canceled) || m.spent > from+soon {
				t.Errorf("%d bits, cancelled at %d: stopped at %d with %v", n.BitLen(), from, m.spent, m.err)
			}
		}
	}
}
