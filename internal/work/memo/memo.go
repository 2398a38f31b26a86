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
	main     *shelf[V]
	annex    *shelf[V] // may be nil
	flights  map[string]*flight[V]
	computed int
}

// shelf holds results up to a number of bytes, or else a single one.
type shelf[V any] struct {
	*simplelru.LRU[string, V]
	room, used int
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
	c := &Cache[V]{size: size, flights: map[string]*flight[V]{}}
	c.main = c.newShelf(maxBytes)
	return c
}

// WithAnnex has a new cache keep its large values apart, in maxBytes more. They
// then push no small ones out, and the latest is kept however large it is.
// Without an annex, a value of over half the cache is not kept.
func (c *Cache[V]) WithAnnex(maxBytes int) *Cache[V] {
	c.annex = c.newShelf(maxBytes)
	return c
}

func (c *Cache[V]) newShelf(room int) *shelf[V] {
	s := &shelf[V]{room: room}
	// NewLRU fails only for a capacity below 1.
	s.LRU, _ = simplelru.NewLRU(math.MaxInt, func(key string, v V) { s.used -= c.cost(key, v) })
	return s
}

func (c *Cache[V]) find(key string) (V, bool) {
	v, ok := c.main.Get(key)
	if !ok && c.annex != nil {
		return c.annex.Get(key)
	}
	return v, ok
}

func (c *Cache[V]) keep(key string, v V) {
	s, cost := c.main, c.cost(key, v)
	if c.annex != nil && cost > s.room/4 {
		s = c.annex
	} else if cost > s.room/2 {
		return
	}
	s.Add(key, v)
	for s.used += cost; s.used > s.room && s.Len() > 1; {
		s.RemoveOldest()
	}
}

func (c *Cache[V]) cost(key string, v V) int { return len(key) + c.size(v) + entryOverhead }

// Get returns the value for key, calling compute if nobody has. The context
// given to compute has the first caller's values, and ends when no caller is
// waiting any longer. Errors are not remembered.
func (c *Cache[V]) Get(ctx context.Context, key string, compute func(context.Context) (V, error)) (V, error) {
	for {
		c.mu.Lock()
		if v, ok := c.find(key); ok {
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
	if _, kept := c.find(key); f.err == nil && !kept {
		c.keep(key, f.value)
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
