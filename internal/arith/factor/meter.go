package factor

import (
	"context"
	"math"
	"math/big"

	"idemlab/internal/work"
)

// A unit of work is about a nanosecond on a server core of the mid-2020s.
const (
	ungatedWork  = 8_000_000 // what a search may do before it needs a slot
	pollInterval = 200_000   // the work between two looks at the context
)

// mulCost is the work of one multiplication modulo n, with its share of the
// additions around it. BenchmarkExhaustedBudget shows how well it fits.
func mulCost(n *big.Int) int64 {
	w := int64(wordCount(n))
	if w <= 2 {
		return 1 + 4*w
	}
	return 20 + 5*w + 3*w*w/2
}

// gcdCost is the work of a gcd, or of a few divisions, of a and b.
func gcdCost(a, b *big.Int) int64 {
	v, w := int64(wordCount(a)), int64(wordCount(b))
	return 100 + 250*min(v, w) + 6*v*w
}

// meter counts the work of one search. As the count grows it watches for
// cancellation, and takes a slot at the gate once the search has proved long.
//
// After err is set every method of the cascade returns early, with a result
// that means nothing.
type meter struct {
	ctx    context.Context
	gate   *work.Gate
	leave  func() // gives the slot back; nil until one is held
	budget int64
	spent  int64
	pollAt int64
	err    error
}

func newMeter(ctx context.Context, gate *work.Gate, budget int64) *meter {
	return &meter{ctx: ctx, gate: gate, budget: budget}
}

// unmetered returns a meter that never refuses, waits or stops.
func unmetered() *meter { return &meter{budget: math.MaxInt64, pollAt: math.MaxInt64} }

// charge counts work that is done whatever is left of the budget, and reports
// whether to go on.
func (m *meter) charge(units int64) bool {
	if m.spent += units; m.spent >= m.pollAt && m.err == nil {
		m.poll()
	}
	return m.err == nil
}

// afford counts work that needs budget, and reports whether to go on.
func (m *meter) afford(units int64) bool { return m.open() && m.charge(units) }

// open reports whether there is budget left and someone waiting for the result.
func (m *meter) open() bool { return m.spent < m.budget && m.err == nil }

// left returns what remains of the budget.
func (m *meter) left() int64 { return max(0, m.budget-m.spent) }

func (m *meter) poll() {
	m.pollAt = m.spent + pollInterval
	if m.err = m.ctx.Err(); m.err == nil && m.leave == nil && m.spent > ungatedWork {
		m.leave, m.err = m.gate.Enter(m.ctx)
	}
}

// close gives back the slot, if one was taken.
func (m *meter) close() {
	if m.leave != nil {
		m.leave()
	}
}
