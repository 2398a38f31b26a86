package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Collected writes ax + by = c.
func Collected(l notation.Linear) steps.Equation {
	return steps.Equal(steps.Sum(steps.Coefficient(l.A, steps.Letter(l.X)), steps.Coefficient(l.B, steps.Letter(l.Y))), steps.N(l.C))
}

// Parameter returns a letter that the equation does not have.
func Parameter(l notation.Linear) string {
	letters := []string{"t", "k", "n"}
	return letters[slices.IndexFunc(letters, func(letter string) bool { return letter != l.X && letter != l.Y })]
}

// strides returns what x and y gain from one solution to the next. That of x is not negative.
func strides(l notation.Linear) (dx, dy *big.Int) {
	if l.B.Sign() == 0 {
		return arith.Int(0), arith.Int(1)
	}
	gcd := arith.Mul(arith.GCD(l.A, l.B), arith.Int(l.B.Sign()))
	return arith.Div(l.B, gcd), new(big.Int).Neg(arith.Div(l.A, gcd))
}

// General writes all the solutions, given one. A and B are not both 0.
func General(l notation.Linear, x, y *big.Int) steps.Symbols {
	side := func(first, stride *big.Int) steps.Term {
		var terms []steps.Term
		if first.Sign() != 0 {
			terms = append(terms, steps.N(first))
		}
		if stride.Sign() != 0 {
			terms = append(terms, steps.Coefficient(stride, steps.Letter(Parameter(l))))
		}
		return steps.Sum(terms...)
	}
	dx, dy := strides(l)
	return steps.Symbolsf(`%s=%v,\ %s=%v`, l.X, side(x, dx), l.Y, side(y, dy))
}

// LeftSideAt is ax + by at a point.
func LeftSideAt(l notation.Linear, x, y *big.Int) steps.Term {
	return steps.Sum(steps.Times(l.A, steps.N(x)), steps.Times(l.B, steps.N(y)))
}

// Diophantine solves ax + by = c in the integers.
func (b *Board) Diophantine(l notation.Linear) {
	if l.A.Sign() == 0 || l.B.Sign() == 0 {
		b.withOneTerm(l)
		return
	}
	sizeA, sizeB := new(big.Int).Abs(l.A), new(big.Int).Abs(l.B)
	b.Say("By Bézout’s theorem, %v has a solution in integers just when $%v$ divides $%v$.",
		Collected(l), At(notation.GCD, nil, sizeA, sizeB), steps.N(l.C))
	e := b.FindGCD(sizeA, sizeB)
	gcd := e.GCD()
	d := Divide(l.C, gcd)
	if d.Remainder.Sign() != 0 {
		b.Say("So the left side is always a multiple of $%v$. But $%v$ leaves the remainder $%v$, and there is no solution.",
			gcd, steps.N(l.C), d.Remainder)
		return
	}
	s, t := b.Bezout(e)
	if sizeA.Cmp(sizeB) < 0 {
		s, t = t, s
	}
	s, t = arith.Mul(s, arith.Int(l.A.Sign())), arith.Mul(t, arith.Int(l.B.Sign()))
	x, y := arith.Mul(s, d.Quotient), arith.Mul(t, d.Quotient)
	b.Say("So %v.", steps.Equal(LeftSideAt(l, s, t), steps.N(gcd)))
	if !arith.IsOne(d.Quotient) {
		if !arith.IsOne(gcd) {
			b.Then("The gcd divides the right side: %v.", d.Equation())
		}
		b.Then("Multiplying by $%v$ gives %v.", steps.N(d.Quotient), steps.Equal(LeftSideAt(l, x, y), steps.N(l.C)))
	}
	b.Then("One solution is $%s=%v$ and $%s=%v$.", l.X, steps.N(x), l.Y, steps.N(y))
	b.fromOneSolution(l, x, y)
}

func (b *Board) fromOneSolution(l notation.Linear, x, y *big.Int) {
	dx, dy := strides(l)
	gcd, size := arith.GCD(l.A, l.B), new(big.Int).Abs(dy)
	b.Say("From one solution to another, the changes in the two terms must cancel.")
	if !arith.IsOne(gcd) {
		b.Then("Divided by $%v$, the coefficients are $%v$ and $%v$.", gcd, steps.N(arith.Div(l.A, gcd)), steps.N(arith.Div(l.B, gcd)))
	}
	b.Then("As $%v$ and $%v$ are coprime, $%s$ changes by a multiple of $%[2]v$. So the solutions are $%[4]v$, for each integer $%s$.",
		size, dx, l.X, General(l, x, y), Parameter(l))
	d := Divide(x, dx)
	if d.Quotient.Sign() == 0 {
		return
	}
	shift := new(big.Int).Neg(d.Quotient)
	moved := func(letter string, first, stride *big.Int) steps.Equation {
		sum := steps.Sum(steps.N(first), steps.Times(stride, steps.N(shift)))
		return steps.Equal(steps.Letter(letter), sum, steps.N(sum.Value()))
	}
	b.Say("The least $%s≥0$ comes at $%s=%v$, where %v and %v. The answer counts from there.",
		l.X, Parameter(l), steps.N(shift), moved(l.X, x, dx), moved(l.Y, y, dy))
}

// Positive says which solutions are positive, where all three numbers are. It is given the one with the least x ≥ 0.
func (b *Board) Positive(l notation.Linear, x, y *big.Int) {
	if l.A.Sign() <= 0 || l.B.Sign() <= 0 || l.C.Cmp(arith.Add(l.A, l.B)) < 0 {
		return
	}
	_, dy := strides(l)
	t, first := Parameter(l), arith.Int(1-x.Sign())
	last := Divide(arith.Sub(y, arith.Int(1)), new(big.Int).Neg(dy)).Quotient
	b.Tell(steps.Aside, "In the answer, $%s>0$ needs $%s≥%v$, and $%s>0$ needs $%[2]s≤%[5]v$. So it has %s in positive integers.",
		l.X, t, first, l.Y, steps.N(last), positives(arith.Add(arith.Sub(last, first), arith.Int(1))))
}

func positives(count *big.Int) string {
	if count.Sign() <= 0 {
		return "no solution"
	}
	return words.Of(count, "solution")
}

// withOneTerm solves an equation in which a coefficient is 0.
func (b *Board) withOneTerm(l notation.Linear) {
	k, bound, free := l.A, l.X, l.Y
	if k.Sign() == 0 {
		k, bound, free = l.B, l.Y, l.X
	}
	if k.Sign() == 0 {
		b.Say("Both coefficients are 0, so the left side is always 0. The right side is $%v$.", steps.N(l.C))
		return
	}
	b.Say("The coefficient of $%s$ is 0, so it may be any integer. That leaves $%v=%v$.", free, steps.Coefficient(k, steps.Letter(bound)), steps.N(l.C))
	if arith.Divides(k, l.C) {
		b.Then("So $%s=%v$.", bound, steps.N(arith.Div(l.C, k)))
	} else {
		b.Then("But $%v$ does not divide $%v$.", steps.N(k), steps.N(l.C))
	}
}
