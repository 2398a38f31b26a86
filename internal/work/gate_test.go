package work

import (
	"context"
	"errors"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// run holds a slot for a time, on the clock of a synctest bubble.
func run(ctx context.Context, g *Gate, job time.Duration) error {
	leave, err := g.Enter(ctx)
	if err == nil {
		time.Sleep(job)
		leave()
	}
	return err
}

func isBusy(err error) bool {
	p, ok := errors.AsType[*problem.Error](err)
	return ok && p.Kind == problem.Unavailable && p.RetryAfter > 0
}

func TestJobsRunAFewAtATime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, start := NewGate("testing", 2), time.Now()
		var wg sync.WaitGroup
		for range 6 {
			wg.Go(func() {
				if err := run(t.Context(), g, time.Second); err != nil {
					t.Error(err)
				}
			})
		}
		if wg.Wait(); time.Since(start) != 3*time.Second {
			t.Errorf("six jobs of a second took %v on two slots", time.Since(start))
		}
	})
}

func TestTheQueueIsBoundedInLengthAndTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, start := NewGate("testing", 1), time.Now()
		leave, err := g.Enter(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var wg sync.WaitGroup
		for range limits.QueueLength {
			wg.Go(func() {
				if err := run(t.Context(), g, 0); !isBusy(err) || time.Since(start) != limits.QueueWait {
					t.Errorf("a job in the queue got %v after %v", err, time.Since(start))
				}
			})
		}
		synctest.Wait()
		if err := run(t.Context(), g, 0); !isBusy(err) || time.Since(start) != 0 {
			t.Errorf("one job too many got %v after %v", err, time.Since(start))
		}
		wg.Wait()

		impatient, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if err := run(impatient, g, 0); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("a caller that left got %v", err)
		}
		leave()
		if err := run(t.Context(), g, 0); err != nil {
			t.Errorf("the empty gate gave %v", err)
		}
	})
}

var errSpent = errors.New("spent")

// account allows three seconds.
type account struct {
	mu    sync.Mutex
	spent time.Duration
}

func (a *account) Admit(Class) error {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.spent >= 3*time.Second {
		return errSpent
	}
	return nil
}

func (a *account) Charge(_ Class, d time.Duration) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.spent += d
}

func TestWorkIsBilledAndWaitingIsNot(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, client := NewGate("testing", 1), new(account)
		ctx := BillTo(t.Context(), client)
		errs := make(chan error, 5)
		for range cap(errs) {
			go func() { errs <- run(ctx, g, time.Second) }()
		}
		refused := 0
		for range cap(errs) {
			if errors.Is(<-errs, errSpent) {
				refused++
			}
		}
		if err := run(BillTo(ctx, nil), g, time.Second); err != nil {
			t.Errorf("work billed to nobody gave %v", err)
		}
		if refused != 2 || client.spent != 3*time.Second {
			t.Errorf("%d of five jobs were refused, and %v was billed; want 2 and 3s", refused, client.spent)
		}
	})
}

func TestAFloodDelaysAnotherClientByOneJob(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, start := NewGate("testing", 1), time.Now()
		flood := BillTo(t.Context(), &account{spent: -time.Hour})
		var wg sync.WaitGroup
		for range 2 * limits.QueueLength {
			wg.Go(func() { _ = run(flood, g, time.Second) })
		}
		synctest.Wait()
		if err := run(BillTo(t.Context(), new(account)), g, 0); err != nil || time.Since(start) != time.Second {
			t.Errorf("the other client got %v after %v", err, time.Since(start))
		}
		if wg.Wait(); len(g.lanes) != 0 || g.waiting != 0 {
			t.Errorf("the empty gate has %d lanes, and %d waiting", len(g.lanes), g.waiting)
		}
	})
}
