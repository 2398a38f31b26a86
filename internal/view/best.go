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
		v = v.Set(Detail, v.bestDetail())
	}
	if !v.hasLayout() || v.Get(Layout) != "levels" {
		return v
	}
	if interval := v.Interval(); interval.Rank() >= nestedRank && arith.AtMost(interval.Size(), limits.LatticeNodes) {
		return v.Set(Layout, "nested")
	}
	return v
}

// hasLayout reports whether the view's figure is a Hasse diagram. A graph's is one when it is a summary.
func (v View) hasLayout() bool {
	return Layout.For(v.Kind) && (v.Kind != Graph || v.Get(Detail) == "elements")
}
