package store

import (
	"context"

	"idemlab/internal/limits"
)

// keepRevision copies what r holds now into its history, and forgets the oldest past the limit.
func (s *Store) keepRevision(c *change, r record) error {
	_, err := c.Exec(`
		INSERT INTO revisions (exploration, revision, title, notes, views, saved_ms)
		SELECT number, revision, title, notes, views, updated_ms FROM explorations WHERE number = ?`, r.number)
	if err != nil {
		return err
	}
	if _, err = c.Exec(`DELETE FROM revisions WHERE exploration = ? AND revision <= ?`, r.number, r.Revision-limits.Revisions); err != nil {
		return err
	}
	// A full database still takes an edit that adds no text, in the room of the oldest revision.
	if !c.grows && s.maxBytes > 0 && s.checkCap(c.Tx) != nil {
		_, err = c.Exec(`DELETE FROM revisions WHERE exploration = ?1 AND revision = (SELECT min(revision) FROM revisions WHERE exploration = ?1)`, r.number)
	}
	return err
}

// Revisions returns an exploration as it was before each of its latest changes, the newest first.
// The caller checks that it is the owner who asks.
func (s *Store) Revisions(ctx context.Context, id string) ([]Saved, error) {
	rows, err := s.reader.QueryContext(ctx, `
		SELECT number, id, r.title, r.notes, r.views, r.revision, created_ms, saved_ms, deleted
		FROM revisions r JOIN explorations ON number = exploration WHERE id = ? ORDER BY r.revision DESC`, id)
	if err != nil {
		return nil, asProblem(err)
	}
	defer func() { _ = rows.Close() }() // rows.Err reports any failure
	var found []Saved
	for rows.Next() {
		r, err := scan(rows.Scan)
		if err != nil {
			return nil, asProblem(err)
		}
		found = append(found, r.Saved)
	}
	return found, asProblem(rows.Err())
}
