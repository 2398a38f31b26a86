package view

import (
	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// nestedRank is the least rank at which centred levels are too wide to read.
const nestedRank = 6

// Best returns the view in the drawing that reads best, unless it has chosen
// one. The site's own links lead there, while a plain URL keeps its drawing.
func (v View) Best() View {
	if Detail.For(v.Kind) && v.Get(Detail) == "elements" {
		return v.Set(Detail, v.bestDetail())
	}
	if Layout.For(v.Kind) && v.Get(Layout) == "levels" && v.Interval().Rank() >= nestedRank && arith.AtMost(v.Interval().Size(), limits.LatticeNodes) {
		return v.Set(Layout, "nested")
	}
	return v
}
