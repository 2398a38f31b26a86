package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/text/steps"
)

// listedPowers is the greatest order that is found by multiplying on.
const listedPowers = 12

// Totient works out φ from a factorization.
func Totient(f arith.Factorization) steps.Equation {
	var parts, values []steps.Term
	for _, q := range f {
		parts = append(parts, steps.Sum(steps.N(q.Value()), steps.Neg(steps.N(arith.Div(q.Value(), q.P)))))
		values = append(values, steps.N(q.Phi()))
	}
	phi := steps.Call("φ", f.Phi(), steps.N(f.Value()))
	return steps.Equal(phi, steps.Product(parts...), steps.Product(values...), steps.N(f.Phi()))
}

// Order shows that a unit has the order that the caller has found, modulo the number with the given factors.
func (b *Board) Order(a *big.Int, factors arith.Factorization, order *big.Int) {
	m := factors.Value()
	given := a
	if a = arith.Mod(a, m); a.Cmp(given) != 0 && !arith.IsOne(order) {
		b.Then("Here %v.", steps.Congruent(m, steps.N(given), steps.N(a)))
	}
	switch {
	case arith.IsOne(m):
		b.Then("Modulo 1 all integers are congruent, so the order is 1.")
	case arith.IsOne(given):
		b.Then("The order of 1 is 1.")
	case arith.IsOne(order):
		b.Then("Since %v, the order is 1.", steps.Congruent(m, steps.N(given), steps.N(a)))
	case arith.AtMost(order, listedPowers) && ByHand(m):
		b.Then("Multiply by $%v$ until 1 appears, modulo $%v$:", a, m)
		b.Add(Successive(a, int(order.Int64()), m))
		b.Then("So the order is $%v$.", order)
	case !ByHand(m) || len(factors) > mostParts:
		b.Then("By Euler’s theorem the order divides $φ(%v)$. Dividing that by each of its primes, for as long as the power stays 1, leaves $%v$.", m, order)
	case len(factors) == 1:
		b.orderByDivisors(a, factors, order)
	default:
		b.Split(factors)
		var orders []steps.Term
		for _, q := range factors {
			local := order
			for _, f := range Factors(order) {
				for arith.Divides(f.P, local) && arith.IsOne(arith.PowMod(a, arith.Div(local, f.P), q.Value())) {
					local = arith.Div(local, f.P)
				}
			}
			b.Within(q, factors)
			b.Order(a, arith.Factorization{q}, local)
			orders = append(orders, steps.N(local))
		}
		b.Say("A power is 1 modulo $%v$ just when it is 1 modulo each of these. So the order is %v.", m, valued(steps.Call(`\op{lcm}`, order, orders...)))
	}
}

// Successive finds a², a³, … up to an exponent, each from the one before.
func Successive(a *big.Int, upTo int, m *big.Int) (lines steps.Lines) {
	last := arith.Mod(a, m)
	for k := 2; k <= upTo; k++ {
		sides := Reduction(steps.Product(steps.N(last), steps.N(a)), m)
		lines = append(lines, line(steps.Modulo(m, append([]steps.Term{steps.Pow(steps.N(a), steps.Int(k))}, sides...)...)))
		last = sides[2].Value()
	}
	return lines
}

// orderByDivisors shows that a power is 1, and that none is whose exponent lacks one of its primes.
func (b *Board) orderByDivisors(a *big.Int, factors arith.Factorization, order *big.Int) {
	m, phi := factors.Value(), factors.Phi()
	b.Then("By Euler’s theorem the order divides %v.", Totient(factors))
	var exponents []*big.Int
	for _, f := range Factors(order) {
		exponents = append(exponents, arith.Div(order, f.P))
	}
	needed := exponents
	if order.Cmp(phi) != 0 {
		needed = append([]*big.Int{order}, exponents...)
	}
	squares := b.Square(a, needed[0], m)
	var lines steps.Lines
	for _, exponent := range needed {
		if !isSquared(exponent) {
			lines = append(lines, squares.Multiply(exponent))
		}
	}
	if lines != nil {
		b.Add(lines)
	}
	if len(exponents) == 1 && arith.IsOne(exponents[0]) {
		b.Say("So the order divides the prime $%v$. It is not 1, so it is $%[1]v$.", order)
		return
	}
	b.Say("So the order divides %v. A smaller one would divide %v, and the lines above rule that out. So it is $%v$.",
		steps.Factored(Factors(order)), Numbers(exponents, "or"), order)
}
