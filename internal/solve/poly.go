package solve

import (
	"math/big"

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
	for len(g) > 0 && g[len(g)-1].Sign() == 0 {
		g = g[:len(g)-1]
	}
	return g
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

func (f Poly) derivative() (g Poly) {
	for i := 1; i < len(f); i++ {
		g = append(g, arith.Mul(f[i], arith.Int(i)))
	}
	return g
}

// near returns f(r + p y), as a polynomial in y.
func (f Poly) near(r, p *big.Int) Poly {
	g, term := f.plus(nil), new(big.Int)
	for i := 0; i < len(g)-1 && r.Sign() != 0; i++ {
		for j := len(g) - 2; j >= i; j-- {
			g[j].Add(g[j], term.Mul(g[j+1], r))
		}
	}
	scale := arith.Int(1)
	for _, c := range g {
		c.Mul(c, scale)
		scale.Mul(scale, p)
	}
	return g
}

// withoutContent divides f by the greatest power of p that divides every coefficient, up to the eth.
func (f Poly) withoutContent(p *big.Int, e int) (g Poly, content int) {
	content = e
	// One coefficient has few factors p, as a rule, and a low bound keeps the others from being counted to the end.
	for bound := min(len(f), e); content == e && len(f) > 0; bound = min(8*bound, e) {
		least := bound
		for _, c := range f {
			least = arith.Valuation(c, p, least)
		}
		if least < bound {
			content = least
		} else if bound == e {
			break
		}
	}
	divisor := arith.Pow(p, content)
	for _, c := range f {
		g = append(g, arith.Div(c, divisor))
	}
	return g.Mod(arith.Pow(p, e-content)), content
}
