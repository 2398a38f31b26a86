package question

import (
	"strings"

	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The ideals of a ring, which are the subgroups of its additive group.
func init() {
	const where = " {[are there] {of|in|for} <group>|does <group> have}"
	declare(&Kind{
		Name: "ideals",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[number of] [distinct] {[principal] ideals|[cyclic|additive] subgroups}" + where},
			{Pattern: "[draw the|draw] {{lattice|diagram|hasse diagram} of [the] {ideals|subgroups}|{ideal|subgroup} {lattice|diagram}}" +
				" {of|in|for} <group>"},
			{Pattern: "{ideals|additive subgroups} {<mod>|<group>}"},
		}},
		Examples: []Example{{Typed: "ideals of Z_60", Why: "also cosets and homomorphisms"}, {Typed: "subgroups of Z/28Z"}, {Typed: "subgroup lattice of Z_36"}},
		Text:     typedInGroup("ideals of %[2]s"),
		Prose:    typesetInGroup("the ideals of %[2]s, which are its subgroups"),
		Heading:  typesetInGroup("Ideals of %[2]s"),

		Solve:        ringSet(solve.Ideals),
		Steps:        idealsSteps,
		List:         "Their generators",
		ListsNumbers: true,
		Home:         func(v view.View) view.View { return v.To(view.Ideals) },
		Backdrop:     onIdeals,
		Figure:       func(a *Answered) figure.Sketch { return diagram.Ideals(a.View(), "") },

		GP: `
total = vecprod([e + 1 | e <- E]);
{{if .Listed}}values = divisors(m);{{end}}`,
		Sage: `
total = prod((e + 1 for e in E.values()), 1)
{{if .Listed}}values = sorted(prod(c, 1) for c in cartesian_product_iterator([[p[i]^k for k in [0..E[i]]] for i in R])){{end}}`,
	})
}

// idealsBoard begins a working whose answers are the generators of ideals.
func (a *Answered) idealsBoard(noun, generator string) *method.Board {
	b := new(method.Board)
	b.Tell(steps.Verdict, "%s has %s, one for each %s of the modulus.", words.Ring(a.Modulus.Value), words.Of(a.Values.Count, noun), generator)
	if a.isShort() {
		b.Answer(steps.Symbols("(" + strings.ReplaceAll(a.commaList(), `,\ `, `),\ (`) + ")"))
	}
	return b
}

func idealsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	ring := a.View().Ring
	b := a.idealsBoard("ideal", "divisor")
	b.Add(explain.WhichIdeals(ring)...)
	b.Add(explain.IdealMembers(ring)...)
	return b.Working
}
