package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
)

// Calculator knows the values of the parts of a question.
type Calculator interface {
	// Exact returns a part's value if it is a whole number that can be written out, or nil.
	Exact(*notation.Expr) *big.Int
	Residue(e *notation.Expr, m *big.Int) (*big.Int, error)
}

// Limits on how much of an expression is worked.
const (
	mostLarge  = 16 // large parts, times prime powers
	mostLevels = 6  // of a tower
)

// valuing works out expressions. After its first error it writes nothing of use.
type valuing struct {
	*Board
	Calculator
	known   map[part]*big.Int
	err     error
	several bool // whether the expression in hand has several large parts, each of which gets a paragraph
}

// part is a part of an expression, with a modulus.
type part struct {
	expr    *notation.Expr
	modulus string
}

// Operand is an expression whose residue is known.
type Operand struct {
	Expr             *notation.Expr
	Residue, Modulus *big.Int
	Factors          arith.Factorization // of the modulus; nil if they are not known
}

// Value works an operand down to its residue.
func (b *Board) Value(c Calculator, o Operand) {
	v := valuing{Board: &Board{Lambda: b.Lambda}, Calculator: c, known: map[part]*big.Int{{o.Expr, o.Modulus.String()}: o.Residue}}
	if v.work(o.Expr, o.Modulus, o.Factors, 1); v.err != nil { // the answer does not need its steps
		b.Say("Each part is worked out modulo $%v$, with a remainder taken after every product.", o.Modulus)
		return
	}
	b.Add(v.Working...)
	b.glued = b.glued || v.glued
}

func (v *valuing) residue(e *notation.Expr, m *big.Int) *big.Int {
	key := part{e, m.String()}
	if v.known[key] == nil && v.err == nil {
		v.known[key], v.err = v.Residue(e, m)
	}
	if v.err != nil {
		return new(big.Int)
	}
	return v.known[key]
}

// plain returns the value of an expression that is taken in at a glance, or nil.
func (v *valuing) plain(e *notation.Expr) *big.Int {
	if len(v.largeParts(e)) > 0 {
		return nil
	}
	return v.Exact(e)
}

// largeParts returns the powers, towers and factorials in a sum or a product that are too large to see.
func (v *valuing) largeParts(e *notation.Expr) (parts []*notation.Expr) {
	const seen = 1000
	if e.Op == notation.Pow || e.Op == notation.Tetra || e.Op == notation.Factorial || e.Op == notation.Primorial {
		if exact := v.Exact(e); exact == nil || !arith.AtMost(new(big.Int).Abs(exact), seen) {
			return []*notation.Expr{e}
		}
		return nil
	}
	for _, arg := range e.Args {
		parts = append(parts, v.largeParts(arg)...)
	}
	return parts
}

func (v *valuing) work(e *notation.Expr, m *big.Int, factors arith.Factorization, level int) {
	parts, result := v.largeParts(e), steps.N(v.residue(e, m))
	switch {
	case arith.IsOne(m):
		v.Say("Modulo 1, every integer is 0.")
	case v.hasManyInverses(e, m):
		v.Say("Each divisor is inverted modulo $%v$ by Euclid’s algorithm, and a remainder is taken after every product.", m)
	case v.cancelFactorials(e, m):
	case v.plain(e) != nil:
		v.remainder(e, v.plain(e), m)
	case len(parts) == 0 || v.isInverse(e):
		v.Say("Work modulo $%v$.", m)
		v.conclude(e, m, nil)
	case factors == nil:
		v.Say("Each power is found by repeated squaring, with a remainder taken after every product.")
	case len(parts)*len(factors) > 1 && slices.ContainsFunc(parts, v.isLongProduct):
		v.Say("Each part is multiplied out modulo $%v$, with a remainder taken after every product.", m)
	case len(factors) > mostParts || len(parts)*len(factors) > mostLarge || level > mostLevels:
		v.Say("Working modulo each prime power of %v, with Euler’s theorem for the powers, gives %v.",
			steps.Factored(factors), steps.Congruent(m, Typed(e), result))
	default:
		for _, large := range parts {
			v.prepareExponent(large, factors, level)
		}
		if level > 1 {
			v.Say("Now find $%v$ modulo $%v$.", Typed(e), m)
		}
		v.byPrimePowers(e, factors, level)
	}
}

// isLongProduct reports whether a part is a factorial that would be slow to work out again.
func (v *valuing) isLongProduct(e *notation.Expr) bool {
	const long = 100_000
	if e.Op != notation.Factorial {
		return false
	}
	n := v.Exact(e.Args[0])
	return n != nil && !arith.AtMost(n, long) && arith.AtMost(n, limits.FactorialTerms)
}

func (v *valuing) byPrimePowers(e *notation.Expr, factors arith.Factorization, level int) {
	if level == 1 {
		v.Split(factors)
	}
	var residues []*big.Int
	for _, q := range factors {
		if level == 1 || len(factors) > 1 {
			v.Within(q, factors)
		}
		v.conclude(e, q.Value(), &q)
		residues = append(residues, v.residue(e, q.Value()))
	}
	if len(factors) > 1 && v.err == nil {
		v.Glue(Typed(e), powersOf(factors), residues)
	}
}

// conclude works an expression down to its residue. The modulus is q, if it is a prime power.
func (v *valuing) conclude(e *notation.Expr, m *big.Int, q *arith.PrimePower) {
	if exact := v.plain(e); exact != nil {
		v.remainder(e, exact, m)
		return
	}
	outer := v.several
	v.several = len(v.largeParts(e)) > 1
	defer func() { v.several = outer }()
	if reduced := v.reduce(e, m, q); isCombination(e) && reduced.Value() != nil && reduced.String() != v.residue(e, m).String() {
		tell := v.Then
		if v.several {
			tell = v.Say
		}
		tell("Altogether, %v.", steps.Modulo(m, append([]steps.Term{Typed(e)}, Reduction(reduced, m)...)...))
	}
}

// remainder divides a plain number.
func (v *valuing) remainder(e *notation.Expr, exact, m *big.Int) {
	const seen = 10_000
	if e.Op == notation.Mul && !arith.AtMost(new(big.Int).Abs(exact), seen) && v.reduceFactors(e, m) {
		return
	}
	d, sides := Divide(exact, m), []steps.Term{Typed(e), steps.N(exact)}
	if d.Quotient.Sign() != 0 {
		sides = append(sides, d.Equation().Sides[1])
	}
	v.Then("Here %v, so the remainder is $%v$.", steps.Equal(sides...), d.Remainder)
}

// reduceFactors takes the remainders of a plain product's factors before it multiplies, and reports whether that was of use.
func (v *valuing) reduceFactors(e *notation.Expr, m *big.Int) bool {
	var divisions []steps.Text
	var residues []steps.Term
	for _, factor := range factorsOf(e) {
		exact := v.Exact(factor)
		if exact == nil {
			return false
		}
		d := Divide(exact, m)
		if residues = append(residues, steps.N(d.Remainder)); d.Quotient.Sign() != 0 {
			divisions = append(divisions, line(steps.Equal(Typed(factor), steps.N(exact), d.Equation().Sides[1])))
		}
	}
	if divisions == nil || len(residues) > mostParts {
		return false
	}
	v.Then("Take remainders before multiplying: %v.", steps.List(divisions, "and"))
	v.Then("So %v.", steps.Congruent(m, append([]steps.Term{Typed(e)}, Reduction(steps.Product(residues...), m)...)...))
	return true
}

func factorsOf(e *notation.Expr) []*notation.Expr {
	if e.Op != notation.Mul {
		return []*notation.Expr{e}
	}
	return append(factorsOf(e.Args[0]), factorsOf(e.Args[1])...)
}

func isCombination(e *notation.Expr) bool {
	return slices.Contains([]notation.Op{notation.Add, notation.Sub, notation.Mul, notation.Div, notation.Neg}, e.Op)
}

// reduce works out the large parts of an expression, and returns it with a residue in the place of each part.
func (v *valuing) reduce(e *notation.Expr, m *big.Int, q *arith.PrimePower) steps.Term {
	residue := v.residue(e, m)
	of := func(i int) steps.Term { return v.reduce(e.Args[i], m, q) }
	switch {
	case v.err != nil, e.Op == notation.Literal:
	case e.Op == notation.Add:
		return steps.Sum(of(0), of(1))
	case e.Op == notation.Sub:
		return steps.Sum(of(0), steps.Neg(of(1)))
	case e.Op == notation.Mul:
		return steps.Product(of(0), of(1))
	case e.Op == notation.Neg:
		return steps.Neg(of(0))
	case v.plain(e) != nil:
		return steps.N(v.plain(e))
	case v.cancelFactorials(e, m):
	case e.Op == notation.Div && arith.IsOne(arith.GCD(v.residue(e.Args[1], m), m)):
		above, below := of(0), v.settle(e.Args[1], m, q)
		if v.err == nil { // a part may have no residue of its own, where only the whole cancels
			return steps.Product(above, steps.N(v.NeedInverse(below, m)))
		}
	case e.Op == notation.Div:
		v.Then("The divisor $%v$ has no inverse, so first cancel what it shares with $%v$.", Typed(e.Args[1]), Typed(e.Args[0]))
		v.cancel(e, m)
	case v.isInverse(e):
		v.Inverse(v.settle(e.Args[0], m, q), m)
	case q != nil && (e.Op == notation.Pow || e.Op == notation.Tetra):
		v.beginPart(e)
		v.power(e, *q)
	case q != nil && e.Op == notation.Factorial:
		v.beginPart(e)
		v.factorial(e, *q)
	default:
		v.Then("Multiplied out, %v.", steps.Modulo(m, Typed(e), steps.N(residue)))
	}
	return steps.N(residue)
}

// cancel brings a quotient to its lowest terms, if those are small, and works out what is left.
func (v *valuing) cancel(e *notation.Expr, m *big.Int) {
	above, below := v.Exact(e.Args[0]), v.Exact(e.Args[1])
	if above != nil && below != nil && below.Sign() != 0 {
		lowest := new(big.Rat).SetFrac(above, below)
		if top, bottom := lowest.Num(), lowest.Denom(); top.IsInt64() && ByHand(bottom) && arith.IsOne(arith.GCD(bottom, m)) {
			if lowest.IsInt() {
				v.remainder(e, top, m)
				return
			}
			v.Then("That leaves $%v/%v$.", steps.N(top), bottom)
			product := steps.Product(steps.N(top), steps.N(v.NeedInverse(bottom, m)))
			v.Then("So %v.", steps.Modulo(m, append([]steps.Term{Typed(e)}, Reduction(product, m)...)...))
			return
		}
	}
	v.Then("The numbers are too long to show, and give %v.", steps.Modulo(m, Typed(e), steps.N(v.residue(e, m))))
}

func (v *valuing) beginPart(e *notation.Expr) {
	if v.several {
		v.Say("Take $%v$.", Typed(e))
	}
}

// settle works a part, such as a power's base, down to its residue.
func (v *valuing) settle(e *notation.Expr, m *big.Int, q *arith.PrimePower) *big.Int {
	residue := v.residue(e, m)
	if exact := v.plain(e); exact == nil {
		v.conclude(e, m, q)
	} else if e.Op != notation.Literal || exact.Cmp(residue) != 0 {
		v.Then("Here %v.", steps.Modulo(m, Typed(e), steps.N(exact), steps.N(residue)))
	}
	return residue
}

func (v *valuing) isInverse(e *notation.Expr) bool {
	if e.Op != notation.Pow {
		return false
	}
	exponent := v.Exact(e.Args[1])
	return exponent != nil && exponent.Cmp(arith.Int(-1)) == 0
}
