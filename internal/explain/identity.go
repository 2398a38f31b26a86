package explain

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

func identityOf(r *report.Identities) (w steps.Working) {
	v, c := r.View(), r.Picked
	w.Show(steps.Symbolsf("%s", c.Formula(r.Interval)))
	if v.Get(view.Order) == "ring" {
		w.Tell(steps.Aside, "The identities are named in the paper's order, so what they call down or lower is drawn upward here.")
	}
	w.Tell(steps.Aside, "Here $d_I$ is the idempotent that is 0 modulo the prime powers in the [index set](index-set) $I$, and 1 modulo the others; $g_I$ is the product of the former.")
	if !r.Interval.IsWhole() {
		w.Say("Every set lies in the [interval](interval) from $T$ to $S$, whose sizes are $t=%d$ and $s=%d$.", r.Interval.Bottom.Len(), r.Interval.Top.Len())
	}
	if c.Applies() {
		var facts steps.Facts
		fact := func(name, value string) {
			if value != "" {
				facts = append(facts, steps.Fact{Name: steps.Prose("%s", name), Value: steps.Prose("%s", value)})
			}
		}
		fact("It needs", r.Interval.Specialize(c.Needs))
		fact("With", Choice(c, r.Interval))
		fact("Left side", "$"+workedSide(v, c.Left, c.Modulus)+"$")
		fact("Right side", "$"+workedSide(v, c.Right, c.Modulus)+"$")
		w.Add(facts)
		w.Tell(steps.Verdict, "%s", Outcome(c))
	} else {
		w.Tell(steps.Notice, "It does not apply here. %s", c.Unmet)
	}
	if w.Say("Why: %s", r.Interval.Specialize(c.Why)); c.AsPrinted != nil {
		remark := ""
		if c.Summed() && c.Agrees(c.AsPrinted) {
			remark = " The two forms happen to agree in this instance."
		} else if c.Summed() {
			remark = " That is not the sum."
		}
		w.Tell(steps.Notice, "A [correction](corrections): the paper prints the right side as $%s$, with the two coefficients swapped. Here that gives $%s$.%s",
			r.Interval.Specialize(c.Printed), workedSide(v, c.AsPrinted, c.Modulus), remark)
	}
	return w
}

// Identity works out the left side of an instance that applies, and checks it by the right.
func Identity(r *report.Identities) (w steps.Working) {
	v, c := r.View(), r.Picked
	var sets []lattice.Set
	for _, term := range c.Left.Terms {
		sets = append(sets, term.Set)
	}
	w = sums(v, sets)
	w.Say("So the value is $%s$.", workedSide(v, c.Left, c.Modulus))
	w.Say("As a check, the identity $%s$ says that it is $%s$.", c.Formula(r.Interval), workedSide(v, c.Right, c.Modulus))
	return append(w, Credit("3.1", "3.2", c.Refs[0])...)
}

// Choice says which instance is shown.
func Choice(c lattice.Check, interval lattice.Interval) string {
	var parts []string
	add := func(used bool, name, value string) {
		if used {
			parts = append(parts, "$"+name+"="+value+"$")
		}
	}
	add(interval.IsWhole() && strings.Contains(interval.Specialize(c.Statement), "R"), "R", steps.Set(interval.Top))
	add(interval.IsWhole() && strings.Contains(c.Statement, "s−t"), "r", strconv.Itoa(interval.Rank()))
	add(!interval.IsWhole(), "T", steps.Set(interval.Bottom))
	add(!interval.IsWhole(), "S", steps.Set(interval.Top))
	add(c.Uses.Has(lattice.UsesI), "I", steps.Set(c.I))
	add(c.Uses.Has(lattice.UsesI) && strings.Contains(c.Statement, "k"), "k=|I|", strconv.Itoa(c.I.Len()))
	add(c.Uses.Has(lattice.UsesJ), "J", steps.Set(c.J))
	for j, part := range c.Parts {
		add(c.Uses.Has(lattice.UsesParts), fmt.Sprintf("I_{%d}", j+1), steps.Set(part))
	}
	add(c.Uses.Has(lattice.UsesLevel), "ℓ", strconv.Itoa(c.Level))
	add(c.Uses.Has(lattice.UsesN), "n", strconv.Itoa(c.N))
	return strings.Join(parts, ", ")
}

// Outcome says whether a check that applies bears out its identity.
func Outcome(c lattice.Check) string {
	switch {
	case !c.Summed():
		return report.Missing(c)
	case !c.Holds():
		return "The identity fails here."
	case c.Iff && c.Agrees(c.Right):
		return fmt.Sprintf("Modulo $%v$ the sum is idempotent, and it is $d_{I∩J}$.", c.Modulus)
	case c.Iff:
		return fmt.Sprintf("Modulo $%v$ the sum is not idempotent, and it is not $d_{I∩J}$: the two conditions agree.", c.Modulus)
	}
	return "The two sides agree."
}

// sideFormula writes a side of an identity, with each idempotent linking to its selection.
func sideFormula(v view.View, s *lattice.Side) string {
	return s.Write((*big.Int).String, func(t lattice.Term) string { return Link(v.Selecting(t.Set), t.D) })
}

// workedSide writes 6 + 10 + 15 = 31 ≡ 1, without steps that change nothing.
func workedSide(v view.View, s *lattice.Side, modulus *big.Int) string {
	formula := sideFormula(v, s)
	switch {
	case s.Total == nil:
		return formula
	case len(s.Terms) == 0:
		formula += `\text{, the empty sum}`
	case len(s.Terms) != 1 || !arith.IsOne(s.Terms[0].Coefficient):
		formula += "=" + Reduced(s.Total, s.Residue)
	case s.Total.Cmp(s.Residue) != 0:
		formula += "≡" + s.Residue.String()
	}
	return formula + `\pmod{` + modulus.String() + `}`
}
