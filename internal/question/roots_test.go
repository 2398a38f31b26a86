package question_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"net/url"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/problem"
	"idemlab/internal/question"
	"idemlab/internal/test/pencil"
	"idemlab/internal/test/testenv"
)

// worked answers a text, and checks each equation of its working.
func worked(t *testing.T, format string, args ...any) *question.Answered {
	t.Helper()
	typed := fmt.Sprintf(format, args...)
	address, err := renderer.Read(t.Context(), "/solve.json", "q="+url.QueryEscape(typed))
	if err != nil {
		t.Fatalf("%s: %v", typed, err)
	}
	r, err := renderer.Report(t.Context(), address.View)
	if err != nil {
		t.Fatalf("%s: %v", typed, err)
	}
	a := r.(*question.Answered)
	if m := a.Modulus.Value; arith.AtMost(m, 2000) {
		if tally := pencil.Check(a.Steps, m); tally.False != nil || tally.Unread != nil {
			t.Errorf("%s: false: %v; unread: %v", typed, tally.False, tally.Unread)
		}
	}
	return a
}

func smallValues(a *question.Answered) (values []int) {
	for _, x := range a.Values.Page(new(big.Int), 1<<20) {
		values = append(values, int(x.Int64()))
	}
	return values
}

// rootModuli is every m up to 2,000 or, in the quick run, a sample with the high powers of small primes.
func rootModuli() []int {
	return append(testenv.UpTo(16, 2000), 64, 1024, 729, 625, 1297, 1728)
}

func TestRootsEqualBruteForce(t *testing.T) {
	dice := rand.New(rand.NewPCG(20, 1))
	for _, m := range rootModuli() {
		for _, k := range []int{3, 4, 6, 8, 9, 5 + dice.IntN(100), 12 * (1 + dice.IntN(200)), -1 - dice.IntN(6)} {
			powers := make([]int, m)
			for x := range powers {
				powers[x] = 1 % m
				for range max(k, -k) {
					powers[x] = powers[x] * x % m
				}
			}
			c := 1
			if k > 0 && dice.IntN(4) == 0 {
				c = dice.IntN(m + 1)
			}
			for _, a := range []int{dice.IntN(m), c * powers[dice.IntN(m)] % m} {
				var want []int
				for x, power := range powers {
					if k > 0 && c*power%m == a || k < 0 && a*power%m == 1%m {
						want = append(want, x)
					}
				}
				if got := worked(t, "%d*x^(%d) = %d mod %d", c, k, a, m); !slices.Equal(smallValues(got), want) {
					t.Errorf("%s: got %v, want %v", got.Text, smallValues(got), want)
				}
			}
		}
	}
}

func TestATowerHasTheRootsOfItsPowers(t *testing.T) {
	// Every period here divides 6^6, and so does each level of the tower.
	k := arith.Pow(arith.Int(6), 6)
	for _, m := range []int{2, 12, 64, 243, 7 * 13 * 16} {
		for _, a := range []int{0, 1, int(arith.PowMod(arith.Int(2), k, arith.Int(m)).Int64())} {
			var want []int
			for x := range m {
				if arith.PowMod(arith.Int(x), k, arith.Int(m)).Int64() == int64(a) {
					want = append(want, x)
				}
			}
			if got := worked(t, "x^(6^6^6^6) = %d mod %d", a, m); !slices.Equal(smallValues(got), want) {
				t.Errorf("%s: got %v, want %v", got.Text, smallValues(got), want)
			}
		}
	}
}

func gpLines(t *testing.T, script string) []string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "gp"), "-q", "-f")
	cmd.Stdin = strings.NewReader(script)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

func TestLargeRootsAgreeWithGP(t *testing.T) {
	// Each prime has k² in p − 1, which is the case that needs a logarithm.
	lines := gpLines(t, `setrand(20); {foreach([3, 4, 12, 35, 101, 1024, 65537], k, foreach([80, 200], bits,
		my(p = randomprime(2^bits, Mod(1, k^2)), z); foreach([Mod(random(p), p), Mod(random(p), p)^k], a,
		my(r = sqrtn(a, k, &z)); print(k, " ", lift(a), " ", p, " ", if(z, k, 0), " ", if(z && k < 2000, vecmin(lift(r*powers(z, k))), "-")))))}`)
	if len(lines) != 28 {
		t.Fatalf("gp printed %q", lines)
	}
	for _, line := range lines {
		f := strings.Fields(line)
		got := worked(t, "x^%s = %s mod %s", f[0], f[1], f[2])
		if got.Values.Count.String() != f[3] || f[4] != "-" && got.Page()[0].String() != f[4] {
			t.Errorf("%s: %v roots, and GP has %s, from %s", got.Text, got.Values.Count, f[3], f[4])
		}
		checkRoots(t, got)
	}
}

// checkRoots raises the first and the last roots, and sees that they differ.
func checkRoots(t *testing.T, a *question.Answered) {
	t.Helper()
	roots := a.Values.Page(new(big.Int), 20)
	if !arith.AtMost(a.Values.Count, 40) {
		roots = append(roots, a.Values.Page(arith.Sub(a.Values.Count, arith.Int(20)), 20)...)
	}
	seen := map[string]bool{}
	for _, x := range roots {
		if arith.PowMod(x, a.Binomial.K, a.Modulus.Value).Cmp(a.Residues[0]) != 0 || seen[x.String()] {
			t.Errorf("%s: %v is no root, or comes twice", a.Text, x)
		}
		seen[x.String()] = true
	}
}

func TestManyRootsAreCountedAndPaged(t *testing.T) {
	for typed, want := range map[string]*big.Int{
		"x^(2^60-1) = 4^(2^60-1) mod 2^61-1":         arith.Sub(arith.Pow2(60), arith.Int(1)),
		"x^(2^100) = 3^(2^100) mod 2^4000":           arith.Pow2(101),
		"x^(2*3^50) = 2^(2*3^50) mod 3^900":          arith.Mul(arith.Int(2), arith.Pow(arith.Int(3), 50)),
		"x^256 = 3^256 mod 257^5*65537^3":            arith.Pow2(16),
		"x^3 = 8*27 mod 2^10*3^10":                   arith.Int(4 * 27),
		"x^65537 = 2 mod (2^1279-1)*(2^2203-1)*2^10": arith.Int(0),
	} {
		a := worked(t, "%s", typed)
		if checkRoots(t, a); a.Values.Count.Cmp(want) != 0 {
			t.Errorf("%s has %v roots, and not %v", typed, want, a.Values.Count)
		}
	}
}

func TestARootPastTheBudgetIsRefused(t *testing.T) {
	l := arith.Sub(arith.Pow2(61), arith.Int(1))
	p := arith.Int(1)
	for !p.ProbablyPrime(0) {
		p.Add(p, arith.Mul(l, l))
	}
	if _, err := answerTo(t, fmt.Sprintf("x^%v = 3^%[1]v mod %v", l, p)); !problem.Is(err, problem.PastLimit) {
		t.Errorf("got %v", err)
	}
}

func TestSpellingsOfRootsAndSquares(t *testing.T) {
	for want, texts := range map[string][]string{
		"x^2 = 13 mod 17": {
			"sqrt(13) mod 17", `\sqrt{13} \pmod{17}`, "√13 (mod 17)", "sqrt 13 in Z/17Z", "sqrt(13 mod 17)", "find the square roots of 13 modulo 17",
			"sqrt_mod(13, 17)", "sqrt_mod(13, 17, all_roots=True)", "sqrt_mod(13,17,True)", "sqrt(Mod(13,17))", "Mod(13,17).sqrt()",
			"sage: mod(13, 17).sqrt(all=True)", "Zmod(17)(13).square_root()", "nthroot_mod(13, 2, 17)", `$\sqrt{13} \bmod 17$`,
		},
		"x^3 = 100 mod 101": {
			`\sqrt[3]{100} mod 101`, "∛100 mod 101", "³√100 mod 101", "cube root of 100 in Z_101", "3rd roots of 100 mod 101", "nthroot_mod(100,3,101,True)",
			"Mod(100,101).nth_root(3)", "Mod(100,101).nth_root(3, all=True)", "sqrtn(Mod(100,101),3)", "x³ ≡ 100 (mod 101)",
		},
		"x^5 = 1 mod 11":                    {"fifth roots of unity mod 11", "5th roots of unity in Z_11"},
		"squares mod 20":                    {"list all the perfect squares modulo 20", "squares in Z_20", "quadratic_residues(20)"},
		"quadratic residues mod 21":         {"how many quadratic residues are there mod 21?", "quadratic residues of 21", "squares in U(21)", "QRs mod 21"},
		"quadratic non-residues mod 13":     {"nonresidues mod 13", "non-quadratic residues modulo 13"},
		"is -1 a square mod 13":             {"Is −1 a perfect square (mod 13)?", "issquare(Mod(-1,13))", "is_quad_residue(-1, 13)", "Mod(-1,13).is_square()"},
		"is 3 a quadratic residue mod 1009": {"determine whether 3 is a quadratic residue of 1009", "is 3 a QR in Z_1009"},
		"legendre(7, 101)": {
			"(7/101)", `\left(\frac{7}{101}\right)`, `$\Big(\dfrac{7}{101}\Big)$`, "legendre_symbol(7,101)", "LegendreSymbol[7,101]", `\legendre{7}{101}`,
			"Evaluate the Legendre symbol (7/101).", `Legendre symbol $\left(\frac{7}{101}\right)$`, "Legendre symbol of 7 mod 101", "Legendre symbol (7|101)",
		},
		"jacobi(7, 15)":   {"(7/15)", "jacobi_symbol(7, 15)", "JacobiSymbol[7, 15]"},
		"kronecker(7, 8)": {"kronecker_symbol(7,8)"},
		"60/2":            {"(60/2)"},
		"26/13":           {`\frac{26}{13}`},
		"7/53 mod 5":      {"(7/53) mod 5"},
	} {
		for _, text := range append(texts, want) {
			if q, err := question.Read("q", text); err != nil {
				t.Errorf("%s: %v", text, err)
			} else if q.Text != want {
				t.Errorf("%s is read as %s, and not as %s", text, q.Text, want)
			}
		}
	}
}
