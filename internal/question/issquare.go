package question

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// Whether a residue is a square, a quadratic residue or a non-residue.
// Its value is 1 for the square of a unit, −1 for another unit and 0 for the rest, as Legendre's symbol is for a prime.
func init() {
	const subject = "[if] <number> {[is] a|is} "
	const where = " {<mod>|of <modulus>|in {<ring>|<units>}}"
	const called = "{issquare|isquadresidue|isquadraticresidue}"
	declare(&Kind{
		Name: "issquare",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: subject + "[perfect] square" + where, Then: variant(square)},
			{Pattern: subject + "{quadratic residue|qr}" + where, Then: variant(residue)},
			{Pattern: subject + "{[quadratic] {non [-] residue|nonresidue}|qnr}" + where, Then: variant(nonResidue)},
			{Pattern: called + " <pair>", Then: variant(square)}, // SymPy takes 0 for a quadratic residue
			{Pattern: "<made> . issquare ( )", Then: variant(square)},
		}},
		Examples: []Example{
			{Typed: "is 10 a quadratic residue mod 13"},
			{Typed: "is 9 a square mod 45"},
			{Typed: "issquare(Mod(10,13))"},
			{Typed: "Mod(10,13).is_square()"},
		},
		Text: isSquareText,
		Prose: func(s notation.Statement) string {
			return typeset("whether $%s$ is a " + s.Variant + " modulo $%s$")(s)
		},
		Title: func(s notation.Statement) string {
			return "Is " + forTitle(s.Operands[0].Side()) + " a " + s.Variant + " mod " + forTitle(s.Modulus.Expr.Side()) + "?"
		},
		Heading: func(s notation.Statement) string { return typeset("Is $%s$ a " + s.Variant + " modulo $%s$?")(s) },

		Solve:    solveIsSquare,
		Steps:    isSquareSteps,
		Backdrop: squaringView,
		Figure:   squaringFigure,

		GP: `
[a] = lift({{.Residues}}); square = vecprod([issquare(Mod(a, q[i])) | i <- R]);
values = [if(gcd(a, m) > 1, 0, 2*square - 1)]; total = 1;
{{print "holds" (or (and (eq .Variant "square") "square") (and (eq .Variant "quadratic residue") "values == [1]") "values == [-1]")}};`,
		Sage: `
[a] = {{.Residues}}; square = int(all(Mod(lift(a), q[i]).is_square() for i in R))
values = [2*square - 1 if gcd(lift(a), m) == 1 else 0]; total = 1
{{print "holds" (or (and (eq .Variant "square") "square") (and (eq .Variant "quadratic residue") "int(values == [1])") "int(values == [-1])")}}`,
	})
}

func isSquareText(s notation.Statement) string { return typed("is %s a " + s.Variant + " mod %s")(s) }

func isSquareIn(x *big.Int, factors arith.Factorization) bool {
	return !slices.ContainsFunc(factors, func(q arith.PrimePower) bool { return !solve.IsSquare(x, q) })
}

func solveIsSquare(a *Answered, t Tools) error {
	if err := a.findResidues(t); err != nil {
		return err
	}
	x, ring := a.Residues[0], a.View().Ring
	isSquare, value := isSquareIn(x, ring.Factors), -1
	if ring.Support(x).Len() > 0 {
		value = 0
	} else if isSquare {
		value = 1
	}
	holds := map[string]bool{square: isSquare, residue: value == 1, nonResidue: value == -1}
	a.Values, a.Holds = solve.Listed(arith.Int(value)), new(holds[a.Variant])
	return nil
}

func isSquareSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	x, ring, asked := a.Residues[0], a.View().Ring, method.Typed(a.Operands[0])
	if *a.Holds {
		b.Tell(steps.Verdict, "Yes: $%v$ is a %s modulo $%v$.", asked, a.Variant, ring.M)
	} else {
		b.Tell(steps.Notice, "No: $%v$ is not a %s modulo $%v$.", asked, a.Variant, ring.M)
	}
	if ring.Rank() == 0 {
		b.Say("Modulo 1 the only residue is 0, which is a unit and its own square.")
		return b.Working
	}
	if small := c.Exact(a.Operands[0]); small != nil && isNumeral(a.Operands[0]) && small.CmpAbs(ring.M) < 0 {
		x = small
	} else {
		a.reduceOperand(&b, c, 0)
	}
	if a.Variant == square || a.first().Sign() != 0 {
		b.IsSquare(x, ring.Factors)
		return a.finish(&b)
	}
	b.Say("Only a [unit](unit) is called a %s, and $%v$ shares the factor $%v$ with the modulus.", a.Variant, steps.N(x), arith.GCD(x, ring.M))
	if isSquareIn(x, ring.Factors) {
		b.Tell(steps.Aside, "It is a square all the same, and some books call every square a quadratic residue.")
	} else {
		b.Tell(steps.Aside, "It is not a square, and some books call every such residue a non-residue.")
	}
	b.Apart("Whether it is a square", func(b *method.Board) { b.IsSquare(x, ring.Factors) })
	return a.finish(&b)
}
