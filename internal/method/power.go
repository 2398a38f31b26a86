package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
)

// exponentOf returns a power's exponent. That of a tower is the tower of one level less.
func (v *valuing) exponentOf(e *notation.Expr) *notation.Expr {
	if e.Op == notation.Pow {
		return e.Args[1]
	}
	height := v.Exact(e.Args[1])
	switch {
	case height == nil:
		less := &notation.Expr{Op: notation.Sub, Args: []*notation.Expr{e.Args[1], literal(arith.Int(1))}}
		return &notation.Expr{Op: notation.Tetra, Args: []*notation.Expr{e.Args[0], less}}
	case arith.AtMost(height, 1):
		return literal(height)
	case arith.AtMost(height, 2):
		return e.Args[0]
	}
	return &notation.Expr{Op: notation.Tetra, Args: []*notation.Expr{e.Args[0], literal(arith.Sub(height, arith.Int(1)))}}
}

func literal(n *big.Int) *notation.Expr { return &notation.Expr{Op: notation.Literal, Value: n} }

// totient returns the number by which exponents are reduced modulo q, with its name.
func (b *Board) totient(q arith.PrimePower) steps.Term {
	if b.Lambda {
		return steps.Call("λ", q.Lambda(), steps.N(q.Value()))
	}
	return steps.Call("φ", q.Phi(), steps.N(q.Value()))
}

func valued(t steps.Term) steps.Equation { return steps.Equal(t, steps.N(t.Value())) }

// prepareExponent works out an exponent that is itself large, modulo what the power needs. So a tower is worked from the top down.
func (v *valuing) prepareExponent(e *notation.Expr, factors arith.Factorization, level int) {
	if e.Op != notation.Pow && e.Op != notation.Tetra || v.plain(v.exponentOf(e)) != nil {
		return
	}
	needed := arith.Int(1)
	var totients []steps.Text
	for _, q := range factors {
		if base := v.residue(e.Args[0], q.Value()); !arith.Divides(q.P, base) && !arith.IsOne(base) {
			needed = arith.LCM(needed, v.totient(q).Value())
			totients = append(totients, line(valued(v.totient(q))))
		}
	}
	if totients == nil || v.err != nil {
		return
	}
	exponent := v.exponentOf(e)
	v.Say("For $%v$ modulo %v, the exponent matters only modulo %v.", Typed(e), steps.Factored(factors), steps.List(totients, "and"))
	if v.Then("So first find $%v$ modulo $%v$.", Typed(exponent), needed); !ByHand(needed) {
		v.Then("The same method gives %v.", steps.Congruent(needed, Typed(exponent), steps.N(v.residue(exponent, needed))))
		return
	}
	v.work(exponent, needed, Factors(needed), level+1)
}

// power works out a power modulo a prime power.
func (v *valuing) power(e *notation.Expr, q arith.PrimePower) {
	m, whole, exponent := q.Value(), Typed(e), v.exponentOf(e)
	base, plain := v.settle(e.Args[0], m, &q), v.plain(exponent)
	exact := v.Exact(exponent)
	switch {
	case v.err != nil:
	case exact != nil && exact.Sign() == 0, arith.IsOne(base):
		v.Then("So %v.", steps.Modulo(m, whole, steps.Int(1)))
	case base.Sign() == 0:
		v.Then("So %v.", steps.Modulo(m, whole, steps.Int(0)))
	case arith.Divides(q.P, base) && (exact == nil || !arith.AtMost(exact, q.E-1)):
		v.Then("As $%v$ divides $%v$, and the exponent is at least %d, %v divides the power. So %v.",
			q.P, base, q.E, steps.Equal(steps.Pow(steps.N(q.P), steps.Int(q.E)), steps.N(m)), steps.Modulo(m, whole, steps.Int(0)))
	case arith.Divides(q.P, base):
		v.Raise(base, exact, m, whole)
	case plain != nil && plain.Sign() < 0:
		inverse, size := v.NeedInverse(base, m), new(big.Int).Neg(plain)
		if size.Cmp(v.totient(q).Value()) >= 0 {
			v.Then("That leaves $%v$ to find.", steps.Pow(steps.N(inverse), steps.N(size)))
		}
		v.byEuler(whole, inverse, size, q)
	case plain != nil:
		v.byEuler(whole, base, plain, q)
	default:
		totient := v.totient(q).Value()
		reduced := v.residue(exponent, totient)
		v.theorem(base, q)
		v.Then("From above, %v.", steps.Congruent(totient, Typed(exponent), steps.N(reduced)))
		v.Raise(base, reduced, m, whole)
	}
}

// byEuler reduces an exponent, if it is large enough for that, and raises a unit to what is left.
func (b *Board) byEuler(whole steps.Term, base, exponent *big.Int, q arith.PrimePower) {
	if d := Divide(exponent, b.totient(q).Value()); d.Quotient.Sign() > 0 {
		b.theorem(base, q)
		b.Then("Now %v.", d.Equation())
		exponent = d.Remainder
	}
	b.Raise(base, exponent, q.Value(), whole)
}

// theorem says which power of a unit is 1, by the theorem that a course would name.
func (b *Board) theorem(base *big.Int, q arith.PrimePower) {
	totient := b.totient(q)
	one := steps.Modulo(q.Value(), steps.Pow(steps.N(base), steps.N(totient.Value())), steps.Int(1))
	switch {
	case b.Lambda:
		b.Then("As $%v$ is coprime to $%v$ and %v, Carmichael’s theorem gives %v.", base, q.Value(), valued(totient), one)
	case q.E == 1:
		b.Then("The prime $%v$ does not divide $%v$, so Fermat’s little theorem gives %v.", q.P, base, one)
	default:
		count := steps.Sum(steps.N(q.Value()), steps.Neg(steps.N(arith.Div(q.Value(), q.P))))
		b.Then("As $%v$ is coprime to $%v$ and %v, Euler’s theorem gives %v.", base, q.Value(), steps.Equal(totient, count, steps.N(q.Phi())), one)
	}
}
