package handout

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
)

// reads checks the text of some notes' page, and that their author gets no remark.
func reads(t *testing.T, cases map[string]string) {
	t.Helper()
	for notes, want := range cases {
		page, markup := pageOf(t, exploration.Content{Notes: notes}, true)
		if got := strings.Join(strings.Fields(textOf(t, markup)), " "); got != want || page.Remarks != nil {
			t.Errorf("%q:\n got %q %q\nwant %q", notes, got, page.Remarks, want)
		}
	}
}

func TestNumbers(t *testing.T) {
	const lemma = `\begin{lemma}a\end{lemma}`
	reads(t, map[string]string{
		lemma + `\begin{thm}b\end{thm}\begin{lemma*}c\end{lemma*}` + "\n\n> [!LEM]\n> d": "Lemma 1. a Theorem 1. b Lemma. c Lemma 2. d",

		`\newtheorem{t}{Satz}\newtheorem{lemma}[t]{Hilfssatz}\begin{t}b\end{t}` + lemma:              "Satz 1. b Hilfssatz 2. a",
		`\newtheorem{lemma}{L}[subsection]\section{A}\subsection{B}` + lemma + `\section{C}` + lemma: "1 A 1.1 B L 1.1.1. a 2 C L 2.0.1. a",
		`\newtheorem{lemma}{L}[section]` + lemma:                                                     "L 1. a",
		`\newtheorem{lemma}{L}[b]\newtheorem{b}{B}[lemma]` + lemma:                                   "L 1. a",
		`\chapter{A}\section{B}\section*{C}\section{D}\setcounter{lemma}{6}` + lemma:                 "1 A 1.1 B C 1.2 D Lemma 7. a",

		`\begin{enumerate}[(a)]\item a\item[*] b\item c\end{enumerate}`:                                        "(a) a * b (b) c",
		`\begin{enumerate}[label=\textbf{Step \Roman*:}, start=4]\item a\end{enumerate}`:                       "Step IV: a",
		`\begin{enumerate}\item a\end{enumerate}\begin{enumerate}[resume]\item\label{b}\ref{b}\end{enumerate}`: "a 2",

		"> [!theorem] Theorem: Wilson\n> a\n\n> [!theorem] Theorem of Euler\n\n> [!lemma] Corollary 4\n> b": "Theorem 1 (Wilson). a Theorem 2 (Theorem of Euler). Corollary 4. b",
		`\begin{enumerate}[Case 1:]\item a\end{enumerate}\begin{enumerate}[wide]\item b\end{enumerate}`:     "Case 1: a b",
		"::: {.theorem #a}\n**Theorem 7** (Euler). b\n:::\n\n::: proof\n*Proof.* By \\ref{a}.\n:::":         "Theorem 7 (Euler). b Proof. By 7.",
		"> [!proof] Sketch\n> a\n\n> [!proof] of the claim\n> b\n\n> [!todo]\n> c":                          "Sketch. a Proof (of the claim). b Todo. c",
	})
}

func TestReferences(t *testing.T) {
	reads(t, map[string]string{
		`\ref{b} \Cref{a,b} \section{A}\label{a}\begin{lemma}\label{b}c\end{lemma}`:   "1 Section 1 and Lemma 1 1 A Lemma 1. c",
		`\setcounter{section}{4}\section{A}\begin{lemma}a\end{lemma}\label{a}\ref{a}`: "5 A Lemma 1. a 5",
		`\begin{lemma}\label{a}\end{lemma}$x\overset{\ref{a}}=y$`:                     "Lemma 1. x=1y",
		`\eqref{a} \begin{equation}x\tag{7}\label{a}\end{equation}`:                   "(7) x(7)",
		"::: {.lemma #a}\nb\n:::\n\nBy \\@ref(lem:a).":                                "Lemma 1. b By 1.",
		"a[^y] b\\footnote{c} d[^x][^y]\n\n[^x]: X\n[^y]: Y":                          "a1 b2 d31 Y c X",
	})
}

func TestLaTeXWhereverItStands(t *testing.T) {
	reads(t, map[string]string{
		strings.Repeat("\\noindent\n", 10) + "- a % c\n\n\\par\n\n\tso % c":          "a % c so",
		"\\begin{proof}\n- a\n- b\n\\end{proof}\nc":                                  "Proof. a b c",
		"\\begin{proof}\n\n|a|\n|-|\n|b|\n\\end{proof}":                              "Proof. a b",
		"# A\n\n\\begin{lemma}\n\n    *a*\n\n\\end{lemma}":                           "A Lemma 1. a",
		"- \\begin{lemma}\n  a\n  \\end{lemma}\n\n> \\emph{b\n> c} \\texttt{d\n> e}": "Lemma 1. a b c d e",
		"\ufeff\\section{A}\r\n\r\n\tb%\r\nc":                                        "1 A bc",
		"\\begin{proof}$ $\\newline $ ab $, $a\n- b$ and $p$2\\end{proof}":           "Proof. ab, a−b and p2",
		`\textcolor{red}{a} {\color{red} b} {\small c}`:                              "a b c",
		"\\emph{It} costs $5 or $6":                                                  "It costs $5 or $6",
		`\newcommand{\n}[2][x]{#1 \emph{#2}}\n{a} \n[b]{$c$}`:                        "x a b c",
	})
}

// Only notes that have LaTeX give TeX's meaning to its signs, and even those keep what may be arithmetic.
func TestSignsKeepTheirMeaningInMarkdown(t *testing.T) {
	reads(t, map[string]string{
		"% a -- b\\\\c {d} f'' 5 % 3":         `% a -- b\c {d} f'' 5 % 3`,
		"`a'` and ``b `c` ''d``":              "a' and b `c` ''d",
		`say \"a\" or it\'s B\'ezout`:         `say "a" or it's Bézout`,
		"R[[x]], x^[2], a@thm-b, 2 ^ 3":       "R[[x]], x^[2], a@thm-b, 2 ^ 3",
		"\\emph{a} 50% of a % b, --help % c":  "a 50% of a % b, --help",
		"# A\n\\emph{b} the rest % of it":     "A b the rest % of it",
		"# A\n\n    \\emph{code} -- %\n\n% a": `A \emph{code} -- % % a`,
	})
	if got := notesHTML(t, "~a~ b"); !strings.Contains(got, "<del>a</del>") {
		t.Errorf("got %s", got)
	}
}

func TestAProofEndsOnce(t *testing.T) {
	for body, boxes := range map[string]int{"a": 1, `a \qed`: 1, `\[a\]`: 1, "a ∎": 0, `a $\square$`: 0, `a $\blacksquare$.`: 0, "a, QED.": 0} {
		if got := notesHTML(t, `\begin{proof}`+body+`\end{proof}`); strings.Count(got, "proof-end") != boxes {
			t.Errorf("%s became %s", body, got)
		}
	}
}

func TestPlacingAFigureLeavesLaTeXAsItWas(t *testing.T) {
	_, got := pageOf(t, exploration.Content{Notes: "\\section*{A}\n\n\tso % c\n\n" + Reference(1), Views: captioned("")}, true)
	if want := "<h2>A</h2>\n<p>so</p>\n(figure 1)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatIsLeftOverIsShownWithItsLine(t *testing.T) {
	for typed, remark := range map[string]string{
		`\cite{gauss}`:              `\cite is not understood`,
		`\begin{frame}a\end{frame}`: `\begin{frame} is not understood`,
		`\begin{lemma}[Euclid] a`:   `\begin{lemma}[…] has no end`,
		`a \end{proof}`:             `\end{proof} ends nothing`,
		`\begin{}`:                  `\begin is not understood`,
		`\item a`:                   `\item is in no list`,
		`\ref{nowhere}`:             `\ref{nowhere} names no label`,
		`\emph{open`:                `\emph{ is not closed`,
		`a[^none]`:                  `[^none] is a footnote with no text`,
		`[^spare]: Sunzi.`:          `[^spare]: is the text of no footnote`,
		`::: {.columns}`:            `::: {.columns} has no end`,
		`<div class="a">`:           `<div class= is not understood`,
		`{% include a %}`:           `{% is not understood`,
		`![[a.png]]`:                `![[a.png]] is not understood`,
		`$$ a`:                      `$$ is not understood`,
		`$\nosuch$`:                 `A formula is not typeset`,
		`יש $8$ כאלה`:               `The zip's files set each paragraph from left to right`,
		`so 🙂`:                      `The zip's PDFs have no font`,
		`\newenvironment{a}{\begin{proof}}{\end{proof}}`: `\newenvironment{a}`,
	} {
		page, markup := pageOf(t, exploration.Content{Notes: "# A\r\n\r\n" + typed}, true)
		if !strings.Contains(squeezed(textOf(t, markup)), squeezed(strings.ReplaceAll(typed, "$8$", "8"))) {
			t.Errorf("%s became %s", typed, markup)
		}
		if len(page.Remarks) != 1 || !strings.HasPrefix(page.Remarks[0], "Line 3: "+remark) {
			t.Errorf("%s has the remarks %q", typed, page.Remarks)
		}
		if page, _ = pageOf(t, exploration.Content{Notes: typed}, false); page.Remarks != nil {
			t.Errorf("a reader is told %q", page.Remarks)
		}
	}
}

func TestEachRemarkIsMadeOnce(t *testing.T) {
	notes := "---\ntitle: A\n---\n\\section{A}\n\\begin{figure}\\label{a}\\end{figure}\n\\ref{a}\n" + strings.Repeat("\\cite{a} \\cite{b}\n", 9)
	page, _ := pageOf(t, exploration.Content{Notes: notes}, true)
	var starts []string
	for _, remark := range page.Remarks {
		starts = append(starts, regexp.MustCompile(` (is|names) .*`).ReplaceAllString(remark, ""))
	}
	want := []string{"Line 1: Front matter", `Line 5: \begin{figure}`, `Line 5: \label`, `Line 6: \ref{a}`, `Lines 7, 8, 9, 10, 11 and 4 more: \cite`}
	if !slices.Equal(starts, want) {
		t.Errorf("got %q", page.Remarks)
	}
}

func TestRightToLeftTextKeepsItsOrderOnThePage(t *testing.T) {
	page, notes := pageOf(t, exploration.Content{Title: "שבוע $3$", Notes: "> [!lemma]\n> $m$ הוא ראשוני\n\nIn English, ש."}, false)
	for _, want := range []string{`data-style="theorem" dir="rtl"`, `<p dir="ltr">In English`} {
		if !strings.Contains(notes, want) || !strings.HasPrefix(page.Title, `<span dir="rtl">`) {
			t.Errorf("no %s in %s, under %s", want, notes, page.Title)
		}
	}
}

func TestTextStaysTextInEachForm(t *testing.T) {
	t.Parallel()
	const text = `<img src=x> \input{secret} ^^5c`
	forms := []string{
		`\section{@}`, `\begin{lemma}[@]@\end{lemma}`, `\begin{itemize}\item[@] a\end{itemize}`, `a\footnote{@}`, `\texttt{@}`, `\verb|@|`,
		`\begin{tabular}{l}@\end{tabular}`, `\newtheorem{a}{@}\begin{a}\end{a}`, `\def\m#1{#1}\m{@}`, `\ref{@}`, `\label{@}`, `\begin{@}`, `\href{@}{@}`,
		"> [!note] @", "::: {.lemma #@}\n:::", "::: {.lemma name=\"@\"}\n:::", "a[^@]\n\n[^@]: @", "[[note|@]]", "\\begin{verbatim}\n@\n\\end{verbatim}",
	}
	notes := strings.ReplaceAll(strings.Join(forms, "\n\n"), "@", text)
	if markup := notesHTML(t, notes); strings.Contains(markup, "<img") {
		t.Errorf("the page has an element of the author's:\n%s", markup)
	}
	dir := unpacked(t, exploration.Content{Notes: notes}, nil)
	must(t, os.WriteFile(filepath.Join(dir, "secret.tex"), []byte("PRIVATE"), 0o600))
	testenv.LaTeX(t, dir, "pdflatex", "handout.tex")
	pandoc(t, dir, "a.pdf")
	shown := strings.Count(textOf(t, notesHTML(t, notes)), "secret")
	for _, file := range []string{"handout.pdf", "a.pdf"} {
		if got := squeezed(testenv.Run(t, dir, "pdftotext", "-raw", file, "-")); strings.Contains(got, "PRIVATE") || strings.Count(got, "secret") != shown {
			t.Errorf("the page shows the text %d times, and %s has\n%s", shown, file, got)
		}
	}
	if converted := testenv.Run(t, dir, "pandoc", "handout.md", "-t", "html"); strings.Contains(converted, "<img") {
		t.Errorf("pandoc's page has an element of the author's:\n%s", converted)
	}
}
