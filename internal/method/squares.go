package method

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/text/steps"
)

// mostSquarings is the most that are written out.
const mostSquarings = 20

// Squares are a base's powers with the exponents 1, 2, 4, 8, … modulo m.
type Squares struct {
	Base, Modulus *big.Int
	Powers        []*big.Int
}

// Square writes the repeated squares of a base that any power up to an exponent needs.
func (b *Board) Square(base, exponent, m *big.Int) Squares {
	s := Squares{Base: base, Modulus: m, Powers: []*big.Int{arith.Mod(base, m)}}
	var lines steps.Lines
	for k := 1; k < exponent.BitLen(); k++ {
		square := steps.Pow(steps.N(s.Powers[k-1]), steps.Int(2))
		sides := append([]steps.Term{s.power(arith.Pow2(k))}, Reduction(square, m)...)
		lines = append(lines, line(steps.Modulo(m, sides...)))
		s.Powers = append(s.Powers, arith.Mod(square.Value(), m))
	}
	if lines == nil {
		return s
	}
	if b.modulus != nil && b.modulus.Cmp(m) == 0 {
		b.Then("Square repeatedly:")
	} else {
		b.Then("Square repeatedly, modulo $%v$:", m)
	}
	b.Add(lines)
	return s
}

func (s Squares) power(exponent *big.Int) steps.Term {
	return steps.Pow(steps.N(s.Base), steps.N(exponent))
}

// isSquared reports whether an exponent is one of 1, 2, 4, 8, …, which squaring alone reaches.
func isSquared(exponent *big.Int) bool {
	return int(exponent.TrailingZeroBits()) == exponent.BitLen()-1
}

// Multiply writes a power as a product of the squares, taking a remainder after each product.
func (s Squares) Multiply(exponent *big.Int) steps.Text {
	var parts, factors []steps.Term
	for k := exponent.BitLen() - 1; k >= 0; k-- {
		if exponent.Bit(k) == 1 {
			parts, factors = append(parts, steps.N(arith.Pow2(k))), append(factors, steps.N(s.Powers[k]))
		}
	}
	sides := []steps.Term{s.power(exponent)}
	for ; len(factors) > 2; factors = factors[1:] {
		sides = append(sides, steps.Product(factors...))
		factors[1] = steps.N(arith.Mod(steps.Product(factors[:2]...).Value(), s.Modulus))
	}
	sides = append(sides, Reduction(steps.Product(factors...), s.Modulus)...)
	return steps.Prose("As %v, %v.", steps.Equal(steps.N(exponent), steps.Sum(parts...)), steps.Modulo(s.Modulus, sides...))
}

// atOnce returns the sides by which a power comes to its residue in one line, or nil if it takes more.
func atOnce(base, exponent, m *big.Int) []steps.Term {
	const most = 2500
	for _, a := range []*big.Int{base, balanced(base, m)} {
		power := steps.Pow(steps.N(a), steps.N(exponent))
		if arith.AtMost(new(big.Int).Abs(a), 1) {
			return []steps.Term{power, steps.N(new(big.Int).Exp(a, exponent, nil)), steps.N(arith.PowMod(base, exponent, m))}
		}
		if value := power.Value(); value != nil && (arith.AtMost(exponent, 2) || arith.AtMost(new(big.Int).Abs(value), most)) {
			return Reduction(power, m)
		}
	}
	return nil
}

// Raise works out a power of a residue, by repeated squares unless it is small. The sides, if any, are what it is congruent to.
func (b *Board) Raise(base, exponent, m *big.Int, sides ...steps.Term) *big.Int {
	return b.raise("So", base, exponent, m, sides...)
}

// raise is Raise with another first word, for a power that does not follow from the sentence before.
func (b *Board) raise(lead string, base, exponent, m *big.Int, sides ...steps.Term) *big.Int {
	result := arith.PowMod(base, exponent, m)
	power := steps.Pow(steps.N(base), steps.N(exponent))
	if rest := atOnce(base, exponent, m); rest != nil {
		b.Then("%s %v.", lead, steps.Modulo(m, append(append(sides, power), rest...)...))
		return result
	}
	if len(sides) > 0 && sides[len(sides)-1].String() != power.String() {
		b.Then("So %v.", steps.Modulo(m, append(sides, power)...))
	}
	if !ByHand(m) || exponent.BitLen() > mostSquarings {
		b.Then("Repeated squaring gives %v.", steps.Modulo(m, power, steps.N(result)))
		return result
	}
	if squares := b.Square(base, exponent, m); !isSquared(exponent) {
		b.Then("%v", squares.Multiply(exponent))
	}
	return result
}

// Powers works out some powers of one base from the same repeated squares.
func (b *Board) Powers(base *big.Int, exponents []*big.Int, m *big.Int) {
	greatest := arith.Int(1)
	for _, e := range exponents {
		if e.Cmp(greatest) > 0 {
			greatest = e
		}
	}
	squares := b.Square(base, greatest, m)
	var lines steps.Lines
	for _, e := range exponents {
		if !isSquared(e) {
			lines = append(lines, squares.Multiply(e))
		}
	}
	if lines != nil {
		b.Add(lines)
	}
}

// workPower is Raise in a paragraph of its own.
func (b *Board) workPower(base, exponent, m *big.Int) {
	if sides := atOnce(base, exponent, m); sides != nil {
		b.Say("%v.", steps.Modulo(m, sides...))
		return
	}
	b.Say("Find $%v$.", steps.Pow(steps.N(base), steps.N(exponent)))
	b.Raise(base, exponent, m)
}
