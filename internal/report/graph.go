package report

import (
	"idemlab/internal/graphs"
	"idemlab/internal/words"
)

// Graph is the list of a ring's components.
type Graph struct{ subject }

// Title implements Report.
func (g *Graph) Title() string { return "Sequential power graph of " + words.Ring(g.view.Ring.M) }

// Rows returns the page of components that the view asks for.
func (g *Graph) Rows() []graphs.Component {
	var rows []graphs.Component
	for _, set := range g.view.Ring.Whole().Page(g.view.Offset, g.view.Limit) {
		rows = append(rows, graphs.ComponentOf(g.view.Ring, set))
	}
	return rows
}

type componentJSON struct {
	D          decimal `json:"d"`
	Set        []int   `json:"set"`
	Multiplier decimal `json:"multiplier"`
	Size       decimal `json:"size"`
	CycleSize  decimal `json:"cycle_size"`
	TailSize   decimal `json:"tail_size"`
}

func componentFields(c graphs.Component) componentJSON {
	return componentJSON{decimal{c.D}, c.Set.Indices(), decimal{c.Multiplier}, decimal{c.Size}, decimal{c.CycleSize}, decimal{c.TailSize()}}
}

// JSON implements Report.
func (g *Graph) JSON(root string) ([]byte, error) {
	components := []componentJSON{}
	for _, c := range g.Rows() {
		components = append(components, componentFields(c))
	}
	return encode(struct {
		M decimal `json:"m"`
		paging
		Components []componentJSON `json:"components"`
	}{decimal{g.view.Ring.M}, pagingOf(root, g.view, g.view.Ring.Whole().Size()), components})
}

// Table implements Report.
func (g *Graph) Table() [][]string {
	table := [][]string{{"d", "set", "multiplier", "size", "cycle_size", "tail_size"}}
	for _, c := range g.Rows() {
		table = append(table, []string{cell(c.D), setCell(c.Set), cell(c.Multiplier), cell(c.Size), cell(c.CycleSize), cell(c.TailSize())})
	}
	return table
}
