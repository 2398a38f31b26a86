package diagram

import (
	"fmt"
	"math/big"

	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// latticeOutlines summarizes lattices by their least and greatest elements, and the greatest that they share.
func latticeOutlines(r *report.Divisibility) figure.Sketch {
	var p figure.Panel
	add := func(n *big.Int, text string, style figure.Style, c lattice.Consistent) int {
		p.Nodes = append(p.Nodes, figure.Node{
			Lines: []string{label(n), text}, Styles: []figure.Style{figure.Summary, style},
			Value: n.String(), Tooltip: n.String(), Link: report.IntervalOf(c).Best().Link(),
		})
		return len(p.Nodes) - 1
	}
	join := func(from, to int) {
		p.Edges = append(p.Edges, figure.Edge{From: from, To: to, Upright: true, Styles: []figure.Style{figure.Gap}})
	}
	rows := [][]int{{add(r.Shared.Least(), "the least element", figure.Shared, r.Shared)}}
	if len(r.Lattices) > 1 && r.Shared.Rank() > 0 {
		rows = append(rows, []int{add(r.Shared.Ring.M, countOf(r.Shared.Size(), "shared element"), figure.Shared, r.Shared)})
		join(0, 1)
	}
	var tops []int
	for k, c := range r.Lattices {
		tops = append(tops, add(c.Ring.M, countOf(c.Size(), "element"), latticeStyles[k], c))
		join(len(rows)-1, tops[k])
	}
	w, h := figure.Fit(p.Nodes)
	setRows(p.Nodes, append(rows, tops), w, h)
	return figure.Sketch{
		Panels:      []figure.Panel{p},
		Notes:       []string{fmt.Sprintf("Summary: each lattice is shown by its greatest element and its size. At most %d elements are drawn one by one.", limits.LatticeNodes)},
		Description: fmt.Sprintf("Summary of %s by their greatest elements and their sizes.", words.Counted(len(r.Lattices), "lattice")),
	}
}
