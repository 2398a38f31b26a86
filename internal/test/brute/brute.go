// Package brute works out the mathematics for small m straight from the
// definitions. Tests compare the product with it, so it shares no formula with
// the product, and only tests import it.
package brute

import (
	"context"
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// Factors factors m by trial division.
func Factors(m int) arith.Factorization {
	var powers []arith.PrimePower
	for p := 2; m > 1; p++ {
		if p*p > m {
			p = m
		}
		for ; m%p == 0; m /= p {
			powers = append(powers, arith.PrimePower{P: arith.Int(p), E: 1})
		}
	}
	return arith.Collect(powers)
}

// Factor is an arith.FactorFunc for small n.
func Factor(_ context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
	return arith.Partial{Known: Factors(int(n.Int64())), Rest: arith.Int(1)}, nil
}

// Idempotents returns every d with d² ≡ d, ascending.
func Idempotents(m int) []int {
	var all []int
	for d := range m {
		if d*d%m == d {
			all = append(all, d)
		}
	}
	return all
}

// Covers returns the pairs (d, e) with e just above d, where d ≤ e means de ≡ e.
func Covers(m int) map[[2]int]bool {
	all := Idempotents(m)
	less := func(d, e int) bool { return d != e && d*e%m == e }
	covers := map[[2]int]bool{}
	for _, d := range all {
		for _, e := range all {
			if less(d, e) && !slices.ContainsFunc(all, func(c int) bool { return less(d, c) && less(c, e) }) {
				covers[[2]int{d, e}] = true
			}
		}
	}
	return covers
}

// Orbit returns a, a², … up to the first repeat, and how many of them never recur.
func Orbit(m, a int) (powers []int, tail int) {
	x := a % m
	for ; !slices.Contains(powers, x); x = x * a % m {
		powers = append(powers, x)
	}
	return powers, slices.Index(powers, x)
}

// Edges returns every (c^i, c^(i+1)) with i ≥ 1.
func Edges(m int) map[[2]int]bool {
	edges := map[[2]int]bool{}
	for c := range m {
		x := c
		for range m {
			edges[[2]int{x, x * c % m}] = true
			x = x * c % m
		}
	}
	return edges
}

// Components returns the connected components of Edges, each ascending, by the
// idempotent in it.
func Components(m int) map[int][]int {
	neighbours := make([][]int, m)
	for e := range Edges(m) {
		neighbours[e[0]] = append(neighbours[e[0]], e[1])
		neighbours[e[1]] = append(neighbours[e[1]], e[0])
	}
	components := map[int][]int{}
	for _, d := range Idempotents(m) {
		reached, seen := []int{d}, map[int]bool{d: true}
		for k := 0; k < len(reached); k++ {
			for _, w := range neighbours[reached[k]] {
				if !seen[w] {
					reached, seen[w] = append(reached, w), true
				}
			}
		}
		slices.Sort(reached)
		components[d] = reached
	}
	return components
}

// GCD returns the greatest number that divides both.
func GCD(a, b int) int {
	d := max(a, b)
	for d > 1 && (a%d != 0 || b%d != 0) {
		d--
	}
	return d
}

// Boxes names the cycle that each residue's powers end in by its least generator.
// An arrow goes from a cycle to each greatest one inside it.
func Boxes(m int) (boxes map[int]int, arrows map[[2]int]bool) {
	boxes, arrows = map[int]int{}, map[[2]int]bool{}
	cycles, recurs := make([][]int, m), make([]bool, m)
	for a := range m {
		powers, tail := Orbit(m, a)
		cycles[a], recurs[a] = slices.Sorted(slices.Values(powers[tail:])), tail == 0
	}
	names := map[int]bool{}
	for a := range m {
		boxes[a] = cycles[a][slices.IndexFunc(cycles[a], func(g int) bool { return recurs[g] && slices.Equal(cycles[g], cycles[a]) })]
		names[boxes[a]] = true
	}
	inside := func(g, h int) bool { return g != h && slices.Contains(cycles[h], g) }
	for h := range names {
		for g := range names {
			if inside(g, h) && !slices.ContainsFunc(cycles[h], func(x int) bool { return boxes[x] != h && inside(g, boxes[x]) }) {
				arrows[[2]int{h, g}] = true
			}
		}
	}
	return boxes, arrows
}
