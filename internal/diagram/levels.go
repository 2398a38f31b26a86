package diagram

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/view"
)

// levelSummary draws a lattice too large to draw as one bar for each level.
type levelSummary struct {
	lattice.Interval
	flipped bool
	marks   []mark
	noun    string                   // what a set stands for
	weight  func(level int) *big.Int // sets a bar's length
	second  func(level int) string   // a second line for a bar; may be nil
	page    view.View                // whose table the bars link to
}

// allLevels is the greatest rank at which no level is left out.
const allLevels = 12

// shown returns the levels that get a bar: all of them, or the ends, the
// heaviest and the first and last that bear each mark.
func (s levelSummary) shown() []int {
	low, high := s.Bottom.Len(), s.Top.Len()
	var all []int
	for level := low; level <= high; level++ {
		all = append(all, level)
	}
	if s.Rank() <= allLevels {
		return all
	}
	heaviest := low + s.Rank()/2
	if s.second != nil {
		heaviest = slices.MaxFunc(all, func(a, b int) int { return s.weight(a).Cmp(s.weight(b)) })
	}
	levels := []int{low, low + 1, low + 2, low + 3, heaviest, high - 2, high - 1, high}
	for _, m := range s.marks {
		bearing := slices.DeleteFunc(slices.Clone(all), func(level int) bool { return m.onLevel == nil || !m.onLevel(level) })
		if len(bearing) > 0 {
			levels = append(levels, bearing[0], bearing[len(bearing)-1])
		}
	}
	slices.Sort(levels)
	return slices.Compact(levels)
}

// levelBars stacks the bars of some levels, each as long as its weight, with a gap for those left out.
func levelBars(levels []int, flipped bool, bar func(level int) figure.Node, weight func(level int) *big.Int) (p figure.Panel) {
	var weights []*big.Int
	for k, level := range levels {
		if k > 0 && levels[k-1] < level-1 {
			text := fmt.Sprintf("levels %d to %d left out", levels[k-1]+1, level-1)
			if levels[k-1] == level-2 {
				text = fmt.Sprintf("level %d left out", level-1)
			}
			p.Nodes, weights = append(p.Nodes, figure.Node{Lines: []string{text}, Styles: []figure.Style{figure.Gap}}), append(weights, new(big.Int))
		}
		p.Nodes, weights = append(p.Nodes, bar(level)), append(weights, weight(level))
	}
	if flipped {
		slices.Reverse(p.Nodes)
		slices.Reverse(weights)
	}
	w, h := figure.Fit(p.Nodes)
	most := slices.MaxFunc(weights, (*big.Int).Cmp)
	for i := range p.Nodes {
		share, _ := new(big.Rat).SetFrac(weights[i], most).Float64()
		p.Nodes[i].W, p.Nodes[i].At.Y = w+2*float64(int(120*share)), -(h+12)*float64(i)
		if i > 0 {
			gap := weights[i].Sign() == 0 || weights[i-1].Sign() == 0
			p.Edges = append(p.Edges, figure.Edge{From: i - 1, To: i, Upright: true, Styles: when(gap, figure.Gap)})
		}
	}
	return p
}

func (s levelSummary) sketch() figure.Sketch {
	levels := s.shown()
	p := levelBars(levels, s.flipped, s.bar, s.weight)
	sketch := figure.Sketch{Panels: []figure.Panel{p}, Notes: []string{fmt.Sprintf(
		"Summary by level: there are %s, and at most %d are drawn one by one.", countOf(s.Size(), s.noun), limits.LatticeNodes)}}
	for _, m := range s.marks {
		if m.onLevel != nil && slices.ContainsFunc(levels, m.onLevel) {
			sketch.Legend = append(sketch.Legend, box("holds: "+m.meaning, figure.Summary, m.style))
		}
	}
	return sketch
}

func (s levelSummary) bar(level int) figure.Node {
	size, offset := s.LevelSize(level), s.LevelStart(level)
	n := figure.Node{
		Lines:   []string{fmt.Sprintf("level %d: %s", level, countOf(size, s.noun))},
		Styles:  []figure.Style{figure.Summary},
		Data:    []figure.Attr{{Name: "level", Value: arith.Int(level).String()}, {Name: "count", Value: size.String()}},
		Tooltip: fmt.Sprintf("Level %d has %v", level, size),
		Link:    s.page.At(offset).Link() + "#table",
	}
	if s.second != nil {
		n.Lines = append(n.Lines, s.second(level))
	}
	for _, m := range s.marks {
		n.Styles = append(n.Styles, when(m.onLevel != nil && m.onLevel(level), m.style)...)
	}
	return n
}
