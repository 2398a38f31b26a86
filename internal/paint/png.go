package paint

import (
	"bytes"
	"context"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"math"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/view"
	"idemlab/internal/words"
)

// PNG paints the drawing with scale pixels to each of its CSS pixels. Where
// that is past limits.PNGPixels, a scale up to the default is lowered to fit,
// so that every figure has a PNG, and a greater one is refused.
func PNG(ctx context.Context, d *figure.Drawing, theme figure.Theme, scale float64) ([]byte, error) {
	if !fits(d, scale) {
		greatest := greatestScale(d)
		if scale > view.DefaultScale {
			return nil, problem.Limit("At scale %g this PNG would be past the limit of %s pixels. The greatest scale that fits is %g. SVG and PDF are sharp at any size.",
				scale, words.Limit(limits.PNGPixels), greatest)
		}
		scale = greatest
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	width, height := pixels(d, scale)
	r := newRaster(d, int(width), int(height), theme.Color(figure.Paper))
	if err := draw(ctx, r, d, theme); err != nil {
		return nil, err
	}
	var encoder png.Encoder
	if width*height > limits.PNGPixels/4 {
		encoder.CompressionLevel = png.BestSpeed // packing a large picture tightly takes longer than painting it
	}
	file := abortable{ctx: ctx}
	if err := encoder.Encode(&file, r.image); err != nil {
		return nil, err
	}
	return withDensity(file.bytes.Bytes(), scale), nil
}

func pixels(d *figure.Drawing, scale float64) (width, height float64) {
	w, h := d.Pixels()
	return max(1, math.Round(float64(w)*scale)), max(1, math.Round(float64(h)*scale))
}

func fits(d *figure.Drawing, scale float64) bool {
	width, height := pixels(d, scale)
	return width*height <= limits.PNGPixels
}

// greatestScale returns the greatest scale that fits, in whole hundredths so that it can be typed.
func greatestScale(d *figure.Drawing) float64 {
	width, height := pixels(d, 1)
	hundredths := math.Ceil(100 * math.Sqrt(limits.PNGPixels/(width*height)))
	for !fits(d, hundredths/100) {
		hundredths--
	}
	return hundredths / 100
}

// abortable is a buffer that stops an encoder once its context ends.
type abortable struct {
	ctx   context.Context
	bytes bytes.Buffer
}

func (a *abortable) Write(p []byte) (int, error) {
	if err := a.ctx.Err(); err != nil {
		return 0, err
	}
	return a.bytes.Write(p)
}

// withDensity adds a pHYs chunk, by which LaTeX and word processors show the picture at its natural size.
func withDensity(file []byte, scale float64) []byte {
	const (
		headerEnd      = 33 // the signature and the IHDR chunk
		pixelsPerMetre = 96 / 0.0254
		metre          = 1
	)
	density := uint32(math.Round(scale * pixelsPerMetre))
	chunk := []byte("\x00\x00\x00\x09pHYs")
	chunk = binary.BigEndian.AppendUint32(chunk, density)
	chunk = append(binary.BigEndian.AppendUint32(chunk, density), metre)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	return slices.Insert(file, headerEnd, chunk...)
}
