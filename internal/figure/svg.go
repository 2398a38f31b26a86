package figure

import (
	"html"
	"math"
	"slices"
	"strconv"
)

// SVGOptions are the ways in which one drawing's SVG can differ.
type SVGOptions struct {
	// ID is the root's id and the prefix of the others. Two figures in one page need different ones.
	ID    string
	Theme Theme
	// Inline writes the SVG for a page that loads Stylesheet: with links, and with no style of its own.
	Inline bool
	// LinkPrefix comes before each node's Link.
	LinkPrefix string
	// Scale is the pixels to a point at which the figure is shown; 0 for those of Pixels.
	Scale float64
	// Focus is the value of the node that a browser brings into sight as it opens the page.
	Focus string
}

// Pixels returns the drawing's size in CSS pixels, of which three points make four.
func (d *Drawing) Pixels() (width, height int) {
	return int(math.Ceil(d.Width * 4 / 3)), int(math.Ceil(d.Height * 4 / 3))
}

// SVG writes the drawing.
//
// Each shape carries its colours as attributes, so that a file looks right even
// where its style sheet is stripped. Classes name the tones, by which the
// style sheet of the theme Auto repaints them.
func (d *Drawing) SVG(o SVGOptions) []byte {
	w := svgWriter{Drawing: d, SVGOptions: o}
	w.bytes = make([]byte, 0, 2048+700*len(d.Nodes)+200*len(d.Edges))
	width, height := d.Pixels()
	if o.Scale != 0 {
		width, height = int(o.Scale*d.Width), int(o.Scale*d.Height)
	}
	titles := d.Titles()
	role, description := "group", d.Description // an image's links would be hidden from screen readers
	if !o.Inline {
		role, description = "img", d.describe(titles)
	}
	w.put(`<svg xmlns="http://www.w3.org/2000/svg" id="`, o.ID, `" class="idemlab-figure theme-`, string(o.Theme),
		`" width="`, strconv.Itoa(width), `" height="`, strconv.Itoa(height), `" viewBox="0 0 `).number(d.Width).put(" ").number(d.Height)
	w.put(`" role="`, role, `" aria-labelledby="`, o.ID, `-title" aria-describedby="`, o.ID,
		`-desc" font-family="`+fontFamily+`" text-anchor="middle">`, "\n",
		`<title id="`, o.ID, `-title">`, html.EscapeString(d.Alt()), "</title>\n",
		`<desc id="`, o.ID, `-desc">`, html.EscapeString(description), "</desc>\n")
	if !o.Inline {
		w.put("<style>", fileStyle(o.ID, o.Theme), "</style>\n")
	}
	w.put("<rect").attr("width", d.Width).attr("height", d.Height)
	w.paint(new(Paper), nil)
	w.put("/>\n")
	for _, p := range d.Patches {
		w.patch(p)
	}
	titled := *d
	titled.Nodes = slices.Clone(d.Nodes)
	for i, title := range titles {
		titled.Nodes[i].Tooltip = title
	}
	titled.Layers(w.node, w.edge)
	for _, l := range d.Labels {
		w.text(l, l.Tone)
	}
	return w.put("</svg>\n").bytes
}

type svgWriter struct {
	buffer
	*Drawing
	SVGOptions
	colors [tones]string
}

func (b *buffer) attr(name string, value float64) *buffer {
	return b.put(" ", name, `="`).number(value).put(`"`)
}

func (w *svgWriter) color(tone Tone) string {
	if w.colors[tone] == "" {
		w.colors[tone] = w.Theme.Color(tone).String()
	}
	return w.colors[tone]
}

// paint writes a shape's fill and outline, either of which may be nil.
func (w *svgWriter) paint(fill *Tone, outline *Look) {
	w.put(` class="`)
	if fill != nil {
		w.put(fillClass(*fill))
	}
	if fill != nil && outline != nil {
		w.put(" ")
	}
	if outline != nil {
		w.put(strokeClass(outline.Stroke), `" stroke="`, w.color(outline.Stroke))
		if outline.Width != 1 {
			w.put(`" stroke-width="`).number(outline.Width)
		}
		if outline.Dash != nil {
			w.put(`" stroke-dasharray="`).point(Point{outline.Dash[0], outline.Dash[1]})
		}
	}
	if fill == nil {
		w.put(`" fill="none"`)
	} else {
		w.put(`" fill="`, w.color(*fill), `"`)
	}
}

// open starts a group and leaves its tag open. Samples in the legend carry no
// class of the graph, so that a count of nodes or of marks is the graph's.
func (w *svgWriter) open(class string, styles []Style, legend bool) {
	if legend {
		w.put(`<g class="key"`)
		return
	}
	w.put(`<g class="`, class)
	for _, style := range styles {
		w.put(" ", string(style))
	}
	w.put(`"`)
}

func (w *svgWriter) edge(e Edge) {
	class := "edge"
	if e.Both {
		class = "edge both"
	}
	w.open(class, e.Styles, e.From < 0)
	if e.From >= 0 && w.Nodes[e.From].Value != "" && w.Nodes[e.To].Value != "" {
		w.put(` data-from="`, w.Nodes[e.From].Value, `" data-to="`, w.Nodes[e.To].Value, `"`)
	}
	if w.Inline && slices.Contains(e.Styles, Bundle) { // its boxes have no value to be named by
		w.put(` data-boxes="`, w.Nodes[e.From].datum("bottom"), " ", w.Nodes[e.To].datum("bottom"), `"`)
	}
	look := e.Look()
	path, heads := e.Ink()
	w.put(">")
	w.path(e, path)
	w.paint(nil, &look)
	w.put("/>")
	if w.Inline && e.Link != "" { // a wide, unseen copy is what a pointer can hit
		w.put(`<a href="`, html.EscapeString(w.LinkPrefix+e.Link), `" tabindex="-1"><title>`, html.EscapeString(e.Tooltip), "</title>")
		w.path(e, path)
		w.put(` class="reach"/></a>`)
	}
	for _, head := range heads {
		w.put(`<polygon points="`).points(head[:]).put(`"`)
		w.paint(&look.Stroke, nil)
		w.put("/>")
	}
	w.put("</g>\n")
}

// path starts a path element, and leaves its tag open.
func (b *buffer) path(e Edge, path []Point) {
	b.put(`<path d="M`).point(path[0])
	if e.Straight() {
		b.put("L").point(path[len(path)-1])
	} else {
		b.put("C").points(path[1:])
	}
	b.put(`"`)
}

func (b *buffer) points(points []Point) *buffer {
	for i, p := range points {
		if i > 0 {
			b.put(" ")
		}
		b.point(p)
	}
	return b
}

func (w *svgWriter) node(n Node) {
	look := n.Look()
	class, name := "node", "value"
	if n.IsBox() {
		class, name = "box", "box"
	} else if look.Bare {
		class = "mark"
	}
	if w.open(class, n.Styles, n.Legend); n.Value != "" {
		w.put(" data-", name, `="`, n.Value, `"`)
	}
	for _, a := range n.Data {
		w.put(" data-", a.Name, `="`, html.EscapeString(a.Value), `"`)
	}
	w.put(">")
	linked := w.Inline && n.Link != ""
	if linked {
		w.put(`<a href="`, html.EscapeString(w.LinkPrefix+n.Link), `"`)
		if w.Focus != "" && w.Focus == n.Value && !n.IsBox() {
			w.put(` autofocus=""`)
			w.Focus = "" // a table has it in many cells
		}
		w.put(">")
	}
	if n.Tooltip != "" {
		w.put("<title>", html.EscapeString(n.Tooltip), "</title>")
	}
	if !look.Bare {
		w.shape(n, 0, &look.Fill, look)
	}
	if look.Double {
		w.shape(n, DoubleInset, nil, Look{Stroke: look.Stroke, Width: DoubleWidth})
	}
	for _, line := range n.Text() {
		w.text(line, look.Text)
	}
	if linked {
		w.put("</a>")
	}
	w.put("</g>\n")
}

func (w *svgWriter) shape(n Node, inset float64, fill *Tone, outline Look) {
	rx, ry := n.W/2-inset, n.H/2-inset
	if n.Round {
		w.put("<ellipse").attr("cx", n.At.X).attr("cy", n.At.Y).attr("rx", rx).attr("ry", ry)
	} else {
		w.put("<rect").attr("x", n.At.X-rx).attr("y", n.At.Y-ry).attr("width", 2*rx).attr("height", 2*ry).attr("rx", n.Corner(inset))
	}
	w.paint(fill, &outline)
	w.put("/>")
}
