package report

import (
	"strconv"

	"idemlab/internal/lattice"
	"idemlab/internal/solve"
	"idemlab/internal/text/words"
)

// Ideals is the ideals of a ring.
type Ideals struct {
	subject
	Generators solve.Set
}

// Title implements Report.
func (r *Ideals) Title() string { return "Ideals of " + words.Ring(r.view.Ring.M) }

// Rows returns some ideals, from the view's offset on.
func (r *Ideals) Rows(most int) (rows []lattice.Ideal) {
	for _, g := range r.Generators.Page(r.view.Offset, most) {
		rows = append(rows, r.view.Ring.Ideal(g))
	}
	return rows
}

// JSON implements Report.
func (r *Ideals) JSON(root string) ([]byte, error) {
	type ideal struct {
		Generator  decimal `json:"generator"`
		Size       decimal `json:"size"`
		Idempotent decimal `json:"idempotent"`
		Maximal    bool    `json:"maximal"`
	}
	ring, ideals := r.view.Ring, []ideal{}
	for _, row := range r.Rows(r.view.Limit) {
		ideals = append(ideals, ideal{decimal{row.Value}, decimal{row.Size}, decimal{row.Idempotent}, row.Maximal})
	}
	return encode(struct {
		M          decimal `json:"m"`
		Nilradical decimal `json:"nilradical"`
		Ascending  bool    `json:"ascending"`
		paging
		Ideals []ideal `json:"ideals"`
	}{decimal{ring.M}, decimal{ring.Radical()}, r.Generators.Ascending, pagingOf(root, r.view, r.Generators.Count), ideals})
}

// Table implements Report.
func (r *Ideals) Table() [][]string {
	table := [][]string{{"generator", "size", "idempotent", "maximal"}}
	for _, row := range r.Rows(r.view.Limit) {
		table = append(table, []string{cell(row.Value), cell(row.Size), cell(row.Idempotent), strconv.FormatBool(row.Maximal)})
	}
	return table
}
