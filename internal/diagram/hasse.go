package diagram

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// hasse is the Hasse diagram of an interval, before its nodes have text.
type hasse struct {
	lattice.Interval
	flipped bool // the top is drawn at the bottom
	layout  string
	room    figure.Point // that a nested diagram tries to fit
	page    view.View    // of the lattice, to whose intervals boxes link

	sets  []lattice.Set
	panel figure.Panel
}

// Drawable reports whether an interval is drawn in full, and not as a summary.
func Drawable(v lattice.Interval) bool { return arith.AtMost(v.Size(), limits.LatticeNodes) }

// newHasse makes one node for each set, and an upward edge for each cover.
func newHasse(v view.View, interval lattice.Interval, node func(lattice.Set) figure.Node) *hasse {
	h := &hasse{Interval: interval, flipped: v.Get(view.Order) == "ring", layout: v.Get(view.Layout), room: pageRoom, page: v}
	if v.Kind != view.Lattice {
		h.page = v.Along(view.Lattice)
	}
	h.page = h.page.Set(view.Show, "interval")
	h.sets = slices.Collect(interval.Sets())
	place := make(map[lattice.Set]int, len(h.sets))
	for i, set := range h.sets {
		place[set] = i
		h.panel.Nodes = append(h.panel.Nodes, node(set))
	}
	for i, set := range h.sets {
		for _, above := range interval.Above(set) {
			e := figure.Edge{From: i, To: place[above], Upright: true}
			if h.flipped {
				e.From, e.To = e.To, e.From
			}
			h.panel.Edges = append(h.panel.Edges, e)
		}
	}
	return h
}

// mark gives a style to the nodes that pass a test.
func (h *hasse) mark(style figure.Style, test func(lattice.Set) bool) {
	for i, set := range h.sets {
		h.panel.Nodes[i].Styles = append(h.panel.Nodes[i].Styles, when(test(set), style)...)
	}
}

// markEdges gives a style to the edges whose two ends pass a test.
func (h *hasse) markEdges(style figure.Style, test func(lattice.Set) bool) {
	for i, e := range h.panel.Edges {
		h.panel.Edges[i].Styles = append(e.Styles, when(test(h.sets[e.From]) && test(h.sets[e.To]), style)...)
	}
}

// cubeAxes are how far sideways each index moves a node, by rank. No two
// subsets of one size have sums less than 1 apart, so no two nodes overlap.
// From rank 5 they follow the Conway-Guy sequence.
var cubeAxes = [][]float64{{}, {0}, {0, 1}, {0, 1.7, 2.7}, {0, 1, 2, 5}, {0, 1, 2, 4, 7}, {0, 1, 2, 4, 7, 13}, {0, 1, 2, 4, 7, 13, 24}, {0, 1, 2, 4, 7, 13, 24, 44}}

// rows groups the sets of a part of the diagram by level, from the bottom of the drawing up.
func (h *hasse) rows(part lattice.Interval, sets []lattice.Set) [][]int {
	rows := make([][]int, part.Rank()+1)
	for i, set := range sets {
		row := set.Len() - part.Bottom.Len()
		rows[row] = append(rows[row], i)
	}
	if h.flipped {
		slices.Reverse(rows)
	}
	return rows
}

// pin places nodes of the given size. Edges run only in the gaps between
// levels, so none can pass through a node.
func (h *hasse) pin(w, height float64) figure.Panel {
	if h.layout == "nested" {
		return h.nest(w, height)
	}
	rows := h.rows(h.Interval, h.sets)
	setRows(h.panel.Nodes, rows, w, height)
	if h.layout != "cube" {
		zigzag(h.panel, rows)
		return h.panel
	}
	axes, mean := cubeAxes[h.Rank()], 0.0
	for _, x := range axes {
		mean += x / float64(len(axes))
	}
	pitch, _ := spacing(w, height, float64(len(rows[h.Rank()/2])), h.Rank())
	for i, set := range h.sets {
		x := 0.0
		for k, index := range h.Free() {
			if set.Has(index) {
				x += axes[k] - mean
			}
		}
		at := &h.panel.Nodes[i].At
		at.X, at.Y = x*pitch, 1.25*at.Y // a cube is wider than its levels, so it rises faster
	}
	return h.panel
}

// widestLevel is the most that a laptop's screen shows with labels of 11 pixels.
const widestLevel = 1480

// tierGap is the room between nodes on a level of two tiers.
const tierGap = 6

// zigzag takes centred rows, and sets those that are too wide on two tiers each.
func zigzag(p figure.Panel, rows [][]int) {
	if !slices.ContainsFunc(p.Nodes, func(n figure.Node) bool { return 2*n.At.X+n.W > widestLevel }) {
		return
	}
	reach := stackBoxes(p.Nodes, rows, figure.Point{X: widestLevel, Y: pageRoom.Y}, tierGap)
	for i, e := range p.Edges {
		p.Edges[i].Path = rising(p.Nodes[e.From], p.Nodes[e.To], reach[e.From].up, reach[e.To].down)
	}
}

// fitted sizes the nodes for their text, and places them.
func (h *hasse) fitted() []figure.Panel { return []figure.Panel{h.pin(figure.Fit(h.panel.Nodes))} }

// idempotents returns the diagram of an interval with the view's labels, each
// node linking to its selection.
func idempotents(v view.View, interval lattice.Interval) *hasse {
	var top *big.Int
	if reducesModTop(v, interval) {
		top = interval.GTop()
	}
	number := label
	if v.Get(view.Layout) == "nested" {
		number = func(n *big.Int) string { return nestedLabel(n, interval.Rank()) }
	}
	return newHasse(v, interval, func(set lattice.Set) figure.Node {
		if letter := v.Letter(set); letter != "" {
			return figure.Node{
				Lines: []string{"*" + letter + "*"}, Styles: []figure.Style{figure.Blank}, Data: []figure.Attr{{Name: "set", Value: view.SetParam(set)}},
				Tooltip: letter + ", left blank, the idempotent of " + set.String(),
			}
		}
		d := interval.D(set)
		n := figure.Node{Value: d.String(), Data: []figure.Attr{{Name: "set", Value: view.SetParam(set)}}, Link: v.Selecting(set).Link()}
		n.Tooltip = n.Value + ", the idempotent of " + words.Shorten(set.String(), 60)
		switch v.Get(view.Labels) {
		case "g":
			g := v.Ring.G(set)
			n.Lines, n.Tooltip = []string{number(g)}, n.Tooltip+", with g = "+g.String()
		case "set":
			n.Lines = []string{words.Shorten(set.String(), 19)}
		case "crt":
			n.Lines = []string{words.Shorten(residues(v.Ring, set), 19)}
		default:
			n.Lines = []string{number(d)}
		}
		if top != nil {
			n.Lines = append(n.Lines, "≡ "+number(arith.Mod(d, top)))
		}
		return n
	})
}

func reducesModTop(v view.View, interval lattice.Interval) bool {
	return v.Get(view.Labels) == "d" && interval.Top != v.Ring.All()
}

// residues writes d_I modulo each prime power, as (0,1,1).
func residues(ring *lattice.Ring, set lattice.Set) string {
	bits := slices.Repeat([]string{"1"}, ring.Rank())
	for _, i := range set.Indices() {
		bits[i-1] = "0"
	}
	return "(" + strings.Join(bits, ",") + ")"
}

// sketch finishes a diagram made by idempotents.
func (h *hasse) sketch(v view.View) figure.Sketch {
	s := figure.Sketch{Panels: h.fitted()}
	lowest, highest := cmp.Or(v.Letter(h.Bottom), words.Number(h.D(h.Bottom))), cmp.Or(v.Letter(h.Top), words.Number(h.D(h.Top)))
	if h.flipped {
		lowest, highest = highest, lowest
	}
	s.Description = fmt.Sprintf("Hasse diagram of %s on %s, with %s at the bottom and %s at the top.",
		words.Of(h.Size(), "idempotent"), words.Counted(h.Rank()+1, "level"), lowest, highest)
	if h.Rank() == 0 {
		s.Description = "Hasse diagram of a single idempotent, " + lowest + "."
	} else if h.Rank() > 1 {
		s.Description += " Between them lie " + listOf(h.values(func(set lattice.Set) bool { return set != h.Bottom && set != h.Top })) + "."
	}
	if reducesModTop(v, h.Interval) {
		s.Notes = []string{"Under each idempotent is its residue modulo *g*_{*S*} = " + label(h.GTop()) + "."}
	}
	if v.Get(view.Labels) == "crt" && v.Ring.Rank() > 0 {
		var moduli []string
		for _, i := range v.Ring.All().Indices() {
			moduli = append(moduli, label(v.Ring.Q(i)))
		}
		s.Notes = []string{"Residues modulo " + listOf(moduli) + "."}
	}
	if h.layout == "nested" {
		s.Description += h.nesting()
		s.Notes = append(s.Notes, nestingNote("idempotent", s.Panels...)...)
	}
	return s
}

// values lists the idempotents that pass a test.
func (h *hasse) values(test func(lattice.Set) bool) []string {
	var values []string
	for i, set := range h.sets {
		if test(set) {
			values = append(values, cmp.Or(h.panel.Nodes[i].Value, h.page.Letter(set)))
		}
	}
	return values
}
