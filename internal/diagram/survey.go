package diagram

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/figure"
	"idemlab/internal/report"
	"idemlab/internal/survey"
	"idemlab/internal/text/words"
)

// surveyOf plots a column against m: a dot for each modulus or, where they are many, cells shaded by how many they hold.
func surveyOf(r *report.Survey) figure.Sketch {
	plot, name := r.Found.Plot, r.Plot.Words()
	title := words.Capitalized(name)
	if r.Plot.IsFormula() {
		title = strings.Replace(name, "m", "*m*", 1)
	}
	p := axesOf(plot, "*m*", title)
	dot := func(at survey.Point, size float64, style figure.Style) {
		m := strconv.FormatUint(at.M, 10)
		p.Nodes = append(p.Nodes, figure.Node{
			At: placeIn(plot, at), W: size, H: size, Round: true, Styles: []figure.Style{style},
			Value: m, Data: []figure.Attr{{Name: "y", Value: strconv.FormatUint(at.Value, 10)}},
			Tooltip: fmt.Sprintf("m = %s, %s = %d", m, name, at.Value), Link: "/m/" + m + "/lattice",
		})
	}
	s := figure.Sketch{Description: fmt.Sprintf("A plot of %s against m %s, with %s.", name, r.Range(), words.Counted(plot.Count, "point"))}
	if plot.Count > 0 {
		s.Description += fmt.Sprintf(" The least value is %d, at m = %d, and the greatest is %d, at m = %d.",
			plot.Lowest.Value, plot.Lowest.M, plot.Highest.Value, plot.Highest.M)
	}
	if len(r.Filters) > 0 {
		s.Notes = append(s.Notes, "Only the moduli with "+r.Conditions()+".")
	}
	if missing := r.Found.Total - plot.Count; missing > 0 {
		s.Notes = append(s.Notes, "Prime powers have no idempotent above 1, and are left out.")
	} else if plot.Count == 0 {
		s.Notes = append(s.Notes, "This range has none.")
	}
	for _, at := range plot.Points {
		dot(at, dotSize(plot.Count), figure.Dot)
	}
	if plot.Cells != nil {
		p.Patches = append(p.Patches, shaded(plot)...)
		dot(plot.Lowest, 6, figure.Extreme)
		dot(plot.Highest, 6, figure.Extreme)
		s.Notes = append(s.Notes, words.Limit(plot.Count)+" points. A stronger shade holds more of them, and dots mark the least and the greatest.")
	}
	s.Panels = []figure.Panel{p}
	return s
}

func dotSize(count int) float64 {
	switch {
	case count <= 60:
		return 6
	case count <= 250:
		return 3.6
	}
	return 2.6
}

// shade is the strength of the cells that hold more points than a share of all the occupied cells do.
type shade struct{ share, strength float64 }

// The fullest cells get most of the shades, since that is where a ray stands out from the cloud around it.
var shades = []shade{{0, 0.2}, {0.55, 0.4}, {0.8, 0.7}, {0.92, 1}}

// shaded returns a patch for each shade. Neighbours in a row that have the same shade are one rectangle.
func shaded(plot survey.Plot) []figure.Patch {
	var counts []int32
	for _, row := range plot.Cells {
		counts = append(counts, slices.DeleteFunc(row[:], func(n int32) bool { return n == 0 })...)
	}
	slices.Sort(counts)
	// Where cells are few, each is a point to be seen, and none may be faint.
	const few = 4000
	faintest := max(0, 0.75*(1-float64(len(counts))/few))
	patches, above := make([]figure.Patch, len(shades)), make([]int32, len(shades))
	for i, s := range shades {
		strength := math.Round(10*(faintest+(1-faintest)*s.strength)) / 10
		patches[i] = figure.Patch{Class: "bins", Tone: figure.Blue, Strength: strength}
		if i > 0 {
			above[i] = counts[int(s.share*float64(len(counts)))]
		}
	}
	shadeOf := func(count int32) int {
		passed, _ := slices.BinarySearch(above, count)
		return passed - 1
	}
	for y, row := range plot.Cells {
		for x := 0; x < len(row); {
			start, i := x, shadeOf(row[x])
			for x < len(row) && shadeOf(row[x]) == i {
				x++
			}
			if i >= 0 {
				low := figure.Point{X: float64(start) - 0.5, Y: -float64(y) - 0.5}.Mul(cellSide)
				high := figure.Point{X: float64(x) - 0.5, Y: -float64(y) + 0.5}.Mul(cellSide)
				patches[i].Rects = append(patches[i].Rects, figure.Rect{Low: low, High: high})
			}
		}
	}
	return slices.DeleteFunc(patches, func(p figure.Patch) bool { return p.Rects == nil })
}
