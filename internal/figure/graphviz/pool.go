// Package graphviz turns DOT into SVG, in worker processes.
//
// The Graphviz library is one WebAssembly module for a whole process. It
// crashes when two goroutines use it, leaks memory with each graph and cannot
// be interrupted. So each worker is this same program started again, which
// does one job at a time, is killed at a deadline, and is replaced before its
// leak matters. A program that uses a Pool must call ServeIfWorker first.
//
// A node is blank unless it is given a label.
package graphviz

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/work"
	"idemlab/internal/work/memo"
)

// Engine is a Graphviz layout engine, by its name there.
type Engine string

// Dot lays a graph out in ranks.
const Dot Engine = "dot"

// Pool draws graphs on a fixed number of workers. It is safe for concurrent use.
type Pool struct {
	gate  *work.Gate
	cache *memo.Cache[[]byte]
	slots []*slot
	jobs  atomic.Int64

	deadline time.Duration // for one job
	lifetime int           // the work after which a worker is replaced

	mu      sync.Mutex
	free    []*slot // a stack, so that a quiet pool keeps to one worker
	running map[int]*process
	closed  bool
}

// NewPool returns a pool of the given number of workers, each of which is
// started when it is first needed.
func NewPool(workers int) *Pool {
	workers = max(workers, 1)
	p := &Pool{
		gate:     work.NewGate("drawing figures", workers),
		cache:    memo.New(limits.LayoutCacheBytes, func(svg []byte) int { return cap(svg) }),
		deadline: limits.GraphvizJob,
		lifetime: lifetimeWork,
		running:  map[int]*process{},
	}
	for range workers {
		p.slots = append(p.slots, &slot{pool: p})
	}
	p.free = slices.Clone(p.slots)
	return p
}

// Warm starts the workers now, without waiting until they are ready.
func (p *Pool) Warm() {
	for _, s := range p.slots {
		s.warm()
	}
}

// SVG lays out and draws a graph. The result is shared with other callers and
// must not be changed.
func (p *Pool) SVG(ctx context.Context, engine Engine, dot string) ([]byte, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	key := sha256.Sum256([]byte(string(engine) + "\x00" + dot))
	return p.cache.Get(ctx, string(key[:]), func(ctx context.Context) ([]byte, error) {
		leave, err := p.gate.EnterAs(ctx, work.Routine)
		if err != nil {
			return nil, err
		}
		defer leave()
		s := p.take()
		defer p.give(s)

		svg, err := s.draw(ctx, job{engine, dot})
		if errors.Is(err, errDied) {
			svg, err = s.draw(ctx, job{engine, dot})
		}
		return svg, p.asProblem(err)
	})
}

// asProblem puts into users' words the failures that may pass by themselves.
func (p *Pool) asProblem(err error) error {
	var code, cause string
	switch {
	case errors.Is(err, errDeadline):
		code, cause = "drawing_timed_out", fmt.Sprintf("Drawing this figure took longer than the limit of %g seconds.", p.deadline.Seconds())
	case errors.Is(err, errMemory):
		code, cause = "drawing_too_large", fmt.Sprintf("Drawing this figure took more memory than the limit of %d MiB.", limits.WorkerBytes>>20)
	case errors.Is(err, errDied):
		code, cause = "drawing_failed", "The program that draws figures stopped unexpectedly."
	case errors.Is(err, errClosed):
		code, cause = "shutting_down", "The server is shutting down."
	default:
		return err
	}
	e := problem.New(problem.Unavailable, code, "%s Try again in a few seconds.", cause)
	e.RetryAfter, e.Cause = 5*time.Second, err
	return e
}

// take returns a free slot. The gate ensures that there is one.
func (p *Pool) take() *slot {
	p.mu.Lock()
	defer p.mu.Unlock()
	s := p.free[len(p.free)-1]
	p.free = p.free[:len(p.free)-1]
	return s
}

func (p *Pool) give(s *slot) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.free = append(p.free, s)
}

// spawn starts a worker and keeps track of it until it ends.
func (p *Pool) spawn() (*process, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed {
		return nil, errClosed
	}
	w, err := startProcess(func(w *process) {
		p.mu.Lock()
		defer p.mu.Unlock()
		delete(p.running, w.pid())
	})
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errDied, err)
	}
	p.running[w.pid()] = w
	return w, nil
}

// Jobs returns how many jobs have been sent to a worker. Answers from the
// cache do not count.
func (p *Pool) Jobs() int { return int(p.jobs.Load()) }

// PIDs returns the ids of the worker processes, in order. It includes any
// replacement that is starting.
func (p *Pool) PIDs() []int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.Sorted(maps.Keys(p.running))
}

// Close ends the workers and waits for them. Jobs under way fail.
func (p *Pool) Close() {
	p.mu.Lock()
	p.closed = true
	workers := slices.Collect(maps.Values(p.running))
	p.mu.Unlock()
	for _, w := range workers {
		w.stop()
	}
}
