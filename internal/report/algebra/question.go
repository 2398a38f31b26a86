package algebra

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/report"
)

// answered is the report on a question.
type answered interface {
	Solved() *report.Solve
	// Programs returns its kind's part of each program, as a template for a body. That part sets
	// total to the count of the answers and, if they are Listed, values to their list.
	Programs() (gp, sage string)
}

// body is what the template of a kind is given. Each method that returns a string returns code.
type body struct {
	Listed bool            // whether the answers are few enough to print
	Uses   map[string]bool // the functions that the code calls
	Code   string          // what the kind's template wrote

	language
	r *report.Solve
}

// question runs a kind's template first, since what it calls must be defined before it.
func (l language) question(a answered) (*body, error) {
	r := a.Solved()
	q := &body{Listed: arith.AtMost(r.Values.Count, limits.DefaultRows), Uses: map[string]bool{}, language: l, r: r}
	text, sageText := a.Programs()
	if l.isSage {
		text = sageText
	}
	var b strings.Builder
	err := l.parse(text).Execute(&b, q)
	q.Code = strings.TrimSpace(b.String())
	return q, err
}

// Residues returns the list of the operands, each as a Mod(…, m).
func (q *body) Residues() string {
	return "[" + strings.Join(each(q.r.Operands, func(e *notation.Expr) string { return q.residue(e, "m") }), ", ") + "]"
}

// Integer returns the ith operand, which has been written out.
func (q *body) Integer(i int) string { return q.integer(q.r.Operands[i]) }

// Integers returns the list of the operands, which have been written out.
func (q *body) Integers() string { return q.vector(each(q.r.Operands, q.integer)) }

// HasSides reports whether the answer compares some.
func (q *body) HasSides() bool { return q.r.Sides != nil }

// HasModulus reports whether the question has one, which is m.
func (q *body) HasModulus() bool { return q.r.Modulus.Value != nil }

// Difference returns the left side of an equation less its right, in the unknowns X and Y.
func (q *body) Difference() string {
	c := q.r.Congruences[0]
	x := c.Unknowns()[0]
	var side func(*notation.Expr) string
	side = func(e *notation.Expr) string {
		switch {
		case e.Name == x:
			return "X"
		case e.Op == notation.Unknown:
			return "Y"
		case e.HasUnknown():
			return join(e, side)
		}
		return q.integer(e)
	}
	return side(c.Left) + " - (" + side(c.Right) + ")"
}

// call writes φ, λ, a gcd or an lcm.
func (q *body) call(c *notation.Call) string {
	var args []string
	for i, arg := range c.Args {
		if args = append(args, c.Values[i].String()); arg.Call != nil {
			args[i] = q.call(arg.Call)
		} else if n, err := notation.ReadInteger("", arg.String()); err == nil {
			args[i] = q.expr(n.Expr).Code
		}
	}
	return fill(q.calls[c.Function], strings.Join(args, ", "))
}

// Modulo returns the ith operand as a Mod(…, n), where n is code.
func (q *body) Modulo(i int, n string) string { return q.residue(q.r.Operands[i], n) }

// IsWritten reports whether the ith operand has been written out.
func (q *body) IsWritten(i int) bool { return q.r.Written[q.r.Operands[i]] != nil }

// Variant returns which of its kind's questions this is.
func (q *body) Variant() string { return q.r.Variant }

// LeastExponent returns the least value that an unknown exponent may take.
func (q *body) LeastExponent() string {
	if q.r.IsPositive {
		return "1"
	}
	return "0"
}

// System returns the list of the congruences, each as a pair [polynomial in X, modulus].
func (q *body) System() string {
	return q.vector(each(q.r.Congruences, func(c notation.Congruence) string {
		m := c.Modulus.Value.String()
		return fmt.Sprintf("[%s - (%s), %s]", q.polynomial(c.Left, m), q.polynomial(c.Right, m), m)
	}))
}

// Primes returns those that a program would be slow to find.
func (q *body) Primes() []*big.Int {
	known := q.r.Found
	if ring := q.r.View().Ring; ring != nil {
		known = slices.Concat(known, ring.Factors)
	}
	for _, e := range q.r.Calls() {
		known = slices.Concat(known, e.Call.Factors)
	}
	return pastTrialDivision(known)
}

var operators = map[notation.Op]string{notation.Add: " + ", notation.Sub: " - ", notation.Mul: "*", notation.Div: "/", notation.Pow: "^"}

// join writes e's operation on the code of its arguments, with the brackets that it needs.
func join(e *notation.Expr, code func(*notation.Expr) string) string {
	var args []string
	for i, arg := range e.Args {
		if args = append(args, code(arg)); e.Bracketed(i) || strings.HasPrefix(args[i], "-") {
			args[i] = "(" + args[i] + ")"
		}
	}
	if e.Op == notation.Neg {
		return "-" + args[0]
	}
	return strings.Join(args, operators[e.Op])
}

// integer writes a part whose value can be written out.
func (q *body) integer(e *notation.Expr) string {
	unwritten := slices.ContainsFunc(e.Args, func(arg *notation.Expr) bool { return q.r.Written[arg] == nil })
	var code string
	switch {
	case e.Call != nil:
		code = q.call(e.Call)
	case e.Op == notation.Rem:
		return "lift(" + q.residue(e.Args[0], q.integer(e.Args[1])) + ")"
	case unwritten || e.Op == notation.Literal || e.Op == notation.Tetra:
	case e.Op == notation.Factorial:
		code = fill(q.factorial, q.integer(e.Args[0]))
	case e.Op == notation.Primorial:
		code = fill(q.primorial, q.integer(e.Args[0]))
	case e.Op == notation.Div, e.Op == notation.Pow && q.r.Written[e.Args[1]].Sign() < 0:
		code = fill(q.language.integer, join(e, q.integer))
	default:
		code = join(e, q.integer)
	}
	if code == "" || len(code) > longestCode {
		return q.r.Written[e].String()
	}
	return code
}

// residue writes a part modulo n, which is code too.
func (q *body) residue(e *notation.Expr, n string) string {
	// A number too large to write out is a function that gives its residue for any modulus.
	function := func(e *notation.Expr) string { return fill(q.function, q.residue(e, "n")) }
	call := func(name string, args ...string) string {
		q.Uses[name] = true
		return name + "(" + strings.Join(args, ", ") + ")"
	}
	if q.r.Written[e] != nil {
		return "Mod(" + q.integer(e) + ", " + n + ")"
	}
	last := e.Args[len(e.Args)-1]
	small := q.r.Written[last]
	switch {
	case e.Op == notation.Pow && small != nil:
		return "(" + q.residue(e.Args[0], n) + ")^(" + q.integer(last) + ")"
	case e.Op == notation.Pow:
		return call("pw", q.residue(e.Args[0], n), function(last))
	case e.Op == notation.Tetra:
		// Towers up to some height are spelt out, since their upper parts may be small. No chain of totients is longer than the bits of m.
		const low = 6
		height := limits.ModulusBits + 2*low
		if small != nil && arith.AtMost(small, height) {
			height = int(small.Int64())
		}
		q.Uses["pw"] = true
		return call("tet", function(e.Args[0]), q.lowTower(e.Args[0], min(height, low)), fmt.Sprint(max(height-low, 0)), n)
	case e.Op == notation.Factorial && small != nil:
		return call("fact", q.integer(last), n)
	case e.Op == notation.Factorial:
		return "Mod(0, " + n + ")"
	case e.Op == notation.Div && small != nil:
		wide := "abs(" + q.integer(last) + ")*(" + n + ")"
		if arith.IsOne(arith.GCD(small, q.r.Modulus.Value)) && n == "m" {
			wide = n
		}
		return "Mod(lift(" + q.residue(e.Args[0], wide) + ")/(" + q.integer(last) + "), " + n + ")"
	}
	return join(e, func(arg *notation.Expr) string { return q.residue(arg, n) })
}

// lowTower writes the function for a tower of a few equal numbers, which is too large to write out.
func (q *body) lowTower(base *notation.Expr, height int) string {
	code := fill(q.function, q.residue(base, "n"))
	// Euler's theorem reduces only an exponent that is past those of every modulus, so smaller ones stay as they are.
	if a := q.r.Written[base]; a != nil {
		top := q.integer(base)
		for value := a; height > 1 && arith.AtMost(value, limits.ModulusBits); height-- {
			code = fill(q.function, fmt.Sprintf("Mod(%v, n)^(%s)", a, top))
			value, top = new(big.Int).Exp(a, value, nil), a.String()+"^"+top
		}
	}
	for ; height > 1; height-- {
		code = fill(q.function, "pw("+q.residue(base, "n")+", "+code+")")
	}
	return code
}

// polynomial writes one side of a congruence, with whole coefficients modulo m.
func (q *body) polynomial(e *notation.Expr, m string) string {
	switch {
	case e.Op == notation.Unknown:
		return "X"
	case !e.HasUnknown() && q.r.Written[e] != nil:
		return q.integer(e)
	case !e.HasUnknown():
		return "lift(" + q.residue(e, m) + ")"
	case e.Op == notation.Div:
		return "(" + q.polynomial(e.Args[0], m) + ")*lift(1/(" + q.residue(e.Args[1], m) + "))"
	}
	return join(e, func(arg *notation.Expr) string { return q.polynomial(arg, m) })
}
