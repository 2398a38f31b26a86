package factor

import (
	"math"
	"math/big"

	"idemlab/internal/arith"
)

// perfectPower returns n = root^exponent with the greatest exponent, for an
// n > 1 that has no prime below 2^trialBits.
func perfectPower(m *meter, n *big.Int) (root *big.Int, exponent int) {
	root, exponent = n, 1
	for _, k := range trialPrimes() {
		if k*trialBits >= root.BitLen() {
			break
		}
		for m.charge(gcdCost(root, root)) {
			r := floorRoot(root, k)
			if arith.Pow(r, k).Cmp(root) != 0 {
				break
			}
			root, exponent = r, exponent*k
		}
	}
	return root, exponent
}

// floorRoot returns ⌊n^(1/k)⌋ for n ≥ 1, by Newton's method from above.
func floorRoot(n *big.Int, k int) *big.Int {
	for x := rootAbove(n, k); ; {
		// y = ((k−1) x + n / x^(k−1)) / k
		y := arith.Div(n, arith.Pow(x, k-1))
		y.Add(y, arith.Mul(x, arith.Int(k-1))).Quo(y, arith.Int(k))
		if y.Cmp(x) >= 0 {
			return x
		}
		x = y
	}
}

// rootAbove returns an integer just above n^(1/k). Newton's method crawls for
// large k unless it starts this close.
func rootAbove(n *big.Int, k int) *big.Int {
	const margin = 1 + 1e-9 // far more than the rounding error
	dropped := max(0, n.BitLen()-64)
	top := new(big.Int).Rsh(n, uint(dropped)).Uint64()
	log := (math.Log2(float64(top)) + float64(dropped)) / float64(k)
	shift := max(0, int(log)-52)
	x := big.NewInt(int64(math.Exp2(log-float64(shift))*margin) + 1)
	return x.Lsh(x, uint(shift))
}
