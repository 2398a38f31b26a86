package question

import (
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The zero divisors of a ring, without 0.
func init() {
	declare(&Kind{
		Name: "zerodivisors",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "{zero [-] divisors|zerodivisors|divisors of zero}" + inRing("<ring>")},
		}},
		Examples: []Example{{Typed: "zero divisors in Z_18"}},
		Text:     typed("zero divisors mod %s"),
		Prose:    typeset("the zero divisors modulo $%s$"),

		Solve: ringSet(solve.ZeroDivisors),
		Steps: zeroDivisorsSteps,
		List:  "The list",
		Figure: func(a *Answered) figure.Sketch {
			return diagram.Levels(a.View(), func(level int) bool { return level > 0 }, "its component holds no unit")
		},

		GP: `
total = max(0, m - vecprod([q[i] - q[i]/p[i] | i <- R]) - 1);
{{if .Listed}}values = Set([k*l | l <- p; k <- [1..m/l - 1]]);{{end}}`,
		Sage: `
total = max(0, m - prod((q[i] - q[i] // p[i] for i in R), 1) - 1)
{{if .Listed}}values = sorted({a for l in p.values() for a in range(l, m, l)}){{end}}`,
	})
}

func zeroDivisorsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	b, ring := a.setBoard("zero divisor"), a.View().Ring
	b.Say("A [zero divisor](zero-divisor) is a residue other than 0 that shares a prime $p$ with %v: times $%v/p$, it gives 0.", steps.Factored(ring.Factors), ring.M)
	if ring.Rank() > 0 {
		b.Then("The rest are 0 and the [units](unit), which number %v. That leaves $%v−1−%v=%v$.",
			method.Totient(ring.Factors), ring.M, ring.Factors.Phi(), a.Values.Count)
	}
	return b.Working
}
