package diagram

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The figures here serve the kinds of question.

// Whole draws the lattice of a view's ring, with no marks.
func Whole(v view.View) figure.Sketch { return marked(v, v.Ring.Whole(), nil) }

// Home marks the idempotent whose component holds an answer.
func Home(v view.View, set lattice.Set, meaning string) figure.Sketch {
	return marked(v, v.Ring.Whole(), []mark{only(set, figure.Home, meaning)})
}

// HomeOf marks the idempotent of a residue.
func HomeOf(v view.View, a *big.Int) figure.Sketch {
	return Home(v, v.Ring.Support(a), "idempotent of "+label(a))
}

// Levels marks the idempotents of some levels.
func Levels(v view.View, onLevel func(level int) bool, meaning string) figure.Sketch {
	has := func(set lattice.Set) bool { return onLevel(set.Len()) }
	return marked(v, v.Ring.Whole(), []mark{{style: figure.Term, meaning: meaning, has: has, onLevel: onLevel}})
}

// UpSet marks the idempotents at or above one.
func UpSet(v view.View, least lattice.Set, meaning string) figure.Sketch {
	onLevel := func(level int) bool { return level >= least.Len() }
	return marked(v, v.Ring.Whole(), []mark{{style: figure.Term, meaning: meaning, has: least.SubsetOf, onLevel: onLevel}})
}

// Gluing marks the idempotents that glue an answer from its Locals, or else from its first residue.
func Gluing(r *report.Solve) figure.Sketch {
	ring := r.View().Ring
	var kept, empty []lattice.Set
	var terms, choices []string
	for _, i := range ring.All().Indices() {
		set, q := ring.All().Without(i), ring.Q(i)
		var classes []solve.Class
		if r.Locals != nil {
			classes = r.Locals[i-1].Classes
		} else {
			classes = []solve.Class{{R: arith.Mod(r.Residues[0], q), Modulus: q}}
		}
		if classes == nil {
			empty, choices = append(empty, set), append(choices, "There is no solution modulo "+label(q)+".")
			continue
		}
		kept = append(kept, set)
		factor, n := label(classes[0].R), solve.Count(classes, q)
		if r.Locals != nil && r.Locals[i-1].Count != nil {
			n = r.Locals[i-1].Count
		}
		if !arith.IsOne(n) {
			factor = fmt.Sprintf("*%s*_{%d}", r.Unknown, i)
			choices = append(choices, factor+" is "+roots(classes, n, q)+" modulo "+label(q)+".")
		}
		terms = append(terms, label(ring.Primitive(i))+" · "+factor)
	}
	s := marked(r.View(), ring.Whole(), []mark{among(kept, figure.Term, "carries a term"), among(empty, figure.Dropped, "has no term to carry")})
	var notes []string
	if sum := strings.Join(terms, " + "); empty == nil && ring.Rank() > 0 && len(sum) <= 90 {
		if arith.IsOne(r.Values.Count) {
			sum += " ≡ " + label(r.Values.Page(new(big.Int), 1)[0])
		}
		if r.Unknown != "" {
			sum = "*" + r.Unknown + "* ≡ " + sum
		}
		notes = append(notes, sum+" (mod\u00a0"+label(ring.M)+")")
	}
	if empty != nil {
		choices = slices.DeleteFunc(choices, func(note string) bool { return strings.HasPrefix(note, "*") })
	}
	if len(choices) <= 4 {
		notes = append(notes, choices...)
	}
	s.Notes = append(notes, s.Notes...)
	for _, note := range notes {
		s.Description += " " + strings.TrimSuffix(figure.Plain(note), ".") + "."
	}
	return s
}

// roots names a few residues modulo q, or says how many there are.
func roots(classes []solve.Class, n, q *big.Int) string {
	all := solve.ListIfFew(classes, q)
	if all == nil {
		return "one of " + countOf(n, "root")
	}
	var labels []string
	for _, x := range all {
		labels = append(labels, label(x))
	}
	return words.Either(labels)
}

// Unfactored draws a modulus over the parts into which it could be split.
func Unfactored(r *report.Solve) figure.Sketch {
	part := func(n *big.Int, what string, styles ...figure.Style) figure.Node {
		return figure.Node{Value: n.String(), Tooltip: n.String(), Lines: []string{label(n), what}, Styles: styles}
	}
	digits := func(n *big.Int) string { return words.Counted(len(n.String()), "digit") }
	m, rest := r.Modulus.Value, r.Partial.Rest
	p, rows := figure.Panel{Nodes: []figure.Node{part(rest, digits(rest), figure.Dropped)}}, [][]int{{0}}
	if m.Cmp(rest) != 0 {
		p.Nodes = append(p.Nodes, part(arith.Div(m, rest), "factored"), part(m, "the modulus"))
		p.Edges, rows = []figure.Edge{{From: 0, To: 2, Upright: true}, {From: 1, To: 2, Upright: true}}, [][]int{{1, 0}, {2}}
	}
	w, h := figure.Fit(p.Nodes)
	setRows(p.Nodes, rows, w, h)
	return figure.Sketch{
		Panels: []figure.Panel{p}, Legend: []figure.Key{box("composite, with unknown factors", figure.Dropped)},
		Notes:       []string{"Without its factors, the modulus has no lattice to draw."},
		Description: "The modulus has a composite factor of " + digits(rest) + " that was not split, so its lattice of idempotents is not known.",
	}
}
