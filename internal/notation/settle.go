package notation

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/limits"
)

// settle evaluates what is small in a question that has been parsed, and checks the sizes of the rest.
func (q *Question) settle() (f *fault) {
	src := q.src
	if q.Ask == Solutions {
		return q.settleSystem()
	}
	if part := q.Modulus.Expr.first(Rem); part != nil {
		return faultAt(part.span, codeUnsupported, "%s is a residue, which cannot be part of a modulus. To ask for a value, end with its modulus.", src.quote(part.span))
	}
	if q.Modulus, f = src.modulus(q.Modulus.Expr); f != nil {
		return f
	}
	if f = q.checkCoprime(); f != nil {
		return f
	}
	for _, side := range q.Sides {
		if unknown := side.first(Unknown); unknown != nil {
			_, f = src.evaluator(asPart).whole(unknown)
			return f
		}
	}
	if q.digits {
		n, f := src.evaluator(asPart).whole(q.Sides[0])
		if f != nil {
			return f
		}
		if n.Sign() < 0 {
			q.Sides[0] = unary(Neg, q.Sides[0], q.Sides[0].before())
		}
	}
	switch q.Ask {
	case Idempotents: // 2^3*3 = 24
		for _, side := range q.Sides {
			if n, f := src.number(side, asOperand); f != nil {
				return f
			} else if n.Value.Cmp(q.Modulus.Value) != 0 {
				return faultAt(side.span, codeUnsupported, "%s does not equal %s. To compare them modulo m, add “mod m”.", src.quote(side.span), src.quote(q.Modulus.Expr.span))
			}
		}
		q.Sides = nil
	case Value, Inverse, Order:
		return q.findPlainParts()
	default:
	}
	return nil
}

// checkCoprime refuses a product of rings that is no Z/mZ.
func (q *Question) checkCoprime() *fault {
	product := arith.Int(1)
	for _, e := range q.factors {
		m, f := q.src.modulus(e)
		if f != nil {
			return f
		}
		if common := arith.GCD(product, m.Value); !arith.IsOne(common) {
			return faultAt(e.span, codeUnsupported, "Two of these moduli share the factor %s, so the product is not a ring Z/mZ. Only coprime moduli give one.", shorten(common.String(), 40))
		}
		product.Mul(product, m.Value)
	}
	return nil
}

// findPlainParts sets Base and Exponent, if the side is one that a Query could have.
// A value that a Query finds meaningless is refused in the same way.
func (q *Question) findPlainParts() *fault {
	side := q.Sides[0]
	if side.first(Tetra) != nil || side.first(Rem) != nil {
		return nil
	}
	parts := queryParts{base: side, modulus: q.Modulus.Expr}
	if q.Ask == Value {
		parts = split(side, q.Modulus.Expr)
	}
	query, f := q.src.query(parts)
	if f == nil {
		q.Base, q.Exponent = query.Base, query.Exponent
	} else if q.Ask == Value && (f.code == codeDivisionByZero || f.code == codeUndefined) {
		return f
	}
	return nil
}

func (q *Question) settleSystem() (f *fault) {
	if n := len(q.Congruences); n > limits.Congruences {
		return faultAt(q.Congruences[limits.Congruences].Left.span, codeLimit, "There are %d congruences, and the limit is %d.", n, limits.Congruences)
	}
	q.Modulus = Number{Value: arith.Int(1)}
	v, total := q.src.evaluator(asPart), 0
	for i := range q.Congruences {
		c := &q.Congruences[i]
		if c.Modulus, f = q.src.modulus(c.Modulus.Expr); f != nil {
			return f
		}
		at := c.Left.union(c.Right.span)
		if c.Degree, f = q.degree(v, binary(Sub, c.Left, c.Right)); f != nil {
			return f
		}
		if total += c.Degree; total > 2*limits.Degree {
			return faultAt(at, codeLimit, "The degrees of these congruences add up to more than the limit of %d.", 2*limits.Degree)
		}
		q.Modulus.Value = arith.LCM(q.Modulus.Value, c.Modulus.Value)
		if q.Modulus.Hints = slices.Concat(q.Modulus.Hints, c.Modulus.Hints, []*big.Int{c.Modulus.Value}); q.Modulus.Value.BitLen() > limits.ModulusBits {
			return faultAt(c.Modulus.Expr.span, codeLimit, "The least common multiple of the moduli is past the limit of %d bits.", limits.ModulusBits)
		}
	}
	if q.Unknown == "" {
		return faultAt(q.Congruences[len(q.Congruences)-1].Left.span, codeUnsupported, "These congruences have no unknown. State one at a time, to see whether it holds.")
	}
	if len(q.Congruences) == 1 {
		q.Modulus = q.Congruences[0].Modulus
	}
	return nil
}

// degree returns the degree of e as it is written, if it is a polynomial in one unknown.
func (q *Question) degree(v evaluator, e *Expr) (int, *fault) {
	if e.Op == Unknown {
		if q.Unknown != "" && q.Unknown != e.Name {
			return 0, faultAt(e.span, codeUnsupported, "There are two unknowns, %s and %s. %s", q.Unknown, e.Name, askable)
		}
		q.Unknown = e.Name
		return 1, nil
	}
	var of [2]int
	for i, arg := range e.Args {
		var f *fault
		if of[i], f = q.degree(v, arg); f != nil {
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
			return 0, q.notPolynomial(e)
		} else if degree = limits.Degree + 1; ok && arith.AtMost(power, limits.Degree) {
			degree = max(1, of[0]*int(power.Int64())) // even x^0 has the unknown in it
		}
	default:
		return 0, q.notPolynomial(e)
	}
	if degree > limits.Degree {
		return 0, faultAt(e.span, codeLimit, "The degree of %s is past the limit of %d.", q.src.quote(e.span), limits.Degree)
	}
	return degree, nil
}

func (q *Question) notPolynomial(e *Expr) *fault {
	return faultAt(e.span, codeUnsupported, "%s is not a polynomial in %s. %s", q.src.quote(e.span), q.Unknown, askable)
}

// AsksForIdempotents reports whether the question is a ring, or x² ≡ x in some arrangement.
func (q Question) AsksForIdempotents() bool {
	if len(q.Congruences) != 1 || q.Congruences[0].Degree != 2 {
		return q.Ask == Idempotents
	}
	c := q.Congruences[0]
	// Three values settle a quadratic, and x² − x has 0, 0 and 2.
	for x, want := range []int{0, 0, 2} {
		v, difference := q.src.evaluator(asOperand), binary(Sub, c.Left, c.Right)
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

// Evaluator works out the parts of one question, each once.
type Evaluator struct{ v evaluator }

// Evaluator returns one that calls reduce for the "mod" of a number that is too large to write out.
func (q Question) Evaluator(reduce func(n tower.Number, modulus *big.Int) (*big.Int, error)) Evaluator {
	v := q.src.evaluator(asPart)
	v.reduce = reduce
	return Evaluator{v}
}

// Integer returns the value of a part, which must be a whole number.
func (x Evaluator) Integer(e *Expr) (tower.Number, error) {
	n, f := x.v.whole(e)
	if f != nil {
		return n, f.problem("m", string(x.v.src), nil)
	}
	return n, nil
}

// Written returns the value of a part that has been found to be a whole number and written out, or nil.
func (x Evaluator) Written(e *Expr) *big.Int { return x.v.values[e] }

// Exact is Written for a part that may not have been tried yet.
func (x Evaluator) Exact(e *Expr) *big.Int {
	_, _ = x.v.whole(e) // a part that fails has no value
	return x.Written(e)
}

// IsDecimal reports whether e was typed as one numeral, such as 1.5, and so is no quotient of residues.
func (e *Expr) IsDecimal() bool { return e.decimal }
