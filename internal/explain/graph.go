package explain

import (
	"cmp"
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/limits"
	"idemlab/internal/method"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Components lists some components.
func Components(v view.View, page []graphs.Component) (w steps.Working) {
	var rows []steps.Row
	for _, c := range page {
		rows = append(rows, steps.Row{Value: c.D.String(), Cells: []steps.Cell{
			{Set: &c.Set}, linkedNumber(c.D, v.ComponentOf(c.D).Best()), steps.NumberCell(c.Multiplier), steps.CountCell(c.Size), steps.CountCell(c.CycleSize), steps.CountCell(c.TailSize()),
		}})
	}
	w.Say("Two residues lie in one [component](component) when the same primes of $m$ divide them, for then their powers reach the same idempotent.")
	w.Table("The components", rows, "[Set](index-set) $I$", "Idempotent $d_I$", "[Multiplier](multiplier) $π_I$", "Size", "[Cycle elements](cycle)", "[Tail elements](tail)")
	return append(w, Credit("6.2")...)
}

// Sizes counts a component's elements, and those on its cycles.
func Sizes(r *report.Component) (w steps.Working) {
	ring := r.Ring
	group, nilpotents := r.GroupModulus().Value(), arith.Div(r.Size, r.CycleSize)
	if r.Set.Len() == 0 {
		w.Say("The [component](component) of $%v$ is the units modulo $%s$. Each comes back among its own powers, so it has %v elements, all of them [cycle elements](cycle).",
			r.D, Factored(ring), method.Totient(r.GroupModulus()))
		return w
	}
	g := ring.G(r.Set)
	w.Say(`Since $\op{gcd}(%v,%v)=%v$, the [component](component) of $%v$ holds the multiples of $%v$ that are units modulo $%v/%v=%v$.`, r.D, ring.M, g, r.D, r.Multiplier, ring.M, g, group)
	w.Say("Modulo $%v$ that leaves $%v/%v=%v$ %s, and modulo $%v$ it leaves %v. So its size is $%v·%v=%v$.",
		g, g, r.Multiplier, nilpotents, words.Plural(nilpotents, "choice"), group, method.Totient(r.GroupModulus()), nilpotents, r.CycleSize, r.Size)
	w.Say("The [cycle elements](cycle) are those that are 0 modulo $%v$, and they number $%v$.", g, r.CycleSize)
	return append(w, Credit("6.2", "6.3")...)
}

// Members lists a component as its drawing does: by boxes, by elements or by classes.
func Members(r *report.Component) (w steps.Working) {
	v := r.View()
	var rows []steps.Row
	switch {
	case r.Folded != nil:
		for _, b := range r.Boxes() {
			rows = append(rows, steps.Row{Value: b.Name().String(), Cells: []steps.Cell{
				linkedNumber(b.Name(), v.Tracing(b.Name())), steps.NumberCell(b.Period.Value), some(b.Cycle, b.CycleSize), some(b.Tails, b.TailSize), some(b.Arrows, arith.Int(len(b.Arrows))),
			}})
		}
		w.Table("The boxes", rows, "Powers of", "[Period](period)", "Generators", "[Tail elements](tail)", "Arrows lead to")
	case r.ByElement() || r.Gridded() && r.Graph != nil:
		targets := make([][]*big.Int, len(r.Graph.Vertices))
		for _, e := range r.Graph.Edges {
			targets[e.From] = append(targets[e.From], r.Graph.Vertices[e.To].Value)
		}
		for i, x := range r.Graph.Vertices {
			rows = append(rows, steps.Row{Value: x.Value.String(), Chosen: v.Orbit != nil && v.Orbit.Cmp(x.Value) == 0, Cells: []steps.Cell{
				linkedNumber(x.Value, v.ElementOf(x.Value)), small(x.Tail), small(x.Period), some(targets[i][:min(len(targets[i]), 12)], arith.Int(len(targets[i]))),
			}})
		}
		w.Table("The elements", rows, "Element $a$", "[Tail length](tail)", "[Period](period)", "Edges lead to")
	default:
		classes := r.Census.Classes(limits.DefaultRows)
		for _, c := range classes {
			rows = append(rows, steps.RowOf(small(c.Tail), steps.NumberCell(c.Period.Value), steps.CountCell(c.Count)))
		}
		if w.Table("Elements by tail length and period", rows, "[Tail length](tail)", "[Period](period)", "Elements"); r.LeftOut(classes) != "" {
			w.Tell(steps.Aside, "%s The CSV and JSON files list up to %s classes.", r.LeftOut(classes), words.Limit(limits.ClassesListed))
		}
	}
	return w
}

// some lists size numbers, of which it may be given only the first.
func some(shown []*big.Int, size *big.Int) steps.Cell {
	var texts []string
	for _, a := range shown {
		texts = append(texts, words.Shorten(a.String(), 13))
	}
	if others := arith.Sub(size, arith.Int(len(shown))); others.Sign() > 0 {
		texts = append(texts, words.Count(others)+" more")
	}
	return steps.TextCell("%s", cmp.Or(words.List(texts), "none"))
}

func divisibilityOf(r *report.Divisibility) (w steps.Working) {
	var rows []steps.Row
	for i, c := range append(r.Lattices[:len(r.Lattices):len(r.Lattices)], r.Shared) {
		name := ""
		if i == len(r.Lattices) {
			if name = "Shared: "; i == 1 {
				break
			}
		}
		var elements []string
		for _, g := range report.Elements(c) {
			elements = append(elements, words.Number(g))
		}
		rows = append(rows, steps.RowOf(steps.TextCell("%s$%s$", name, Factored(c.Ring)), steps.TextCell("%s", cmp.Or(strings.Join(elements, ", "), words.Count(c.Size())+", too many to list")),
			steps.Cell{Text: steps.Prose("%s", words.Of(c.Size(), "idempotent")), Link: report.IntervalOf(c).Best().Link()}))
	}
	w.Table("The lattices", rows, "Greatest element", "Elements", "Has the shape of")
	return w
}

func tableOf(r *report.Table) (w steps.Working) {
	if r.Powers {
		w.Say("A row lists the powers of one residue. It runs through its [tail](tail) once, and then round its [cycle](cycle) for ever. Each cycle holds just one [idempotent](idempotent), and the rows that reach the same one form a [component](component).")
	} else {
		w.Say("Row $a$ and column $b$ meet at $ab$ modulo $%v$. The diagonal holds the squares, so the [idempotents](idempotent) are where it repeats the heading. A [unit](unit) has a 1 in its row, and a [zero divisor](zero-divisor) has a 0 outside the column of 0.", r.View().Ring.M)
	}
	return w
}
