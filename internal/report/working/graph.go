package working

import (
	"cmp"
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/limits"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Components lists some components.
func Components(v view.View, page []graphs.Component) (w Working) {
	var rows []Row
	for _, c := range page {
		rows = append(rows, Row{Value: c.D.String(), Cells: []Cell{
			{Set: &c.Set}, linkedNumber(c.D, v.ComponentOf(c.D).Best()), number(c.Multiplier), count(c.Size), count(c.CycleSize), count(c.TailSize()),
		}})
	}
	w.say("Two residues lie in one [component](component) when the same primes of $m$ divide them, for then their powers reach the same idempotent ([6.2](result)).")
	w.table("The components", rows, "[Set](index-set) $I$", "Idempotent $d_I$", "[Multiplier](multiplier) $π_I$", "Size", "[Cycle elements](cycle)", "[Tail elements](tail)")
	return w
}

// Sizes counts a component's elements, and those on its cycles.
func Sizes(r *report.Component) (w Working) {
	ring, units := r.Ring, r.Ring.All().Minus(r.Set)
	equals := func(product string, value *big.Int) string {
		if product == "" || product == value.String() {
			return value.String()
		}
		return product + "=" + value.String()
	}
	group, nilpotents := r.GroupModulus().Value(), arith.Div(r.Size, r.CycleSize)
	if r.Set.Len() == 0 {
		w.say("The [component](component) of $%v$ is the units modulo $%s$. Each comes back among its own powers, so it has $φ(%v)=%s$ elements, all of them [cycle elements](cycle).",
			r.D, Factored(ring), group, equals(product(ring, units, arith.PrimePower.Phi), r.Size))
		return w
	}
	g := ring.G(r.Set)
	w.say(`Since $\op{gcd}(%v,%v)=%v$, the [component](component) of $%v$ holds the multiples of $%v$ that are units modulo $%v/%v=%v$.`, r.D, ring.M, g, r.D, r.Multiplier, ring.M, g, group)
	w.say("Modulo $%v$ that leaves $%v/%v=%v$ %s, and modulo $%v$ it leaves $φ(%v)=%s$. So its size is $%v·%v=%v$.",
		g, g, r.Multiplier, nilpotents, words.Plural(nilpotents, "choice"), group, group, equals(product(ring, units, arith.PrimePower.Phi), r.CycleSize), nilpotents, r.CycleSize, r.Size)
	w.say("The [cycle elements](cycle) are those that are 0 modulo $%v$, and they number $%v$ ([6.3](result)).", g, r.CycleSize)
	return w
}

// Members lists a component as its drawing does: by boxes, by elements or by classes.
func Members(r *report.Component) (w Working) {
	v := r.View()
	var rows []Row
	switch {
	case r.Folded != nil:
		for _, b := range r.Boxes() {
			rows = append(rows, Row{Value: b.Name().String(), Cells: []Cell{
				linkedNumber(b.Name(), v.Tracing(b.Name())), number(b.Period.Value), some(b.Cycle, b.CycleSize), some(b.Tails, b.TailSize), some(b.Arrows, arith.Int(len(b.Arrows))),
			}})
		}
		w.table("The boxes", rows, "Powers of", "[Period](period)", "Generators", "[Tail elements](tail)", "Arrows lead to")
	case r.ByElement() || r.Gridded() && r.Graph != nil:
		targets := make([][]*big.Int, len(r.Graph.Vertices))
		for _, e := range r.Graph.Edges {
			targets[e.From] = append(targets[e.From], r.Graph.Vertices[e.To].Value)
		}
		for i, x := range r.Graph.Vertices {
			rows = append(rows, Row{Value: x.Value.String(), Chosen: v.Orbit != nil && v.Orbit.Cmp(x.Value) == 0, Cells: []Cell{
				linkedNumber(x.Value, v.ElementOf(x.Value)), small(x.Tail), small(x.Period), some(targets[i][:min(len(targets[i]), 12)], arith.Int(len(targets[i]))),
			}})
		}
		w.table("The elements", rows, "Element $a$", "[Tail length](tail)", "[Period](period)", "Edges lead to")
	default:
		classes := r.Census.Classes(limits.DefaultRows)
		for _, c := range classes {
			rows = append(rows, row(small(c.Tail), number(c.Period.Value), count(c.Count)))
		}
		if w.table("Elements by tail length and period", rows, "[Tail length](tail)", "[Period](period)", "Elements"); r.LeftOut(classes) != "" {
			w.add(Aside, "%s The CSV and JSON files list up to %s classes.", r.LeftOut(classes), words.Limit(limits.ClassesListed))
		}
	}
	return w
}

// some lists size numbers, of which it may be given only the first.
func some(shown []*big.Int, size *big.Int) Cell {
	var texts []string
	for _, a := range shown {
		texts = append(texts, words.Shorten(a.String(), 13))
	}
	if others := arith.Sub(size, arith.Int(len(shown))); others.Sign() > 0 {
		texts = append(texts, words.Count(others)+" more")
	}
	return Cell{Text: cmp.Or(words.List(texts), "none")}
}

func divisibilityOf(r *report.Divisibility) (w Working) {
	var rows []Row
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
		rows = append(rows, row(text("%s$%s$", name, Factored(c.Ring)), Cell{Text: cmp.Or(strings.Join(elements, ", "), words.Count(c.Size())+", too many to list")},
			Cell{Text: words.Of(c.Size(), "idempotent"), Link: report.IntervalOf(c).Best().Link()}))
	}
	w.table("The lattices", rows, "Greatest element", "Elements", "Has the shape of")
	return w
}

func tableOf(r *report.Table) (w Working) {
	if r.Powers {
		w.say("A row lists the powers of one residue. It runs through its [tail](tail) once, and then round its [cycle](cycle) for ever. Each cycle holds just one [idempotent](idempotent), and the rows that reach the same one form a [component](component).")
	} else {
		w.say("Row $a$ and column $b$ meet at $ab$ modulo $%v$. The diagonal holds the squares, so the [idempotents](idempotent) are where it repeats the heading. A [unit](unit) has a 1 in its row, and a [zero divisor](zero-divisor) has a 0 outside the column of 0.", r.View().Ring.M)
	}
	return w
}
