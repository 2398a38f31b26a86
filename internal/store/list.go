package store

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// List returns up to limit of a browser's explorations, the last created first,
// after skipping offset of them. A search keeps those whose title, notes,
// captions or paths hold that text, in any case.
func (s *Store) List(ctx context.Context, browser, search string, offset, limit int) ([]Saved, error) {
	rows, err := s.reader.QueryContext(ctx, `
		SELECT `+columns+` FROM owners JOIN explorations ON number = exploration
		WHERE hash = ? ORDER BY exploration DESC`, hash(browser))
	if err != nil {
		return nil, asProblem(err)
	}
	defer func() { _ = rows.Close() }() // rows.Err reports any failure

	// The search is done here because SQLite knows the case of ASCII only.
	search = fold(strings.TrimSpace(search))
	matches := func(text string) bool { return search == "" || strings.Contains(fold(text), search) }
	var found []Saved
	for len(found) < limit && rows.Next() {
		r, err := scan(rows.Scan)
		if err != nil {
			return nil, asProblem(err)
		}
		if !slices.ContainsFunc(texts(r.Content), matches) {
			continue
		}
		if offset > 0 {
			offset--
			continue
		}
		found = append(found, r.Saved)
	}
	return found, asProblem(rows.Err())
}

// fold removes differences of case, and of how accents are encoded.
func fold(text string) string { return norm.NFC.String(cases.Fold().String(text)) }
