package lattice

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Term is Coefficient · d_Set.
type Term struct {
	Coefficient *big.Int
	Set         Set
	D           *big.Int
}

// Side is one side of an identity: a sum of terms, or their product.
type Side struct {
	Product bool
	Count   *big.Int // of terms
	// Terms are all the terms, or the first limits.LatticeNodes of whole levels.
	Terms []Term
	// Total is the value in the integers and Residue is that reduced. Both are
	// nil for more than limits.TermsSummed terms.
	Total, Residue *big.Int

	// A side made of whole levels is the sets of family from level low to high.
	family    *Interval
	low, high int
}

// Has reports whether d_I is a term.
func (s *Side) Has(set Set) bool {
	if s.family != nil {
		return s.family.Has(set) && s.OnLevel(set.Len())
	}
	return slices.ContainsFunc(s.Terms, func(t Term) bool { return t.Set == set })
}

// OnLevel reports whether some term lies on the given level.
func (s *Side) OnLevel(level int) bool {
	if s.family != nil {
		return s.low <= level && level <= s.high
	}
	return slices.ContainsFunc(s.Terms, func(t Term) bool { return t.Set.Len() == level })
}

// Write writes the side as 6 + 10 + 15 or 2 · 1 − 16, with each coefficient and
// idempotent spelled as given. Of more than 16 terms it writes the first 8 and an ellipsis.
func (s *Side) Write(coefficient func(*big.Int) string, idempotent func(Term) string) string {
	terms, joint, text := s.Terms, " + ", ""
	if s.Product {
		joint = " · "
	}
	if len(terms) == 0 {
		return "0"
	}
	if len(terms) > 16 {
		terms = terms[:8]
	}
	for i, t := range terms {
		size := new(big.Int).Abs(t.Coefficient)
		if t.Coefficient.Sign() < 0 {
			text += " − "
		} else if i > 0 {
			text += joint
		}
		if !arith.IsOne(size) {
			text += coefficient(size) + " · "
		}
		text += idempotent(t)
	}
	if len(terms) < len(s.Terms) {
		text += joint + "…"
	}
	return text
}

func (x *instance) term(coefficient *big.Int, set Set) Term { return Term{coefficient, set, x.D(set)} }

// combine returns the sum of the terms.
func (x *instance) combine(terms ...Term) *Side {
	total := new(big.Int)
	for _, t := range terms {
		total.Add(total, arith.Mul(t.Coefficient, t.D))
	}
	return x.total(&Side{Count: arith.Int(len(terms)), Terms: terms}, total)
}

func (x *instance) total(s *Side, total *big.Int) *Side {
	s.Total, s.Residue = total, arith.Mod(total, x.Modulus)
	return s
}

// sum returns Σ d_I over the sets.
func (x *instance) sum(sets ...Set) *Side {
	terms := make([]Term, len(sets))
	for i, set := range sets {
		terms[i] = x.times(1, set)
	}
	return x.combine(terms...)
}

// product returns ∏ d_I over the sets.
func (x *instance) product(sets []Set) *Side {
	s, total := x.sum(sets...), big.NewInt(1)
	s.Product = true
	for _, t := range s.Terms {
		total.Mul(total, t.D)
	}
	return x.total(s, total)
}

// sumOver returns Σ d_{set(i)} over the indices, with the terms in the order in which they are drawn.
func (x *instance) sumOver(indices Set, set func(i int) Set) *Side {
	var sets []Set
	for _, i := range indices.Indices() {
		sets = append(sets, set(i))
	}
	slices.SortStableFunc(sets, func(a, b Set) int { return slices.Compare(a.Indices(), b.Indices()) })
	return x.sum(sets...)
}

// primitives returns Σ d_{S∖{i}} over the indices.
func (x *instance) primitives(indices Set) *Side { return x.sumOver(indices, x.Top.Without) }

// downSet returns Σ d_J over T ⊆ J ⊆ top.
func (x *instance) downSet(top Set) *Side { return x.levels(top, x.Bottom.Len(), top.Len()) }

// levels returns Σ d_J over T ⊆ J ⊆ top with low ≤ |J| ≤ high: one level, or all.
func (x *instance) levels(top Set, low, high int) *Side {
	family := x.Ring.Interval(x.Bottom, top)
	s := &Side{Count: family.Size(), family: &family, low: low, high: high}
	sets := family.Sets()
	if low == high {
		s.Count, sets = family.LevelSize(low), family.SetsOn(low)
	}
	summable := arith.AtMost(s.Count, limits.TermsSummed)
	total := new(big.Int)
	for set := range sets {
		d := family.D(set)
		total.Add(total, d)
		if len(s.Terms) < limits.LatticeNodes {
			s.Terms = append(s.Terms, Term{arith.Int(1), set, d})
		} else if !summable {
			return s
		}
	}
	return x.total(s, total)
}
