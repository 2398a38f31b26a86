package notation

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/problem"
)

var escape = regexp.MustCompile(`<U\+[0-9A-F]{4}>`)

// table returns the rows of a file in testdata.
func table(tb testing.TB, name string) [][]string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(data)) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		row := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		row[0] = escape.ReplaceAllStringFunc(row[0], func(code string) string {
			r, _ := strconv.ParseInt(code[3:7], 16, 32) // the pattern admits only hexadecimal
			return string(rune(r))
		})
		rows = append(rows, row)
	}
	return rows
}

func asProblem(t *testing.T, text string, err error) *problem.Error {
	t.Helper()
	p, ok := errors.AsType[*problem.Error](err)
	if !ok {
		t.Fatalf("%q: got error %v, want a problem", text, err)
	}
	return p
}

func TestModuli(t *testing.T) {
	for _, row := range table(t, "moduli.tsv") {
		text, want := row[0], row[1]
		if m, err := ReadModulus(text); err != nil || m.Expr.String() != want {
			t.Errorf("ReadModulus(%q) = %v, %v; want %s", text, m.Expr, err, want)
		}
		if q, err := ReadBox(text); err != nil || q.Modulus.Expr.String() != want || q.Base != nil || q.Exponent != nil {
			t.Errorf("ReadBox(%q) = %+v, %v; want the modulus %s", text, q, err, want)
		}
	}
}

func TestPowers(t *testing.T) {
	for _, row := range table(t, "powers.tsv") {
		q, err := ReadBox(row[0])
		if err != nil || q.Base == nil || !q.IsBare {
			t.Errorf("ReadBox(%q) = %+v, %v", row[0], q, err)
			continue
		}
		got := []string{q.Base.Expr.String(), "-", q.Modulus.Expr.String()}
		if q.Exponent != nil {
			got[1] = q.Exponent.Expr.String()
		}
		if !slices.Equal(got, row[1:]) {
			t.Errorf("ReadBox(%q) = %q, want %q", row[0], got, row[1:])
		}
	}
}

func TestRefused(t *testing.T) {
	for _, row := range table(t, "refused.tsv") {
		_, err := ReadModulus(row[0])
		checkRefusal(t, row, err)
	}
	for _, row := range table(t, "refused_powers.tsv") {
		_, err := ReadBox(row[0])
		checkRefusal(t, row, err)
	}
}

func checkRefusal(t *testing.T, row []string, err error) {
	t.Helper()
	text, code, column, words, readings := row[0], row[1], row[2], row[3], row[4:]
	kind := problem.Invalid
	if code == codeLimit {
		kind = problem.PastLimit
	}
	p := asProblem(t, text, err)
	if p.Kind != kind || p.Code != code || strconv.Itoa(p.Column) != column || p.Field != "m" || p.Typed != text ||
		!strings.Contains(p.Message, words) || !slices.Equal(p.Readings, readings) {
		t.Errorf("%q:\n got %#v\nwant %q", text, *p, row[1:])
	}
	for _, reading := range readings {
		if !strings.Contains(p.Message, reading) {
			t.Errorf("%q: %q does not name the reading %q", text, p.Message, reading)
		}
	}
}
