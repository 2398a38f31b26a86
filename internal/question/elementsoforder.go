package question

import (
	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// The residues of one additive order.
func init() {
	const elements = "[number of] elements {of|with|have} "
	declare(&Kind{
		Name: "elementsoforder",
		Syntax: notation.Syntax{
			Forms: []notation.Form{
				{Pattern: elements + "additive order <number> [are|are there] {<mod>|in <group>}"},
				{Pattern: elements + "order <number> {[are|are there] in <additive>|does <additive> have}"},
				{Pattern: elements + "order <number> {[are|are there] in <group>|does <group> have}", Then: doubtElements},
			},
			Settle: checkOrder,
		},
		Examples: []Example{{Typed: "elements of additive order 6 in Z_30"}, {Typed: "elements of order 8 in the group Z_32"}},
		Text:     elementsText,
		Prose:    typesetInGroup("the elements of additive order $%s$ in %s"),

		Solve: func(a *Answered, t Tools) error {
			a.Values = solve.OfAdditiveOrder(t.Exact(a.Operands[0]), a.View().Ring)
			return nil
		},
		Steps:    elementsOfOrderSteps,
		List:     "The list",
		Backdrop: onIdeals,
		Figure: func(a *Answered) figure.Sketch {
			if a.Values.Count.Sign() == 0 {
				return diagram.Ideals(a.View(), "")
			}
			return diagram.Ideals(a.View(), "what each generates", a.first())
		},

		GP: `
n = {{.Integer 0}}; total = if(m % n, 0, n*vecprod([1 - 1/x | x <- p, n % x == 0]));
{{if .Listed}}values = if(total, [m/n*k | k <- [0..n - 1], gcd(k, n) == 1], []);{{end}}`,
		Sage: `
n = {{.Integer 0}}; total = 0 if m % n else ZZ(n*prod((1 - 1/x for x in p.values() if n % x == 0), 1))
{{if .Listed}}values = [m // n*k for k in srange(n) if gcd(k, n) == 1] if total else []{{end}}`,
	})
}

var elementsText = typedInGroup("elements of additive order %s in %s")

func doubtElements(s *notation.Statement) error {
	const message = "An order in a ring may be the additive one or the multiplicative one."
	return s.Offer(message, elementsText(*s), unitsOfOrderText(*s))
}

// checkOrder refuses a first operand that is the order of no group.
func checkOrder(s *notation.Statement) error {
	order, err := s.Whole(s.Operands[0])
	if err == nil && order.Sign() <= 0 {
		return s.Refuse(s.Operands[0], "An order is at least 1.")
	}
	return err
}

func elementsOfOrderSteps(a *Answered, c *solve.Calculator) steps.Working {
	order, ring := c.Exact(a.Operands[0]), a.View().Ring
	b := a.membersBoard("%s has %s of additive order $%v$.", words.Ring(ring.M), words.Of(a.Values.Count, "element"), order)
	switch g := arith.Div(ring.M, order); {
	case a.Values.Count.Sign() == 0:
		b.Say("By Lagrange’s theorem the order of an element divides that of the group, and $%v∤%v$.", order, ring.M)
	case arith.IsOne(order):
		b.Say("Only the identity of the group has order 1.")
	default:
		b.Say("A cyclic group has just one subgroup of each order that divides its own.")
		b.Then("That of order $%v$ is the multiples of $%v/%v=%v$, and the elements of that order are its generators.", order, ring.M, order, g)
		b.Then("They are $%v·k$, for each $k$ below $%v$ and coprime to it.", g, order)
		b.Then("Euler’s function counts them: %v.", method.Totient(ring.Ideal(order).Factors))
	}
	return b.Working
}
