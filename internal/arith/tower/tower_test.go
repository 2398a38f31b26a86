package tower_test

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
)

// trialDivision finds the primes below 2^16, and a last one below 2^32.
func trialDivision(_ context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
	found := arith.Partial{Rest: n}
	for d := 2; d < 1<<16 && !arith.IsOne(found.Rest); d++ {
		p := arith.Int(d)
		if arith.Mul(p, p).Cmp(found.Rest) > 0 {
			p = found.Rest
		}
		if e := arith.Valuation(found.Rest, p, n.BitLen()); e > 0 {
			found.Known = append(found.Known, arith.PrimePower{P: p, E: e})
			found.Rest = arith.Div(found.Rest, arith.Pow(p, e))
		}
	}
	return found, nil
}

func noFactoring(context.Context, *big.Int, ...*big.Int) (arith.Partial, error) {
	return arith.Partial{}, errors.New("factoring was not needed")
}

func read(t *testing.T, text string) tower.Number {
	t.Helper()
	e, err := notation.ReadExponent(text)
	if err != nil {
		t.Fatal(err)
	}
	return e.Value
}

func mod(t *testing.T, n, modulus string, factor arith.FactorFunc) (*big.Int, error) {
	t.Helper()
	m, _ := read(t, modulus).Value()
	return read(t, n).Mod(t.Context(), m, factor)
}

func TestMod(t *testing.T) {
	for _, c := range []struct {
		n, modulus, want string
		factor           arith.FactorFunc
	}{
		{"7^7^7^7^7", "100", "43", trialDivision},
		{"2^2^2^2^2^2^2", "10^10", "9621748736", trialDivision},
		{strings.Repeat("3^", 30) + "3", "10^10", "2464195387", trialDivision}, // the end of Graham's number
		{"-7", "5", "3", noFactoring},
		{"9^9^9", "10^10", "2627177289", noFactoring},
		{"3*9^9^9+1", "100", "68", noFactoring},
		{"-(9^9^9)", "100", "11", noFactoring},
		{"2^(10^100)", "2^127-1", "5316911983139663491615228241121378304", noFactoring},
		{"9^9^9^9", "1", "0", noFactoring},
		{"6^9^9^9", "2^100*3^100", "0", noFactoring},
		{"(2^127-2)^9^9^9", "2^127-1", "170141183460469231731687303715884105726", noFactoring},
	} {
		if got, err := mod(t, c.n, c.modulus, c.factor); err != nil || got.String() != c.want {
			t.Errorf("%s mod %s = %v, %v; want %s", c.n, c.modulus, got, err, c.want)
		}
	}
}

// both is a Number and the same integer written out.
type both struct {
	number tower.Number
	direct *big.Int
}

func plain(n int) both { return both{tower.Plain(arith.Int(n)), arith.Int(n)} }

// draw builds sums and products of powers on either side of tower.ExactBits.
func draw(t *rapid.T, depth int) both {
	var result both
	var err error
	switch op := rapid.IntRange(0, 3).Draw(t, "op"); {
	case depth == 0 || op == 0:
		x, y := plain(rapid.IntRange(-12, 12).Draw(t, "base")), rapid.SampledFrom([]int{0, 1, 5, 6000, 8191, 9000, 20481, 21000}).Draw(t, "exponent")
		result.number, err = tower.Pow(x.number, plain(y).number)
		result.direct = arith.Pow(x.direct, y)
	case op == 1:
		x := draw(t, depth-1)
		result = both{tower.Neg(x.number), new(big.Int).Neg(x.direct)}
	case op == 2:
		x, y := draw(t, depth-1), draw(t, depth-1)
		result.number, err = tower.Mul(x.number, y.number)
		result.direct = arith.Mul(x.direct, y.direct)
	default:
		x, y := draw(t, depth-1), draw(t, depth-1)
		if result.number, err = tower.Add(x.number, y.number); errors.Is(err, tower.ErrUndecided) {
			return x
		}
		result.direct = arith.Add(x.direct, y.direct)
	}
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestAgainstDirectComputation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, m := draw(t, 3), arith.Int(rapid.IntRange(1, 100_000).Draw(t, "m"))
		value, ok := n.number.Value()
		if ok != (n.direct.BitLen() <= limits.OperandBits) || ok && value.Cmp(n.direct) != 0 {
			t.Fatalf("Value is wrong for a number of %d bits", n.direct.BitLen())
		}
		if n.number.Sign() != n.direct.Sign() || n.number.Odd() != (n.direct.Bit(0) == 1) {
			t.Fatal("sign or parity is wrong")
		}
		if got, err := n.number.Mod(t.Context(), m, noFactoring); err != nil || got.Cmp(arith.Mod(n.direct, m)) != 0 {
			t.Fatalf("Mod = %v, %v", got, err)
		}
	})
}

// The exponent is a formula to package tower, yet small enough for big.Int.Exp.
func TestEveryBaseOfSmallModuli(t *testing.T) {
	for text, direct := range map[string]*big.Int{
		"2^20500":     arith.Pow2(20500),
		"3*5^9000+14": arith.Add(arith.Mul(arith.Int(3), arith.Pow(arith.Int(5), 9000)), arith.Int(14)),
	} {
		exponent := read(t, text)
		if _, exact := exponent.Exact(); exact {
			t.Fatalf("%s is written out", text)
		}
		for m := 1; m <= 50; m++ {
			for b := -2; b < m; b++ {
				n, err := tower.Pow(plain(b).number, exponent)
				if err != nil {
					t.Fatal(err)
				}
				got, err := n.Mod(t.Context(), arith.Int(m), trialDivision)
				if want := arith.PowMod(arith.Int(b), direct, arith.Int(m)); err != nil || got.Cmp(want) != 0 {
					t.Fatalf("%d^(%s) mod %d = %v, %v; want %v", b, text, m, got, err, want)
				}
			}
		}
	}
}

// byEuler reduces a tower whose exponents are all large by another rule:
// a^e ≡ a^(φ + e mod φ) (mod m) for any a, once e ≥ log2 m.
func byEuler(levels []int, m *big.Int) *big.Int {
	if len(levels) == 1 {
		return arith.Mod(arith.Int(levels[0]), m)
	}
	f, _ := trialDivision(context.Background(), m) // it has no way to fail
	phi := f.Known.Phi()
	return arith.PowMod(arith.Int(levels[0]), arith.Add(phi, byEuler(levels[1:], phi)), m)
}

func TestHighTowersAgainstEuler(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		levels := append(rapid.SliceOfN(rapid.IntRange(2, 60), 3, 12).Draw(t, "levels"), 100_000)
		m := arith.Int(rapid.IntRange(1, 1<<30).Draw(t, "m"))
		n := plain(1).number
		for i := range levels {
			var err error
			if n, err = tower.Pow(plain(levels[len(levels)-1-i]).number, n); err != nil {
				t.Fatal(err)
			}
		}
		if got, err := n.Mod(t.Context(), m, trialDivision); err != nil || got.Cmp(byEuler(levels, m)) != 0 {
			t.Fatalf("Mod = %v, %v; want %v", got, err, byEuler(levels, m))
		}
	})
}

func TestHighestTowerFitsTheBudget(t *testing.T) {
	if _, err := mod(t, strings.Repeat("7^", limits.Nesting)+"7", "3^2584", trialDivision); err != nil {
		t.Error(err)
	}
}

func TestBudgets(t *testing.T) {
	// The first search, for a prime, succeeds and spends all there is.
	spendthrift := func(_ context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
		return arith.Partial{Known: arith.Factorization{{P: n, E: 1}}, Rest: arith.Int(1), Work: limits.FactorWork}, nil
	}
	for _, c := range []struct {
		n, modulus string
		factor     arith.FactorFunc
		code       string
	}{
		{"7^7^7^7", "(2^61-1)*(2^89-1)", trialDivision, "factoring_budget"},
		{"7^7^7^7^7", "2^127-1", spendthrift, "factoring_budget"},
		{strings.Repeat("(", 20) + "3" + strings.Repeat("^2^20000)", 20), "2^4095+1", noFactoring, "limit_exceeded"},
	} {
		_, err := mod(t, c.n, c.modulus, c.factor)
		if p, ok := errors.AsType[*problem.Error](err); !ok || p.Kind != problem.PastLimit || p.Code != c.code {
			t.Errorf("modulo %s: got %v, want %s", c.modulus, err, c.code)
		}
	}
}

func TestCancelledMidway(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := read(t, "7^7^7^7^7").Mod(ctx, arith.Int(1000), func(ctx context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
		cancel()
		return trialDivision(ctx, n)
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}

func TestMisuse(t *testing.T) {
	if _, err := (tower.Number{}).Mod(t.Context(), arith.Int(0), noFactoring); err == nil {
		t.Error("modulus 0 was accepted")
	}
	if _, err := tower.Pow(plain(2).number, plain(-1).number); !errors.Is(err, tower.ErrNotInteger) {
		t.Errorf("2^-1: %v", err)
	}
}
