// Package work bounds how much heavy work runs at once, and bills it to
// whoever asked for it.
package work

import (
	"context"
	"sync/atomic"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// Account is one client's allowance of heavy work.
type Account interface {
	// Admit returns a problem if the allowance is used up.
	Admit() error
	// Charge records time spent.
	Charge(time.Duration)
}

type unbilled struct{}

func (unbilled) Admit() error         { return nil }
func (unbilled) Charge(time.Duration) {}

type accountKey struct{}

// BillTo returns a context whose heavy work is billed to account, or to nobody for nil.
func BillTo(ctx context.Context, account Account) context.Context {
	return context.WithValue(ctx, accountKey{}, account)
}

// Gate lets a fixed number of jobs run, and a bounded number wait.
type Gate struct {
	name    string
	slots   chan struct{}
	waiting atomic.Int64
}

// NewGate returns a gate for slots jobs at once. The name completes the
// sentence "The server is busy …".
func NewGate(name string, slots int) *Gate {
	return &Gate{name: name, slots: make(chan struct{}, slots)}
}

// Enter waits for a slot. The caller runs its job and then calls leave, once.
func (g *Gate) Enter(ctx context.Context) (leave func(), err error) {
	account, ok := ctx.Value(accountKey{}).(Account)
	if !ok {
		account = unbilled{}
	}
	if err := account.Admit(); err != nil {
		return nil, err
	}
	defer g.waiting.Add(-1)
	if g.waiting.Add(1) > limits.QueueLength {
		return nil, problem.Busy(g.name)
	}
	select {
	case g.slots <- struct{}{}:
	case <-time.After(limits.QueueWait):
		return nil, problem.Busy(g.name)
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	// The client's earlier jobs may have used its allowance up while this one waited.
	if err := account.Admit(); err != nil {
		<-g.slots
		return nil, err
	}
	start := time.Now()
	return func() {
		account.Charge(time.Since(start))
		<-g.slots
	}, nil
}
