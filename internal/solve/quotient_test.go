package solve_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/problem"
	"idemlab/internal/test/testenv"
)

func TestWholeQuotients(t *testing.T) {
	for text, want := range map[string]int{
		"3000!/2999! mod 7":                         4,
		"5000!/(2000!*3000!) mod 10007":             6280,
		"8^^5*4^-1/(2613!+29) mod 4":                0,
		"1/2999!*3000! mod 7":                       4,
		"3000!*2999!^(-1) mod 7":                    4,
		"-3000!/(-2999!) mod 7":                     4,
		"(3000!/2999! mod 7) + 1 mod 100":           5,
		"2^(3000!/2999!) mod 11":                    1,
		"2^(3000!/7) mod 11":                        1,
		"x = 3000!/2999! mod 7":                     4,
		"last digit of 3001!/3000!":                 1,
		"(3000!+3001!)/2999! mod 10007":             3000 * 3002 % 10007,
		"(2^30000-2^29999)/2^29998 mod 8":           2,
		"(10^300000-1)/(10^100000-1) mod 9":         3,
		"6^(10^30+2)/(2^10^30*3^10^30) mod 100":     36,
		"7^7^7^7/7^7^7^7 mod 14":                    1,
		"7^^3/7^823542 mod 49":                      7,
		"(9^9^9)!/3000! mod 7":                      0,
		"(10^18)!/(10^18-2)! mod 10^9+7":            49 * 48, // 10^9 is −7
		"(10^9)!/(3!*(10^9-3)!) mod 10^9+7":         1_000_000_007 - 7*8*9/6,
		"(2*7^20)!/(7^20)!^2 mod 343":               2, // Wolstenholme
		"(10^9)!/7/(10^9-1)!*7 mod 7":               6,
		"3000!/2999!/11 mod 7":                      1, // no whole number, but 11 has an inverse
		"(10^6)!/(10^6-1)! mod 7*(2^61-1)*(2^89-1)": 1_000_000,
	} {
		if a, err := try(t, text); err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := a.Values.Page(new(big.Int), 2); len(got) != 1 || got[0].Cmp(arith.Int(want)) != 0 {
			t.Errorf("%s = %v, want %d", text, got, want)
		}
	}
}

func TestQuotientsWithNoValue(t *testing.T) {
	for text, code := range map[string]string{
		"1/7 mod 7":                         "no_inverse",
		"3002!/3003! mod 7":                 "no_inverse",
		"(10^6)!/7^200000 mod 14":           "no_inverse",
		"3000!/0 mod 7":                     "division_by_zero",
		"2^(2999!/3000!) mod 7":             "not_whole",
		"3000!/(3000!-3000!) mod 7":         "limit_exceeded",
		"(10^12)!/(5*10^11)!^2 mod 10^20":   "limit_exceeded",
		"7^(9^9^9+1)/7^(9^9^9-1) mod 7^100": "limit_exceeded",
	} {
		_, err := try(t, text)
		if p, ok := errors.AsType[*problem.Error](err); !ok || p.Code != code {
			t.Errorf("%s: %v, want %s", text, err, code)
		}
	}
}

// The larger half of these are too large even for a quotient to write out, and so are worked prime by prime.
func TestQuotientsAgainstWritingOut(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	factorial := func(n int) *big.Int { return new(big.Int).MulRange(1, int64(n)) }
	for i := range testenv.Size(2, 16) {
		n := []int{3000, 25000}[i%2] + r.IntN(3000)
		k, a := n/4+r.IntN(n/2), 2+r.IntN(30)
		binomial := arith.Div(factorial(n), arith.Mul(factorial(k), factorial(n-k)))
		power := arith.Pow(arith.Int(a), 3*n)
		repunit := arith.Add(arith.Mul(power, arith.Add(power, arith.Int(1))), arith.Int(1))
		for text, want := range map[string]*big.Int{
			fmt.Sprintf("%d!/(%d!*%d!)", n, k, n-k):                   binomial,
			fmt.Sprintf("1 - (%d!/%d!/%d!)^2", n, k, n-k):             arith.Sub(arith.Int(1), arith.Mul(binomial, binomial)),
			fmt.Sprintf("(%d! - %d!)/%d!", n, k, k):                   arith.Sub(arith.Div(factorial(n), factorial(k)), arith.Int(1)),
			fmt.Sprintf("(%d^%d - 1)/(%d^%d - 1)", a, 9*n, a, 3*n):    repunit,
			fmt.Sprintf("%d^%d/(-2)^%d + %d!/3^99", 2*a, 3*n, 3*n, k): arith.Add(arith.Pow(arith.Int(-a), 3*n), arith.Div(factorial(k), arith.Pow(arith.Int(3), 99))),
		} {
			for _, m := range []int{1 + r.IntN(100), 1 + r.IntN(1_000_000), 1 << 40, 4 * 81 * 125 * 49, 720720 * 30011} {
				if got := answer(t, fmt.Sprint(text, " mod ", m)).Residues[0]; got.Cmp(arith.Mod(want, arith.Int(m))) != 0 {
					t.Fatalf("%s mod %d = %v, want %v", text, m, got, arith.Mod(want, arith.Int(m)))
				}
			}
		}
	}
}
