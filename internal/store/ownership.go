package store

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"encoding/base64"

	"idemlab/internal/problem"
)

// Key is proof of ownership. Either part is enough, and either may be empty.
type Key struct {
	Token   string // an edit token
	Browser string // the secret in a browser's cookie
}

// NewBrowserSecret returns a random secret for a browser's cookie.
func NewBrowserSecret() string { return rand.Text() }

// EditToken returns the token for the secret edit link that a browser shows for
// an exploration it owns. Being derived, it can be shown at any time without
// being stored, and it tells nothing of the browser's secret.
func EditToken(id, browser string) string {
	mac := hmac.New(sha256.New, []byte(browser))
	mac.Write([]byte(id))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil)[:24])
}

// hash needs no salt or stretching, because the secrets are long and random.
func hash(secret string) []byte {
	sum := sha256.Sum256([]byte(secret))
	return sum[:]
}

// Authorize returns nil if key may change the exploration. Otherwise it returns
// a problem: NotFound, Gone, Unauthorized for an empty key, or Forbidden.
func (s *Store) Authorize(ctx context.Context, id string, key Key) error {
	tx, err := s.reader.BeginTx(ctx, nil)
	if err != nil {
		return asProblem(err)
	}
	defer func() { _ = tx.Rollback() }() // it only reads
	_, err = loadOwned(tx, id, key)
	return asProblem(err)
}

// Adopt makes browser one more owner of the exploration that token may edit.
func (s *Store) Adopt(ctx context.Context, id, token, browser string) error {
	return s.write(ctx, func(c *change) error {
		r, err := loadOwned(c.Tx, id, Key{Token: token})
		if err != nil || browser == "" {
			return err
		}
		return c.addOwner(r, browser)
	})
}

// loadOwned returns an exploration if key may change it.
func loadOwned(tx *sql.Tx, id string, key Key) (record, error) {
	r, err := scanLive(tx.QueryRow(selectByID, id))
	if err != nil {
		return record{}, err
	}
	if key == (Key{}) {
		return record{}, problem.New(problem.Unauthorized, "unauthorized",
			"Changing this handout needs its edit token, or the browser that saved it.")
	}
	var owns bool
	err = tx.QueryRow(`
		SELECT EXISTS (SELECT 1 FROM tokens WHERE exploration = ?1 AND hash = ?2)
		    OR EXISTS (SELECT 1 FROM owners WHERE exploration = ?1 AND hash = ?3)`,
		r.number, hash(key.Token), hash(key.Browser)).Scan(&owns)
	if err != nil {
		return record{}, err
	}
	if !owns {
		return record{}, problem.New(problem.Forbidden, "forbidden",
			"Only its owner can change this handout. Open its secret edit link, or make your own copy.")
	}
	return r, nil
}

func (c *change) addToken(r record, token string) error {
	_, err := c.Exec(`INSERT OR IGNORE INTO tokens (exploration, hash) VALUES (?, ?)`, r.number, hash(token))
	return err
}

// addOwner registers a browser, and the edit token that it derives.
func (c *change) addOwner(r record, browser string) error {
	result, err := c.Exec(`INSERT OR IGNORE INTO owners (exploration, hash) VALUES (?, ?)`, r.number, hash(browser))
	if err != nil {
		return err
	}
	if added, err := result.RowsAffected(); err != nil || added == 0 {
		return err
	}
	c.grows = true
	return c.addToken(r, EditToken(r.ID, browser))
}
