package report

import (
	"context"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Graph is the list of a ring's components.
type Graph struct {
	subject
	Full   []*graphs.Graph  // nil unless every edge is asked for and within the limits
	Folded []*graphs.Folded // nil unless that drawing is asked for and within the limit
	Orbit  *graphs.Element  // the element whose orbit is marked, or nil
}

func graphOf(ctx context.Context, of subject, factor arith.FactorFunc) (Report, error) {
	g := &Graph{subject: of}
	if of.view.Get(view.Detail) == "elements" {
		g.Full = graphs.EnumerateAll(of.view.Ring)
	}
	var err error
	if g.Orbit, err = orbitOf(ctx, of.view, factor); err == nil && of.view.Get(view.Detail) == "folded" {
		g.Folded, err = foldAll(ctx, of.view, factor)
	}
	return g, err
}

func orbitOf(ctx context.Context, v view.View, factor arith.FactorFunc) (*graphs.Element, error) {
	if v.Orbit == nil {
		return nil, nil
	}
	element, err := graphs.ElementOf(ctx, v.Ring, v.Orbit, factor)
	return &element, err
}

// foldAll folds every component, or none if there are too many boxes: in one
// component of a ring whose elements are listed, or in all of a larger ring's.
func foldAll(ctx context.Context, v view.View, factor arith.FactorFunc) ([]*graphs.Folded, error) {
	var censuses []*graphs.Census
	boxes := 0
	for set := range v.Ring.Whole().Sets() {
		census, err := graphs.ComponentOf(v.Ring, set).Census(ctx, factor)
		if err != nil {
			return nil, err
		}
		count := census.BoxCount()
		if count == nil || boxes+*count > limits.Boxes && !arith.AtMost(v.Ring.M, limits.ElementsListed) {
			return nil, nil
		}
		censuses, boxes = append(censuses, census), boxes+*count
	}
	var all []*graphs.Folded
	for set := range v.Ring.Whole().Sets() {
		all = append(all, graphs.ComponentOf(v.Ring, set).Fold(censuses[len(all)]))
	}
	return all, nil
}

// Gridded reports whether the grid is asked for and within the limit.
func (g *Graph) Gridded() bool {
	return g.view.Get(view.Detail) == "grid" && arith.AtMost(g.view.Ring.M, limits.ElementsListed)
}

// Title implements Report.
func (g *Graph) Title() string {
	if g.Orbit != nil {
		return "Orbit of " + words.Number(g.Orbit.A) + " in the sequential power graph of " + words.Ring(g.view.Ring.M)
	}
	return g.unmarkedTitle()
}

func (g *Graph) unmarkedTitle() string {
	return "Sequential power graph of " + words.Ring(g.view.Ring.M)
}

// Rows returns the page of components that the view asks for.
func (g *Graph) Rows() []graphs.Component { return g.FirstRows(g.view.Limit) }

// FirstRows returns at most n components from the view's offset.
func (g *Graph) FirstRows(n int) []graphs.Component {
	var rows []graphs.Component
	for _, set := range g.view.Ring.Whole().Page(g.view.Offset, n) {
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

// LastingTitle is a report's title without the orbit, for a figure in which a click chooses another.
func LastingTitle(r Report) string {
	switch r := r.(type) {
	case *Graph:
		return r.unmarkedTitle()
	case *Component:
		return r.unmarkedTitle()
	}
	return r.Title()
}
