package handout

import (
	"context"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/test/testenv"
	"idemlab/internal/text/tex"
)

// hardNotes are the shapes that cost Markdown readers most. Each is its first
// part many times, its second once, and its third many times.
var hardNotes = map[string][3]string{
	"prose":             {"Some *plain* words, and a [link](/a).\n\n", "", ""},
	"open-parens":       {`\(`, "", "a\n"},
	"open-displays":     {`\[ $$$ `, "", "a\n"},
	"open-environments": {`\begin{align}`, "", "a\n"},
	"open-definitions":  {`\newcommand\a{`, "", ""},
	"open-text":         {`$\text{`, "", ""},
	"prices":            {"$5 ", "", ""},
	"open-links":        {"[a](", "", ""},
	"open-addresses":    {"[a](<", "", ""},
	"open-titles":       {"[a](b (", "", "a\n"},
	"brackets":          {"[", "a", "]"},
	"images":            {"![", "a", "](b)"},
	"bracketed-lines":   {"[a]\n", "", ""},
	"escaped-brackets":  {`[\[a\]`, "", ""},
	"references":        {"[a]:b\n", "", ""},
	"links-after-star":  {"", "*a ", "[a](b)"},
	"emphasis":          {"*a ", "", "a_ "},
	"nested-emphasis":   {"*", "a", "*"},
	"tildes":            {"", "a", "~"},
	"backticks":         {"\\`` ", "", "a\n"},
	"addresses":         {"a_", "", ""},
	"www":               {"www.", "", "(www.a"},
	"quotations":        {">", "a\n", "a\n"},
	"lists":             {"- ", "a", "\n"},
	"wide-table":        {"a|", "\n-|-\n", "|\n"},
	"escaped-bars":      {"", "a|b\n-|-\n", "`\\|`\n"},
	"open-theorems":     {"\\begin{theorem}\n", "", "\\end{proof}\n"},
	"open-groups":       {`\emph{*a `, "", "}"},
	"open-arguments":    {`\label{`, "", ""},
	"open-quotes":       {"``a ", "", ""},
	"items":             {"", `\begin{enumerate}\end{enumerate}`, `\begin{enumerate}[(a)]\item a\label{a}\ref{a}\end{enumerate}`},
	"footnotes":         {"a[^1]", "\n\n", "[^1]: b\n"},
	"divisions":         {"::: {#thm-a}\n", "", ":::\n"},
	"callouts":          {"> [!lemma] a\n\n", "", ""},
	"macros-in-text":    {"", `\def\a#1{#1 \a{#1#1}}`, `\a{b}`},
	"headings":          {"a\n=\n", "", ""},
}

// stretched repeats the ends of a shape until it has about so many bytes.
func stretched(shape [3]string, size int) string {
	times := (size - len(shape[1])) / max(1, len(shape[0])+len(shape[2]))
	return strings.Repeat(shape[0], max(times, 0)) + shape[1] + strings.Repeat(shape[2], max(times, 0))
}

func readWhole(markdown string) { readTree(context.Background(), markdown, tex.NewScope()) }

// A linear reader takes ten times as long at the limit as at a tenth of it, and a quadratic one a hundred.
func BenchmarkNotesAtTheLimit(b *testing.B) {
	for name, shape := range hardNotes {
		b.Run(name, func(b *testing.B) {
			testenv.ReportGrowth(b, limits.NotesChars, func(size int) func() {
				markdown := stretched(shape, size)
				return func() { readWhole(markdown) }
			})
		})
	}
}

// Notes as people write them, from their source to all three outputs. Ten times as much may take twelve times as long.
func BenchmarkNotesTenTimesAsLong(b *testing.B) {
	for file := range writtenNotes {
		b.Run(file, func(b *testing.B) {
			notes := notesOf(b, file) + "\n\n"
			testenv.ReportGrowth(b, 10*max(1, limits.NotesChars/10/len(notes)), func(copies int) func() {
				var all strings.Builder
				for i := range copies {
					all.WriteString(ownLabels.ReplaceAllString(notes, fmt.Sprint("${1}${2}${3}", i)))
				}
				return func() {
					d := read(b, exploration.Content{Notes: all.String()})
					_, err := d.HTML(b.Context(), typesetter, true)
					must(b, err)
					d.LaTeX("a", "", nil)
					d.Markdown("a", "", nil)
				}
			})
		})
	}
}

// ownLabels matches the start of each label, so that every copy of some notes can have its own.
var ownLabels = regexp.MustCompile(`(\\(?:label|(?:eq|c|auto)?ref)\{[a-z]+:?)|(\[\^)|([#@][a-z]+-)`)

// Slow inputs are long and repetitive, which a fuzzer seldom makes, so it chooses only what is repeated.
func FuzzNotesTime(f *testing.F) {
	for _, shape := range hardNotes {
		f.Add(shape[0], shape[1], shape[2])
	}
	f.Fuzz(func(t *testing.T, first, second, third string) {
		markdown := stretched([3]string{first, second, third}, limits.NotesChars)
		testenv.FuzzTime(t, 100*time.Millisecond, func() { readWhole(markdown) })
	})
}
