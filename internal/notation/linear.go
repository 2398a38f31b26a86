package notation

import (
	"math/big"
	"regexp"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Linear is the equation A·X + B·Y = C. Its unknowns are in the order of the alphabet.
type Linear struct {
	A, B, C *big.Int
	X, Y    string
}

// Unknowns returns the letters of an equation, in the order of the alphabet.
func (c Congruence) Unknowns() (names []string) {
	binary(Sub, c.Left, c.Right).find(func(e *Expr) bool {
		if e.Op == Unknown && !slices.Contains(names, e.Name) {
			names = append(names, e.Name)
		}
		return false
	})
	slices.Sort(names)
	return names
}

// Linear collects the terms of the statement's one equation, which has two unknowns or more.
func (s Statement) Linear() (Linear, error) {
	c := s.Congruences[0]
	difference, names := binary(Sub, c.Left, c.Right), c.Unknowns()
	if len(names) > 2 {
		return Linear{}, s.Refuse(difference, "This equation has %d unknowns. In the integers, ax + by = c is solved, with two.", len(names))
	}
	t, f := s.src.evaluator(asOperand).terms(difference, names[0])
	if f != nil {
		return Linear{}, f
	}
	return Linear{A: t[1], B: t[2], C: new(big.Int).Neg(t[0]), X: names[0], Y: names[1]}, nil
}

// terms returns the constant of a linear expression, its coefficient of x, and that of the other unknown.
func (v evaluator) terms(e *Expr, x string) (t [3]*big.Int, f *fault) {
	t = [3]*big.Int{new(big.Int), new(big.Int), new(big.Int)}
	switch {
	case e.Op == Unknown && e.Name == x:
		t[1].SetInt64(1)
		return t, nil
	case e.Op == Unknown:
		t[2].SetInt64(1)
		return t, nil
	case !e.HasUnknown():
		n, f := v.src.number(e, asOperand)
		t[0] = n.Value
		return t, f
	case e.Op != Add && e.Op != Sub && e.Op != Neg && (e.Op != Mul || e.Args[0].HasUnknown() && e.Args[1].HasUnknown()):
		return t, faultAt(e.span, codeUnsupported, "%s is not a whole multiple of an unknown. With no modulus, only ax + by = c is solved.", v.src.quote(e.span))
	}
	var of [2][3]*big.Int
	for i, arg := range e.Args {
		if of[i], f = v.terms(arg, x); f != nil {
			return t, f
		}
	}
	for i := range t {
		switch {
		case e.Op == Add:
			t[i].Add(of[0][i], of[1][i])
		case e.Op == Sub:
			t[i].Sub(of[0][i], of[1][i])
		case e.Op == Neg:
			t[i].Neg(of[0][i])
		case i == 0:
			t[i].Mul(of[0][0], of[1][0])
		default: // one of the two products is 0
			t[i].Add(arith.Mul(of[0][0], of[1][i]), arith.Mul(of[0][i], of[1][0]))
		}
		if t[i].BitLen() > limits.OperandBits {
			return t, v.tooLarge(e)
		}
	}
	return t, nil
}

// Solve returns the solution with the least x ≥ 0, or false if there is none.
// If B is 0 then x has no choice, and y is 0.
func (l Linear) Solve() (x, y *big.Int, ok bool) {
	s := new(big.Int)
	gcd := new(big.Int).GCD(s, nil, l.A, l.B)
	switch {
	case gcd.Sign() == 0:
		return gcd, gcd, l.C.Sign() == 0
	case !arith.Divides(gcd, l.C):
		return nil, nil, false
	case l.B.Sign() == 0:
		return arith.Div(l.C, l.A), new(big.Int), true
	}
	x = arith.Mod(arith.Mul(s, arith.Div(l.C, gcd)), arith.Div(l.B, gcd))
	return x, arith.Div(arith.Sub(l.C, arith.Mul(l.A, x)), l.B), true
}

var narrowing = regexp.MustCompile(`(?i)\b(least|smallest|positive|negative)\b`)

// isNarrowedIn reports whether a sentence asks for only some solutions of an equation with no modulus.
func (s Statement) isNarrowedIn(sentence source) bool {
	return s.Congruences != nil && s.Modulus.Value == nil && narrowing.MatchString(string(sentence))
}

func (p *parser) equationSlot(s *Statement) *fault {
	left, f := p.sum()
	if f != nil {
		return f
	}
	if !p.accept(tokEquals) {
		return p.unexpected()
	}
	right, f := p.sum()
	s.Congruences = append(s.Congruences, Congruence{Left: left, Right: right})
	return f
}

// lettersSlot passes over "x and y", "x, y" or "(x, y)".
func (p *parser) lettersSlot(*Statement) *fault {
	n, bracketed := 0, p.at(tokOpen) && p.peek(4).kind == tokClose
	if bracketed {
		n = 1
	}
	if between := p.peek(n + 1).text; !p.peek(n).isLetter() || between != "," && between != "and" || !p.peek(n+2).isLetter() {
		return p.unexpected()
	}
	p.i += 3 + 2*n
	return nil
}
