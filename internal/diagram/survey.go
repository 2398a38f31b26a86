package diagram

import (
	"fmt"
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
		s.Notes = append(s.Notes, "Only the moduli with "+strings.ReplaceAll(r.Conditions(), "(m)", "(*m*)")+".")
	}
	if missing := r.Found.Total - plot.Count; missing > 0 {
		s.Notes = append(s.Notes, "Prime powers have no idempotent above 1, and are left out.")
	} else if plot.Count == 0 {
		s.Notes = append(s.Notes, "This range has none.")
	}
	for _, at := range plot.Points {
		dot(at, dotSize(plot.Count), figure.Dot)
	}
	p.Labels = append(p.Labels, namesOf(plot, scaleOf(plot.Y).title(title))...)
	if plot.Cells != nil {
		p.Patches = append(p.Patches, shaded(plot)...)
		dot(plot.Lowest, 6, figure.Extreme)
		dot(plot.Highest, 6, figure.Extreme)
		s.Notes = append(s.Notes, words.Limit(plot.Count)+" points: a stronger shade holds more. "+
			"Dots mark the least value, first at *m* = "+words.Grouped(plot.Lowest.M)+", and the greatest, first at "+words.Grouped(plot.Highest.M)+".")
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

// namesOf writes its modulus under or over each of a few points. It writes none unless all have room.
func namesOf(plot survey.Plot, title string) (names []figure.Label) {
	const few, size, room = 12, 12.0, 4.0
	if len(plot.Points) > few {
		return nil
	}
	titleEnd := figure.Point{X: figure.Width(title, figure.NodeText), Y: -plotHeight - axisGap}
	taken := []figure.Rect{{Low: figure.Point{X: -axisGap, Y: -2 * plotHeight}, High: titleEnd}}
	for _, at := range plot.Points {
		taken = append(taken, around(placeIn(plot, at), figure.Point{X: room, Y: room}))
	}
	for _, at := range plot.Points {
		text := strconv.FormatUint(at.M, 10)
		half := figure.Point{X: figure.Width(text, size)/2 + 1, Y: size / 2}
		centre := placeIn(plot, at)
		centre.X = min(max(centre.X, half.X-axisGap+1), plotWidth+2*axisGap-half.X)
		rise := figure.Point{Y: half.Y + room + 1}
		places := []figure.Rect{around(centre.Add(rise), half), around(centre.Sub(rise), half)}
		i := slices.IndexFunc(places, func(r figure.Rect) bool {
			return r.High.Y < axisGap && !slices.ContainsFunc(taken, r.Overlaps)
		})
		if i < 0 {
			return nil
		}
		taken = append(taken, places[i])
		baseline := figure.Point{X: centre.X, Y: places[i].High.Y - 0.15*size}
		names = append(names, figure.Label{At: baseline, Text: text, Size: size, Anchor: figure.Middle, Tone: figure.Ink})
	}
	return names
}

func around(centre, half figure.Point) figure.Rect {
	return figure.Rect{Low: centre.Sub(half), High: centre.Add(half)}
}
