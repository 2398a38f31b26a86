package figure

import (
	"context"
	"math"
	"slices"

	"golang.org/x/sync/errgroup"

	"idemlab/internal/figure/graphviz"
	"idemlab/internal/problem"
)

// Graphviz draws DOT as SVG. A *graphviz.Pool is one.
type Graphviz interface {
	SVG(ctx context.Context, engine graphviz.Engine, dot string) ([]byte, error)
}

// panelsAtOnce keeps two workers busy without filling their queue with one figure.
const panelsAtOnce = 2

// layPanels draws each panel by itself.
func layPanels(ctx context.Context, gv Graphviz, panels []Panel) ([]*Drawing, error) {
	blocks := make([]*Drawing, len(panels))
	jobs, ctx := errgroup.WithContext(ctx)
	jobs.SetLimit(panelsAtOnce)
	for i, p := range panels {
		jobs.Go(func() (err error) {
			defer problem.Recover(&err) // no request's recovery covers this goroutine
			blocks[i], err = p.lay(ctx, gv)
			return err
		})
	}
	return blocks, jobs.Wait()
}

// lay draws one panel.
func (p Panel) lay(ctx context.Context, gv Graphviz) (*Drawing, error) {
	p.Nodes, p.Edges = slices.Clone(p.Nodes), slices.Clone(p.Edges)
	if err := p.arrange(ctx, gv); err != nil {
		return nil, err
	}
	held := 0
	for _, n := range p.Nodes {
		if n.IsBox() {
			held += len(n.Holds.Nodes)
		}
	}
	d := &Drawing{Nodes: slices.Grow(p.Nodes, held), Edges: p.Edges, Labels: slices.Clone(p.Labels), Patches: p.Patches}
	for i, n := range p.Nodes {
		if n.IsBox() {
			d.Nodes[i].Holds = &Drawing{}
			d.place(n.Holds, n.At)
		}
	}
	d.setBadges()
	return d.cropped(), nil
}

// arrange gives each node its place, and each edge a path of its own.
func (p Panel) arrange(ctx context.Context, gv Graphviz) error {
	switch {
	case p.Pieces:
		return p.layPieces(ctx, gv)
	case !p.Ranked:
		for i, e := range p.Edges {
			p.Edges[i].Path = e.pinnedPath(p.Nodes[e.From], p.Nodes[e.To])
		}
		return nil
	case len(p.Nodes) == 1 && len(p.Edges) == 0:
		return nil
	case p.Nodes[0].IsBox():
		return p.layRows(ctx, gv)
	default:
		return p.askDot(ctx, gv, placesAndPaths)
	}
}

// pinnedPath returns a copy of the edge's path, or a straight one if it has none.
func (e Edge) pinnedPath(from, to Node) []Point {
	switch {
	case e.Path != nil:
		return slices.Clone(e.Path)
	case e.Upright:
		down := math.Copysign(0.5, to.At.Y-from.At.Y)
		return Line(from.At.Add(Point{0, down * from.H}), to.At.Sub(Point{0, down * to.H}))
	default:
		return Line(from.Rim(to.At.Sub(from.At)), to.Rim(from.At.Sub(to.At)))
	}
}
