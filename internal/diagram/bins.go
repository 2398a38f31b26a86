package diagram

import (
	"math"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/survey"
)

// shade is the strength of the cells whose counts pass a threshold.
type shade struct {
	strength float64
	inCloud  float64 // the share of the occupied cells that do not pass
	inBands  float64 // the threshold, as a share of the fullest cell's count
}

// In a cloud the fullest cells get most of the shades, since that is where a ray stands out.
var shades = []shade{
	{strength: 0.2},
	{strength: 0.4, inCloud: 0.55, inBands: 0.02},
	{strength: 0.7, inCloud: 0.8, inBands: 0.35},
	{strength: 1, inCloud: 0.92, inBands: 0.75},
}

// shading is how a plot's cells are drawn.
type shading struct {
	above    []int32      // the threshold of each shade
	faintest float64      // the strength from which the shades start
	margin   figure.Point // by which a cell is drawn larger than it is, in cells
}

// shadingOf draws a column of a few values as bands, and any other as a cloud.
// The fewer cells a cloud has, the larger and stronger they are, since each is then a point to be seen.
func shadingOf(plot survey.Plot) (s shading) {
	const thickestBand, denseCloud = 6, 12000
	var counts []int32
	apart, last := thickestBand+1, math.MinInt32 // the least distance between occupied rows
	for y, row := range plot.Cells {
		if occupied := slices.DeleteFunc(row[:], func(n int32) bool { return n == 0 }); len(occupied) > 0 {
			counts, apart, last = append(counts, occupied...), min(apart, y-last), y
		}
	}
	slices.Sort(counts)
	if apart > 3 {
		for _, sh := range shades {
			s.above = append(s.above, int32(sh.inBands*float64(counts[len(counts)-1])))
		}
		s.faintest, s.margin.Y = 0.25, float64(apart-2)/2
		return s
	}
	s.above = []int32{0}
	for _, sh := range shades[1:] {
		s.above = append(s.above, counts[int(sh.inCloud*float64(len(counts)))])
	}
	sparse := max(0, 1-float64(len(counts))/denseCloud)
	s.faintest, s.margin = 0.7*sparse, figure.Point{X: 1, Y: 1}.Mul(math.Round(3*sparse)/15)
	return s
}

// shaded returns a patch for each shade. Neighbours in a row that have the same shade are one rectangle.
func shaded(plot survey.Plot) []figure.Patch {
	s := shadingOf(plot)
	patches := make([]figure.Patch, len(shades))
	for i, sh := range shades {
		strength := math.Round(10*(s.faintest+(1-s.faintest)*sh.strength)) / 10
		patches[i] = figure.Patch{Class: "bins", Tone: figure.Blue, Strength: strength}
	}
	shadeOf := func(count int32) int {
		passed, _ := slices.BinarySearch(s.above, count)
		return passed - 1
	}
	half := s.margin.Add(figure.Point{X: 0.5, Y: 0.5})
	for y, row := range plot.Cells {
		for x := 0; x < len(row); {
			start, i := x, shadeOf(row[x])
			for x < len(row) && shadeOf(row[x]) == i {
				x++
			}
			if i >= 0 {
				low := figure.Point{X: float64(start), Y: -float64(y)}.Sub(half)
				high := figure.Point{X: float64(x - 1), Y: -float64(y)}.Add(half)
				patches[i].Rects = append(patches[i].Rects, figure.Rect{Low: low.Mul(cellSide), High: high.Mul(cellSide)})
			}
		}
	}
	return slices.DeleteFunc(patches, func(p figure.Patch) bool { return p.Rects == nil })
}
