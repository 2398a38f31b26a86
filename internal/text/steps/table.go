package steps

import (
	"math/big"

	"idemlab/internal/lattice"
)

// Row is a row of a table. Set and Value name the nodes that it lights in the figure.
type Row struct {
	Cells      []Cell
	Set, Value string
	Chosen     bool
}

// Cell holds one of a number, an index set and text.
type Cell struct {
	Number *big.Int
	Count  bool // the number's size says more than its ends
	Set    *lattice.Set
	Text   Text
	Quiet  bool
	Link   string // a path from the site's root
}

// RowOf returns a row that lights nothing.
func RowOf(cells ...Cell) Row { return Row{Cells: cells} }

// NumberCell holds a number, or for nil says that it is not known.
func NumberCell(n *big.Int) Cell {
	if n == nil {
		return QuietCell("not known")
	}
	return Cell{Number: n}
}

// CountCell holds how many there are of something.
func CountCell(n *big.Int) Cell { return Cell{Number: n, Count: true} }

// TextCell holds prose.
func TextCell(format string, args ...any) Cell { return Cell{Text: Prose(format, args...)} }

// QuietCell holds words that stand in for a value.
func QuietCell(words string) Cell { return Cell{Text: Text{{Words: words}}, Quiet: true} }
