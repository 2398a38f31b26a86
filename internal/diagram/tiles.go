package diagram

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Measures of the tiles in which the folded graph and the grid set their elements.
const (
	tileHeight = 20.0
	tileGap    = 2.0
	stepText   = 9.5
	stepRoom   = 11.0 // over a row that has a numbered step
)

// tiler makes the tiles of one figure.
type tiler struct {
	view  view.View
	orbit *graphs.Element // nil for none
	steps map[string]int  // the exponent of each marked power
	walk  []string
	kinds map[figure.Style]bool
}

func newTiler(v view.View, orbit *graphs.Element) *tiler {
	t := &tiler{view: v, orbit: orbit, steps: map[string]int{}, kinds: map[figure.Style]bool{}}
	if orbit == nil {
		return t
	}
	if t.walk = []string{orbit.A.String()}; orbit.Listable() {
		t.walk = words.Decimals(orbit.Powers(orbit.A))
	}
	for k, value := range t.walk {
		t.steps[value] = k + 1
	}
	return t
}

func tileText(a *big.Int) string { return words.Shorten(a.String(), 9) }

// tileWidth returns the width of tiles for residues up to a greatest.
func tileWidth(greatest *big.Int) float64 {
	return max(24, 2*math.Ceil(figure.Width(tileText(greatest), figure.NodeText)/2+4.5))
}

// tile returns the node of an element a of the component of d. It has no size or place yet.
func (t *tiler) tile(a, d *big.Int, tail int, period string, data figure.Attr) figure.Node {
	value, kind := a.String(), kindOf(a.Cmp(d) == 0, tail > 0)
	t.kinds[kind[0]] = true
	n := figure.Node{
		Lines: []string{tileText(a)}, Styles: append(kind, figure.Tile), Value: value, Data: []figure.Attr{data},
		Tooltip: fmt.Sprintf("%s: tail length %d, period %s", value, tail, period), Link: t.view.Tracing(a).Link(),
	}
	step := t.steps[value]
	if n.Styles = append(n.Styles, t.marks(step > 0)...); step > 0 {
		n.Data = append(n.Data, figure.Attr{Name: "step", Value: strconv.Itoa(step)})
	}
	return n
}

// marks returns the style of something on the marked orbit or off it, if one is marked.
func (t *tiler) marks(on bool) []figure.Style { return when(t.orbit != nil, orbitStyle(on)) }

// row adds tiles side by side at the given xs, under the line y, and returns the line under them.
func (t *tiler) row(d *figure.Drawing, tiles []figure.Node, xs []float64, width, y float64) float64 {
	if slices.ContainsFunc(tiles, func(n figure.Node) bool { return t.steps[n.Value] > 0 }) {
		y += stepRoom
	}
	for i, n := range tiles {
		n.At, n.W, n.H = figure.Point{X: xs[i], Y: y + tileHeight/2}, width, tileHeight
		d.Nodes = append(d.Nodes, n)
		if step := t.steps[n.Value]; step > 0 {
			d.Labels = append(d.Labels, figure.Label{At: figure.Point{X: xs[i], Y: y - 3.5}, Text: strconv.Itoa(step), Size: stepText, Tone: figure.Rose})
		}
	}
	return y + tileHeight + tileGap
}

// finish gives a figure of tiles its legend, and the words on its orbit.
func (t *tiler) finish(s *figure.Sketch) {
	for _, key := range kindKeys(t.kinds) {
		s.Legend = append(s.Legend, box(key.Text, key.Styles[0], figure.Tile))
	}
	if t.orbit == nil {
		return
	}
	if t.orbit.Listable() {
		s.Legend, s.Description = append(s.Legend, box(orbitMeaning(t.orbit.A), figure.Walk)), s.Description+orbitWords(t.walk)
	} else {
		s.Legend = append(s.Legend, box("where the powers of "+label(t.orbit.A)+" lie", figure.Walk))
		s.Description += " The boxes that hold the powers of " + words.Number(t.orbit.A) + " are marked."
	}
}
