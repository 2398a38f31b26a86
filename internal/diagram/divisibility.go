package diagram

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The divisors around the lattices are drawn only while they leave the lattices easy to see.
const (
	ambientNodes  = 48
	ambientLevels = 8
)

var latticeStyles = [limits.ConsistentLattices]figure.Style{figure.InA, figure.InB, figure.InC}

// owners is a set of the view's lattices, one bit each.
type owners uint

// divisors is the part of the divisibility lattice that a figure shows.
type divisors struct {
	*report.Divisibility
	numbers []arith.Divisor
	place   map[string]int
	ambient bool // numbers holds every divisor, and not only the lattices' elements
}

func divisibilityOf(r *report.Divisibility) figure.Sketch {
	if Apart(r.View()) {
		return latticesApart(r)
	}
	d := divisors{Divisibility: r, place: map[string]int{}}
	if !d.collect() {
		return latticeOutlines(r)
	}
	p := d.panel()
	s := figure.Sketch{Panels: []figure.Panel{p}, Legend: append(latticeKeys(r), box("in the two that it names", figure.InTwo), box("other divisors", figure.Dim))}
	s.Legend = slices.DeleteFunc(s.Legend, func(key figure.Key) bool {
		has := func(styles []figure.Style) bool { return slices.Contains(styles, key.Styles[0]) }
		named := len(r.Lattices) > 2 && slices.Contains(latticeStyles[:], key.Styles[0]) // its key also says which letter is its own
		return !named && !slices.ContainsFunc(p.Nodes, func(n figure.Node) bool { return has(n.Styles) })
	})
	if !d.ambient {
		s.Notes = []string{"The divisors that lie in no lattice are left out."}
	}
	if r.View().Window {
		s.Notes = append(s.Notes, "The dots mark where the lattice goes on, through every further prime.")
	}
	s.Description = describeLattices(r)
	return s
}

func describeLattices(r *report.Divisibility) string {
	var shared []string
	for _, g := range report.Elements(r.Shared) {
		shared = append(shared, g.String())
	}
	if len(r.Lattices) > 1 {
		return fmt.Sprintf("Hasse diagram of %d lattices under divisibility. They share %s.", len(r.Lattices), listOf(shared))
	}
	return "Hasse diagram under divisibility. The lattice's elements are " + listOf(shared) + "."
}

func divisorOf(c lattice.Consistent, set lattice.Set) arith.Divisor {
	return arith.Divisor{Value: c.Ring.G(set), Factors: c.Ring.FactorsOf(set)}
}

func divisorNode(n arith.Divisor, link string) figure.Node {
	value := n.Value.String()
	return figure.Node{Lines: []string{label(n.Value)}, Value: value, Link: link, Tooltip: value + " = " + words.Shorten(n.Factors.Join(" · ", "^"), 80)}
}

// collect lists the numbers to draw, and reports whether they are few enough.
func (d *divisors) collect() bool {
	add := func(n arith.Divisor) {
		if _, seen := d.place[n.Value.String()]; !seen {
			d.place[n.Value.String()], d.numbers = len(d.numbers), append(d.numbers, n)
		}
	}
	all := lattice.Ambient(d.Lattices)
	d.ambient = arith.AtMost(all.DivisorCount(), ambientNodes) && all.PrimeCount() <= ambientLevels
	if d.ambient {
		for _, n := range all.Divisors(ambientNodes) {
			add(n)
		}
	}
	for _, c := range d.Lattices {
		if !Drawable(c.Interval) {
			return false
		}
		for set := range c.Sets() {
			add(divisorOf(c, set))
		}
	}
	return len(d.numbers) <= limits.LatticeNodes
}

func (d *divisors) style(in owners) []figure.Style {
	switch count := len(d.names(in)); {
	case count == 0:
		return []figure.Style{figure.Dim}
	case count == 1:
		return []figure.Style{latticeStyles[in/2]}
	case count == len(d.Lattices):
		return []figure.Style{figure.Shared}
	}
	return []figure.Style{figure.InTwo}
}

func (d *divisors) names(in owners) []string {
	var names []string
	for k := range d.Lattices {
		if in>>k&1 == 1 {
			names = append(names, latticeName(k))
		}
	}
	return names
}

func latticeName(k int) string { return string(rune('A' + k)) }

func (d *divisors) panel() figure.Panel {
	var p figure.Panel
	in, links := make([]owners, len(d.numbers)), make([]string, len(d.numbers))
	covers := map[[2]int]owners{}
	for k, c := range slices.Backward(d.Lattices) {
		interval := report.IntervalOf(c).Set(view.Labels, "g").Best()
		for set := range c.Sets() {
			i := d.place[c.Ring.G(set).String()]
			in[i], links[i] = in[i]|1<<k, interval.Selecting(set).Link()
			for _, above := range c.Above(set) {
				covers[[2]int{i, d.place[c.Ring.G(above).String()]}] |= 1 << k
			}
		}
	}
	for i, n := range d.numbers {
		node := divisorNode(n, links[i])
		node.Styles = d.style(in[i])
		if node.Styles[0] == figure.InTwo {
			node.Lines = append(node.Lines, strings.Join(d.names(in[i]), ", "))
		}
		p.Nodes = append(p.Nodes, node)
	}
	rows, rowOf := d.rows()
	w, h := figure.Fit(p.Nodes)
	setRows(p.Nodes, rows, w, h)
	if d.View().Window {
		goOn(&p, rows)
	}

	router := figure.NewRouter(p.Nodes)
	for i, lower := range d.numbers {
		for j, upper := range d.numbers {
			e := figure.Edge{From: i, To: j, Styles: d.style(covers[[2]int{i, j}]), Upright: rowOf[j] == rowOf[i]+1}
			if covers[[2]int{i, j}] == 0 && (!d.ambient || !e.Upright || !arith.Divides(lower.Value, upper.Value)) {
				continue
			}
			if !e.Upright {
				e.Path = router.Route(i, j)
			}
			p.Edges = append(p.Edges, e)
		}
	}
	return p
}

// rows groups the numbers by how many primes they have, each row in the order of their factorizations.
func (d *divisors) rows() (rows [][]int, rowOf []int) {
	for i, n := range d.numbers {
		row := len(n.Factors) - d.Shared.Bottom.Len()
		if d.ambient {
			row = n.Factors.PrimeCount()
		}
		for len(rows) <= row {
			rows = append(rows, nil)
		}
		rows[row], rowOf = append(rows[row], i), append(rowOf, row)
	}
	for _, row := range rows {
		slices.SortFunc(row, func(a, b int) int { return byFactors(d.numbers[a], d.numbers[b]) })
	}
	return rows, rowOf
}

// goOn adds dots beside each row but the first, and above the last.
func goOn(p *figure.Panel, rows [][]int) {
	dots := func(at figure.Point) int {
		p.Nodes = append(p.Nodes, figure.Node{At: at, W: 24, H: 18, Lines: []string{"…"}, Styles: []figure.Style{figure.Gap}})
		return len(p.Nodes) - 1
	}
	for _, row := range rows[1:] {
		last := p.Nodes[row[len(row)-1]]
		dots(last.At.Add(figure.Point{X: last.W/2 + 24}))
	}
	top := rows[len(rows)-1][0]
	above := dots(p.Nodes[top].At.Add(figure.Point{Y: -52}))
	p.Edges = append(p.Edges, figure.Edge{From: top, To: above, Upright: true, Styles: []figure.Style{figure.Gap}})
}

func latticeKeys(r *report.Divisibility) []figure.Key {
	if len(r.Lattices) == 1 {
		return []figure.Key{box("in the lattice", figure.InA)}
	}
	var keys []figure.Key
	for k, c := range r.Lattices {
		text := "lattice of " + label(c.Ring.M) + " only"
		if len(r.Lattices) > 2 {
			text = latticeName(k) + ": " + text
		}
		keys = append(keys, box(text, latticeStyles[k]))
	}
	return append(keys, box("shared", figure.Shared))
}
