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
	"lecture.tex": {
		"4 Units and orders We follow Bézout, Möbius and Erdős—see pages 12–14. About 40% of the residues are ‘units’, that is, they can be “undone”.",
		"Definition 4.1. A residue of Z/m is a unit of the ring if it has an inverse.1", "Some say invertible; it is the same.",
		"Lemma 4.2 (Bézout, circa 1779). These are equivalent. (i) The residue a is a unit. (ii) There are x and y with",
		"Proof of Lemma 4.2. Reduce (1) to get (i). ⇒ Lift the inverse. ⇐ Forget the multiple.",
		"4.1 Orders Theorem 4.3 (Euler). For a unit a, in the sense of Definition 4.1,", "permutes the units, by Lemma 4.2:",
		"Unit two four Order2 3 3", "Modulo seven.", "Table 1. Some orders.",
		"Aperçu. Table 1 was made with znorder_all and Mod(2,7). See the course page...",
		"Exercises", "Read Section 4 again.", "(a) two modulo nine; (b) ten modulo eleven.", "Hard ones are marked with a star.",
		"znorder(Mod(2, 9)) % not a comment",
	},
	"quarto.md": {
		"Square roots of one Definition 1 (Root of unity). A residue whose square is one.1", "Other powers come later.",
		"Theorem 1 (Counting roots). An odd modulus with r primes", "and every root has that form.",
		"Proof. Apply Equation (1) to Definition 1.", "Even moduli. Here Theorem 1 fails. Example 1. Eight has four roots.",
		"See “Square roots of one”, or write to tutor@example.org.",
	},
	"obsidian.md": {
		"Nilpotents1 Definition 1 (Nilpotent). A residue of a finite ring with a power that is zero.",
		"Lemma 2.3 (Radical). The nilpotents are the multiples of the radical:", "Proof. Each prime must divide it.2",
		"Note. This fails for matrices.", "How to remember it. Strip the exponents, as in Lemma 2.3.", "twelve3 zero six", "62 ≡ 0",
		"The name came later.1", "From the Latin for nothing and power.", "The least with two primes and a square.",
		"It divides a power. A second paragraph, with a list:", "one item.",
	},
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

// rawCommand also matches the comments in lecture.tex.
var rawCommand = regexp.MustCompile("\\\\[a-zA-Z]+|[$`~{}]|\\[[\\^!]|\\*\\*|:::|''|\\?\\?|@[a-z]+-|\\[\\[|for me alone|check these|old item|The answers are")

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
