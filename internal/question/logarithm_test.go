package question_test

import (
	"encoding/json"
	"errors"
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
	"idemlab/internal/test/testenv"
)

// solved is the part of a question's JSON that is its answer.
type solved struct {
	Count  string
	Values []string
	Holds  *bool
}

// solvedAt answers a question, with more parameters if any are given.
func solvedAt(t *testing.T, typed, more string) (got solved, a *question.Answered) {
	t.Helper()
	address, err := renderer.Read(t.Context(), "/solve.json", "q="+url.QueryEscape(typed)+more)
	if err != nil {
		t.Fatalf("%s: %v", typed, err)
	}
	r, err := renderer.Report(t.Context(), address.View)
	if err != nil {
		t.Fatalf("%s: %v", typed, err)
	}
	data, err := r.JSON("")
	if err == nil {
		err = json.Unmarshal(data, &got)
	}
	if err != nil {
		t.Fatalf("%s: %v", typed, err)
	}
	return got, r.(*question.Answered)
}

// linesOfGP returns what PARI/GP prints for a program.
func linesOfGP(t *testing.T, program string) []string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "gp"), "-q", "-f", "-s", "200M")
	cmd.Stdin = strings.NewReader(program)
	output, err := cmd.CombinedOutput()
	if err != nil || strings.Contains(string(output), "***") {
		t.Fatalf("gp: %v\n%s", err, output)
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}

func TestLogarithmsAreThoseOfBruteForce(t *testing.T) {
	for _, m := range testenv.UpTo(50, 2000) {
		dice := rand.New(rand.NewPCG(1, uint64(m)))
		for try := range 8 {
			a, b, c := dice.IntN(m), dice.IntN(m), 1
			if try >= 4 {
				c = dice.IntN(m)
			}
			values := []int{c % m}
			for x := range 2*m + 12 { // past the tail and two periods
				values = append(values, values[x]*a%m)
			}
			switch try % 4 {
			case 0, 1:
				b = values[dice.IntN(len(values))]
			case 2:
				b = values[dice.IntN(4)]
			}
			typed := fmt.Sprintf("%d*%d^x = %d mod %d", c, a, b, m)
			got, answered := solvedAt(t, typed, "")
			least, l := slices.Index(values, b), answered.Logarithm
			if want := fmt.Sprint([]int{least}); least < 0 && got.Count != "0" || least >= 0 && fmt.Sprint(got.Values) != want {
				t.Fatalf("%s: got %v, want %d", typed, got.Values, least)
			}
			for x, value := range values {
				stated := x == least || l.Repeats() && x >= l.Tail && (x-least)%int(l.Period.Int64()) == 0
				if stated != (value == b) {
					t.Fatalf("%s: the tail %d and the period %v are wrong about x = %d", typed, l.Tail, l.Period, x)
				}
			}
			answered.Sketch()
			if least == 0 {
				got, _ = solvedAt(t, "least positive exponent with "+typed, "")
				if next := 1 + slices.Index(values[1:], b); next == 0 && got.Count != "0" || next > 0 && got.Values[0] != fmt.Sprint(next) {
					t.Fatalf("%s: the least positive exponent is %d, and not %v", typed, next, got.Values)
				}
			}
		}
	}
}

// The moduli are safe primes, primes of two and more words, prime powers and products. Some logarithms do not exist.
func TestLargeLogarithmsAreThoseOfPARI(t *testing.T) {
	program := fmt.Sprintf(`setrand(1);
safe(bits) = my(p); until(isprime(p \ 2), p = randomprime([2^(bits - 1), 2^bits])); p;
smooth(k) = my(p); until(isprime(p), p = 1 + 2*prod(i = 1, k, randomprime(2^22))); p;
ask(m) = {my(a, b); until(gcd(a, m) == 1, a = random(m)); until(gcd(b, m) == 1, b = random(m));
  foreach([b, lift(Mod(a, m)^random(m))], h, my(o = znorder(Mod(a, m)), x = znlog(h, Mod(a, m), o));
    print(a, "^x = ", h, " mod ", m, "|", if(x != [] && Mod(a, m)^x == h, [x %% o], [])))};
{for(i = 1, %d, foreach([safe(32), safe(38), smooth(3), smooth(5), 2^61 - 1, 2^64 - 2^32 + 1, 2^90, 2*3^70, 1000003^3, 8*safe(20)*safe(24)], m, ask(m)))}`,
		testenv.Size(1, 10))
	for _, line := range linesOfGP(t, program) {
		typed, want, _ := strings.Cut(line, "|")
		if got, _ := solvedAt(t, typed, ""); fmt.Sprint(got.Values) != want {
			t.Errorf("%s: got %v, want %s", typed, got.Values, want)
		}
	}
}

func TestALogarithmPastTheBudgetIsRefusedUnlessItIsSmall(t *testing.T) {
	p, _ := new(big.Int).SetString("18446744073709550147", 10) // a safe prime
	_, err := answerTo(t, fmt.Sprintf("5^x = %v mod %v", arith.PowMod(arith.Int(5), arith.Int(1_000_000_007), p), p))
	if refusal, ok := errors.AsType[*problem.Error](err); !ok || refusal.Kind != problem.PastLimit || !strings.Contains(refusal.Message, "63 bits") {
		t.Errorf("got %v, want a refusal that names the prime", err)
	}
	if got, _ := solvedAt(t, fmt.Sprintf("5^x = 5^200 mod %v", p), ""); fmt.Sprint(got.Values) != "[200]" {
		t.Errorf("got %v, want 200", got.Values)
	}
}

func TestSpellingsOfLogarithmsAndPrimitiveRoots(t *testing.T) {
	for canonical, spellings := range map[string][]string{
		"5^x = 8 mod 23": {
			`5^{x} \equiv 8 \pmod{23}`, "5**x == 8 (mod 23)", "solve 5^x ≡ 8 mod 23 for x", "5^x = 8 in Z_23", "5ˣ ≡ 8 (mod 23)",
			"log_5(8) mod 23", `\log_{5} 8 \pmod{23}`, "log₅ 8 (mod 23)", "log5(8) mod 23", "dlog_5 8 in Z_23^*", "ind_5 8 mod 23",
			`\operatorname{ind}_5(8) \bmod 23`, `\text{ind}_{5} 8 \pmod{23}`, "log base 5 of 8 mod 23", "x = log_5 8 mod 23",
			"Find the discrete logarithm of 8 to the base 5 modulo 23.", "discrete log of 8 base 5 mod 23", "discrete log of 8 mod 23 with base 5",
			"index of 8 relative to the primitive root 5 modulo 23", "the index of 8 with respect to 5 mod 23",
			"znlog(8, Mod(5,23))", "znlog(Mod(8,23),Mod(5,23))", "discrete_log(23, 8, 5)", "discrete_log(Mod(8,23), Mod(5,23))",
			"sage: Mod(8,23).log(5)", "mod(8, 23).log(mod(5, 23))", "log(Mod(8,23), 5)", "LogMod(8,5,23)",
		},
		"2^x = 100 mod 107": {"log_2 100 mod 107", `\mathrm{ind}_2 100 \pmod{107}`, "znlog(100,Mod(2,107))", "Mod(100,107).log(2)", "log base 2 of 100 mod 107"},
		"least positive exponent with 2^n = 1 mod 7": {
			"Find the least positive integer n such that 2^n ≡ 1 (mod 7).", "smallest positive n with 2^n = 1 mod 7",
			"What is the smallest positive integer $n$ such that $2^n \\equiv 1 \\pmod 7$?",
		},
		"primitive roots mod 14": {
			"Find all primitive roots modulo 14.", "primitive roots of 14", "primitive roots (mod 14)", "primitive roots in Z_14", "generators of U(14)",
			"generators of U_{14}", `generators of (\mathbb{Z}/14\mathbb{Z})^\times`, "generators of Z_14^*", "generators of the group Z*_14",
			"generators of the multiplicative group mod 14", "how many primitive roots does 14 have", "how many generators does U(14) have?",
			"number of primitive roots mod 14", "PrimitiveRootList[14]",
		},
		"least primitive root mod 23": {
			"Find a primitive root modulo 23.", "primitive root of 23", "the smallest positive primitive root mod 23", "znprimroot(23)",
			"primitive_root(23)", "PrimitiveRoot[23]", "find a generator of Z_23^*", "a generator for the cyclic group (Z/23Z)^×",
		},
		"is 2 a primitive root mod 11": {
			"Show that 2 is a primitive root of 11.", "is 2 a generator of Z_11^*?", "does 2 generate U(11)", "is_primitive_root(2,11)",
			"Mod(2,11).is_primitive_root()", "check if 2 is a primitive root modulo 11", "is 2 primitive mod 11",
		},
		"is U(18) cyclic": {
			"Is Z_18^* cyclic?", `Is $(\mathbb{Z}/18\mathbb{Z})^{\times}$ a cyclic group?`, "show that U(18) is cyclic", "is the group U(18) cyclic",
			"is the group of units of Z_18 cyclic", "is there a primitive root mod 18", "does 18 have a primitive root?", "is U_18 cyclic",
		},
	} {
		for _, typed := range append(spellings, canonical) {
			if q, err := question.Read("q", typed); err != nil {
				t.Errorf("%s: %v", typed, err)
			} else if q.Text != canonical {
				t.Errorf("%s is read as %s, and not as %s", typed, q.Text, canonical)
			}
		}
	}
}
