package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The most powers that a table sets out in a search, and for a whole orbit, as a textbook's table of indices does.
const (
	tabulatedPowers = 25
	tabulatedOrbit  = 36
)

// Exponential writes c·a^x, without a factor of 1.
func Exponential(x string, c, a *big.Int) steps.Term {
	power := steps.Pow(steps.N(a), steps.Letter(x))
	if arith.IsOne(c) {
		return power
	}
	return steps.Product(steps.N(c), power)
}

// powerTable sets out c·a^x modulo m, for the first few x.
func (b *Board) powerTable(x string, c, a *big.Int, count int, m *big.Int) {
	b.Tabulate(steps.Letter(x), Exponential(x, c, a), 0, count, func(k *big.Int) *big.Int {
		return arith.Mod(arith.Mul(c, arith.PowMod(a, k, m)), m)
	})
}

// Exponents gives the answer to c·a^x ≡ b: all the solutions, and the least, or the least that is positive.
func (b *Board) Exponents(x string, l *solve.Logarithm, positive bool) {
	switch isZero := l.Least != nil && l.Least.Sign() == 0; {
	case l.Least == nil:
		b.Tell(steps.Notice, "There is no solution.")
		return
	case positive && isZero && !l.Repeats():
		b.Tell(steps.Notice, "There is no positive solution: only $%s=0$ solves it.", x)
		return
	case positive && isZero:
		b.Answer(steps.Equal(steps.Letter(x), steps.N(l.Period)))
		b.Whole(l.Period)
		b.Say("That is the least positive solution. As 0 is a solution, the others are the multiples of the period.")
		return
	}
	b.Answer(steps.Equal(steps.Letter(x), steps.N(l.Least)))
	b.Whole(l.Least)
	switch {
	case !l.Repeats():
		b.Say("That is the only solution.")
	case l.Period == nil:
		b.Say("That is the least solution. The rest follow at steps of the order of $%v$, which the factoring budget did not reach.", l.A)
	case arith.IsOne(l.Period):
		b.Say("That is the least solution, and every $%s≥%v$ is one.", x, l.Least)
	default:
		b.Say("That is the least solution. They are all the $%s≥%d$ with %v.", x, l.Tail, isClass(x, solve.Class{R: arith.Mod(l.Least, l.Period), Modulus: l.Period}))
	}
	if l.Repeats() && l.Period != nil && l.Least.Sign() == 0 && !arith.IsOne(l.Period) {
		b.Then("The least positive one is $%v$.", l.Period)
	}
}

// Logarithm works out c·a^x ≡ b, which the caller has solved.
func (b *Board) Logarithm(x string, l *solve.Logarithm) {
	switch {
	case arith.IsOne(l.M):
		b.Say("Modulo 1 all integers are congruent.")
	case l.Period != nil && arith.AtMost(l.Period, tabulatedOrbit-l.Tail) && ByHand(l.M):
		b.logByOrbit(x, l)
	case b.leaveTail(x, l) && b.cancelFactor(x, l):
		b.logOfUnit(x, l)
	}
}

func (b *Board) logByOrbit(x string, l *solve.Logarithm) {
	back := l.Tail + int(l.Period.Int64())
	b.Say("Multiply by $%v$ again and again, modulo $%v$, until a value comes back:", l.A, l.M)
	b.powerTable(x, l.C, l.A, back+1, l.M)
	b.Say("The value at $%d$ is that at $%d$, so from $%[2]d$ on the values repeat with period $%[3]v$.", back, l.Tail, l.Period)
	switch {
	case l.Least == nil:
		b.Then("None of them is $%v$.", l.B)
	case l.Repeats():
		b.Then("In that cycle $%v$ stands once: at the exponent $%v$, and next at $%v$.", l.B, l.Least, arith.Add(l.Least, l.Period))
	default:
		b.Then("But $%v$ stands before that cycle, at the exponent $%v$, and never comes back.", l.B, l.Least)
	}
}

// leaveTail deals with the primes that divide the base, and reports whether a congruence at the others is left to solve.
func (b *Board) leaveTail(x string, l *solve.Logarithm) bool {
	if arith.IsOne(l.Vanishing) {
		return true
	}
	left := Exponential(x, l.C, l.A)
	b.Say("The base is no unit: the primes that it shares with $%v$ make up the factor $%v$. That divides $%v$ just when $%s≥%d$.", l.M, l.Vanishing, left, x, l.Tail)
	if l.Vanishing.Cmp(l.M) == 0 && l.B.Sign() == 0 {
		return false
	}
	if arith.Divides(l.Vanishing, l.B) {
		b.Then("It divides $%v$, so those are the exponents to look at, and it remains to work modulo $%v$.", l.B, arith.Div(l.M, l.Vanishing))
		return true
	}
	if b.Then("It does not divide $%v$, so only a smaller exponent can do.", l.B); 0 < l.Tail && l.Tail <= tabulatedPowers && ByHand(l.M) {
		b.powerTable(x, l.C, l.A, l.Tail, l.M)
	}
	switch {
	case l.Least != nil:
		b.Then("Of those, only $%v$ gives $%v$.", l.Least, l.B)
	case l.Tail == 0:
		b.Then("There is none.")
	default:
		b.Then("None of those gives $%v$.", l.B)
	}
	return false
}

// cancelFactor leaves a power of a unit alone on its side, and reports whether that is left to solve.
func (b *Board) cancelFactor(x string, l *solve.Logarithm) bool {
	m, n := arith.Div(l.M, l.Vanishing), l.Reduced.Value()
	a, c, wanted := arith.Mod(l.A, m), arith.Mod(l.C, m), arith.Mod(l.B, m)
	switch {
	case c.Sign() == 0 && wanted.Sign() == 0:
		b.Then("Modulo $%v$ both sides are 0, whatever the exponent.", m)
		return false
	case c.Sign() == 0:
		b.Then("Modulo $%v$ the side with the power is always 0, and the other is not.", m)
		return false
	case m.Cmp(l.M) != 0:
		b.Then("There it says %v.", steps.Congruent(m, Exponential(x, c, a), steps.N(wanted)))
	}
	if !arith.IsOne(c) {
		y := "y"
		if x == y {
			y = "z"
		}
		b.Say("Write $%s$ for $%v$, so that %v.", y, steps.Pow(steps.N(a), steps.Letter(x)), linearForm(y, c, wanted, m))
		class, ok := b.Linear(y, c, wanted, m)
		if wanted = class.R; !ok {
			return false
		}
		b.Then("So it remains to solve %v.", steps.Congruent(n, Exponential(x, arith.Int(1), a), steps.N(wanted)))
	}
	if l.Target == nil {
		b.Say("Every power of $%v$ is coprime to $%v$.", a, n)
		if wanted.Sign() == 0 {
			b.Then("So none of them is 0.")
		} else {
			b.Then("But %v, so $%v$ is none of them.", b.GCD(wanted, n), wanted)
		}
	}
	return l.Target != nil
}

func (b *Board) logOfUnit(x string, l *solve.Logarithm) {
	n := l.Reduced.Value()
	a := arith.Mod(l.A, n)
	if l.Period == nil {
		b.Say("Trying the exponents in turn gives %v.", steps.Congruent(n, steps.Pow(steps.N(a), steps.N(l.Least)), steps.N(l.Target)))
		return
	}
	b.Say("Modulo $%v$, the order of $%v$ is %v, so $%s$ matters only modulo $%v$.", n, a, steps.Factored(l.PeriodFactors), x, l.Period)
	b.Apart("Finding the order", func(b *Board) { b.Order(a, l.Reduced, l.Period) })
	if !arith.IsOne(arith.PowMod(l.Target, l.Period, n)) {
		b.Say("Any power of $%v$ gives 1 when it is raised to the exponent $%v$. Try that on $%v$.", a, l.Period, l.Target)
		b.Raise(l.Target, l.Period, n)
		b.Then("That is not 1, so $%v$ is no power of $%v$.", l.Target, a)
		return
	}
	part := logPart{base: a, target: l.Target, order: l.Period, m: n}
	if l.Least != nil {
		part.log = arith.Mod(l.Least, l.Period)
	}
	switch {
	case part.log != nil && arith.AtMost(part.log, listedPowers) && ByHand(n):
		b.Say("Multiply by $%v$ until $%v$ appears:", a, l.Target)
		b.powerTable(x, arith.Int(1), a, int(part.log.Int64())+1, n)
		b.Say("So %v.", isClass(x, solve.Class{R: part.log, Modulus: l.Period}))
	case !ByHand(n) || len(l.PeriodFactors) > mostParts || slices.ContainsFunc(l.PeriodFactors, isPastHand):
		b.logByMachine(x, part, l.PeriodFactors)
	case len(l.PeriodFactors) == 1:
		b.Say("Solve %v.", part.congruence(x))
		b.searchLog(x, part, l.PeriodFactors[0])
	case arith.AtMost(l.Period, tabulatedPowers):
		b.Say("Solve %v.", part.congruence(x))
		b.logByTables(x, part)
	default:
		b.pohligHellman(x, part, l.PeriodFactors)
	}
	if part.log != nil && part.log.Cmp(l.Least) != 0 {
		b.Then("The least such exponent from $%d$ on is $%v$.", l.Tail, l.Least)
	}
}
