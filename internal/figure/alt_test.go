package figure_test

import (
	"strings"
	"testing"

	"idemlab/internal/figure"
)

func TestAltIsTheTitleWithin125Characters(t *testing.T) {
	z := func(n int) string { return strings.Repeat("ℤ", n) }
	for title, want := range map[string]string{
		z(120) + ", a b":         z(120) + ", a b",
		z(100) + ", a, " + z(21): z(100) + ", a",
		z(126) + ", a":           z(62) + "…" + z(62),
	} {
		if got := (&figure.Drawing{Title: title}).Alt(); got != want {
			t.Errorf("%q gave %q, want %q", title, got, want)
		}
	}
}
