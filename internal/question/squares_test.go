package question_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/test/testenv"
)

// squaresByDefinition squares every residue.
func squaresByDefinition(m int) (squares, residues, nonResidues []int) {
	isSquare := make([]bool, m)
	for x := range m {
		isSquare[x*x%m] = true
	}
	for a := range m {
		isUnit := arith.IsOne(arith.GCD(arith.Int(a), arith.Int(m)))
		if isSquare[a] {
			squares = append(squares, a)
		}
		if isUnit && isSquare[a] {
			residues = append(residues, a)
		} else if isUnit {
			nonResidues = append(nonResidues, a)
		}
	}
	return squares, residues, nonResidues
}

func TestSquaresEqualBruteForce(t *testing.T) {
	dice := rand.New(rand.NewPCG(20, 2))
	for _, m := range append(rootModuli(), 10007, 1<<15) {
		squares, residues, nonResidues := squaresByDefinition(m)
		for noun, want := range map[string][]int{"square": squares, "quadratic residue": residues, "quadratic non-residue": nonResidues} {
			if got := smallValues(worked(t, "%ss mod %d", noun, m)); !slices.Equal(got, want) {
				t.Errorf("%ss mod %d: got %v, want %v", noun, m, got, want)
			}
		}
		for _, a := range []int{dice.IntN(m), -dice.IntN(2 * m), squares[dice.IntN(len(squares))]} {
			for noun, want := range map[string][]int{"square": squares, "quadratic residue": residues, "quadratic non-residue": nonResidues} {
				if got := worked(t, "is %d a %s mod %d", a, noun, m); *got.Holds != slices.Contains(want, (a%m+m)%m) {
					t.Errorf("%s: got %v", got.Text, *got.Holds)
				}
			}
		}
	}
}

// Past the moduli in which every residue is squared, the members come in another order.
func TestUnsortedSquaresEqualBruteForce(t *testing.T) {
	if !testenv.Full() {
		t.Skip("it squares a million residues")
	}
	const m = 64 * 27 * 625
	squares, residues, nonResidues := squaresByDefinition(m)
	for noun, want := range map[string][]int{"squares": squares, "quadratic residues": residues, "nonresidues": nonResidues} {
		if got := slices.Sorted(slices.Values(smallValues(worked(t, "%s mod %d", noun, m)))); !slices.Equal(got, want) {
			t.Errorf("%s: got %d, want %d", noun, len(got), len(want))
		}
	}
}

func TestSymbolsEqualBruteForce(t *testing.T) {
	dice := rand.New(rand.NewPCG(20, 3))
	for _, n := range rootModuli() {
		n |= 1
		for range 6 {
			a, want, name := dice.IntN(4*n)-2*n, 1, "jacobi"
			for p, rest := 3, n; rest > 1; p++ {
				for ; rest%p == 0; rest /= p {
					roots := 0
					for x := range p {
						if (x*x-a)%p == 0 {
							roots++
						}
					}
					if want *= roots - 1; p == n {
						name = "legendre"
					}
				}
			}
			if got := worked(t, "%s(%d, %d)", name, a, n); smallValues(got)[0] != want {
				t.Errorf("%s: got %v, want %d", got.Text, smallValues(got), want)
			}
		}
	}
}

func TestLargeSymbolsAndSquaresAgreeWithGP(t *testing.T) {
	lines := gpLines(t, `setrand(20); {for(i = 1, 30, my(p = randomprime(2^(5*i + 5)), n = p*2^(i % 5)*9^(i % 3), a = random(2^200) - 2^199);
		if(i % 2, a = a^2 % n); print(a, " ", n, " ", kronecker(a, n), " ", issquare(Mod(a, n))))}`)
	if len(lines) != 30 {
		t.Fatalf("gp printed %q", lines)
	}
	for _, line := range lines {
		f := strings.Fields(line)
		if got := worked(t, "kronecker(%s, %s)", f[0], f[1]); got.Values.Page(new(big.Int), 1)[0].String() != f[2] {
			t.Errorf("%s: GP has %s", got.Text, f[2])
		}
		if got := worked(t, "is %s a square mod %s", f[0], f[1]); *got.Holds != (f[3] == "1") {
			t.Errorf("%s: GP has %s", got.Text, f[3])
		}
	}
}
