package solve_test

import (
	"fmt"
	"math/big"
	"net/url"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/problem"
	"idemlab/internal/question"
	"idemlab/internal/solve"
)

func sumOf(count int, pattern string) string {
	terms := make([]string, count)
	for i := range terms {
		terms[i] = fmt.Sprintf(pattern, i+2)
	}
	return strings.Join(terms, "+")
}

// Reading an address works nothing out, so what it refuses has cost nothing.
func TestRefusalComesBeforeTheWork(t *testing.T) {
	for text, refused := range map[string]bool{
		sumOf(298, "%d^(2^4095)") + " mod 2^4095-1":     true,
		sumOf(298, "%d^(2^4095)") + " = x mod 2^4095-1": true,
		sumOf(298, "(1/%d)^(2^4095)") + " mod 2^3217-1": true,
		sumOf(73, "%d^(2^4095)") + " mod 3^2584":        true,
		sumOf(72, "%d^(2^4095)") + " mod 3^2584":        false,
		sumOf(298, "%d^(2^4095)") + " mod 10^9+7":       false,
	} {
		_, err := reader.Read(t.Context(), "/solve.json", "q="+url.QueryEscape(text))
		if problem.Is(err, problem.PastLimit) != refused {
			t.Errorf("%.30s…%s: %v", text, text[len(text)-20:], err)
		}
	}
}

func TestChargesAddUp(t *testing.T) {
	q, err := question.Read("q", "2+2 mod 7")
	if err != nil {
		t.Fatal(err)
	}
	c, m := solve.NewCalculator(t.Context(), q.Statement, reader.Factorizer.Shared(), nil), arith.Pow2(4095)
	if err := c.Charge("Searching", 200_000, m); err != nil {
		t.Fatal(err)
	}
	for _, products := range []int64{200_000, 1 << 62} {
		if err := c.Charge("Searching", products, m); !problem.Is(err, problem.PastLimit) || !strings.Contains(err.Error(), "Searching") {
			t.Errorf("%d more products: %v", products, err)
		}
	}
	if r, err := c.Residue(q.Operands[0], big.NewInt(3)); err != nil || !arith.IsOne(r) {
		t.Errorf("after a refusal, 2+2 mod 3 = %v, %v", r, err)
	}
}

func TestWorkingsOfLongNumbersStayShort(t *testing.T) {
	for _, text := range []string{
		"2^^9 mod 2^600",
		"inverse of 3^380 mod 2^607-1",
		sumOf(900, "1/%d1") + " mod 2^607-1",
	} {
		if size := len(answer(t, text).Steps.Markdown()); size > 20_000 {
			t.Errorf("%.30s has a working of %d bytes", text, size)
		}
	}
}
