package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// Congruence is a polynomial congruence, with its roots modulo each prime power of its modulus.
type Congruence struct {
	notation.Congruence
	Unknown string
	Poly    solve.Poly // its left side less its right
	Locals  []*solve.Lifting

	typed solve.Poly // Poly in the integers, if it is small
}

// System pairs a statement's congruences with what was found in solving them.
func System(s notation.Statement, polys []solve.Poly, locals []solve.Local) (system []Congruence) {
	for j, c := range s.Congruences {
		one := Congruence{Congruence: c, Unknown: s.Unknown, Poly: polys[j]}
		one.typed = expanded(&notation.Expr{Op: notation.Sub, Args: []*notation.Expr{c.Left, c.Right}})
		for _, local := range locals {
			if l := local.Liftings[j]; l != nil {
				one.Locals = append(one.Locals, l)
			}
		}
		system = append(system, one)
	}
	return system
}

// coefficient writes the residue a, of the kth power of the unknown, as it was typed if that is smaller than m. Otherwise it is the nearest to 0.
func (c Congruence) coefficient(k int, a, m *big.Int) *big.Int {
	if k < len(c.typed) && c.typed[k].CmpAbs(m) < 0 && arith.Divides(m, arith.Sub(c.typed[k], a)) {
		return c.typed[k]
	}
	return balanced(a, m)
}

// written is a polynomial modulo m with such coefficients.
func (c Congruence) written(f solve.Poly, m *big.Int) steps.Term {
	f = slices.Clone(f)
	for k, a := range f {
		f[k] = c.coefficient(k, a, m)
	}
	return polynomial(c.Unknown, f)
}

func polynomial(x string, f solve.Poly) steps.Term {
	var terms []steps.Term
	for k, c := range slices.Backward(f) {
		switch {
		case c.Sign() == 0:
		case k == 0:
			terms = append(terms, steps.N(c))
		default:
			terms = append(terms, steps.Coefficient(c, steps.Pow(steps.Letter(x), steps.Int(k))))
		}
	}
	return steps.Sum(terms...)
}

// at returns the congruence modulo a divisor of its modulus. One that set something equal to a number still does.
func (c Congruence) at(m *big.Int) steps.Equation {
	f := c.Poly.Mod(m)
	isZero := c.Right.Op == notation.Literal && c.Right.Value.Sign() == 0
	if len(f) == 0 || isZero || c.Right.HasUnknown() {
		return steps.Congruent(m, c.written(f, m), steps.Int(0))
	}
	varying := append(solve.Poly{new(big.Int)}, f[1:]...)
	return steps.Congruent(m, c.written(varying, m), steps.N(negative(f[0], m)))
}

func negative(a, m *big.Int) *big.Int { return arith.Mod(new(big.Int).Neg(a), m) }

// restate says what a congruence comes to, unless that is how it was typed.
func (b *Board) restate(c Congruence, e steps.Equation) {
	if e.Notation() != Stated(c.Congruence).Notation() {
		b.Then("The congruence is %v.", e)
	}
}

// linear solves a congruence of degree 1 or less modulo a divisor of its modulus.
func (b *Board) linear(c Congruence, m *big.Int) (solve.Class, bool) {
	switch f := c.Poly.Mod(m); f.Degree() {
	case -1:
		b.Then("The two sides are the same modulo $%v$, so every $%s$ is a solution.", m, c.Unknown)
		return solve.Class{R: new(big.Int), Modulus: arith.Int(1)}, true
	case 0:
		b.Then("Modulo $%v$ the two sides always differ by $%v$, so there is no solution.", m, f[0])
		return solve.Class{}, false
	default:
		b.restate(c, linearForm(c.Unknown, f[1], negative(f[0], m), m))
		return b.Linear(c.Unknown, f[1], negative(f[0], m), m)
	}
}

// Solve solves one congruence.
func (b *Board) Solve(c Congruence) {
	m := c.Modulus.Value
	if c.Poly.Degree() <= 1 {
		if class, ok := b.linear(c, m); ok && c.Poly.Degree() == 1 {
			b.Spread(class, m)
		}
		return
	}
	var factors arith.Factorization
	for _, l := range c.Locals {
		factors = append(factors, l.PrimePower)
	}
	b.Split(factors)
	locals := c.Locals
	// One prime power with no root settles it.
	if i := slices.IndexFunc(locals, func(l *solve.Lifting) bool { return l.Classes == nil }); i >= 0 {
		locals = locals[i : i+1]
	}
	var choices []Choice
	var rows []steps.Row
	for _, l := range locals {
		if len(locals) > mostParts {
			rows = append(rows, steps.RowOf(steps.NumberCell(l.Value()), steps.TextCell("%v", classList(l.Classes, l.Value()))))
		} else {
			if len(factors) > 1 {
				b.Within(l.PrimePower, factors)
			}
			b.local(c, l)
		}
		choices = append(choices, choiceOf(l.Classes, l.Value()))
	}
	if rows != nil {
		b.Table("The roots", rows[:min(len(rows), steps.PrintedRows)], "Prime power", "Roots")
	}
	switch {
	case len(factors) == 1:
	case locals[0].Classes == nil:
		b.Say("A solution modulo $%v$ would be one modulo $%v$, so there is none.", m, locals[0].Value())
	default:
		b.GlueAll(c.Unknown, choices)
	}
}

func choiceOf(classes []solve.Class, q *big.Int) Choice {
	c := Choice{Modulus: q, Count: solve.Count(classes, q), Residues: solve.ListIfFew(classes, q)}
	if c.Residues == nil && classes != nil {
		c.Residues = []*big.Int{classes[0].R}
	}
	return c
}

// classList writes residues modulo q, and those that are fixed only modulo less.
func classList(classes []solve.Class, q *big.Int) steps.Text {
	if few := solve.ListIfFew(classes, q); few != nil {
		return Numbers(few, "or")
	}
	var items []steps.Text
	for _, c := range classes {
		switch {
		case arith.IsOne(c.Modulus):
			return steps.Prose("any residue")
		case c.Modulus.Cmp(q) == 0:
			items = append(items, steps.Prose("$%v$", c.R))
		default:
			items = append(items, steps.Prose("any residue that is $%v$ modulo $%v$", c.R, c.Modulus))
		}
	}
	if items == nil {
		return steps.Prose("none")
	}
	return steps.List(items, "or")
}

// found closes the work at one modulus.
func (b *Board) found(x string, classes []solve.Class, q *big.Int) {
	if classes == nil {
		b.Then("So there is no solution modulo $%v$.", q)
	} else {
		b.Then("So modulo $%v$, $%s$ is %v.", q, x, classList(classes, q))
	}
}

// isSolved reports whether the congruence was typed as x ≡ r, with r a remainder.
func (c Congruence) isSolved() bool {
	m := c.Modulus.Value
	return c.Poly.Degree() == 1 && isClass(c.Unknown, solve.Class{R: negative(c.Poly[0], m), Modulus: m}).Notation() == Stated(c.Congruence).Notation()
}

// SolveAll solves a system. Its prime powers, and what all the congruences allow at each, serve where they are not linear.
func (b *Board) SolveAll(system []Congruence, factors arith.Factorization, locals []solve.Local) {
	if len(system) > mostParts || slices.ContainsFunc(system, func(c Congruence) bool { return c.Poly.Degree() > 1 }) {
		b.byLocals(system, factors, locals)
		return
	}
	x := system[0].Unknown
	var classes []solve.Class
	for _, c := range system {
		m := c.Modulus.Value
		if c.isSolved() {
			classes = append(classes, solve.Class{R: negative(c.Poly[0], m), Modulus: m})
			continue
		}
		b.Say("Take $%s$ by itself.", Stated(c.Congruence))
		class, ok := b.linear(c, m)
		if !ok {
			return
		}
		if !arith.IsOne(class.Modulus) {
			classes = append(classes, class)
		}
	}
	switch len(classes) {
	case 0:
	case 1:
		b.Spread(classes[0], factors.Value())
	default:
		if class, ok := b.Remainders(x, classes); ok {
			b.Spread(class, factors.Value())
		}
	}
}

// byLocals solves each congruence, and then compares them at each prime power.
func (b *Board) byLocals(system []Congruence, factors arith.Factorization, locals []solve.Local) {
	x := system[0].Unknown
	b.Say("Solve each congruence modulo the prime powers of its modulus. Where two speak of one prime they must agree, and the higher power says more.")
	var rows []steps.Row
	for _, c := range system {
		for _, l := range c.Locals {
			if len(system) <= mostParts && len(factors) <= mostParts {
				if len(c.Locals) == 1 {
					b.Say("Take $%s$.", Stated(c.Congruence))
				} else {
					b.Say("Take $%s$, modulo $%v$.", Stated(c.Congruence), l.Value())
				}
				if b.local(c, l); len(c.Locals) == 1 && c.isSolved() {
					b.Then("It is solved already.")
				}
			} else if len(rows) < steps.PrintedRows {
				cells := []steps.Cell{steps.TextCell("$%s$", Stated(c.Congruence)), steps.NumberCell(l.Value())}
				rows = append(rows, steps.RowOf(append(cells, steps.TextCell("%v", classList(l.Classes, l.Value())))...))
			}
		}
	}
	if rows != nil {
		b.Table("What each congruence says", rows, "Congruence", "Modulo", "$"+x+"$ is")
	}
	var choices []Choice
	for i, local := range locals {
		q := factors[i].Value()
		if local.Classes == nil {
			b.Say("No residue modulo $%v$ meets them all, so there is no solution.", q)
			return
		}
		speaking := slices.DeleteFunc(slices.Clone(local.Liftings), func(l *solve.Lifting) bool { return l == nil })
		if len(speaking) > 1 && len(factors) <= mostParts {
			b.Say("Modulo $%v$, what meets them all is %v.", q, classList(local.Classes, q))
		}
		choices = append(choices, choiceOf(local.Classes, q))
	}
	if len(choices) > 1 {
		b.GlueAll(x, choices)
	}
}
