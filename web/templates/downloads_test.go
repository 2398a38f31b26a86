package templates

import (
	"testing"

	"idemlab/internal/figure"
)

func TestSlideIsAsLargeAsFits(t *testing.T) {
	for _, c := range []struct {
		name                 string
		width, height, scale float64 // the size is in points, of which three make four pixels
	}{
		{name: "wide", width: 720, height: 150, scale: 2},
		{name: "tall", width: 150, height: 525, scale: 1.54},
		{name: "larger than a slide", width: 2880, height: 900, scale: 0.5},
		{name: "tiny", width: 30, height: 30, scale: 8},
		{name: "huge", width: 30000, height: 300, scale: 0.1},
	} {
		s := Shown{Drawing: &figure.Drawing{Width: c.width, Height: c.height}}
		if got := s.slide().Scale; got != c.scale {
			t.Errorf("a %s figure has the scale %v, want %v", c.name, got, c.scale)
		}
	}
}
