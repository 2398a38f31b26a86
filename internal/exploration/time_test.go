package exploration

import (
	"strings"
	"testing"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/test/testenv"
)

// hardFiles are a head, a part that is repeated, and a tail.
var hardFiles = map[string][3]string{
	"escapes":    {`{"notes":"`, `\u00e9`, `"}`},
	"views":      {`{"views":[`, `{},`, `{}]}`},
	"keys":       {`{`, `"Title":"a",`, `"a":1}`},
	"wrong-type": {`{"views":[`, `1,`, `1]}`},
	"nesting":    {`{"a":`, `[`, ``},
	"digits":     {`{"version":1`, `0`, `}`},
	"lines":      {`{`, "\n", `,`},
	"utf-16":     {"\xff\xfe", " \x00", "{\x00"},
}

func stretchedFile(shape [3]string, size int) []byte {
	return []byte(shape[0] + strings.Repeat(shape[1], size/max(1, len(shape[1]))) + shape[2])
}

func BenchmarkImportAtTheLimit(b *testing.B) {
	for name, shape := range hardFiles {
		b.Run(name, func(b *testing.B) {
			testenv.ReportGrowth(b, limits.RequestBytes, func(size int) func() {
				file := stretchedFile(shape, size)
				return func() { _, _ = Import(file) }
			})
		})
	}
}

// hardNotes are the same for Open, by the file's name.
var hardNotes = map[string][3]string{
	"macros.tex":   {"", `\def\a{\a\b}`, `\begin{document}\a`},
	"open.tex":     {"", `\def\a{`, `\begin{document}`},
	"theorems.tex": {"", `\newtheorem[`, `\begin{document}`},
	"title.tex":    {`\title{`, `$ \\`, `}`},
	"matter.md":    {"---\na: ", "[", "\n---\n"},
	"heading.md":   {"# ", " #", "a"},
	"blank.md":     {"", "\n ", "a"},
}

func BenchmarkOpenAtTheLimit(b *testing.B) {
	for name, shape := range hardNotes {
		b.Run(name, func(b *testing.B) {
			testenv.ReportGrowth(b, limits.RequestBytes-100, func(size int) func() {
				file := stretchedFile(shape, size)
				return func() { _, _ = Open(name, file) }
			})
		})
	}
}

func FuzzImportTime(f *testing.F) {
	for _, shape := range hardFiles {
		f.Add(shape[0], shape[1], shape[2])
	}
	f.Fuzz(func(t *testing.T, head, repeated, tail string) {
		file := stretchedFile([3]string{head, repeated, tail}, 256<<10)
		testenv.FuzzTime(t, 250*time.Millisecond, func() { _, _ = Import(file) })
	})
}
