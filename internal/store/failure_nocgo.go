//go:build !cgo

package store

// asProblem has nothing to turn: without cgo the driver defines no error
// codes, and Open fails with its message that cgo is needed.
func asProblem(err error) error { return err }
