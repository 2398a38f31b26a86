package explain

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// glue puts together one residue, or any of several, for each prime power.
func glue(v view.View, x string, classes [][]solve.Class) (w steps.Working) {
	ring, single := v.Ring, true
	var rows []steps.Row
	var general, counts []string
	total := arith.Int(1)
	for _, i := range ring.All().Indices() {
		set, local := ring.All().Without(i), classes[i-1]
		d, n := Link(v.Selecting(set), ring.Primitive(i)), solve.Count(local, ring.Q(i))
		rows = append(rows, steps.Row{Set: view.SetParam(set), Cells: []steps.Cell{
			steps.NumberCell(ring.Q(i)), steps.TextCell("%s", classList(local, ring.Q(i))), steps.CountCell(n), linkedNumber(ring.Primitive(i), v.Selecting(set)),
		}})
		general = append(general, fmt.Sprintf(`%s\,%s_{%d}`, d, x, i))
		counts, total = append(counts, n.String()), arith.Mul(total, n)
		single = single && len(local) == 1 && local[0].Modulus.Cmp(ring.Q(i)) == 0
	}
	heads := []string{"Prime power $q_i$", "Residue $" + x + "_i$", "How many", `Idempotent $d_{R∖\{i\}}$`}
	if single {
		heads = append(heads[:2], heads[3])
		for i := range rows {
			rows[i].Cells = append(rows[i].Cells[:2], rows[i].Cells[3])
		}
	}
	w.Say(`Now glue. Each [idempotent](idempotent) below is 1 modulo its own prime power and 0 modulo the others. So $∑ d_{R∖\{i\}}\,%s_i$ has the residue $%[1]s_i$ modulo each $q_i$ ([3.3](result)).`, x)
	w.Table("The parts to glue", rows, heads...)
	if !single {
		w.Show(steps.Symbolsf(`%s≡%s\pmod{%v}`, x, steps.Series(general, "+"), ring.M))
		w.Say("Each choice of the $%s_i$ gives one solution, which makes $%s=%v$ of them.", x, steps.Series(counts, "·"), total)
	}
	w = append(w, choices(v, classes, total)...)
	if ring.Rank() <= listed {
		w.Fold("Where these idempotents come from", primitives(v))
	}
	return w
}

// choices glues every choice of residues if they are few, and otherwise the first.
func choices(v view.View, classes [][]solve.Class, total *big.Int) (w steps.Working) {
	ring, all := v.Ring, [][]*big.Int{nil}
	for i, local := range classes {
		options := []*big.Int{local[0].R}
		if arith.AtMost(total, 8) {
			options = solve.ListIfFew(local, ring.Q(i+1))
		}
		var longer [][]*big.Int
		for _, choice := range all {
			for _, x := range options {
				longer = append(longer, append(slices.Clip(choice), x))
			}
		}
		all = longer
	}
	if !arith.AtMost(total, len(all)) {
		w.Say("For example:")
	}
	for _, choice := range all {
		var terms []string
		sum := new(big.Int)
		for i, x := range choice {
			terms, sum = append(terms, ring.Primitive(i+1).String()+"·"+x.String()), arith.Add(sum, arith.Mul(ring.Primitive(i+1), x))
		}
		w.Show(steps.Symbolsf(`%s=%s\pmod{%v}`, steps.Series(terms, "+"), Reduced(sum, ring.Reduce(sum)), ring.M))
	}
	return w
}

// classList writes residues modulo q, and those that are fixed only modulo less.
func classList(classes []solve.Class, q *big.Int) string {
	var items []string
	if few := solve.ListIfFew(classes, q); few != nil {
		return "$" + strings.Join(words.Decimals(few), "$, $") + "$"
	}
	for _, c := range classes {
		switch {
		case arith.IsOne(c.Modulus):
			return "any"
		case c.Modulus.Cmp(q) == 0:
			items = append(items, "$"+c.R.String()+"$")
		default:
			items = append(items, fmt.Sprintf("any that is $%v$ modulo $%v$", c.R, c.Modulus))
		}
	}
	if items == nil {
		return "none"
	}
	return strings.Join(items, ", ")
}
