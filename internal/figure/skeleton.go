package figure

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"strconv"
)

// skeleton writes the panel's geometry as DOT: sizes, pins and edges, with no
// text and no marks. Panels that differ only in those share one layout, so a
// lattice's is computed once for each rank and width of label.
func (p Panel) skeleton() string {
	var b buffer
	b.put("digraph{graph[pad=0,notranslate=true,nodesep=0.2,ranksep=", inches(max(32.4, p.RowGap)))
	if !p.Ranked {
		b.put(",splines=line")
	}
	b.put("];node[fixedsize=true,label=\" \"];edge[dir=none]\n")
	for i, n := range p.Nodes {
		shape := "box"
		if n.Round {
			shape = "ellipse"
		}
		id := strconv.Itoa(i)
		b.put(id, "[id=n", id, ",shape=", shape, ",width=", inches(n.W), ",height=", inches(n.H))
		if !p.Ranked {
			b.put(`,pos="`).point(Point{n.At.X, -n.At.Y}).put(`"`)
		}
		b.put("]\n")
	}
	for i, e := range p.Edges {
		b.put(strconv.Itoa(e.From), "->", strconv.Itoa(e.To), "[id=e", strconv.Itoa(i))
		switch {
		case e.Path != nil:
			b.put(`,pos="`)
			for _, point := range e.Path {
				b.point(Point{point.X, -point.Y}).put(" ")
			}
			b.put(`"`)
		case e.Drop > 1:
			b.put(",minlen=", strconv.Itoa(e.Drop))
		case e.Upright && p.Nodes[e.From].At.Y > p.Nodes[e.To].At.Y:
			b.put(",tailport=n,headport=s")
		case e.Upright:
			b.put(",tailport=s,headport=n")
		}
		b.put("]\n")
	}
	return string(b.put("}\n").bytes)
}

func inches(points float64) string { return strconv.FormatFloat(points/72, 'f', 4, 64) }

var errShapes = errors.New("figure: Graphviz's SVG lacks a shape")

// readShapes takes each node's place and each edge's path from Graphviz's SVG of the skeleton.
func (p Panel) readShapes(svg []byte) error {
	found := 0
	for group := range bytes.SplitSeq(svg, []byte(`<g id="`)) {
		id, _, _ := bytes.Cut(group, []byte(`"`))
		i, err := strconv.Atoi(string(id[min(1, len(id)):]))
		switch {
		case err != nil:
			continue
		case id[0] == 'n' && i < len(p.Nodes):
			err = p.Nodes[i].readPlace(group)
		case id[0] == 'e' && i < len(p.Edges):
			if p.Edges[i].Path = readPoints(attribute(group, "d")); len(p.Edges[i].Path) < 4 || len(p.Edges[i].Path)%3 != 1 {
				err = errShapes
			}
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

func (b *buffer) point(p Point) *buffer { return b.number(p.X).put(",").number(p.Y) }
