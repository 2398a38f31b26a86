package diagram

import (
	"math/big"

	"idemlab/internal/figure"
	"idemlab/internal/report"
)

// Squares draws a report with the squares marked, if it is a multiplication table, and the residue a among them. That may be nil.
func Squares(r report.Report, a *big.Int) figure.Sketch {
	t, ok := r.(*report.Table)
	if !ok && a != nil {
		return HomeOf(r.View(), a)
	} else if !ok {
		return Of(r)
	}
	s, found := tableOf(t), false
	for i := range t.Rows {
		n := &s.Panels[0].Nodes[i*(len(t.Rows)+1)]
		if n.Styles = []figure.Style{figure.Cycle, figure.Tile}; a != nil && t.Cells[i][i].Cmp(a) == 0 {
			n.Styles, found = []figure.Style{figure.Selected, figure.Tile}, true
		}
	}
	s.Legend = []figure.Key{box("square", figure.Cycle, figure.Tile)}
	note := "The squares are on the diagonal."
	if found {
		s.Legend = append(s.Legend, box("square that is "+label(a), figure.Selected, figure.Tile))
	} else if a != nil {
		note = "The squares are on the diagonal, and " + label(a) + " is not there."
	}
	s.Notes = append(s.Notes, note)
	s.Description = "The multiplication table modulo " + label(t.View().Ring.M) + ". " + note
	return s
}
