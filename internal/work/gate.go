// Package work bounds how much slow work runs at once, shares it out among
// clients, and bills it to whoever asked for it.
package work

import (
	"context"
	"sync"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// Class says which of a client's allowances pays for a job.
type Class int

// The classes.
const (
	// Heavy work is what large input causes. Few visitors need much of it.
	Heavy Class = iota
	// Routine work is what any page or picture needs, so that a class of students needs a great deal.
	Routine
)

// Account is one client's allowances. It must be comparable: a gate tells clients apart by it.
type Account interface {
	// Admit returns a problem if the allowance is used up.
	Admit(Class) error
	// Charge records time spent.
	Charge(Class, time.Duration)
}

type unbilled struct{}

func (unbilled) Admit(Class) error           { return nil }
func (unbilled) Charge(Class, time.Duration) {}

type accountKey struct{}

// BillTo returns a context whose work is billed to account, or to nobody for nil.
func BillTo(ctx context.Context, account Account) context.Context {
	return context.WithValue(ctx, accountKey{}, account)
}

// Gate lets a fixed number of jobs run, and a bounded number wait. Each client
// waits in a lane of its own, so one's flood delays another by a job or two.
type Gate struct {
	name  string
	slots chan struct{}

	mu      sync.Mutex
	lanes   map[Account]*lane
	waiting int
}

// A lane lets only as many of a client's jobs at the slots as there are slots.
type lane struct {
	turns   chan struct{}
	jobs    int // waiting or running
	waiting int
}

// NewGate returns a gate for slots jobs at once. The name completes the
// sentence "The server is busy …".
func NewGate(name string, slots int) *Gate {
	return &Gate{name: name, slots: make(chan struct{}, slots), lanes: map[Account]*lane{}}
}

// Enter waits for a slot for heavy work. The caller runs its job and then calls leave, once.
func (g *Gate) Enter(ctx context.Context) (leave func(), err error) { return g.EnterAs(ctx, Heavy) }

// EnterAs is Enter for work of any class.
func (g *Gate) EnterAs(ctx context.Context, class Class) (leave func(), err error) {
	account, ok := ctx.Value(accountKey{}).(Account)
	if !ok {
		account = unbilled{}
	}
	if err := account.Admit(class); err != nil {
		return nil, err
	}
	release, err := g.await(ctx, account)
	if err != nil {
		return nil, err
	}
	// The client's earlier jobs may have used its allowance up while this one waited.
	if err := account.Admit(class); err != nil {
		release()
		return nil, err
	}
	start := time.Now()
	return func() {
		account.Charge(class, time.Since(start))
		release()
	}, nil
}

// await takes a turn in the client's lane, and then a slot.
func (g *Gate) await(ctx context.Context, account Account) (release func(), err error) {
	l := g.join(account)
	if l == nil {
		return nil, problem.Busy(g.name)
	}
	defer g.count(account, 0, -1)
	var held []chan struct{}
	release = func() {
		for _, place := range held {
			<-place
		}
		g.count(account, -1, 0)
	}
	deadline := time.After(limits.QueueWait)
	for _, place := range []chan struct{}{l.turns, g.slots} {
		select {
		case place <- struct{}{}:
			held = append(held, place)
			continue
		case <-deadline:
			err = problem.Busy(g.name)
		case <-ctx.Done():
			err = ctx.Err()
		}
		release()
		return nil, err
	}
	return release, nil
}

// join returns the client's lane, or nil if there is no room. One client can take only half the room.
func (g *Gate) join(account Account) *lane {
	g.mu.Lock()
	defer g.mu.Unlock()
	l := g.lanes[account]
	if l == nil {
		l = &lane{turns: make(chan struct{}, cap(g.slots))}
	}
	if l.waiting >= limits.QueueLength || g.waiting >= 2*limits.QueueLength {
		return nil
	}
	g.lanes[account] = l
	l.jobs++
	l.waiting++
	g.waiting++
	return l
}

// count changes a lane's counts, and forgets a lane that is empty.
func (g *Gate) count(account Account, jobs, waiting int) {
	g.mu.Lock()
	defer g.mu.Unlock()
	l := g.lanes[account]
	l.jobs, l.waiting, g.waiting = l.jobs+jobs, l.waiting+waiting, g.waiting+waiting
	if l.jobs == 0 && l.waiting == 0 {
		delete(g.lanes, account)
	}
}
