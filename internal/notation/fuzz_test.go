package notation

import (
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// patience is far above what any text takes, so that a busy machine passes and
// a calculation that has escaped its bound does not.
const patience = 5 * time.Second

// costly are pieces that, repeated to the limit of length, make the most work.
var costly = []string{
	"9", "-", "(", "{", "1+", "1*", "1 ", "1.000*", "5!!+", "2100!+", "14000#+", "3^12900+", "9^9^9*", "1e6000+",
	"3^6400*3^6400+", "3^12000/3^6000+", "1/3^6000*3^6000*", "(3^12600-1)^0*", "2^23^2+", "2¹", `\left`, "a_",
}

func fill(piece string) string {
	return strings.Repeat(piece, (limits.TypedChars-200)/utf8.RuneCountInString(piece)) + "1"
}

func BenchmarkCostly(b *testing.B) {
	for _, piece := range costly {
		text := fill(piece)
		b.Run(piece, func(b *testing.B) {
			for b.Loop() {
				_, _ = ReadBox(text) // only the time matters
			}
		})
	}
}

func TestCostly(t *testing.T) {
	for _, piece := range costly {
		checkReaders(t, fill(piece))
	}
}

func FuzzRead(f *testing.F) {
	for _, name := range []string{"moduli.tsv", "powers.tsv", "refused.tsv", "refused_powers.tsv"} {
		for _, row := range table(f, name) {
			f.Add(row[0])
		}
	}
	f.Add("3\xff")
	f.Fuzz(checkReaders)
}

func checkReaders(t *testing.T, text string) {
	checkReader(t, text, func(text string) (*Expr, string, error) {
		m, err := ReadModulus(text)
		if err == nil && (m.Value.Sign() < 1 || m.Value.BitLen() > limits.ModulusBits) {
			t.Fatalf("%q gives the modulus %v", text, m.Value)
		}
		return m.Expr, m.Value.String(), err
	})
	checkReader(t, text, func(text string) (*Expr, string, error) {
		n, err := ReadInteger("b", text)
		return n.Expr, n.Value.String(), err
	})
	checkReader(t, text, func(text string) (*Expr, string, error) {
		e, err := ReadExponent(text)
		value, _ := e.Value.Value()
		return e.Expr, value.String(), err
	})
	checkReader(t, text, func(text string) (*Expr, string, error) {
		s, err := ReadBox(text)
		if err == nil && s.Modulus.Expr == nil { // a system's modulus was not typed
			return Numeral(s.Modulus.Value), s.Modulus.Value.String(), nil
		}
		return s.Modulus.Expr, s.Modulus.Value.String(), err
	})
}

// checkReader checks that a reader answers in time, that what it accepts reads
// back from its canonical form, and that every reading it offers works.
func checkReader(t *testing.T, text string, reader func(string) (e *Expr, value string, err error)) {
	start := time.Now()
	e, value, err := reader(text)
	if took := time.Since(start); took > patience {
		t.Errorf("%q took %v", text, took)
	}
	if err == nil {
		canonical := e.String()
		again, same, err := reader(canonical)
		// Spelling out signs and brackets can carry a text past a limit on its form.
		if err != nil && (len(canonical) > limits.TypedChars || strings.Contains(err.Error(), "nested too deeply")) {
			return
		}
		if err != nil || same != value || !sameTree(e, again) {
			t.Fatalf("%q is written %q, which reads as %v, %v", text, canonical, again, err)
		}
		return
	}
	p := asProblem(t, text, err)
	if !slices.Contains([]problem.Kind{problem.Invalid, problem.PastLimit}, p.Kind) || p.Typed != text ||
		p.Column < 0 || p.Column > utf8.RuneCountInString(text)+1 || !utf8.ValidString(p.Message) || len(p.Message) > 4096 {
		t.Fatalf("%q gives %#v", text, *p)
	}
	for _, reading := range p.Readings {
		if _, _, err := reader(reading); err != nil {
			t.Fatalf("%q offers %q, which gives %v", text, reading, err)
		}
	}
}
