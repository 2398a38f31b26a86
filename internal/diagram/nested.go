package diagram

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// pageRoom is the size of the largest diagram whose labels are 9 pixels or
// more when it is shrunk to a page, with its legend and notes.
var pageRoom = figure.Point{X: 1390, Y: 1600}

const (
	boxGap    = 14.0 // the least room between boxes
	roomyRank = 6    // the greatest that fits a page with room to spare
)

// nestedLabel is label for a nested diagram. Past roomyRank, a number that is shortened anyway loses two more digits.
func nestedLabel(n *big.Int, rank int) string {
	if digits := n.String(); rank > roomyRank && len(digits) > labelChars {
		return words.Shorten(digits, labelChars-2)
	}
	return label(n)
}

// factors splits the interval into the lattice in its lowest box, and that of
// the boxes' least sets. A box holds at most a cube, the largest that is taken in at a glance.
func (h *hasse) factors() (inner, outer lattice.Interval) {
	within := lattice.SetOf(h.Free()[:min((h.Rank()+1)/2, 3)]...)
	return h.Ring.Interval(h.Bottom, h.Bottom.Union(within)), h.Ring.Interval(h.Bottom, h.Top.Minus(within))
}

// nest draws the diagram as a product. It moves nodes of the given size into
// boxes, and makes one edge, with all their marks, of the covers between two boxes.
func (h *hasse) nest(w, height float64) figure.Panel {
	inner, outer := h.factors()
	corners := slices.Collect(outer.Sets())
	rows := h.rows(outer, corners)

	p := figure.Panel{Nodes: make([]figure.Node, len(corners))}
	boxOf, seat := make([]int, len(h.sets)), make([]int, len(h.sets))
	for _, row := range rows {
		if h.cramped() {
			w = h.labelWidth(func(set lattice.Set) bool { return set.Intersect(outer.Top).Len() == corners[row[0]].Len() })
		}
		plan, size := h.boxPlan(inner, w, height)
		for _, k := range row {
			p.Nodes[k] = h.emptyBox(corners[k], corners[k].Union(inner.Top), size)
			held := p.Nodes[k].Holds
			for i, set := range h.sets {
				if set.Intersect(outer.Top) == corners[k] {
					n, place := h.panel.Nodes[i], plan[set.Intersect(inner.Top)]
					n.At, n.W, n.H = place.At, place.W, place.H
					boxOf[i], seat[i], held.Nodes = k, len(held.Nodes), append(held.Nodes, n)
				}
			}
		}
	}
	reach := stackBoxes(p.Nodes, rows, h.room, boxGap)

	bundles := map[[2]int]int{}
	for _, e := range h.panel.Edges {
		from, to := boxOf[e.From], boxOf[e.To]
		if held := p.Nodes[from].Holds; from == to {
			e.From, e.To = seat[e.From], seat[e.To]
			e.Path = rising(held.Nodes[e.From], held.Nodes[e.To], 0, 0)
			held.Edges = append(held.Edges, e)
			continue
		}
		k, made := bundles[[2]int{from, to}]
		if !made {
			k, bundles[[2]int{from, to}] = len(p.Edges), len(p.Edges)
			path := rising(p.Nodes[from], p.Nodes[to], reach[from].up, reach[to].down)
			p.Edges = append(p.Edges, figure.Edge{From: from, To: to, Styles: []figure.Style{figure.Bundle}, Path: path})
		}
		for _, style := range e.Styles {
			p.Edges[k].Styles = append(p.Edges[k].Styles, when(!slices.Contains(p.Edges[k].Styles, style), style)...)
		}
	}
	return p
}

// cramped reports whether room is short. Nodes are then packed closely, and
// each row of boxes is only as wide as its own labels need.
func (h *hasse) cramped() bool { return h.Rank() > roomyRank || h.room != pageRoom }

// labelWidth returns the width that fits the nodes that pass a test.
func (h *hasse) labelWidth(test func(lattice.Set) bool) float64 {
	var nodes []figure.Node
	for i, set := range h.sets {
		if test(set) {
			nodes = append(nodes, h.panel.Nodes[i])
		}
	}
	w, _ := figure.Fit(nodes)
	return w
}

// boxPlan returns the places and sizes in a box, by the sets of the lowest one, and the size of the box.
func (h *hasse) boxPlan(inner lattice.Interval, w, height float64) (places map[lattice.Set]figure.Node, size figure.Point) {
	gap, pad := figure.Point{X: 14, Y: min(26, height)}, min(12, height)
	if h.cramped() {
		w, height, gap, pad = w-6, height-4, figure.Point{X: 5, Y: 20}, 7
	}
	sets := slices.Collect(inner.Sets())
	rows := h.rows(inner, sets)
	places = map[lattice.Set]figure.Node{}
	for r, row := range rows {
		for k, i := range row {
			at := figure.Point{X: (w + gap.X) * centred(k, len(row)), Y: -(height + gap.Y) * centred(r, len(rows))}
			places[sets[i]] = figure.Node{At: at, W: w, H: height}
			size = figure.Point{X: max(size.X, 2*(at.X+pad)+w), Y: max(size.Y, 2*(at.Y+pad)+height)}
		}
	}
	return places, size
}

// centred returns how far the kth of n things in a line is from their middle.
func centred(k, n int) float64 { return float64(k) - float64(n-1)/2 }

func (h *hasse) emptyBox(bottom, top lattice.Set, size figure.Point) figure.Node {
	n := figure.Node{
		W: size.X, H: size.Y, Holds: &figure.Drawing{},
		Data:    []figure.Attr{{Name: "bottom", Value: view.SetParam(bottom)}, {Name: "top", Value: view.SetParam(top)}},
		Tooltip: "The interval from " + words.Shorten(bottom.String(), 60) + " to " + words.Shorten(top.String(), 60),
	}
	n.Link = h.page.Between(bottom, top).Set(view.Layout, "levels").Link()
	return n
}

// stems are how far a box's edges run straight up and down, to clear its neighbours.
type stems struct{ up, down float64 }

// stackBoxes places rows of boxes of one height, the first at the bottom. A row
// too wide for the room zigzags over two tiers, and each box's edges pass
// between two boxes of the other tier.
func stackBoxes(boxes []figure.Node, rows [][]int, room figure.Point, gap float64) []stems {
	h := boxes[0].H
	span := func(row []int, pitch float64) float64 { return boxes[row[0]].W + pitch*float64(len(row)-1) }
	packed := func(row []int) (pitch, tier float64) {
		w := boxes[row[0]].W
		if len(row) > 3 && span(row, w+gap) > room.X {
			return w/2 + gap, h + gap
		}
		return w + gap, 0
	}
	// Boxes spread out while that costs the labels nothing.
	loose := func(row []int) float64 { return 1.25 * boxes[row[0]].W }
	width, height := 0.0, 0.0
	for _, row := range rows {
		pitch, tier := packed(row)
		width, height = max(width, span(row, pitch), min(span(row, loose(row)), 0.6*room.X)), height+h+tier
	}
	spare := (room.Y - height) / float64(max(len(rows)-1, 1))
	rise := math.Round(max(min(max(width/9, h/4), spare), width/22))

	reach, y := make([]stems, len(boxes)), 0.0
	for _, row := range rows {
		pitch, tier := packed(row)
		pitch = math.Floor(max(pitch, min(loose(row), (width-boxes[row[0]].W)/float64(max(len(row)-1, 1)))))
		for k, i := range row {
			lift := tier * float64(k%2)
			boxes[i].At, reach[i] = figure.Point{X: pitch * centred(k, len(row)), Y: y - lift}, stems{up: tier - lift, down: lift}
		}
		y -= tier + h + rise
	}
	return reach
}

// rising returns the path from the top of one node to the bottom of another, with an upright stem at either end.
func rising(lower, upper figure.Node, first, last float64) []figure.Point {
	start, end := lower.At.Sub(figure.Point{Y: lower.H / 2}), upper.At.Add(figure.Point{Y: upper.H / 2})
	path := []figure.Point{start}
	for _, to := range []figure.Point{start.Sub(figure.Point{Y: first}), end.Add(figure.Point{Y: last}), end} {
		if from := path[len(path)-1]; from != to {
			path = append(path, figure.Line(from, to)[1:]...)
		}
	}
	return path
}

// nestingNote says how to read nested panels whose nodes are of a kind, or nothing if no two boxes are joined.
func nestingNote(noun string, panels ...figure.Panel) []string {
	var note []string
	for _, p := range panels {
		for _, e := range p.Edges {
			if !slices.Contains(e.Styles, figure.Bundle) {
				break
			}
			text := "Each box is an interval. A line between two boxes joins every " + noun + " in one to the " + noun + " in the same place in the other"
			if len(e.Styles) > 1 {
				return []string{text + ", and is marked if any of these covers is."}
			}
			note = []string{text + "."}
		}
	}
	return note
}

// nesting describes the boxes.
func (h *hasse) nesting() string {
	inner, outer := h.factors()
	if outer.Rank() == 0 {
		return " It is drawn in one box."
	}
	return fmt.Sprintf(" It is drawn nested, as %v boxes that each hold an interval of %v.", outer.Size(), inner.Size())
}
