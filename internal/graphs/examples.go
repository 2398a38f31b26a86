package graphs

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// Examples returns one element of each class of the component.
func (c Component) Examples(classes []Class) []*big.Int {
	span := arith.Int(1)
	var powers []arith.PrimePower
	for _, class := range classes {
		span = arith.LCM(span, class.Period.Value)
		powers = append(powers, class.Period.Factors...)
	}
	modulus := c.GroupModulus().Value()
	unit := unitOfOrder(c.GroupModulus(), span, arith.Collect(powers))

	nilpotents := map[int]*big.Int{}
	examples := make([]*big.Int, len(classes))
	for k, class := range classes {
		if nilpotents[class.Tail] == nil {
			nilpotents[class.Tail] = c.nilpotent(class.Tail)
		}
		cyclic := arith.PowMod(unit, arith.Div(span, class.Period.Value), modulus)
		examples[k] = c.Ring.Reduce(arith.Add(arith.Mul(c.D, cyclic), nilpotents[class.Tail]))
	}
	return examples
}

// nilpotent returns a residue that is 0 modulo m/g_I and has the given tail
// length, which must occur in the component.
func (c Component) nilpotent(tail int) *big.Int {
	sum := new(big.Int)
	for _, i := range c.Set.Indices() {
		f := c.Ring.Factors[i-1]
		sum.Add(sum, arith.Mul(c.Ring.Primitive(i), arith.Pow(f.P, leastValuation(f, tail))))
	}
	return sum
}

// unitOfOrder returns a unit whose order is a given divisor of λ, which has the given primes.
func unitOfOrder(group arith.Factorization, order *big.Int, primes arith.Factorization) *big.Int {
	modulus, rest := group.Value(), arith.Div(group.Lambda(), order)
	for x := 1; ; x++ {
		if !arith.IsOne(arith.GCD(arith.Int(x), modulus)) {
			continue
		}
		unit := arith.PowMod(arith.Int(x), rest, modulus)
		tooLow := func(f arith.PrimePower) bool { return arith.IsOne(arith.PowMod(unit, arith.Div(order, f.P), modulus)) }
		if !slices.ContainsFunc(primes, tooLow) {
			return unit
		}
	}
}
