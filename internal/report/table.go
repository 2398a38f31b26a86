package report

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Table is the table of powers, or the multiplication table.
type Table struct {
	subject
	Powers        bool
	Rows, Columns []*big.Int // residues; the columns of powers are exponents
	Cells         [][]*big.Int
}

func tableOf(of subject) *Table {
	ring, rows := of.view.Ring, of.view.Get(view.Rows)
	t := &Table{subject: of, Powers: of.view.Get(view.TableOf) == "powers"}
	for set := range ring.Whole().Sets() {
		if rows == "idempotents" {
			t.Rows = append(t.Rows, ring.D(set))
		} else if rows == "all" || set.Len() == 0 {
			t.Rows = append(t.Rows, graphs.ComponentOf(ring, set).Elements()...)
		}
	}
	if t.Powers {
		for _, a := range t.Rows {
			for len(t.Columns) <= len(graphs.Component{Ring: ring}.Powers(a)) {
				t.Columns = append(t.Columns, arith.Int(len(t.Columns)+1))
			}
		}
	} else {
		slices.SortFunc(t.Rows, (*big.Int).Cmp)
		t.Columns = t.Rows
	}
	for _, a := range t.Rows {
		row := make([]*big.Int, len(t.Columns))
		for j, column := range t.Columns {
			if t.Powers {
				row[j] = arith.PowMod(a, column, ring.M)
			} else {
				row[j] = ring.Reduce(arith.Mul(a, column))
			}
		}
		t.Cells = append(t.Cells, row)
	}
	return t
}

// Title implements Report.
func (t *Table) Title() string {
	title := "Multiplication table of "
	if t.Powers {
		title = "Table of powers of "
	}
	if rows := t.view.Get(view.Rows); rows != "all" {
		title += "the " + rows + " of "
	}
	return title + words.Ring(t.view.Ring.M)
}

// JSON implements Report.
func (t *Table) JSON(string) ([]byte, error) {
	var cells [][]decimal
	for _, row := range t.Cells {
		cells = append(cells, decimals(row))
	}
	return encode(struct {
		M       decimal     `json:"m"`
		Of      string      `json:"of"`
		Rows    []decimal   `json:"rows"`
		Columns []decimal   `json:"columns"`
		Cells   [][]decimal `json:"cells"`
	}{decimal{t.view.Ring.M}, t.view.Get(view.TableOf), decimals(t.Rows), decimals(t.Columns), cells})
}

// Table implements Report.
func (t *Table) Table() [][]string {
	table := [][]string{append([]string{"a"}, words.Decimals(t.Columns)...)}
	for i, row := range t.Cells {
		table = append(table, append([]string{cell(t.Rows[i])}, words.Decimals(row)...))
	}
	return table
}
