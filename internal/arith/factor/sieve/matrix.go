package sieve

import (
	"math/bits"
	"math/rand/v2"
)

// matrix has the exponents of the columns modulo 2, 64 to a word.
type matrix [][]uint64

// findSquares returns 64 sets of columns whose products are squares: bit j of
// entry i says whether column i is in set j. It returns nil if afford stops it.
func findSquares(columns []column, rows int, afford Afford) []uint64 {
	m := newMatrix(columns, rows)
	pivots := m.eliminate(afford)
	if pivots == nil {
		return nil
	}
	// The columns that are no pivot are free, and settle the others.
	sets, random := make([]uint64, len(columns)), rand.NewPCG(0, 0)
	for i := range sets {
		sets[i] = random.Uint64()
	}
	for r, pivot := range pivots {
		if pivot < 0 {
			continue
		}
		var sum uint64
		terms := 0
		for w, word := range m[r] {
			terms += bits.OnesCount64(word)
			for ; word != 0; word &= word - 1 {
				sum ^= sets[64*w+bits.TrailingZeros64(word)]
			}
		}
		sets[pivot] ^= sum
		if !afford(int64(len(m[r]) + 2*terms)) {
			return nil
		}
	}
	return sets
}

func newMatrix(columns []column, rows int) matrix {
	width := (len(columns) + 63) / 64
	m, words := make(matrix, rows), make([]uint64, rows*width)
	for r := range m {
		m[r] = words[r*width : (r+1)*width]
	}
	for i, c := range columns {
		for _, relation := range c {
			for _, r := range relation.rows {
				m[r][i/64] ^= 1 << (i % 64)
			}
		}
	}
	return m
}

// eliminate is Gaussian elimination. It returns for each row a column that no
// earlier row has, or −1 for a row of zeros; or nil if afford stops it.
//
// It starts from the largest primes, whose rows are nearly empty, so that the
// matrix stays sparse until little of it is left.
func (m matrix) eliminate(afford Afford) []int {
	pivots := make([]int, len(m))
	for r := len(m) - 1; r >= 0; r-- {
		w := 0
		for w < len(m[r]) && m[r][w] == 0 {
			w++
		}
		if w == len(m[r]) {
			pivots[r] = -1
			continue
		}
		tail := m[r][w:]
		bit, added := tail[0]&-tail[0], 0
		pivots[r] = 64*w + bits.TrailingZeros64(bit)
		for _, other := range m[:r] {
			if other[w]&bit != 0 {
				addRow(other[w:], tail)
				added += len(tail)
			}
		}
		if !afford(eliminateWork(r, added)) {
			return nil
		}
	}
	return pivots
}

func addRow(to, from []uint64) {
	to = to[:len(from)]
	for i, word := range from {
		to[i] ^= word
	}
}
