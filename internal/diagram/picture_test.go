package diagram_test

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"html"
	"math"
	"slices"
	"strconv"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"idemlab/internal/figure"
)

// picture is an SVG as read back, with geometry that owes nothing to package figure's.
type picture struct {
	link, desc    string
	width, height float64
	nodes         []group // without the legend's samples
	edges         []group
	frames        []group // the boxes around nodes
	marks, keys   []group // text that stands for what is left out; the legend's samples
	labels        []text  // outside any group
	bins          []shape // of a plot
}

type group struct {
	element
	shapes []shape // the outline, then the inner one if it is double
	texts  []text
	path   []point // about two points apart
	heads  [][]point
}

type text struct {
	shape // round the ink
	words string
}

// point is x + yi.
type point = complex128

// shape is an ellipse, or a box whose corners have a radius.
type shape struct {
	x, y, rx, ry, corner float64
	round                bool
}

func (s shape) holds(p point) bool {
	dx, dy := math.Abs(real(p)-s.x), math.Abs(imag(p)-s.y)
	switch {
	case dx > s.rx || dy > s.ry:
		return false
	case s.round:
		return math.Hypot(dx/s.rx, dy/s.ry) <= 1
	}
	return math.Hypot(max(0, dx-s.rx+s.corner), max(0, dy-s.ry+s.corner)) <= s.corner
}

func (s shape) grown(by float64) shape {
	s.rx, s.ry = s.rx+by, s.ry+by
	return s
}

func (s shape) corners() []point {
	return []point{complex(s.x-s.rx, s.y-s.ry), complex(s.x+s.rx, s.y-s.ry), complex(s.x+s.rx, s.y+s.ry), complex(s.x-s.rx, s.y+s.ry)}
}

// overlaps tries a grid of points where the shapes' bounds meet.
func (s shape) overlaps(o shape) bool {
	for x := max(s.x-s.rx, o.x-o.rx); x <= min(s.x+s.rx, o.x+o.rx); x += 0.5 {
		for y := max(s.y-s.ry, o.y-o.ry); y <= min(s.y+s.ry, o.y+o.ry); y += 0.5 {
			if s.holds(complex(x, y)) && o.holds(complex(x, y)) {
				return true
			}
		}
	}
	return false
}

type element struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Inner    string     `xml:",innerxml"`
	Children []element  `xml:",any"`
}

func (e element) get(name string) string {
	for _, a := range e.Attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (e element) number(name string) float64 {
	x, _ := strconv.ParseFloat(e.get(name), 64)
	return x
}

func (e element) is(class string) bool { return slices.Contains(strings.Fields(e.get("class")), class) }

func read(svg []byte) (*picture, error) {
	var root element
	if err := xml.Unmarshal(svg, &root); err != nil {
		return nil, err
	}
	p := &picture{}
	if _, err := fmt.Sscanf(root.get("viewBox"), "0 0 %g %g", &p.width, &p.height); err != nil {
		return nil, err
	}
	for _, e := range root.Children {
		switch {
		case e.XMLName.Local == "desc":
			p.desc = e.Text
		case e.XMLName.Local == "text":
			p.labels = append(p.labels, readText(e))
		case e.is("node"):
			p.nodes = append(p.nodes, readGroup(e))
		case e.is("box"):
			p.frames = append(p.frames, readGroup(e))
		case e.is("edge"):
			p.edges = append(p.edges, readGroup(e))
		case e.is("mark"):
			p.marks = append(p.marks, readGroup(e))
		case e.is("bins"):
			p.bins = append(p.bins, readRects(e.Children[0].get("d"))...)
		case e.is("key"):
			p.keys = append(p.keys, readGroup(e))
		}
	}
	return p, nil
}

func readGroup(e element) group {
	g := group{element: e}
	for _, c := range e.Children {
		switch c.XMLName.Local {
		case "rect":
			rx, ry := c.number("width")/2, c.number("height")/2
			g.shapes = append(g.shapes, shape{x: c.number("x") + rx, y: c.number("y") + ry, rx: rx, ry: ry, corner: min(c.number("rx"), rx, ry)})
		case "ellipse":
			g.shapes = append(g.shapes, shape{x: c.number("cx"), y: c.number("cy"), rx: c.number("rx"), ry: c.number("ry"), round: true})
		case "text":
			g.texts = append(g.texts, readText(c))
		case "path":
			g.path = readPath(c.get("d"))
		case "polygon":
			g.heads = append(g.heads, readPoints(c.get("points")))
		}
	}
	return g
}

func readRects(d string) (rects []shape) {
	for _, rect := range strings.Split(d, "M")[1:] {
		var left, top, right, bottom float64
		if _, err := fmt.Sscanf(rect, "%g,%gH%gV%g", &left, &top, &right, &bottom); err == nil {
			rects = append(rects, shape{x: (left + right) / 2, y: (top + bottom) / 2, rx: (right - left) / 2, ry: (bottom - top) / 2})
		}
	}
	return rects
}

func readPoints(list string) []point {
	var points []point
	for pair := range strings.FieldsFuncSeq(list, func(r rune) bool { return strings.ContainsRune("MLC ", r) }) {
		xText, yText, _ := strings.Cut(pair, ",")
		x, _ := strconv.ParseFloat(xText, 64)
		y, _ := strconv.ParseFloat(yText, 64)
		points = append(points, complex(x, y))
	}
	return points
}

func length(p point) float64 { return math.Hypot(real(p), imag(p)) }

func readPath(d string) []point {
	c := readPoints(d)
	if strings.Contains(d, "L") {
		c = []point{c[0], (2*c[0] + c[1]) / 3, (c[0] + 2*c[1]) / 3, c[1]}
	}
	points := []point{c[0]}
	for ; len(c) >= 4; c = c[3:] {
		n := math.Ceil((length(c[1]-c[0]) + length(c[2]-c[1]) + length(c[3]-c[2])) / 2)
		for k := 1.0; k <= n; k++ {
			t, u := complex(k/n, 0), complex(1-k/n, 0)
			points = append(points, u*u*u*c[0]+3*u*u*t*c[1]+3*u*t*t*c[2]+t*t*t*c[3])
		}
	}
	return points
}

// liberation has the advances of the italic too.
var liberation, _ = sfnt.Parse(liberationsansregular.TTF)

// readText sets a text element glyph by glyph.
func readText(e element) text {
	const em = 1000
	var t text
	advance, y, top, bottom := 0.0, e.number("y"), math.Inf(1), math.Inf(-1)
	set := func(run string, size float64) {
		t.words += run
		for _, r := range figure.Glyphs(run) {
			index, _ := liberation.GlyphIndex(nil, r)
			ink, width, _ := liberation.GlyphBounds(nil, index, fixed.I(em), font.HintingNone)
			unit := size / (64 * em)
			advance, top, bottom = advance+unit*float64(width), min(top, y+unit*float64(ink.Min.Y)), max(bottom, y+unit*float64(ink.Max.Y))
		}
	}
	// Inner alternates between bare text and the children, in order.
	for k, piece := range strings.Split(e.Inner, "</tspan>") {
		bare, _, _ := strings.Cut(piece, "<tspan")
		set(html.UnescapeString(bare), e.number("font-size"))
		if k < len(e.Children) {
			span := e.Children[k]
			y += span.number("dy")
			set(span.Text, cmp.Or(span.number("font-size"), e.number("font-size")))
		}
	}
	shift := map[string]float64{"start": 0.5, "end": -0.5}[e.get("text-anchor")]
	t.shape = shape{x: e.number("x") + shift*advance, y: (top + bottom) / 2, rx: advance / 2, ry: (bottom - top) / 2}
	return t
}

// prose returns the free text as one line.
func (p *picture) prose() string {
	var lines []string
	for _, l := range p.labels {
		lines = append(lines, l.words)
	}
	return strings.Join(lines, " ")
}
