package server

import (
	"sync"

	"github.com/labstack/echo/v4"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// outbox bounds the bytes of bulky answers that are on their way. Each stays
// in memory until its slowest reader has it, whether the cache keeps it or not.
type outbox struct {
	mu      sync.Mutex
	room    int
	readers map[*response]int
}

// take reports whether there is room for an answer. One that is on its way already needs none.
func (o *outbox) take(r *response) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.readers[r] == 0 {
		if len(r.body) > o.room {
			return false
		}
		o.room -= len(r.body)
	}
	if o.readers == nil {
		o.readers = map[*response]int{}
	}
	o.readers[r]++
	return true
}

func (o *outbox) release(r *response) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.readers[r]--; o.readers[r] == 0 {
		delete(o.readers, r)
		o.room += len(r.body)
	}
}

// deliver sends an answer that may be bulky.
func (s *Server) deliver(c echo.Context, r *response, cacheControl string) error {
	if len(r.body) >= limits.BulkyBytes {
		if !s.outbox.take(r) {
			return problem.Busy("sending large files")
		}
		defer s.outbox.release(r)
	}
	return r.send(c, cacheControl)
}
