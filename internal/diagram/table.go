package diagram

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

func tableOf(r *report.Table) figure.Sketch {
	v, ring := r.View(), r.View().Ring
	width, corner := tileWidth(arith.Sub(ring.M, arith.Int(1))), "×"
	var p figure.Panel
	left := 0.0 // of the part of the table that is being set
	heading := func(x, y float64, text string, anchor figure.Anchor) {
		p.Labels = append(p.Labels, figure.Label{At: figure.Point{X: left + x, Y: y + 4}, Text: text, Size: 12, Anchor: anchor})
	}
	headings := func() {
		for j, column := range r.Columns {
			text := tileText(column)
			if r.Powers {
				corner, text = "*a*", "*a*^{"+text+"}"
			}
			heading(float64(j)*(width+tileGap), -tileHeight-4, text, figure.Middle)
		}
		heading(-width/2-9, -tileHeight-4, corner, figure.End)
	}
	headings()

	// A tall table of powers goes on to the right, so that it has about the shape of a slide.
	across, down := float64(len(r.Columns)+2)*(width+tileGap), float64(len(r.Rows))*(tileHeight+tileGap)
	tallest := max(down/max(1, math.Round(math.Sqrt(1.6*down/across))), 12*(tileHeight+tileGap))
	kinds, y := map[figure.Style]bool{}, 0.0
	for i, a := range r.Rows {
		newBlock := r.Powers && i > 0 && ring.Support(a) != ring.Support(r.Rows[i-1])
		if newBlock && y > 0.6*tallest || r.Powers && y > 1.3*tallest {
			left, y = left+across, 0
			headings()
		} else if newBlock {
			y += blockGap / 2
		}
		heading(-width/2-9, y, tileText(a), figure.End)
		for j, x := range r.Cells[i] {
			n := figure.Node{
				At: figure.Point{X: left + float64(j)*(width+tileGap), Y: y}, W: width, H: tileHeight, Lines: []string{tileText(x)}, Value: x.String(),
				Styles: append(cellStyles(r, i, j), figure.Tile), Tooltip: fmt.Sprintf("%s · %s ≡ %s", label(a), label(r.Columns[j]), label(x)),
			}
			if r.Powers {
				n.Tooltip = fmt.Sprintf("%s^%v ≡ %s", label(a), r.Columns[j], label(x))
			}
			if ring.M.IsUint64() { // or thousands of links would each spell out m
				n.Link = v.ElementOf(x).Link()
			}
			p.Nodes, kinds[n.Styles[0]] = append(p.Nodes, n), true
		}
		y += tileHeight + tileGap
	}

	s := figure.Sketch{Panels: []figure.Panel{p}}
	for _, key := range kindKeys(kinds) {
		s.Legend = append(s.Legend, box(key.Text, key.Styles[0], figure.Tile))
	}
	repeats := ""
	if kinds[figure.Dim] {
		repeats = " Repeats are grey."
	}
	rows := words.Counted(len(r.Rows), "residue")
	s.Description = fmt.Sprintf("The products of %s modulo %s. A square on the diagonal is marked where it equals its residue.", rows, words.Number(ring.M))
	if s.Notes = []string{"Products modulo " + label(ring.M) + "."}; r.Powers {
		s.Description = fmt.Sprintf("The first %d powers of %s modulo %s, by which every row has repeated. The rows are grouped by component.", len(r.Columns), rows, words.Number(ring.M))
		s.Notes[0] = "Powers modulo " + label(ring.M) + ". The rows of one block reach the same idempotent." + repeats
	}
	return s
}

func cellStyles(r *report.Table, i, j int) []figure.Style {
	ring, x := r.View().Ring, r.Cells[i][j]
	switch {
	case !r.Powers:
		return when(i == j && x.Cmp(r.Rows[i]) == 0, figure.Idempotent)
	case slices.ContainsFunc(r.Cells[i][:j], func(earlier *big.Int) bool { return earlier.Cmp(x) == 0 }):
		return []figure.Style{figure.Dim, figure.Repeat}
	}
	return kindOf(ring.IsIdempotent(x), ring.TailLength(x) > 0)
}
