package store

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

var errBackupExists = errors.New("that file exists already")

// Backup writes a consistent copy of the database at dbPath to a new file. It
// is safe beside a running server, and does not change the database. The copy
// appears whole or not at all.
func Backup(ctx context.Context, dbPath, toPath string) error {
	if err := backup(ctx, dbPath, toPath); err != nil {
		return fmt.Errorf("cannot back up %s to %s: %w", dbPath, toPath, err)
	}
	return nil
}

func backup(ctx context.Context, dbPath, toPath string) error {
	if _, err := os.Stat(dbPath); err != nil {
		return err
	}
	if found, err := inspect(ctx, dbPath); err != nil {
		return err
	} else if !found.ours {
		return errors.New("the database is empty")
	}
	if _, err := os.Lstat(toPath); err == nil {
		return errBackupExists
	}
	// An absolute name cannot be taken for a URI.
	dir, err := filepath.Abs(filepath.Dir(toPath))
	if err != nil {
		return err
	}
	draft, err := os.CreateTemp(dir, ".idemlab-backup-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }() // gone already if it was renamed
	if err := errors.Join(copyInto(ctx, dbPath, draft.Name()), draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return publish(draft.Name(), toPath)
}

func copyInto(ctx context.Context, dbPath, toPath string) error {
	db, err := connect(dbPath, "mode=ro&_busy_timeout=5000")
	if err != nil {
		return err
	}
	_, err = db.ExecContext(ctx, `VACUUM INTO ?`, toPath)
	return errors.Join(err, db.Close())
}

// publish gives draft its final name, unless that has been taken meanwhile.
func publish(draft, name string) error {
	if os.Link(draft, name) == nil {
		return nil
	}
	// Some file systems have no links, and a rename overwrites.
	if _, err := os.Lstat(name); err == nil {
		return errBackupExists
	}
	return os.Rename(draft, name)
}
