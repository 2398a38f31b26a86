package sieve

import "math/big"

// trySquares returns the first proper divisor of n that one of the sets from
// findSquares gives, or nil.
func trySquares(n *big.Int, b *base, columns []column, sets []uint64, afford Afford) *big.Int {
	for j := range 64 {
		x, y := newProduct(n), newProduct(n)
		exponents := make([]int, firstOddRow+len(b.primes))
		for i, c := range columns {
			if sets[i]>>j&1 == 0 {
				continue
			}
			for _, r := range c {
				x.times(r.u)
				for _, row := range r.rows {
					exponents[row]++
				}
			}
			y.timesSmall(c[0].large)
		}
		for range exponents[twoRow] / 2 {
			y.timesSmall(2)
		}
		for i, prime := range b.primes {
			for range exponents[firstOddRow+i] / 2 {
				y.timesSmall(prime.p)
			}
		}
		d := new(big.Int).Sub(x.value(), y.value())
		if !afford(int64(x.steps+y.steps) * productWork) {
			return nil
		}
		if d.GCD(nil, nil, d, n); d.BitLen() > 1 && d.Cmp(n) < 0 {
			return d
		}
	}
	return nil
}

// product is a running product modulo n. Small factors gather in 128 bits
// first, since a step in math/big costs the same for them as for large ones.
type product struct {
	n                             *big.Int
	total, factor, long, quotient big.Int
	gathered                      int128
	steps                         int
}

func newProduct(n *big.Int) *product {
	p := &product{n: n, gathered: fromInt(1)}
	p.total.SetInt64(1)
	return p
}

func (p *product) times(x int128) {
	p.long.Mul(&p.total, x.toBig(&p.factor))
	p.quotient.QuoRem(&p.long, p.n, &p.total)
	p.steps++
}

func (p *product) timesSmall(x uint32) {
	if p.gathered.bitLen() > 128-32 {
		p.value()
	}
	p.gathered = p.gathered.mul(int128{lo: uint64(x)})
}

func (p *product) value() *big.Int {
	p.times(p.gathered)
	p.gathered = fromInt(1)
	return &p.total
}
