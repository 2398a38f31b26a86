package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// isClass writes x ≡ r (mod n).
func isClass(x string, c solve.Class) steps.Equation {
	return steps.Congruent(c.Modulus, steps.Letter(x), steps.N(c.R))
}

func linearForm(x string, a, c, m *big.Int) steps.Equation {
	return steps.Congruent(m, steps.Coefficient(a, steps.Letter(x)), steps.N(c))
}

// Linear solves a x ≡ c (mod m), for 0 < a < m. Its solutions are one class modulo a divisor of m, or there are none.
func (b *Board) Linear(x string, a, c, m *big.Int) (solve.Class, bool) {
	if g := arith.GCD(a, m); !arith.IsOne(g) {
		gcd := b.GCD(a, m)
		if !arith.Divides(g, c) {
			b.Then("Since %v divides $%v$ and the modulus but not $%v$, there is no solution.", gcd, steps.Coefficient(a, steps.Letter(x)), c)
			return solve.Class{}, false
		}
		a, c, m = arith.Div(a, g), arith.Div(c, g), arith.Div(m, g)
		b.Then("Since %v divides $%v$, there are $%v$ solutions modulo $%v$. Dividing by $%[3]v$ leaves %[5]v.", gcd, arith.Mul(c, g), g, arith.Mul(m, g), linearForm(x, a, c, m))
	}
	if arith.IsOne(a) {
		return solve.Class{R: arith.Mod(c, m), Modulus: m}, true
	}
	product := steps.Product(steps.N(b.NeedInverse(a, m)), steps.N(c))
	b.Then("Multiplying by it, %v.", steps.Congruent(m, append([]steps.Term{steps.Letter(x)}, Reduction(product, m)...)...))
	return solve.Class{R: arith.Mod(product.Value(), m), Modulus: m}, true
}

// Spread lists a class modulo a multiple of its modulus.
func (b *Board) Spread(c solve.Class, m *big.Int) {
	if c.Modulus.Cmp(m) == 0 {
		return
	}
	if few := solve.ListIfFew([]solve.Class{c}, m); few != nil {
		b.Then("Modulo $%v$ that is %v.", m, Numbers(few, "or"))
	} else {
		b.Then("Adding multiples of $%v$ gives all $%v$ of them modulo $%v$.", c.Modulus, arith.Div(m, c.Modulus), m)
	}
}

// Remainders solves x ≡ r (mod n) for several classes at once, and reports whether it can be done.
func (b *Board) Remainders(x string, classes []solve.Class) (solve.Class, bool) {
	if b.conflict(x, classes) {
		return solve.Class{}, false
	}
	var moduli, residues []*big.Int
	lcm := arith.Int(1)
	for _, c := range classes {
		moduli, residues, lcm = append(moduli, c.Modulus), append(residues, c.R), arith.LCM(lcm, c.Modulus)
	}
	coprime := lcm.Cmp(productOf(moduli)) == 0
	byIdempotents := func(b *Board) *big.Int {
		sum := combination(steps.Letter(x), b.Idempotents(moduli), residues, lcm)
		b.Say("Multiply each by the remainder that is wanted there, and add:")
		b.Show(sum)
		return sum.Sides[len(sum.Sides)-1].Value()
	}
	if coprime && len(classes) > 2 {
		b.Say("The moduli are coprime in pairs, so the Chinese remainder theorem gives one solution modulo their product, $%v$.", lcm)
		return solve.Class{R: byIdempotents(b), Modulus: lcm}, true
	}
	if coprime {
		b.Say("The moduli are coprime, so the Chinese remainder theorem gives one solution modulo their product.")
	} else {
		b.Say("The moduli are not coprime, so take the congruences one at a time.")
	}
	letters := slices.DeleteFunc([]string{"k", "t", "s", "u", "v", "w", "j"}, func(letter string) bool { return letter == x })
	known := classes[0]
	for i, next := range classes[1:] {
		known = b.substitute(x, letters[i%len(letters)], known, next)
	}
	if coprime {
		b.Apart("By idempotents", func(b *Board) { byIdempotents(b) })
	}
	return known, true
}

// conflict names two classes that have no member in common, and reports whether there are such. If there are none, all have one.
func (b *Board) conflict(x string, classes []solve.Class) bool {
	for i, first := range classes {
		for _, second := range classes[i+1:] {
			g := arith.GCD(first.Modulus, second.Modulus)
			if r, s := arith.Mod(first.R, g), arith.Mod(second.R, g); r.Cmp(s) != 0 {
				b.Say("%v and %v conflict. Both moduli are multiples of $%v$, and modulo $%[3]v$ the first makes $%[4]s≡%[5]v$ and the second $%[4]s≡%[6]v$.",
					isClass(x, first), isClass(x, second), g, x, r, s)
				return true
			}
		}
	}
	return false
}

// substitute puts the general member of one class into the congruence of another, which it does not conflict with.
func (b *Board) substitute(x, k string, known, next solve.Class) solve.Class {
	m := next.Modulus
	general := steps.Coefficient(known.Modulus, steps.Letter(k))
	if known.R.Sign() != 0 {
		general = steps.Sum(steps.N(known.R), general)
	}
	a, c := arith.Mod(known.Modulus, m), arith.Mod(arith.Sub(next.R, known.R), m)
	b.Say("From %v, put %v. Then %v,", isClass(x, known), steps.Equal(steps.Letter(x), general), steps.Congruent(m, general, steps.N(next.R)))
	if a.Sign() == 0 {
		b.Then("which holds for every $%s$.", k)
		return known
	}
	if known.R.Sign() == 0 && a.Cmp(known.Modulus) == 0 {
		b.Then("to be solved for $%s$.", k)
	} else {
		b.Then("which is %v.", linearForm(k, a, c, m))
	}
	found, _ := b.Linear(k, a, c, m)
	value := steps.Sum(steps.N(known.R), steps.Product(steps.N(known.Modulus), steps.N(found.R)))
	both := solve.Class{R: value.Value(), Modulus: arith.Mul(known.Modulus, found.Modulus)}
	b.Then("So %v, where %v.", steps.Congruent(both.Modulus, steps.Letter(x), value, steps.N(both.R)),
		steps.Equal(steps.N(both.Modulus), steps.Product(steps.N(known.Modulus), steps.N(found.Modulus))))
	return both
}
