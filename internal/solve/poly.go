package solve

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// Poly is a polynomial's coefficients from the constant term up. The last is not 0, so the zero polynomial has none.
type Poly []*big.Int

// Degree is −1 for the zero polynomial.
func (f Poly) Degree() int { return len(f) - 1 }

// Mod returns f with least non-negative coefficients modulo m.
func (f Poly) Mod(m *big.Int) Poly {
	g := make(Poly, len(f))
	for i, c := range f {
		g[i] = arith.Mod(c, m)
	}
	return g.trimmed()
}

// shortened is Mod for a polynomial that nobody else holds. It keeps the signs, so that −1 stays as short as 1.
func (f Poly) shortened(m *big.Int) Poly {
	quotient := new(big.Int)
	for _, c := range f {
		if c.CmpAbs(m) >= 0 {
			quotient.QuoRem(c, m, c)
		}
	}
	return f.trimmed()
}

func (f Poly) trimmed() Poly {
	for len(f) > 0 && f[len(f)-1].Sign() == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// At returns f(x) modulo m.
func (f Poly) At(x, m *big.Int) *big.Int {
	sum := new(big.Int)
	for i := len(f) - 1; i >= 0; i-- {
		sum.Mod(sum.Add(sum.Mul(sum, x), f[i]), m)
	}
	return sum
}

func zeros(n int) Poly {
	f := make(Poly, n)
	for i := range f {
		f[i] = new(big.Int)
	}
	return f
}

func (f Poly) plus(g Poly) Poly {
	sum := zeros(max(len(f), len(g)))
	for _, term := range []Poly{f, g} {
		for i, c := range term {
			sum[i].Add(sum[i], c)
		}
	}
	return sum
}

func (f Poly) times(g Poly) Poly {
	product, term := zeros(max(len(f)+len(g)-1, 0)), new(big.Int)
	for i, a := range f {
		for j, b := range g {
			product[i+j].Add(product[i+j], term.Mul(a, b))
		}
	}
	return product
}

func (f Poly) negated() Poly { return f.times(Poly{arith.Int(-1)}) }

// squared takes half the multiplications of times.
func (f Poly) squared() Poly {
	square, term := zeros(max(2*len(f)-1, 0)), new(big.Int)
	for i, a := range f {
		square[2*i].Add(square[2*i], term.Mul(a, a))
		twice := arith.Add(a, a)
		for j := i + 1; j < len(f); j++ {
			square[i+j].Add(square[i+j], term.Mul(twice, f[j]))
		}
	}
	return square
}

// power returns f^n modulo m.
func (f Poly) power(n int, m *big.Int) Poly {
	switch {
	case n == 0:
		return Poly{arith.Int(1)}
	case n == 1:
		return f
	case f.Degree() == 1:
		return f.binomial(n, m)
	case n%2 == 1:
		return f.power(n-1, m).times(f).shortened(m)
	}
	return f.power(n/2, m).squared().shortened(m)
}

// binomial is power for a linear f, whose nth power has the coefficients C(n, i) f[0]^(n−i) f[1]^i.
func (f Poly) binomial(n int, m *big.Int) Poly {
	g := make(Poly, n+1)
	choose, power := arith.Int(1), arith.Int(1)
	for i := range g {
		g[i] = arith.Mul(choose, power)
		choose = arith.Div(arith.Mul(choose, arith.Int(n-i)), arith.Int(i+1))
		power.Rem(arith.Mul(power, f[1]), m)
	}
	power = arith.Int(1)
	for i := n; i >= 0; i-- {
		g[i].Mul(g[i], power)
		power.Rem(arith.Mul(power, f[0]), m)
	}
	return g.shortened(m)
}

func (f Poly) derivative() (g Poly) {
	for i := 1; i < len(f); i++ {
		g = append(g, arith.Mul(f[i], arith.Int(i)))
	}
	return g
}

// near returns f(c.R + c.Modulus y) modulo m, as a polynomial in y. It stops at the first power of c.Modulus that vanishes.
func (f Poly) near(c Class, m *big.Int) (g Poly) {
	rest, term, quotient := f.plus(nil), new(big.Int), new(big.Int)
	for scale := arith.Int(1); len(rest) > 0 && scale.Cmp(m) < 0; scale = arith.Mul(scale, c.Modulus) {
		// Horner's rule leaves the value at R in front, and the quotient by x − R after it.
		for j := len(rest) - 2; j >= 0; j-- {
			quotient.QuoRem(term.Add(term.Mul(rest[j+1], c.R), rest[j]), m, rest[j])
		}
		g, rest = append(g, arith.Mul(rest[0], scale)), rest[1:]
	}
	return g.shortened(m)
}

// withoutContent divides f by the greatest power of p that divides every coefficient, up to the eth.
func (f Poly) withoutContent(p *big.Int, e int) (g Poly, content int) {
	content = e
	for _, c := range slices.Backward(f) {
		content = arith.Valuation(c, p, content)
	}
	divisor := arith.Pow(p, content)
	for _, c := range f {
		g = append(g, arith.Div(c, divisor))
	}
	return g.Mod(arith.Pow(p, e-content)), content
}
