package exercise

import (
	"math/big"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

// shape describes the moduli that a recipe draws from.
type shape struct {
	least, most    int
	primes         [2]int // how many, at least and at most
	primePowerUpTo int
	squares        squares
}

// squares says whether a prime may divide the modulus twice.
type squares int

const (
	either squares = iota
	without
	with
)

// The moduli that several kinds draw from.
var (
	toListOrCount = pool(
		shape{10, 100, [2]int{2, 2}, 47, either},
		shape{30, 500, [2]int{3, 3}, 23, either},
		shape{200, 5000, [2]int{3, 4}, 32, with},
	)
	toDraw = pool(
		shape{30, 110, [2]int{3, 3}, 13, either},
		shape{100, 1000, [2]int{3, 3}, 25, either},
		shape{400, 10000, [2]int{4, 4}, 27, with},
	)
)

// at chooses by the level.
func at[T any](level int, first, second, third T) T { return [Levels]T{first, second, third}[level-1] }

// pool returns a function that draws from the moduli of one shape for each level.
func pool(shapes ...shape) func(d dice, level int) *lattice.Ring {
	lists := sync.OnceValue(func() (lists [Levels][]arith.Factorization) {
		for level, s := range shapes {
			for m := s.least; m <= s.most; m++ {
				if factors, ok := s.factor(m); ok {
					lists[level] = append(lists[level], factors)
				}
			}
		}
		return lists
	})
	return func(d dice, level int) *lattice.Ring { return lattice.NewRing(pick(d, lists()[level-1])) }
}

// factor factors m, if it has the shape.
func (s shape) factor(m int) (factors arith.Factorization, ok bool) {
	for p := 2; p <= s.primePowerUpTo; p++ {
		q, e := 1, 0
		for ; m%p == 0; e++ {
			m, q = m/p, q*p
		}
		if q > s.primePowerUpTo {
			return nil, false
		} else if e > 0 {
			factors = append(factors, arith.PrimePower{P: arith.Int(p), E: e})
		}
	}
	squared := factors.MaxExponent() > 1
	return factors, m == 1 && s.primes[0] <= len(factors) && len(factors) <= s.primes[1] && (s.squares == either || squared == (s.squares == with))
}

func small(n *big.Int) int { return int(n.Int64()) }

func powMod(b, e, m int) int { return small(arith.PowMod(arith.Int(b), arith.Int(e), arith.Int(m))) }

// properSet draws an index set that is neither empty nor whole.
func properSet(d dice, ring *lattice.Ring) (set lattice.Set) {
	bits := d.between(1, 1<<ring.Rank()-2)
	for i := range ring.Rank() {
		if bits>>i&1 == 1 {
			set = set.With(i + 1)
		}
	}
	return set
}
