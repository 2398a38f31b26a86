package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"time"

	"idemlab/internal/exploration"
	"idemlab/internal/problem"
)

// Saved is an exploration as it is stored.
type Saved struct {
	ID string
	exploration.Content
	Revision         int // 1 at first, and one more after each change
	Created, Updated time.Time
}

// A record is a row of the table explorations.
type record struct {
	Saved
	number  int64
	deleted bool
}

const (
	columns    = `number, id, title, notes, views, revision, created_ms, updated_ms, deleted`
	selectByID = `SELECT ` + columns + ` FROM explorations WHERE id = ?`
)

// scan reads columns with the Scan method of a row.
func scan(into func(...any) error) (record, error) {
	var (
		r                record
		views            []byte
		created, updated int64
	)
	if err := into(&r.number, &r.ID, &r.Title, &r.Notes, &views, &r.Revision, &created, &updated, &r.deleted); err != nil {
		return record{}, err
	}
	r.Created, r.Updated = time.UnixMilli(created).UTC(), time.UnixMilli(updated).UTC()
	err := json.Unmarshal(views, &r.Views)
	return r, err
}

// scanLive reads a row of selectByID, which must exist and not be deleted.
func scanLive(row *sql.Row) (record, error) {
	r, err := scan(row.Scan)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return record{}, problem.New(problem.NotFound, "not_found", "There is no handout at this address. Check that the link is whole.")
	case r.deleted:
		return record{}, problem.New(problem.Gone, "gone", "This handout was deleted by its owner.")
	}
	return r, err
}

// now returns the time as the database keeps it.
func now() time.Time { return time.UnixMilli(time.Now().UnixMilli()).UTC() }

// texts returns each piece of text in c.
func texts(c exploration.Content) []string {
	all := []string{c.Title, c.Notes}
	for _, v := range c.Views {
		all = append(all, v.Path, v.Caption)
	}
	return all
}

// size returns the bytes of text in c.
func size(c exploration.Content) (n int) {
	for _, text := range texts(c) {
		n += len(text)
	}
	return n
}
