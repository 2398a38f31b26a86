package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// isBinomial reports whether f is xⁿ − a, for an a that is not 0.
func isBinomial(f solve.Poly) bool {
	n := f.Degree()
	return arith.IsOne(f[n]) && f[0].Sign() != 0 && !slices.ContainsFunc(f[1:n], func(c *big.Int) bool { return c.Sign() != 0 })
}

// binomial solves xⁿ ≡ a modulo a prime that is ByHand. The caller knows the roots.
func (b *Board) binomial(c Congruence, p *big.Int, roots []*big.Int) {
	f, x := c.Poly.Mod(p), steps.Letter(c.Unknown)
	n, a, units := arith.Int(f.Degree()), negative(f[0], p), arith.Sub(p, arith.Int(1))
	b.restate(c, steps.Congruent(p, steps.Pow(x, steps.N(n)), steps.N(a)))
	if g := arith.GCD(n, units); arith.IsOne(g) {
		gcd := valued(steps.Call(`\op{gcd}`, g, steps.N(n), steps.N(units)))
		b.Then("By Fermat’s little theorem exponents count modulo $%v$, and %v, so the exponent can be undone.", units, gcd)
		b.Raise(a, b.undo(n, units), p, x)
		return
	}
	var first *big.Int
	if roots != nil {
		first = roots[0]
	}
	b.byCriterion(n, a, first, arith.PrimePower{P: p, E: 1})
}

// byCriterion solves xⁿ ≡ a for a unit, modulo an odd prime power that is ByHand. The caller knows a root, or gives nil for none.
func (b *Board) byCriterion(n, a, first *big.Int, q arith.PrimePower) {
	const mostSearched = 100
	p, units := q.Value(), q.Phi()
	g := arith.GCD(n, units)
	gcd, share := valued(steps.Call(`\op{gcd}`, g, steps.N(n), steps.N(units))), arith.Div(units, g)
	b.Then("Since %v and %v, Euler’s criterion gives $%v$ roots if $%v$ leaves the remainder 1, and otherwise none.",
		gcd, Divide(units, g).Equation(), g, steps.Pow(steps.N(a), steps.N(share)))
	if !arith.IsOne(share) {
		b.raise("Here", a, share, p)
	}
	if first == nil {
		b.Then("That is not 1.")
		return
	}
	switch {
	case arith.IsOne(a):
		first = a
		b.Say("One root is 1.")
	case arith.IsOne(arith.GCD(n, share)) && !arith.AtMost(first, 3):
		b.Say("So the exponents of $%v$ count modulo $%v$.", a, share)
		exponent := b.undo(n, share)
		first = b.Raise(a, exponent, p)
		b.Then("That is one root.")
	case !arith.AtMost(first, mostSearched) || !arith.AtMost(g, limits.Degree):
		b.Say("The algorithm of Adleman, Manders and Miller gives the root $%v$.", first)
		b.raise("Indeed", first, n, p)
	default:
		b.Say("Search the residues in turn for one root: the first is $%v$.", first)
		b.raise("Indeed", first, n, p)
	}
	b.otherRoots(first, g, q)
}

// undo finds the exponent that undoes n, where exponents count modulo a number coprime to it.
func (b *Board) undo(n, period *big.Int) *big.Int {
	inverse := b.NeedInverse(n, period)
	b.Then("Raise to the power $%v$.", inverse)
	return inverse
}

// ofOrder returns the least unit whose power φ/g has the order g, modulo an odd prime power that is ByHand.
func ofOrder(g *big.Int, q arith.PrimePower) *big.Int {
	base, primes := arith.Int(2), Factors(g)
	fails := func(l arith.PrimePower) bool {
		return arith.IsOne(arith.PowMod(base, arith.Div(q.Phi(), l.P), q.Value()))
	}
	for arith.Divides(q.P, base) || slices.ContainsFunc(primes, fails) {
		base = arith.Add(base, arith.Int(1))
	}
	return base
}

// otherRoots multiplies one root by the powers of a residue of order g.
func (b *Board) otherRoots(root, g *big.Int, q arith.PrimePower) {
	if arith.AtMost(g, 2) {
		b.Then("The other is its negative.")
		return
	}
	p, share, base, theorem := q.Value(), arith.Div(q.Phi(), g), ofOrder(g, q), "Fermat’s little theorem"
	if q.E > 1 {
		theorem = "Euler’s theorem"
	}
	unity := arith.PowMod(base, share, p)
	b.Say("The others differ from it by the factors that give 1 when raised to the power $%v$. By %s, $%v$ is such a factor.",
		g, theorem, steps.Pow(steps.N(base), steps.N(share)))
	if !arith.IsOne(share) {
		b.raise("Here", base, share, p)
	}
	if !arith.AtMost(g, listedPowers) {
		b.Then("Multiplying by it again and again gives them all.")
		return
	}
	var lines steps.Lines
	for range g.Int64() - 1 {
		sides := Reduction(steps.Product(steps.N(root), steps.N(unity)), p)
		lines, root = append(lines, line(steps.Modulo(p, sides...))), sides[2].Value()
	}
	b.Then("Multiply by it again and again:")
	b.Add(lines)
}
