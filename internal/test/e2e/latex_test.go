package e2e

import (
	"archive/zip"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"idemlab/internal/test/testenv"
)

// typeset builds name.tex in dir, and returns the text of the result.
func typeset(t *testing.T, dir, name string) string {
	t.Helper()
	var output []byte
	for _, line := range [][]string{
		{"pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name + ".tex"},
		{"pdftotext", name + ".pdf", "-"},
	} {
		cmd := exec.CommandContext(t.Context(), testenv.Program(t, line[0]), line[1:]...)
		cmd.Dir = dir
		var err error
		if output, err = cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", line[0], err, output[max(0, len(output)-1500):])
		}
	}
	return string(output)
}

func TestADownloadedZipBuilds(t *testing.T) {
	t.Parallel()
	s := Start(t)
	saved := save(t, s, titled(`Signs $ % & _ # \ { ℤ é`, "/m/2310/lattice?select=1,2", "/m/36/graph", "/divisibility?m=12&m=18"))
	download := get(t, s.URL+"/s/"+saved.ID+".zip")
	archive, err := zip.NewReader(strings.NewReader(download), int64(len(download)))
	must(t, err)
	dir := t.TempDir()
	must(t, os.CopyFS(dir, archive))

	text := typeset(t, dir, "handout")
	contains(t, "the handout", text, `Signs $ % & _ # \ {`)
	contains(t, "the handout", text, "é")
	contains(t, "the handout's lattice", text, "1155")
}

func TestTheLaTeXSnippetBuildsWithItsDownload(t *testing.T) {
	t.Parallel()
	s, dir := Start(t), t.TempDir()
	var snippets []string
	for _, path := range []string{
		"/m/2310/lattice?labels=g&select=1,2", "/m/36/graph", "/m/36/component/28", "/m/360/element/2", "/m/30/identities",
		"/m/100/power?b=7&e=7^7^7", "/m/100/power?b=7&e=-3", "/m/2p100x5p100/lattice", "/divisibility?m=12&m=18", "/divisibility?exponents=2,1,3",
	} {
		page, err := goquery.NewDocumentFromReader(strings.NewReader(get(t, s.URL+path)))
		must(t, err)
		link := page.Find(`#share a[download$=".pdf"]`)
		pdf := get(t, s.URL+link.AttrOr("href", ""))
		must(t, os.WriteFile(filepath.Join(dir, link.AttrOr("download", "")), []byte(pdf), 0o600))
		snippets = append(snippets, page.Find(`[data-snippet="LaTeX"]`).Text())
	}
	document := `\documentclass{article}\usepackage[english]{babel}\usepackage{graphicx}\begin{document}` + "\n" +
		strings.Join(snippets, "\n\\clearpage\n") + "\n" + `\end{document}`
	must(t, os.WriteFile(filepath.Join(dir, "notes.tex"), []byte(document), 0o600))

	text := typeset(t, dir, "notes")
	equal(t, "captions", strings.Count(text, "Figure "), len(snippets))
	contains(t, "the first figure", text, "1155")
	equal(t, "a figure is too large for its page", strings.Contains(readFile(t, filepath.Join(dir, "notes.log")), "Float too large"), false)
}
