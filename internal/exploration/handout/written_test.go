package handout

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/text/unicode/norm"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
)

// writtenNotes has the sentences that a reader must find in each file of testdata.
var writtenNotes = map[string][]string{
	"notes.md": {
		"1 Counting idempotents", "Theorem 1 (Counting). If m has r primes, then Zm has exactly 2r idempotents.",
		"Proof. Modulo a prime power the only ones are “0” and “1”. Now:", "split m into prime powers;", "choose freely at each.",
		"By Theorem 1, there are eight modulo 60.1", "Sunzi.", "Definition 1 (Orthogonal). Two idempotents whose product is 0.",
		"A heading in a quotation", "It is für Z only for every ring.", "The indicator", "takes values in the field", "Fill in:", "So |x+1| = 2.",
	},
	"notes-double-dollars.md": {"Let d be an idempotent modulo m. Then so is 1−d, because", "(1−d)2 = 1−2d+d2 ≡ 1−d."},
}

func notesOf(t testing.TB, file string) string {
	t.Helper()
	notes, err := os.ReadFile(filepath.Join("testdata", file))
	must(t, err)
	return string(notes)
}

func textOf(t testing.TB, markup string) string {
	t.Helper()
	page, err := goquery.NewDocumentFromReader(strings.NewReader(markup))
	must(t, err)
	return page.Find("body").Text()
}

// folded leaves out what differs between fonts and programs.
func folded(text string) string {
	return strings.NewReplacer("\u2061", "", "∣", "|", "’", "'").Replace(squeezed(norm.NFKC.String(text)))
}

var rawCommand = regexp.MustCompile("\\\\[a-zA-Z]+|[$`~{}]|\\[[\\^!]|\\*\\*|:::|''|\\?\\?|@[a-z]+-")

func saysEverything(t *testing.T, text string, sentences []string) {
	t.Helper()
	for _, sentence := range sentences {
		if !strings.Contains(folded(text), folded(sentence)) {
			t.Errorf("no %q", sentence)
		}
	}
	if raw := rawCommand.FindAllString(text, -1); raw != nil {
		t.Errorf("%q are as they were typed", raw)
	}
	if t.Failed() {
		t.Log(text)
	}
}

func TestNotesAsTheyAreWritten(t *testing.T) {
	t.Parallel()
	for file, sentences := range writtenNotes {
		c := exploration.Content{Title: "Week 3", Notes: notesOf(t, file)}
		t.Run(file+"/page", func(t *testing.T) {
			page, markup := pageOf(t, c, true)
			if saysEverything(t, textOf(t, markup), sentences); page.Remarks != nil {
				t.Errorf("remarks: %q", page.Remarks)
			}
		})
		t.Run(file+"/pdflatex", func(t *testing.T) {
			dir := unpacked(t, c, nil)
			testenv.LaTeX(t, dir, "pdflatex", "handout.tex")
			saysEverything(t, testenv.Run(t, dir, "pdftotext", "-raw", "handout.pdf", "-"), sentences)
		})
		t.Run(file+"/pandoc", func(t *testing.T) {
			dir := unpacked(t, c, nil)
			pandoc(t, dir, "a.docx")
			pandoc(t, dir, "a.pdf")
			saysEverything(t, testenv.Run(t, dir, "pdftotext", "-raw", "a.pdf", "-"), sentences)
		})
	}
}
