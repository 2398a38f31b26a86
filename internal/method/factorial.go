package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
)

// factorial works out n! modulo a prime power.
func (v *valuing) factorial(e *notation.Expr, q arith.PrimePower) {
	const mostMissing, mostFactors = 8, 30
	m, n := q.Value(), v.Exact(e.Args[0])
	residue := v.residue(e, m)
	result := steps.Modulo(m, Typed(e), steps.N(residue))
	switch {
	case n == nil || m.Cmp(n) <= 0:
		v.Then("One of the factors of $%v$ is $%v$, so %v.", Typed(e), m, result)
	case residue.Sign() == 0:
		var counts []steps.Term
		for count := arith.Div(n, q.P); count.Sign() > 0; count = arith.Div(count, q.P) {
			counts = append(counts, steps.N(count))
		}
		v.Then("Count the multiples of $%v$ up to $%v$, then those of its square, and so on: $%v$ has %v factors $%v$, and %d are enough. So %v.",
			q.P, n, Typed(e), valued(steps.Sum(counts...)), q.P, q.E, result)
	case q.E == 1 && arith.AtMost(arith.Sub(m, n), mostMissing) && arith.Add(n, n).Cmp(m) > 0:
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

// cancelFactorials writes a!/b! as the product of the factors that are left, and reports whether e is such a quotient.
func (v *valuing) cancelFactorials(e *notation.Expr, m *big.Int) bool {
	const mostLeft = 12
	if e.Op != notation.Div || e.Args[0].Op != notation.Factorial || e.Args[1].Op != notation.Factorial {
		return false
	}
	above, below := v.Exact(e.Args[0].Args[0]), v.Exact(e.Args[1].Args[0])
	if above == nil || below == nil || above.Cmp(below) < 0 || !ByHand(above) || !arith.AtMost(arith.Sub(above, below), mostLeft) {
		return false
	}
	var left, residues []steps.Term
	for k := above; k.Cmp(below) > 0; k = arith.Sub(k, arith.Int(1)) {
		left, residues = append(left, steps.N(k)), append(residues, steps.N(arith.Mod(k, m)))
	}
	product := steps.Product(left...)
	v.Then("Cancel first: %v.", steps.Equal(Typed(e), product))
	if product.Value().Cmp(m) >= 0 || len(left) > 1 {
		v.Then("Then %v.", steps.Congruent(m, append([]steps.Term{product}, Reduction(steps.Product(residues...), m)...)...))
	}
	return true
}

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
	left := balanced(rest.Value(), p)
	b.Then("Now %v, and %v.", steps.Equal(factorialOf(last), steps.Product(append([]steps.Term{factorialOf(n)}, missing...)...)),
		steps.Modulo(p, steps.Product(missing...), rest, steps.N(rest.Value()), steps.N(left)))
	inverse := left
	if !arith.IsOne(new(big.Int).Abs(left)) {
		inverse = b.NeedInverse(left, p)
	}
	b.Then("So %v.", steps.Modulo(p, append([]steps.Term{factorialOf(n)}, Reduction(steps.Product(minusOne, steps.N(inverse)), p)...)...))
}
