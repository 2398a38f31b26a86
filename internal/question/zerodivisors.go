package question

import (
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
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
		Steps: func(a *Answered, _ *solve.Calculator) steps.Working { return namedSet(a, "zero divisor") },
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
