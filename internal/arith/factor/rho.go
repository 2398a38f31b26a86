package factor

import (
	"math/big"

	"idemlab/internal/arith"
)

const (
	// rhoStride is the longest stride of the walk. It finds most primes of up
	// to 20 bits; beyond that ECM is the quicker.
	rhoStride = 512
	// rhoBatch is the number of differences multiplied together for one gcd.
	rhoBatch = 128
)

// rho is Pollard's method with Brent's cycle finding. The walk y → y² + c
// repeats modulo a prime p after about √p steps, and then p divides the
// difference of two of its points. It returns a divisor of n: 1 if it found no
// prime, and n if it found all in the same step.
func rho[E comparable](m *meter, r ring[E], constant *big.Int) *big.Int {
	n := r.modulus()
	cost := mulCost(n)
	c := r.residue(constant)
	step := func(y *E) {
		r.mul(y, y, y)
		r.add(y, y, &c)
	}
	var x, y, difference E
	product := r.residue(arith.Int(1))
	for stride := 16; stride <= rhoStride; stride *= 2 {
		// Any period up to twice the stride has a multiple in its second half.
		x = y
		for i := 0; i < stride && m.afford(cost); i++ {
			step(&y)
		}
		batch := min(stride, rhoBatch)
		for range stride / batch {
			if !m.afford(2*int64(batch)*cost + gcdCost(n, n)) {
				return arith.Int(1)
			}
			start := y
			for range batch {
				step(&y)
				r.sub(&difference, &x, &y)
				r.mul(&product, &product, &difference)
			}
			d := r.gcd(&product)
			if arith.IsOne(d) {
				continue
			}
			if d.Cmp(n) == 0 {
				// Go over the batch again, for the first step that found anything.
				for y, d = start, arith.Int(1); arith.IsOne(d) && m.charge(gcdCost(n, n)); d = r.gcd(&difference) {
					step(&y)
					r.sub(&difference, &x, &y)
				}
			}
			return d
		}
	}
	return arith.Int(1)
}
