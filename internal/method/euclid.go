package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Division says that Dividend = Quotient · Divisor + Remainder, with 0 ≤ Remainder < Divisor.
type Division struct{ Dividend, Quotient, Divisor, Remainder *big.Int }

// Divide divides with a remainder, by a positive divisor.
func Divide(dividend, divisor *big.Int) Division {
	quotient, remainder := new(big.Int).DivMod(dividend, divisor, new(big.Int))
	return Division{Dividend: dividend, Quotient: quotient, Divisor: divisor, Remainder: remainder}
}

// Equation states the division, without a remainder of 0.
func (d Division) Equation() steps.Equation {
	parts := []steps.Term{steps.Times(d.Quotient, steps.N(d.Divisor))}
	if d.Remainder.Sign() != 0 {
		parts = append(parts, steps.N(d.Remainder))
	}
	return steps.Equal(steps.N(d.Dividend), steps.Sum(parts...))
}

// Euclid is the divisions of Euclid's algorithm, down to the one that leaves nothing.
type Euclid []Division

// EuclidOf runs the algorithm on two positive numbers.
func EuclidOf(a, b *big.Int) (e Euclid) {
	if a.Cmp(b) < 0 {
		a, b = b, a
	}
	for b.Sign() > 0 {
		e = append(e, Divide(a, b))
		a, b = b, e[len(e)-1].Remainder
	}
	return e
}

// GCD returns the last remainder that is not 0.
func (e Euclid) GCD() *big.Int { return e[len(e)-1].Divisor }

// mostDivisions is the most that are written out.
const mostDivisions = 16

// Divisions writes Euclid's algorithm.
func (b *Board) Divisions(e Euclid) {
	if len(e) > mostDivisions {
		b.Then("Euclid’s algorithm takes %s to reach the remainder $%v$.", words.Counted(len(e)-1, "division"), e.GCD())
		return
	}
	if len(e) > 1 && arith.IsOne(e.GCD()) {
		e = e[:len(e)-1] // dividing by 1 tells nothing
	}
	var lines steps.Lines
	for _, d := range e {
		lines = append(lines, line(d.Equation()))
	}
	b.Then("Euclid’s algorithm:")
	b.Add(lines)
}

// Bezout goes back up the divisions. It returns the s and t for which the gcd is s times the larger number and t times the smaller.
func (b *Board) Bezout(e Euclid) (s, t *big.Int) {
	gcd := steps.N(e.GCD())
	pair := func(s *big.Int, x steps.Term, t *big.Int, y steps.Term) steps.Term {
		multiple := func(k *big.Int, of steps.Term) steps.Term {
			if arith.IsOne(k) {
				return of
			}
			return steps.Times(k, of)
		}
		if s.Sign() < 0 {
			return steps.Sum(multiple(t, y), multiple(s, x))
		}
		return steps.Sum(multiple(s, x), multiple(t, y))
	}
	s, t = arith.Int(0), arith.Int(1)
	var lines steps.Lines
	last := steps.Equal(gcd)
	for i, d := range slices.Backward(e[:len(e)-1]) {
		minusQ := new(big.Int).Neg(d.Quotient)
		if len(e) > mostDivisions && i > 1 { // only the last line is shown
			s, t = t, arith.Add(s, arith.Mul(t, minusQ))
			continue
		}
		x, y := steps.N(d.Dividend), steps.N(d.Divisor)
		sides := []steps.Term{gcd}
		if i < len(e)-2 { // the remainder of this division is put into the line before
			remainder := steps.Sum(x, steps.Times(minusQ, y))
			sides = append(sides, pair(s, y, t, remainder))
		}
		s, t = t, arith.Add(s, arith.Mul(t, minusQ))
		sides = append(sides, pair(s, x, t, y))
		lines, last = append(lines, line(steps.Equal(sides...))), steps.Equal(gcd, pair(s, x, t, y))
	}
	switch {
	case len(lines) == 0:
	case len(lines) == 1:
		b.Then("That gives Bézout’s identity, %v.", last)
	case len(e) > mostDivisions:
		b.Then("Going back up gives Bézout’s identity, %v.", last)
	default:
		b.Then("Going back up, put each remainder into the line before, to reach Bézout’s identity:")
		b.Add(lines)
	}
	return s, t
}

// Inverse finds the inverse of a unit by Euclid's algorithm.
func (b *Board) Inverse(a, m *big.Int) *big.Int {
	reduced := arith.Mod(a, m)
	if size := new(big.Int).Neg(a); !arith.AtMost(size, 1) && size.Cmp(m) < 0 {
		inverse := negative(b.Inverse(size, m), m)
		b.Then("That of $%v$ is its negative, $%v$.", steps.N(a), inverse)
		return inverse
	}
	if reduced.Cmp(a) != 0 {
		b.Then("First, %v.", steps.Congruent(m, steps.N(a), steps.N(reduced)))
	}
	if arith.AtMost(reduced, 1) {
		b.Then("$%v$ is its own inverse.", reduced)
		return reduced
	}
	e := EuclidOf(m, reduced)
	b.Divisions(e)
	_, t := b.Bezout(e)
	inverse := arith.Mod(t, m)
	b.Then("So %v, and the inverse is %v.",
		steps.Congruent(m, steps.Times(t, steps.N(reduced)), steps.Int(1)), steps.Modulo(m, steps.N(t), steps.N(inverse)))
	return inverse
}

// bySight is the greatest modulus in which an inverse is found by trying.
const bySight = 20

// NeedInverse gives the inverse of a unit for a working that is about something else. Euclid's algorithm for it is folded.
func (b *Board) NeedInverse(a, m *big.Int) *big.Int {
	inverse := arith.Mod(new(big.Int).ModInverse(arith.Mod(a, m), m), m)
	check := steps.Congruent(m, Reduction(steps.Product(steps.N(a), steps.N(inverse)), m)...)
	b.Then("The inverse of $%v$ is $%v$, since %v.", steps.N(a), inverse, check)
	b.findInverse(a, m)
	return inverse
}

func (b *Board) findInverse(a, m *big.Int) {
	if !arith.AtMost(m, bySight) && !arith.AtMost(new(big.Int).Abs(balanced(a, m)), 2) {
		b.Apart("Finding the inverse of "+words.Number(a)+" modulo "+words.Number(m), func(b *Board) { b.Inverse(a, m) })
	}
}

// hasManyInverses reports whether an expression divides too often for each inverse to be worked.
func (v *valuing) hasManyInverses(e *notation.Expr, m *big.Int) bool {
	const mostShort, mostLong = 64, 8
	count := v.inverses(e)
	return count > mostShort || count > mostLong && !ByHand(m)
}

func (v *valuing) inverses(e *notation.Expr) (count int) {
	if v.isInverse(e) || e.Op == notation.Div && v.Exact(e) == nil {
		count++
	}
	for _, arg := range e.Args {
		count += v.inverses(arg)
	}
	return count
}

// GCD gives the greatest common divisor of two positive numbers, with the divisions that find it if it is not plain to see.
func (b *Board) GCD(x, y *big.Int) steps.Equation {
	gcd := arith.GCD(x, y)
	if !arith.AtMost(x, 100) || !arith.AtMost(y, 100) {
		b.Divisions(EuclidOf(x, y))
	}
	return steps.Equal(steps.Call(`\op{gcd}`, gcd, steps.N(x), steps.N(y)), steps.N(gcd))
}
