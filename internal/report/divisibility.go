package report

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Divisibility is up to three consistent lattices, and what they share.
type Divisibility struct {
	subject
	Lattices []lattice.Consistent
	Shared   lattice.Consistent
}

func divisibilityOf(of subject) *Divisibility {
	return &Divisibility{of, of.view.Lattices, lattice.Shared(of.view.Lattices)}
}

// Title implements Report.
func (d *Divisibility) Title() string {
	var moduli []string
	for _, c := range d.Lattices {
		moduli = append(moduli, words.Number(c.Ring.M))
	}
	title := "Consistent " + words.Plural(arith.Int(len(moduli)), "lattice") + " of " + words.List(moduli)
	if d.view.Window {
		title = "Window on an infinite consistent lattice, up to " + moduli[0]
	}
	if least := d.Shared.Least(); !arith.IsOne(least) {
		title += ", from " + words.Number(least)
	}
	return title
}

// Elements returns a lattice's elements in ascending order, or nil if it has more than can be drawn.
func Elements(c lattice.Consistent) []*big.Int {
	if !arith.AtMost(c.Size(), limits.LatticeNodes) {
		return nil
	}
	var elements []*big.Int
	for set := range c.Sets() {
		elements = append(elements, c.Ring.G(set))
	}
	slices.SortFunc(elements, (*big.Int).Cmp)
	return elements
}

// JSON implements Report.
func (d *Divisibility) JSON(root string) ([]byte, error) {
	type consistent struct {
		Least    decimal   `json:"bottom"`
		Greatest decimal   `json:"m"`
		Size     decimal   `json:"size"`
		Elements []decimal `json:"elements"`
		Interval string    `json:"interval"`
	}
	note := ""
	write := func(c lattice.Consistent) consistent {
		fields := consistent{Least: decimal{c.Least()}, Greatest: decimal{c.Ring.M}, Size: decimal{c.Size()}, Interval: root + IntervalOf(c).Link()}
		if elements := Elements(c); elements != nil {
			fields.Elements = decimals(elements)
		} else {
			note = fmt.Sprintf("Elements are listed for lattices of at most %d.", limits.LatticeNodes)
		}
		return fields
	}
	var lattices []consistent
	for _, c := range d.Lattices {
		lattices = append(lattices, write(c))
	}
	shared := write(d.Shared)
	return encode(struct {
		Lattices []consistent `json:"lattices"`
		Shared   []decimal    `json:"shared"`
		Common   consistent   `json:"shared_lattice"`
		Infinite bool         `json:"infinite"`
		Note     string       `json:"note,omitempty"`
	}{lattices, shared.Elements, shared, d.view.Window, note})
}

// Table implements Report. It lists each lattice's first elements by level, as many as a page may have.
func (d *Divisibility) Table() [][]string {
	table := [][]string{{"m", "element", "level", "shared"}}
	for _, c := range d.Lattices {
		for _, set := range c.Page(new(big.Int), limits.DefaultRows) {
			g := c.Ring.G(set)
			table = append(table, []string{cell(c.Ring.M), cell(g), strconv.Itoa(set.Len()), strconv.FormatBool(d.Shared.Contains(g))})
		}
	}
	return table
}

// IntervalOf returns the view of the idempotents that a consistent lattice is isomorphic to.
func IntervalOf(c lattice.Consistent) view.View { return view.Of(c.Ring).Between(c.Bottom, c.Top) }
