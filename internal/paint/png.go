package paint

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/binary"
	"hash/crc32"
	"image"
	"math"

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
	return encode(ctx, r.image, scale)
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

// encode writes an opaque picture as a PNG file. Package image/png cannot give
// it a density, and tries five filters on each row, which for flat colours and
// thin lines costs more than the painting and makes the file larger.
func encode(ctx context.Context, picture *image.RGBA, scale float64) ([]byte, error) {
	const (
		depth, trueColor = 8, 2
		pixelsPerMetre   = 96 / 0.0254
		metre            = 1
	)
	width, height := picture.Rect.Dx(), picture.Rect.Dy()
	var packed bytes.Buffer
	packer, err := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	if err != nil {
		return nil, err
	}
	row := make([]byte, 1+3*width) // its first byte, 0, stands for no filter
	for y := range height {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		from := picture.Pix[y*picture.Stride:]
		for x := range width {
			*(*[3]byte)(row[1+3*x:]) = [3]byte(from[4*x:])
		}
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
	file = appendChunk(file, "IHDR", append(pair(width, height), depth, trueColor, 0, 0, 0))
	file = appendChunk(file, "pHYs", append(pair(density, density), metre))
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
