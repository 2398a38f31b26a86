package graphviz

import (
	"context"
	"sync"
)

// What the library leaks is roughly proportional to the text that passes
// through it, so work is counted in bytes of DOT and SVG.
const (
	lifetimeWork = 4 << 20
	jobOverhead  = 4 << 10
)

// A slot is one place in the pool, filled by a succession of workers.
type slot struct {
	pool *Pool

	mu        sync.Mutex // held for the whole of a job
	current   *process
	successor *process // starting, while current goes on working
	work      int      // done by current
}

func (s *slot) warm() {
	if !s.mu.TryLock() {
		return // a job is seeing to it
	}
	defer s.mu.Unlock()
	_ = s.fill() // the first job tries again, and reports a failure
}

// draw runs one job. Once sent, a job is finished even if ctx ends, because
// most take less time than a new worker would.
func (s *slot) draw(ctx context.Context, j job) ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.fill(); err != nil {
		return nil, err
	}
	select {
	case <-s.current.started:
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if err := s.current.startErr; err != nil {
		s.retire()
		return nil, err
	}

	s.pool.jobs.Add(1)
	svg, err := s.current.draw(j, s.pool.deadline)
	if err != nil {
		// Even a refused graph may have left the library in a bad state.
		s.retire()
		_ = s.fill() // the next job tries again, and reports a failure
		return nil, err
	}
	s.work += jobOverhead + len(j.DOT) + len(svg)
	if s.work >= s.pool.lifetime && s.successor == nil {
		s.startSuccessor()
	}
	if s.work >= s.pool.lifetime*3/2 {
		s.retire() // memory comes before a short wait for the successor
	}
	return svg, nil
}

// fill makes sure that the slot has a worker, which may still be starting.
func (s *slot) fill() (err error) {
	for s.current != nil && s.current.hasEnded() {
		s.retire()
	}
	if s.current == nil {
		s.current, err = s.pool.spawn()
	}
	return err
}

// retire ends the current worker, and puts any successor in its place.
func (s *slot) retire() {
	s.current.stop()
	s.current, s.successor, s.work = s.successor, nil, 0
}

// startSuccessor starts a worker that takes over when it is ready.
func (s *slot) startSuccessor() {
	next, err := s.pool.spawn()
	if err != nil {
		return // the next job tries again
	}
	s.successor = next
	go func() {
		<-next.started
		s.mu.Lock()
		defer s.mu.Unlock()
		switch {
		case s.successor != next: // it has taken over already
		case next.startErr != nil:
			s.successor = nil
		default:
			s.retire()
		}
	}()
}
