package diagram

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/dynamics"
	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// mapper draws a map with every residue.
type mapper struct {
	*report.Map
	ring    *lattice.Ring
	onCycle []int32        // not 0 for a residue on a cycle
	leaves  map[int][]int  // the residues that nothing leads to, by their image
	steps   map[string]int // the place of each residue on the marked orbit, from 1
	kinds   map[figure.Style]bool
	width   float64 // of a residue
	upright bool    // boxes are tall, since a tree has many side by side
}

func mapOf(r *report.Map) figure.Sketch {
	if r.Images == nil {
		return cyclesOf(r)
	}
	m := newMapper(r)
	var s figure.Sketch
	for set := range m.ring.Whole().Sets() {
		c := graphs.ComponentOf(m.ring, set)
		var members []int
		for _, a := range c.Elements() {
			members = append(members, int(a.Int64()))
		}
		leavesIt := func(x int) bool { return m.ring.Support(arith.Int(int(r.Images[x]))) != set }
		if m.ring.Rank() == 0 || slices.ContainsFunc(members, leavesIt) {
			s.Panels = []figure.Panel{m.panel(every(len(r.Images)))}
			break
		}
		p := m.panel(members)
		p.Caption = componentCaption(c)
		s.Panels = append(s.Panels, p)
	}
	keys := []figure.Key{box("idempotent", figure.Idempotent), box("on a cycle", figure.Cycle), box("on the way to a cycle", figure.Tail)}
	for _, key := range keys {
		if m.kinds[key.Styles[0]] {
			s.Legend = append(s.Legend, key)
		}
	}
	s.Description = fmt.Sprintf("An arrow from each of %s to its image, in %s. %s",
		words.Of(m.ring.M, "residue"), words.Of(r.Census.CycleCount(), "piece"), cyclesInWords(r))
	s.Notes = []string{"An arrow leads from *x* to " + mapFormula(r) + "."}
	if slices.ContainsFunc(s.Panels, func(p figure.Panel) bool { return slices.ContainsFunc(p.Nodes, figure.Node.IsBox) }) {
		s.Notes[0] += " The residues in a box share their arrow, and nothing leads to them."
	}
	if r.Walk != nil {
		s.Legend = append(s.Legend, box("the orbit of "+label(r.Walk[0])+", numbered", figure.Walk))
		s.Description += orbitWords(words.Decimals(r.Walk))
	}
	return s
}

var mapLetters = strings.NewReplacer("x", "*x*")

func mapFormula(r *report.Map) string {
	if r.Exponent != nil {
		return "*x*^{" + label(r.Exponent) + "}"
	}
	return mapLetters.Replace(r.Formula())
}

func every(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

func newMapper(r *report.Map) *mapper {
	m := &mapper{Map: r, ring: r.View().Ring, leaves: map[int][]int{}, steps: map[string]int{}, kinds: map[figure.Style]bool{}}
	m.width = tileWidth(arith.Sub(m.ring.M, arith.Int(1)))
	m.onCycle, _, _ = dynamics.Peel(r.Images)
	reached := make([]bool, len(r.Images))
	for _, y := range r.Images {
		reached[y] = true
	}
	for x, y := range r.Images {
		if !reached[x] {
			m.leaves[int(y)] = append(m.leaves[int(y)], x)
		}
	}
	const many = 8
	boxes := map[int]int{} // by the root of their tree
	for y := range m.leaves {
		for m.onCycle[y] == 0 {
			y = int(r.Images[y])
		}
		boxes[y]++
		m.upright = m.upright || boxes[y] > many
	}
	for k, x := range r.Walk {
		m.steps[x.String()] = k + 1
	}
	return m
}

func (m *mapper) marks(on bool) []figure.Style { return when(m.Walk != nil, orbitStyle(on)) }

// panel draws some residues, which hold their own images.
func (m *mapper) panel(members []int) figure.Panel {
	p := figure.Panel{Pieces: true}
	place := map[int]int{}
	var sources []int
	for _, x := range members {
		switch group := m.leaves[int(m.Images[x])]; {
		case len(group) < 2 || !slices.Contains(group, x):
			n := m.node(x)
			n.W, n.H = m.width+4, tileHeight+2
			place[x], p.Nodes, sources = len(p.Nodes), append(p.Nodes, n), append(sources, x)
		case x == group[0]:
			p.Nodes, sources = append(p.Nodes, m.box(group)), append(sources, x)
		}
	}
	for i, x := range sources {
		marked := m.steps[strconv.Itoa(x)] > 0 || slices.Contains(p.Nodes[i].Styles, figure.Walk)
		styles := append(when(m.onCycle[x] > 0, figure.Cycle), m.marks(marked)...)
		p.Edges = append(p.Edges, figure.Edge{From: i, To: place[int(m.Images[x])], Heads: figure.AtTo, Styles: styles})
	}
	return p
}

func (m *mapper) node(x int) figure.Node {
	a, value, image := arith.Int(x), strconv.Itoa(x), strconv.Itoa(int(m.Images[x]))
	kind := kindOf(m.ring.IsIdempotent(a), m.onCycle[x] == 0)
	m.kinds[kind[0]] = true
	n := figure.Node{
		Lines: []string{value}, Value: value, Styles: kind,
		Data: []figure.Attr{{Name: "image", Value: image}}, Tooltip: value + " goes to " + image, Link: m.View().Tracing(a).Link(),
	}
	step := m.steps[value]
	if n.Styles = append(n.Styles, m.marks(step > 0)...); step > 0 {
		n.Badge = strconv.Itoa(step)
		n.Data = append(n.Data, figure.Attr{Name: "step", Value: n.Badge})
	}
	return n
}

// box holds the residues that have one image and no preimage.
func (m *mapper) box(group []int) figure.Node {
	const padding = 3
	aspect := 1.5
	if m.upright {
		aspect = 0.5
	}
	columns := max(1, int(math.Round(math.Sqrt(aspect*float64(len(group))*tileHeight/m.width))))
	if len(group) <= 3 && !m.upright {
		columns = len(group)
	}
	rows := ceilDiv(len(group), columns)
	name := strconv.Itoa(group[0])
	b := figure.Node{
		W: float64(columns)*(m.width+tileGap) - tileGap + 2*padding, H: float64(rows)*(tileHeight+tileGap) - tileGap + 2*padding,
		Value: name, Holds: &figure.Drawing{}, Data: []figure.Attr{{Name: "count", Value: strconv.Itoa(len(group))}},
		Tooltip: fmt.Sprintf("%s that go to %d", words.Counted(len(group), "residue"), m.Images[group[0]]),
	}
	marked := false
	for k, x := range group {
		n := m.node(x)
		n.At = figure.Point{X: (m.width + tileGap) * centred(k%columns, columns), Y: (tileHeight + tileGap) * centred(k/columns, rows)}
		n.W, n.H, n.Data = m.width, tileHeight, append(n.Data, figure.Attr{Name: "box", Value: name})
		n.Styles = append(n.Styles, figure.Tile)
		if n.Badge != "" { // it has no room for one, so the box takes it
			marked, b.Badge, n.Badge = true, n.Badge, ""
		}
		b.Holds.Nodes = append(b.Holds.Nodes, n)
	}
	b.Styles = m.marks(marked)
	return b
}

func cyclesInWords(r *report.Map) string {
	var each []string
	for _, c := range r.Cycles() {
		each = append(each, words.Count(c.Count)+" of length "+words.Count(c.Length))
	}
	return "Its cycles are " + words.List(each[:min(len(each), mostLengths)]) + "."
}

// mostLengths is how many lengths of cycles a summary shows.
const mostLengths = 24

// cyclesOf summarizes a map by the lengths of its cycles.
func cyclesOf(r *report.Map) figure.Sketch {
	m, cycles := r.View().Ring.M, r.Cycles()
	s := figure.Sketch{Description: "Summary of a map on " + words.Of(m, "residue") + ". "}
	if cycles == nil {
		nodes := []figure.Node{{Lines: []string{countOf(m, "residue")}, Styles: []figure.Style{figure.Summary}}}
		figure.Fit(nodes)
		s.Panels, s.Notes = []figure.Panel{{Nodes: nodes}}, []string{r.Note}
		s.Description += r.Note
		return s
	}
	shown := cycles
	if len(cycles) > mostLengths {
		shown = slices.Concat(cycles[:mostLengths-4], cycles[len(cycles)-4:])
	}
	for _, c := range shown {
		s.Panels = append(s.Panels, cycleSign(c))
	}
	s.Description += cyclesInWords(r)
	s.Notes = []string{fmt.Sprintf("Summary of *x* → %s: one cycle of each length, with how many there are. The trees on them are at most %d high, and the image has %s.",
		mapFormula(r), r.Census.Height, countOf(r.Census.ImageSize, "residue"))}
	if len(shown) < len(cycles) {
		s.Notes = append(s.Notes, words.Counted(len(cycles)-len(shown), "length")+" between the shortest and the longest are left out.")
	}
	return s
}

// cycleSign is a ring of dots around its length. A long one has a gap.
func cycleSign(c dynamics.Cycles) figure.Panel {
	const mostDots, dot = 8, 7.0
	length := new(big.Int).Set(c.Length)
	nodes := []figure.Node{{
		Lines: []string{count(length)}, Styles: []figure.Style{figure.Summary, figure.Cycle},
		Data:    []figure.Attr{{Name: "length", Value: length.String()}, {Name: "count", Value: c.Count.String()}},
		Tooltip: words.Of(c.Count, "cycle") + " of length " + words.Count(length),
	}}
	w, _ := figure.Fit(nodes)
	p := figure.Panel{Nodes: nodes, Caption: countOf(c.Count, "cycle")}
	if arith.IsOne(length) {
		p.Caption = countOf(c.Count, "fixed point")
		p.Edges = []figure.Edge{{Heads: figure.AtTo, Styles: []figure.Style{figure.Cycle}, Path: nodes[0].Loop(0)}}
		return p
	}
	dots, radius := mostDots, w/2+22
	if arith.AtMost(length, mostDots) {
		dots = int(length.Int64())
	}
	// Each arrow is an arc, in two segments.
	arc := func(from, to float64) []figure.Point {
		path := []figure.Point{figure.Polar(radius, from)}
		for _, half := range [][2]float64{{from, (from + to) / 2}, {(from + to) / 2, to}} {
			reach := radius * 4 / 3 * math.Tan((half[1]-half[0])/4)
			start, end := figure.Polar(radius, half[0]), figure.Polar(radius, half[1])
			path = append(path, start.Add(figure.Polar(reach, half[0]+math.Pi/2)), end.Sub(figure.Polar(reach, half[1]+math.Pi/2)), end)
		}
		return path
	}
	turn, gap := 2*math.Pi/float64(dots), dot/2/radius
	for k := range dots {
		p.Nodes = append(p.Nodes, figure.Node{At: figure.Polar(radius, turn*float64(k)), W: dot, H: dot, Round: true, Styles: []figure.Style{figure.Cycle}, Legend: true})
		styles := append([]figure.Style{figure.Cycle}, when(k == dots-1 && !arith.AtMost(length, mostDots), figure.Gap)...)
		path := arc(turn*float64(k)+gap, turn*float64(k+1)-gap)
		p.Edges = append(p.Edges, figure.Edge{From: k + 1, To: (k+1)%dots + 1, Heads: figure.AtTo, Styles: styles, Path: path})
	}
	return p
}
