package factor

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
)

// drawWords draws a number of so many words, leaning on those that make carries.
func drawWords(t *rapid.T, count int, label string) *big.Int {
	word := rapid.OneOf(rapid.SampledFrom([]uint64{0, 1, 1 << 63, 1<<64 - 2, 1<<64 - 1}), rapid.Uint64(),
		rapid.Map(rapid.Int(), func(seed int) uint64 { return seeded(seed).Uint64() }))
	return fromWords(rapid.SliceOfN(word, count, count).Draw(t, label))
}

func TestRingsAgreeWithBig(t *testing.T) {
	t.Run("64", func(t *testing.T) { checkRing(t, newRing64, 1) })
	t.Run("128", func(t *testing.T) { checkRing(t, newRing128, 2) })
	t.Run("wide", func(t *testing.T) { checkRing(t, newRingWide, 3, 4, 5, 17, 64) })
}

func checkRing[E comparable](t *testing.T, newRing func(*big.Int) ring[E], widths ...int) {
	rapid.Check(t, func(t *rapid.T) {
		width := rapid.SampledFrom(widths).Draw(t, "width")
		n := drawWords(t, width, "n")
		n.SetBit(n, 0, 1).SetBit(n, 64*(width-1)+1, 1)
		r := newRing(n)

		// Divided by R, a drawn number has its awkward words in Montgomery's form.
		unform := new(big.Int).ModInverse(arith.Pow2(64*width), n)
		operands := []*big.Int{arith.Int(0), arith.Int(1), arith.Int(-1), unform, new(big.Int).Neg(unform)}
		for range 4 {
			operands = append(operands, arith.Mul(drawWords(t, width, "x"), unform))
		}
		for _, a := range operands {
			if x := r.residue(a); r.gcd(&x).Cmp(arith.GCD(a, n)) != 0 {
				t.Fatalf("gcd(%v, %v) = %v", a, n, r.gcd(&x))
			}
			for _, b := range operands {
				checkOperation(t, r, "+", r.add, arith.Add, a, b)
				checkOperation(t, r, "−", r.sub, arith.Sub, a, b)
				checkOperation(t, r, "·", r.mul, arith.Mul, a, b)
			}
		}
	})
}

// checkOperation tries op with its result apart from the operands, and in place of each.
func checkOperation[E comparable](t *rapid.T, r ring[E], sign string, op func(z, x, y *E), exact func(a, b *big.Int) *big.Int, a, b *big.Int) {
	want := r.residue(exact(a, b))
	operands := [3]E{r.residue(a), r.residue(b)}
	for target := range operands {
		v := operands
		if op(&v[target], &v[0], &v[1]); v[target] != want {
			t.Fatalf("%v %s %v mod %v is wrong in place %d", a, sign, b, r.modulus(), target)
		}
	}
}
