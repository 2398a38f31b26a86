package paint

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/figure"
)

// style is a named list of TikZ options.
type style struct {
	kind                  styleKind
	wanted, name, options string
}

// styleKind orders the styles at the top of a picture.
type styleKind int

const (
	ofShape styleKind = iota
	ofNode
	ofEdge
	ofLabel
)

// define returns the name of the style with these options: the wanted one, numbered if others have taken it.
func (p *picture) define(kind styleKind, wanted string, options ...string) string {
	s := style{kind, wanted, wanted, strings.Join(options, ", ")}
	namesakes := 0
	for _, other := range p.styles {
		if other.wanted == wanted {
			if other.options == s.options {
				return other.name
			}
			namesakes++
		}
	}
	if namesakes > 0 {
		s.name += " " + strconv.Itoa(namesakes+1)
	}
	p.styles = append(p.styles, s)
	return s.name
}

// styleName names a combination of styles. The noun keeps it from hiding one of TikZ's keys, such as join.
func styleName(styles []figure.Style, noun string) string {
	return cmp.Or(strings.Join(styleWords(styles), " "), "plain") + " " + noun
}

func colorName(tone figure.Tone) string { return "fig" + tone.String() }

func (p *picture) color(tone figure.Tone) string {
	if !slices.Contains(p.tones, tone) {
		p.tones = append(p.tones, tone)
	}
	return colorName(tone)
}

func (p *picture) font(size, pitch float64) string {
	return `\fontsize{` + p.length(size) + "}{" + p.length(pitch) + `}\selectfont`
}

// shapeStyle sets a node's shape and size, and the place of its text. It also
// defines the style ring, the size of the inner outline that some looks add.
func (p *picture) shapeStyle(n figure.Node) string {
	size := func(inset float64) string {
		size := "minimum width=" + p.length(n.W-2*inset) + ", minimum height=" + p.length(n.H-2*inset)
		if n.Round {
			return "ellipse, " + size
		}
		return "rounded corners=" + p.length(n.Corner(inset)) + ", " + size
	}
	name, options := "box", []string{size(0)}
	if n.Round {
		// TikZ would widen an ellipse until it held the corners of its text's box.
		name, options = "oval", append(options, "inner sep="+p.length(-n.W/2))
	}
	if n.Legend {
		name = "key " + name
	}
	if lines := n.Text(); len(lines) > 0 {
		// TikZ centres the text's box, and so this height puts the last baseline in its place.
		height, pitch := 2*(lines[len(lines)-1].At.Y-n.At.Y), lines[0].Size
		if len(lines) > 1 {
			options, pitch = append(options, "align=center"), lines[1].At.Y-lines[0].At.Y
		}
		options = append(options, "\n      font="+p.font(lines[0].Size, pitch), "text height="+p.length(height), "text depth=0pt")
	}
	return p.define(ofShape, name, append(options, "\n      ring/.style={"+size(figure.DoubleInset)+"}")...)
}

func (p *picture) pen(look figure.Look) string {
	pen := "draw=" + p.color(look.Stroke) + ", line width=" + p.length(look.Width)
	if look.Dash != nil {
		pen += ", dash pattern=on " + p.length(look.Dash[0]) + " off " + p.length(look.Dash[1])
	}
	return pen
}

func (p *picture) nodeStyle(n figure.Node) string {
	look := n.Look()
	options := []string{"text=" + p.color(look.Text)}
	if !look.Bare {
		options = append(options, "fill="+p.color(look.Fill), p.pen(look))
	}
	if look.Double {
		pen := p.pen(figure.Look{Stroke: look.Stroke, Width: figure.DoubleWidth})
		options = append(options, "\n      path picture={\\node[ring, solid, "+pen+"] at (path picture bounding box.center) {};}")
	}
	if n.IsBox() {
		return p.define(ofNode, styleName(n.Styles, "frame"), options...)
	}
	return p.define(ofNode, styleName(n.Styles, "node"), options...)
}

func (p *picture) edgeStyle(e figure.Edge) string {
	options := []string{p.pen(e.Look())}
	if e.Heads != 0 {
		// Measured on a straight edge, since a head is cut short on a very short one.
		sample := figure.Edge{Styles: e.Styles, Heads: figure.AtTo, Path: figure.Line(figure.Point{}, figure.Point{X: 100})}
		_, heads := sample.Ink()
		width := heads[0][1].Sub(heads[0][2]).Len()
		options = append(options, ">={Triangle[length="+p.length(e.HeadLength())+", width="+p.length(width)+"]}")
		return p.define(ofEdge, styleName(e.Styles, "arrow"), options...)
	}
	return p.define(ofEdge, styleName(e.Styles, "edge"), options...)
}

func (p *picture) labelStyle(l figure.Label) string {
	return p.define(ofLabel, l.Tone.String()+" text", "text="+p.color(l.Tone), "font="+p.font(l.Size, l.Size))
}
