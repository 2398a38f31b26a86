package paint_test

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/graphviz"
	"idemlab/internal/figure/paint"
	"idemlab/internal/render"
	"idemlab/internal/test/testenv"
)

var renderer *render.Renderer

func TestMain(m *testing.M) {
	graphviz.ServeIfWorker()
	pool := graphviz.NewPool(1)
	defer pool.Close()
	renderer = render.New(pool, 1)
	m.Run()
}

// kinds has a figure of each kind, and each theme.
var kinds = []struct {
	name, link string
	theme      figure.Theme
}{
	{"lattice", "/m/210/lattice?select=1,3&labels=set", figure.Light},
	{"cube", "/m/30/lattice?labels=crt&layout=cube", figure.Auto},
	{"levels", "/m/223092870/lattice?select=1,3", figure.Dark},
	{"graph", "/m/36/graph", figure.Print},
	{"graph-summary", "/m/2p4000/graph", figure.Light},
	{"sparse", "/m/72/component/64", figure.Light},
	{"dense", "/m/100/component/76?orbit=2", figure.Dark},
	{"classes", "/m/1000/component/376?detail=orders", figure.Light},
	{"element", "/m/360/element/14", figure.Light},
	{"long-orbit", "/m/2p100x5p100/element/14", figure.Light},
	{"identity", "/m/30/identities?identity=level-below", figure.Print},
	{"power", "/m/100/power?b=2&e=5", figure.Light},
	{"divisibility", "/divisibility?m=60&m=84", figure.Light},
	{"window", "/divisibility?exponents=2,1,3", figure.Light},
}

// someKinds are those that go to outside programs.
var someKinds = testenv.Sample(3, kinds)

const (
	widest  = "/m/9699690/lattice?labels=crt"
	densest = "/m/101/graph"
)

func drawing(t testing.TB, link string) *figure.Drawing {
	t.Helper()
	a, err := renderer.ReadLink(t.Context(), link)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	of, err := renderer.Report(t.Context(), a.View)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	d, err := renderer.Draw(t.Context(), of)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	return d
}

func eachKind(t *testing.T, test func(*testing.T, *figure.Drawing, figure.Theme)) {
	for _, kind := range someKinds {
		t.Run(kind.name, func(t *testing.T) { test(t, drawing(t, kind.link), kind.theme) })
	}
}

func must(file []byte, err error) []byte {
	if err != nil {
		panic(err)
	}
	return file
}

// pipe runs a program as a filter. Anything on its standard error fails the test.
func pipe(t *testing.T, input []byte, program string, args ...string) []byte {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	cmd.Env, cmd.Stdin, cmd.Stderr = testenv.Liberation.Environ(t), bytes.NewReader(input), &complaints
	output, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v\n%s", program, err, &complaints)
	}
	return output
}

func write(t *testing.T, dir, name string, content []byte) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
		t.Fatal(err)
	}
}

func decode(t *testing.T, file []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// reference returns the SVG as librsvg paints it, with ∅ replaced as in the embedded font.
func reference(t *testing.T, d *figure.Drawing, theme figure.Theme, args ...string) image.Image {
	t.Helper()
	svg := figure.Glyphs(string(d.SVG(figure.SVGOptions{ID: "f", Theme: theme})))
	return decode(t, pipe(t, []byte(svg), "rsvg-convert", args...))
}

// mismatch returns the greatest difference, from 0 to 255, between the mean
// colours of two pictures over any tile. Means forgive the ways in which
// rasterizers differ, and still show one missing digit, line or arrowhead.
func mismatch(a, b image.Image) (worst float64, where image.Point) {
	const tile = 12
	both := a.Bounds().Intersect(b.Bounds())
	// The outermost pixels are left out: the SVG's paper may cover only part of them.
	for top := 2; top+tile < both.Max.Y; top += tile {
		for left := 2; left+tile < both.Max.X; left += tile {
			var sums [3]float64
			for i := range tile * tile {
				x, y := left+i%tile, top+i/tile
				p, q := a.(image.RGBA64Image).RGBA64At(x, y), b.(image.RGBA64Image).RGBA64At(x, y)
				sums[0] += float64(p.R) - float64(q.R)
				sums[1] += float64(p.G) - float64(q.G)
				sums[2] += float64(p.B) - float64(q.B)
			}
			for _, sum := range sums {
				if mean := math.Abs(sum) / (257 * tile * tile); mean > worst {
					worst, where = mean, image.Pt(left, top)
				}
			}
		}
	}
	return worst, where
}

func assertAlike(t *testing.T, got, want image.Image, tolerance float64) {
	t.Helper()
	if off := got.Bounds().Size().Sub(want.Bounds().Size()); max(off.X, -off.X, off.Y, -off.Y) > 2 {
		t.Fatalf("the size is %v, and the SVG's is %v", got.Bounds().Size(), want.Bounds().Size())
	}
	worst, where := mismatch(got, want)
	t.Logf("differs by %.0f at %v", worst, where)
	if worst > tolerance {
		t.Errorf("differs from the SVG by %.0f at %v, and the tolerance is %.0f", worst, where, tolerance)
	}
}

func TestSameBytesEachTimeAndAtOnce(t *testing.T) {
	d := drawing(t, "/m/360/element/14") // it uses both fonts
	files := make([][][]byte, 6)
	var group sync.WaitGroup
	for i := range files {
		group.Go(func() {
			files[i] = [][]byte{
				must(paint.PNG(context.Background(), d, figure.Light, 1)), must(paint.PDF(d, figure.Light)),
				paint.TikZ(d, figure.Light, "link"), paint.DOT(d, figure.Light, "link"),
			}
		})
	}
	group.Wait()
	for i := range files {
		if !slices.EqualFunc(files[i], files[0], bytes.Equal) {
			t.Errorf("run %d differs from the first", i)
		}
	}
}
