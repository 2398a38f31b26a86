package lattice

import (
	"iter"
	"math/big"

	"idemlab/internal/arith"
)

// Interval is L_{m,S,T}: the idempotents d_I with T ⊆ I ⊆ S. Its sets are
// listed by level |I|, and within a level in lexicographic order.
type Interval struct {
	Ring        *Ring
	Bottom, Top Set // T, S

	free          []int // S ∖ T
	dBottom, dTop *big.Int
}

// Whole returns the interval from ∅ to R.
func (r *Ring) Whole() Interval { return r.Interval(Set{}, r.all) }

// Interval returns the interval from bottom to top, for bottom ⊆ top ⊆ R.
func (r *Ring) Interval(bottom, top Set) Interval {
	return Interval{r, bottom, top, top.Minus(bottom).Indices(), r.D(bottom), r.D(top)}
}

// Rank returns s − t.
func (v Interval) Rank() int { return len(v.free) }

// Free returns the indices in S ∖ T, ascending.
func (v Interval) Free() []int { return v.free }

// Size returns the number of idempotents, 2^(s−t).
func (v Interval) Size() *big.Int { return arith.Pow2(v.Rank()) }

// IsWhole reports whether T = ∅ and S = R.
func (v Interval) IsWhole() bool { return v.Rank() == v.Ring.Rank() }

// GTop returns g_S, modulo which the identities hold.
func (v Interval) GTop() *big.Int { return v.Ring.G(v.Top) }

// Has reports whether T ⊆ set ⊆ S.
func (v Interval) Has(set Set) bool { return v.Bottom.SubsetOf(set) && set.SubsetOf(v.Top) }

// Complement returns (S ∖ I) ∪ T.
func (v Interval) Complement(set Set) Set { return v.Top.Minus(set).Union(v.Bottom) }

// LevelSize returns the number of sets on a level, C(s−t, level−t).
func (v Interval) LevelSize(level int) *big.Int {
	return arith.Binomial(v.Rank(), level-v.Bottom.Len())
}

// LevelStart returns the position of a level's first set.
func (v Interval) LevelStart(level int) *big.Int {
	start, size := new(big.Int), arith.Int(1)
	for k := range level - v.Bottom.Len() {
		start.Add(start, size)
		size = scale(size, v.Rank()-k, k+1)
	}
	return start
}

// D returns d_I modulo m, counted from the nearer end of the interval.
func (v Interval) D(set Set) *big.Int {
	below, above := set.Minus(v.Bottom), v.Top.Minus(set)
	if below.Len() < above.Len() {
		return v.Ring.Reduce(arith.Sub(v.dBottom, v.Ring.sumPrimitives(below)))
	}
	return v.Ring.Reduce(arith.Add(v.dTop, v.Ring.sumPrimitives(above)))
}

// Above returns the sets that cover set: those with one index more.
func (v Interval) Above(set Set) []Set {
	var covers []Set
	for _, i := range v.Top.Minus(set).Indices() {
		covers = append(covers, set.With(i))
	}
	return covers
}

// Below returns the sets that set covers: those with one index fewer.
func (v Interval) Below(set Set) []Set {
	var covered []Set
	own := set.Minus(v.Bottom).Indices()
	for k := range own {
		covered = append(covered, set.Without(own[len(own)-1-k]))
	}
	return covered
}

// Sets yields every set.
func (v Interval) Sets() iter.Seq[Set] { return v.from(nil) }

// SetsOn yields the sets with |I| = level, for t ≤ level ≤ s.
func (v Interval) SetsOn(level int) iter.Seq[Set] {
	return func(yield func(Set) bool) {
		for set := range v.from(firstChoice(level - v.Bottom.Len())) {
			if set.Len() != level || !yield(set) {
				return
			}
		}
	}
}

// Page returns up to limit sets from position offset ≥ 0, without visiting those before.
func (v Interval) Page(offset *big.Int, limit int) []Set {
	var page []Set
	if offset.Cmp(v.Size()) < 0 {
		for set := range v.from(unrank(v.Rank(), offset)) {
			if len(page) == limit {
				break
			}
			page = append(page, set)
		}
	}
	return page
}

// from yields the sets from a first one on, given as ascending places in v.free.
func (v Interval) from(first []int) iter.Seq[Set] {
	return func(yield func(Set) bool) {
		n := v.Rank()
		for choice := append([]int(nil), first...); len(choice) <= n; choice = nextChoice(n, choice) {
			set := v.Bottom
			for _, place := range choice {
				set = set.With(v.free[place])
			}
			if !yield(set) {
				return
			}
		}
	}
}

// firstChoice returns 0, 1, …, k−1.
func firstChoice(k int) []int {
	choice := make([]int, k)
	for i := range choice {
		choice[i] = i
	}
	return choice
}

// nextChoice steps to the next choice of k places out of n, and after the last
// to the first choice of k + 1.
func nextChoice(n int, choice []int) []int {
	k := len(choice)
	for i := k - 1; i >= 0; i-- {
		if choice[i] < n-k+i {
			choice[i]++
			for j := i + 1; j < k; j++ {
				choice[j] = choice[j-1] + 1
			}
			return choice
		}
	}
	return firstChoice(k + 1)
}

// unrank returns the choice out of n places at a position below 2^n.
func unrank(n int, position *big.Int) []int {
	k, count := 0, arith.Int(1) // count = C(n, k)
	for position.Cmp(count) >= 0 {
		position = arith.Sub(position, count)
		count = scale(count, n-k, k+1)
		k++
	}
	var choice []int
	for place := 0; k > 0; place++ {
		// Of the C(n−place, k) choices left, those that take this place come first.
		if taking := scale(count, k, n-place); position.Cmp(taking) < 0 {
			choice, count = append(choice, place), taking
			k--
		} else {
			position, count = arith.Sub(position, taking), arith.Sub(count, taking)
		}
	}
	return choice
}

// scale steps from one binomial coefficient to a neighbour.
func scale(count *big.Int, times, over int) *big.Int {
	return arith.Div(arith.Mul(count, arith.Int(times)), arith.Int(over))
}
