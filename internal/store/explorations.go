package store

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"strings"

	"idemlab/internal/exploration"
	"idemlab/internal/problem"
)

// newID returns 80 random bits in lower-case letters and the digits 2 to 7,
// which survive being printed and typed again.
func newID() string { return strings.ToLower(rand.Text()[:16]) }

// Create validates and saves a new exploration. Its owner is whoever has the
// edit token, and the browser with the given secret unless that is "".
func (s *Store) Create(ctx context.Context, content exploration.Content, browser string) (saved Saved, editToken string, err error) {
	if err := content.Validate(); err != nil {
		return Saved{}, "", err
	}
	views, err := json.Marshal(content.Views)
	if err != nil {
		return Saved{}, "", err
	}
	at := now()
	r := record{Saved: Saved{ID: newID(), Content: content, Revision: 1, Created: at, Updated: at}}
	err = s.write(ctx, func(c *change) error {
		c.grows = true
		err := c.QueryRow(`
			INSERT INTO explorations (id, title, notes, views, revision, created_ms, updated_ms)
			VALUES (?1, ?2, ?3, ?4, 1, ?5, ?5) RETURNING number`,
			r.ID, r.Title, r.Notes, string(views), at.UnixMilli()).Scan(&r.number)
		if err != nil {
			return err
		}
		if browser == "" {
			editToken = EditToken(r.ID, NewBrowserSecret())
			return c.addToken(r, editToken)
		}
		editToken = EditToken(r.ID, browser)
		return c.addOwner(r, browser)
	})
	if err != nil {
		return Saved{}, "", err
	}
	return r.Saved, editToken, nil
}

// Get returns an exploration, or a problem: NotFound, or Gone once it is deleted.
func (s *Store) Get(ctx context.Context, id string) (Saved, error) {
	r, err := scanLive(s.reader.QueryRowContext(ctx, selectByID, id))
	return r.Saved, asProblem(err)
}

// Update replaces an exploration's content. It returns a Conflict unless
// revision is the current one.
func (s *Store) Update(ctx context.Context, id string, key Key, revision int, content exploration.Content) (Saved, error) {
	return s.revise(ctx, id, key, func(old Saved) (exploration.Content, error) {
		if revision != old.Revision {
			return content, problem.New(problem.Conflict, "conflict",
				"This handout was changed elsewhere: it is now at revision %d, and your edit began from revision %d. Your edit was not saved.",
				old.Revision, revision)
		}
		return content, nil
	})
}

// AddView appends a view to whatever an exploration holds by then.
func (s *Store) AddView(ctx context.Context, id string, key Key, v exploration.View) (Saved, error) {
	return s.revise(ctx, id, key, func(old Saved) (exploration.Content, error) {
		old.Views = append(old.Views, v)
		return old.Content, nil
	})
}

// revise stores what edit makes of an exploration as its next revision.
func (s *Store) revise(ctx context.Context, id string, key Key, edit func(Saved) (exploration.Content, error)) (Saved, error) {
	var r record
	err := s.write(ctx, func(c *change) (err error) {
		if r, err = loadOwned(c.Tx, id, key); err != nil {
			return err
		}
		content, err := edit(r.Saved)
		if err != nil {
			return err
		}
		if err := content.Validate(); err != nil {
			return err
		}
		views, err := json.Marshal(content.Views)
		if err != nil {
			return err
		}
		c.grows = size(content) > size(r.Content)
		if err := s.keepRevision(c, r); err != nil {
			return err
		}
		r.Content, r.Revision, r.Updated = content, r.Revision+1, now()
		_, err = c.Exec(`UPDATE explorations SET title = ?, notes = ?, views = ?, revision = ?, updated_ms = ? WHERE number = ?`,
			r.Title, r.Notes, string(views), r.Revision, r.Updated.UnixMilli(), r.number)
		return err
	})
	if err != nil {
		return Saved{}, err
	}
	return r.Saved, nil
}

// Delete erases an exploration's content, earlier revisions and owners. Its id stays, as Gone.
func (s *Store) Delete(ctx context.Context, id string, key Key) error {
	err := s.write(ctx, func(c *change) error {
		r, err := loadOwned(c.Tx, id, key)
		if err != nil {
			return err
		}
		if _, err := c.Exec(`DELETE FROM tokens WHERE exploration = ?`, r.number); err != nil {
			return err
		}
		if _, err := c.Exec(`DELETE FROM revisions WHERE exploration = ?`, r.number); err != nil {
			return err
		}
		if _, err := c.Exec(`DELETE FROM owners WHERE exploration = ?`, r.number); err != nil {
			return err
		}
		_, err = c.Exec(`UPDATE explorations SET title = '', notes = '', views = '[]', deleted = 1, updated_ms = ? WHERE number = ?`,
			now().UnixMilli(), r.number)
		return err
	})
	if err == nil {
		s.scrub(ctx)
	}
	return err
}
