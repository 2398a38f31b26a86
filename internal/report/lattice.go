package report

import (
	"fmt"
	"math/big"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Lattice is an interval of idempotents, or all of them.
type Lattice struct {
	subject
	Interval lattice.Interval
}

// Title implements Report.
func (l *Lattice) Title() string {
	return "Idempotents of " + words.Ring(l.view.Ring.M) + span(l.Interval)
}

// span says which interval is meant, unless it is the whole lattice.
func span(v lattice.Interval) string {
	if v.IsWhole() {
		return ""
	}
	return fmt.Sprintf(", on the interval from %s to %s", words.Number(v.D(v.Bottom)), words.Number(v.D(v.Top)))
}

// Rows returns the page of the table that the view asks for.
func (l *Lattice) Rows() []lattice.Idempotent { return l.FirstRows(l.view.Limit) }

// FirstRows returns at most n rows from the view's offset, less those that it leaves blank.
func (l *Lattice) FirstRows(n int) []lattice.Idempotent {
	var rows []lattice.Idempotent
	for _, set := range l.Interval.Page(l.view.Offset, n) {
		if l.view.Letter(set) == "" {
			rows = append(rows, l.view.Ring.Idempotent(set))
		}
	}
	return rows
}

// TopModulus returns g_S if it is not m, and otherwise nil.
func (l *Lattice) TopModulus() *big.Int {
	if l.Interval.Top == l.view.Ring.All() {
		return nil
	}
	return l.Interval.GTop()
}

// Pair returns the arithmetic of the two chosen idempotents, with the meet and
// the join in the view's order. It is nil unless two are chosen.
func (l *Lattice) Pair() *lattice.Pair {
	if l.view.With == nil {
		return nil
	}
	pair := l.view.Ring.Pair(*l.view.Select, *l.view.With)
	if l.view.Get(view.Order) == "ring" {
		pair.Meet, pair.Join = pair.Join, pair.Meet
	}
	return &pair
}

type idempotentJSON struct {
	Set    []int    `json:"set"`
	Level  int      `json:"level"`
	D      decimal  `json:"d"`
	G      decimal  `json:"g"`
	A      decimal  `json:"a"`
	ModTop *decimal `json:"d_mod_top,omitempty"`
}

type pairJSON struct {
	Meet       decimal `json:"meet"`
	Join       decimal `json:"join"`
	Product    decimal `json:"product"`
	Sum        decimal `json:"sum"`
	Difference decimal `json:"difference"`
}

// JSON implements Report.
func (l *Lattice) JSON(root string) ([]byte, error) {
	modulus := l.TopModulus()
	write := func(x lattice.Idempotent) idempotentJSON {
		row := idempotentJSON{Set: x.Set.Indices(), Level: x.Set.Len(), D: decimal{x.D}, G: decimal{x.G}, A: decimal{x.A}}
		if modulus != nil {
			row.ModTop = &decimal{arith.Mod(x.D, modulus)}
		}
		return row
	}
	fields := struct {
		M      decimal `json:"m"`
		Top    []int   `json:"top"`
		Bottom []int   `json:"bottom"`
		paging
		Selected    *idempotentJSON  `json:"selected,omitempty"`
		Pair        *pairJSON        `json:"pair,omitempty"`
		Idempotents []idempotentJSON `json:"idempotents"`
	}{
		M: decimal{l.view.Ring.M}, Top: l.view.Top.Indices(), Bottom: l.view.Bottom.Indices(),
		paging: pagingOf(root, l.view, l.Interval.Size()), Idempotents: []idempotentJSON{},
	}
	if l.view.Select != nil {
		fields.Selected = new(write(l.view.Ring.Idempotent(*l.view.Select)))
	}
	if p := l.Pair(); p != nil {
		fields.Pair = &pairJSON{decimal{p.Meet.D}, decimal{p.Join.D}, decimal{p.Product}, decimal{p.Sum}, decimal{p.Difference}}
	}
	for _, x := range l.Rows() {
		fields.Idempotents = append(fields.Idempotents, write(x))
	}
	return encode(fields)
}

// Table implements Report.
func (l *Lattice) Table() [][]string {
	modulus := l.TopModulus()
	table := [][]string{{"set", "level", "d", "g", "a"}}
	if modulus != nil {
		table[0] = append(table[0], "d_mod_top")
	}
	for _, x := range l.Rows() {
		row := []string{setCell(x.Set), strconv.Itoa(x.Set.Len()), cell(x.D), cell(x.G), cell(x.A)}
		if modulus != nil {
			row = append(row, cell(arith.Mod(x.D, modulus)))
		}
		table = append(table, row)
	}
	return table
}

// setCell writes a set in braces, so that no spreadsheet reads 1,3 as a number.
func setCell(set lattice.Set) string { return "{" + set.Join(",") + "}" }
