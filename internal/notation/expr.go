package notation

import (
	"math/big"
	"strings"
)

// Op is the operation at one node of an expression.
type Op int

// The operations. Neg, Factorial and Primorial take one argument. Only a Statement has those after Primorial.
const (
	Literal Op = iota
	Add
	Sub
	Mul
	Div
	Pow
	Neg
	Factorial
	Primorial
	Tetra   // a^^n is a tower of n a's
	Rem     // (a mod n) is the least residue
	Unknown // it has no argument
	pending // a Call that is not yet worked out
)

// Expr is an expression as it was read. Decimals and scientific notation are
// spelt out in whole numbers: 1.5 is 15/10, and 2e6 is 2*10^6.
type Expr struct {
	Op    Op
	Args  []*Expr
	Value *big.Int // of a Literal; never negative
	Name  string   // of an Unknown: one letter
	Call  *Call    // of a Literal that was typed as one

	span          // where it was typed, brackets included
	enclosed bool // whether it was typed in brackets
	decimal  bool // whether it was typed as one numeral
}

var (
	signs      = [...]string{Add: "+", Sub: "-", Mul: "*", Div: "/", Pow: "^", Neg: "-", Factorial: "!", Primorial: "#", Tetra: "^^", Rem: " mod "}
	precedence = [...]int{Add: 1, Sub: 1, Mul: 2, Div: 2, Neg: 3, Pow: 4, Factorial: 5, Primorial: 5, Literal: 6, Tetra: 4, Rem: 0, Unknown: 6, pending: 6}
)

func literal(value *big.Int, at span) *Expr { return &Expr{Op: Literal, Value: value, span: at} }

func unary(op Op, x *Expr, sign span) *Expr {
	return &Expr{Op: op, Args: []*Expr{x}, span: x.union(sign)}
}

func binary(op Op, x, y *Expr) *Expr {
	return &Expr{Op: op, Args: []*Expr{x, y}, span: x.union(y.span)}
}

// String writes e in ASCII that reads back to the same tree, such as
// 2^3*3^2*5, with brackets only where Bracketed asks for them.
func (e *Expr) String() string {
	var b strings.Builder
	e.write(&b)
	return b.String()
}

func (e *Expr) write(b *strings.Builder) {
	if e.Call != nil {
		b.WriteString(e.Call.String())
		return
	}
	switch e.Op {
	case Literal:
		b.WriteString(e.Value.String())
	case Unknown:
		b.WriteString(e.Name)
	case Neg:
		b.WriteString(signs[Neg])
		e.writeArg(b, 0)
	default:
		e.writeArg(b, 0)
		b.WriteString(signs[e.Op])
		if len(e.Args) == 2 {
			e.writeArg(b, 1)
		}
	}
}

func (e *Expr) writeArg(b *strings.Builder, i int) {
	if !e.Bracketed(i) {
		e.Args[i].write(b)
		return
	}
	b.WriteByte('(')
	e.Args[i].write(b)
	b.WriteByte(')')
}

// Bracketed reports whether Args[i] needs brackets when e is written on one
// line. As is usual, a minus sign never directly follows another operator,
// and (5!)! keeps its brackets because 5!! is the double factorial.
func (e *Expr) Bracketed(i int) bool {
	arg := e.Args[i]
	switch {
	case i == 1 && arg.startsWithMinus(), arg.Op == Rem:
		return true
	case precedence[arg.Op] != precedence[e.Op]:
		return precedence[arg.Op] < precedence[e.Op]
	case e.Op == Pow || e.Op == Tetra:
		return i == 0
	case len(e.Args) == 1:
		return arg.Op == e.Op
	}
	return i == 1
}

func (e *Expr) startsWithMinus() bool {
	for e.Op != Neg {
		if len(e.Args) == 0 || e.Bracketed(0) {
			return false
		}
		e = e.Args[0]
	}
	return true
}

// find returns the first part of e, itself included, that passes a test, or nil.
func (e *Expr) find(test func(*Expr) bool) *Expr {
	if test(e) {
		return e
	}
	for _, arg := range e.Args {
		if found := arg.find(test); found != nil {
			return found
		}
	}
	return nil
}

// HasUnknown reports whether the unknown is a part of e.
func (e *Expr) HasUnknown() bool { return e.first(Unknown) != nil }

func (e *Expr) first(op Op) *Expr { return e.find(func(part *Expr) bool { return part.Op == op }) }
