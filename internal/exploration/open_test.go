package exploration

import (
	"archive/zip"
	"bytes"
	_ "embed"
	"encoding/binary"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

var (
	// releasedZip was written by a release. Every later version must read it.
	//go:embed testdata/released.zip
	releasedZip string
	//go:embed testdata/document.tex
	document string
)

// wantOpened checks a file, also as Windows and old editors would save it.
func wantOpened(t *testing.T, name, file, title, notes string) {
	t.Helper()
	crlf := strings.ReplaceAll(file, "\n", "\r\n")
	for _, saved := range []string{
		file, crlf, "\ufeff" + crlf, "\n" + file + "\n\n", strings.ReplaceAll(file, "\n", "\r"), inUTF16("\ufeff"+crlf, binary.LittleEndian),
	} {
		got, err := Open(name, []byte(saved))
		if want := (Opened{Content: Content{Title: title, Notes: notes}}); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q:\n got %q, %v\nwant %q", saved, got, err, want)
			return
		}
	}
}

func TestOpenMarkdown(t *testing.T) {
	const body = "Each $d$ has *d² ≡ d*.\n\n---\n\n    code"
	for _, c := range []struct{ head, title, kept string }{
		{"", "week 3", ""},
		{"---\nlayout: post\ntags: [a, b]\n---\n\n", "week 3", ""},
		{"---\n---\n", "week 3", ""},
		{"---\n# A comment\ntitle: 'Rings: $\\Z$'\ndate: 2026-01-05\n...\n", `Rings: $\Z$`, ""},
		{"---\ntitle: >\n  Two\n  lines\n---\n# Two lines\n", "Two lines", ""},
		{"---\ntitle: 30\n---\n# Part\n\n", "30", "# Part\n\n"},
		{"+++\ntitle = \"Rings\"\ndraft = true\n+++\n", "Rings", ""},
		{"---\nabstract: On $\\e$.\nheader-includes:\n- \\usepackage{x}\n- \\newcommand{\\e}{e}\n---\n", "week 3", "\\newcommand{\\e}{e}\n\nOn $\\e$.\n\n"},
		{"# The ring $\\Z_m$ #\n\n## Part\n", `The ring $\Z_m$`, "## Part\n"},
		{"Rings\n=====\n\n", "Rings", ""},

		// These are no title or no front matter, and so they stay.
		{"# One\n\n# Two\n", "week 3", "# One\n\n# Two\n"},
		{"# *Rings*\n", "week 3", "# *Rings*\n"},
		{"---\n# Part: one\n---\n", "week 3", "---\n# Part: one\n---\n"},
		{"---\ntitle: a: b\n---\n", "week 3", "---\ntitle: a: b\n---\n"},
		{"<!-- draft -->\n", "week 3", "<!-- draft -->\n"},
		{"PKI uses {\\bf these}.\n", "week 3", "PKI uses {\\bf these}.\n"},
	} {
		wantOpened(t, "week_3.MD", c.head+body, c.title, c.kept+body)
	}
}

func TestOpenLaTeX(t *testing.T) {
	const body = "% mine\n\\newcommand{\\e}{e}\n\\section{One}\n  Text."
	wantOpened(t, "week.tex", body, "week", body)
	wantOpened(t, "week.tex", "\\title{Rings}\n"+body, "Rings", body)
	wantOpened(t, "week.tex", "\\title{Caf\\'e}\n\\begin{document}\\maketitle\\end{document}", "week", "\\title{Caf\\'e}\n\n\\maketitle")
	for _, name := range []string{"week.tex", "week.txt"} {
		wantOpened(t, name, document, `Algebra I: Idempotents of $\Zm{m}$`, `\newcommand{\ring}{\mathbb{Z}}
\newcommand{\Zm}[1]{ \ring/#1\ring}
\DeclarePairedDelimiter\abs{\lvert}{\rvert}

\newtheorem{thm}{Theorem}[section]
\theoremstyle{definition}
\newtheorem{defn}[thm]{Definition}

\author{A. Lecturer}

\maketitle

\section{Counting}
\begin{thm}\label{count}
    The ring $\Zm{30}$ has $\abs{-8}$ idempotents, or 27\% of it. % check this
\end{thm}
% \end{document}
By Theorem~\ref{count}, we are done.`)
	}
	got, err := Open("a.tex", []byte("\\usepackage[latin1]{inputenc}\n\\begin{document}caf\xe9\\end{document}"))
	if err != nil || got.Notes != "café" {
		t.Errorf("Latin-1 gave %q, %v", got, err)
	}
}

type member struct {
	zip.FileHeader
	content string
}

func named(name, content string) member { return member{zip.FileHeader{Name: name}, content} }

// zipped stores each member as it is, so that a header can lie.
func zipped(members ...member) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, m := range members {
		create := w.CreateHeader
		if m.UncompressedSize64 > 0 {
			create, m.CompressedSize64 = w.CreateRaw, uint64(len(m.content))
		}
		f, _ := create(&m.FileHeader)
		_, _ = f.Write([]byte(m.content))
	}
	_ = w.Close()
	return out.String()
}

func TestOpenZip(t *testing.T) {
	want := Opened{Content: Content{
		Title: `Week 3: $\Z/30$`, Notes: "\\newcommand{\\e}{\\varepsilon}\n\nCafé: $\\e^2 = \\e$.\n\n![](figure:2)\n",
		Views: []View{
			{Path: "/m/6/lattice?select=1", Caption: "The square, with $3$ marked"},
			{Path: "/m/100/power?b=7&e=222", Show: ShowBoth},
			{Path: "/exercises?seed=1&count=1&level=1", Caption: "Homework", Show: ShowWorking},
		},
	}}
	export := string(Export(want.Content))
	for name, file := range map[string]string{
		"released":     releasedZip,
		"on a Mac":     zipped(named("week/exploration.json", export), named("__MACOSX/week/._exploration.json", "x")),
		"on Windows":   zipped(named(`week\exploration.json`, "\ufeff"+export)),
		"misnamed.txt": export,
	} {
		if got, err := Open(name, []byte(file)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	edited := member{zip.FileHeader{Name: "handout.tex", Modified: time.Now()}, "More"}
	if got, err := Open("a.zip", []byte(zipped(edited, named(ExportName, export)))); err != nil || !strings.Contains(got.Caution, "handout.tex was changed") {
		t.Errorf("an edited zip gave %q, %v", got, err)
	}
}

func TestOpenNamesTheCause(t *testing.T) {
	crowd := make([]member, limits.ImportZipFiles+1)
	for i := range crowd {
		crowd[i] = named(fmt.Sprint(i), "")
	}
	raw := func(h zip.FileHeader) string {
		h.Name = ExportName
		return zipped(member{h, version1})
	}
	for _, c := range []struct{ name, file, says string }{
		{"a.md", "\ufeff \r\n", "is empty"},
		{"a.md", "---\nlayout: post\n---\n", "no text"},
		{"a.md", "one\ntwo\x00", "line 2 holds a NUL"},
		{"a.md", "one\ncaf\xe9", "not in UTF-8: the character at line 2, column 4"},
		{"a.md", strings.Repeat("a", limits.RequestBytes), "2 MiB"},
		{"a.tex", `\documentclass{article}`, `no \begin{document}`},
		{"a.tex", "%PDF-1.5", "is a PDF"},
		{"a.html", "<!doctype html>", "web page"},
		{"a.csv", "m,phi", `ends in ".csv"`},
		{"a.json", "title: Rings", "not valid JSON"},
		{"a.ipynb", `{"cells": []}`, "not a handout"},
		{"a.zip", releasedZip[:len(releasedZip)/2], "cut off"},
		{"a.zip", zipped(), "no exploration.json"},
		{"a.zip", zipped(named("main.tex", "a")), "import the .md or the .tex"},
		{"a.docx", zipped(named("word/document.xml", "")), "Word document"},
		{"a.zip", zipped(named("a/"+ExportName, version1), named("b/"+ExportName, version1)), "2 handouts"},
		{"a.zip", zipped(named(ExportName, version1[:50])), "exploration.json cannot be used. The JSON stops short"},
		{"a.zip", zipped(crowd...), "more than 10,000 files"},
		{"a.zip", raw(zip.FileHeader{UncompressedSize64: 1 << 40}), "would unpack to more than the limit of 2 MiB"},
		{"a.zip", raw(zip.FileHeader{UncompressedSize64: 9}), "is damaged"},
		{"a.zip", raw(zip.FileHeader{UncompressedSize64: 9, Flags: 1}), "password"},
		{"a.zip", raw(zip.FileHeader{UncompressedSize64: 9, Method: 14}), "unusual method"},
	} {
		_, err := Open(c.name, []byte(c.file))
		if p, ok := errors.AsType[*problem.Error](err); !ok || !strings.Contains(p.Message, c.says) {
			t.Errorf("%s, %.40q: got %v, want a problem saying %q", c.name, c.file, err, c.says)
		}
	}
}

func FuzzOpen(f *testing.F) {
	f.Add("a.tex", []byte(document))
	f.Add("a.md", []byte("---\ntitle: a\nheader-includes: \\def\\a{b}\n---\n# a\n$\\a$"))
	f.Add("a.zip", []byte(zipped(named(ExportName, version1))))
	f.Fuzz(func(t *testing.T, name string, file []byte) {
		if _, err := Open(name, file); err != nil {
			if _, ok := errors.AsType[*problem.Error](err); !ok {
				t.Fatalf("%v is not meant for users", err)
			}
		}
	})
}
