package store

import (
	"bytes"
	_ "embed"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"idemlab/internal/exploration"
	"idemlab/internal/problem"
)

//go:embed testdata/version1.sql
var version1 string

//go:embed testdata/version2.sql
var version2 string

// execute runs SQL on a file as another program would.
func execute(t *testing.T, path, statements string) {
	t.Helper()
	db, err := connect(path, "")
	must(t, err)
	_, err = db.Exec(statements)
	must(t, err)
	must(t, db.Close())
}

// folder returns the content of each file beside path.
func folder(t *testing.T, path string) map[string][]byte {
	t.Helper()
	entries, err := os.ReadDir(filepath.Dir(path))
	must(t, err)
	files := map[string][]byte{}
	for _, e := range entries {
		files[e.Name()], err = os.ReadFile(filepath.Join(filepath.Dir(path), e.Name()))
		must(t, err)
	}
	return files
}

func TestVersion1OpensWhole(t *testing.T) {
	path, ctx := tempPath(t), t.Context()
	execute(t, path, version1)
	s := open(t, path, 0)

	want := Saved{
		ID: "aaaaaaaaaaaaaaaa", Revision: 3,
		Created: time.UnixMilli(1790000000000).UTC(), Updated: time.UnixMilli(1790000060500).UTC(),
		Content: exploration.Content{Title: "ℤ/30ℤ", Notes: "Each $d^2 = d$.", Views: []exploration.View{
			{Path: "/m/30/lattice?select=1", Caption: "Café"}, {Path: "/m/36/graph"},
		}},
	}
	wantStored(t, s, want)
	for _, key := range []Key{{Browser: "browser-secret"}, {Token: EditToken(want.ID, "browser-secret")}} {
		must(t, s.Authorize(ctx, want.ID, key))
	}
	if got := titles(t, s, "browser-secret", "CAFÉ", 0, 9); !slices.Equal(got, []string{want.Title}) {
		t.Errorf("listed %q", got)
	}
	_, err := s.Get(ctx, "bbbbbbbbbbbbbbbb")
	wantKind(t, "the deleted one", err, problem.Gone)
	_, err = s.Update(ctx, want.ID, Key{Browser: "browser-secret"}, 3, titled("Still editable"))
	must(t, err)
}

func TestVersion2OpensWhole(t *testing.T) {
	path, ctx := tempPath(t), t.Context()
	execute(t, path, version2)
	s := open(t, path, 0)

	want := Saved{
		ID: "aaaaaaaaaaaaaaaa", Revision: 2,
		Created: time.UnixMilli(1798143081092).UTC(), Updated: time.UnixMilli(1798143081341).UTC(),
		Content: exploration.Content{
			Title: `Week 3: $\Z/30$`, Notes: "\\newcommand{\\e}{\\varepsilon}\n\nCafé: $\\e^2 = \\e$.\n\n![](figure:2)\n",
			Views: []exploration.View{
				{Path: "/m/6/lattice?select=1", Caption: "The square, with $3$ marked"},
				{Path: "/m/100/power?b=7&e=222", Show: exploration.ShowBoth},
				{Path: "/exercises?seed=1&count=1&level=1", Caption: "Homework", Show: exploration.ShowWorking},
			},
		},
	}
	wantStored(t, s, want)
	must(t, s.Authorize(ctx, want.ID, Key{Token: EditToken(want.ID, "browser-secret")}))
	if earlier, err := s.Revisions(ctx, want.ID); err != nil || len(earlier) != 1 || earlier[0].Title != "First" {
		t.Errorf("the earlier revisions are %+v, %v", earlier, err)
	}
	_, err := s.Update(ctx, want.ID, Key{Browser: "browser-secret"}, 2, titled("Still editable"))
	must(t, err)
}

func TestOtherFilesAreLeftUntouched(t *testing.T) {
	for says, write := range map[string]func(path string){
		"newer version": func(path string) {
			execute(t, path, version1+`INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`)
		},
		"another program": func(path string) { execute(t, path, `CREATE TABLE recipes (name TEXT)`) },
		"not a database":  func(path string) { must(t, os.WriteFile(path, bytes.Repeat([]byte("my thesis "), 99), 0o600)) },
	} {
		path := tempPath(t)
		write(path)
		before := folder(t, path)
		if _, err := Open(t.Context(), path, 0); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want an error saying %q", err, says)
		}
		if !reflect.DeepEqual(folder(t, path), before) {
			t.Errorf("%s: the folder changed", says)
		}
	}
}

func TestOddPaths(t *testing.T) {
	name := "a b#c%41&é?mode=ro.db"
	if runtime.GOOS == "windows" {
		name = strings.ReplaceAll(name, "?", "")
	}
	t.Chdir(t.TempDir())
	path := filepath.Join("new folder", name)
	saved, _ := create(t, open(t, path, 0), titled("Here"), "")
	if _, ok := folder(t, path)[name]; !ok {
		t.Errorf("no file is called %q", name)
	}
	must(t, Backup(t.Context(), path, name))
	wantStored(t, open(t, name, 0), saved)
}

func TestBackupBesideSaves(t *testing.T) {
	path, copyPath := tempPath(t), tempPath(t)
	s := open(t, path, 0)
	saved, key := create(t, s, titled("Before"), "")
	writing, err := s.writer.Begin()
	must(t, err)
	_, err = writing.Exec(`UPDATE explorations SET title = 'Uncommitted'`)
	must(t, err)
	must(t, Backup(t.Context(), path, copyPath))
	must(t, writing.Commit())

	if files := folder(t, copyPath); len(files) != 1 {
		t.Errorf("the backup made %d files", len(files))
	}
	restored := open(t, copyPath, 0)
	wantStored(t, restored, saved)
	must(t, restored.Authorize(t.Context(), saved.ID, key))
}

func TestFailedBackupChangesNothing(t *testing.T) {
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	damaged := tempPath(t)
	execute(t, damaged, version1)
	file, err := os.ReadFile(damaged)
	must(t, err)
	clear(file[len(file)-4096:])
	must(t, os.WriteFile(damaged, file, 0o600))
	execute(t, in("ours"), version1)
	execute(t, in("theirs"), `CREATE TABLE recipes (name TEXT)`)

	before := folder(t, in("ours"))
	for _, c := range [][2]string{
		{in("missing"), in("copy")}, {in("theirs"), in("copy")}, {damaged, in("copy")},
		{in("ours"), in("theirs")}, {in("ours"), in("ours")}, {in("ours"), in("no/folder")},
	} {
		if err := Backup(t.Context(), c[0], c[1]); err == nil {
			t.Errorf("backed up %s to %s", c[0], c[1])
		}
		if !reflect.DeepEqual(folder(t, in("ours")), before) {
			t.Fatalf("backing up %s to %s changed the folder", c[0], c[1])
		}
	}
}
