package store

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/problem"
)

const saverEnv = "IDEMLAB_TEST_SAVE_TO"

func TestMain(m *testing.M) {
	if path := os.Getenv(saverEnv); path != "" {
		saveForever(path)
	}
	os.Exit(m.Run())
}

func bulky() exploration.Content {
	c := titled("Bulky")
	c.Notes = strings.Repeat("idempotent", 2000)
	return c
}

// saveForever prints the id of each save once it is acknowledged.
func saveForever(path string) {
	s, err := Open(context.Background(), path, 0)
	if err != nil {
		panic(err)
	}
	for range 4 {
		go func() {
			for {
				saved, _, err := s.Create(context.Background(), bulky(), "browser")
				if err != nil {
					panic(err)
				}
				fmt.Println(saved.ID)
			}
		}()
	}
	select {}
}

func TestSavesSurviveAKill(t *testing.T) {
	path := tempPath(t)
	var ids []string
	for _, killAfter := range []int{1, 30, 200} {
		cmd := exec.Command(os.Args[0])
		cmd.Env, cmd.Stderr = append(os.Environ(), saverEnv+"="+path), os.Stderr
		out, err := cmd.StdoutPipe()
		must(t, err)
		must(t, cmd.Start())
		n := 0
		for lines := bufio.NewScanner(out); lines.Scan(); {
			ids = append(ids, lines.Text())
			if n++; n == killAfter {
				must(t, cmd.Process.Kill())
			}
		}
		if err := cmd.Wait(); n < killAfter {
			t.Fatalf("the saver ended after %d saves: %v", n, err)
		}
	}
	s := open(t, path, 0)
	for _, id := range ids {
		if saved, err := s.Get(t.Context(), id); err != nil || saved.Notes != bulky().Notes {
			t.Fatalf("%s was acknowledged and lost: %v", id, err)
		}
		must(t, s.Authorize(t.Context(), id, Key{Browser: "browser"}))
	}
	var verdict string
	must(t, s.reader.QueryRow(`PRAGMA integrity_check`).Scan(&verdict))
	if verdict != "ok" {
		t.Error(verdict)
	}
}

func wantUnavailable(t *testing.T, err error, cause string) {
	t.Helper()
	p, ok := errors.AsType[*problem.Error](err)
	if !ok || p.Kind != problem.Unavailable || p.RetryAfter == 0 ||
		!strings.Contains(p.Message, cause) || !strings.Contains(p.Message, "nothing was lost") {
		t.Errorf("got %#v, want a problem saying %q and that nothing was lost", err, cause)
	}
}

// fill saves until it cannot, checks the refusal, and returns what was saved.
func fill(t *testing.T, s *Store, cause string) (all []Saved) {
	t.Helper()
	for range 100 {
		saved, _, err := s.Create(t.Context(), bulky(), "browser")
		if err != nil {
			wantUnavailable(t, err, cause)
			if listed := titles(t, s, "browser", "", 0, 100); len(listed) != len(all) || len(all) < 2 {
				t.Fatalf("%d are listed after %d saves", len(listed), len(all))
			}
			return all
		}
		all = append(all, saved)
	}
	t.Fatal("no save was refused")
	return nil
}

func TestSizeCap(t *testing.T) {
	s, key := open(t, tempPath(t), 1<<20), Key{Browser: "browser"}
	all := fill(t, s, "size limit of 1 MiB")
	must(t, s.Delete(t.Context(), all[0].ID, key))
	create(t, s, bulky(), "")

	s.maxBytes = 1 // far past the cap, only shrinking is allowed
	_, err := s.AddView(t.Context(), all[1].ID, key, all[1].Views[0])
	wantUnavailable(t, err, "size limit")
	wantStored(t, s, all[1])
	_, err = s.Update(t.Context(), all[1].ID, key, 1, titled("Slim"))
	must(t, err)
	must(t, s.Delete(t.Context(), all[1].ID, key))
}

func TestFullDisk(t *testing.T) {
	s := open(t, tempPath(t), 0)
	// SQLite reports this bound with the same error as a full disk.
	_, err := s.writer.Exec(`PRAGMA max_page_count = 40`)
	must(t, err)
	wantStored(t, s, fill(t, s, "disk is full")[0])
	_, err = s.writer.Exec(`PRAGMA max_page_count = 4000`)
	must(t, err)
	create(t, s, bulky(), "")
}

func TestLockedDatabase(t *testing.T) {
	path := tempPath(t)
	s := open(t, path, 0)
	saved, _ := create(t, s, titled("Before"), "")
	_, err := s.writer.Exec(`PRAGMA busy_timeout = 10`)
	must(t, err)
	lock, err := open(t, path, 0).writer.Begin()
	must(t, err)

	_, _, err = s.Create(t.Context(), titled("During"), "")
	wantUnavailable(t, err, "locked")
	wantStored(t, s, saved)
	must(t, s.Ping(t.Context()))

	must(t, lock.Rollback())
	create(t, s, titled("After"), "")
}
