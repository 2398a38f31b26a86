package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The greatest moduli in which every residue is tried.
const (
	triedPrimePower = 16
	triedPrime      = 47
	triedSquares    = 31
)

// local solves a congruence modulo one prime power.
func (b *Board) local(c Congruence, l *solve.Lifting) {
	q := l.Value()
	switch {
	case c.Poly.Mod(q).Degree() <= 1:
		if class, ok := b.linear(c, q); ok {
			b.Spread(class, q)
		}
	case l.E == 1:
		b.moduloPrime(c, q, rootsModPrime(l))
	case arith.AtMost(q, triedPrimePower):
		b.tryAll(c, q)
		b.found(c.Unknown, l.Classes, q)
	default:
		b.hensel(c, l)
		b.found(c.Unknown, l.Classes, q)
	}
}

func rootsModPrime(l *solve.Lifting) (roots []*big.Int) {
	for _, root := range l.Roots {
		roots = append(roots, root.R)
	}
	slices.SortFunc(roots, (*big.Int).Cmp)
	return roots
}

// moduloPrime finds the roots, which the caller knows, of a congruence of any degree.
func (b *Board) moduloPrime(c Congruence, p *big.Int, roots []*big.Int) {
	f, evident := c.Poly.Mod(p), c.evidentRoot()
	isPure := f.Degree() == 2 && arith.IsOne(f[2]) && f[1].Sign() == 0 && p.Bit(0) == 1
	switch {
	case f.Degree() <= 1:
		b.linear(c, p)
		return
	case isPure && evident != nil && !arith.Divides(p, evident):
		b.Then(`Here $%s^2≡%v^2$, so $%[1]s≡±%[2]v$: modulo a prime, a square has no other roots.`, c.Unknown, evident)
	case isPure:
		b.restate(c, steps.Congruent(p, steps.Pow(steps.Letter(c.Unknown), steps.Int(2)), steps.N(negative(f[0], p))))
		b.SquareRoots(steps.Letter(c.Unknown), negative(f[0], p), p)
	case b.factorize(c):
	case f.Degree() == 2 && !arith.AtMost(p, 3):
		b.restate(c, c.at(p))
		b.completeSquare(c, f, p)
	case isBinomial(f) && !arith.AtMost(p, triedPrimePower) && ByHand(p):
		b.binomial(c, p, roots)
	case arith.AtMost(p, triedPrime):
		b.tryAll(c, p)
	default:
		b.restate(c, c.at(p))
		b.Then("There are too many residues to try. The roots are those of its greatest common divisor with $%s^{%v}−%[1]s$, which has every residue for a root.", c.Unknown, p)
		b.checkRoots(c, p, roots)
	}
	var classes []solve.Class
	for _, r := range roots {
		classes = append(classes, solve.Class{R: r, Modulus: p})
	}
	b.found(c.Unknown, classes, p)
}

// checkRoots puts a few roots, which no hand would find, back into the congruence.
func (b *Board) checkRoots(c Congruence, p *big.Int, roots []*big.Int) {
	if roots == nil || len(roots) > mostParts || c.typed == nil || !ByHand(p) {
		return
	}
	var lines steps.Lines
	for _, r := range roots {
		near := balanced(r, p)
		value, _ := exactlyAt(c.typed, near)
		multiple := steps.Equal(steps.N(value), steps.Times(arith.Div(value, p), steps.N(p)))
		lines = append(lines, steps.Prose("At %v it is %v.", steps.Modulo(p, steps.N(r), steps.N(near)), multiple))
	}
	b.Then("As a check, work out $%v$ at each root:", polynomial(c.Unknown, c.typed))
	b.Add(lines)
}

// evidentRoot returns s if the congruence was typed as x² ≡ s², and otherwise nil.
func (c Congruence) evidentRoot() *big.Int {
	if c.Right.Op != notation.Literal || c.Left.String() != c.Unknown+"^2" {
		return nil
	}
	if s := new(big.Int).Sqrt(c.Right.Value); arith.Mul(s, s).Cmp(c.Right.Value) == 0 {
		return s
	}
	return nil
}

// factorize splits a monic polynomial whose roots are small integers, and reports whether it is one.
func (b *Board) factorize(c Congruence) bool {
	const reach = 20
	f := c.typed
	if len(f) < 2 || !arith.IsOne(f[len(f)-1]) {
		return false
	}
	product := ""
	for s := -reach; s <= reach; s++ {
		repeats := 0
		for quotient, ok := without(f, s); ok; quotient, ok = without(f, s) {
			f, repeats = quotient, repeats+1
		}
		factor := steps.Sum(steps.Letter(c.Unknown), steps.Int(-s))
		switch {
		case repeats == 0:
		case s == 0:
			product = steps.Pow(steps.Letter(c.Unknown), steps.Int(repeats)).String() + product
		case repeats == 1:
			product += "(" + factor.String() + ")"
		default:
			product += steps.Pow(factor, steps.Int(repeats)).String()
		}
	}
	switch {
	case len(f) > 1:
		return false
	case c.Left.Op == notation.Mul && c.Right.String() == "0" && len(factorsOf(c.Left)) == c.Degree:
		b.Then("Modulo a prime, a product is 0 only if a factor is.")
	default:
		b.Then(`It factors as $%s≡0$, and modulo a prime a product is 0 only if a factor is.`, product)
	}
	return true
}

// without divides a monic polynomial by x − s, and reports whether that leaves no remainder.
func without(f solve.Poly, s int) (solve.Poly, bool) {
	sums, carried := make(solve.Poly, len(f)), new(big.Int)
	for k, c := range slices.Backward(f) {
		carried = arith.Add(c, arith.Mul(carried, arith.Int(s)))
		sums[k] = carried
	}
	return sums[1:], carried.Sign() == 0
}

// completeSquare solves a quadratic modulo an odd prime.
func (b *Board) completeSquare(c Congruence, f solve.Poly, p *big.Int) {
	x := c.Unknown
	if !arith.IsOne(f[2]) {
		b.Then("First make the leading coefficient 1.")
		inverse := b.NeedInverse(f[2], p)
		f = solve.Poly{arith.Mul(f[0], inverse), arith.Mul(f[1], inverse), arith.Int(1)}.Mod(p)
		b.Then("Multiplying by it gives %v.", steps.Congruent(p, c.written(f, p), steps.Int(0)))
	}
	middle, constant := c.coefficient(1, f[1], p), c.coefficient(0, f[0], p)
	if middle.Sign() == 0 {
		b.Then("That is %v.", steps.Modulo(p, steps.Pow(steps.Letter(x), steps.Int(2)), steps.N(negative(constant, p))))
		b.SquareRoots(steps.Letter(x), negative(constant, p), p)
		return
	}
	if middle.Bit(0) == 1 {
		even := arith.Sub(middle, arith.Mul(arith.Int(middle.Sign()), p))
		b.Then("To halve the coefficient of $%s$, use %v.", x, steps.Modulo(p, steps.N(middle), steps.N(even)))
		middle = even
	}
	half := arith.Div(middle, arith.Int(2))
	shifted := steps.Sum(steps.Letter(x), steps.N(half))
	rest := steps.Sum(steps.Square(half), steps.N(new(big.Int).Neg(constant)))
	b.Then("Complete the square: %v.", steps.Modulo(p, append([]steps.Term{steps.Pow(shifted, steps.Int(2))}, Reduction(rest, p)...)...))
	var each []steps.Text
	for _, root := range b.SquareRoots(shifted, arith.Mod(rest.Value(), p), p) {
		difference := steps.Sum(steps.N(root), steps.N(new(big.Int).Neg(half)))
		each = append(each, line(steps.Modulo(p, append([]steps.Term{steps.Letter(x)}, Reduction(difference, p)...)...)))
	}
	if each != nil {
		b.Then("Then %v.", steps.List(each, "or"))
	}
}

// SquareRoots solves y² ≡ a modulo an odd prime, for 0 ≤ a < p. It returns the roots as r and −r.
func (b *Board) SquareRoots(y steps.Term, a, p *big.Int) []*big.Int {
	const mostAdded = 12
	if a.Sign() == 0 {
		b.Then("Modulo a prime only 0 has the square 0, so %v.", steps.Modulo(p, y, steps.Int(0)))
		return []*big.Int{a}
	}
	roots := solve.SquareRoots(a, p)
	if roots == nil {
		b.noSquareRoot(a, p)
		return nil
	}
	root := new(big.Int).Abs(balanced(roots[0], p))
	switch added := arith.Div(arith.Mul(root, root), p); {
	case added.Sign() == 0:
		b.Then("Since %v,", steps.Equal(steps.N(a), steps.Square(root)))
	case arith.AtMost(added, mostAdded):
		sum := steps.Sum(steps.N(a), steps.Times(added, steps.N(p)))
		b.Then("Add $%v$ until a square appears. Since %v,", p, steps.Equal(sum, steps.N(sum.Value()), steps.Square(root)))
	case p.Bit(1) == 1 && ByHand(p):
		exponent := arith.Div(arith.Add(p, arith.Int(1)), arith.Int(4))
		b.Then("As %v, a square $a$ has the root $a^{(%v+1)/4}$, by Euler’s criterion.", steps.Congruent(arith.Int(4), steps.N(p), steps.Int(3)), p)
		root = b.Raise(a, exponent, p)
		b.Then("Indeed %v, and", steps.Modulo(p, Reduction(steps.Square(root), p)...))
	default:
		b.Then("The Tonelli–Shanks algorithm gives the root $%v$. Indeed %v, and", root, steps.Modulo(p, Reduction(steps.Square(root), p)...))
	}
	b.Then("$%v≡±%v$: modulo a prime, a square has no other roots.", y, root)
	return []*big.Int{root, new(big.Int).Neg(root)}
}

func (b *Board) noSquareRoot(a, p *big.Int) {
	half := arith.Div(p, arith.Int(2))
	if !arith.AtMost(p, triedSquares) {
		b.Then("By Euler’s criterion, $%v$ is a square only if $%v$ leaves the remainder 1.", a, steps.Pow(steps.N(a), steps.N(half)))
		b.raise("Here", a, half, p)
		b.Then("That is not 1.")
		return
	}
	var squares []*big.Int
	for r := 1; r <= int(half.Int64()); r++ {
		squares = append(squares, arith.Mod(arith.Int(r*r), p))
	}
	b.Then("The squares of $±1$ to $±%v$ are %v, and $%v$ is not among them.", half, Numbers(squares, "and"), a)
}

// tryAll tabulates a congruence's left side at every residue.
func (b *Board) tryAll(c Congruence, m *big.Int) {
	e := c.at(m)
	b.restate(c, e)
	b.Then("Try every residue, and look for $%v$:", e.Sides[1])
	b.Tabulate(steps.Letter(c.Unknown), e.Sides[0], 0, int(m.Int64()), func(x *big.Int) *big.Int {
		return arith.Mod(arith.Add(c.Poly.At(x, m), e.Sides[1].Value()), m)
	})
}

// Tabulate sets the values of a term under those of its letter, from one number up to but not including another.
func (b *Board) Tabulate(letter, term steps.Term, from, below int, value func(*big.Int) *big.Int) {
	const mostColumns = 12
	tables := (below - from + mostColumns - 1) / mostColumns
	columns := (below - from + tables - 1) / tables
	for start := from; start < below; start += columns {
		heads, cells := []string{"$" + letter.String() + "$"}, []steps.Cell{steps.TextCell("$%v$", term)}
		for x := start; x < min(start+columns, below); x++ {
			heads, cells = append(heads, "$"+steps.Int(x).String()+"$"), append(cells, steps.NumberCell(value(arith.Int(x))))
		}
		b.Table("The values", []steps.Row{{Cells: cells}}, heads...)
	}
}
