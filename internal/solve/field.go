package solve

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// rootsModPrime returns the roots, ascending, of an f that is not 0 modulo the prime p.
// Past degree 2, p must be below limits.RootPrime.
func rootsModPrime(f Poly, p *big.Int) (roots []*big.Int) {
	quotient := func(a, b *big.Int) *big.Int {
		return arith.Mod(arith.Mul(a, new(big.Int).ModInverse(arith.Mod(b, p), p)), p)
	}
	switch f = f.Mod(p); {
	case f.Degree() < 1:
	case arith.AtMost(p, 128):
		for x := range int(p.Int64()) {
			if f.At(arith.Int(x), p).Sign() == 0 {
				roots = append(roots, arith.Int(x))
			}
		}
	case f.Degree() == 1:
		roots = append(roots, quotient(new(big.Int).Neg(f[0]), f[1]))
	case f.Degree() == 2:
		discriminant := arith.Sub(arith.Mul(f[1], f[1]), arith.Mul(arith.Int(4), arith.Mul(f[0], f[2])))
		for _, s := range SquareRoots(arith.Mod(discriminant, p), p) {
			roots = append(roots, quotient(arith.Sub(s, f[1]), arith.Add(f[2], f[2])))
		}
	default:
		k, g := field(p.Uint64()), make([]uint64, len(f))
		for i, c := range f {
			g[i] = c.Uint64()
		}
		// x^p − x is the product of all the linear factors.
		for _, r := range k.split(k.gcd(g, k.lessMonomial(k.power([]uint64{0, 1}, uint64(k), g), 1)), 0) {
			roots = append(roots, new(big.Int).SetUint64(r))
		}
	}
	slices.SortFunc(roots, (*big.Int).Cmp)
	return roots
}

// SquareRoots returns those of a residue modulo an odd prime.
func SquareRoots(a, p *big.Int) []*big.Int {
	switch big.Jacobi(a, p) {
	case 0:
		return []*big.Int{new(big.Int)}
	case -1:
		return nil
	}
	root := new(big.Int).Sqrt(a)
	switch {
	case arith.Mul(root, root).Cmp(a) == 0:
	case p.Bit(1) == 1 || p.Bit(2) == 1: // unless p ≡ 1 modulo 8, this is a single power
		root.ModSqrt(a, p)
	default:
		root = lucasRoot(a, p)
	}
	return []*big.Int{root, arith.Sub(p, root)}
}

// lucasRoot returns a root of a square modulo a prime p ≡ 1 (mod 4), by Müller's method.
// That of big.Int.ModSqrt takes minutes when a high power of 2 divides p − 1.
func lucasRoot(a, p *big.Int) *big.Int {
	two, t, trace := arith.Int(2), new(big.Int), new(big.Int)
	for found := false; !found; found = big.Jacobi(arith.Sub(trace, two), p) == -1 {
		t.Add(t, arith.Int(1))
		trace = arith.Mod(arith.Sub(arith.Mul(a, arith.Mul(t, t)), two), p)
	}
	// With V_0 = 2, V_1 = a t² − 2 and V_(k+1) = V_1 V_k − V_(k−1), the root is V_((p−1)/4) / t.
	v, next, product, quotient := arith.Int(2), new(big.Int).Set(trace), new(big.Int), new(big.Int)
	set := func(z, x, y, less *big.Int) { quotient.QuoRem(product.Sub(product.Mul(x, y), less), p, z) }
	for i := p.BitLen() - 1; i >= 2; i-- {
		if p.Bit(i) == 1 {
			set(v, v, next, trace)
			set(next, next, next, two)
		} else {
			set(next, v, next, trace)
			set(v, v, v, two)
		}
	}
	return arith.Mod(arith.Mul(v, t.ModInverse(t, p)), p)
}

// field is an odd prime so small that a sum of many products fits in a word. Its polynomials are laid out as a Poly.
type field uint64

func trimmed(f []uint64) []uint64 {
	for len(f) > 0 && f[len(f)-1] == 0 {
		f = f[:len(f)-1]
	}
	return f
}

func (k field) inverse(a uint64) uint64 {
	return new(big.Int).ModInverse(new(big.Int).SetUint64(a), new(big.Int).SetUint64(uint64(k))).Uint64()
}

// divide returns the quotient and the remainder. The coefficients of f need not be reduced.
func (k field) divide(f, g []uint64) (quotient, rest []uint64) {
	p, lead := uint64(k), k.inverse(g[len(g)-1])
	rest, quotient = slices.Clone(f), make([]uint64, max(len(f)-len(g)+1, 0))
	for i := len(quotient) - 1; i >= 0; i-- {
		quotient[i] = rest[i+len(g)-1] % p * lead % p
		for j, c := range g {
			rest[i+j] += (p - quotient[i]) * c
		}
	}
	for i := range rest {
		rest[i] %= p
	}
	return quotient, trimmed(rest)
}

func (k field) gcd(f, g []uint64) []uint64 {
	for len(g) > 0 {
		_, rest := k.divide(f, g)
		f, g = g, rest
	}
	return f
}

// power returns base^e modulo the polynomial g.
func (k field) power(base []uint64, e uint64, g []uint64) []uint64 {
	times := func(a, b []uint64) []uint64 {
		product := make([]uint64, len(a)+len(b))
		for i, x := range a {
			for j, y := range b {
				product[i+j] += x * y
			}
		}
		_, rest := k.divide(product, g)
		return rest
	}
	result := []uint64{1}
	for ; e > 0; e, base = e/2, times(base, base) {
		if e%2 == 1 {
			result = times(result, base)
		}
	}
	return result
}

// lessMonomial returns f − x^n.
func (k field) lessMonomial(f []uint64, n int) []uint64 {
	f = append(slices.Clone(f), make([]uint64, n+1)...)
	f[n] = (f[n] + uint64(k) - 1) % uint64(k)
	return trimmed(f)
}

// split returns the roots of a product of different linear factors, by the method
// of Cantor and Zassenhaus: r + shift is a square for about half of the roots r.
func (k field) split(f []uint64, shift uint64) []uint64 {
	p := uint64(k)
	for ; len(f) > 2; shift++ {
		if g := k.gcd(f, k.lessMonomial(k.power([]uint64{shift % p, 1}, (p-1)/2, f), 0)); 1 < len(g) && len(g) < len(f) {
			others, _ := k.divide(f, g)
			return append(k.split(g, shift+1), k.split(others, shift+1)...)
		}
	}
	if len(f) < 2 {
		return nil
	}
	return []uint64{(p - f[0]) * k.inverse(f[1]) % p}
}
