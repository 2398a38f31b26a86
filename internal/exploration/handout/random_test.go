package handout

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
)

// forms are put round each other at random. Each @ takes more forms, and each § a word that is used nowhere else.
var forms = []string{
	"§", "§ §", "@ @", "@\n@", "@\n\n@", "@@", "*@*", "**@**", "~~é @ ü~~", "``a @''", "`§`", "$x$", "$$y$$", `\[z\]`, "[@](/a)", `\\ `, "<br>", "a~", ": ", "(a) ",
	`\emph{@}`, `\textbf{ @ }`, `{\it @}`, `\texttt{§}`, `\footnote{@}`, "^[word @]", `\label{a}`, `\ref{a}`, `\cref{b}`, `\nosuch{@}`, `\par `,
	"\n\\section{@}\n", "\n## @\n", "\n\\begin{theorem}\n@\n\\end{theorem}\n", `\begin{lemma}[@]\label{b}@\end{lemma}`, `\begin{proof}@\end{proof}`,
	`\begin{itemize}\item @\item[@] @\end{itemize}`, "\n\\begin{enumerate}[(i)]\n\\item @\n\\item\n\\end{enumerate}\n", `\begin{description}\item[§ § §]@\end{description}`,
	`\begin{tabular}{cc}@&§\\§&@\end{tabular}`, `\begin{quote}@\end{quote}`, `\begin{nosuch}@\end{nosuch}`, "\n\\begin{verbatim}\n§\n\\end{verbatim}\n",
	"\n\n> [!example] §\n> >@\n\n", "\n\n> [!note]\n>@\n\n", "\n\n>@\n\n", "\n\n- +@\n- +@\n\n", "\n::: {.proof}\n@\n:::\n", "\n\n|§|§|\n|-|-|\n|§|§[^¶]|\n\n[^¶]: §\n\n",
	"[^¶]\n\n[^¶]: §\n\n    +@\n\n", "\n# §[^¶]\n\n[^¶]: §\n\n    §\n\n", "~~é §[^¶] §~~\n\n[^¶]: §\n\n    +@\n\n", "[^1]", "\n\n[^1]: §\n\n    §\n\n", `\begin{theorem}`, `\end{proof}`, `\item `, "}", "*a[^1] @*", `\section{a[^1]}`, `\emph{`,
}

// randomNotes returns notes with so many forms at the top, and the number of words in them.
func randomNotes(seed uint64, count int) (notes string, words int) {
	r := rand.New(rand.NewPCG(seed, 7))
	var fill func(depth int) string
	fill = func(depth int) string {
		form := "§"
		if depth < 5 {
			form = strings.ReplaceAll(forms[r.IntN(len(forms))], "¶", fmt.Sprint("n", r.Uint32()))
		}
		return hole.ReplaceAllStringFunc(form, func(found string) string {
			if found == "§" {
				words++
				return fmt.Sprintf("w%dq", words)
			}
			indent := map[string]string{">@": "> ", "+@": "    "}[found]
			return strings.Trim(found, "+@") + strings.ReplaceAll(fill(depth+1), "\n", "\n"+indent)
		})
	}
	for range count {
		notes += fill(0) + "\n\n"
	}
	return notes, words
}

var (
	hole       = regexp.MustCompile(`§|[>+]?@`)
	randomWord = regexp.MustCompile(`w\d+q`)
)

func hasEveryWord(t *testing.T, output, text string, words int) {
	t.Helper()
	times := map[string]int{}
	for _, word := range randomWord.FindAllString(squeezed(text), -1) {
		times[word]++
	}
	for i := 1; i <= words; i++ {
		if word := fmt.Sprintf("w%dq", i); times[word] == 0 {
			t.Fatalf("%s lacks %s", output, word)
		}
	}
}

func TestRandomNotesLoseNoWord(t *testing.T) {
	for seed := range uint64(testenv.Size(1000, 30000)) {
		notes, words := randomNotes(seed, 2)
		d := read(t, exploration.Content{Notes: notes})
		hasEveryWord(t, fmt.Sprintf("the page of %q", notes), textOf(t, notesHTML(t, notes)), words)
		hasEveryWord(t, fmt.Sprintf("the Markdown of %q", notes), string(d.Markdown("a", "", nil)), words)
		d.LaTeX("a", "", nil)
	}
}

func TestDeepNotesBuild(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	deep := func(inmost string) string {
		return strings.Repeat(`\begin{lemma}\begin{enumerate}\item a `, 10) + inmost + strings.Repeat(`\end{enumerate}\end{lemma}`, 10)
	}
	notes := deep("w1q[^a]") + "\n\n[^a]: " + deep("w2q") + "\n\n" + strings.Repeat(`\emph{ \textbf{ `, 200) + "w3q" + strings.Repeat(" } }", 200)
	dir := unpacked(t, exploration.Content{Notes: notes}, nil)
	testenv.LaTeX(t, dir, "pdflatex", "handout.tex")
	pandoc(t, dir, "a.pdf")
	for _, file := range []string{"handout.pdf", "a.pdf"} {
		hasEveryWord(t, file, testenv.Run(t, dir, "pdftotext", "-raw", file, "-"), 3)
	}
}

// The page and pandoc have the same characters in the same order, and both PDFs have every word.
func TestRandomNotesBuild(t *testing.T) {
	t.Parallel()
	for seed := range uint64(testenv.Size(1, 10)) {
		notes, words := randomNotes(seed, 120)
		dir := unpacked(t, exploration.Content{Notes: notes}, nil)
		testenv.LaTeX(t, dir, "pdflatex", "handout.tex")
		hasEveryWord(t, "pdflatex's PDF", testenv.Run(t, dir, "pdftotext", "-raw", "handout.pdf", "-"), words)

		pandoc(t, dir, "a.html", "--mathml")
		converted, err := os.ReadFile(filepath.Join(dir, "a.html"))
		must(t, err)
		_, theirs, _ := strings.Cut(textOf(t, annotation.ReplaceAllString(string(converted), "")), link)
		ours, theirs := onlyPrinted.Replace(folded(textOf(t, notesHTML(t, notes)))), onlyPrinted.Replace(folded(theirs))
		if ours != theirs {
			t.Errorf("seed %d: the page and pandoc part at\n%s", seed, firstDifference(ours, theirs))
		}
		testenv.Run(t, dir, "pandoc", "handout.md", "-o", "a.pdf")
		hasEveryWord(t, "pandoc's PDF", testenv.Run(t, dir, "pdftotext", "-raw", "a.pdf", "-"), words)
	}
}

var (
	annotation = regexp.MustCompile(`(?s)<annotation.*?</annotation>`)
	// onlyPrinted leaves out what the page draws by other means: the end of a proof, and the marks of deep lists.
	onlyPrinted = strings.NewReplacer("▫", "", "□", "", "◻", "", "↩︎", "", "↩", "", ">", "", "-", "", "’", "", "‘", "", "'", "")
)

func firstDifference(a, b string) string {
	i := 0
	for i < min(len(a), len(b)) && a[i] == b[i] {
		i++
	}
	i = max(0, i-40)
	return a[i:min(len(a), i+120)] + "\n" + b[i:min(len(b), i+120)]
}

// jumble returns the pieces of the forms, in no order.
func jumble(r *rand.Rand, count int) string {
	var notes strings.Builder
	for range count {
		notes.WriteString(pieces[r.IntN(len(pieces))])
	}
	return notes.String()
}

var pieces = append(regexp.MustCompile(`\\(?:begin|end)\{\w+\}|\\[a-z]+|\w+|:::|\[[!^]|\s+|.`).FindAllString(strings.Join(forms, ""), -1),
	"\t", "\n\t", "%", "'", "--", `\'`, `\"o`, "[[a b]]", " ^abc\n", "{#a}", "@thm-a", "{}", `\def\m#1{#1\item}`, `\m`, `\newtheorem{a}[b]{c}`, `\caption{`, `\verb`, `\qed`,
	"\n---\n", "\n===\n", "```math\n", "```\n", `\begin{comment}`, `\end{comment}`, `\begin{table}`, `\end{table}`, `\url{`, `\href{a}{`, "![](figure:1)", `\setcounter`)

func TestJumbledNotesAreWritten(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range testenv.Size(2000, 100_000) {
		notes := jumble(r, 1+r.IntN(40))
		d := read(t, exploration.Content{Notes: notes})
		_, err := d.HTML(t.Context(), typesetter, true)
		must(t, err)
		d.LaTeX("a", "", nil)
		d.Markdown("a", "", nil)
		if marks := descendants[*mark](d.notes.root); marks != nil {
			t.Fatalf("no writer knows the mark %s in %q", marks[0].typed, notes)
		}
	}
}
