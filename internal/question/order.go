package question

import (
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// The multiplicative order of a residue.
func init() {
	const called = "{order|ord|znorder|norder|ordermod|multiplicativeorder}"
	declare(&Kind{
		Name: "order",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: called + " {<pair>|_ <subscript> <term>}"},
			{Pattern: "multiplicative order of <number> {<mod>|in {<ring>|<units>}}"},
			{Pattern: "{order of|" + called + "} <number> {<mod>|in <units>}"},
			{Pattern: "{order of|" + called + "} [the element] <number> in [the ring] <ring>", Then: doubtOrder},
		}},
		Examples: []Example{
			{Typed: "order of 7 mod 40"},
			{Typed: "order(7,40)"},
			{Typed: "ord_40(7)"},
			{Typed: "znorder(Mod(7,40))"},
		},
		Text:  typed("order of %s mod %s"),
		Prose: typeset("the order of $%s$ modulo $%s$"),

		Solve:  solveOrder,
		Steps:  orderSteps,
		Home:   orderHome,
		Figure: func(a *Answered) figure.Sketch { return diagram.HomeOf(a.View(), a.Residues[0]) },

		GP:   `[a] = {{.Residues}}; values = if(gcd(lift(a), m) == 1, [znorder(a)], []); total = #values;`,
		Sage: `[a] = {{.Residues}}; values = [a.multiplicative_order()] if a.is_unit() else []; total = len(values)`,
	})
}

func doubtOrder(s *notation.Statement) error {
	const message = "An order in a ring may be the additive one, as in a course on groups, or the multiplicative one."
	a, m := s.Operands[0].Side(), s.Modulus.Expr
	return s.Offer(message, "additive order of "+a+" in "+groupName(m), "order of "+a+" mod "+m.Side())
}

func solveOrder(a *Answered, t Tools) error {
	ring := a.View().Ring
	if err := a.findResidues(t); err != nil || ring.Support(a.Residues[0]).Len() > 0 {
		return err
	}
	order, err := ring.Factors.Order(t.Ctx, a.Residues[0], t.Factor)
	if err == nil && order == nil {
		return problem.New(problem.PastLimit, "factoring_budget",
			"The order needs the factors of p − 1 for each prime p of the modulus, and the factoring budget ran out before they were found.")
	}
	a.Values = solve.Listed(order)
	return err
}

func orderSteps(a *Answered, c *solve.Calculator) steps.Working {
	if a.Values.Count.Sign() == 0 {
		return a.denyUnit(c, "order")
	}
	var b method.Board
	b.Answer(steps.Symbolsf(`\op{ord}_{%v}(%v)=%v`, a.Modulus.Value, method.Typed(a.Operands[0]), a.first()))
	a.reduceOperand(&b, c, 0)
	b.Say("The order is the least $n≥1$ with $%v^n≡1$.", a.element(a.Residues[0]))
	b.Order(a.Residues[0], a.View().Ring.Factors, a.first())
	return a.finish(&b)
}

func orderHome(v view.View) view.View {
	if unit := unitOf(v); unit != nil {
		return v.ElementOf(v.Ring.Reduce(unit.Value))
	}
	return v
}
