package paint_test

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
	"idemlab/internal/limits"
)

func TestDensePNGIsSmallAndStillReadable(t *testing.T) {
	d := drawing(t, "/m/97/component/1")
	file := must(paint.PNG(t.Context(), d, figure.Light, 2))
	if width, _ := d.Pixels(); len(file) > limits.PNGBytes || decode(t, file).Bounds().Dx() < width {
		t.Errorf("%d bytes for %v, want at most %d and at least %d pixels across", len(file), decode(t, file).Bounds(), limits.PNGBytes, width)
	}
}

// The estimate of a file's size counts only edges, and so misses this drawing.
func TestPNGShrinksWhenItsEstimateFails(t *testing.T) {
	d, rng := &figure.Drawing{Width: 1100, Height: 1100}, rand.New(rand.NewPCG(1, 2))
	for range 7000 {
		at := figure.Point{X: 1100 * rng.Float64(), Y: 1100 * rng.Float64()}
		d.Labels = append(d.Labels, figure.Label{At: at, Text: strings.Repeat("/", 40), Size: 9, Tone: figure.Tone(rng.IntN(int(figure.Rose)))})
	}
	if asked := must(paint.PNG(t.Context(), d, figure.Light, 2.01)); len(asked) <= limits.PNGBytes {
		t.Fatalf("a scale above the default gave %d bytes, want it left past the limit", len(asked))
	}
	if file := must(paint.PNG(t.Context(), d, figure.Light, 2)); len(file) > limits.PNGBytes {
		t.Errorf("%d bytes, want at most %d", len(file), limits.PNGBytes)
	}
}

func TestPNGKeepsEachFillExact(t *testing.T) {
	for _, theme := range []figure.Theme{figure.Light, figure.Dark, figure.Print} {
		d := drawing(t, "/m/210/lattice?select=1,3")
		picture := decode(t, must(paint.PNG(t.Context(), d, theme, 1.5))) // two pixels to a point
		for _, n := range d.Nodes {
			r, g, b, _ := picture.At(int(2*n.At.X), int(2*(n.At.Y-n.H/2+5))).RGBA()
			if got, want := figure.Color(r>>8<<16|g>>8<<8|b>>8), theme.Color(n.Look().Fill); got != want {
				t.Errorf("%s: node %q is %v, want %v", theme, n.Value, got, want)
			}
		}
	}
}

func TestEmptySetIsNoLetter(t *testing.T) {
	label := func(text string) *figure.Drawing {
		return &figure.Drawing{Width: 120, Height: 60, Labels: []figure.Label{{At: figure.Point{X: 60, Y: 40}, Text: text, Size: 30}}}
	}
	picture := decode(t, must(paint.PNG(t.Context(), label("a∅b"), figure.Light, 2)))
	for _, other := range []string{"aØb", "a☃b"} {
		if worst, _ := mismatch(picture, decode(t, must(paint.PNG(t.Context(), label(other), figure.Light, 2)))); worst <= pngTolerance {
			t.Errorf("it looks like %s", other)
		}
	}
	file := must(paint.PDF(label("a∅b"), figure.Light))
	assertAlike(t, pageOf(t, file, 1, picture), picture, popplerTolerance)
	if text := strings.Join(strings.Fields(string(pipe(t, file, "pdftotext", "-", "-"))), ""); text != "a∅b" {
		t.Errorf("the PDF's text is %q", text)
	}
}

func TestPDFHasNoDate(t *testing.T) {
	if info := pipe(t, must(paint.PDF(drawing(t, "/m/30/lattice"), figure.Light)), "pdfinfo", "-"); bytes.Contains(info, []byte("Date")) {
		t.Errorf("pdfinfo: %s", info)
	}
}
