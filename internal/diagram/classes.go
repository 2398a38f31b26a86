package diagram

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/limits"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// classesOf summarizes a component by tail length and period.
func classesOf(r *report.Component) figure.Sketch {
	classes := r.Census.Classes(limits.ClassesDrawn)
	nodes := make([]figure.Node, len(classes))
	kinds, traced := map[figure.Style]bool{}, false
	for k, example := range r.Examples(classes) {
		c := classes[k]
		kind := kindOf(k == 0, c.Tail > 0)
		holdsOrbit := r.Orbit != nil && r.Orbit.Tail == c.Tail && r.Orbit.Period != nil && r.Orbit.Period.Cmp(c.Period.Value) == 0
		kinds[kind[0]], traced = true, traced || holdsOrbit
		nodes[k] = figure.Node{
			Lines:  []string{count(c.Count)},
			Styles: slices.Concat([]figure.Style{figure.Summary}, kind, when(holdsOrbit, figure.Walk)),
			Data: []figure.Attr{
				{Name: "tail-length", Value: strconv.Itoa(c.Tail)}, {Name: "period", Value: c.Period.Value.String()}, {Name: "count", Value: c.Count.String()},
			},
			Tooltip: fmt.Sprintf("%v with tail length %d and period %v, such as %s", c.Count, c.Tail, c.Period.Value, words.Number(example)),
			Link:    r.View().ElementOf(example).Link(),
		}
	}

	s := figure.Sketch{Legend: kindKeys(kinds)}
	for i := range s.Legend {
		s.Legend[i].Sample = figure.BoxSample
		if s.Legend[i].Styles[0] != figure.Idempotent {
			s.Legend[i].Text += "s"
		}
	}
	if traced {
		s.Legend = append(s.Legend, box("class of "+label(r.Orbit.A), figure.Walk))
	}
	note := "Summary of " + countOf(r.Size, "element") + ": each box counts those with one tail length and one period."
	if rows := periodRows(classes); rows != nil {
		s.Panels = []figure.Panel{periodLattice(classes, nodes, rows)}
		note = "Summary of " + countOf(r.Size, "element") + ": each box counts those of one period. A line joins two periods whose ratio is prime."
	} else {
		s.Panels = []figure.Panel{classGrid(classes, nodes)}
	}
	s.Notes = []string{note}
	if others := arith.Sub(r.Size, graphs.Counted(classes)); others.Sign() > 0 {
		why := "Left out: the classes with longer or unknown periods"
		if total := r.Census.ClassCount(); total != nil {
			why = "Left out: " + countOf(arith.Sub(total, arith.Int(len(classes))), "class") + " with longer tails or periods"
		}
		s.Notes = append(s.Notes, why+", which hold "+countOf(others, "element")+".")
	}
	s.Description = fmt.Sprintf("Summary of a component of %s: %s by tail length and period, each with its count.",
		words.Of(r.Size, "element"), words.Counted(len(classes), "class"))
	return s
}

// periodRows groups classes by the number of primes in their periods. It
// returns nil if there are tails, or if the rows would make an ungainly picture.
func periodRows(classes []graphs.Class) [][]int {
	const most = 8
	var rows [][]int
	for k, c := range classes {
		row := c.Period.Factors.PrimeCount()
		if row == len(rows) {
			rows = append(rows, nil)
		}
		if rows[row] = append(rows[row], k); c.Tail > 0 || len(rows) > most || len(rows[row]) > most {
			return nil
		}
	}
	return rows
}

// periodLattice draws a group's classes as the periods under divisibility.
func periodLattice(classes []graphs.Class, nodes []figure.Node, rows [][]int) figure.Panel {
	p := figure.Panel{Nodes: nodes}
	for k, c := range classes {
		nodes[k].Lines = []string{"period " + label(c.Period.Value), countOf(c.Count, "element")}
	}
	for r := 1; r < len(rows); r++ {
		for _, lower := range rows[r-1] {
			for _, upper := range rows[r] {
				if arith.Divides(classes[lower].Period.Value, classes[upper].Period.Value) {
					p.Edges = append(p.Edges, figure.Edge{From: lower, To: upper, Upright: true})
				}
			}
		}
	}
	w, h := figure.Fit(nodes)
	setRows(nodes, rows, w, h)
	return p
}

// gridColumns is the most columns in one band of a table.
const gridColumns = 10

// classGrid draws classes as a table with a column for each period and a row
// for each tail length, or the other way round if that would be tall. A wide
// table is cut into bands, one under another.
func classGrid(classes []graphs.Class, nodes []figure.Node) figure.Panel {
	var periods, tails []string
	for _, c := range classes {
		if c.Tail == 0 {
			periods = append(periods, label(c.Period.Value))
		}
		if arith.IsOne(c.Period.Value) {
			tails = append(tails, strconv.Itoa(c.Tail))
		}
	}
	across, down, acrossName, downName := periods, tails, "period", "tail length"
	turned := len(tails) > gridColumns
	if turned {
		across, down, acrossName, downName = down, across, downName, acrossName
	}
	w, h := figure.Fit(nodes)
	for _, text := range across {
		w = max(w, 2*math.Ceil(figure.Width(text, figure.NodeText)/2))
	}
	bands := (len(across) + gridColumns - 1) / gridColumns
	columns := (len(across) + bands - 1) / bands
	pitch, rise := w+6, h+6
	bandHeight := float64(len(down))*rise + 26

	p := figure.Panel{Nodes: nodes}
	heading := func(x, y float64, text string, anchor figure.Anchor) {
		p.Labels = append(p.Labels, figure.Label{At: figure.Point{X: x, Y: y}, Text: text, Size: 12, Anchor: anchor, Tone: figure.Muted})
	}
	for k := range nodes {
		row, column := k/len(periods), k%len(periods)
		if turned {
			row, column = column, row
		}
		at := figure.Point{X: pitch * float64(column%columns), Y: bandHeight*float64(column/columns) + rise*float64(row)}
		nodes[k].At, nodes[k].W = at, w
		if row == 0 {
			heading(at.X, at.Y-h/2-6, across[column], figure.Middle)
		}
		if row == 0 && column%columns == 0 {
			heading(-w/2-10, at.Y-h/2-6, acrossName, figure.End)
		}
		if column%columns == 0 {
			heading(-w/2-10, at.Y+4, downName+" "+down[row], figure.End)
		}
	}
	return p
}
