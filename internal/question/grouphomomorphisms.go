package question

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The homomorphisms from the additive group of Z/nZ. Each is given by the image of 1.
func init() {
	declare(&Kind{
		Name: "grouphomomorphisms",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[number of|possible] {group homomorphisms|group homomorphism|homomorphisms of groups}" + betweenGroups},
		}, Settle: (*notation.Statement).CheckDomain},
		Examples: []Example{{Typed: "group homomorphisms Z_12 -> Z_30"}},
		Text:     typedMaps("group"),
		Prose:    typesetMaps("group"),

		Solve: func(a *Answered, t Tools) error {
			a.Values = solve.Multiples(leastImage(t.Exact(a.Operands[0]), a.Modulus.Value), a.Modulus.Value)
			return nil
		},
		Steps:    groupHomomorphismsSteps,
		List:     "The images of 1",
		Backdrop: onIdeals,
		Figure: func(a *Answered) figure.Sketch {
			return diagram.Ideals(a.View(), "the images of 1", leastImage(a.Written[a.Operands[0]], a.Modulus.Value))
		},

		GP: `
total = gcd({{.Integer 0}}, m);
{{if .Listed}}values = m/total*[0..total - 1];{{end}}`,
		Sage: `
total = gcd({{.Integer 0}}, m)
{{if .Listed}}values = list(range(0, m, m // total)){{end}}`,
	})
}

// leastImage returns the least d ≥ 1 with nd ≡ 0 modulo m.
func leastImage(n, m *big.Int) *big.Int { return arith.Div(m, arith.GCD(n, m)) }

func groupHomomorphismsSteps(a *Answered, c *solve.Calculator) steps.Working {
	n, m := c.Exact(a.Operands[0]), a.Modulus.Value
	b := a.mapsBoard("group", n)
	b.Say(`Since 1 generates the first group, $d$ settles the map. It is well defined just when $%v·d≡0\pmod{%v}$.`, n, m)
	b.Then("Here %v.", b.GCD(n, m))
	if arith.IsOne(a.Values.Count) {
		b.Then("So $%v$ must divide $d$, which leaves only the zero map.", m)
	} else {
		b.Then("So $d$ is a multiple of $%v/%v=%v$, and any multiple will do.", m, a.Values.Count, leastImage(n, m))
	}
	return b.Working
}
