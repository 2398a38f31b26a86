package solve_test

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
	"idemlab/internal/arith/factor"
	"idemlab/internal/lattice"
	"idemlab/internal/question"
	"idemlab/internal/report"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

var reader = view.Reader{Factorizer: factor.New(1), ReadQuestion: question.ReadWith}

func try(t *testing.T, text string) (*question.Answered, error) {
	t.Helper()
	a, err := reader.Read(t.Context(), "/solve.json", "q="+url.QueryEscape(text))
	if err != nil {
		return nil, err
	}
	q := a.View.Question
	if again, err := question.Read("q", q.Text); err != nil || again.Text != q.Text {
		t.Errorf("%s is written %s, which reads as %v, %v", text, q.Text, again, err)
	}
	r, err := report.Of(t.Context(), a.View, reader.Factorizer.Shared())
	answered, _ := r.(*question.Answered)
	return answered, err
}

func answer(t *testing.T, text string) *question.Answered {
	t.Helper()
	a, err := try(t, text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return a
}

// wantMembers compares an answer with the residues that pass a test.
func wantMembers(t *testing.T, text string, m int, test func(x int) bool) {
	t.Helper()
	want := []int{}
	for x := range m {
		if test(x) {
			want = append(want, x)
		}
	}
	set := answer(t, text).Values
	got := set.Page(new(big.Int), m+1)
	if !set.Ascending {
		slices.SortFunc(got, (*big.Int).Cmp)
	}
	if fmt.Sprint(got) != fmt.Sprint(want) || set.Count.Cmp(arith.Int(len(want))) != 0 {
		t.Fatalf("%s: %v answers %v, want %v", text, set.Count, got, want)
	}
}

// randomPolynomial favours repeated roots and coefficients that share primes with m.
func randomPolynomial(r *rand.Rand, m int) (text string, at func(x int) int) {
	var factors []string
	var parts [][3]int
	for range 1 + r.IntN(3) {
		part := [3]int{[]int{1, 1, 2, 3, 6, 1 + r.IntN(m)}[r.IntN(6)], r.IntN(m), []int{1, 1, 2, 2, 3, 1 + r.IntN(20)}[r.IntN(6)]}
		factors, parts = append(factors, fmt.Sprintf("(%dx+%d)^%d", part[0], part[1], part[2])), append(parts, part)
	}
	constant := []int{0, 0, 1, 4, 9, 16, r.IntN(m)}[r.IntN(7)]
	return fmt.Sprint(strings.Join(factors, ""), " = ", constant), func(x int) int {
		product := 1
		for _, part := range parts {
			for range part[2] {
				product = product * (part[0]*x + part[1]) % m
			}
		}
		return (product - constant) % m
	}
}

func TestPolynomialsAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 3000 {
		m := 1 + r.IntN(2000)
		if i%3 == 0 {
			m = []int{1024, 729, 625, 1728, 1800, 1331, 1999, 131 * 8, 1}[r.IntN(9)]
		}
		text, at := randomPolynomial(r, m)
		wantMembers(t, fmt.Sprint(text, " mod ", m), m, func(x int) bool { return at(x) == 0 })
	}
}

func TestSystemsAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		whole, lcm := arith.Int(1+r.IntN(2000)), arith.Int(1)
		var texts []string
		var tests []func(int) bool
		for range 2 + r.IntN(3) {
			m := int(arith.GCD(whole, arith.Int(1+r.IntN(5040)*6)).Int64())
			if r.IntN(2) == 0 {
				m = int(whole.Int64()) / m
			}
			a := r.IntN(3)
			text, at := fmt.Sprint("x = ", a), func(x int) int { return (x - a) % m }
			if r.IntN(3) == 0 && len(texts) < 2 {
				text, at = randomPolynomial(r, m)
			}
			texts, tests, lcm = append(texts, fmt.Sprint(text, " mod ", m)), append(tests, func(x int) bool { return at(x) == 0 }), arith.LCM(lcm, arith.Int(m))
		}
		wantMembers(t, strings.Join(texts, []string{", ", "\n", " and "}[r.IntN(3)]), int(lcm.Int64()), func(x int) bool {
			return !slices.ContainsFunc(tests, func(test func(int) bool) bool { return !test(x) })
		})
	}
}

func TestNamedSetsAgainstBruteForce(t *testing.T) {
	for _, m := range append([]int{2310, 4620, 7 * 11 * 13 * 17}, rand.New(rand.NewPCG(5, 6)).Perm(121)...) {
		if m == 0 {
			continue
		}
		some := func(test func(y int) bool) bool {
			for y := range m {
				if test(y) {
					return true
				}
			}
			return false
		}
		wantMembers(t, fmt.Sprint(m), m, func(x int) bool { return x*x%m == x })
		wantMembers(t, fmt.Sprint("units mod ", m), m, func(x int) bool { return some(func(y int) bool { return x*y%m == 1%m }) })
		wantMembers(t, fmt.Sprint("zero divisors mod ", m), m, func(x int) bool { return x > 0 && some(func(y int) bool { return y > 0 && x*y%m == 0 }) })
		wantMembers(t, fmt.Sprint("nilpotents mod ", m), m, func(x int) bool { return arith.PowMod(arith.Int(x), arith.Int(20), arith.Int(m)).Sign() == 0 })
	}
}

// towerMod follows the powers of a until they repeat, and so needs no theorem.
func towerMod(a, height, m int) int {
	if height <= 3 {
		exact := arith.Int(1)
		for range height - 1 {
			exact = new(big.Int).Exp(arith.Int(a), exact, nil)
		}
		return int(arith.PowMod(arith.Int(a), exact, arith.Int(m)).Int64())
	}
	var powers []int
	power := 1 % m
	for ; !slices.Contains(powers, power); power = power * a % m {
		powers = append(powers, power)
	}
	tail := slices.Index(powers, power) // below 9, while the exponent is at least 16
	period := len(powers) - tail
	if period == 1 {
		return powers[tail]
	}
	return powers[tail+(towerMod(a, height-1, period)+period*tail-tail)%period]
}

func TestValuesAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 500 {
		m, a, height, n := 1+r.IntN(500), 2+r.IntN(12), 1+r.IntN(12), 2000+r.IntN(2000)
		prime := []int{2003, 3001, 4001, 7919, 4001 * 4001}[r.IntN(5)]
		factorial := 1
		for k := range n {
			factorial = factorial * (k + 1) % (m * prime)
		}
		huge := new(big.Int).Exp(arith.Int(a), arith.Int(30000), nil)
		for text, want := range map[string]*big.Int{
			fmt.Sprintf("%d^^%d mod %d", a, height, m):                       arith.Int(towerMod(a, height, m)),
			fmt.Sprintf("%d↑↑(9^9^9) mod %d", a, m):                          arith.Int(towerMod(a, 30, m)),
			fmt.Sprintf("%d! mod %d", n, m*prime):                            arith.Int(factorial),
			fmt.Sprintf("3^(%d^30000 mod 97) - %d^30000 mod %d", a, a, m):    arith.Mod(arith.Sub(new(big.Int).Exp(arith.Int(3), arith.Mod(huge, arith.Int(97)), nil), huge), arith.Int(m)),
			fmt.Sprintf("(%d^30000 - 1)/%d mod %d", a, a-1, m):               arith.Mod(arith.Div(arith.Sub(huge, arith.Int(1)), arith.Int(a-1)), arith.Int(m)),
			fmt.Sprintf("(%d^30000 - %d^30000 + 2)^3 * 5 mod %d", a, a, m+1): arith.Int(40 % (m + 1)),
		} {
			if got := answer(t, text).Residues[0]; got.Cmp(want) != 0 {
				t.Fatalf("%s = %v, want %v", text, got, want)
			}
		}
	}
}

func TestManyRootsAreCountedAndPaged(t *testing.T) {
	set := answer(t, "x^2 = 0 mod 2^100").Values
	if last := set.Page(arith.Sub(arith.Pow2(50), arith.Int(1)), 5); set.Count.Cmp(arith.Pow2(50)) != 0 || len(last) != 1 || last[0].Cmp(arith.Sub(arith.Pow2(100), arith.Pow2(50))) != 0 {
		t.Errorf("%v roots, ending in %v", set.Count, last)
	}
	set, m := answer(t, "x^2 = 1 mod 541#").Values, lattice.Window(slices.Repeat([]int{1}, 100)).Value()
	seen := map[string]bool{}
	for _, x := range set.Page(arith.Pow2(70), 300) {
		if arith.IsOne(arith.PowMod(x, arith.Int(2), m)) {
			seen[x.String()] = true
		}
	}
	if set.Count.Cmp(arith.Pow2(99)) != 0 || len(seen) != 300 {
		t.Errorf("%v roots, and %d different ones on a page", set.Count, len(seen))
	}
}

func TestLargeQuestionsAgainstPARI(t *testing.T) {
	gp := testenv.Program(t, "gp")
	const padic = "[lift(r) | r <- polrootspadic(%s, %s)]"
	cases := map[string]string{
		"x^2 = 2 mod (2^521-1)^3":                      fmt.Sprintf(padic, "x^2-2", "2^521-1, 3"),
		"5x^2+x = 6 mod 3*2^534+1":                     "lift(polrootsmod(5*x^2+x-6, 3*2^534+1))~",
		"x^64 = 1 mod 786433^9":                        fmt.Sprintf(padic, "x^64-1", "786433, 9"),
		"(x^7+3x+1)(x^5-32)(x-9) = 0 mod 1048573":      "lift(polrootsmod((x^7+3*x+1)*(x^5-32)*(x-9), 1048573))~",
		"x^2 = 10^50 mod (2^127-1)*(2^107-1)":          "p = 2^127-1; q = 2^107-1; [lift(chinese(Mod(a, p), Mod(b, q))) | a <- [10^25, -10^25]; b <- [10^25, -10^25]]",
		"x = 7^7^7 mod 6^80, x = 7^7^7+2^90 mod 10^90": "[lift(chinese(Mod(7, 6^80)^7^7, Mod(7, 10^90)^7^7+2^90))]",
		"(10^9+1)! + 2000000! mod 10^9+7":              "p = 10^9+7; [lift(prod(i = 1, 2000000, Mod(i, p)) - 1/prod(i = 10^9+2, p-1, Mod(i, p)))]",
		"3000000! mod 2^89-1":                          "[lift(prod(i = 1, 3000000, Mod(i, 2^89-1)))]",
		"order of 3 mod 10^30+1":                       "[znorder(Mod(3, 10^30+1))]",
	}
	for text, code := range cases {
		cmd := exec.CommandContext(t.Context(), gp, "-q", "-f")
		cmd.Stdin = strings.NewReader("f() = {" + code + "};\nprint(vecsort(Vec(f())))")
		out, err := cmd.CombinedOutput()
		want := strings.ReplaceAll(strings.TrimSpace(string(out)), ",", "")
		if got := fmt.Sprint(answer(t, text).Values.Page(new(big.Int), 256)); err != nil || got != want || got == "[]" {
			t.Errorf("%s:\n got %s\nwant %s (%v)", text, got, out, err)
		}
	}
}
