package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// Symbol writes a Legendre or Jacobi symbol.
func Symbol(above, below steps.Term) steps.Term {
	return steps.Written(`(\frac{`+above.String()+"}{"+below.String()+"})", nil, steps.AsAtom)
}

// symbols is a product of symbols, with a sign.
type symbols struct {
	isNegative bool
	factors    []symbol
}

type symbol struct{ a, n *big.Int }

func (s symbols) term() steps.Term {
	product := "1"
	for i, f := range s.factors {
		if i == 0 {
			product = ""
		}
		product += Symbol(steps.N(f.a), steps.N(f.n)).String()
	}
	if s.isNegative {
		product = "−" + product
	}
	return steps.Written(product, nil, steps.AsSum)
}

// mostSymbolLines is the most steps of a symbol that are written out.
const mostSymbolLines = 40

// Reciprocity works out (a/n) for an odd n > 1. That of a prime is kept to Legendre symbols, if a hand can factor what comes up.
func (b *Board) Reciprocity(a, n *big.Int, isPrime bool) {
	if g := arith.GCD(a, n); g.Cmp(n) == 0 {
		b.Then("As $%v$ divides $%v$, the symbol is 0 by definition.", n, steps.N(a))
		return
	} else if !arith.IsOne(g) {
		b.Then("Since %v, some prime of $%v$ divides $%v$. Its Legendre symbol is 0, and so is the product.", b.GCD(new(big.Int).Abs(a), n), n, steps.N(a))
		return
	}
	var lines steps.Lines
	if min(a.BitLen(), n.BitLen()) <= 64 {
		lines = symbol{a, n}.lines(isPrime && ByHand(n))
	}
	if lines == nil || len(lines) > mostSymbolLines {
		b.Then("Take out the factors 2, turn the symbol over by quadratic reciprocity, reduce, and repeat, as in Euclid’s algorithm. That ends in %v.",
			steps.Equal(Symbol(steps.N(a), steps.N(n)), steps.Int(solve.Kronecker(a, n))))
		return
	}
	if isPrime && !ByHand(n) {
		b.Then("Treat it as a Jacobi symbol, which obeys the same laws and needs no factoring.")
	}
	b.Add(lines)
}

// lines works out a symbol that is not 0. Where it becomes a product, each factor is worked by itself.
func (f symbol) lines(factoring bool) (lines steps.Lines) {
	s := symbols{factors: []symbol{f}}
	whole := s.term()
	for len(s.factors) == 1 {
		reason, next := s.step(factoring)
		sides := []steps.Term{s.term()}
		for _, s = range next {
			sides = append(sides, s.term())
		}
		lines = append(lines, steps.Prose("%v %v.", reason, steps.Equal(sides...)))
	}
	if len(s.factors) == 0 {
		return lines
	}
	var values []steps.Term
	for _, factor := range s.factors {
		lines, values = append(lines, factor.lines(factoring)...), append(values, steps.Int(solve.Kronecker(factor.a, factor.n)))
	}
	product := steps.Product(values...)
	if s.isNegative {
		product = steps.Neg(product)
	}
	return append(lines, steps.Prose("Together, %v.", steps.Equal(whole, s.term(), product, steps.N(product.Value()))))
}

// step applies one law to the only symbol, which is not 0. It returns the reason, and what the product becomes.
func (s symbols) step(factoring bool) (steps.Text, []symbols) {
	a, n := s.factors[0].a, s.factors[0].n
	remainder := func(x *big.Int, m int) (int64, steps.Text) {
		r := arith.Mod(x, arith.Int(m))
		return r.Int64(), steps.Prose("$%v$ is %v modulo %d", x, r.String(), m)
	}
	becomes := func(negates bool, by ...symbol) []symbols { return []symbols{{s.isNegative != negates, by}} }
	size := new(big.Int).Abs(a)
	switch root := new(big.Int).Sqrt(size); {
	case size.Cmp(n) > 0:
		r := arith.Mod(a, n)
		return steps.Prose("As %v,", steps.Congruent(n, steps.N(a), steps.N(r))), becomes(false, symbol{r, n})
	case a.Sign() < 0 && arith.IsOne(size):
		r, because := remainder(n, 4)
		return steps.Prose("As %v, the rule for $−1$ gives", because), becomes(r == 3)
	case a.Sign() < 0:
		return steps.Prose("The symbol is multiplicative, so"), becomes(false, symbol{arith.Int(-1), n}, symbol{size, n})
	case arith.IsOne(a):
		return steps.Prose("As 1 is a square,"), becomes(false)
	case arith.Mul(root, root).Cmp(a) == 0:
		return steps.Prose("As %v is a square,", steps.Equal(steps.N(a), steps.Square(root))), becomes(false)
	case arith.AtMost(a, 2):
		r, because := remainder(n, 8)
		return steps.Prose("As %v, the rule for 2 gives", because), becomes(r == 3 || r == 5)
	}
	if parts := partsOf(a, factoring); len(parts) > 1 || parts[0].E > 1 {
		var odd []symbol
		for _, f := range parts {
			if f.E%2 == 1 {
				odd = append(odd, symbol{f.P, n})
			}
		}
		if parts.MaxExponent() > 1 {
			return steps.Prose("As %v, and squares drop out,", steps.Factored(parts)), becomes(false, odd...)
		}
		return steps.Prose("As %v,", steps.Factored(parts)), becomes(false, odd...)
	}
	above, first := remainder(a, 4)
	below, second := remainder(n, 4)
	negates := above == 3 && below == 3
	next := append(becomes(negates, symbol{n, a}), becomes(negates, symbol{arith.Mod(n, a), a})...)
	switch {
	case negates:
		return steps.Prose("As $%v$ and $%v$ are both 3 modulo 4, reciprocity gives", a, n), next
	case above == 3:
		first = second
	}
	return steps.Prose("As %v, reciprocity gives", first), next
}

// partsOf factors a number into primes, or only into a power of 2 and the rest.
func partsOf(a *big.Int, factoring bool) (parts arith.Factorization) {
	if factoring {
		return Factors(a)
	}
	twos := a.TrailingZeroBits()
	if twos > 0 {
		parts = append(parts, arith.PrimePower{P: arith.Int(2), E: int(twos)})
	}
	if odd := new(big.Int).Rsh(a, twos); !arith.IsOne(odd) {
		parts = append(parts, arith.PrimePower{P: odd, E: 1})
	}
	return parts
}

// quadraticLaws folds the laws that Reciprocity uses.
func (b *Board) quadraticLaws() {
	b.Apart("The laws of the symbol", func(b *Board) {
		b.Say("For odd numbers $n$ and $k$ above 1 that are coprime:")
		b.Add(steps.Lines{
			steps.Prose(`$(\frac{a}{n})$ depends only on $a$ modulo $n$, and $(\frac{ab}{n})=(\frac{a}{n})(\frac{b}{n})$.`),
			steps.Prose(`The rule for $−1$: $(\frac{−1}{n})$ is 1 if $n$ is 1 modulo 4, and otherwise $−1$.`),
			steps.Prose(`The rule for 2: $(\frac{2}{n})$ is 1 if $n$ is 1 or 7 modulo 8, and otherwise $−1$.`),
			steps.Prose(`Quadratic reciprocity: $(\frac{k}{n})=(\frac{n}{k})$, unless both are 3 modulo 4, when the sign changes.`),
		})
	})
}

// Kronecker works out (a/n) for any n ≥ 1, as Legendre's symbol or else as Jacobi's, and says what its value means.
func (b *Board) Kronecker(a, n *big.Int, isPrime, isLegendre bool) {
	twos, value := n.TrailingZeroBits(), solve.Kronecker(a, n)
	odd := new(big.Int).Rsh(n, twos)
	switch {
	case arith.IsOne(n):
		b.Say("With the modulus 1 the symbol is a product of no factors, which is 1.")
		return
	case twos > 0 && a.Bit(0) == 0:
		b.Say("Both numbers are even, so Kronecker’s symbol is 0.")
		return
	case twos > 0:
		two := steps.Int(solve.Kronecker(a, arith.Int(2)))
		b.Say("Kronecker’s symbol extends Jacobi’s. Each factor 2 of %v gives 1 if the top is 1 or 7 modulo 8, and otherwise $−1$. Here it is $%v$ modulo 8.",
			steps.Factored(partsOf(n, false)), arith.Mod(a, arith.Int(8)))
		product := steps.Pow(two, steps.Int(int(twos)))
		if !arith.IsOne(odd) {
			b.Then("The odd part gives a Jacobi symbol.")
			b.Reciprocity(a, odd, false)
			product = steps.Product(product, steps.Int(solve.Kronecker(a, odd)))
		}
		b.Say("So the symbol is %v.", steps.Equal(product, steps.Int(value)))
		return
	case isLegendre:
		b.Say("For the odd prime $%v$, Legendre’s symbol is 1 for a quadratic residue, $−1$ for a non-residue, and 0 for a multiple of it.", n)
	default:
		b.Say("Jacobi’s symbol is the product of Legendre’s over the primes of $%v$. It obeys the same laws, so nothing need be factored.", n)
	}
	switch b.Reciprocity(a, n, isLegendre); {
	case value == 0:
		return
	case value < 0:
		b.Say("So $%v$ is not a square modulo $%v$.", steps.N(a), n)
	case isPrime:
		b.Say("So $%v$ is a square modulo the prime $%v$.", steps.N(a), n)
	default:
		b.Say("Since $%v$ is not prime, the value 1 does not show that $%v$ is a square modulo it.", n, steps.N(a))
	}
	b.quadraticLaws()
}
