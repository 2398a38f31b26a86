package server

import (
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"idemlab/internal/arith/factor"
	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/question"
	"idemlab/internal/report"
	"idemlab/internal/report/algebra"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

// FuzzQuestion takes a text from the reader to all that is written of its answer.
func FuzzQuestion(f *testing.F) {
	for _, name := range []string{"questions.tsv", "unanswered.tsv"} {
		file, _ := os.ReadFile("testdata/" + name)
		for line := range strings.Lines(string(file)) {
			typed, _, _ := strings.Cut(line, "\t")
			f.Add(typed)
		}
	}
	for _, piece := range []string{"x+", "x*0+", "(", "x=", "1=", "3^^", "9^9^9+", "1/7+", "2^x+", "x=1 mod 2 ", "Z_1 x ", "the ", "{", "(1 mod "} {
		f.Add(strings.Repeat(piece, (limits.TypedChars-20)/len(piece)) + "1 = 1 mod 77")
	}
	reader := view.Reader{Factorizer: factor.New(1), ReadQuestion: question.ReadWith}
	f.Fuzz(func(t *testing.T, typed string) {
		var q *view.Question
		var err error
		testenv.FuzzTime(t, time.Second, func() { q, err = question.Read("q", typed) })
		if p, ok := errors.AsType[*problem.Error](err); ok {
			for _, reading := range p.Readings {
				if _, err := question.Read("q", reading); err != nil {
					t.Fatalf("it offers %q, which gives %v", reading, err)
				}
			}
			return
		}
		must(t, err)
		again, err := question.Read("q", q.Text)
		if problem.Is(err, problem.PastLimit) || q.Modulus.Value != nil && q.Modulus.Value.BitLen() > 100 {
			return
		} else if err != nil || again.Text != q.Text || again.Kind != q.Kind {
			t.Fatalf("it is written %q, which reads as %v, %v", q.Text, again, err)
		}
		a, err := reader.Read(t.Context(), "/solve.json", view.View{Kind: view.Solve}.Asking(q).Link()[len("/solve?"):])
		var r report.Report
		if err == nil {
			r, err = report.Of(t.Context(), a.View, reader.Factorizer.Shared())
		}
		if _, refused := errors.AsType[*problem.Error](err); refused {
			return
		}
		must(t, err)
		if text := explain.Of(r).Markdown() + explain.Heading(r) + diagram.Of(r).Description + algebra.GP(r); strings.Contains(text, "%!") {
			t.Fatal(text)
		}
	})
}
