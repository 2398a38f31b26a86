package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
)

// factorial works out n! modulo a prime power.
func (v *valuing) factorial(e *notation.Expr, q arith.PrimePower) {
	const mostMissing, mostFactors = 8, 16
	m, n := q.Value(), v.Exact(e.Args[0])
	residue := v.residue(e, m)
	result := steps.Modulo(m, Typed(e), steps.N(residue))
	switch {
	case n == nil || m.Cmp(n) <= 0:
		v.Then("$%v$ is one of the factors of $%v$, so %v.", m, Typed(e), result)
	case residue.Sign() == 0:
		var counts []steps.Term
		for count := arith.Div(n, q.P); count.Sign() > 0; count = arith.Div(count, q.P) {
			counts = append(counts, steps.N(count))
		}
		v.Then("Count the multiples of $%v$ up to $%v$, then those of its square, and so on: $%v$ has %v factors $%v$, and %d are enough. So %v.",
			q.P, n, Typed(e), valued(steps.Sum(counts...)), q.P, q.E, result)
	case q.E == 1 && arith.AtMost(arith.Sub(m, n), mostMissing) && !arith.AtMost(arith.Add(n, n), int(min(m.Int64(), 2*mostFactors))):
		v.wilson(n, m)
	case arith.AtMost(n, mostFactors):
		var lines steps.Lines
		product := arith.Int(6)
		for k := 4; k <= int(n.Int64()); k++ {
			sides := Reduction(steps.Product(steps.N(product), steps.Int(k)), m)
			lines = append(lines, line(steps.Modulo(m, append([]steps.Term{factorialOf(arith.Int(k))}, sides...)...)))
			product = sides[2].Value()
		}
		v.Then("Multiply on from $3!=6$, taking a remainder each time:")
		v.Add(lines)
	default:
		v.Then("Multiplying out, with a remainder after every product, gives %v.", result)
	}
}

func factorialOf(n *big.Int) steps.Term { return steps.Written(n.String()+"!", nil, steps.AsPower) }

// wilson finds n! modulo a prime just above n.
func (b *Board) wilson(n, p *big.Int) {
	last, minusOne := arith.Sub(p, arith.Int(1)), steps.Int(-1)
	if last.Cmp(n) == 0 {
		b.Then("As $%v$ is prime, Wilson’s theorem gives %v.", p, steps.Modulo(p, factorialOf(last), minusOne, steps.N(last)))
		return
	}
	b.Then("As $%v$ is prime, Wilson’s theorem gives %v.", p, steps.Modulo(p, factorialOf(last), minusOne))
	var missing, negatives []steps.Term
	for k := arith.Add(n, arith.Int(1)); k.Cmp(p) < 0; k = arith.Add(k, arith.Int(1)) {
		missing, negatives = append(missing, steps.N(k)), append(negatives, steps.N(arith.Sub(k, p)))
	}
	rest := steps.Product(negatives...)
	b.Then("Now %v, and %v.", steps.Equal(factorialOf(last), steps.Product(append([]steps.Term{factorialOf(n)}, missing...)...)),
		steps.Modulo(p, steps.Product(missing...), rest, steps.N(rest.Value())))
	inverse := b.NeedInverse(rest.Value(), p)
	b.Then("So %v.", steps.Modulo(p, append([]steps.Term{factorialOf(n)}, Reduction(steps.Neg(steps.N(inverse)), p)...)...))
}
