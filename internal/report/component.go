package report

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Component is one component of the power graph.
type Component struct {
	subject
	graphs.Component
	Graph  *graphs.Graph // nil if there are too many vertices
	Census *graphs.Census
	Folded *graphs.Folded  // nil unless that drawing is asked for and within the limit
	Orbit  *graphs.Element // the element whose orbit is marked, or nil

	listed func() []graphs.Class
}

func componentOf(ctx context.Context, of subject, factor arith.FactorFunc) (Report, error) {
	v := of.view
	c := &Component{subject: of, Component: graphs.ComponentOf(v.Ring, v.Ring.Support(v.Residue))}
	c.Graph = c.Enumerate()
	c.listed = sync.OnceValue(func() []graphs.Class { return c.Census.Classes(limits.ClassesListed) })
	var err error
	if c.Census, err = c.Component.Census(ctx, factor); err != nil {
		return nil, err
	}
	if v.Get(view.Detail) == "folded" {
		c.Folded = c.Fold(c.Census)
	}
	c.Orbit, err = orbitOf(ctx, v, factor)
	return c, err
}

// Title implements Report.
func (c *Component) Title() string {
	if c.Orbit != nil {
		return fmt.Sprintf("Orbit of %s in the component of %s in %s", words.Number(c.Orbit.A), words.Number(c.D), words.Ring(c.Ring.M))
	}
	return c.unmarkedTitle()
}

func (c *Component) unmarkedTitle() string {
	return fmt.Sprintf("Component of %s in %s", words.Number(c.D), words.Ring(c.Ring.M))
}

// ByElement reports whether each element is drawn, and not only their classes.
func (c *Component) ByElement() bool {
	return c.view.Get(view.Detail) == "elements" && c.Graph.Drawable()
}

// Gridded reports whether the grid is asked for and within the limit.
func (c *Component) Gridded() bool { return c.view.Get(view.Detail) == "grid" && c.Listable() }

// Listed returns the classes that JSON and the table list. They are counted
// once, since thousands of large periods are slow to count.
func (c *Component) Listed() []graphs.Class { return c.listed() }

// LeftOut says what a list of the component's classes lacks, or nothing if it is whole.
func (c *Component) LeftOut(classes []graphs.Class) string {
	missing := arith.Sub(c.Size, graphs.Counted(classes))
	if missing.Sign() == 0 {
		return ""
	}
	if total := c.Census.ClassCount(); total != nil {
		return fmt.Sprintf("These are %s of %s: those with the shortest tails and the least periods. The others hold %s.",
			words.Limit(len(classes)), words.Of(total, "class"), words.Of(missing, "element"))
	}
	return fmt.Sprintf("The factoring budget ran out on the greatest period, so not every period is known. The classes left out hold %s.",
		words.Of(missing, "element"))
}

// JSON implements Report.
func (c *Component) JSON(string) ([]byte, error) {
	type order struct {
		Tail   int     `json:"tail_length"`
		Period decimal `json:"period"`
		Count  decimal `json:"count"`
	}
	fields := struct {
		M decimal `json:"m"`
		componentJSON
		Group    []decimal   `json:"cycle_group"`
		Vertices []string    `json:"vertices"`
		Edges    [][2]string `json:"edges"`
		Orders   []order     `json:"orders"`
		Complete bool        `json:"orders_complete"`
		Boxes    *[]boxJSON  `json:"boxes,omitempty"`
		Note     string      `json:"note,omitempty"`
	}{M: decimal{c.Ring.M}, componentJSON: componentFields(c.Component), Group: decimals(c.GroupModulus().InvariantFactors())}

	var note string
	fields.Vertices, fields.Edges, note = c.written()
	if c.view.Get(view.Detail) == "folded" {
		boxes, why := c.boxFields()
		fields.Boxes, note = &boxes, strings.TrimSpace(note+" "+why)
	}
	classes := c.Listed()
	for _, class := range classes {
		fields.Orders = append(fields.Orders, order{class.Tail, decimal{class.Period.Value}, decimal{class.Count}})
	}
	leftOut := c.LeftOut(classes)
	fields.Complete, fields.Note = leftOut == "", strings.TrimSpace(note+" "+leftOut)
	return encode(fields)
}

// written lists the vertices and the edges, or says why it does not.
func (c *Component) written() (vertices []string, edges [][2]string, note string) {
	if c.Graph == nil {
		return nil, nil, fmt.Sprintf("Vertices and edges are listed for at most %d vertices.", limits.GraphVertices)
	}
	for _, v := range c.Graph.Vertices {
		vertices = append(vertices, v.Value.String())
	}
	if 2*len(c.Graph.Edges)*len(vertices[len(vertices)-1]) > limits.EdgeDigits {
		return vertices, nil, fmt.Sprintf("Edges are listed only if that takes at most %s digits.", words.Limit(limits.EdgeDigits))
	}
	for _, e := range c.Graph.Edges {
		edges = append(edges, [2]string{vertices[e.From], vertices[e.To]})
	}
	return vertices, edges, ""
}

// Table implements Report. It lists what the figure draws: boxes, elements or classes.
func (c *Component) Table() [][]string {
	if c.Folded != nil {
		return c.boxTable()
	}
	if c.ByElement() || c.Gridded() {
		table := [][]string{{"a", "tail_length", "period"}}
		for _, v := range c.Vertices() {
			table = append(table, []string{cell(v.Value), strconv.Itoa(v.Tail), strconv.Itoa(v.Period)})
		}
		return table
	}
	table := [][]string{{"tail_length", "period", "count"}}
	classes := c.Listed()
	for _, class := range classes {
		table = append(table, []string{strconv.Itoa(class.Tail), cell(class.Period.Value), cell(class.Count)})
	}
	if others := arith.Sub(c.Size, graphs.Counted(classes)); others.Sign() > 0 {
		table = append(table, []string{"other", "other", cell(others)})
	}
	return table
}
