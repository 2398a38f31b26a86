package e2e

import (
	"database/sql"
	"net/http"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	_ "github.com/mattn/go-sqlite3"
)

func TestSettings(t *testing.T) {
	t.Parallel()
	t.Run("come from the environment", func(t *testing.T) {
		s := StartWithEnv(t, []string{"IDEMLAB_DB=data/notes.db", "IDEMLAB_BASE_URL=https://example.edu/lab", "IDEMLAB_TRUSTED_PROXIES=127.0.0.1"})
		contains(t, "the page", get(t, s.URL+"/m/30/lattice"), `value="https://example.edu/lab/m/30/lattice"`)
		contains(t, "the database's folder", filesIn(t, filepath.Join(s.Dir, "data")), "notes.db")

		request, err := http.NewRequest(http.MethodGet, s.URL+"/about", nil)
		must(t, err)
		request.Header.Set("X-Forwarded-For", "192.0.2.7")
		answer, err := client.Do(request)
		must(t, err)
		must(t, answer.Body.Close())
		eventually(t, "the log names the true client", func() bool { return strings.Contains(s.Log(), "client=192.0.2.7") })
	})

	t.Run("yield to flags", func(t *testing.T) {
		s := StartWithEnv(t, []string{"IDEMLAB_DB=variable.db", "IDEMLAB_ADDR=127.0.0.1:nothing"}, "-db", "flag.db")
		equal(t, "exit code", s.Stop(), 0)
		equal(t, "files", filesIn(t, s.Dir), "flag.db server.log")
	})
}

func TestABadCommandLineNamesItsCause(t *testing.T) {
	t.Parallel()
	taken := strings.TrimPrefix(Start(t).URL, "http://")
	for _, c := range []struct {
		line  string
		code  int
		cause string
	}{
		{"draw", 2, `no command "draw"`},
		{"-port 80", 2, "-port"},
		{"serve now", 2, `does not take "now"`},
		{"render", 2, "needs a PATH"},
		{"backup", 2, "needs a FILE"},
		{"backup copy.db", 1, "idemlab.db"},
		{"-base-url example.edu", 2, "https://example.edu/idemlab"},
		{"-base-url https://example.edu/s", 2, "cannot be told from the site's own /s"},
		{"-trusted-proxies proxy", 2, `"proxy" is neither`},
		{"-workers 0", 1, "-workers must be"},
		{"IDEMLAB_NO_RATE_LIMIT=maybe serve", 1, "IDEMLAB_NO_RATE_LIMIT=maybe"},
		{"-addr " + taken, 1, "choose another address"},
	} {
		t.Run(strings.TrimSuffix(c.line, taken), func(t *testing.T) {
			dir := t.TempDir()
			run(t, dir, strings.Fields(c.line)...).fails(t, c.code, c.cause)
			equal(t, "files made", filesIn(t, dir), "")
		})
	}
}

func TestVersionAndHelp(t *testing.T) {
	t.Parallel()
	for _, word := range []string{"version", "--version"} {
		if version := run(t, t.TempDir(), word).succeeds(t); !regexp.MustCompile(`^idemlab \S+\n$`).MatchString(version) {
			t.Errorf("%s prints %q", word, version)
		}
	}
	for _, line := range []string{"help", "-h", "render -h"} {
		help := run(t, t.TempDir(), strings.Fields(line)...)
		help.succeeds(t)
		contains(t, line, help.stderr, "-base-url URL")
	}
}

func TestHealth(t *testing.T) {
	t.Parallel()
	s := Start(t, "-base-url", "https://example.edu/lab")
	run(t, s.Dir, "health", "-addr", s.addr).succeeds(t)
	// A container's server listens on every interface, and its check gets the same variable.
	run(t, s.Dir, "IDEMLAB_ADDR="+strings.TrimPrefix(s.addr, "127.0.0.1"), "health").succeeds(t)
	s.Stop()
	run(t, s.Dir, "health", "-addr", s.addr).fails(t, 1, s.addr)
}

func TestADatabaseFromANewerVersionIsRefusedUntouched(t *testing.T) {
	t.Parallel()
	s := Start(t)
	save(t, s, titled("From the future"))
	s.Stop()
	path := filepath.Join(s.Dir, "idemlab.db")
	db, err := sql.Open("sqlite3", path)
	must(t, err)
	_, err = db.Exec(`INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`)
	must(t, err)
	must(t, db.Close())

	before, files := readFile(t, path), filesIn(t, s.Dir)
	run(t, s.Dir, "-addr", "127.0.0.1:0").fails(t, 1, "newer version")
	equal(t, "the database is as it was", readFile(t, path) == before, true)
	equal(t, "files", filesIn(t, s.Dir), files)
}

func TestBackupBesideARunningServer(t *testing.T) {
	t.Parallel()
	s := Start(t, "-no-rate-limit")
	first := save(t, s, titled("Before the backup"))

	var done atomic.Bool
	var saver sync.WaitGroup
	saver.Go(func() {
		for !done.Load() {
			if _, err := trySave(s, titled("Meanwhile")); err != nil {
				t.Error(err)
				return
			}
		}
	})
	copied := filepath.Join(t.TempDir(), "copy.db")
	result := run(t, s.Dir, "backup", copied)
	done.Store(true)
	saver.Wait()
	result.succeeds(t)

	run(t, s.Dir, "backup", copied).fails(t, 1, "exists already")
	equal(t, "title in the copy", savedTitle(t, Start(t, "-db", copied), first.ID), "Before the backup")
}
