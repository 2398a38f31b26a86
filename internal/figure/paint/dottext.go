package paint

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/figure"
)

var (
	bareName = regexp.MustCompile(`^([0-9]+|[a-z]+[0-9]+)$`)
	escapes  = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "&", "&amp;")
)

func identifier(name string) string {
	if bareName.MatchString(name) {
		return name
	}
	return quoted(name)
}

// quoted writes a DOT string, in pieces if it is longer than Graphviz reads at once.
func quoted(text string) string {
	const longest = 3000
	var pieces []string
	for piece := range slices.Chunk([]rune(text), longest) {
		pieces = append(pieces, escapes.Replace(string(piece)))
	}
	return `"` + strings.Join(pieces, `" + "`) + `"`
}

// tagged writes a label in the tags of Graphviz's HTML-like labels.
func tagged(l figure.Label) string {
	var tags strings.Builder
	for _, span := range figure.Spans(l.Text) {
		text := html.EscapeString(span.Text)
		if span.Italic {
			text = "<i>" + text + "</i>"
		}
		if span.Rise != 0 {
			text = `<font point-size="` + decimal(l.Size*span.Scale(), 1) + `">` + text + "</font>"
		}
		if span.Rise > 0 {
			text = "<sup>" + text + "</sup>"
		} else if span.Rise < 0 {
			text = "<sub>" + text + "</sub>"
		}
		tags.WriteString(text)
	}
	return tags.String()
}

// labelOf writes one line of markup, as a plain string where that will do.
func labelOf(l figure.Label) string {
	if tags := tagged(l); tags != html.EscapeString(l.Text) {
		return "<" + tags + ">"
	}
	return quoted(l.Text)
}

func nodeLabel(n figure.Node) string {
	lines := n.Text()
	switch len(lines) {
	case 0:
		return `""`
	case 1:
		return labelOf(lines[0])
	}
	label := tagged(lines[0])
	for _, l := range lines[1:] {
		if l.Text != "" {
			label += `<br/><font point-size="` + decimal(l.Size, 2) + `">` + tagged(l) + "</font>"
		}
	}
	return "<" + label + ">"
}

// centre returns the point by which Graphviz places a label.
func centre(l figure.Label) figure.Point {
	low, high := l.Bounds()
	return low.Toward(high, 0.5)
}

// take removes and returns the first free label that belongs somewhere.
func (g *graph) take(belongs func(figure.Label) bool) (figure.Label, bool) {
	i := slices.IndexFunc(g.free, belongs)
	if i < 0 {
		return figure.Label{}, false
	}
	l := g.free[i]
	g.free = slices.Delete(g.free, i, i+1)
	return l, true
}

// badge returns the attributes that make a node's badge its own, so that a new layout keeps them together.
func (g *graph) badge(n figure.Node) []string {
	if n.Badge == "" {
		return nil
	}
	l, ok := g.take(func(l figure.Label) bool { return l.Text == n.Badge && l.At.Sub(n.At).Len() < n.W+n.H })
	if !ok {
		return nil
	}
	return []string{
		`xlabel=<<font point-size="` + decimal(l.Size, 2) + `" color=` + g.color(l.Tone) + ">" + tagged(l) + "</font>>",
		`xlp="` + g.point(centre(l)) + `"`,
	}
}

// legendText writes the words that start at the right end of a sample in the
// legend, with an invisible edge that keeps them there in a new layout.
func (g *graph) legendText(sample string, end figure.Point) {
	if l, ok := g.take(func(l figure.Label) bool { return l.Anchor == figure.Start && l.At.Sub(end).Len() < l.Size }); ok {
		g.label(sample+"_text", l)
		g.statement(sample+" -> "+sample+"_text", "style=invis")
	}
}

// label writes a label as a node that is only text.
func (g *graph) label(name string, l figure.Label) {
	g.statement(name, "label="+labelOf(l), "class=label", g.pos(centre(l)), "shape=plain, fixedsize=false",
		"fontsize="+decimal(l.Size, 2), "fontcolor="+g.color(l.Tone))
}

func (g *graph) labels() {
	for i, l := range g.free {
		g.label("label"+strconv.Itoa(i+1), l)
	}
}
