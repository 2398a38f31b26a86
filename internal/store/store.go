// Package store keeps saved explorations in one SQLite file.
//
// A change is on disk before its method returns. Edit tokens and browser
// secrets are stored only as hashes, so a copy of the file lets nobody edit.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"

	_ "github.com/mattn/go-sqlite3" // the driver
	"github.com/pressly/goose/v3"

	"idemlab/migrations"
)

// applicationID marks a SQLite file as ours. It spells "Idem".
const applicationID = 0x4964656d

// Settings for each connection.
const (
	busyMillis    = "5000"
	readSettings  = "mode=rw&_query_only=on&_busy_timeout=" + busyMillis
	writeSettings = "mode=rwc&_journal_mode=WAL&_synchronous=FULL&_foreign_keys=on&_secure_delete=on&_txlock=immediate&_busy_timeout=" + busyMillis
)

// Store is an open database. It is safe for concurrent use.
type Store struct {
	// The writer has one connection, so that saves queue in Go and do not
	// poll for SQLite's lock. Reads never wait for it.
	writer, reader *sql.DB
	maxBytes       int64

	unscrubbed   chan struct{} // tells the scrubber that the log holds deleted text
	scrubber     sync.WaitGroup
	stopScrubber context.CancelFunc
}

// Open opens the database at path, creating it and bringing its schema up to
// date as needed. Saves are refused once it holds maxBytes; 0 means no cap. A
// file from a newer version or another program is refused, and left untouched.
func Open(ctx context.Context, path string, maxBytes int64) (*Store, error) {
	lifetime, stop := context.WithCancel(context.WithoutCancel(ctx))
	s := &Store{maxBytes: maxBytes, unscrubbed: make(chan struct{}, 1), stopScrubber: stop}
	if err := s.open(ctx, path); err != nil {
		return nil, errors.Join(fmt.Errorf("cannot open the database %s: %w", path, err), s.Close())
	}
	s.scrub(ctx) // the last run may have ended before it could
	s.scrubber.Go(func() { s.scrubLater(lifetime) })
	return s, nil
}

func (s *Store) open(ctx context.Context, path string) (err error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return err
	}
	found, err := inspect(ctx, path)
	if err != nil {
		return err
	}
	// Nothing connects, and so nothing is written, before the first statement.
	if s.writer, err = connect(path, writeSettings); err != nil {
		return err
	}
	s.writer.SetMaxOpenConns(1)
	migrator, err := goose.NewProvider(goose.DialectSQLite3, s.writer, migrations.Files, goose.WithDisableGlobalRegistry(true))
	if err != nil {
		return err
	}
	sources := migrator.ListSources()
	if known := sources[len(sources)-1].Version; found.version > known {
		return fmt.Errorf("it is from a newer version of Idemlab (schema %d, and this one knows %d), and was left untouched", found.version, known)
	}
	if !found.ours {
		if _, err := s.writer.ExecContext(ctx, fmt.Sprint("PRAGMA application_id = ", applicationID)); err != nil {
			return err
		}
	}
	if _, err := migrator.Up(ctx); err != nil {
		return err
	}

	if s.reader, err = connect(path, readSettings); err != nil {
		return err
	}
	const readers = 4
	s.reader.SetMaxOpenConns(readers)
	s.reader.SetMaxIdleConns(readers)
	return s.Ping(ctx)
}

// connect names the file by an escaped URI, in which ?, # and % mean nothing.
func connect(path, settings string) (*sql.DB, error) {
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	// A Windows path gains a slash before its drive letter.
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(abs), "/"), RawQuery: settings}
	return sql.Open("sqlite3", uri.String())
}

// Ping returns an error unless the database can be read.
func (s *Store) Ping(ctx context.Context) error {
	var filled bool
	return asProblem(s.reader.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM explorations)`).Scan(&filled))
}

// Close closes the database.
func (s *Store) Close() (err error) {
	s.stopScrubber()
	s.scrubber.Wait()
	for _, db := range []*sql.DB{s.reader, s.writer} {
		if db != nil {
			err = errors.Join(err, db.Close())
		}
	}
	return err
}
