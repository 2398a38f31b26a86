package paint

import (
	"math"

	"idemlab/internal/figure"
)

// flatten returns the corners of a broken line that stays within a twentieth
// of a pixel of the path, once that is scaled and then moved to origin.
func flatten(path []figure.Point, scale float64, origin figure.Point) []figure.Point {
	const tolerance = 0.05
	line := []figure.Point{path[0].Mul(scale).Add(origin)}
	for c := path; len(c) >= 4; c = c[3:] {
		// A chord over 1/n of a cubic strays at most 3/4 of its bend over n².
		n := max(1, math.Ceil(math.Sqrt(0.75*bend(c)*scale/tolerance)))
		for k := 1.0; k <= n; k++ {
			t := k / n
			s := 1 - t
			p := c[0].Mul(s * s * s).Add(c[1].Mul(3 * s * s * t)).Add(c[2].Mul(3 * s * t * t)).Add(c[3].Mul(t * t * t))
			if p = p.Mul(scale).Add(origin); p.Sub(line[len(line)-1]).Len() > 1e-6 {
				line = append(line, p)
			}
		}
	}
	return line
}

// dashes cuts a broken line by a pattern of lengths on and off, each times scale.
func dashes(line []figure.Point, pattern []float64, scale float64) [][]figure.Point {
	if len(pattern) == 0 {
		return [][]figure.Point{line}
	}
	var pieces [][]figure.Point
	piece, at := []figure.Point{line[0]}, line[0]
	step, left := 0, pattern[0]*scale
	for _, next := range line[1:] {
		for next.Sub(at).Len() > left {
			at = at.Add(next.Sub(at).Unit().Mul(left))
			if step%2 == 0 {
				pieces = append(pieces, append(piece, at))
			}
			step++
			piece, left = []figure.Point{at}, pattern[step%len(pattern)]*scale
		}
		left -= next.Sub(at).Len()
		piece, at = append(piece, next), next
	}
	if step%2 == 0 {
		pieces = append(pieces, piece)
	}
	return pieces
}

// widen returns the polygon that a pen covers along a broken line, with mitred joins and butt ends.
func widen(line []figure.Point, width float64) []figure.Point {
	last := len(line) - 1
	shape := make([]figure.Point, 2*len(line))
	for i, p := range line {
		in, out := p.Sub(line[max(i-1, 0)]).Unit(), line[min(i+1, last)].Sub(p).Unit()
		along := in.Add(out).Unit()
		// The cosine of half the turn. Its floor is SVG's mitre limit of 4.
		cosine := max(along.X*in.X+along.Y*in.Y, along.X*out.X+along.Y*out.Y, 0.25)
		side := along.Normal().Mul(width / 2 / cosine)
		shape[i], shape[len(shape)-1-i] = p.Add(side), p.Sub(side)
	}
	return shape
}
