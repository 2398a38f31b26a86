package view

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// The options of a table.
var (
	TableOf = option("of", "The powers of each residue, or the multiplication table.", "powers", "products")
	Rows    = option("rows", "The residues that have a row.", "all", "units", "idempotents")
)

// RowCount returns how many rows a table has.
func (v View) RowCount() *big.Int {
	switch v.Get(Rows) {
	case "units":
		return v.Ring.Factors.Phi()
	case "idempotents":
		return arith.Pow2(v.Ring.Rank())
	}
	return v.Ring.M
}

// Tables returns the table with each choice of rows that is within the limit.
func (v View) Tables() (tables []View) {
	for _, rows := range Rows.Values {
		if table := v.Along(Table).Set(Rows, rows); arith.AtMost(table.RowCount(), limits.TableRows) {
			tables = append(tables, table)
		}
	}
	return tables
}

func checkRows(p *params, v *View) {
	if arith.AtMost(v.RowCount(), limits.TableRows) {
		return
	}
	err := problem.Limit("This table would have %s, and the limit is %d.", words.Of(v.RowCount(), "row"), limits.TableRows)
	err.Field, err.Typed = Rows.Name, v.Get(Rows)
	for _, table := range v.Tables() {
		err.Readings = append(err.Readings, table.Get(Rows))
	}
	p.fail(err)
}
