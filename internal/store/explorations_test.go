package store

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantKind(t *testing.T, what string, err error, kind problem.Kind) {
	t.Helper()
	if !problem.Is(err, kind) {
		t.Errorf("%s: got %v, want a problem of kind %d", what, err, kind)
	}
}

func tempPath(t *testing.T) string { return filepath.Join(t.TempDir(), "idemlab.db") }

func open(t *testing.T, path string, maxBytes int64) *Store {
	t.Helper()
	s, err := Open(t.Context(), path, maxBytes)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

func titled(title string) exploration.Content {
	return exploration.Content{Title: title, Notes: "ℤ/30ℤ", Views: []exploration.View{{Path: "/m/30/lattice", Caption: "A cube"}}}
}

func create(t *testing.T, s *Store, c exploration.Content, browser string) (Saved, Key) {
	t.Helper()
	saved, token, err := s.Create(t.Context(), c, browser)
	must(t, err)
	return saved, Key{Token: token}
}

func wantStored(t *testing.T, s *Store, want Saved) {
	t.Helper()
	if got, err := s.Get(t.Context(), want.ID); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}

func TestCreateUpdateDelete(t *testing.T) {
	s, ctx := open(t, tempPath(t), 0), t.Context()
	first, key := create(t, s, titled("One"), "")
	if !regexp.MustCompile(`^[a-z2-7]{16}$`).MatchString(first.ID) || first.Revision != 1 {
		t.Errorf("created %+v", first)
	}
	wantStored(t, s, first)

	second, err := s.Update(ctx, first.ID, key, 1, titled("Two"))
	must(t, err)
	if second.Title != "Two" || second.Revision != 2 || !second.Created.Equal(first.Created) {
		t.Errorf("updated to %+v", second)
	}
	_, err = s.Update(ctx, first.ID, key, 1, titled("Stale"))
	wantKind(t, "stale update", err, problem.Conflict)
	_, err = s.Update(ctx, first.ID, key, 2, exploration.Content{})
	wantKind(t, "update to no views", err, problem.Invalid)
	_, _, err = s.Create(ctx, exploration.Content{}, "")
	wantKind(t, "create with no views", err, problem.Invalid)
	wantStored(t, s, second)

	must(t, s.Delete(ctx, first.ID, key))
	for id, kind := range map[string]problem.Kind{first.ID: problem.Gone, "never": problem.NotFound} {
		_, err = s.Get(ctx, id)
		wantKind(t, "get "+id, err, kind)
		wantKind(t, "authorize "+id, s.Authorize(ctx, id, key), kind)
		wantKind(t, "delete "+id, s.Delete(ctx, id, key), kind)
	}
}

func TestOnlyOwnersChange(t *testing.T) {
	s, ctx := open(t, tempPath(t), 0), t.Context()
	mine, theirs := NewBrowserSecret(), NewBrowserSecret()
	saved, key := create(t, s, titled("Mine"), mine)
	unowned, otherKey := create(t, s, titled("From the API"), "")

	for _, k := range []Key{key, {Browser: mine}, {Token: EditToken(saved.ID, mine)}, {key.Token, theirs}} {
		must(t, s.Authorize(ctx, saved.ID, k))
	}
	for k, kind := range map[Key]problem.Kind{
		{}: problem.Unauthorized, otherKey: problem.Forbidden, {Browser: theirs}: problem.Forbidden,
		{Token: mine}: problem.Forbidden, {Token: EditToken(saved.ID, theirs)}: problem.Forbidden,
	} {
		wantKind(t, "authorize", s.Authorize(ctx, saved.ID, k), kind)
		_, err := s.Update(ctx, saved.ID, k, 1, titled("Theirs"))
		wantKind(t, "update", err, kind)
		_, err = s.AddView(ctx, saved.ID, k, saved.Views[0])
		wantKind(t, "add a view", err, kind)
		wantKind(t, "delete", s.Delete(ctx, saved.ID, k), kind)
	}
	wantKind(t, "token of no browser", s.Authorize(ctx, unowned.ID, Key{Token: EditToken(unowned.ID, "")}), problem.Forbidden)
	wantStored(t, s, saved)
}

func TestAdopt(t *testing.T) {
	s, ctx := open(t, tempPath(t), 0), t.Context()
	laptop, phone := NewBrowserSecret(), NewBrowserSecret()
	saved, key := create(t, s, titled("Shared"), laptop)
	wantKind(t, "wrong token", s.Adopt(ctx, saved.ID, "wrong", phone), problem.Forbidden)
	for range 2 {
		must(t, s.Adopt(ctx, saved.ID, key.Token, phone))
	}
	for _, browser := range []string{laptop, phone} {
		must(t, s.Authorize(ctx, saved.ID, Key{Browser: browser}))
		must(t, s.Authorize(ctx, saved.ID, Key{Token: EditToken(saved.ID, browser)}))
		if got := titles(t, s, browser, "", 0, 9); !slices.Equal(got, []string{"Shared"}) {
			t.Errorf("listed %q", got)
		}
	}
}

func TestEditsAtOnce(t *testing.T) {
	s, ctx := open(t, tempPath(t), 0), t.Context()
	updated, updateKey := create(t, s, titled("Updated"), "")
	added, addKey := create(t, s, titled("Added to"), "")
	var wg sync.WaitGroup
	var conflicts, refusals atomic.Int64
	const editors = 30
	for i := range editors {
		wg.Go(func() {
			if _, err := s.Update(ctx, updated.ID, updateKey, 1, titled("New")); err != nil {
				wantKind(t, "update", err, problem.Conflict)
				conflicts.Add(1)
			}
			if _, err := s.AddView(ctx, added.ID, addKey, exploration.View{Path: fmt.Sprintf("/m/%d/graph", i+1)}); err != nil {
				wantKind(t, "add a view", err, problem.PastLimit)
				refusals.Add(1)
			}
		})
	}
	wg.Wait()
	added, err := s.Get(ctx, added.ID)
	must(t, err)
	if conflicts.Load() != editors-1 || len(added.Views) != limits.ExplorationViews || int(refusals.Load()) != editors+1-len(added.Views) {
		t.Errorf("%d conflicts; %d views after %d refusals", conflicts.Load(), len(added.Views), refusals.Load())
	}
}

func TestFilesHoldNoSecretsOrDeletedText(t *testing.T) {
	path, browser := tempPath(t), NewBrowserSecret()
	s := open(t, path, 0)
	_, keptKey := create(t, s, titled("Kept words"), browser)
	erased, key := create(t, s, titled("Erased words"), browser)
	must(t, s.Delete(t.Context(), erased.ID, key))

	file, err := os.ReadFile(path)
	must(t, err)
	log, err := os.ReadFile(path + "-wal")
	must(t, err)
	for text, want := range map[string]bool{"Kept words": true, "Erased words": false, browser: false, keptKey.Token: false} {
		if got := bytes.Contains(slices.Concat(file, log), []byte(text)); got != want {
			t.Errorf("%q on disk: %v, want %v", text, got, want)
		}
	}
}

func TestDeleteBesideAReader(t *testing.T) {
	path := tempPath(t)
	s := open(t, path, 0)
	erased, key := create(t, s, titled("Erased words"), "")
	backup, err := connect(path, "mode=ro")
	must(t, err)
	defer func() { must(t, backup.Close()) }()
	reading, err := backup.Begin()
	must(t, err)
	var title string
	must(t, reading.QueryRow(`SELECT title FROM explorations`).Scan(&title))

	// With this timeout, a delete that waited for the reader would not end.
	_, err = s.writer.Exec(`PRAGMA busy_timeout = 3600000`)
	must(t, err)
	done := make(chan error, 1)
	go func() { done <- s.Delete(t.Context(), erased.ID, key) }()
	select {
	case err := <-done:
		must(t, err)
	case <-time.After(time.Minute):
		t.Error("the delete waits for the reader")
	}
	create(t, s, titled("Saved meanwhile"), "")
	var timeout string
	if must(t, s.writer.QueryRow(`PRAGMA busy_timeout`).Scan(&timeout)); timeout != busyMillis {
		t.Errorf("saves now wait %s ms for a lock", timeout)
	}

	must(t, reading.Rollback())
	onDisk := func() bool {
		log, err := os.ReadFile(path + "-wal")
		must(t, err)
		return bytes.Contains(log, []byte(title))
	}
	for deadline := time.Now().Add(time.Minute); onDisk(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the deleted text stays in the log after the reader has left")
		}
	}
}

func titles(t *testing.T, s *Store, browser, search string, offset, limit int) (all []string) {
	t.Helper()
	found, err := s.List(t.Context(), browser, search, offset, limit)
	must(t, err)
	for _, saved := range found {
		all = append(all, saved.Title)
	}
	return all
}

func TestList(t *testing.T) {
	s, browser := open(t, tempPath(t), 0), NewBrowserSecret()
	for _, title := range []string{"École", "100% d_I", "ΣΟΦΟΣ Straße"} {
		create(t, s, titled(title), browser)
	}
	create(t, s, titled("Another's"), NewBrowserSecret())
	create(t, s, titled("Nobody's"), "")
	deleted, key := create(t, s, titled("Deleted"), browser)
	must(t, s.Delete(t.Context(), deleted.ID, key))

	all := []string{"ΣΟΦΟΣ Straße", "100% d_I", "École"}
	for search, want := range map[string][]string{
		"": all, "ℤ/30": all, "a CUBE": all, "/m/30/": all,
		"σοφος": all[:1], "STRASSE": all[:1], "%": all[1:2], "_": all[1:2], " éco ": all[2:], "e\u0301co": all[2:],
		"caption": nil, "'": nil,
	} {
		if got := titles(t, s, browser, search, 0, 9); !slices.Equal(got, want) {
			t.Errorf("search for %q: got %q, want %q", search, got, want)
		}
	}
	if got := titles(t, s, browser, "cube", 1, 1); !slices.Equal(got, all[1:2]) {
		t.Errorf("second page of one: %q", got)
	}
	if got := titles(t, s, "", "", 0, 9); got != nil {
		t.Errorf("no browser has %q", got)
	}
}
