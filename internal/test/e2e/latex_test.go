package e2e

import (
	"archive/zip"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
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

// inDocuments are figures that are small, wide and tall, and those whose titles have the rarest signs.
var inDocuments = []string{
	"/m/2310/lattice?labels=g&select=1,2", "/solve?q=x%5E2+%3D+1+mod+24", "/m/36/graph", "/m/36/component/28", "/m/360/element/2", "/m/30/identities",
	"/m/100/power?b=7&e=7^7^7", "/m/100/power?b=7&e=-3", "/m/2p100x5p100/lattice", "/divisibility?m=12&m=18", "/divisibility?exponents=2,1,3",
	"/m/2/lattice", "/m/19/table", "/m/210/identities?top=1,2,3&bottom=1",
	"/m/2p100x5p100/component/1?orbit=3", "/solve?q=3%5E%5E9*5%23-7!+mod+1000",
}

// snippetsOf returns one snippet of each figure of inDocuments. It downloads into dir the file that a snippet's first line names.
func snippetsOf(t *testing.T, s *Server, name, dir string) (snippets []string) {
	t.Helper()
	for _, path := range slices.Concat(inDocuments[:2], testenv.Sample(1, inDocuments[2:])) {
		page, err := goquery.NewDocumentFromReader(strings.NewReader(get(t, s.URL+path)))
		must(t, err)
		snippet := page.Find(`[data-snippet="` + name + `"]`).Text()
		if link := firstLink.FindStringSubmatch(snippet); link != nil {
			writeFile(t, dir, includedFile.FindStringSubmatch(snippet)[1], get(t, link[1]))
		}
		snippets = append(snippets, snippet)
	}
	return snippets
}

var (
	firstLink    = regexp.MustCompile(`^% (http\S+)`)
	includedFile = regexp.MustCompile(`(?m)\{([a-z0-9-]+\.(?:pdf|tex))\}$`)
)

func writeFile(t *testing.T, dir, name, content string) {
	t.Helper()
	must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
}

func document(preamble string, body ...string) string {
	return preamble + "\n\\begin{document}\n" + strings.Join(body, "\n") + "\n\\end{document}\n"
}

func TestTheLaTeXSnippetBuildsWithItsDownload(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	snippets := snippetsOf(t, Start(t), "LaTeX", dir)
	const preamble = `\documentclass{article}\usepackage[english]{babel}\usepackage{graphicx}`
	writeFile(t, dir, "notes.tex", document(preamble, strings.Join(snippets, "\n\\clearpage\n")))

	text := typeset(t, dir, "notes")
	equal(t, "captions", strings.Count(text, "Figure "), len(snippets))
	contains(t, "the first figure", text, "1155")
	equal(t, "a figure is too large for its page", strings.Contains(readFile(t, filepath.Join(dir, "notes.log")), "Float too large"), false)
}

func TestTheBeamerSnippetFitsItsSlide(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	testenv.Needs(t, "beamer.cls")
	dir := t.TempDir()
	frames := snippetsOf(t, Start(t), "Beamer", dir)
	for name, class := range map[string]string{
		"plain":  `\documentclass[aspectratio=43]{beamer}`,
		"themed": `\documentclass[aspectratio=169]{beamer}\usetheme{Madrid}`,
	} {
		writeFile(t, dir, name+".tex", document(class+`\usepackage{tikz}`, frames...))
		text := typeset(t, dir, name)
		equal(t, name+" slides", strings.Count(text, "\f"), len(frames))
		contains(t, "the first title", text, "Idempotents of Z/2310Z")
		contains(t, "the first figure", text, "1155")
		overfull := regexp.MustCompile(`Overfull.*`).FindAllString(readFile(t, filepath.Join(dir, name+".log")), -1)
		equal(t, "overfull boxes in the "+name+" slides", strings.Join(overfull, "\n"), "")
	}
}

func TestTheBibTeXSnippetCitesTheFigureAndThePaper(t *testing.T) {
	t.Parallel()
	s, dir := Start(t), t.TempDir()
	var entries []string
	for i, snippet := range snippetsOf(t, s, "BibTeX", dir) {
		if i > 0 {
			snippet, _, _ = strings.Cut(snippet, "@misc{isham-monroe") // a key may come only once
		}
		entries = append(entries, snippet)
	}
	writeFile(t, dir, "figures.bib", strings.Join(entries, "\n"))
	const preamble = `\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,url}`
	writeFile(t, dir, "notes.tex", document(preamble, `\nocite{*}\bibliographystyle{plain}\bibliography{figures}`))
	testenv.LaTeX(t, dir, "pdflatex", "notes.tex")
	equal(t, "BibTeX warns", strings.Contains(testenv.Run(t, dir, "bibtex", "notes"), "Warning"), false)

	text := strings.Join(strings.Fields(typeset(t, dir, "notes")), "")
	equal(t, "figures cited", strings.Count(text, "Idemlab."), len(entries))
	contains(t, "the references", text, "IdempotentsofZ/2310Z."+s.URL+"/m/2310/lattice?select=1,2&labels=g")
	contains(t, "the references", text, s.URL+"/solve?q=x%5E2")
	contains(t, "the references", text, "KellyIshamandLauraMonroe.ArithmeticofidempotentsinZ/mZ.")
}
