package words

import (
	"testing"

	"idemlab/internal/arith"
)

func TestWording(t *testing.T) {
	for _, c := range [][2]string{
		{Shorten("123456789", 9), "123456789"},
		{Shorten("1234567890", 9), "1234…7890"},
		{Shorten("ℤℤℤℤ", 4), "ℤℤℤℤ"},
		{Count(arith.Int(1234567)), "1,234,567"},
		{Count(arith.Int(100)), "100"},
		{Count(arith.Pow2(300)), "about 2.04 × 10⁹⁰"},
		{Count(arith.Int(9_999_999_999_999)), "about 1.00 × 10¹³"},
		{Counted(1, "vertex") + ", " + Counted(2, "vertex") + ", " + Counted(0, "class"), "1 vertex, 2 vertices, 0 classes"},
		{List([]string{"a", "b", "c"}) + "; " + Either([]string{"a"}), "a, b and c; a"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
