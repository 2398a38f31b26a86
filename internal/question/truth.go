package question

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
)

// Whether a stated congruence holds.
func init() {
	declare(&Kind{
		Name: "truth",
		Syntax: notation.Syntax{
			Shape:     func(s notation.Statement) bool { return len(s.Operands) > 1 && s.Modulus.Expr != nil },
			IsGeneral: true,
		},
		Examples: []Example{{Typed: "2^340 = 1 mod 341"}, {Typed: "2^20 ≡ 4^10 ≡ 4 (mod 21)"}},
		Text:     truthText,
		Prose:    truthProse,
		Title:    func(s notation.Statement) string { return "Is " + forTitle(truthText(s)) + "?" },
		Heading:  func(s notation.Statement) string { return "Is " + truthProse(s) + "?" },

		NeedsNoFactors: true,
		Solve:          solveTruth,
		Steps:          valueOf,
		Figure:         func(a *Answered) figure.Sketch { return diagram.Gluing(a.Solve) },

		GP: `
sides = lift({{.Residues}}); values = [sides[1]]; total = 1;
{{print "sides" "sides"}};`,
		Sage: `
sides = {{.Residues}}; values = [lift(sides[0])]; total = 1
{{print "sides" "sides"}}`,
	})
}

func truthText(s notation.Statement) string {
	return strings.Join(each(s.Operands, (*notation.Expr).Side), " = ") + " mod " + s.Modulus.Expr.Side()
}

func truthProse(s notation.Statement) string {
	return "$" + strings.Join(each(s.Operands, explain.Expr), "≡") + `\pmod{` + explain.Expr(s.Modulus.Expr) + "}$"
}

func solveTruth(a *Answered, t Tools) error {
	if err := a.findResidues(t); err != nil {
		return err
	}
	left := a.Residues[0]
	differs := slices.ContainsFunc(a.Residues, func(r *big.Int) bool { return r.Cmp(left) != 0 })
	a.Values, a.Sides, a.Holds = solve.Listed(left), a.Residues, new(!differs)
	return nil
}
