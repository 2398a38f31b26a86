package arith

import "math/big"

var one = big.NewInt(1)

// Int returns n as a big integer.
func Int(n int) *big.Int { return big.NewInt(int64(n)) }

// IsOne reports whether n = 1.
func IsOne(n *big.Int) bool { return n.Cmp(one) == 0 }

// AtMost reports whether n ≤ bound.
func AtMost(n *big.Int, bound int) bool { return n.Cmp(Int(bound)) <= 0 }

// Add returns a + b.
func Add(a, b *big.Int) *big.Int { return new(big.Int).Add(a, b) }

// Sub returns a − b.
func Sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

// Mul returns a b.
func Mul(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

// Div returns a / b, rounded toward zero.
func Div(a, b *big.Int) *big.Int { return new(big.Int).Quo(a, b) }

// Mod returns the least non-negative residue of a modulo m.
func Mod(a, m *big.Int) *big.Int { return new(big.Int).Mod(a, m) }

// Divides reports whether d divides n, for d ≠ 0.
func Divides(d, n *big.Int) bool { return Mod(n, d).Sign() == 0 }

// Pow returns a^e, for e ≥ 0.
func Pow(a *big.Int, e int) *big.Int { return new(big.Int).Exp(a, Int(e), nil) }

// Pow2 returns 2^e, for e ≥ 0.
func Pow2(e int) *big.Int { return new(big.Int).Lsh(one, uint(e)) }

// PowMod returns a^e mod m, for e ≥ 0 and m ≥ 1.
func PowMod(a, e, m *big.Int) *big.Int { return new(big.Int).Exp(Mod(a, m), e, m) }

// GCD returns the greatest common divisor.
func GCD(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }

// LCM returns the least common multiple of a, b ≥ 1.
func LCM(a, b *big.Int) *big.Int { return Mul(a, Div(b, GCD(a, b))) }

// Binomial returns C(n, k), which is 0 unless 0 ≤ k ≤ n.
func Binomial(n, k int) *big.Int {
	if k < 0 || k > n {
		return new(big.Int)
	}
	return new(big.Int).Binomial(int64(n), int64(k))
}

// Valuation returns the exponent of p in n, or most if that is smaller. It is most for n = 0.
func Valuation(n, p *big.Int, most int) int {
	rest, remainder := new(big.Int).Set(n), new(big.Int)
	for v := range most {
		if rest.QuoRem(rest, p, remainder); remainder.Sign() != 0 {
			return v
		}
	}
	return most
}
