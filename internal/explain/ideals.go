package explain

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/method"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

func idealsOf(r *report.Ideals) (w steps.Working) {
	v := r.View()
	w.Tell(steps.Verdict, "%s has %s.", words.Ring(v.Ring.M), words.Of(r.Generators.Count, "ideal"))
	table := IdealTable(v, r.Rows(min(v.Limit, steps.PrintedRows+1)))
	return slices.Concat(w, WhichIdeals(v.Ring), IdealMembers(v.Ring), MarkedIdeals(v.Ring), table).Cut()
}

// WhichIdeals says why the ideals are those of the divisors, and counts them.
func WhichIdeals(ring *lattice.Ring) (w steps.Working) {
	if ring.Rank() == 0 {
		w.Say("The zero ring has one element, so its only [ideal](ideal), and its only subgroup, is itself.")
		return w
	}
	var choices []steps.Term
	for _, q := range ring.Factors {
		choices = append(choices, steps.Sum(steps.Int(q.E), steps.Int(1)))
	}
	w.Say("A subgroup of a cyclic group is cyclic, so each subgroup under addition is the multiples of just one divisor $g$ of the modulus. "+
		"Those also form an [ideal](ideal), written $(g)$. The exponents in %v count the divisors: %v.",
		steps.Factored(ring.Factors), steps.Equal(steps.Product(choices...), steps.N(ring.Factors.DivisorCount())))
	return w
}

// MarkedIdeals explains the marks of the figure.
func MarkedIdeals(ring *lattice.Ring) (w steps.Working) {
	if ring.Rank() == 0 {
		return nil
	}
	w.Say("An [idempotent](idempotent) generates $(g)$ just when $g$ is coprime to $m/g$, which is its size. "+
		"Those %s are the [consistent lattice](consistent) of the modulus $m$.", words.Of(ring.Whole().Size(), "ideal"))
	w.Say("An ideal is maximal when $g$ is prime. "+
		"What the maximal ideals share is the nilradical $(%v)$, which is the set of [nilpotents](nilpotent).", ring.Radical())
	return w
}

// IdealTable lists some ideals.
func IdealTable(v view.View, ideals []lattice.Ideal) (w steps.Working) {
	var rows []steps.Row
	for _, ideal := range ideals {
		idempotent := steps.QuietCell("none")
		if ideal.Idempotent != nil {
			idempotent = steps.NumberCell(ideal.Idempotent)
		}
		generator := steps.Cell{Number: ideal.Value, Link: v.SubgroupLink(ideal.Value)}
		row := steps.RowOf(generator, steps.CountCell(ideal.Size), idempotent, steps.TextCell("%s", strings.Join(ideal.Remarks(), ", ")))
		row.Value = ideal.Value.String()
		rows = append(rows, row)
	}
	w.Table("The ideals", rows, "Generator $g$", "Size", "Idempotent", "Remarks")
	return w
}

// Braced writes a set as a formula, without its middle if it is long.
func Braced(set solve.Set) string {
	const most = 10
	members := words.Decimals(set.Page(new(big.Int), most))
	if !arith.AtMost(set.Count, most) {
		members = append(members[:3], "…", set.Page(arith.Sub(set.Count, arith.Int(1)), 1)[0].String())
	}
	return `\{` + strings.Join(members, `,\ `) + `\}`
}

// IdealMembers spells out the ideals of a ring, if they are few and small.
func IdealMembers(ring *lattice.Ring) (w steps.Working) {
	const most = 16
	if !method.ByHand(ring.M) || !arith.AtMost(ring.Factors.DivisorCount(), most) {
		return nil
	}
	var lines steps.Lines
	for _, g := range solve.Ideals(ring).Page(new(big.Int), most) {
		lines = append(lines, steps.Prose("$(%v)=%s$", g, Braced(solve.Multiples(g, ring.M))))
	}
	w.Add(lines)
	return w
}
