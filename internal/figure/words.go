package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"idemlab/internal/text/words"
)

// Summary returns the first sentence of the description.
func (d *Drawing) Summary() string {
	first, _, more := strings.Cut(d.Description, ". ")
	if more {
		return first + "."
	}
	return first
}

// Plain returns markup as plain text.
func Plain(markup string) string {
	var text strings.Builder
	for _, span := range Spans(markup) {
		text.WriteString(span.Text)
	}
	return text.String()
}

// name is what a node is called in the words of its neighbours.
func (n Node) name() string {
	switch {
	case n.IsBox() && n.Value != "":
		return "the box of " + words.Shorten(n.Value, 21)
	case n.IsBox():
		return "the box of " + strings.TrimPrefix(n.Tooltip, "The ")
	case n.Value != "" && !slices.Contains(n.Styles, Summary):
		return words.Shorten(n.Value, 21)
	case len(n.Lines) > 0:
		return Plain(n.Lines[0])
	}
	return "a point"
}

// The ways in which a node has neighbours, in the order in which they are told.
const (
	under = iota
	over
	joined
	leading
	following
	bothWays
	beside
	within
	relations
)

var relationWords = [relations]string{"Below", "Above", "Joined to", "Leads to", "Reached from", "Both ways with", "Next to", "In"}

// Titles returns, for each node, its tooltip and then its neighbours in words.
// It is empty for a node that stands for nothing.
func (d *Drawing) Titles() []string {
	near := make([][relations][]string, len(d.Nodes))
	names := make([]string, len(d.Nodes))
	for i, n := range d.Nodes {
		names[i] = n.name()
	}
	tell := func(i, relation, other int) { near[i][relation] = append(near[i][relation], names[other]) }
	for _, e := range d.Edges {
		if e.From < 0 {
			continue
		}
		there, back := joined, joined
		switch rise := d.Nodes[e.From].At.Y - d.Nodes[e.To].At.Y; {
		case e.Both:
			there, back = bothWays, bothWays
		case e.Heads != 0:
			there, back = leading, following
		case rise > 1:
			there, back = under, over
		case rise < -1:
			there, back = over, under
		}
		if tell(e.From, there, e.To); e.From != e.To {
			tell(e.To, back, e.From)
		}
	}
	d.placeTiles(tell)

	titles := make([]string, len(d.Nodes))
	for i, n := range d.Nodes {
		if n.Legend || n.Tooltip == "" {
			continue
		}
		titles[i] = n.Tooltip
		for relation, others := range near[i] {
			if others != nil {
				titles[i] += ". " + relationWords[relation] + " " + words.List(others)
			}
		}
	}
	return titles
}

// placeTiles tells each element that has no edges its box, or else the tiles around it in its grid.
func (d *Drawing) placeTiles(tell func(i, relation, other int)) {
	boxes := map[string]int{}
	var cells []int
	for i, n := range d.Nodes {
		if n.IsBox() {
			boxes[n.Value] = i
		}
	}
	for i, n := range d.Nodes {
		for _, a := range n.Data {
			if box, ok := boxes[a.Value]; ok && a.Name == "box" {
				tell(i, within, box)
			} else if a.Name == "component" && slices.Contains(n.Styles, Tile) {
				cells = append(cells, i)
			}
		}
	}
	// Sorted along rows and then along columns, neighbours follow each other.
	for _, turn := range []func(Point) Point{func(p Point) Point { return p }, func(p Point) Point { return Point{p.Y, p.X} }} {
		slices.SortFunc(cells, func(i, j int) int {
			p, q := turn(d.Nodes[i].At), turn(d.Nodes[j].At)
			return cmp.Or(cmp.Compare(p.Y, q.Y), cmp.Compare(p.X, q.X))
		})
		for k := 1; k < len(cells); k++ {
			if i, j := cells[k-1], cells[k]; turn(d.Nodes[i].At).Y == turn(d.Nodes[j].At).Y {
				tell(i, beside, j)
				tell(j, beside, i)
			}
		}
	}
}

// InWords returns a sentence or two for each node. With the description, they say all that the figure shows.
func (d *Drawing) InWords() []string { return sentences(d.Titles()) }

func sentences(titles []string) (lines []string) {
	for _, title := range titles {
		if title != "" {
			if hasLongWord(title) {
				title = longNumber.ReplaceAllStringFunc(title, func(digits string) string { return words.Shorten(digits, 21) })
			}
			lines = append(lines, title+".")
		}
	}
	return lines
}

// hasLongWord spares most titles the search for a long number.
func hasLongWord(text string) bool {
	for word := range strings.SplitSeq(text, " ") {
		if len(word) > 40 {
			return true
		}
	}
	return false
}

var longNumber = regexp.MustCompile(`\d{41,}`)

// LongDescription is the whole text equivalent, for a file that is read as one image.
func (d *Drawing) LongDescription() string { return d.describe(d.Titles()) }

func (d *Drawing) describe(titles []string) string {
	return strings.Join(append([]string{d.Description}, sentences(titles)...), " ")
}
