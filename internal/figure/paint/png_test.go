package paint_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// pngTolerance allows for the rounding of glyphs' places. TestComparisonNoticesAMissingPart bounds it from above.
const pngTolerance = 30

func TestPNGLooksLikeSVG(t *testing.T) {
	eachKind(t, func(t *testing.T, d *figure.Drawing, theme figure.Theme) {
		assertAlike(t, decode(t, must(paint.PNG(t.Context(), d, theme, 2))), reference(t, d, theme, "--zoom=2"), pngTolerance)
	})
}

func TestComparisonNoticesAMissingPart(t *testing.T) {
	for part, remove := range map[string]func(*figure.Drawing){
		"arrow": func(d *figure.Drawing) { d.Edges = d.Edges[1:] },
		"text":  func(d *figure.Drawing) { d.Nodes[0].Lines = nil },
	} {
		d := drawing(t, "/m/360/element/14")
		want := reference(t, d, figure.Light, "--zoom=2")
		remove(d)
		if worst, _ := mismatch(decode(t, must(paint.PNG(t.Context(), d, figure.Light, 2))), want); worst <= max(pngTolerance, popplerTolerance) {
			t.Errorf("a missing %s differs by only %.0f", part, worst)
		}
	}
}

// densityOf returns the pixels to a metre that a PNG file declares.
func densityOf(file []byte) int {
	_, chunk, _ := bytes.Cut(file, []byte("pHYs"))
	return int(binary.BigEndian.Uint32(chunk))
}

func TestPNGSizeAndDensity(t *testing.T) {
	d := &figure.Drawing{Width: 300, Height: 150}
	for _, c := range []struct {
		scale   float64
		size    image.Point
		density int
	}{
		{0.1, image.Pt(40, 20), 378},
		{1, image.Pt(400, 200), 3780},
		{2, image.Pt(800, 400), 7559},
		{2.5, image.Pt(1000, 500), 9449},
	} {
		file := must(paint.PNG(t.Context(), d, figure.Light, c.scale))
		if size := decode(t, file).Bounds().Size(); size != c.size || densityOf(file) != c.density {
			t.Errorf("scale %g: %v at %d pixels a metre, want %v at %d", c.scale, size, densityOf(file), c.size, c.density)
		}
	}
}

func TestPNGClipsWhatIsOutside(t *testing.T) {
	d := &figure.Drawing{Width: 30, Height: 30, Nodes: []figure.Node{
		{At: figure.Point{X: 15, Y: 15}, W: 90, H: 90, Round: true, Styles: []figure.Style{figure.Selected}},
		{At: figure.Point{X: -90, Y: 15}, W: 20, H: 20},
		{At: figure.Point{X: 90, Y: 15}, W: 20, H: 20},
		{At: figure.Point{X: 15, Y: -90}, W: 20, H: 20},
	}}
	assertAlike(t, decode(t, must(paint.PNG(t.Context(), d, figure.Light, 1))), reference(t, d, figure.Light), 1)
}

func TestLargePNGShrinksToFit(t *testing.T) {
	d := drawing(t, widest)
	file := must(paint.PNG(t.Context(), d, figure.Light, 2))
	size := decode(t, file).Bounds().Size()
	if pixels := size.X * size.Y; pixels > limits.PNGPixels || pixels < limits.PNGPixels*9/10 {
		t.Errorf("%v has %d pixels, want nearly %d", size, pixels, limits.PNGPixels)
	}
	if points := float64(size.X) / float64(densityOf(file)) / 0.0254 * 72; points < 0.99*d.Width || points > 1.01*d.Width {
		t.Errorf("it shows %.0f points wide, want %.0f", points, d.Width)
	}
}

func TestGreatScaleIsRefused(t *testing.T) {
	d := &figure.Drawing{Width: 750, Height: 750}
	_, err := paint.PNG(t.Context(), d, figure.Light, 3.47)
	if message := fmt.Sprint(err); !problem.Is(err, problem.PastLimit) || !strings.Contains(message, "12,000,000") || !strings.Contains(message, "fits is 3.46.") {
		t.Errorf("got %v, want the limit and the scale 3.46", err)
	}
	if _, err := paint.PNG(t.Context(), d, figure.Light, 3.46); err != nil {
		t.Errorf("the scale offered fails: %v", err)
	}
}

func TestPNGStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := paint.PNG(ctx, drawing(t, "/m/30/lattice"), figure.Light, 2); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}

func BenchmarkPNG(b *testing.B) {
	for _, c := range [][2]string{{"small", "/m/210/lattice"}, {"widest", widest}, {"densest", densest}} {
		b.Run(c[0], func(b *testing.B) {
			d := drawing(b, c[1])
			for b.Loop() {
				must(paint.PNG(b.Context(), d, figure.Light, 2))
			}
		})
	}
}
