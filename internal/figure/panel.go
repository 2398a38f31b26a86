package figure

import (
	"context"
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
	engine := graphviz.Pinned
	if p.Ranked {
		engine = graphviz.Dot
	}
	pinned := p.Nodes[0].At
	p.Nodes, p.Edges = slices.Clone(p.Nodes), slices.Clone(p.Edges)
	if len(p.Edges) > 0 || p.Ranked && len(p.Nodes) > 1 { // or there is nothing for Graphviz to do
		svg, err := gv.SVG(ctx, engine, p.skeleton())
		if err != nil {
			return nil, err
		}
		if err := p.readShapes(svg); err != nil {
			return nil, err
		}
	}
	d := &Drawing{Nodes: p.Nodes, Edges: p.Edges}
	d.place(&Drawing{Labels: p.Labels}, p.Nodes[0].At.Sub(pinned))
	for i, n := range p.Nodes {
		if n.IsBox() {
			d.Nodes[i].Holds = &Drawing{}
			d.place(n.Holds, n.At)
		}
	}
	d.setBadges()
	return d.cropped(), nil
}
