package diagram

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/text/words"
)

const (
	boxPadding = 5.0
	rankedGap  = 15.0 // what dot leaves between neighbours
	// Boxes grow taller to keep their rows within comfortableRow. Rows still past widestRow are staggered.
	comfortableRow = 760.0
	widestRow      = 1250.0
)

// folder draws folded components.
type folder struct {
	*tiler
	counted bool // boxes hold counts and examples
}

// foldedSketch draws one folded component, or all of a ring's. Unless they are listed, boxes hold examples.
func foldedSketch(t *tiler, components []*graphs.Folded, listed bool) figure.Sketch {
	f := folder{t, !listed}
	var s figure.Sketch
	boxes, arrows, size := 0, 0, new(big.Int)
	for _, c := range components {
		p := f.panel(c)
		if len(components) > 1 {
			p.Caption = componentCaption(c.Component)
		}
		s.Panels = append(s.Panels, p)
		boxes, arrows, size = boxes+len(p.Nodes), arrows+len(p.Edges), arith.Add(size, c.Size)
	}
	s.Description = fmt.Sprintf("%s folded into %s, one for each cycle that powers end in, with %s to the shorter cycles inside them.",
		words.Capitalized(words.Of(size, "element")), words.Counted(boxes, "box"), words.Counted(arrows, "arrow"))
	if len(components) > 1 {
		s.Description += componentSizes(components[0].Ring)
	} else {
		var periods []string
		for _, b := range slices.SortedFunc(slices.Values(components[0].Boxes), func(a, b graphs.Box) int { return a.Period.Value.Cmp(b.Period.Value) }) {
			periods = append(periods, b.Period.Value.String())
		}
		s.Description += fmt.Sprintf(" The periods are %s. The box of the idempotent %s is at the bottom.", listOf(slices.Compact(periods)), words.Number(components[0].D))
	}
	t.finish(&s)
	s.Notes = []string{"A box holds the elements whose powers end in one cycle."}
	if arrows > 0 {
		s.Notes[0] += " Those powers lie in it and in the boxes that its arrows reach."
	}
	if f.counted {
		s.Notes[0] += " Each box shows its counts and a few examples."
	}
	return s
}

func (f folder) panel(c *graphs.Folded) figure.Panel {
	p := figure.Panel{Ranked: true}
	home, reached := -1, make([]bool, len(c.Boxes))
	if f.orbit != nil && f.orbit.Set == c.Set {
		home = c.BoxOf(f.orbit.A)
		reached = c.Reach(home)
	}
	shapes, rows := f.shapes(c, home)
	widths := map[int]float64{}
	for i, s := range shapes {
		widths[rows[i]] += s.width + rankedGap
		p.RowGap = max(p.RowGap, math.Round(widths[rows[i]]/16)) // or the arrows of a wide row would lie too flat to follow
	}
	for i, b := range c.Boxes {
		n := f.box(c, b, shapes[i])
		n.Styles = f.marks(reached[i])
		p.Nodes = append(p.Nodes, n)
		for _, j := range b.Below {
			p.Edges = append(p.Edges, figure.Edge{From: i, To: j, Heads: figure.AtTo, Styles: f.marks(reached[i]), Drop: rows[i] - rows[j]})
		}
	}
	return p
}

// shape is what a box shows, and in how many columns.
type shape struct {
	cycle, tails []*big.Int
	columns      int
	tile, width  float64
}

// shapes chooses each box's shape, and its row from the bottom.
func (f folder) shapes(c *graphs.Folded, home int) (shapes []shape, rows []int) {
	shapes, rows = make([]shape, len(c.Boxes)), make([]int, len(c.Boxes))
	var levels [][]int // the boxes whose periods have each number of primes
	for i, b := range c.Boxes {
		shapes[i] = f.shown(c, b, i == home)
		level := b.Period.Factors.PrimeCount()
		if level == len(levels) {
			levels = append(levels, nil)
		}
		levels[level] = append(levels[level], i)
	}
	// squeeze fits a level's boxes into room as nearly as it can, and returns their width.
	squeeze := func(level []int, room float64) (width float64) {
		for _, aspect := range []float64{2.6, 1.6, 1, 0.6, 0.3} {
			width = 0
			for _, i := range level {
				shapes[i].fit(aspect, f.headings(c.Boxes[i]))
				width += shapes[i].width + rankedGap
			}
			if width <= room {
				break
			}
		}
		return width
	}
	room, bottom := comfortableRow, 0
	for _, level := range levels {
		room = max(room, min(widestRow, squeeze(level, room)))
	}
	for _, level := range levels {
		width := squeeze(level, room)
		// An arrow that passes a row takes room in it, so more than three rows would gain little.
		tiers := min(3, int(math.Ceil(width/widestRow)))
		for k, i := range level {
			rows[i] = bottom + k%tiers
		}
		bottom += tiers
	}
	return shapes, rows
}

// shown returns the elements that a box shows. Where they are examples, the marked one is among them.
func (f folder) shown(c *graphs.Folded, b graphs.Box, home bool) shape {
	s := shape{cycle: b.Cycle, tails: b.Tails}
	if f.counted {
		s.cycle, s.tails = s.cycle[:min(len(s.cycle), graphs.Examples)], s.tails[:min(len(s.tails), graphs.Examples)]
	}
	if f.counted && home && !slices.ContainsFunc(slices.Concat(s.cycle, s.tails), func(a *big.Int) bool { return a.Cmp(f.orbit.A) == 0 }) {
		if f.orbit.Tail > 0 {
			s.tails = append(slices.Clip(s.tails), f.orbit.A)
		} else {
			s.cycle = append(slices.Clip(s.cycle), f.orbit.A)
		}
	}
	s.tile = tileWidth(arith.Sub(c.Ring.M, arith.Int(1)))
	return s
}

// fit makes the tiles about aspect times as wide as they are high, in rows of even length.
func (s *shape) fit(aspect float64, headings [3]string) {
	pitch, most := s.tile+tileGap, max(len(s.cycle), len(s.tails))
	s.width = 0
	for _, text := range headings {
		s.width = max(s.width, figure.Width(text, figure.SmallText))
	}
	columns := math.Sqrt(aspect * float64(len(s.cycle)+len(s.tails)) * (tileHeight + tileGap) / pitch)
	s.columns = min(most, max(1, int(math.Round(columns)), int((s.width+tileGap)/pitch)))
	s.columns = ceilDiv(most, ceilDiv(most, s.columns))
	s.width = 2*math.Ceil(max(s.width, pitch*float64(s.columns)-tileGap)/2) + 2*boxPadding
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// headings returns the lines over a box, over its generators and over its tail elements. Some are empty.
func (f folder) headings(b graphs.Box) [3]string {
	lines := [3]string{"period " + label(b.Period.Value)}
	if f.counted && !arith.AtMost(b.CycleSize, graphs.Examples) {
		lines[1] = countOf(b.CycleSize, "generator")
	}
	if f.counted && !arith.AtMost(b.TailSize, graphs.Examples) {
		lines[2] = count(b.TailSize) + " in tails"
	}
	return lines
}

func (f folder) box(c *graphs.Folded, b graphs.Box, s shape) figure.Node {
	name, period := b.Name().String(), b.Period.Value.String()
	inside, y, headings := &figure.Drawing{}, 2.0, f.headings(b)
	heading := func(text string) {
		if text != "" {
			inside.Labels = append(inside.Labels, figure.Label{At: figure.Point{Y: y + 11}, Text: text, Size: figure.SmallText, Tone: figure.Muted})
			y += 16
		}
	}
	set := func(elements []*big.Int, tail func(*big.Int) int) {
		for row := range slices.Chunk(elements, s.columns) {
			tiles, xs := make([]figure.Node, len(row)), make([]float64, len(row))
			for k, a := range row {
				tiles[k] = f.tile(a, c.D, tail(a), period, figure.Attr{Name: "box", Value: name})
				xs[k] = (s.tile + tileGap) * (float64(k) - float64(len(row)-1)/2)
			}
			y = f.row(inside, tiles, xs, s.tile, y)
		}
	}
	heading(headings[0])
	heading(headings[1])
	if set(s.cycle, func(*big.Int) int { return 0 }); len(s.tails) > 0 {
		y += 3
		heading(headings[2])
		set(s.tails, c.Ring.TailLength)
	}
	height := 2 * math.Ceil((y-tileGap+boxPadding)/2)
	return figure.Node{
		W: s.width, H: height, Value: name, Holds: inside.Moved(figure.Point{Y: -height / 2}),
		Data:    []figure.Attr{{Name: "period", Value: period}, {Name: "count", Value: arith.Add(b.CycleSize, b.TailSize).String()}},
		Tooltip: fmt.Sprintf("The cycle of the powers of %s: %s and %s", name, words.Of(b.CycleSize, "generator"), words.Of(b.TailSize, "tail element")),
	}
}
