package question

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// The units of one multiplicative order n. They are sifted from the roots of xⁿ ≡ 1, which its Residues hold.
func init() {
	const (
		which = "[number of] {elements|integers|residues|units} {of|with|have|having} "
		order = "order <number> [are|are there] "
	)
	declare(&Kind{
		Name: "unitsoforder",
		Syntax: notation.Syntax{
			Forms: []notation.Form{
				{Pattern: which + order + "{<mod>|in " + unitGroup + "}"},
				{Pattern: which + "order <number> does <units> have"},
				{Pattern: which + "multiplicative " + order + "{<mod>|in {<ring>|<units>}}"},
				{Pattern: "[number of] units {of|with|have|having} " + order + "in <ring>"},
			},
			Settle: checkOrder,
		},
		Examples: []Example{{Typed: "units of order 6 mod 43"}, {Typed: "elements of order 4 in U(40)"}},
		Text:     unitsOfOrderText,
		Prose:    typeset("the units of multiplicative order $%s$ modulo $%s$"),

		Solve:    solveUnitsOfOrder,
		Steps:    unitsOfOrderSteps,
		List:     "The list",
		Backdrop: foldedUnits,
		Figure:   unitsOfOrderFigure,

		GP: `
n = {{.Integer 0}}; G = znstar(m); roots = [Mod(1, m)];
for(i = 1, #G.cyc, g = gcd(n, G.cyc[i]); h = G.gen[i]^(G.cyc[i]/g); roots = [x*h^k | x <- roots; k <- [1..g]]);
values = Set([lift(x) | x <- roots, znorder(x, #roots) == n]); total = #values;`,
		Sage: `
n = {{.Integer 0}}; roots = [Mod(1, m)]
for u in Zmod(m).unit_gens(): c = u.multiplicative_order(); g = gcd(n, c); roots = [x*u^(c // g*k) for x in roots for k in range(g)]

values = sorted(lift(x) for x in roots if x.multiplicative_order() == n); total = len(values)`,
	})
}

var unitsOfOrderText = typed("units of order %s mod %s")

func solveUnitsOfOrder(a *Answered, t Tools) error {
	n, ring, one := t.Exact(a.Operands[0]), a.View().Ring, arith.Int(1)
	if a.Values = solve.Listed(); !arith.Divides(n, ring.Factors.Lambda()) {
		return nil
	}
	count := one
	for _, cycle := range ring.Factors.CyclicOrders() {
		count = arith.Mul(count, arith.GCD(n, cycle))
	}
	if !arith.AtMost(count, limits.SortedAnswers) {
		return problem.New(problem.PastLimit, "limit_exceeded", "These units are sifted from the solutions of x^%s = 1, of which there are %s. The limit is %s.",
			words.Number(n), words.Count(count), words.Limit(limits.SortedAnswers))
	}
	primes := method.Factors(n) // n divides the count
	if err := t.Charge("Finding the units of this order", count.Int64()*int64(2*len(primes)*n.BitLen()), ring.M); err != nil {
		return err
	}
	if err := a.SolveBinomial(t.Calculator, one, n, one, ring, t.Factor); err != nil {
		return err
	}
	a.Residues = a.Values.Page(new(big.Int), limits.SortedAnswers)
	left := a.Residues
	for _, q := range primes {
		left, _ = sift(left, arith.Div(n, q.P), ring.M)
	}
	a.Values = solve.Listed(left...)
	return nil
}

func unitsOfOrderFigure(a *Answered) figure.Sketch {
	units := a.Backdrop.(*report.Component)
	if a.Values.Count.Sign() == 0 {
		return diagram.Generators(units)
	}
	return diagram.OfOrder(units, a.Binomial.K)
}

// sift parts residues by whether a power of them is 1.
func sift(residues []*big.Int, exponent, m *big.Int) (kept, ones []*big.Int) {
	for _, x := range residues {
		if arith.IsOne(arith.PowMod(x, exponent, m)) {
			ones = append(ones, x)
		} else {
			kept = append(kept, x)
		}
	}
	return kept, ones
}

func unitsOfOrderSteps(a *Answered, c *solve.Calculator) steps.Working {
	n, ring, one := c.Exact(a.Operands[0]), a.View().Ring, arith.Int(1)
	b := a.membersBoard("%s has %s of order $%v$.", words.Ring(ring.M), words.Of(a.Values.Count, "unit"), n)
	switch {
	case a.Values.Count.Sign() == 0:
		b.Say("The order of a unit divides $λ(%v)=%v$, and $%v∤%[2]v$.", ring.M, ring.Factors.Lambda(), n)
		return b.Working
	case arith.IsOne(n):
		b.Say("Only the identity of the group has order 1.")
		return b.Working
	}
	b.Say("A unit of order $%v$ solves $x^{%[1]v}≡1$, so first find those solutions.", n)
	b.Binomial("x", one, one, ring.M, a.Binomial, solve.Listed(a.Residues...))
	primes := method.Factors(n)
	if primes[0].P.Cmp(n) == 0 {
		b.Say("Since $%v$ is prime, every solution but 1 has that order.", n)
		return a.finish(b)
	}
	shorter := each(primes, func(q arith.PrimePower) string { return "$" + arith.Div(n, q.P).String() + "$" })
	b.Say("A solution of a smaller order has one that divides %s.", words.Either(shorter))
	left := a.Residues
	for i, q := range primes {
		var struck []*big.Int
		k := arith.Div(n, q.P)
		left, struck = sift(left, k, ring.M)
		which := words.Counted(len(struck), "solution")
		if len(struck) <= steps.PrintedRows && method.ByHand(ring.M) {
			which = words.List(each(struck, func(x *big.Int) string { return "$" + x.String() + "$" }))
		}
		if i == 0 {
			b.Then("Strike out those with $%v≡1$: %s.", steps.Pow(steps.Letter("x"), steps.N(k)), which)
		} else {
			b.Then("Of the rest, strike out those with $%v≡1$: %s.", steps.Pow(steps.Letter("x"), steps.N(k)), which)
		}
	}
	b.Then("That leaves $%d$ of the $%d$.", len(left), len(a.Residues))
	return a.finish(b)
}
