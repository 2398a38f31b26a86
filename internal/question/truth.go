package question

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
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
		Steps:          truthSteps,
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

func truthSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	if *a.Holds {
		b.Tell(steps.Verdict, "True: every side leaves the remainder $%v$.", a.element(a.Residues[0]))
	} else {
		b.Tell(steps.Notice, "False: the sides leave the remainders %v.", method.Numbers(a.Residues, "and"))
	}
	const mostSides = 4
	for i, side := range a.Operands {
		if len(a.Operands) <= mostSides {
			a.reduceOperand(&b, c, i)
		} else {
			b.Show(steps.Congruent(a.Modulus.Value, method.Typed(side), a.element(a.Residues[i])))
		}
	}
	if len(b.Working) == 1 {
		b.Say("Each side is already a remainder modulo $%v$.", a.Modulus.Value)
	}
	return a.finish(&b)
}
