package solve

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
)

// Class is the integers congruent to R modulo a power of a prime, with 0 ≤ R < Modulus.
type Class struct{ R, Modulus *big.Int }

// Lifting is how the roots of a polynomial modulo p^e come from those modulo p.
type Lifting struct {
	arith.PrimePower
	// Content is the exponent, at most e, of the power of p that divides every coefficient.
	// The roots are then those of the quotient, modulo p^(e − Content).
	Content int
	Roots   []Root
	Classes []Class // all the roots, in classes that do not meet
}

// Root is a root modulo p, and the roots above it.
type Root struct {
	R, Slope *big.Int // Slope is the derivative there, modulo p
	Classes  []Class
}

// lift solves f ≡ 0 modulo a prime power. There are at most as many classes as the degree, or one.
func lift(ctx context.Context, f Poly, q arith.PrimePower) (Lifting, error) {
	l := Lifting{PrimePower: q}
	if f, l.Content = f.withoutContent(q.P, q.E); l.Content == q.E {
		l.Classes = []Class{{new(big.Int), arith.Int(1)}}
		return l, nil
	}
	q.E -= l.Content
	slope := f.derivative()
	for _, r := range rootsModPrime(f, q.P) {
		root := Root{R: r, Slope: slope.At(r, q.P)}
		if root.Slope.Sign() != 0 {
			root.Classes = []Class{{newton(f, slope, r, q), q.Value()}}
		} else {
			var err error
			if root.Classes, err = rootsWithin(ctx, f, Class{R: r, Modulus: q.P}, q); err != nil {
				return l, err
			}
		}
		l.Roots, l.Classes = append(l.Roots, root), append(l.Classes, root.Classes...)
	}
	return l, ctx.Err()
}

// rootsWithin returns the roots modulo q that lie in a class.
func rootsWithin(ctx context.Context, f Poly, within Class, q arith.PrimePower) ([]Class, error) {
	classes, err := rootsByHalves(ctx, f.near(within, q.Value()), q)
	for i, c := range classes {
		classes[i] = Class{R: arith.Add(within.R, arith.Mul(within.Modulus, c.R)), Modulus: arith.Mul(within.Modulus, c.Modulus)}
	}
	return classes, err
}

// rootsByHalves returns the classes of lift. A repeated root gains one digit a step, so it first finds the roots
// to half the exponent and goes on from there, which leaves nearly all of those steps to short numbers.
func rootsByHalves(ctx context.Context, f Poly, q arith.PrimePower) (classes []Class, err error) {
	f, content := f.withoutContent(q.P, q.E)
	q.E -= content
	if q.E <= fewDigits || f.Mod(q.P).Degree() <= 1 {
		l, err := lift(ctx, f, q)
		return l.Classes, err
	}
	coarse, err := rootsByHalves(ctx, f, arith.PrimePower{P: q.P, E: q.E / 2})
	if err != nil {
		return nil, err
	}
	for _, c := range coarse {
		finer, err := rootsWithin(ctx, f, c, q)
		if err != nil {
			return nil, err
		}
		classes = append(classes, finer...)
	}
	return classes, nil
}

// fewDigits is an exponent that is not worth halving.
const fewDigits = 16

// newton lifts a simple root. Each step doubles the exponent to which it is right.
func newton(f, slope Poly, r *big.Int, q arith.PrimePower) *big.Int {
	for e := 1; e < q.E; {
		e = min(2*e, q.E)
		m := arith.Pow(q.P, e)
		r = arith.Mod(arith.Sub(r, arith.Mul(f.At(r, m), new(big.Int).ModInverse(slope.At(r, m), m))), m)
	}
	return r
}

// meet returns the intersection of two unions of classes for one prime. Two such classes are nested or disjoint.
func meet(these, those []Class) (both []Class) {
	for _, a := range these {
		for _, b := range those {
			wide, narrow := a, b
			if wide.Modulus.Cmp(narrow.Modulus) > 0 {
				wide, narrow = b, a
			}
			if arith.Divides(wide.Modulus, arith.Sub(narrow.R, wide.R)) {
				both = append(both, narrow)
			}
		}
	}
	return both
}
