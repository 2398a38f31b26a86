package diagram

import (
	"strconv"

	"idemlab/internal/figure"
	"idemlab/internal/survey"
	"idemlab/internal/text/words"
)

// Measures of a plot. With its labels it is narrow enough for a phone to show whole.
const (
	cellSide   = 1.5
	plotWidth  = cellSide * survey.StepsAcross
	plotHeight = cellSide * survey.StepsUp
	axisGap    = 7.0 // between an axis and the nearest point
	tickLength = 4.0
)

// placeIn returns where a point lies. The low ends of both axes are at the origin.
func placeIn(plot survey.Plot, p survey.Point) figure.Point {
	return figure.Point{X: plotWidth * plot.X.Fraction(p.M), Y: -plotHeight * plot.Y.Fraction(p.Value)}
}

// axesOf returns a panel with a plot's axes, ticks, grid and titles.
func axesOf(plot survey.Plot, xTitle, yTitle string) (p figure.Panel) {
	const left, right, top, bottom = -axisGap, plotWidth + axisGap, -plotHeight - axisGap, axisGap
	axes := figure.Patch{Class: "axis", Tone: figure.Outline, Strength: 1}
	grid := figure.Patch{Class: "grid", Tone: figure.Faint, Strength: 0.6}
	rule := func(patch *figure.Patch, x0, y0, x1, y1 float64) {
		const half = 0.4
		low, high := figure.Point{X: x0 - half, Y: y0 - half}, figure.Point{X: x1 + half, Y: y1 + half}
		patch.Rects = append(patch.Rects, figure.Rect{Low: low, High: high})
	}
	write := func(text string, x, y float64, anchor figure.Anchor, tone figure.Tone) {
		at := figure.Point{X: x, Y: y}
		p.Labels = append(p.Labels, figure.Label{At: at, Text: text, Size: figure.NodeText, Anchor: anchor, Tone: tone})
	}
	rule(&axes, left, top, left, bottom)
	rule(&axes, left, bottom, right, bottom)

	across, up := scaleOf(plot.X), scaleOf(plot.Y)
	for _, tick := range plot.X.Ticks() {
		x := plotWidth * plot.X.Fraction(tick)
		rule(&axes, x, bottom, x, bottom+tickLength)
		write(across.label(tick), x, bottom+19, figure.Middle, figure.Muted)
	}
	for _, tick := range plot.Y.Ticks() {
		y := -plotHeight * plot.Y.Fraction(tick)
		rule(&axes, left-tickLength, y, left, y)
		rule(&grid, left, y, right, y)
		write(up.label(tick), left-tickLength-4, y+0.35*figure.NodeText, figure.End, figure.Muted)
	}
	write(across.title(xTitle), plotWidth/2, bottom+38, figure.Middle, figure.Ink)
	write(up.title(yTitle), left-tickLength, top-9, figure.Start, figure.Ink)
	p.Patches = []figure.Patch{grid, axes}
	return p
}

// scale keeps an axis's labels short: a tick shows (value − origin)/unit, and the title says so.
type scale struct{ origin, unit uint64 }

var unitNames = map[uint64]string{1e3: ", in thousands", 1e6: ", in millions", 1e9: ", in units of 10^{9}"}

func scaleOf(a survey.Axis) scale {
	const plain = 99_999 // the greatest label that is written whole
	s := scale{unit: 1}
	if a.High > plain && a.High/a.Step >= 1000 {
		round := uint64(10)
		for round < a.High-a.Low {
			round *= 10
		}
		s.origin = a.Low / round * round
	}
	if greatest := a.High - s.origin; greatest > plain {
		for s.unit < 1e9 && greatest/s.unit >= 1000 {
			s.unit *= 1000
		}
	}
	return s
}

func (s scale) label(value uint64) string {
	if value -= s.origin; value%s.unit == 0 {
		return words.Grouped(value / s.unit)
	}
	return strconv.FormatFloat(float64(value)/float64(s.unit), 'f', -1, 64)
}

func (s scale) title(name string) string {
	if s.origin > 0 {
		name += " − " + words.Grouped(s.origin)
	}
	return name + unitNames[s.unit]
}
