package figure

import (
	"html"
	"math"
	"slices"
	"strings"
)

// A file has one size, but a screen has any. So a page takes a drawing apart:
// it lets the panels flow, and sets the captions, legend and notes as its own text.

// panelMargin keeps outlines and arrowheads inside a panel.
const panelMargin = 6.0

// number marks everything in the drawing as part of one panel.
func (d *Drawing) number(panel int) {
	for i := range d.Nodes {
		d.Nodes[i].panel = panel
	}
	for i := range d.Labels {
		d.Labels[i].panel = panel
	}
	for i := range d.Patches {
		d.Patches[i].panel = panel
	}
}

// Panels returns each panel as a drawing of its own, without its caption.
func (d *Drawing) Panels() []*Drawing {
	panels := make([]*Drawing, len(d.Captions)+1) // the first gathers what is in no panel
	for i := range panels {
		panels[i] = &Drawing{}
	}
	seat := make([]int, len(d.Nodes))
	for i, n := range d.Nodes {
		p := panels[n.panel]
		seat[i] = len(p.Nodes)
		p.Nodes = append(p.Nodes, n)
	}
	for _, e := range d.Edges {
		if e.From >= 0 {
			p := panels[d.Nodes[e.From].panel]
			e.From, e.To, e.Path = seat[e.From], seat[e.To], slices.Clone(e.Path)
			p.Edges = append(p.Edges, e)
		}
	}
	for _, l := range d.Labels {
		panels[l.panel].Labels = append(panels[l.panel].Labels, l)
	}
	for _, p := range d.Patches {
		panels[p.panel].Patches = append(panels[p.panel].Patches, p)
	}

	panels = panels[1:]
	for i, p := range panels {
		p = p.cropped().Moved(Point{panelMargin, panelMargin})
		p.Width, p.Height = math.Ceil(p.Width+2*panelMargin), math.Ceil(p.Height+2*panelMargin)
		p.Title, p.Description = d.Title, d.Description
		if i > 0 {
			p.Title, p.Description = Plain(d.Captions[i]), ""
		}
		panels[i] = p
	}
	return panels
}

// SVG draws the key's sample, for a page that sets the key's text beside it.
func (key Key) SVG(theme Theme) string {
	d := key.sample(1)
	w := svgWriter{Drawing: d, SVGOptions: SVGOptions{Theme: theme}}
	w.put(`<svg class="idemlab-key theme-`, string(theme), `" aria-hidden="true"`).attr("width", d.Width+4).attr("height", d.Height+4)
	w.put(` viewBox="-2 -2 `).number(d.Width + 4).put(" ").number(d.Height + 4).put(`">`)
	d.Layers(w.node, w.edge)
	return string(w.put("</svg>").bytes)
}

// HTML returns markup as HTML.
func HTML(markup string) string {
	var b strings.Builder
	for _, span := range Spans(markup) {
		text := html.EscapeString(span.Text)
		if span.Italic {
			text = "<i>" + text + "</i>"
		}
		if span.Rise > 0 {
			text = "<sup>" + text + "</sup>"
		} else if span.Rise < 0 {
			text = "<sub>" + text + "</sub>"
		}
		b.WriteString(text)
	}
	return b.String()
}
