// Package diagram decides what each report's figure shows, and where its
// pinned nodes go. Every report has one: past the drawing limits it is a
// summary, made from counts.
package diagram

import (
	"fmt"
	"math/big"
	"strconv"

	"idemlab/internal/figure"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// Of returns the figure of a report, which is not the ring's facts.
func Of(r report.Report) figure.Sketch {
	var s figure.Sketch
	switch r := r.(type) {
	case *report.Lattice:
		s = latticeOf(r)
	case *report.Graph:
		s = graphOf(r)
	case *report.Component:
		s = componentOf(r)
	case *report.Element:
		s = orbitOf(r)
	case *report.Identities:
		s = identityOf(r)
	case *report.Power:
		s = powerOf(r)
	case interface{ Sketch() figure.Sketch }: // a question
		s = r.Sketch()
	case *report.Ideals:
		s = Ideals(r.View(), "")
	case *report.Map:
		s = mapOf(r)
	case *report.Table:
		s = tableOf(r)
	case *report.Survey:
		s = surveyOf(r)
	case *report.Divisibility:
		s = divisibilityOf(r)
	default:
		panic(fmt.Sprintf("diagram: a %T has no figure", r))
	}
	s.Title = r.Title()
	markCurrent(&s, r.View())
	return s
}

// labelChars is the length to which a number in a node is shortened.
const labelChars = 11

func label(n *big.Int) string { return words.Shorten(n.String(), labelChars) }

// count writes how many there are, as markup.
func count(n *big.Int) string {
	digits, exponent := words.Magnitude(n)
	if exponent == 0 {
		return digits
	}
	return "≈\u00a0" + digits + "×10^{" + strconv.Itoa(exponent) + "}"
}

// countOf is count with a noun.
func countOf(n *big.Int, noun string) string { return count(n) + " " + words.Plural(n, noun) }

func box(text string, styles ...figure.Style) figure.Key {
	return figure.Key{Sample: figure.BoxSample, Styles: styles, Text: text}
}

func disc(text string, styles ...figure.Style) figure.Key {
	return figure.Key{Sample: figure.RoundSample, Styles: styles, Text: text}
}

// when returns the style if a condition holds.
func when(holds bool, style figure.Style) []figure.Style {
	if holds {
		return []figure.Style{style}
	}
	return nil
}

// listOf lists values in words, however many they are.
func listOf(values []string) string {
	shown := make([]string, len(values))
	for i, value := range values {
		shown[i] = words.Shorten(value, 21)
	}
	return words.List(shown)
}

// setRows puts rows of nodes, all w by h, one above another and each centred,
// with the first row at the bottom.
func setRows(nodes []figure.Node, rows [][]int, w, h float64) {
	widest := 0
	for _, row := range rows {
		widest = max(widest, len(row))
	}
	pitch, rise := spacing(w, h, float64(widest), len(rows)-1)
	for r, row := range rows {
		for k, i := range row {
			nodes[i].At = figure.Point{X: pitch * centred(k, len(row)), Y: -rise * float64(r)}
		}
	}
}

// spacing returns the distances between neighbours in a row and between rows.
// Wide diagrams rise faster, or their edges would lie too flat to follow.
func spacing(w, h, columns float64, steps int) (pitch, rise float64) {
	pitch = w + 12
	if columns <= 7 {
		pitch = w + max(16, min(h+6, 110-w))
	}
	rise = max(h+min(38, 2*h), 0.6*columns*pitch/float64(max(steps, 3)))
	return pitch, float64(int(rise))
}
