package diagram

import (
	"fmt"
	"math"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
)

// The longest tail and cycle that are drawn whole.
const (
	tailSteps  = 8
	cycleSteps = 24
)

// orbitOf draws an element's powers as the letter ρ on its side: a tail from the left that runs into a ring.
// It leaves out none of the exponents to keep.
func orbitOf(r *report.Element, keep ...*big.Int) figure.Sketch {
	mostTail, mostCycle := tailSteps, cycleSteps
	switch {
	case !arith.AtMost(r.Ring.M, 1_000_000): // wide nodes
		mostTail, mostCycle = 6, 12
	case r.Period == nil || !arith.AtMost(r.Period, cycleSteps):
		mostCycle = 16
	}
	tail, cycle := r.Walk(mostTail, mostCycle, keep...)
	var p figure.Panel
	var exponents, values []string // of the nodes; empty for a gap
	kinds := map[figure.Style]bool{}
	gap := func() {
		p.Nodes = append(p.Nodes, figure.Node{Round: true, Lines: []string{"…"}, Styles: []figure.Style{figure.Gap}})
		exponents = append(exponents, "")
	}
	add := func(steps []graphs.Step, onTail bool) {
		for _, step := range steps {
			if step.Gap {
				gap()
			}
			value, exponent := step.Value.String(), "n"
			if step.Exponent != nil {
				exponent = step.Exponent.String()
			}
			kind := kindOf(step.Value.Cmp(r.D) == 0, onTail)
			kinds[kind[0]] = true
			p.Nodes = append(p.Nodes, figure.Node{
				Round: true, Lines: []string{words.Shorten(value, 9)}, Styles: kind, Value: value,
				Tooltip: fmt.Sprintf("a^%s = %s", exponent, value), Link: r.View().ElementOf(step.Value).Link(),
			})
			exponents, values = append(exponents, "*a*^{"+words.Shorten(exponent, 9)+"}"), append(values, value)
		}
	}
	add(tail, true)
	entry := len(p.Nodes)
	if add(cycle, false); r.Period == nil && r.Tail > 0 {
		gap() // the cycle goes on past the idempotent
	}
	pinOrbit(&p, entry, exponents)

	s := figure.Sketch{Panels: []figure.Panel{p}, Legend: kindKeys(kinds)}
	shape := "period unknown"
	if r.Period != nil {
		shape = "period " + label(r.Period)
	}
	s.Notes = []string{fmt.Sprintf("*a* = %s modulo %s: tail length %d, %s.", label(r.A), label(r.Ring.M), r.Tail, shape)}
	if len(values) < len(p.Nodes) {
		s.Notes = append(s.Notes, "Dots stand for powers left out.")
	}
	s.Description = fmt.Sprintf("The powers of %s, with tail length %d and %s. In order: %s.", words.Number(r.A), r.Tail, shape, listOf(values))
	return s
}

// pinOrbit sets the nodes before entry in a row, and the rest clockwise round a ring.
func pinOrbit(p *figure.Panel, entry int, exponents []string) {
	w, h := figure.Fit(p.Nodes)
	pitch, onRing := w+26, len(p.Nodes)-entry
	radius := 0.0
	if onRing > 1 {
		radius = radiusFor(onRing, pitch+float64(max(0, 40-6*onRing)))
	}
	for i := range p.Nodes {
		n, outward := &p.Nodes[i], figure.Point{Y: -1}
		n.At = figure.Point{X: -radius - pitch*float64(entry-i)}
		if i > entry {
			n.At = figure.Polar(radius, 2*math.Pi*float64(i-entry)/float64(onRing)-math.Pi/2)
			n.At.Y *= (h + 90) / (w + 90) // flat nodes need less height
		}
		if i >= entry && onRing > 2 {
			outward = n.At.Unit()
		}
		if i == entry && entry > 0 && onRing > 2 {
			outward = figure.Point{X: -0.6, Y: -0.8} // the tail is in the way
		}
		if exponents[i] == "" {
			n.W, n.H = 26, 26
		} else {
			p.Labels = append(p.Labels, n.Beside(outward, figure.Label{Text: exponents[i], Size: 12, Tone: figure.Muted}))
		}
	}
	for from := range p.Nodes {
		e := figure.Edge{From: from, To: from + 1, Heads: figure.AtTo}
		if e.To == len(p.Nodes) {
			e.To = entry
		}
		e.Styles = when(exponents[e.From] == "" || exponents[e.To] == "", figure.Gap)
		switch {
		case e.From == e.To:
			e.Path = p.Nodes[from].Loop(math.Pi / 2)
		case onRing == 2 && from == entry:
			e.Both, e.Heads = true, figure.AtTo|figure.AtFrom
		case onRing == 2 && from > entry:
			continue
		}
		p.Edges = append(p.Edges, e)
	}
}
