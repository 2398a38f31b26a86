package diagram

import (
	"fmt"

	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// mark is a style on some idempotents, with its entry in the legend.
type mark struct {
	style   figure.Style
	meaning string // plain words, which may have markup
	has     func(lattice.Set) bool
	// onLevel serves a summary. A mark without it is left off summaries.
	onLevel func(level int) bool
	edges   bool // the edges between marked nodes are marked too
}

// only marks one idempotent.
func only(set lattice.Set, style figure.Style, meaning string) mark {
	return among([]lattice.Set{set}, style, meaning)
}

// among marks the given idempotents.
func among(sets []lattice.Set, style figure.Style, meaning string) mark {
	members, levels := map[lattice.Set]bool{}, map[int]bool{}
	for _, set := range sets {
		members[set], levels[set.Len()] = true, true
	}
	return mark{
		style: style, meaning: meaning,
		has: func(set lattice.Set) bool { return members[set] }, onLevel: func(level int) bool { return levels[level] },
	}
}

// marked draws an interval with marks on it, in full or as a summary.
func marked(v view.View, interval lattice.Interval, marks []mark) figure.Sketch {
	if !Drawable(interval) {
		return idempotentLevels(v, interval, marks)
	}
	h := idempotents(v, interval)
	var legend []figure.Key
	var told string
	for _, m := range marks {
		values := h.values(m.has)
		if len(values) == 0 {
			continue
		}
		if h.mark(m.style, m.has); m.edges {
			h.markEdges(m.style, m.has)
		}
		legend = append(legend, box(m.meaning, m.style))
		told += fmt.Sprintf(" %s: %s.", words.Capitalized(figure.Plain(m.meaning)), listOf(values))
	}
	s := h.sketch(v)
	s.Legend, s.Description = legend, s.Description+told
	return s
}

// idempotentLevels summarizes an interval by its levels.
func idempotentLevels(v view.View, interval lattice.Interval, marks []mark) figure.Sketch {
	s := levelSummary{
		Interval: interval, flipped: v.Get(view.Order) == "ring", marks: marks,
		noun: "idempotent", weight: interval.LevelSize,
		page: v.Along(view.Lattice).Set(view.Show, "interval").Between(interval.Bottom, interval.Top),
	}.sketch()
	s.Description = fmt.Sprintf("Summary of a lattice of %s: its %s, each with its count.",
		words.Of(interval.Size(), "idempotent"), words.Counted(interval.Rank()+1, "level"))
	return s
}
