package figure

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"

	"idemlab/internal/figure/graphviz"
)

// A request is what dot is to work out.
type request int

const (
	placesOnly request = iota
	placesAndPaths
)

// askDot has Graphviz lay out the panel's skeleton, and takes in its answer.
func (p Panel) askDot(ctx context.Context, gv Graphviz, want request) error {
	svg, err := gv.SVG(ctx, graphviz.Dot, p.skeleton(want))
	if err != nil {
		return err
	}
	if want == placesOnly {
		p.Edges = nil
	}
	return p.readShapes(svg)
}

// skeleton writes the panel's geometry as DOT: sizes and edges, with no text
// and no marks. Panels that differ only in those share one layout.
func (p Panel) skeleton(want request) string {
	var b buffer
	across, down := float64(nodeGap), max(leastRowGap, p.RowGap)
	if p.tight {
		across, down = treeNodeGap, treeRowGap
	}
	b.put("digraph{graph[pad=0,nodesep=", inches(across), ",ranksep=", inches(down))
	if want == placesOnly {
		b.put(",splines=none")
	}
	b.put("];node[fixedsize=true,label=\"\"];edge[dir=none]\n")
	for i, n := range p.Nodes {
		if before := p.Nodes[max(i-1, 0)]; i == 0 || n.W != before.W || n.H != before.H || n.Round != before.Round {
			shape := "box"
			if n.Round {
				shape = "ellipse"
			}
			b.put("node[shape=", shape, ",width=", inches(n.W), ",height=", inches(n.H), "]")
		}
		b.put(strconv.Itoa(i), "\n")
	}
	for _, e := range p.Edges {
		b.put(strconv.Itoa(e.From), "->", strconv.Itoa(e.To), "\n")
	}
	return string(b.put("}\n").bytes)
}

func inches(points float64) string { return strconv.FormatFloat(points/72, 'f', 4, 64) }

var errShapes = errors.New("figure: Graphviz's SVG lacks a shape")

// readShapes takes each node's place and each edge's path from Graphviz's SVG
// of the skeleton, which numbers nodes and edges from 1 in the order given.
func (p Panel) readShapes(svg []byte) error {
	found := 0
	for group := range bytes.SplitSeq(svg, []byte(`<g id="`)) {
		id, _, _ := bytes.Cut(group, []byte(`"`))
		kind := bytes.TrimRight(id, "0123456789")
		number, _ := strconv.Atoi(string(id[len(kind):])) // or 0
		var err error
		switch i := number - 1; {
		case string(kind) == "node" && 0 <= i && i < len(p.Nodes):
			err = p.Nodes[i].readPlace(group)
		case string(kind) == "edge" && 0 <= i && i < len(p.Edges):
			err = p.Edges[i].readPath(group)
		default:
			continue
		}
		if err != nil {
			return fmt.Errorf("%w: %s", err, id)
		}
		found++
	}
	if found != len(p.Nodes)+len(p.Edges) {
		return errShapes
	}
	for _, e := range p.Edges {
		p.Nodes[e.From].reach(&e.Path[0])
		p.Nodes[e.To].reach(&e.Path[len(e.Path)-1])
	}
	return nil
}

func (e *Edge) readPath(group []byte) error {
	if e.Path = readPoints(attribute(group, "d")); len(e.Path) < 4 || len(e.Path)%3 != 1 {
		return errShapes
	}
	return nil
}

// reach moves the end of an edge on to a box's outline. Graphviz stops at the square corner that ours rounds off.
func (n Node) reach(end *Point) {
	for i := 0; i < 3 && !n.Round && n.distance(*end) > 0.6; i++ {
		*end = end.Add(n.At.Sub(*end).Unit().Mul(n.distance(*end)))
	}
}

func (n *Node) readPlace(group []byte) error {
	if corners := readPoints(attribute(group, "points")); len(corners) >= 4 {
		n.At = corners[0].Toward(corners[2], 0.5)
		return nil
	}
	centre := readPoints(fmt.Appendf(nil, "%s,%s", attribute(group, "cx"), attribute(group, "cy")))
	if len(centre) != 1 {
		return errShapes
	}
	n.At = centre[0]
	return nil
}

func attribute(element []byte, name string) []byte {
	_, rest, _ := bytes.Cut(element, []byte(" "+name+`="`))
	value, _, _ := bytes.Cut(rest, []byte(`"`))
	return value
}

// readPoints reads the x,y pairs of a path or a polygon.
func readPoints(text []byte) []Point {
	var points []Point
	for pair := range bytes.FieldsFuncSeq(text, func(r rune) bool { return r == ' ' || r == 'M' || r == 'C' }) {
		xText, yText, _ := bytes.Cut(pair, []byte(","))
		x, errX := strconv.ParseFloat(string(xText), 64)
		y, errY := strconv.ParseFloat(string(yText), 64)
		if errX != nil || errY != nil {
			return nil
		}
		points = append(points, Point{x, y})
	}
	return points
}

// buffer builds DOT and SVG without fmt, which would take most of a large figure's time.
type buffer struct{ bytes []byte }

func (b *buffer) put(texts ...string) *buffer {
	for _, text := range texts {
		b.bytes = append(b.bytes, text...)
	}
	return b
}

// number writes x to one decimal place.
func (b *buffer) number(x float64) *buffer {
	tenths := int64(math.Round(10 * x))
	if tenths < 0 {
		b.bytes, tenths = append(b.bytes, '-'), -tenths
	}
	if b.bytes = strconv.AppendInt(b.bytes, tenths/10, 10); tenths%10 != 0 {
		b.bytes = append(b.bytes, '.', byte('0'+tenths%10))
	}
	return b
}

func (b *buffer) point(p Point) { b.number(p.X).put(",").number(p.Y) }
