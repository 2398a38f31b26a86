package e2e

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"idemlab/internal/exercise"
	"idemlab/internal/view"
)

func TestRenderGivesWhatTheServerDoes(t *testing.T) {
	t.Parallel()
	const base, query = "IDEMLAB_BASE_URL=https://example.edu/lab", "?select=1,2&theme=print"
	s := StartWithEnv(t, []string{base})
	same := func(t *testing.T, got, path string) {
		t.Helper()
		if want := get(t, s.URL+path); got != want {
			t.Errorf("%d bytes differ from the server's %d at %s", len(got), len(want), path)
		}
	}

	for _, format := range view.Formats {
		t.Run("to a file named ."+string(format), func(t *testing.T) {
			dir, name := t.TempDir(), "figure."+string(format)
			equal(t, "standard output", run(t, dir, base, "render", "/m/360/lattice"+query, "-o", name).succeeds(t), "")
			equal(t, "files", filesIn(t, dir), name)
			same(t, readFile(t, filepath.Join(dir, name)), "/m/360/lattice."+string(format)+query)
		})
	}

	elsewhere := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { t.Errorf("%s was fetched", r.URL) }))
	defer elsewhere.Close()
	for name, c := range map[string]struct{ given, path string }{
		"a page":        {"/m/36/graph", "/m/36/graph"},
		"a redirect":    {"m/36/component/2.png?scale=1", "/m/36/component/28.png?scale=1"},
		"the ring":      {"/m/360.json", "/m/360.json"},
		"a pasted link": {elsewhere.URL + "/maths/tools/m/30/lattice.svg?labels=g&utm_source=mail#figure", "/m/30/lattice.svg?labels=g"},
		"typed text":    {"/explore?m=7^222 mod 100", "/explore?m=7%5E222+mod+100"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			same(t, run(t, dir, base, "render", c.given).succeeds(t), c.path)
			equal(t, "files", filesIn(t, dir), "")
		})
	}
}

func TestRenderWritesEachFileOfASheet(t *testing.T) {
	t.Parallel()
	const base, query = "IDEMLAB_BASE_URL=https://example.edu/lab", "?count=8&solutions=yes"
	s, dir := StartWithEnv(t, []string{base}), t.TempDir()
	for _, extension := range exercise.Extensions {
		run(t, dir, base, "render", "/exercises"+query, "-o", "sheet"+extension).succeeds(t)
		equal(t, extension+" is the server's", readFile(t, filepath.Join(dir, "sheet"+extension)) == get(t, s.URL+"/exercises"+extension+query), true)
	}
}

func TestRenderFailsWithoutWriting(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ given, output, cause string }{
		"a bad modulus":        {"/m/0/lattice", "out.svg", "at least 1"},
		"a bad option":         {"/m/30/lattice?labels=roman", "out.svg", "roman"},
		"no such view":         {"/m/30/spiral", "out.svg", "/m/30/spiral"},
		"past a limit":         {"/m/2p5000/lattice", "out.svg", "4,096"},
		"a saved exploration":  {"https://example.edu/s/abcdef", "out.pdf", "saved handout"},
		"an unknown extension": {"/m/30/lattice", "out.jpg", ".svg"},
		"a page with no view":  {"/about", "out.pdf", "web page"},
		"two formats":          {"/m/30/lattice.svg", "out.pdf", "leave the extension off"},
		"a sheet as a picture": {"/exercises", "out.pdf", ".moodle.xml"},
		"no such folder":       {"/m/30/lattice", "figures/out.svg", "figures/out.svg"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			run(t, dir, "render", c.given, "-o", c.output).fails(t, 1, c.cause)
			equal(t, "files", filesIn(t, dir), "")
		})
	}

	t.Run("over an older file", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "out.svg")
		must(t, os.WriteFile(path, []byte("older"), 0o600))
		run(t, t.TempDir(), "render", "/m/0/lattice", "-o", path).fails(t, 1, "at least 1")
		equal(t, "the file", readFile(t, path), "older")
	})
}
