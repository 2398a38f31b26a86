package notation

import (
	"errors"
	"math/big"
	"regexp"
	"strings"

	"idemlab/internal/problem"
)

// mapGrammar reads a function as the left side of an equation.
var mapGrammar = func() (g Grammar) {
	g.Add(&Syntax{Shape: func(Statement) bool { return true }, IsGeneral: true})
	return g
}()

const equalsZero = " = 0"

var mapName = regexp.MustCompile(`^\s*([a-z]\s*(->|↦|→)|[a-z]\([a-z]\)\s*=)`)

// ReadMap reads a polynomial in one letter, which becomes x, as the one operand of a statement.
// A lone power x^k may have any k ≥ 0, and that is returned too.
func ReadMap(field, text string) (s Statement, exponent *big.Int, err error) {
	text = mapName.ReplaceAllString(text, "")
	if s, _, err = mapGrammar.Read(field, text+equalsZero); err == nil {
		s, exponent, err = asMap(s)
	}
	if f, ok := errors.AsType[*fault](err); ok {
		_, err = read(field, text, func(source) (Number, *fault) { return Number{}, f })
	}
	if p, ok := errors.AsType[*problem.Error](err); ok {
		p.Typed, p.Readings = text, nil
		p.Message, _, _ = strings.Cut(strings.TrimSuffix(p.Message, " "+askable), " Did you mean")
		p.Message += " A map is a polynomial in x, such as x^2+1."
	}
	return s, exponent, err
}

func asMap(s Statement) (Statement, *big.Int, error) {
	switch {
	case len(s.Congruences) == 1 && s.Congruences[0].Modulus.Expr == nil:
		s.Operands, s.Congruences = []*Expr{s.Congruences[0].Left}, nil
	case len(s.Operands) == 1 && s.Modulus.Expr == nil: // "x = 0" names a value
		s.Operands = []*Expr{{Op: Unknown, Name: "x"}}
	case len(s.Operands) == 2 && s.Modulus.Expr == nil:
		s.Operands = s.Operands[:1]
	default:
		return s, nil, faultAt(span{0, len(s.src) - len(equalsZero)}, codeUnsupported, "That is more than a function.")
	}
	e := s.Operands[0]
	var exponent *big.Int
	if e.Op == Unknown {
		exponent = big.NewInt(1)
	} else if e.Op == Pow && e.Args[0].Op == Unknown && !e.Args[1].HasUnknown() {
		k, f := s.src.number(e.Args[1], asOperand)
		if f != nil {
			return s, nil, f
		}
		if k.Value.Sign() >= 0 {
			exponent = k.Value
		}
	}
	if exponent == nil {
		if _, f := s.degree(s.src.evaluator(asPart), e); f != nil {
			return s, nil, f
		}
	}
	e.find(func(part *Expr) bool {
		if part.Op == Unknown {
			part.Name = "x"
		}
		return false
	})
	return s, exponent, nil
}
