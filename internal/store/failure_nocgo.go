//go:build !cgo

package store

// explain has nothing to explain: without cgo the driver defines no error
// codes, and Open fails with its message that cgo is needed.
func explain(err error) error { return err }
