package paint

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/binary"
	"hash/crc32"
	"image"
	"math"
	"sync"

	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// PNG paints the drawing with scale pixels to each of its CSS pixels. Where
// that is past limits.PNGPixels, a scale up to the default is lowered to fit,
// so that every figure has a PNG, and a greater one is refused. A scale up to
// the default is also lowered until the file is within limits.PNGBytes.
func PNG(ctx context.Context, d *figure.Drawing, theme figure.Theme, scale float64) ([]byte, error) {
	if !fits(d, scale) {
		greatest := greatestScale(d)
		if scale > view.DefaultScale {
			return nil, problem.Limit("At scale %g this PNG would be past the limit of %s pixels. The greatest scale that fits is %g. SVG and PDF are sharp at any size.",
				scale, words.Limit(limits.PNGPixels), greatest)
		}
		scale = greatest
	}
	if scale > view.DefaultScale {
		return rasterize(ctx, d, theme, scale)
	}
	for likelyBytes(d, scale) > limits.PNGBytes {
		scale *= 0.97
	}
	for {
		file, err := rasterize(ctx, d, theme, scale)
		if len(file) <= limits.PNGBytes {
			return file, err
		}
		scale *= 0.97 * limits.PNGBytes / float64(len(file))
	}
}

// likelyBytes estimates a file's size from the length of its edges, so that a
// tangle is seldom painted twice. The constants are fitted to the densest graphs.
func likelyBytes(d *figure.Drawing, scale float64) float64 {
	const inkWidth, bytesOfInk = 3.2, 0.42 // pixels that a line touches across; bytes of such a pixel
	length := 0.0
	for _, e := range d.Edges {
		length += e.Path[0].Sub(e.Path[len(e.Path)-1]).Len()
	}
	width, height := pixels(d, scale)
	return bytesOfInk * width * height * (1 - math.Exp(-inkWidth*length/(d.Width*height)))
}

func rasterize(ctx context.Context, d *figure.Drawing, theme figure.Theme, scale float64) ([]byte, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	width, height := pixels(d, scale)
	r := newRaster(d, int(width), int(height), theme.Color(figure.Paper))
	defer spare.Put(r)
	if err := draw(ctx, r, d, theme); err != nil {
		return nil, err
	}
	r.palette.begin(r.paints)
	return encode(ctx, r.image, r.palette, scale)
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

// packers are kept, since each has a megabyte of tables.
var packers = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // the level is valid
	return w
}}

// encode writes an opaque picture as a PNG file with a palette. Package
// image/png cannot give it a density, and needs the palette before the first row.
func encode(ctx context.Context, picture *image.RGBA, colors *palette, scale float64) ([]byte, error) {
	const (
		depth, indexed = 8, 3
		pixelsPerMetre = 96 / 0.0254
		metre          = 1
	)
	width, height := picture.Rect.Dx(), picture.Rect.Dy()
	var packed bytes.Buffer
	packer := packers.Get().(*zlib.Writer)
	defer packers.Put(packer)
	packer.Reset(&packed)
	row := make([]byte, 1+width) // its first byte, 0, stands for no filter
	for y := range height {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		colors.reduce(row[1:], picture.Pix[y*picture.Stride:])
		if _, err := packer.Write(row); err != nil {
			return nil, err
		}
	}
	if err := packer.Close(); err != nil {
		return nil, err
	}
	// By its density, LaTeX and word processors show the picture at its natural size.
	density := int(math.Round(scale * pixelsPerMetre))
	file := []byte("\x89PNG\r\n\x1a\n")
	file = appendChunk(file, "IHDR", append(pair(width, height), depth, indexed, 0, 0, 0))
	file = appendChunk(file, "pHYs", append(pair(density, density), metre))
	file = appendChunk(file, "PLTE", colors.colors)
	file = appendChunk(file, "IDAT", packed.Bytes())
	return appendChunk(file, "IEND", nil), nil
}

func pair(x, y int) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(x)), uint32(y))
}

func appendChunk(file []byte, kind string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, kind...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}
