package survey

import "idemlab/internal/limits"

// A binned plot has a cell at each end of an axis, and so many steps between them.
const (
	StepsAcross = 216
	StepsUp     = 152
)

// Plot is a column set against m, for the moduli that pass the filters and have a value in it.
type Plot struct {
	X, Y            Axis
	Count           int
	Lowest, Highest Point // of several, the first

	// One of these is nil. Points are kept up to limits.PlotPoints, and more are only counted.
	Points []Point
	Cells  *[StepsUp + 1][StepsAcross + 1]int32
}

// Point is a modulus and its value.
type Point struct{ M, Value uint64 }

// Axis runs from Low to High, and has a tick at each multiple of Step.
type Axis struct{ Low, High, Step uint64 }

// Fraction returns how far along the axis a value is, from 0 to 1.
func (a Axis) Fraction(value uint64) float64 { return float64(value-a.Low) / float64(a.High-a.Low) }

// Ticks returns the values at the ticks, of which there are two or more.
func (a Axis) Ticks() (ticks []uint64) {
	for tick := roundUp(a.Low, a.Step); tick <= a.High; tick += a.Step {
		ticks = append(ticks, tick)
	}
	return ticks
}

func roundUp(n, unit uint64) uint64 { return (n + unit - 1) / unit * unit }

// axisOver returns an axis that just holds some values. Its step is 1, 2 or 5 times a power of ten.
func axisOver(low, high uint64) Axis {
	const mostSteps = 6
	if low == high {
		low, high = max(low, 1)-1, high+1
	}
	for power := uint64(1); ; power *= 10 {
		for _, step := range []uint64{power, 2 * power, 5 * power} {
			if high-low <= mostSteps*step {
				fifth := max(step/5, 1)
				return Axis{Low: low / fifth * fifth, High: roundUp(high, fifth), Step: step}
			}
		}
	}
}

func (q Query) plot(entries []entry) Plot {
	point := func(e entry) Point { return Point{M: q.From + e.place(), Value: e.value()} }
	p := Plot{X: axisOver(q.From, q.To), Y: axisOver(0, 1), Count: len(entries)}
	if len(entries) == 0 {
		return p
	}
	lowest, highest := entries[0], entries[0]
	for _, e := range entries {
		if lowest = min(lowest, e); e.value() > highest.value() {
			highest = e
		}
	}
	p.Lowest, p.Highest = point(lowest), point(highest)
	if p.Lowest.Value <= p.Highest.Value/2 {
		p.Y = axisOver(0, p.Highest.Value)
	} else {
		p.Y = axisOver(p.Lowest.Value, p.Highest.Value)
	}
	if len(entries) <= limits.PlotPoints {
		for _, e := range entries {
			p.Points = append(p.Points, point(e))
		}
		return p
	}
	p.Cells = new([StepsUp + 1][StepsAcross + 1]int32)
	across, up := StepsAcross/float64(p.X.High-p.X.Low), StepsUp/float64(p.Y.High-p.Y.Low)
	for _, e := range entries {
		at := point(e)
		x, y := int64(at.M-p.X.Low), int64(at.Value-p.Y.Low) // signed, as that converts faster
		p.Cells[int(up*float64(y)+0.5)][int(across*float64(x)+0.5)]++
	}
	return p
}
