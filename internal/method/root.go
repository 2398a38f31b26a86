package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// mostIndices is the most powers of a primitive root that are tabulated.
const mostIndices = 48

// Binomial solves lead·x^k ≡ target modulo m, as the caller has.
func (b *Board) Binomial(x string, lead, target, m *big.Int, s *solve.Binomial, solutions solve.Set) {
	if !arith.IsOne(lead) && !b.cancelLead(x, lead, target, m, s) {
		return
	}
	n, phi := s.Modulus.Value(), s.Modulus.Phi()
	if len(s.Roots) > 1 && arith.IsOne(arith.GCD(s.A, n)) && arith.IsOne(arith.GCD(s.K, phi)) {
		b.undoPower(x, s.K, s.A, s.Modulus, arith.Mod(solutions.Page(new(big.Int), 1)[0], n))
	} else if !b.rootsByParts(x, s) {
		return
	}
	if n.Cmp(m) != 0 {
		b.Say("Adding multiples of $%v$ gives all $%v$ solutions modulo $%v$.", n, solutions.Count, m)
	}
}

func powerOf(x string, k *big.Int) steps.Term { return steps.Pow(steps.Letter(x), steps.N(k)) }

// cancelLead divides by the coefficient, and reports whether that leaves anything to solve.
func (b *Board) cancelLead(x string, lead, target, m *big.Int, s *solve.Binomial) bool {
	power, common := powerOf(x, s.K), arith.GCD(lead, m)
	switch {
	case lead.Sign() == 0 && s.A == nil:
		b.Say("The side with $%s$ is always 0 modulo $%v$, and never $%v$.", x, m, target)
		return false
	case lead.Sign() == 0:
		b.Say("Both sides are 0 modulo $%v$, whatever $%s$ is.", m, x)
		return false
	case s.A == nil:
		b.Say("First try to cancel the coefficient.")
		b.Then("Since %v divides $%v$ and the modulus but not $%v$, there is no solution.", b.GCD(lead, m), steps.Coefficient(lead, power), target)
		return false
	}
	b.Say("First cancel the coefficient.")
	n := arith.Div(m, common)
	if !arith.IsOne(common) {
		gcd := b.GCD(lead, m)
		lead, target = arith.Div(lead, common), arith.Div(target, common)
		b.Then("Dividing through by %v leaves %v.", gcd, steps.Congruent(n, steps.Coefficient(lead, power), steps.N(target)))
	}
	if !arith.IsOne(lead) {
		product := steps.Product(steps.N(b.NeedInverse(lead, n)), steps.N(target))
		b.Then("Multiplying by it, %v.", steps.Congruent(n, append([]steps.Term{power}, Reduction(product, n)...)...))
	}
	return true
}

// undoPower finds the one kth root of a unit, where k is coprime to φ. The caller knows it.
func (b *Board) undoPower(x string, k, a *big.Int, factors arith.Factorization, root *big.Int) {
	m, phi := factors.Value(), factors.Phi()
	if len(factors) > 1 {
		b.Say("Since %v, %v.", steps.Factored(factors), Totient(factors))
		k = b.shortenExponent(x, k, a, factors)
	}
	if arith.IsOne(k) {
		b.Then("That leaves %v.", steps.Modulo(m, steps.Letter(x), steps.N(a)))
		return
	}
	gcd := valued(steps.Call(`\op{gcd}`, arith.Int(1), steps.N(k), steps.N(phi)))
	b.Then("As %v, the exponent has an inverse modulo $%v$, which undoes it.", gcd, phi)
	d := new(big.Int).ModInverse(k, phi)
	switch {
	case arith.IsOne(a):
		b.Then("So 1 is the only root.")
		return
	case !ByHand(m):
		b.Then("Euclid’s algorithm gives the inverse $%v$, and repeated squaring then gives the only root, %v.",
			d, steps.Congruent(m, steps.Letter(x), steps.Pow(steps.N(a), steps.N(d)), steps.N(root)))
		return
	case arith.AtMost(phi, bySight):
		b.NeedInverse(k, phi)
	default:
		b.Inverse(k, phi)
	}
	b.Say("Raise both sides to the power $%v$. As %v, the left becomes $%s$ itself. So the only root is %v.",
		d, steps.Equal(steps.Product(steps.N(k), steps.N(d)), Divide(arith.Mul(k, d), phi).Equation().Sides[1]), x,
		steps.Congruent(m, steps.Letter(x), steps.Pow(steps.N(a), steps.N(d))))
	b.raise("Here", a, d, m)
}

// shortenExponent says why the exponent of a unit counts modulo φ, and returns its remainder.
func (b *Board) shortenExponent(x string, k, a *big.Int, factors arith.Factorization) *big.Int {
	m, phi := factors.Value(), factors.Phi()
	switch {
	case len(factors) > 1:
		b.Then("As $%v$ is coprime to $%v$, so is $%s$, and Euler’s theorem gives $%v≡1$.", a, m, x, powerOf(x, phi))
	case factors[0].E > 1:
		b.Then("As $%v$ is coprime to $%v$, so is $%s$. Since %v, Euler’s theorem gives $%v≡1$.", a, m, x, Totient(factors), powerOf(x, phi))
	default:
		b.Then("The prime $%v$ does not divide $%v$, so it does not divide $%s$, and Fermat’s little theorem gives $%v≡1$.", m, a, x, powerOf(x, phi))
	}
	d := Divide(k, phi)
	if d.Quotient.Sign() != 0 {
		b.Then("Now %v, so the congruence is %v.", d.Equation(), steps.Congruent(m, powerOf(x, d.Remainder), steps.N(a)))
	}
	return d.Remainder
}

// rootsByParts solves modulo each prime power and glues. It reports whether there is a root.
func (b *Board) rootsByParts(x string, s *solve.Binomial) bool {
	b.Split(s.Modulus)
	locals := s.Roots
	if i := slices.IndexFunc(locals, func(r solve.Roots) bool { return r.First == nil }); i >= 0 {
		locals = locals[i : i+1]
	}
	var choices []Choice
	var rows []steps.Row
	for _, r := range locals {
		choice := choiceOf(r.Some(), r.Value())
		choice.Count = r.Count(r.Value())
		if choices = append(choices, choice); len(locals) > mostParts {
			rows = append(rows, steps.RowOf(steps.NumberCell(r.Value()), steps.CountCell(choice.Count), steps.NumberCell(choice.Residues[0])))
			continue
		}
		if b.Within(r.PrimePower, s.Modulus); r.A.Cmp(s.A) != 0 {
			b.Then("Here %v.", steps.Modulo(r.Value(), steps.N(s.A), steps.N(r.A)))
		}
		b.localRoots(x, r)
	}
	if rows != nil {
		b.Table("The roots", rows[:min(len(rows), steps.PrintedRows)], "Prime power", "Roots", "One of them")
	}
	switch {
	case len(s.Roots) == 1:
	case locals[0].First == nil:
		b.Say("A solution modulo $%v$ would be one modulo $%v$, so there is none.", s.Modulus.Value(), locals[0].Value())
	default:
		b.GlueAll(x, choices)
	}
	return locals[0].First != nil
}

// localRoots solves modulo one prime power.
func (b *Board) localRoots(x string, r solve.Roots) {
	q, v := r.Value(), arith.Valuation(r.A, r.P, r.E)
	switch {
	case v == 0:
		b.unitRoots(x, r)
	case r.K.Sign() < 0:
		b.Then("A negative power is a unit, and $%v$ is not.", r.A)
	case v == r.E && r.E == 1:
		b.Then("A prime divides a power only if it divides its base.")
	case v == r.E:
		b.Then("If $%v$ divides $%s$ exactly $t$ times, it divides $%v$ exactly $%v$ times. That must be at least $%d$, so $%v$ divides $%[2]s$.",
			r.P, x, powerOf(x, r.K), steps.Coefficient(r.K, steps.Letter("t")), r.E, r.Period)
	case !arith.Divides(r.K, arith.Int(v)):
		b.Then("The exponent of $%v$ in $%v$ is $%d$, which is below $%d$, so it would be the same in $%v$. But there it is a multiple of $%v$.",
			r.P, r.A, v, r.E, powerOf(x, r.K), r.K)
	default:
		b.scaledRoots(x, r, v)
	}
	if some := r.Some(); len(some) <= listedPowers {
		b.found(x, some, q)
	} else {
		b.Then("So there are $%v$ roots modulo $%v$.", r.Count(q), q)
	}
}

// otherLetter returns a letter that is not the unknown.
func otherLetter(x, letter, spare string) string {
	if x == letter {
		return spare
	}
	return letter
}

// scaledRoots takes the prime, whose exponent in a is v, out of both sides.
func (b *Board) scaledRoots(x string, r solve.Roots, v int) {
	u, scale, power := otherLetter(x, "u", "w"), arith.Pow(r.P, r.Scale), arith.Pow(r.P, v)
	unit := r
	unit.E, unit.A, unit.Scale = r.E-v, arith.Div(r.A, power), 0
	b.Then("The exponent of $%v$ in $%v$ is %v, so $%s=%v$, where $%[1]v$ does not divide $%[6]s$. Dividing by $%v$ leaves %v.",
		r.P, r.A, steps.Equal(steps.Int(v), steps.Product(steps.N(r.K), steps.Int(r.Scale))), x, steps.Coefficient(scale, steps.Letter(u)), u,
		power, steps.Congruent(unit.Value(), powerOf(u, r.K), steps.N(unit.A)))
	if r.First != nil {
		unit.First, unit.Period = arith.Div(r.First, scale), arith.Div(r.Period, scale)
	}
	if b.localRoots(u, unit); r.First != nil {
		b.Then("Multiply by $%v$, which fixes $%s$ modulo $%v$.", scale, x, arith.Mul(scale, unit.Value()))
	}
}

// unitRoots solves x^k ≡ a for a unit a.
func (b *Board) unitRoots(x string, r solve.Roots) {
	q, phi, factors := r.Value(), r.Phi(), arith.Factorization{r.PrimePower}
	if arith.AtMost(q, 2) {
		b.Then("A power is odd just when its base is.")
		return
	}
	k := b.shortenExponent(x, r.K, r.A, factors)
	switch {
	case k.Sign() == 0 && r.First == nil:
		b.Then("No unit satisfies that.")
	case k.Sign() == 0:
		b.Then("Every unit satisfies that.")
	case arith.IsOne(k):
	case arith.IsOne(arith.GCD(k, phi)):
		b.undoPower(x, k, r.A, factors, r.First)
	case r.P.Bit(0) == 0:
		b.evenRoots(x, k, r)
	case arith.AtMost(phi, mostIndices):
		b.byIndices(x, k, r)
	case ByHand(q):
		var first *big.Int
		if r.First != nil {
			first = r.Some()[0].R
		}
		b.byCriterion(k, r.A, first, r.PrimePower)
	default:
		g := arith.GCD(k, phi)
		b.Then("Since %v, Euler’s criterion gives $%v$ roots if $%v$ leaves the remainder 1, and otherwise none.",
			valued(steps.Call(`\op{gcd}`, g, steps.N(k), steps.N(phi))), g, steps.Pow(steps.N(r.A), steps.N(arith.Div(phi, g))))
		if r.First == nil {
			b.Then("Repeated squaring shows that it does not.")
			return
		}
		if b.Then("It does."); !arith.IsOne(r.A) {
			b.Then("The algorithm of Adleman, Manders and Miller finds a root modulo $%v$.", r.P)
			if r.E > 1 {
				b.Then("Hensel’s lemma lifts it.")
			}
		}
		b.Then("One root is $%v$, and the others are its multiples by the solutions of $%v≡1$.", r.First, powerOf(x, g))
	}
}

// indexTable tabulates some powers of a base, and returns the exponent that gives a, or nil.
func (b *Board) indexTable(y string, base, count, a, q *big.Int) (index *big.Int) {
	b.Tabulate(steps.Letter(y), steps.Pow(steps.N(base), steps.Letter(y)), 0, int(count.Int64()), func(e *big.Int) *big.Int {
		power := arith.PowMod(base, e, q)
		if power.Cmp(a) == 0 {
			index = e
		}
		return power
	})
	return index
}

// byExponents solves k·y ≡ index, and reads the powers of the base at the solutions off a table. It reports whether there are any.
func (b *Board) byExponents(y string, base, k, index, order, q *big.Int) bool {
	b.Then("Comparing exponents, %v.", steps.Congruent(order, steps.Coefficient(k, steps.Letter(y)), steps.N(index)))
	class, ok := solve.Class{R: new(big.Int), Modulus: arith.Int(1)}, index.Sign() == 0
	switch k = arith.Mod(k, order); {
	case k.Sign() != 0:
		class, ok = b.Linear(y, k, index, order)
	case ok:
		b.Then("Every $%s$ satisfies that.", y)
	default:
		b.Then("No $%s$ satisfies that.", y)
	}
	if !ok {
		return false
	}
	var exponents, powers []*big.Int
	for e := class.R; e.Cmp(order) < 0; e = arith.Add(e, class.Modulus) {
		exponents, powers = append(exponents, e), append(powers, arith.PowMod(base, e, q))
	}
	b.Then("So $%s$ is %v, under which the table has %v.", y, Numbers(exponents, "or"), Numbers(powers, "and"))
	return true
}

// byIndices solves x^k ≡ a by the table of a primitive root.
func (b *Board) byIndices(x string, k *big.Int, r solve.Roots) {
	q, phi, y := r.Value(), r.Phi(), otherLetter(x, "y", "t")
	base := ofOrder(phi, r.PrimePower)
	b.Then("Use indices. The powers of $%v$ give all $%v$ units, so it is a primitive root:", base, phi)
	index := b.indexTable(y, base, phi, r.A, q)
	b.Then("Put $%s≡%v^{%s}$. The index of $%v$ is $%v$.", x, base, y, r.A, index)
	b.byExponents(y, base, k, index, phi, q)
}

// evenRoots solves x^k ≡ a for an even k and an odd a, modulo a power of 2 that is at least 8.
func (b *Board) evenRoots(x string, k *big.Int, r solve.Roots) {
	q, order, y := r.Value(), arith.Pow2(r.E-2), otherLetter(x, "y", "t")
	b.Then("There is no primitive root, but every odd residue is $±5^{%s}$ for just one sign and one $%[1]s$ modulo $%v$. The even exponent removes the sign.", y, order)
	switch {
	case r.A.Bit(1) == 1:
		b.Then("Every power of 5 is 1 modulo 4, but $%v$ leaves the remainder 3.", r.A)
	case arith.AtMost(order, mostIndices):
		index := b.indexTable(y, arith.Int(5), order, r.A, q)
		b.Then("Put $%s≡±5^{%s}$. The table has $%v$ under $%v$.", x, y, r.A, index)
		if b.byExponents(y, arith.Int(5), k, index, order, q) {
			b.Then("Each may take either sign.")
		}
	default:
		fixed := arith.Pow2(min(int(k.TrailingZeroBits())+2, r.E))
		b.Then("So the values of $%v$ are just the residues that are 1 modulo $%v$. Here $%v$ leaves the remainder $%v$.",
			powerOf(x, k), fixed, r.A, arith.Mod(r.A, fixed))
		if r.First == nil {
			return
		}
		root := r.Some()[0].R
		if b.Then("Hensel’s lifting gives the root $%v$.", root); ByHand(q) {
			b.raise("Indeed", root, k, q)
		}
		b.Then("The others differ from it in sign, and by multiples of $%v$.", r.Period)
	}
}
