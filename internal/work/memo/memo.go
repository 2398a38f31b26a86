// Package memo remembers the results of slow pure functions.
package memo

import (
	"context"
	"math"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"idemlab/internal/problem"
)

// entryOverhead is roughly what the map and the list spend on one entry.
const entryOverhead = 256

// Cache holds results up to a number of bytes, dropping the least recently
// used, and computes each missing one once however many callers ask for it.
//
// It does its own single-flight because x/sync's cannot stop a computation
// when the last caller has left.
type Cache[V any] struct {
	size func(V) int

	mu       sync.Mutex
	free     int
	largest  int
	results  *simplelru.LRU[string, V]
	flights  map[string]*flight[V]
	computed int
}

type flight[V any] struct {
	done    chan struct{}
	cancel  context.CancelFunc
	waiters int
	value   V
	err     error
}

// New returns a cache of maxBytes, in which a value counts size(value) bytes.
func New[V any](maxBytes int, size func(V) int) *Cache[V] {
	c := &Cache[V]{size: size, free: maxBytes, largest: maxBytes / 2, flights: map[string]*flight[V]{}}
	// NewLRU fails only for a capacity below 1.
	c.results, _ = simplelru.NewLRU(math.MaxInt, func(key string, v V) { c.free += c.cost(key, v) })
	return c
}

func (c *Cache[V]) cost(key string, v V) int { return len(key) + c.size(v) + entryOverhead }

// Get returns the value for key, calling compute if nobody has. The context
// given to compute has the first caller's values, and ends when no caller is
// waiting any longer. Errors are not remembered.
func (c *Cache[V]) Get(ctx context.Context, key string, compute func(context.Context) (V, error)) (V, error) {
	for {
		c.mu.Lock()
		if v, ok := c.results.Get(key); ok {
			c.mu.Unlock()
			return v, nil
		}
		f, joined := c.flights[key]
		if !joined {
			f = c.start(ctx, key, compute)
		}
		f.waiters++
		c.mu.Unlock()

		select {
		case <-f.done:
			if joined && problem.Is(f.err, problem.RateLimited) {
				continue // that was the first caller's limit, not ours
			}
			return f.value, f.err
		case <-ctx.Done():
			c.leave(key, f)
			var none V
			return none, ctx.Err()
		}
	}
}

// Computed returns how many computations have been started.
func (c *Cache[V]) Computed() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.computed
}

// start begins a flight. The caller holds c.mu.
func (c *Cache[V]) start(ctx context.Context, key string, compute func(context.Context) (V, error)) *flight[V] {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	f := &flight[V]{done: make(chan struct{}), cancel: cancel}
	c.flights[key] = f
	c.computed++
	go func() {
		defer cancel()
		defer c.finish(key, f)
		defer problem.Recover(&f.err) // no request's recovery covers this goroutine
		f.value, f.err = compute(ctx)
	}()
	return f
}

func (c *Cache[V]) finish(key string, f *flight[V]) {
	c.mu.Lock()
	defer c.mu.Unlock()
	defer close(f.done)
	if c.flights[key] == f {
		delete(c.flights, key)
	}
	if f.err != nil || c.results.Contains(key) {
		return
	}
	if cost := c.cost(key, f.value); cost <= c.largest {
		c.results.Add(key, f.value)
		for c.free -= cost; c.free < 0; {
			c.results.RemoveOldest()
		}
	}
}

func (c *Cache[V]) leave(key string, f *flight[V]) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if f.waiters--; f.waiters == 0 && c.flights[key] == f {
		delete(c.flights, key)
		f.cancel()
	}
}
