package question

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// Whether one integer divides another. The operands are the divisor and the number, and the modulus is the divisor's size.
func init() {
	const multiple = "{[evenly|exactly] divisible by|multiple of}"
	declare(&Kind{
		Name: "divides",
		Syntax: notation.Syntax{
			Forms: []notation.Form{
				{Pattern: "[if] <number> {∣|[evenly] {divides|divide}|[is] {factor|divisor} of} <number>", Then: divisorFirst},
				{Pattern: "[if] [number] <number> [is] " + multiple + " <number>", Then: divisorLast},
				{Pattern: "<number> {∤|not ∣|does not divide} <number>", Then: denied(0, 1)},
				{Pattern: "<number> [is] not " + multiple + " <number>", Then: denied(1, 0)},
			},
		},
		Examples: []Example{{Typed: "641 | 2^32+1"}, {Typed: "is 3^100-1 divisible by 7"}, {Typed: "does 7 divide 1001"}},
		Text:     func(s notation.Statement) string { return dividing("%s | %s", s, (*notation.Expr).Side) },
		Prose:    func(s notation.Statement) string { return dividing("whether $%s$ divides $%s$", s, explain.Expr) },
		Title: func(s notation.Statement) string {
			return forTitle(dividing("Does %s divide %s?", s, (*notation.Expr).Side))
		},
		Heading: func(s notation.Statement) string { return dividing("Does $%s$ divide $%s$?", s, explain.Expr) },

		NeedsNoFactors: true,
		Solve:          solveDivides,
		Steps:          dividesSteps,
		Figure:         dividesFigure,

		GP:   `values = [{{if .HasModulus}}lift({{.Residues}}[2]){{else}}{{.Integer 1}}{{end}}]; total = 1;`,
		Sage: `values = [{{if .HasModulus}}lift({{.Residues}}[1]){{else}}{{.Integer 1}}{{end}}]; total = 1`,
	})
}

func dividing(format string, s notation.Statement, write func(*notation.Expr) string) string {
	return fmt.Sprintf(format, write(s.Operands[0]), write(s.Operands[1]))
}

func divisorLast(s *notation.Statement) error {
	slices.Reverse(s.Operands)
	return divisorFirst(s)
}

func divisorFirst(s *notation.Statement) error {
	divisor, number := s.Operands[0], s.Operands[1]
	if number.HasUnknown() && !divisor.HasUnknown() {
		return s.Offer("With an unknown, divisibility is a congruence to solve.", number.Side()+" = 0 mod "+divisor.Side())
	}
	value, err := s.Whole(divisor)
	switch {
	case err != nil:
		return err
	case value.Sign() == 0: // which is no modulus
		return checkWritten(s)
	}
	if s.Modulus.Expr, err = s.Magnitude(divisor); err != nil {
		return err
	}
	return s.CheckWhole(number)
}

// denied refuses "does not divide", where a yes could be taken either way. It is given the places of the divisor and the number.
func denied(divisor, number int) func(*notation.Statement) error {
	return func(s *notation.Statement) error {
		return s.Offer("Ask whether it divides, and the answer says if it does not.", s.Operands[divisor].Side()+" | "+s.Operands[number].Side())
	}
}

func solveDivides(a *Answered, t Tools) (err error) {
	remainder := t.Exact(a.Operands[1])
	if a.Modulus.Value != nil {
		if a.Residues, err = t.Residues(a.Operands, a.Modulus.Value); err != nil {
			return err
		}
		remainder = a.Residues[1]
	}
	a.Values, a.Holds = solve.Listed(remainder), new(remainder.Sign() == 0)
	return nil
}

func dividesSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	divisor, number, m := method.Typed(a.Operands[0]), method.Typed(a.Operands[1]), a.Modulus.Value
	if *a.Holds {
		b.Tell(steps.Verdict, "Yes: $%v∣%v$.", divisor, number)
	} else {
		b.Tell(steps.Notice, "No: $%v∤%v$.", divisor, number)
	}
	if m == nil {
		b.Say("Every multiple of 0 is 0, so 0 divides only itself.")
		b.WriteOut(a.Operands, []*big.Int{new(big.Int), a.first()})
		return b.Working
	}
	b.Say("A number is a multiple of $%v$ just when it leaves the remainder 0 modulo $%v$.", divisor, m)
	a.reduceOperand(&b, c, 1)
	if exact := c.Exact(a.Operands[1]); !*a.Holds {
		b.Then("As $%v$ is not 0, $%v$ does not divide $%v$.", a.first(), divisor, number)
	} else if exact != nil && exact.IsInt64() && !method.ByHand(exact) {
		b.Say("Indeed, %v.", steps.Equal(number, steps.N(exact), steps.Product(steps.N(m), steps.N(arith.Div(exact, m)))))
	} else {
		b.Then("So $%v$ divides $%v$.", divisor, number)
	}
	return a.finish(&b)
}

func dividesFigure(a *Answered) figure.Sketch {
	if a.Modulus.Value == nil {
		return diagram.Common(new(big.Int), a.first())
	}
	ofNumber := *a.Solve
	ofNumber.Residues = a.Residues[1:]
	return diagram.Gluing(&ofNumber)
}
