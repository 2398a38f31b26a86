package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// mostRejected is the most candidates for a primitive root that are ruled out one by one.
const mostRejected = 24

// Cyclic says, by Gauss's theorem, whether there are primitive roots.
func (b *Board) Cyclic(modulus arith.Factorization) {
	b.Say("By Gauss’s theorem the units are cyclic, so that there is a primitive root, just when the modulus is 1, 2, 4, a power of an odd prime, or twice such a power.")
	if solve.IsCyclic(modulus) {
		b.Then("The modulus %v is of that form.", steps.Factored(modulus))
		return
	}
	b.Then("The modulus %v is not.", steps.Factored(modulus))
	if len(modulus) > mostParts {
		return
	}
	lambda := steps.Call("λ", modulus.Lambda(), steps.N(modulus.Value()))
	sides := []steps.Term{lambda, steps.N(modulus.Lambda())}
	if len(modulus) > 1 {
		var parts []steps.Term
		for _, q := range modulus {
			parts = append(parts, steps.N(q.Lambda()))
		}
		sides = slices.Insert(sides, 1, steps.Call(`\op{lcm}`, lambda.Value(), parts...))
	}
	b.Say("Indeed there are %v units. But by Carmichael’s theorem no unit has more than %v different powers.", Totient(modulus), steps.Equal(sides...))
}

// rootTest states the test for a primitive root, and returns its exponents.
func (b *Board) rootTest(modulus, order arith.Factorization) (exponents []*big.Int) {
	for _, q := range order {
		exponents = append(exponents, arith.Div(order.Value(), q.P))
	}
	b.Say("A primitive root is a unit whose order is %v.", Totient(modulus))
	if len(order) > mostParts {
		b.Then("A smaller order would divide the quotient of that by one of its primes, so it is enough that none of those exponents gives 1.")
		return exponents
	}
	if order.PrimeCount() == 1 {
		b.Then("That is a prime, and every order divides it, so any unit but 1 will do.")
		return exponents
	}
	b.Then("Every order divides %v, so a smaller one would divide %v. So the test is that no such exponent gives 1.", steps.Factored(order), Numbers(exponents, "or"))
	return exponents
}

// failing returns the least of the descending exponents that takes a to 1, or nil.
func failing(a *big.Int, exponents []*big.Int, m *big.Int) *big.Int {
	for _, e := range slices.Backward(exponents) {
		if arith.IsOne(arith.PowMod(a, e, m)) {
			return e
		}
	}
	return nil
}

// passes works out the powers that show a unit to be a primitive root.
func (b *Board) passes(a *big.Int, exponents []*big.Int, m *big.Int) {
	if arith.IsOne(exponents[0]) {
		b.Then("So $%v$ is a primitive root.", a)
		return
	}
	b.Say("Try $%v$.", a)
	isShort := atOnce(a, exponents[0], m) != nil
	if !isShort {
		b.Powers(a, exponents, m)
	}
	var powers []steps.Text
	for _, e := range exponents {
		if isShort {
			powers = append(powers, line(steps.Modulo(m, atOnce(a, e, m)...)))
		} else {
			powers = append(powers, line(raised(a, e, m)))
		}
	}
	b.Then("Then %v. No such power is 1, so $%v$ is a primitive root.", steps.List(powers, "and"), a)
}

// LeastRoot shows which is the least primitive root.
func (b *Board) LeastRoot(g *solve.Cyclic) {
	root, modulus, order, m := g.Least, g.Modulus, g.Order, g.Modulus.Value()
	if len(order) == 0 {
		b.Say("Modulo $%v$ the only unit is $%v$, so it generates them all.", m, root)
		return
	}
	exponents := b.rootTest(modulus, order)
	if !ByHand(m) || len(order) > mostParts {
		b.Then("Trying 2, 3, 4, … by repeated squaring, the first unit to pass is $%v$.", root)
		return
	}
	var failures []steps.Text
	var rejected []*big.Int
	for a := arith.Int(2); a.Cmp(root) < 0; a = arith.Add(a, arith.Int(1)) {
		if e := failing(a, exponents, m); e != nil {
			failures, rejected = append(failures, line(raised(a, e, m))), append(rejected, a)
		}
	}
	if len(rejected) > mostRejected {
		b.Say("Each unit below $%v$ fails that test.", root)
	} else if rejected != nil {
		b.Say("Each unit between 1 and $%v$ fails, since %v modulo $%v$.", root, steps.List(failures, "and"), m)
		b.Apart("Those powers", func(b *Board) {
			for _, a := range rejected {
				b.workPower(a, failing(a, exponents, m), m)
			}
		})
	}
	b.passes(root, exponents, m)
}

// CountRoots says how the primitive roots come from one, and how many they are.
func (b *Board) CountRoots(g *solve.Cyclic) {
	if len(g.Order) > 0 {
		b.Say("The primitive roots are the powers $%v^k$ with $k$ coprime to $%v$. Their number is %v.", g.Least, g.Order.Value(), Totient(g.Order))
	}
}

// OtherRoots counts the primitive roots and, if they are few, finds them from one.
func (b *Board) OtherRoots(g *solve.Cyclic) {
	root, m, size := g.Least, g.Modulus.Value(), g.Order.Value()
	if b.CountRoots(g); !arith.AtMost(g.Order.Phi(), tabulatedPowers-1) || arith.IsOne(g.Order.Phi()) {
		return
	}
	exponents, widest := []int{1}, 0
	for k := 2; !arith.AtMost(size, k); k++ {
		if arith.IsOne(arith.GCD(arith.Int(k), size)) {
			exponents, widest = append(exponents, k), max(widest, k-exponents[len(exponents)-1])
		}
	}
	power := func(k int) steps.Term { return steps.Pow(steps.N(root), steps.Int(k)) }
	value := func(k int) steps.Term { return steps.N(arith.PowMod(root, arith.Int(k), m)) }
	var gaps []steps.Text
	for gap := 2; gap <= widest; gap += 2 { // the order is even, so the exponents are odd
		sides := []steps.Term{power(gap), steps.Product(value(gap-2), value(2)), value(gap)}
		if gap == 2 {
			sides = Reduction(power(2), m)
		}
		gaps = append(gaps, line(steps.Modulo(m, sides...)))
	}
	var lines steps.Lines
	for i, k := range exponents[1:] {
		last := exponents[i]
		sides := []steps.Term{power(k), steps.Product(power(last), power(k-last))}
		lines = append(lines, line(steps.Modulo(m, append(sides, Reduction(steps.Product(value(last), value(k-last)), m)...)...)))
	}
	b.Then("With %v, each after $%v$ comes from the one before:", steps.List(gaps, "and"), root)
	b.Add(lines)
}

// IsRoot shows whether a unit is a primitive root.
func (b *Board) IsRoot(a *big.Int, g *solve.Cyclic) {
	if len(g.Order) == 0 {
		b.LeastRoot(g)
		return
	}
	m, size, exponents := g.Modulus.Value(), g.Order.Value(), b.rootTest(g.Modulus, g.Order)
	switch q := g.Failing(a); {
	case arith.IsOne(a):
		b.Say("The order of 1 is 1, which is less than $%v$.", size)
	case q != nil:
		e := arith.Div(size, q)
		b.Say("Try the exponent $%v$.", e)
		b.raise("Then", a, e, m)
		b.Then("The order of $%v$ therefore divides $%v$, and is less than $%v$.", a, e, size)
	case ByHand(m) && len(g.Order) <= mostParts:
		b.passes(a, exponents, m)
	default:
		b.Then("Repeated squaring shows that none does for $%v$.", a)
	}
}
