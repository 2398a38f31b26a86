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

// CoprimePart returns the greatest divisor of m that is coprime to a.
func CoprimePart(m, a *big.Int) *big.Int {
	// Squaring the common part removes a prime power in logarithmically many steps.
	for g := GCD(m, a); !IsOne(g); g = GCD(m, Mul(g, g)) {
		m = Div(m, g)
	}
	return m
}

// Idempotent returns an integer that is 1 modulo q and 0 modulo m/q, which must be coprime.
func Idempotent(q, m *big.Int) *big.Int {
	others, inverse := Div(m, q), new(big.Int)
	new(big.Int).GCD(inverse, nil, others, q)
	return inverse.Mul(inverse, others)
}

// Valuation returns the exponent of p in n, or most if that is smaller. It is most for n = 0.
func Valuation(n, p *big.Int, most int) int {
	if n.Sign() == 0 || most == 0 {
		return most
	}
	rest, remainder := new(big.Int).QuoRem(n, p, new(big.Int))
	if remainder.Sign() != 0 {
		return 0
	}
	// Counting the factors p² in the rest takes logarithmically many divisions.
	v := 1 + 2*Valuation(rest, Mul(p, p), (most-1)/2)
	if v < most && Divides(Pow(p, v), rest) {
		v++
	}
	return v
}
