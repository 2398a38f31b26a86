package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// SquareEach tabulates the squares modulo a small m, or those of its units.
func (b *Board) SquareEach(m *big.Int, unitsOnly bool) {
	const mostColumns = 12
	var heads []string
	var cells []steps.Cell
	for x := range int(m.Int64()/2 + 1) {
		if !unitsOnly || arith.IsOne(arith.GCD(arith.Int(x), m)) {
			heads, cells = append(heads, "$"+steps.Int(x).String()+"$"), append(cells, steps.NumberCell(arith.Mod(arith.Int(x*x), m)))
		}
	}
	which := "residues"
	if unitsOnly {
		which = "units"
	}
	b.Then("As $x$ and $%v−x$ have the same square, it is enough to square the %s up to $%v$:", m, which, arith.Div(m, arith.Int(2)))
	tables := (len(cells) + mostColumns - 1) / mostColumns
	columns := (len(cells) + tables - 1) / tables
	for from := 0; from < len(cells); from += columns {
		to := min(from+columns, len(cells))
		row := steps.RowOf(append([]steps.Cell{steps.TextCell("$x^2$")}, cells[from:to]...)...)
		b.Table("The squares", []steps.Row{row}, append([]string{"$x$"}, heads[from:to]...)...)
	}
}

// CountSquares counts the squares modulo a number above 1, or those of its units.
func (b *Board) CountSquares(factors arith.Factorization, unitsOnly bool) {
	if len(factors) > 1 {
		b.Say("To count them, use the Chinese remainder theorem: a residue is a square modulo %v just when it is one modulo each prime power.", steps.Factored(factors))
	}
	var counts []steps.Term
	var lines steps.Lines
	for _, q := range factors {
		var parts []steps.Term
		for _, part := range solve.SquaresByPower(q) {
			parts = append(parts, steps.N(part.Count))
		}
		text, total := unitSquaresText(q, parts[0].Value()), parts[0]
		switch {
		case unitsOnly:
		case len(parts) == 2:
			total = steps.Sum(parts...)
			text = steps.Prose("%v The only other square is 0, which makes $%v$.", text, total.Value())
		default:
			total = steps.Sum(parts...)
			text = steps.Prose("%v Any other square is 0, or an even power of $%v$ times the square of a unit, counted the same way modulo what is left. That makes %v.",
				text, q.P, valued(total))
		}
		counts, lines = append(counts, steps.N(total.Value())), append(lines, text)
	}
	switch {
	case len(factors) == 1:
		b.Say("%v", lines[0])
		return
	case len(factors) <= mostParts:
		b.Add(lines)
	default:
		b.Then("Half the units modulo an odd prime power are squares, and modulo a power of 2 those that are 1 modulo 8.")
		if !unitsOnly {
			b.Then("Any other square is 0, or an even power of the prime times such a unit.")
		}
	}
	b.Say("That gives %v squares.", valued(steps.Product(counts...)))
}

func unitSquaresText(q arith.PrimePower, count *big.Int) steps.Text {
	switch {
	case q.P.Bit(0) == 1:
		return steps.Prose("Modulo $%v$, two units have the same square only if they are $x$ and $−x$, so $%v/2=%v$ of the units %s.",
			q.Value(), q.Phi(), count, map[bool]string{true: "is a square", false: "are squares"}[arith.IsOne(count)])
	case q.E <= 3:
		return steps.Prose("Modulo $%v$, every odd number has the square 1.", q.Value())
	}
	return steps.Prose("Modulo $%v$, the odd squares are the $%v$ residues that are 1 modulo 8.", q.Value(), count)
}

// IsSquare decides whether a is a square modulo a number above 1.
func (b *Board) IsSquare(a *big.Int, factors arith.Factorization) {
	m, parts := factors.Value(), factors
	failing := slices.IndexFunc(factors, func(q arith.PrimePower) bool { return !solve.IsSquare(a, q) })
	if root := new(big.Int).Sqrt(arith.Mod(a, m)); arith.Mul(root, root).Cmp(a) == 0 {
		b.Say("It is the square of an integer: %v.", steps.Equal(steps.N(a), steps.Square(root)))
		return
	}
	if failing >= 0 {
		parts = factors[failing : failing+1]
	}
	if len(factors) > 1 {
		b.Say("By the Chinese remainder theorem, $%v$ is a square modulo %v just when it is one modulo each prime power.", steps.N(a), steps.Factored(factors))
	}
	if len(parts) > mostParts {
		b.Then("Legendre’s symbol at each odd prime, and the remainder modulo 8 at the prime 2, show that it is.")
		return
	}
	usesLaws := false
	for _, q := range parts {
		b.Within(q, factors)
		usesLaws = b.isLocalSquare(a, q) || usesLaws
		if solve.IsSquare(a, q) {
			b.Then("So $%v$ is a square modulo $%v$.", steps.N(a), q.Value())
		} else {
			b.Then("So $%v$ is not a square modulo $%v$.", steps.N(a), q.Value())
		}
	}
	if failing < 0 && arith.AtMost(m, 1<<16) {
		root := arith.Int(0)
		for !arith.Divides(m, arith.Sub(arith.Mul(root, root), a)) {
			root = arith.Add(root, arith.Int(1))
		}
		b.Say("As a check, %v.", steps.Congruent(m, steps.Square(root), steps.N(arith.Mul(root, root)), steps.N(a)))
	}
	if usesLaws {
		b.quadraticLaws()
	}
}

// isLocalSquare decides it modulo one prime power, and reports whether that took a symbol.
func (b *Board) isLocalSquare(a *big.Int, q arith.PrimePower) bool {
	v := arith.Valuation(a, q.P, q.E)
	switch {
	case v == q.E:
		b.Then("Here $%v$ leaves the remainder 0, which is the square of 0.", steps.N(a))
		return false
	case v%2 == 1:
		b.Then("The exponent of $%v$ in $%v$ is $%d$, which is below $%d$ and odd. In a square it would be even.", q.P, steps.N(a), v, q.E)
		return false
	case v > 0:
		unit := arith.Div(a, arith.Pow(q.P, v))
		q.E -= v
		b.Then("As %v, and the power is a square, it depends on whether $%v$ is one modulo $%v$.",
			steps.Equal(steps.N(a), steps.Product(steps.Pow(steps.N(q.P), steps.Int(v)), steps.N(unit))), steps.N(unit), q.Value())
		a = unit
	}
	if q.P.Bit(0) == 0 {
		period := arith.Pow2(min(q.E, 3))
		b.Then("An odd number is a square just when it is 1 modulo $%v$, and $%v$ leaves the remainder $%v$.", period, steps.N(a), arith.Mod(a, period))
		return false
	}
	if q.E > 1 {
		b.Then("By Hensel’s lemma, a unit is a square just when it is one modulo $%v$.", q.P)
	}
	b.Then("Legendre’s symbol is 1 for a square, and $−1$ for any other unit.")
	b.Reciprocity(a, q.P, true)
	return true
}
