package store

import (
	"context"
	"database/sql"
	"fmt"

	"idemlab/internal/limits"
)

// A change is one write transaction. Once begun it runs to its end even if the
// caller leaves, so its statements take no context.
type change struct {
	*sql.Tx
	grows bool // whether it adds data, and so is subject to the cap
}

// write runs apply in a transaction, and commits it unless apply fails or the
// result is past the cap.
func (s *Store) write(ctx context.Context, apply func(*change) error) error {
	queued, cancel := context.WithTimeout(ctx, limits.QueueWait)
	defer cancel()
	conn, err := s.writer.Conn(queued)
	if err != nil {
		if ctx.Err() == nil && queued.Err() != nil {
			return locked(err)
		}
		return asProblem(err)
	}
	defer func() { _ = conn.Close() }() // only returns it to the pool

	tx, err := conn.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return asProblem(err)
	}
	defer func() { _ = tx.Rollback() }() // does nothing after a commit
	c := &change{Tx: tx}
	if err := apply(c); err != nil {
		return asProblem(err)
	}
	if c.grows && s.maxBytes > 0 {
		if err := s.checkCap(tx); err != nil {
			return asProblem(err)
		}
	}
	return asProblem(tx.Commit())
}

// checkCap counts only the pages in use, so that deleting makes room.
func (s *Store) checkCap(tx *sql.Tx) error {
	var used int64
	err := tx.QueryRow(`
		SELECT (page_count - freelist_count) * page_size
		FROM pragma_page_count, pragma_freelist_count, pragma_page_size`).Scan(&used)
	if err != nil || used <= s.maxBytes {
		return err
	}
	size := fmt.Sprintf("%d bytes", s.maxBytes)
	if s.maxBytes%(1<<20) == 0 {
		size = fmt.Sprintf("%d MiB", s.maxBytes>>20)
	}
	return outOfRoom("database_full", "The database is full: it has reached its size limit of "+size+".", nil)
}
