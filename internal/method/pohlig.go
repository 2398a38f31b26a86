package method

import (
	"math"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// A hand searches an order up to searchedOrder with two tables, and finds up to mostDigits digits in a base up to greatestBase.
const (
	searchedOrder = 36 * 36
	mostDigits    = 16
	greatestBase  = 47
)

func isByDigits(q arith.PrimePower) bool {
	return 1 < q.E && q.E <= mostDigits && arith.AtMost(q.P, greatestBase) && !arith.AtMost(q.Value(), tabulatedPowers)
}

func isPastHand(q arith.PrimePower) bool {
	return !isByDigits(q) && !arith.AtMost(q.Value(), searchedOrder)
}

// logPart is base^x ≡ target (mod m), where the base has the order. Its log is nil if none is known.
type logPart struct{ base, target, order, m, log *big.Int }

func (p logPart) congruence(x string) steps.Equation {
	return steps.Congruent(p.m, Exponential(x, arith.Int(1), p.base), steps.N(p.target))
}

// try returns the least exponent that solves a part of small order, or that order if none does.
func (p logPart) try() (log int) {
	for !arith.AtMost(p.order, log) && arith.PowMod(p.base, arith.Int(log), p.m).Cmp(p.target) != 0 {
		log++
	}
	return log
}

// raised states a power and its residue.
func raised(base, exponent, m *big.Int) steps.Equation {
	return steps.Modulo(m, steps.Pow(steps.N(base), steps.N(exponent)), steps.N(arith.PowMod(base, exponent, m)))
}

func (b *Board) logByMachine(x string, p logPart, order arith.Factorization) {
	b.Say("The search is too long for a hand. The method of Pohlig and Hellman finds $%s$ modulo each prime power of the order, "+
		"with Pollard’s rho for a large prime.", x)
	switch {
	case p.log == nil:
		b.Then("It shows that $%v$ is no power of $%v$.", p.target, p.base)
	case len(order) > 1 && len(order) <= mostParts && ByHand(p.order):
		var classes []solve.Class
		var found []steps.Text
		for _, q := range powersOf(order) {
			class := solve.Class{R: arith.Mod(p.log, q), Modulus: q}
			classes, found = append(classes, class), append(found, line(isClass(x, class)))
		}
		b.Then("It gives %v.", steps.List(found, "and"))
		b.Remainders(x, classes)
	default:
		b.Then("It gives %v.", isClass(x, solve.Class{R: p.log, Modulus: p.order}))
	}
}

func (b *Board) pohligHellman(x string, whole logPart, order arith.Factorization) {
	var exponents []*big.Int
	for _, q := range order {
		exponents = append(exponents, arith.Div(whole.order, q.Value()))
	}
	b.Say("Follow Pohlig and Hellman, and find $%s$ modulo %v apart.", x, Numbers(powersOf(order), "and"))
	b.Then("For each, raise both sides to the rest of the order, which leaves a base of small order.")
	b.Apart("The powers that this needs", func(b *Board) {
		b.Powers(whole.base, exponents, whole.m)
		b.Powers(whole.target, exponents, whole.m)
	})
	var classes []solve.Class
	for i, e := range exponents {
		m := whole.m
		p := logPart{base: arith.PowMod(whole.base, e, m), target: arith.PowMod(whole.target, e, m), order: order[i].Value(), m: m}
		b.Say("For $%s$ modulo $%v$: as %v and %v, solve %v.", x, p.order, raised(whole.base, e, m), raised(whole.target, e, m), p.congruence(x))
		found := b.searchLog(x, p, order[i])
		if found == nil {
			return
		}
		classes = append(classes, solve.Class{R: found, Modulus: p.order})
	}
	b.Remainders(x, classes)
}

// searchLog finds a logarithm for an order that is a prime power, and returns it or nil.
func (b *Board) searchLog(x string, p logPart, order arith.PrimePower) *big.Int {
	if isByDigits(order) && !arith.IsOne(p.target) && p.target.Cmp(p.base) != 0 {
		return b.logByDigits(x, p, order)
	}
	return b.logByTables(x, p)
}

// logByDigits finds a logarithm's digits in the base of the order's prime, from the lowest.
func (b *Board) logByDigits(x string, p logPart, order arith.PrimePower) *big.Int {
	q, top := order.P, arith.Div(p.order, order.P)
	digit := logPart{base: arith.PowMod(p.base, top, p.m), order: q, m: p.m}
	b.Then("The order is %v, so find the digits of $%s$ in base $%v$, from the lowest.", steps.Factored(arith.Factorization{order}), x, q)
	b.Then("Each is an exponent $d$ in the table of the powers of %v:", raised(p.base, top, p.m))
	b.powerTable("d", arith.Int(1), digit.base, int(q.Int64()), p.m)
	b.Say("To see the lowest digit that is left, raise to an exponent that makes the higher ones vanish: first $%v$, and less each time.", top)
	b.Then("Then remove that digit, by a power of the base’s inverse.")
	inverse := b.NeedInverse(p.base, p.m)

	var lines steps.Lines
	var terms []steps.Term
	var powers Board
	powers.workPower(p.base, top, p.m)
	left := p.target
	for place := arith.Int(1); place.Cmp(p.order) < 0; place = arith.Mul(place, q) {
		e := arith.Div(top, place)
		if !arith.IsOne(e) && !arith.IsOne(left) {
			powers.workPower(left, e, p.m)
		}
		digit.target = arith.PowMod(left, e, p.m)
		d := arith.Int(digit.try())
		seen := line(raised(left, e, p.m))
		if arith.IsOne(e) {
			seen = steps.Prose("Last comes $%v$ itself", left)
		}
		if d.Cmp(q) == 0 {
			lines, terms = append(lines, steps.Prose("%v, which is not in the table.", seen)), nil
			break
		}
		text, part := steps.Prose("%v, so the digit is $%v$.", seen, d), arith.Mul(d, place)
		if terms = append(terms, steps.Product(steps.N(d), steps.N(place))); d.Sign() > 0 && !arith.IsOne(e) {
			removed := steps.Product(steps.N(left), steps.Pow(steps.N(inverse), steps.N(part)))
			sides := Reduction(steps.Product(steps.N(left), steps.N(arith.PowMod(inverse, part, p.m))), p.m)
			if !arith.IsOne(part) {
				powers.workPower(inverse, part, p.m)
				sides = append([]steps.Term{removed}, sides...)
			}
			text, left = steps.Prose("%v That leaves %v.", text, steps.Modulo(p.m, sides...)), sides[len(sides)-1].Value()
		}
		lines = append(lines, text)
	}
	b.Add(lines)
	b.Fold("The powers for these digits", powers.Working)
	if terms == nil {
		b.Say("So $%v$ is no power of $%v$, and there is no solution.", p.target, p.base)
		return nil
	}
	sum := steps.Sum(terms...)
	b.Say("So %v.", steps.Congruent(p.order, steps.Letter(x), sum, steps.N(sum.Value())))
	return sum.Value()
}

// logByTables finds a logarithm by one table or by two, and returns it or nil.
func (b *Board) logByTables(x string, p logPart) *big.Int {
	order, log := int(p.order.Int64()), p.try()
	switch {
	case log <= 1 && log < order:
	case min(log+1, order) <= tabulatedPowers:
		b.powerTable(x, arith.Int(1), p.base, min(log+1, order), p.m)
	default:
		b.babyAndGiant(p, log)
	}
	if log == order {
		b.Say("So $%v$ is no power of $%v$, and there is no solution.", p.target, p.base)
		return nil
	}
	b.Then("So %v.", isClass(x, solve.Class{R: arith.Int(log), Modulus: p.order}))
	return arith.Int(log)
}

// babyAndGiant is Shanks's search for a logarithm, which is given as the order if there is none.
func (b *Board) babyAndGiant(p logPart, log int) {
	order := int(p.order.Int64())
	stride := int(math.Ceil(math.Sqrt(float64(order))))
	b.Then("Use Shanks’s method. First take $%d$ baby steps:", stride)
	b.powerTable("j", arith.Int(1), p.base, stride, p.m)
	last := steps.Product(steps.N(arith.PowMod(p.base, arith.Int(stride-1), p.m)), steps.N(p.base))
	giant := arith.Mod(last.Value(), p.m)
	b.Say("A giant step lowers the exponent by $%d$, so it divides by %v.", stride,
		steps.Modulo(p.m, steps.Pow(steps.N(p.base), steps.Int(stride)), last, steps.N(giant)))
	back := b.NeedInverse(giant, p.m)
	b.Say("Take such steps from $%v$, and look for a baby step:", p.target)
	b.powerTable("i", p.target, back, min(log, order-1)/stride+1, p.m)
	if log < order {
		b.Say("The last is baby step $%d$, and %v.", log%stride,
			steps.Equal(steps.Sum(steps.Product(steps.Int(log/stride), steps.Int(stride)), steps.Int(log%stride)), steps.Int(log)))
	} else {
		b.Say("None appears, and these steps have covered every exponent below $%d$.", order)
	}
}
