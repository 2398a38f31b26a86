package report

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/graphs"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
)

// Box is a box of a folded component, with the names of those that its arrows lead to.
type Box struct {
	graphs.Box
	Arrows []*big.Int
}

// Boxes lists a folded component's boxes by period, and then by name.
func (c *Component) Boxes() []Box {
	var boxes []Box
	for _, b := range c.Folded.Boxes {
		box := Box{Box: b}
		for _, j := range b.Below {
			box.Arrows = append(box.Arrows, c.Folded.Boxes[j].Name())
		}
		slices.SortFunc(box.Arrows, (*big.Int).Cmp)
		boxes = append(boxes, box)
	}
	slices.SortFunc(boxes, func(a, b Box) int { return cmp.Or(a.Period.Value.Cmp(b.Period.Value), a.Name().Cmp(b.Name())) })
	return boxes
}

type boxJSON struct {
	Box       decimal   `json:"box"`
	Period    decimal   `json:"period"`
	CycleSize decimal   `json:"cycle_size"`
	TailSize  decimal   `json:"tail_size"`
	Cycle     []decimal `json:"generators"`
	Tails     []decimal `json:"tails"`
	Arrows    []decimal `json:"arrows"`
}

// boxFields lists the boxes, and says what the list lacks.
func (c *Component) boxFields() (boxes []boxJSON, note string) {
	if c.Folded == nil {
		return nil, fmt.Sprintf("Boxes are listed only where every period is known, and there are at most %d.", limits.Boxes)
	}
	for _, b := range c.Boxes() {
		boxes = append(boxes, boxJSON{
			decimal{b.Name()}, decimal{b.Period.Value}, decimal{b.CycleSize}, decimal{b.TailSize}, decimals(b.Cycle), decimals(b.Tails), decimals(b.Arrows),
		})
	}
	if !c.Listable() {
		note = fmt.Sprintf("Past %s elements, a box lists only examples.", words.Limit(limits.ElementsListed))
	}
	return boxes, note
}

func (c *Component) boxTable() [][]string {
	// Braces keep a spreadsheet from reading a list as one number.
	list := func(numbers []*big.Int) string { return "{" + strings.Join(words.Decimals(numbers), ",") + "}" }
	table := [][]string{{"box", "period", "cycle_size", "tail_size", "generators", "tails", "arrows"}}
	for _, b := range c.Boxes() {
		table = append(table, []string{cell(b.Name()), cell(b.Period.Value), cell(b.CycleSize), cell(b.TailSize), list(b.Cycle), list(b.Tails), list(b.Arrows)})
	}
	return table
}
