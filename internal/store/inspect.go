package store

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// identity is what a file says of itself. The zero value stands for a missing
// file or an empty database.
type identity struct {
	ours    bool
	version int64 // of the last migration applied
}

// inspect identifies the file at path without changing it. It returns an error
// for anything that belongs to another program.
func inspect(ctx context.Context, path string) (id identity, err error) {
	path, err = filepath.EvalSymlinks(path)
	if errors.Is(err, fs.ErrNotExist) {
		return id, nil
	} else if err != nil {
		return id, err
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return id, errors.New("it is a folder")
	}
	settings := "mode=ro&_busy_timeout=5000"
	if _, err := os.Stat(path + "-wal"); errors.Is(err, fs.ErrNotExist) {
		// With no log to read, this spares SQLite from creating one.
		settings += "&immutable=1"
	}
	db, err := connect(path, settings)
	if err != nil {
		return id, err
	}
	defer func() { err = errors.Join(err, db.Close()) }()

	var application, objects, versioned int
	err = db.QueryRowContext(ctx, `
		SELECT (SELECT application_id FROM pragma_application_id),
		       count(*), count(*) FILTER (WHERE name = 'goose_db_version')
		FROM sqlite_schema`).Scan(&application, &objects, &versioned)
	switch {
	case err != nil:
		return id, err
	case application == 0 && objects == 0:
		return id, nil
	case application != applicationID:
		return id, errors.New("it belongs to another program, and was left untouched")
	}
	id.ours = true
	if versioned > 0 {
		err = db.QueryRowContext(ctx, `SELECT coalesce(max(version_id), 0) FROM goose_db_version`).Scan(&id.version)
	}
	return id, err
}
