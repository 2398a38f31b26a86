package exercise

import (
	"fmt"
	"slices"
	"strconv"

	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

var identity = &Kind{
	Name:  "identity",
	Label: "Identities",
	Topic: "identities of idempotents",
	Hint:  "Modulo each prime power, every term is 0 or 1. Count the terms that are 1 there, or work the idempotents out and add.",
	set:   setIdentity,
	solve: solveIdentity,
	fault: faultOfResidue,
}

// leftSides are the identities that are asked for, in the order in which the levels bring them in.
var leftSides = []struct{ id, formula string }{
	{"product", `d_I\,d_J`},
	{"union-intersection", "d_I+d_J"},
	{"difference", "d_J−d_I"},
	{"primitive-sum", `∑_{i∉I} d_{R∖\{i\}}`},
	{"atom-sum", `∑_{i∈I} d_{\{i\}}`},
	{"down-set-sum", "∑_{J⊆I} d_J"},
	{"level-below", `∑_{J⊂I,\ |J|=|I|−n} d_J`},
}

func setIdentity(d dice, level int) (Problem, bool) {
	p := Problem{Ring: toDraw(d, level)}
	asked := pick(d, at(level, []int{0, 1, 2}, []int{1, 2, 3, 4, 5}, []int{4, 5, 6}))
	i, j, n := properSet(d, p.Ring), properSet(d, p.Ring), d.between(1, 2)
	id := lattice.IdentityByID(leftSides[asked].id)
	chosen, values := lattice.Given{I: &i}, "$I="+steps.Set(i)+"$"
	p.Given = Given{Identity: id.ID, I: i.Indices()}
	good := i.Len() > 1
	switch {
	case asked < 3:
		chosen.J, p.Given.J = &j, j.Indices()
		values += " and $J=" + steps.Set(j) + "$"
		apart := !i.SubsetOf(j) && !j.SubsetOf(i) && i.Union(j) != p.Ring.All()
		good = apart && slices.Compare(i.Indices(), j.Indices()) < 0 || id.ID == "difference" && i != j
	case id.Uses.Has(lattice.UsesN):
		chosen.N, p.Given.N = &n, strconv.Itoa(n)
		values += " and $n=" + p.Given.N + "$"
	case id.ID == "primitive-sum":
		good = i.Len() < p.Ring.Rank()-1
		values += " and $R=" + steps.Set(p.Ring.All()) + "$"
	}
	check := id.Check(p.Ring.Whole(), chosen)
	if !good || !check.Summed() {
		return p, false
	}
	var powers []string
	for _, k := range p.Ring.All().Indices() {
		powers = append(powers, fmt.Sprintf("$q_%d=%v$", k, p.Ring.Q(k)))
	}
	p.Answer = []int{small(check.Left.Residue)}
	p.Link = view.Of(p.Ring).Picking(id.ID).Giving(chosen).Link()
	p.Question = steps.Prose("The prime powers of $%d$ are %s. "+
		"Write $d_K$ for the idempotent that is 0 modulo $q_i$ when $i∈K$, and 1 modulo the others. "+
		"For %s, find $%s$ modulo $%[1]d$.", p.m(), words.List(powers), values, leftSides[asked].formula)
	return p, p.Answer[0] > 1
}

func solveIdentity(_ Problem, r report.Report) steps.Working {
	return explain.Identity(r.(*report.Identities))
}
