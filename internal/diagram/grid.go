package diagram

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
	"idemlab/internal/text/words"
)

const (
	blockGap   = 12.0
	widestBand = 1300.0 // what a page can take
	tallGrid   = 24     // the most rows of a grid that would be shorter on its side
)

// gridSketch draws the components with the given index sets, which are all or one, as a table.
func gridSketch(t *tiler, sets lattice.Interval) figure.Sketch {
	ring := sets.Ring
	g := gridder{tiler: t, Grid: graphs.GridOf(ring, sets), tiles: map[string]figure.Node{}}
	g.width = tileWidth(arith.Sub(ring.M, arith.Int(1)))
	for set := range sets.Sets() {
		c := graphs.ComponentOf(ring, set)
		for _, v := range c.Vertices() {
			n := t.tile(v.Value, c.D, v.Tail, strconv.Itoa(v.Period), figure.Attr{Name: "component", Value: c.D.String()})
			g.tiles[n.Value] = n
		}
	}
	if rows := length(g.Rows.Blocks); rows > max(tallGrid, length(g.Columns.Blocks)) {
		g.Rows, g.Columns = g.Columns, g.Rows
	}
	g.draw()

	s := figure.Sketch{Panels: []figure.Panel{{Nodes: g.drawing.Nodes, Labels: g.drawing.Labels}}}
	s.Description = words.Capitalized(words.Counted(len(g.tiles), "residue")) + " in order of tail length."
	blocks := "The idempotent is in the corner."
	if sets.Rank() > 0 {
		blocks = "Each block is a component, with its idempotent in the corner."
	}
	if s.Notes = []string{blocks}; g.headed() {
		u, v := g.Rows.Modulus, g.Columns.Modulus
		s.Description = fmt.Sprintf("A table of %s, with a row for each remainder modulo %s and a column for each modulo %s.",
			words.Counted(len(g.tiles), "residue"), words.Number(u), words.Number(v))
		s.Notes[0] = fmt.Sprintf("The row of *a* is *a*\u00a0mod\u00a0%s, and its column is *a*\u00a0mod\u00a0%s. %s", label(u), label(v), blocks)
	}
	if g.bands > 1 && g.headed() {
		s.Notes[0] += " The columns run on from band to band."
	}
	if s.Description += " " + blocks; sets.Rank() > 0 {
		s.Description += componentSizes(ring)
	}
	t.finish(&s)
	return s
}

type gridder struct {
	*tiler
	graphs.Grid
	tiles   map[string]figure.Node
	width   float64 // of a tile
	drawing figure.Drawing
	bands   int
}

func length(blocks [][]*big.Int) int { return len(slices.Concat(blocks...)) }

// headed reports whether rows and columns have headings. For a prime power they would only repeat the cells.
func (g *gridder) headed() bool { return !arith.IsOne(g.Rows.Modulus) }

// draw sets the bands one under another.
func (g *gridder) draw() {
	y := 0.0
	for _, band := range g.wrapped() {
		var xs []float64
		x := 0.0
		for _, block := range band {
			for range block {
				xs, x = append(xs, x), x+g.width+tileGap
			}
			x += blockGap
		}
		columns := slices.Concat(band...)
		if g.headed() {
			y = g.columnHeadings(columns, xs, y)
		} else if g.bands > 0 && slices.ContainsFunc(g.Columns.Blocks, func(block []*big.Int) bool { return block[0] == columns[0] }) {
			y += blockGap
		}
		y = g.rows(columns, xs, y)
		g.bands++
	}
}

func (g *gridder) heading(x, y float64, text string, anchor figure.Anchor) {
	g.drawing.Labels = append(g.drawing.Labels, figure.Label{At: figure.Point{X: x, Y: y}, Text: text, Size: 11, Anchor: anchor, Tone: figure.Muted})
}

func (g *gridder) columnHeadings(columns []*big.Int, xs []float64, y float64) float64 {
	if y += 30; g.bands == 0 {
		g.heading(xs[len(xs)-1]/2, y-18, "*a* mod "+label(g.Columns.Modulus), figure.Middle)
	}
	for k, column := range columns {
		g.heading(xs[k], y, tileText(column), figure.Middle)
	}
	return y + 6
}

// rows sets a band's rows under the line y, and returns the line under them.
func (g *gridder) rows(columns []*big.Int, xs []float64, y float64) float64 {
	top, left, widest := y, -g.width/2-7, 0.0
	for k, block := range g.Rows.Blocks {
		if k > 0 {
			y += blockGap
		}
		for _, row := range block {
			tiles := make([]figure.Node, len(columns))
			for k, column := range columns {
				tiles[k] = g.tiles[g.At(row, column).String()]
			}
			if y = g.row(&g.drawing, tiles, xs, g.width, y); g.headed() {
				g.heading(left, y-tileGap-tileHeight/2+4, tileText(row), figure.End)
				widest = max(widest, figure.Width(tileText(row), 11))
			}
		}
	}
	if g.headed() && g.bands == 0 {
		g.heading(left-widest-10, (top+y)/2+3, "*a* mod "+label(g.Rows.Modulus), figure.End)
	}
	return y
}

// wrapped cuts the blocks of columns into bands that together are shaped about
// like a slide. A block is cut only if it is too long for a band by itself.
func (g *gridder) wrapped() [][][]*big.Int {
	pitch, height := g.width+tileGap, float64(length(g.Rows.Blocks))*(tileHeight+tileGap)
	shortest := 820.0
	if height += 30; !g.headed() {
		shortest, height = 0, tileHeight+tileGap
	}
	ideal := math.Sqrt(2 * height * pitch * float64(length(g.Columns.Blocks)))
	most := max(8, int(min(widestBand, max(shortest, 1.2*ideal))/pitch))
	var bands [][][]*big.Int
	for _, block := range g.Columns.Blocks {
		for piece := range slices.Chunk(block, pieceLength(len(block), most)) {
			if last := len(bands) - 1; last >= 0 && g.headed() && length(bands[last])+len(piece) <= most {
				bands[last] = append(bands[last], piece)
			} else {
				bands = append(bands, [][]*big.Int{piece})
			}
		}
	}
	return bands
}

// pieceLength returns how to cut n into pieces of at most most: equal ones, if a few more pieces allow it.
func pieceLength(n, most int) int {
	fewest := ceilDiv(n, most)
	for pieces := fewest; 3*pieces <= 4*fewest; pieces++ {
		if n%pieces == 0 {
			return n / pieces
		}
	}
	return ceilDiv(n, fewest)
}
