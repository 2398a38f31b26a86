package paint

import (
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/figure"
)

// DOT writes the drawing as a Graphviz file. One line of it pins every node and
// edge where the drawing has it; without that line, Graphviz lays it out afresh.
func DOT(d *figure.Drawing, theme figure.Theme, link string) []byte {
	g := &graph{Drawing: d, theme: theme, free: slices.Clone(d.Labels)}
	g.names = nodeNames(d.Nodes, func(n figure.Node) string {
		if n.IsBox() {
			return "box" + n.Value
		}
		return n.Value
	})

	g.line("// ", comment(d.Title))
	g.line("// ", comment(link))
	g.line("// Draw with: dot -Tsvg FILE")
	g.line("digraph ", quoted(d.Title), " {")
	g.line("  layout=nop2 // keeps the positions below; delete this line for a new layout")
	g.line("  graph [pad=0.14, bgcolor=", g.color(figure.Paper), ", outputorder=edgesfirst, rankdir=", g.direction(), "]")
	// Graphviz takes Helvetica to mean one PostScript font, and falls back to a wider one. Arial finds its look-alikes.
	g.line("  node [fontname=Arial, fontsize=", decimal(figure.NodeText, 2), ", fixedsize=shape, margin=0]")
	g.line()
	g.patches()
	g.line("  subgraph figure {")
	g.members(false)
	g.line("  }")
	if slices.ContainsFunc(d.Nodes, func(n figure.Node) bool { return n.Legend }) ||
		slices.ContainsFunc(d.Edges, func(e figure.Edge) bool { return e.From < 0 }) {
		g.aside("legend", "Samples that explain the marks.", func() { g.members(true) })
	}
	if len(g.free) > 0 {
		g.aside("labels", "Captions and notes.", g.labels)
	}
	g.line("}")
	return g.bytes
}

// graph is a DOT file being written.
type graph struct {
	source
	*figure.Drawing
	theme figure.Theme
	names []string
	free  []figure.Label // those not yet written with a node
}

// point writes a place in Graphviz's coordinates, whose y grows upward.
func (g *graph) point(p figure.Point) string { return decimal(p.X, 1) + "," + decimal(g.Height-p.Y, 1) }

func (g *graph) pos(p figure.Point) string { return `pos="` + g.point(p) + `"` }

func (g *graph) color(tone figure.Tone) string { return `"` + g.theme.Color(tone).String() + `"` }

// direction returns the rankdir in which a new layout keeps a Hasse diagram the right way up.
func (g *graph) direction() string {
	if slices.ContainsFunc(g.Edges, func(e figure.Edge) bool {
		return e.From >= 0 && (e.Heads != 0 || g.Nodes[e.To].At.Y > g.Nodes[e.From].At.Y)
	}) {
		return "TB"
	}
	return "BT"
}

func (g *graph) statement(subject string, attributes ...string) {
	g.line("    ", subject, " [", strings.Join(attributes, ", "), "]")
}

// aside writes a subgraph that a new layout puts in a row of its own, under the graph.
func (g *graph) aside(name, about string, contents func()) {
	g.line()
	g.line("  // ", about, " They are no part of the graph.")
	g.line("  subgraph ", name, " {")
	g.line("    rank=", map[string]string{"TB": "sink", "BT": "source"}[g.direction()])
	contents()
	g.line("  }")
}

// members writes the nodes and edges of the legend, or those of the graph.
func (g *graph) members(legend bool) {
	for i, n := range g.Nodes {
		if n.Legend == legend {
			g.statement(identifier(g.names[i]), g.node(n)...)
			if legend {
				g.legendText(g.names[i], n.At.Add(figure.Point{X: n.W / 2}))
			}
		}
	}
	samples := 0
	for _, e := range g.Edges {
		switch {
		case !legend && e.From >= 0:
			g.statement(identifier(g.names[e.From])+" -> "+identifier(g.names[e.To]), g.edge(e)...)
		case legend && e.From < 0:
			samples++
			name, end := "line"+strconv.Itoa(samples), e.Path[len(e.Path)-1]
			const unseen = `shape=none, label="", width=0.02, height=0.02, class=key`
			g.statement(name+"_from", unseen, g.pos(e.Path[0]))
			g.statement(name+"_to", unseen, g.pos(end))
			g.statement(name+"_from -> "+name+"_to", g.edge(e)...)
			g.legendText(name+"_to", end)
		}
	}
}

// peripheryGap is how far outside a shape Graphviz draws its second outline.
const peripheryGap = 4

func (g *graph) node(n figure.Node) []string {
	look := n.Look()
	attributes := []string{"label=" + nodeLabel(n), class(n.Styles, n.Legend), g.pos(n.At)}
	shape, styles := "box", []string{"rounded", "filled"}
	if n.Round {
		shape, styles = "ellipse", styles[1:]
	} else if n.IsBox() {
		styles = styles[:1] // a fill would hide the edges inside it
	}
	if look.Bare {
		attributes = append(attributes, "shape=none")
	} else {
		attributes = append(attributes, "shape="+shape, "fillcolor="+g.color(look.Fill), g.pen(look, styles))
	}
	w, h := n.W, n.H
	if look.Double {
		attributes, w, h = append(attributes, "peripheries=2"), w-2*peripheryGap, h-2*peripheryGap
	}
	attributes = append(attributes, "width="+decimal(w/72, 3), "height="+decimal(h/72, 3), "fontcolor="+g.color(look.Text))
	if n.Tooltip != "" {
		attributes = append(attributes, "tooltip="+quoted(n.Tooltip))
	}
	return append(attributes, g.badge(n)...)
}

// class writes the classes that the SVG has. Graphviz adds node or edge.
func class(styles []figure.Style, legend bool) string {
	if legend {
		return "class=key"
	}
	return "class=" + quoted(strings.Join(styleWords(styles), " "))
}

// pen writes a line's attributes. Graphviz has two patterns of dashes, and the nearer is used.
func (g *graph) pen(look figure.Look, styles []string) string {
	switch {
	case look.Dash == nil:
	case look.Dash[0] < look.Dash[1]:
		styles = append(styles, "dotted")
	default:
		styles = append(styles, "dashed")
	}
	pen := "color=" + g.color(look.Stroke) + ", penwidth=" + decimal(look.Width, 2)
	if len(styles) > 0 {
		pen += ", style=" + quoted(strings.Join(styles, ","))
	}
	return pen
}

func (g *graph) edge(e figure.Edge) []string {
	look, styles := e.Look(), e.Styles
	if e.Both {
		styles = append([]figure.Style{"both"}, styles...)
	}
	direction := [...]string{0: "none", figure.AtTo: "forward", figure.AtFrom: "back", figure.AtTo | figure.AtFrom: "both"}[e.Heads]
	attributes := []string{"dir=" + direction, class(styles, e.From < 0), g.pen(look, nil)}
	if e.Heads != 0 {
		// A head of size 1 is 10 points long, and its outline adds half a line width behind it.
		attributes = append(attributes, "arrowsize="+decimal((e.HeadLength()-look.Width/2)/10, 2))
	}
	var spline []string
	if e.Heads&figure.AtFrom != 0 {
		spline = append(spline, "s,"+g.point(e.Path[0]))
	}
	if e.Heads&figure.AtTo != 0 {
		spline = append(spline, "e,"+g.point(e.Path[len(e.Path)-1]))
	}
	path, _ := e.Ink()
	for _, p := range path {
		spline = append(spline, g.point(p))
	}
	return append(attributes, `pos="`+strings.Join(spline, " ")+`"`)
}
