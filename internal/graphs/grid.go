package graphs

import (
	"cmp"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

// Grid sets residues out by the Chinese remainder theorem, for m = u v with
// u ≤ v coprime. Each component is a block of rows by a block of columns.
type Grid struct {
	Rows, Columns Axis
	ring          *lattice.Ring
}

// Axis is the residues modulo u, or modulo v.
type Axis struct {
	Modulus *big.Int
	// Blocks are components modulo Modulus, each in order of tail length with its idempotent first.
	Blocks [][]*big.Int
	unit   *big.Int // 1 modulo Modulus, and 0 modulo the other
}

// At returns the residue that is x modulo u and y modulo v.
func (g Grid) At(x, y *big.Int) *big.Int {
	return g.ring.Reduce(arith.Add(arith.Mul(x, g.Rows.unit), arith.Mul(y, g.Columns.unit)))
}

// GridOf returns the grid of the components with the given index sets, which
// are all of them or one. Together they have at most limits.ElementsListed elements.
func GridOf(ring *lattice.Ring, sets lattice.Interval) Grid {
	rows := balanced(ring)
	return Grid{axisOf(ring, rows, sets), axisOf(ring, ring.All().Minus(rows), sets), ring}
}

// balanced returns the indices of the greatest product of prime powers that is
// at most its cofactor. Of very many, only the largest are tried every way.
func balanced(ring *lattice.Ring) lattice.Set {
	const tried = 12
	indices := ring.All().Indices()
	slices.SortFunc(indices, func(i, j int) int { return ring.Q(j).Cmp(ring.Q(i)) })
	root := new(big.Int).Sqrt(ring.M)
	var extend func(k int, set lattice.Set, u *big.Int) (lattice.Set, *big.Int)
	extend = func(k int, set lattice.Set, u *big.Int) (lattice.Set, *big.Int) {
		if k == len(indices) {
			return set, u
		}
		more := arith.Mul(u, ring.Q(indices[k]))
		if more.Cmp(root) > 0 {
			return extend(k+1, set, u)
		}
		with, product := extend(k+1, set.With(indices[k]), more)
		if k < min(tried, tried*tried/len(indices)) {
			if without, other := extend(k+1, set, u); other.Cmp(product) > 0 {
				return without, other
			}
		}
		return with, product
	}
	set, _ := extend(0, lattice.Set{}, arith.Int(1))
	return set
}

func axisOf(whole *lattice.Ring, indices lattice.Set, sets lattice.Interval) Axis {
	ring := lattice.NewRing(whole.FactorsOf(indices))
	axis := Axis{Modulus: ring.M, unit: whole.D(whole.All().Minus(indices))}
	for set := range ring.Interval(ring.Support(whole.D(sets.Bottom)), ring.Support(whole.D(sets.Top))).Sets() {
		c := ComponentOf(ring, set)
		block, rank := c.Elements(), map[*big.Int]int{}
		for _, x := range block {
			if x.Cmp(c.D) != 0 {
				rank[x] = 1 + ring.TailLength(x)
			}
		}
		slices.SortStableFunc(block, func(x, y *big.Int) int { return cmp.Compare(rank[x], rank[y]) })
		axis.Blocks = append(axis.Blocks, block)
	}
	return axis
}
