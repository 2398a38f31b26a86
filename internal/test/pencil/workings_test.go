package pencil

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"idemlab/internal/arith/factor"
	"idemlab/internal/exercise"
	"idemlab/internal/explain"
	"idemlab/internal/method"
	"idemlab/internal/problem"
	"idemlab/internal/question"
	"idemlab/internal/report"
	"idemlab/internal/test/testenv"
	"idemlab/internal/text/mathml"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

var reader = view.Reader{Factorizer: factor.New(1), ReadQuestion: question.ReadWith}

// tries is how many workings of each form are checked.
func tries() int { return testenv.Size(20, 200) }

// verify fails the test for each formula that is false, or that cannot be read or set. It counts the true relations.
func verify(t *testing.T, source string, w steps.Working, m *big.Int) int {
	t.Helper()
	tally := Check(w, m)
	for _, formula := range tally.False {
		t.Errorf("%s: false: %s", source, formula)
	}
	for _, formula := range tally.Unread {
		t.Errorf("%s: cannot read %s", source, formula)
	}
	for _, f := range Formulas(w) {
		if text := f.Notation(); strings.Contains(text, `\pmod`) && !strings.ContainsAny(text, relations) {
			t.Errorf("%s: %s has a modulus, and says nothing", source, text)
		}
		if tex := mathml.TeX(f.Notation()); strings.ContainsFunc(tex, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Errorf("%s: TeX has no command for a sign in %s", source, tex)
		}
	}
	if text := w.Markdown(); strings.Contains(text, "%!") || strings.Contains(text, "<nil>") {
		t.Errorf("%s: a format went wrong in\n%s", source, text)
	}
	for i, step := range w {
		if s, ok := step.(steps.Sentence); ok && slices.ContainsFunc(s.Text, cites) && (s.Tone != steps.Citation || i < len(w)-1) {
			t.Errorf("%s: the paper is cited before the closing line, in %s", source, s.Text.Markdown())
		}
	}
	return tally.True
}

func cites(p steps.Piece) bool { return p.Term == "result" }

var hole = regexp.MustCompile(`<(p|q|-?\d+\.\.\d+)>`)

// filled draws a number for each hole of a form, as the head of testdata/forms.txt describes.
func filled(form string, dice *rand.Rand) string {
	primes := []int{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 61, 73, 97, 101, 257, 1009, 7919}
	return hole.ReplaceAllStringFunc(form, func(h string) string {
		switch h {
		case "<p>":
			return strconv.Itoa(primes[dice.IntN(len(primes))])
		case "<q>":
			return fmt.Sprintf("%d^%d", primes[dice.IntN(5)], 2+dice.IntN(4))
		}
		low, high, _ := strings.Cut(strings.Trim(h, "<>"), "..")
		least, _ := strconv.Atoi(low) // the pattern holds digits
		most, _ := strconv.Atoi(high)
		return strconv.Itoa(least + dice.IntN(most-least+1))
	})
}

// verifyAsked verifies the working of a path or of a question. One that is refused has no relations.
func verifyAsked(t *testing.T, asked string) int {
	t.Helper()
	defer func() {
		if p := recover(); p != nil {
			t.Errorf("%s: panic: %v\n%s", asked, p, debug.Stack())
		}
	}()
	link := asked
	if !strings.HasPrefix(asked, "/") {
		link = "/solve.json?q=" + url.QueryEscape(asked)
	}
	var r report.Report
	a, err := reader.ReadLink(t.Context(), link)
	if err == nil {
		r, err = report.Of(t.Context(), a.View, reader.Factorizer.Factor)
	}
	if _, refused := errors.AsType[*problem.Error](err); refused {
		return 0
	} else if err != nil {
		t.Fatalf("%s: %v", asked, err)
	}
	if a.View.Ring == nil {
		return verify(t, asked, explain.Of(r), a.View.Question.Modulus.Value)
	}
	return verify(t, asked, explain.Of(r), a.View.Ring.M)
}

// smallNumber is one that can change without making a question costly: it is short, and no exponent.
var smallNumber = regexp.MustCompile(`(^|[^^\d])\d{1,3}\b`)

// varied draws other small numbers for a question.
func varied(asked string, dice *rand.Rand) string {
	return smallNumber.ReplaceAllStringFunc(asked, func(match string) string {
		before := strings.TrimRight(match, "0123456789")
		n, _ := strconv.Atoi(match[len(before):]) // the pattern holds digits
		return before + strconv.Itoa(dice.IntN(2*n+3))
	})
}

// A kind is checked from the day that it is declared, on its examples and its transcript, and on those with other numbers.
func TestEachEquationOfEveryKindIsTrue(t *testing.T) {
	for _, kind := range question.Kinds {
		t.Run(kind.Name, func(t *testing.T) {
			t.Parallel()
			transcript, err := os.ReadFile(filepath.Join("../../question/testdata", kind.Name+".txt"))
			if err != nil {
				t.Fatal(err)
			}
			var questions []string
			for _, example := range kind.Examples {
				questions = append(questions, example.Typed)
			}
			for line := range strings.Lines(string(transcript)) {
				if typed, ok := strings.CutPrefix(line, "? "); ok {
					questions = append(questions, strings.ReplaceAll(strings.TrimSpace(typed), "⏎", "\n"))
				}
			}
			dice, relations := rand.New(rand.NewPCG(1, 2)), 0
			for _, asked := range questions {
				relations += verifyAsked(t, asked)
				if q, err := question.Read("q", asked); err != nil || q.Modulus.Value == nil || !method.ByHand(q.Modulus.Value) {
					continue
				}
				for range tries() / 4 {
					relations += verifyAsked(t, varied(asked, dice))
				}
			}
			if relations == 0 {
				t.Error("no relation was checked")
			}
		})
	}
}

func TestEachEquationOfAWorkingIsTrue(t *testing.T) {
	forms, err := os.ReadFile("testdata/forms.txt")
	if err != nil {
		t.Fatal(err)
	}
	for form := range strings.Lines(string(forms)) {
		if form = strings.TrimSpace(form); form == "" || form[0] == '#' {
			continue
		}
		t.Run(form, func(t *testing.T) {
			t.Parallel()
			dice, relations := rand.New(rand.NewPCG(1, uint64(len(form)))), 0
			for range tries() {
				relations += verifyAsked(t, filled(form, dice))
			}
			if t.Logf("%d true relations", relations); relations < tries()/2 {
				t.Errorf("only %d relations were checked in %d workings", relations, tries())
			}
		})
	}
}

func TestEachEquationOfAKeyIsTrue(t *testing.T) {
	for _, kind := range exercise.Names() {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			for level := 1; level <= exercise.Levels; level++ {
				for seed := range tries() / 2 {
					p := exercise.Sheet{Kinds: []string{kind}, Level: level, Seed: uint64(seed), Count: 1}.Problems()[0]
					w, err := p.Solve(t.Context(), reader)
					if err != nil {
						t.Fatal(err)
					}
					if verify(t, p.Link, append(steps.Working{steps.Sentence{Text: p.Question}}, w...), p.Ring.M) == 0 {
						t.Errorf("%s: nothing was checked", p.Link)
					}
				}
			}
		})
	}
}
