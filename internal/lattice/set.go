package lattice

import (
	"math/bits"
	"strconv"
	"strings"
)

// MaxIndex is the greatest index that a Set holds. A modulus of 4,096 bits has
// at most 418 primes.
const MaxIndex = 512

// Set is a set of indices of primes, counted from 1. The zero value is ∅, and
// sets compare with ==.
type Set [MaxIndex / 64]uint64

// SetOf returns the set of the given indices.
func SetOf(indices ...int) Set {
	var s Set
	for _, i := range indices {
		s = s.With(i)
	}
	return s
}

// Has reports whether i ∈ s.
func (s Set) Has(i int) bool { return s[(i-1)/64]>>((i-1)%64)&1 == 1 }

// With returns s ∪ {i}.
func (s Set) With(i int) Set {
	s[(i-1)/64] |= 1 << ((i - 1) % 64)
	return s
}

// Without returns s ∖ {i}.
func (s Set) Without(i int) Set {
	s[(i-1)/64] &^= 1 << ((i - 1) % 64)
	return s
}

// Union returns s ∪ t.
func (s Set) Union(t Set) Set {
	for w := range s {
		s[w] |= t[w]
	}
	return s
}

// Minus returns s ∖ t.
func (s Set) Minus(t Set) Set {
	for w := range s {
		s[w] &^= t[w]
	}
	return s
}

// Intersect returns s ∩ t.
func (s Set) Intersect(t Set) Set { return s.Minus(s.Minus(t)) }

// SubsetOf reports whether s ⊆ t.
func (s Set) SubsetOf(t Set) bool { return s.Minus(t) == Set{} }

// Len returns |s|.
func (s Set) Len() int {
	n := 0
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// Indices returns the members in ascending order. It is never nil.
func (s Set) Indices() []int {
	indices := make([]int, 0, s.Len())
	for w, word := range s {
		for ; word != 0; word &= word - 1 {
			indices = append(indices, 64*w+bits.TrailingZeros64(word)+1)
		}
	}
	return indices
}

// Join writes the members with sep between them.
func (s Set) Join(sep string) string {
	var members []string
	for _, i := range s.Indices() {
		members = append(members, strconv.Itoa(i))
	}
	return strings.Join(members, sep)
}

// String writes the set as {1,3}, or ∅.
func (s Set) String() string {
	if s.Len() == 0 {
		return "∅"
	}
	return "{" + s.Join(",") + "}"
}
