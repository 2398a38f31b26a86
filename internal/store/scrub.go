package store

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// scrubRetry is how long deleted text may outlast the reader that held it in the log.
const scrubRetry = 250 * time.Millisecond

// scrub empties the write-ahead log, where old copies of deleted text lie. If
// a reader such as a backup is using the log, it leaves that to scrubLater.
func (s *Store) scrub(ctx context.Context) {
	if s.emptyLog(ctx) != nil {
		select {
		case s.unscrubbed <- struct{}{}:
		default: // it has been told already
		}
	}
}

// scrubLater tries again after each scrub that fails, until ctx ends.
func (s *Store) scrubLater(ctx context.Context) {
	for {
		select {
		case <-s.unscrubbed:
		case <-ctx.Done():
			return
		}
		select {
		case <-time.After(scrubRetry):
			s.scrub(ctx)
		case <-ctx.Done():
			return
		}
	}
}

// emptyLog never waits for readers, because SQLite would hold up every save meanwhile.
func (s *Store) emptyLog(ctx context.Context) (err error) {
	conn, err := s.writer.Conn(ctx)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close() }() // only returns it to the pool

	ctx = context.WithoutCancel(ctx) // the timeout must be put back
	if _, err := conn.ExecContext(ctx, `PRAGMA busy_timeout = 0`); err != nil {
		return err
	}
	var busy bool
	var frames, moved int
	err = conn.QueryRowContext(ctx, `PRAGMA wal_checkpoint(TRUNCATE)`).Scan(&busy, &frames, &moved)
	if busy {
		err = fmt.Errorf("a reader holds %d frames of the log", frames-moved)
	}
	_, restoring := conn.ExecContext(ctx, `PRAGMA busy_timeout = `+busyMillis)
	return errors.Join(err, restoring)
}
