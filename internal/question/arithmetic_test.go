package question_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/problem"
	"idemlab/internal/question"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

// wantAnswer compares the values of a question, and then whether it holds, with some words.
func wantAnswer(t *testing.T, want, format string, args ...any) {
	t.Helper()
	text := fmt.Sprintf(format, args...)
	answer := jsonAt[struct {
		Values []string
		Holds  *bool
	}](t, "/solve.json", "q="+url.QueryEscape(text))
	if answer.Holds != nil {
		answer.Values = append(answer.Values, fmt.Sprint(*answer.Holds))
	}
	if got := strings.Join(answer.Values, " "); got != want {
		t.Errorf("%s gives %q, want %q", text, got, want)
	}
}

func TestTotientsEqualBruteForce(t *testing.T) {
	for _, m := range testenv.UpTo(60, 2000) {
		units := residuesWhere(m, func(a int) bool { return brute.GCD(a, m) == 1 })
		powers, exponent := slices.Clone(units), 1
		for ; slices.ContainsFunc(powers, func(x int) bool { return x != 1%m }); exponent++ {
			for i, a := range units {
				powers[i] = powers[i] * a % m
			}
		}
		wantAnswer(t, fmt.Sprint(len(units)), "phi(%d)", m)
		wantAnswer(t, fmt.Sprint(exponent), "λ(%d)", m)
		wantAnswer(t, fmt.Sprint((exponent+7)%len(units)), "λ(%d) + 7 mod φ(%[1]d)", m)
	}
}

// signedDraw draws up to 2,000, with either sign. Half of its numbers are small, so that zeros and shared factors come up.
func signedDraw(dice *rand.Rand) int {
	most := []int{12, 2000}[dice.IntN(2)]
	return dice.IntN(2*most+1) - most
}

func isMultiple(n, d int) bool { return n == 0 || d != 0 && n%d == 0 }

func TestCommonDivisorsAndMultiplesEqualBruteForce(t *testing.T) {
	dice := rand.New(rand.NewPCG(20, 1))
	for range testenv.Size(60, 3000) {
		a, b, c := signedDraw(dice), signedDraw(dice), dice.IntN(60)+1
		gcd, gcd3, lcm := 0, 0, 0
		for d := 1; d <= 2000; d++ {
			if a%d == 0 && b%d == 0 && (a != 0 || b != 0) {
				gcd = d
			}
			if a%d == 0 && b%d == 0 && c%d == 0 {
				gcd3 = d
			}
			if lcm == 0 && b != 0 && a*d%b == 0 {
				lcm = max(a, -a) * d
			}
		}
		wantAnswer(t, fmt.Sprint(gcd), "gcd(%d, %d)", a, b)
		wantAnswer(t, fmt.Sprint(gcd3), "gcd of %d, %d and %d", a, b, c)
		wantAnswer(t, fmt.Sprint(lcm), "lcm(%d, %d)", a, b)
		wantAnswer(t, fmt.Sprint(gcd, gcd == 1), "are %d and %d coprime", a, b)
		remainder := b
		if size := max(a, -a); a != 0 {
			remainder = (b%size + size) % size
		}
		wantAnswer(t, fmt.Sprint(remainder, isMultiple(b, a)), "%d | %d", a, b)
	}
}

func TestLinearEquationsEqualBruteForce(t *testing.T) {
	dice := rand.New(rand.NewPCG(20, 2))
	for range testenv.Size(100, 5000) {
		a, b, c, want := signedDraw(dice), signedDraw(dice), signedDraw(dice), ""
		for x := 2000; x >= 0 && b != 0; x-- {
			if (c-a*x)%b == 0 {
				want = fmt.Sprint(x, (c-a*x)/b)
			}
		}
		if b == 0 && isMultiple(c, a) {
			if want = "0 0"; a != 0 {
				want = fmt.Sprint(c/a, 0)
			}
		}
		wantAnswer(t, want, "%dx %+dy = %d", a, b, c)
		wantAnswer(t, want, "(%d)(y + 1) = %d - (%d)x", b, c+b, a)
	}
}

func TestPositiveSolutionsAreCounted(t *testing.T) {
	dice := rand.New(rand.NewPCG(20, 3))
	for range testenv.Size(40, 1000) {
		a, b, count := 1+dice.IntN(30), 1+dice.IntN(30), 0
		c := brute.GCD(a, b) * (a + b + dice.IntN(200))
		for x := 1; a*x < c; x++ {
			if (c-a*x)%b == 0 {
				count++
			}
		}
		want := fmt.Sprintf("has %d solution", count)
		if count == 0 {
			want = "has no solution"
		}
		if got := reply(t, fmt.Sprintf("%dx + %dy = %d", a, b, c)); !strings.Contains(got, want) {
			t.Errorf("it %s in positive integers, but the reply is\n%s", want, got)
		}
	}
}

func TestLargeArithmeticAgreesWithGP(t *testing.T) {
	gp, dice := testenv.Program(t, "gp"), rand.New(rand.NewPCG(20, 4))
	draw := func(words int) *big.Int {
		n := big.NewInt(1)
		for range words {
			n.Lsh(n, 32).Add(n, big.NewInt(int64(dice.Uint32())))
		}
		return n
	}
	var questions, program []string
	ask := func(text, code string, args ...any) {
		questions = append(questions, fmt.Sprintf(text, args...))
		program = append(program, "print("+fmt.Sprintf(code, args...)+")")
	}
	for range testenv.Size(3, 40) {
		n, g, a, b := draw(3), draw(4), draw(30), draw(25)
		ask("phi(%v)", "eulerphi(%v)", n)
		ask("λ(%v)", "lcm(znstar(%v).cyc)", n)
		ask("3^lcm(%v, %v) mod phi(%v)", "lift(Mod(3, eulerphi(%[3]v))^lcm(%[1]v, %[2]v))", a, b, n)
		ask("gcd(%v*%v, %[1]v*%[3]v)", "gcd(%v*%v, %[1]v*%[3]v)", g, a, b)
		ask("%v | 7^%v - 1", `my(r = lift(Mod(7, %v)^%v - 1)); Str(r, if(r, " false", " true"))`, n, a)
		ask("xgcd(%v, %v)", `my(a = %v, b = %v, e = gcdext(a, b), x = e[1] %% (b/e[3])); Str(x, " ", (e[3] - a*x)/b)`, a, b)
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "all.gp"), []byte(strings.Join(program, "\n")+"\nquit\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	answers := strings.Split(testenv.Run(t, dir, gp, "-q", "-f", "all.gp"), "\n")
	for i, text := range questions {
		wantAnswer(t, answers[i], "%s", text)
	}
}

func TestSpellingsOfArithmetic(t *testing.T) {
	for want, spellings := range map[string][]string{
		"phi(1000)": {
			`$\varphi(1000)$`, `\phi\left(1000\right)`, `\phi{(1000)}`, "ϕ(1,000)", "EulerPhi[1000]", "euler_phi(1000)", "totient(1000)", "phi 1000",
			"Euler's totient of 1000", "Euler’s totient function φ(1000)", "Find the value of Euler's phi function for n = 1000.",
		},
		"phi(phi(100))": {"Compute φ(φ(100)).", "totient of phi(100)"},
		"lambda(561)":   {`\lambda(561)`, "CarmichaelLambda[561]", "reduced_totient(561)", "Carmichael's function of 561"},
		"gcd(120, 462)": {
			`\gcd(120,462)`, `\gcd{(120,462)}`, `\gcd{120,462}`, `\text{gcd}(120, 462)`, `\gcd\{120,462\}`, "GCD[120,462]", "gcd([120,462])", "math.gcd(120,462)",
			"g.c.d.(120, 462)", "g.c.d. of 120 and 462", "gcd 120, 462", "d = gcd(120,462)", "HCF of 120, 462", "Euclidean algorithm for 120 and 462",
			"Use Euclid's algorithm to compute the greatest common divisor of 120 and 462.",
		},
		"gcd(1000, 250)":  {"gcd of 1,000 and 250"},
		"lcm(12, 15, 20)": {"lcm of 12, 15, and 20", "least common multiple of 12,15,20", `\operatorname{lcm}(12,15,20)`},
		"56*x+72*y = 40": {
			"Find all integer solutions of 56x + 72y = 40.", "56x+72y=40, x,y ∈ Z", `Find $x, y \in \mathbb{Z}$ such that $56x+72y=40$.`,
			"Solve the Diophantine equation 56x + 72y = 40.", "write 40 as a linear combination of 56 and 72",
		},
		"240*x+46*y = gcd(240, 46)": {
			"gcdext(240,46)", "ExtendedGCD[240,46]", "bezout(240,46)", "Bezout's identity for 240 and 46", "extended Euclidean algorithm 240, 46",
			"Find gcd(240,46) and write it as a linear combination of 240 and 46.", "Find d = gcd(240, 46) and express it in the form 240x + 46y.",
			"Find the gcd of 240 and 46, and express it as a linear combination.",
		},
		"are 14 and 15 coprime": {"Are 14 and 15 relatively prime?", "is 14 co-prime to 15", "Show that 14 and 15 are coprime."},
		"13 | 1001": {
			`13 \mid 1001`, "13∣1001", "13|1001", "Is 1001 a multiple of 13?", "is 13 a factor of 1001", "Does 13 divide 1,001?", "Prove that 1001 is divisible by 13.",
		},
	} {
		for _, text := range append(spellings, want) {
			if q, err := question.Read("q", text); err != nil {
				t.Errorf("%s: %v", text, err)
			} else if q.Text != want {
				t.Errorf("%s is read as %s, want %s", text, q.Text, want)
			}
		}
	}
}

func TestArithmeticThatIsNotAnsweredAsTyped(t *testing.T) {
	for text, want := range map[string]string{
		"gcd(1,000, 250)": "gcd(1000, 250)",
		"Find all positive integer solutions of 18x + 5y = 48.": "18*x+5*y = 48",
		"(1071, 462)": "gcd(1071, 462)",
		"Find the smallest positive integer solution of 56x + 72y = 40.": "56*x+72*y = 40",
		"phi(2^5000)":                            "4,096 bits",
		strings.Repeat("phi(3)+", 32) + "phi(3)": "32 arguments",
		"lcm(2^16000, 3^9000)":                   "16,384 bits",
		"phi((2^127-1)*(2^107-1)+2^70*3)":        "needs the factors",
	} {
		_, err := question.Read("q", text)
		if p, ok := errors.AsType[*problem.Error](err); !ok || !strings.Contains(p.Message, want) {
			t.Errorf("%s gives %v, want a refusal with %q", text, err, want)
		}
	}
}

var wholeNumeral = regexp.MustCompile(`(^|[ (_^*+])(\d+)\b`)

// The canonical text of every kind is asked with a gcd in the place of each of its numbers in turn.
func TestACallMayStandForAnyNumber(t *testing.T) {
	type answer struct {
		Modulus, Count string
		Values         []string
	}
	for _, k := range question.Kinds {
		q, err := question.Read("q", k.Examples[0].Typed)
		if err != nil {
			t.Fatal(err)
		}
		if k.Name == "idempotents" { // its text is a number alone
			q.Text = "Z_" + q.Text
		}
		want := jsonAt[answer](t, "/solve.json", "q="+url.QueryEscape(q.Text))
		for _, at := range wholeNumeral.FindAllStringSubmatchIndex(q.Text, -1) {
			n := q.Text[at[4]:at[5]]
			text := q.Text[:at[4]] + "gcd(" + n + ", 0)" + q.Text[at[5]:]
			if got := jsonAt[answer](t, "/solve.json", "q="+url.QueryEscape(text)); fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("%s gives %v, want %v", text, got, want)
			}
			if working := reply(t, text); !strings.Contains(working, "Every integer divides 0") {
				t.Errorf("%s does not work its gcd out:\n%s", text, working)
			}
		}
	}
}
