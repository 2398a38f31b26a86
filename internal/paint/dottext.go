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

// tagged writes markup in the tags of Graphviz's HTML-like labels.
func tagged(markup string) string {
	var tags strings.Builder
	for _, span := range figure.Spans(markup) {
		text := html.EscapeString(span.Text)
		if span.Italic {
			text = "<i>" + text + "</i>"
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
func labelOf(markup string) string {
	if tags := tagged(markup); tags != html.EscapeString(markup) {
		return "<" + tags + ">"
	}
	return quoted(markup)
}

func nodeLabel(n figure.Node) string {
	if len(n.Lines) <= 1 {
		return labelOf(strings.Join(n.Lines, ""))
	}
	label := tagged(n.Lines[0])
	for _, l := range n.Text()[1:] {
		if l.Text != "" {
			label += `<br/><font point-size="` + decimal(l.Size, 2) + `">` + tagged(l.Text) + "</font>"
		}
	}
	return "<" + label + ">"
}

// centre returns the point by which Graphviz places a label.
func centre(l figure.Label) figure.Point {
	low, high := l.Bounds()
	return low.Toward(high, 0.5)
}

// attach takes the first free label that belongs to a node, and returns the
// attributes that make it the node's own, so that a new layout keeps them together.
func (g *graph) attach(belongs func(figure.Label) bool) []string {
	i := slices.IndexFunc(g.free, belongs)
	if i < 0 {
		return nil
	}
	l := g.free[i]
	g.free = slices.Delete(g.free, i, i+1)
	return []string{
		`xlabel=<<font point-size="` + decimal(l.Size, 2) + `" color=` + g.color(l.Tone) + ">" + tagged(l.Text) + "</font>>",
		`xlp="` + g.point(centre(l)) + `"`,
	}
}

// meaning attaches the words that start just after the right end of a sample in the legend.
func (g *graph) meaning(end figure.Point) []string {
	return g.attach(func(l figure.Label) bool { return l.Anchor == figure.Start && l.At.Sub(end).Len() < l.Size })
}

// labels writes the free labels as nodes that are only text.
func (g *graph) labels() {
	g.line("    node [shape=plain, fixedsize=false, class=label]")
	for i, l := range g.free {
		g.statement("label"+strconv.Itoa(i+1), "label="+labelOf(l.Text), g.pos(centre(l)), "fontsize="+decimal(l.Size, 2), "fontcolor="+g.color(l.Tone))
	}
}
