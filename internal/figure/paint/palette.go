package paint

import (
	"encoding/binary"
	"math"

	"idemlab/internal/figure"
)

// palette reduces a picture to the 256 colours that take one byte each. The
// colours of paints stay exact. Their blends, along the edges of shapes, join
// as they are met, unless one that the eye takes for the same is there already.
type palette struct {
	colors []byte          // red, green and blue of each
	known  [1 << 18]uint16 // by cell, one more than the index of its colour
}

// cell returns the place of a colour in a cube with 64 steps to a side.
func cell(r, g, b uint8) int { return int(r>>2)<<12 | int(g>>2)<<6 | int(b>>2) }

// begin forgets any earlier picture, and takes the colours of some paints.
func (p *palette) begin(paints []figure.Color) {
	p.colors = p.colors[:0]
	clear(p.known[:])
	for _, paint := range paints {
		r, g, b := paint.RGB()
		p.colors = append(p.colors, r, g, b)
		p.known[cell(r, g, b)] = uint16(len(p.colors) / 3)
	}
}

// reduce writes the index of each of a row's RGBA pixels.
func (p *palette) reduce(indexes, pixels []byte) {
	for x := 0; x < len(indexes); {
		pixel := pixels[4*x:][:4]
		known := &p.known[cell(pixel[0], pixel[1], pixel[2])]
		if *known == 0 {
			*known = uint16(p.match(pixel[0], pixel[1], pixel[2]) + 1)
		}
		index := byte(*known - 1)
		indexes[x] = index
		x++
		// Most of a row is runs of one colour, which are passed eight pixels at a time.
		two, eight := uint64(binary.LittleEndian.Uint32(pixel))*(1<<32+1), uint64(index)*0x01010101_01010101
		for ; x+8 <= len(indexes) && isRun((*[32]byte)(pixels[4*x:]), two); x += 8 {
			binary.LittleEndian.PutUint64(indexes[x:], eight)
		}
	}
}

// isRun reports whether eight pixels repeat a pair.
func isRun(pixels *[32]byte, two uint64) bool {
	at := binary.LittleEndian
	return at.Uint64(pixels[24:]) == two && at.Uint64(pixels[16:]) == two && at.Uint64(pixels[8:]) == two && at.Uint64(pixels[:]) == two
}

// match returns the index of a colour close to this one, which it adds if there is none.
func (p *palette) match(r, g, b uint8) int {
	count, nearest, least := len(p.colors)/3, 0, math.MaxInt
	for i := range count {
		c := p.colors[3*i:]
		dr, dg, db := int(c[0])-int(r), int(c[1])-int(g), int(c[2])-int(b)
		if square := dr*dr + dg*dg + db*db; square < least {
			nearest, least = i, square
		}
	}
	// The fuller the palette, the less it asks, so that there is room for the last rows' colours.
	if tolerance := 12 + count/16; least <= tolerance*tolerance || count == 256 {
		return nearest
	}
	p.colors = append(p.colors, r, g, b)
	return count
}
