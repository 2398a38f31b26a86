//go:build cgo

package store

import (
	"errors"
	"syscall"

	"github.com/mattn/go-sqlite3"
)

// asProblem turns the failures of SQLite that users can understand into problems.
func asProblem(err error) error {
	e, ok := errors.AsType[sqlite3.Error](err)
	switch {
	case !ok:
		return err
	case e.Code == sqlite3.ErrBusy, e.Code == sqlite3.ErrLocked:
		return locked(err)
	case e.Code == sqlite3.ErrFull,
		e.SystemErrno == syscall.ENOSPC, e.SystemErrno == syscall.EDQUOT, e.SystemErrno == syscall.EFBIG:
		return outOfRoom("disk_full", "The server's disk is full.", err)
	case e.Code == sqlite3.ErrReadonly, e.SystemErrno == syscall.EROFS:
		return outOfRoom("database_read_only", "The database is read-only.", err)
	}
	return err
}
