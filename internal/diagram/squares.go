package diagram

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/words"
)

// Squaring is the map x ↦ x², on which the questions about squares are drawn.
type Squaring struct {
	Ring *lattice.Ring
	Map  *report.Map // nil where its cycles are not worth their work
}

func (q Squaring) isDrawn() bool { return q.Map != nil && q.Map.Images != nil }

// Roots marks a residue and its square roots.
func (q Squaring) Roots(a *big.Int) figure.Sketch {
	roots := solve.SquareRootCount(a, q.Ring.Factors)
	note := "No arrow leads to " + label(a) + ", so it is not a square."
	if roots.Sign() > 0 {
		note = fmt.Sprintf("%s is a square, with %s.", label(a), countOf(roots, "square root"))
	}
	if !q.isDrawn() {
		return q.summary(q.around(a, roots), note)
	}
	s := mapOf(q.Map)
	markValue(&s, a, box("the residue asked about", figure.Current))
	if roots.Sign() > 0 {
		image := figure.Attr{Name: "image", Value: a.String()}
		isRoot := func(n figure.Node) bool { return slices.Contains(n.Data, image) }
		restyle(&s, isRoot, figure.Selected)
		s.Legend = append(s.Legend, box("its square roots", figure.Selected))
	}
	return noted(s, note)
}

// Squares marks the squares.
func (q Squaring) Squares(set solve.Set) figure.Sketch {
	const noun = "square"
	counts := chainOf([]figure.Node{counted(q.Ring.M, "residue"), counted(set.Count, noun, figure.Selected)})
	return q.marking(set, noun, counts, "The squares are the residues that an arrow leads to.")
}

// Residues marks the quadratic residues.
func (q Squaring) Residues(set solve.Set) figure.Sketch {
	const noun = "quadratic residue"
	counts := chainOf([]figure.Node{counted(q.Ring.Factors.Phi(), "unit"), counted(set.Count, noun, figure.Selected)})
	return q.marking(set, noun, counts, "The quadratic residues are the units that an arrow leads to.")
}

// NonResidues marks the quadratic non-residues.
func (q Squaring) NonResidues(set solve.Set) figure.Sketch {
	const noun = "quadratic non-residue"
	phi := q.Ring.Factors.Phi()
	counts := chainOf([]figure.Node{counted(set.Count, noun, figure.Selected), counted(arith.Sub(phi, set.Count), "quadratic residue")})
	return q.marking(set, noun, counts, "The non-residues are the units that no arrow leads to.")
}

// marking marks each residue of a set or, where they are not drawn, shows their counts.
func (q Squaring) marking(set solve.Set, noun string, counts figure.Panel, note string) figure.Sketch {
	if !q.isDrawn() {
		return q.summary(counts, note)
	}
	s := mapOf(q.Map)
	if members := words.Decimals(set.Page(new(big.Int), len(q.Map.Images))); len(members) > 0 {
		restyle(&s, func(n figure.Node) bool { return slices.Contains(members, n.Value) }, figure.Selected)
		s.Legend = append(s.Legend, box(noun, figure.Selected))
		s.Description += " Each " + noun + " is marked: " + listOf(members) + "."
	}
	return noted(s, note)
}

// restyle adds a style to the residues that pass a test, and drops the keys of styles that then show nowhere.
func restyle(s *figure.Sketch, test func(figure.Node) bool, style figure.Style) {
	var showing []figure.Style
	eachResidue(s, func(n *figure.Node) {
		if test(*n) {
			n.Styles = append(slices.Clip(n.Styles), style)
		} else if !slices.Contains(n.Styles, figure.Current) && !slices.Contains(n.Styles, figure.Tile) {
			showing = append(showing, n.Styles...)
		}
	})
	s.Legend = slices.DeleteFunc(s.Legend, func(key figure.Key) bool {
		return key.Styles[0] != figure.Current && !slices.Contains(showing, key.Styles[0])
	})
}

func noted(s figure.Sketch, note string) figure.Sketch {
	s.Notes = slices.Insert(s.Notes, 0, note)
	s.Description += " " + figure.Plain(note)
	return s
}

// summary sets a panel about the question before the map's cycles, if they are known.
func (q Squaring) summary(first figure.Panel, note string) figure.Sketch {
	s := figure.Sketch{
		Description: "Summary of the squaring map on " + words.Of(q.Ring.M, "residue") + ".",
		Notes:       []string{"An arrow leads from *x* to *x*^{2}."},
	}
	if q.Map != nil && q.Map.Cycles() != nil {
		s = cyclesOf(q.Map)
	}
	s.Panels = slices.Insert(s.Panels, 0, first)
	return noted(s, note)
}

// around draws a residue between its square roots and its square.
func (q Squaring) around(a, roots *big.Int) figure.Panel {
	residue := func(x *big.Int, styles ...figure.Style) figure.Node {
		return figure.Node{Lines: []string{label(x)}, Value: x.String(), Tooltip: x.String(), Styles: styles}
	}
	nodes := []figure.Node{residue(a, figure.Current)}
	if roots.Sign() > 0 {
		nodes = slices.Insert(nodes, 0, counted(roots, "square root"))
	}
	if !q.Ring.IsIdempotent(a) {
		nodes = append(nodes, residue(q.Ring.Reduce(arith.Mul(a, a))))
	}
	p := chainOf(nodes)
	p.Caption = "Around " + label(a)
	return p
}

func counted(n *big.Int, noun string, styles ...figure.Style) figure.Node {
	return figure.Node{
		Lines: []string{countOf(n, noun)}, Tooltip: words.Of(n, noun),
		Styles: append(styles, figure.Summary), Data: []figure.Attr{{Name: "count", Value: n.String()}},
	}
}

// chainOf sets nodes in a column, each with an arrow to the one below.
func chainOf(nodes []figure.Node) figure.Panel {
	const arrow = 26
	_, h := figure.Fit(nodes)
	p := figure.Panel{Nodes: nodes}
	for i := 1; i < len(nodes); i++ {
		nodes[i].At.Y = float64(i) * (h + arrow)
		p.Edges = append(p.Edges, figure.Edge{From: i - 1, To: i, Heads: figure.AtTo})
	}
	return p
}
