package notation

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/limits"
)

// AsPolynomials checks that the Congruences are of polynomials in one unknown, and sets their degrees, the Unknown and the Modulus.
func (s *Statement) AsPolynomials() error { return s.settleSystem().orNil() }

func (s *Statement) settleSystem() (f *fault) {
	for _, c := range s.Congruences {
		if at := c.Left.union(c.Right.span); c.Modulus.Expr == nil {
			return faultAt(at, codeUnsupported, "%s needs a modulus, as in x^2 = 1 mod 24.", s.src.quote(at))
		}
	}
	if n := len(s.Congruences); n > limits.Congruences {
		return faultAt(s.Congruences[limits.Congruences].Left.span, codeLimit, "There are %d congruences, and the limit is %d.", n, limits.Congruences)
	}
	s.Modulus = Number{Value: arith.Int(1)}
	v, total := s.src.evaluator(asPart), 0
	for i := range s.Congruences {
		c := &s.Congruences[i]
		if c.Modulus, f = s.src.modulus(c.Modulus.Expr); f != nil {
			return f
		}
		at := c.Left.union(c.Right.span)
		if c.Degree, f = s.degree(v, binary(Sub, c.Left, c.Right)); f != nil {
			return f
		}
		if total += c.Degree; total > 2*limits.Degree {
			return faultAt(at, codeLimit, "The degrees of these congruences add up to more than the limit of %d.", 2*limits.Degree)
		}
		s.Modulus.Value = arith.LCM(s.Modulus.Value, c.Modulus.Value)
		if s.Modulus.Hints = slices.Concat(s.Modulus.Hints, c.Modulus.Hints, []*big.Int{c.Modulus.Value}); s.Modulus.Value.BitLen() > limits.ModulusBits {
			return faultAt(c.Modulus.Expr.span, codeLimit, "The least common multiple of the moduli is past the limit of %d bits.", limits.ModulusBits)
		}
	}
	if s.Unknown == "" {
		return faultAt(s.Congruences[len(s.Congruences)-1].Left.span, codeUnsupported, "These congruences have no unknown. State one at a time, to see whether it holds.")
	}
	if len(s.Congruences) == 1 {
		s.Modulus = s.Congruences[0].Modulus
	}
	return nil
}

// degree returns the degree of e as it is written, if it is a polynomial in one unknown.
func (s *Statement) degree(v evaluator, e *Expr) (int, *fault) {
	if e.Op == Unknown {
		if s.Unknown != "" && s.Unknown != e.Name {
			return 0, faultAt(e.span, codeUnsupported, "There are two unknowns, %s and %s. %s", s.Unknown, e.Name, askable)
		}
		s.Unknown = e.Name
		return 1, nil
	}
	var of [2]int
	for i, arg := range e.Args {
		var f *fault
		if of[i], f = s.degree(v, arg); f != nil {
			return 0, f
		}
	}
	degree := max(of[0], of[1])
	switch {
	case degree == 0, e.Op == Add, e.Op == Sub, e.Op == Neg, e.Op == Div && of[1] == 0:
	case e.Op == Mul:
		degree = of[0] + of[1]
	case e.Op == Pow && of[1] == 0:
		n, f := v.whole(e.Args[1])
		if f != nil {
			return 0, f
		}
		if power, ok := n.Exact(); n.Sign() < 0 {
			return 0, s.notPolynomial(e)
		} else if degree = limits.Degree + 1; ok && arith.AtMost(power, limits.Degree) {
			degree = max(1, of[0]*int(power.Int64())) // even x^0 has the unknown in it
		}
	default:
		return 0, s.notPolynomial(e)
	}
	if degree > limits.Degree {
		return 0, faultAt(e.span, codeLimit, "The degree of %s is past the limit of %d.", s.src.quote(e.span), limits.Degree)
	}
	return degree, nil
}

func (s *Statement) notPolynomial(e *Expr) *fault {
	if e.Op == Pow && e.Args[1].HasUnknown() {
		return faultAt(e.span, codeUnsupported, "%s is not a polynomial in %s. An unknown exponent is found only in one congruence "+
			"where it stands once, as in 3*2^(x+1) = 5 mod 11.", s.src.quote(e.span), s.Unknown)
	}
	return faultAt(e.span, codeUnsupported, "%s is not a polynomial in %s. %s", s.src.quote(e.span), s.Unknown, askable)
}

// IsIdempotence reports whether the statement is x² ≡ x in some arrangement.
func (s Statement) IsIdempotence() bool {
	if len(s.Congruences) != 1 || s.Congruences[0].Degree != 2 {
		return false
	}
	c := s.Congruences[0]
	// Three values settle a quadratic, and x² − x has 0, 0 and 2.
	for x, want := range []int{0, 0, 2} {
		v, difference := s.src.evaluator(asOperand), binary(Sub, c.Left, c.Right)
		difference.find(func(e *Expr) bool {
			if e.Op == Unknown {
				v.done[e] = outcome{n: tower.Plain(arith.Int(x))}
			}
			return false
		})
		if _, f := v.whole(difference); f != nil || v.values[difference] == nil || v.values[difference].CmpAbs(arith.Int(want)) != 0 {
			return false
		}
	}
	return true
}
