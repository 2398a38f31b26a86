// Package migrations holds the database's schema as numbered SQL files, which
// package store applies in order. A released file never changes: add the next.
package migrations

import "embed"

// Files holds the migrations, in goose's format.
//
//go:embed *.sql
var Files embed.FS
