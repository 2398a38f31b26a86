package explain

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/method"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// listed is the most prime powers that a sentence goes through one by one.
const listed = 6

func latticeOf(r *report.Lattice) steps.Working {
	if v := r.View(); v.Blanks != nil {
		return Sums(v, v.Blanks)
	} else if v.Select != nil {
		return slices.Concat(Idempotent(v, *v.Select), Idempotents(r, r.Rows()).Cut())
	}
	return Idempotents(r, r.Rows()).Cut()
}

// Idempotent checks that d_I is its own square, says why it is, and finds it.
func Idempotent(v view.View, set lattice.Set) (w steps.Working) {
	ring, x := v.Ring, v.Ring.Idempotent(set)
	w.Show(steps.Symbolsf(`%v^2=%s\pmod{%v}`, x.D, Reduced(arith.Mul(x.D, x.D), x.D), ring.M))
	if ring.Rank() == 0 {
		return w
	}
	var residues []string
	for residue, indices := range []lattice.Set{set, ring.All().Minus(set)} {
		if indices.Len() > 0 {
			residues = append(residues, fmt.Sprintf("%d modulo %s", residue, moduli(ring, indices)))
		}
	}
	w.Say("So $%v$ is [idempotent](idempotent). The reason: it is %s. At each prime power it is then its own square, as 0 and 1 are.", x.D, strings.Join(residues, ", and "))
	if set.Len() > 0 && set != ring.All() {
		var b method.Board
		b.Say("It is the multiple of $%v$ that is 1 modulo $%v$.", x.G, arith.Div(ring.M, x.G))
		findIdempotent(&b, v, set)
		w.Fold("How to find it", b.Unfolded())
	}
	return w
}

// findIdempotent multiplies an idempotent's divisor by its inverse modulo the rest of m.
func findIdempotent(b *method.Board, v view.View, set lattice.Set) {
	x := v.Ring.Idempotent(set)
	b.NeedInverse(x.G, arith.Div(v.Ring.M, x.G))
	b.Then("So it is %v.", steps.Equal(steps.Product(steps.N(x.A), steps.N(x.G)), steps.N(x.D)))
}

// PrimePowers ends "the prime powers …": with those of a ring, if they are short.
func PrimePowers(ring *lattice.Ring) string {
	if ring.Rank() > listed+2 || !ring.M.IsUint64() {
		return "of $m$"
	}
	var terms []string
	for _, q := range ring.Factors {
		terms = append(terms, q.Value().String())
	}
	return words.List(terms)
}

// moduli lists the prime powers with some indices, for a sentence.
func moduli(ring *lattice.Ring, indices lattice.Set) string {
	var terms []string
	for _, i := range indices.Indices() {
		terms = append(terms, ring.Q(i).String())
	}
	if len(terms) > listed {
		return "each of $" + steps.Series(terms, `,\ `) + "$"
	}
	return "$" + strings.ReplaceAll(strings.ReplaceAll(words.List(terms), ", ", "$, $"), " and ", "$ and $") + "$"
}

// Primitives finds the idempotents that are 1 modulo a single prime power, of which every other is a sum.
func Primitives(v view.View) steps.Working {
	var b method.Board
	var powers []*big.Int
	for _, q := range v.Ring.Factors {
		powers = append(powers, q.Value())
	}
	b.Say("First find those that are 1 modulo a single prime power of %v.", steps.Factored(v.Ring.Factors))
	b.Idempotents(powers)
	return b.Working
}

// HowMany counts the idempotents.
func HowMany(ring *lattice.Ring) (w steps.Working) {
	if rank := ring.Rank(); rank > 0 {
		w.Say("A prime power that divides $d^2−d=d(d−1)$ divides $d$ or $d−1$, since those are coprime. "+
			"So an idempotent $d$ is 0 or 1 modulo each prime power of %v, and by the Chinese remainder theorem each choice gives just one: %v in all.",
			steps.Factored(ring.Factors), steps.Equal(steps.Pow(steps.Int(2), steps.Int(rank)), steps.N(arith.Pow2(rank))))
	}
	return w
}

// Credit is the closing line that cites some results of the paper.
func Credit(results ...string) steps.Working {
	var b method.Board
	b.Cite(results...)
	return b.Working
}

// Sums finds some idempotents from the top-level ones.
func Sums(v view.View, sets []lattice.Set) steps.Working {
	return append(sums(v, sets), Credit("3.1", "3.2")...)
}

// sums is Sums without its citation.
func sums(v view.View, sets []lattice.Set) steps.Working {
	var facts steps.Facts
	ring, w := v.Ring, Primitives(v)
	for _, set := range sets {
		ones, sum, name := ring.All().Minus(set), new(big.Int), ""
		var terms []string
		for _, i := range ones.Indices() {
			terms, sum = append(terms, ring.Primitive(i).String()), arith.Add(sum, ring.Primitive(i))
		}
		if letter := v.Letter(set); letter != "" {
			name = letter + "="
		} else if v.Kind == view.Identities {
			name = "d_{" + steps.Set(set) + "}="
		}
		if len(terms) > 1 {
			name += steps.Series(terms, "+") + "="
		}
		where := "0 modulo them all"
		if terms != nil {
			where = "1 modulo " + moduli(ring, ones)
		}
		facts = append(facts, steps.Fact{Name: steps.Prose("%s", where), Value: steps.Prose("$%s%s$", name, Reduced(sum, ring.D(set)))})
	}
	if slices.ContainsFunc(sets, func(set lattice.Set) bool { return set.Len() < ring.Rank()-1 }) {
		w.Say("Then, for an idempotent that is 1 modulo several prime powers, add theirs together.")
	}
	return append(w, facts)
}

// Blanks says which idempotents a lattice leaves blank, and not what they are.
func Blanks(v view.View) (w steps.Working) {
	var each []string
	for _, set := range v.Blanks {
		if set.Len() == 0 {
			each = append(each, fmt.Sprintf("$%s$ by none", v.Letter(set)))
		} else {
			each = append(each, fmt.Sprintf("$%s$ by %s", v.Letter(set), moduli(v.Ring, set)))
		}
	}
	w.Say("Fill in the blanks of this lattice of the idempotents modulo $%s$. Of its prime powers, each is divisible by just these: %s.", Factored(v.Ring), strings.Join(each, "; "))
	return w
}

// Idempotents says how all of them are found, and lists some.
func Idempotents(r *report.Lattice, page []lattice.Idempotent) (w steps.Working) {
	v, top := r.View(), r.TopModulus()
	w = HowMany(v.Ring)
	summed := 1 < v.Ring.Rank() && v.Ring.Rank() <= 4
	if summed {
		w = append(w, Primitives(v)...)
	}
	heads := []string{"[Set](index-set) $I$ where it is 0", "Idempotent $d_I$", "[Divisor](index-set) $g_I$", "[Inverse](index-set) $a_I$", "[Level](level)"}
	if top != nil {
		heads = slices.Insert(heads, 2, `$d_I$ modulo the top's $g_S$`)
	}
	if summed {
		heads = append(heads, "As a sum")
	}
	var rows []steps.Row
	for _, x := range page {
		cells := []steps.Cell{{Set: &x.Set}, linkedNumber(x.D, v.Selecting(x.Set)), steps.NumberCell(x.G), steps.NumberCell(x.A), small(x.Set.Len())}
		if top != nil {
			cells = slices.Insert(cells, 2, steps.NumberCell(arith.Mod(x.D, top)))
		}
		if summed {
			cells = append(cells, sumOfPrimitives(v.Ring, x.Set))
		}
		rows = append(rows, steps.Row{Cells: cells, Set: view.SetParam(x.Set), Chosen: v.Select != nil && *v.Select == x.Set})
	}
	w.Table("The idempotents", rows, heads...)
	return append(w, Credit("3.1", "3.2")...)
}

func sumOfPrimitives(ring *lattice.Ring, set lattice.Set) steps.Cell {
	var terms []string
	for _, i := range ring.All().Minus(set).Indices() {
		terms = append(terms, words.Shorten(ring.Primitive(i).String(), 9))
	}
	if terms == nil {
		return steps.QuietCell("of none")
	}
	return steps.TextCell("$%s$", strings.Join(terms, "+"))
}
