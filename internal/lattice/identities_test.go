package lattice

import (
	"slices"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

// leftSide works out an identity's left side from its definition, with
// idempotents found by search. ok reports whether the hypotheses hold.
func leftSide(id string, d map[Set]int, v Interval, c Choice) (value int, ok bool) {
	S, T := v.Top, v.Bottom
	s, t, k := S.Len(), T.Len(), c.I.Len()
	over := func(keep func(Set) bool) (sum int) {
		for set, value := range d {
			if T.SubsetOf(set) && set.SubsetOf(S) && keep(set) {
				sum += value
			}
		}
		return sum
	}
	coatoms := func(indices Set) int {
		return over(func(j Set) bool { return j.Len() == s-1 && S.Minus(j).SubsetOf(indices) })
	}
	switch id {
	case "product":
		return d[c.Parts[0]] * d[c.Parts[1]], true
	case "complement":
		return d[c.I] + over(func(j Set) bool { return j.Union(c.I) == S && j.Intersect(c.I) == T }), true
	case "difference":
		return d[c.J] - d[c.I], true
	case "primitive-sum":
		return coatoms(S.Minus(c.I)), true
	case "dual-primitive-sum":
		return coatoms(c.I), k > t
	case "partition-of-unity":
		return coatoms(S), s > t
	case "union-intersection":
		return d[c.I] + d[c.J], true
	case "idempotent-sum":
		return d[c.I] + d[c.J], small(v.GTop())%2 == 1
	case "disjoint-sum":
		return d[c.Parts[0]] + d[c.Parts[1]], c.Parts[0].Intersect(c.Parts[1]) == T
	case "atom-sum":
		return t*d[T] + over(func(j Set) bool { return j.Len() == t+1 && j.SubsetOf(c.I) }), k > 1
	case "level-sum":
		return over(func(j Set) bool { return j.Len() == c.Level }), t <= c.Level && c.Level < s
	case "level-below":
		return over(func(j Set) bool { return j.SubsetOf(c.I) && j.Len() == k-c.N }), 0 < c.N && c.N < k-t
	case "down-set-sum", "down-set-residue":
		return over(func(j Set) bool { return j.SubsetOf(c.I) }), k > t
	case "total-sum":
		return over(func(Set) bool { return true }), s > t
	}
	panic("no definition of " + id)
}

func choices(id *Identity, v Interval) []Given {
	all := []Given{{}}
	vary := func(part Uses, n int, set func(*Given, int)) {
		if !id.Uses.Has(part) {
			return
		}
		for _, given := range slices.Clone(all) {
			for k := range n {
				set(&given, k)
				all = append(all, given)
			}
		}
	}
	sets := slices.Collect(v.Sets())
	vary(UsesI|UsesParts, len(sets), func(g *Given, k int) { g.I = &sets[k] })
	vary(UsesJ|UsesParts, len(sets), func(g *Given, k int) { g.J = &sets[k] })
	vary(UsesLevel, v.Ring.Rank()+1, func(g *Given, k int) { g.Level = &k })
	vary(UsesN, v.Ring.Rank()+1, func(g *Given, k int) { g.N = &k })
	return all
}

func TestEveryIdentityOnEveryInterval(t *testing.T) {
	for _, m := range append([]int{1, 2, 27, 12, 45, 30, 360, 1575, 210}, testenv.Size(nil, []int{2310, 15015, 8 * 9 * 25 * 7 * 11})...) {
		ring, d := ringOf(m), map[Set]int{}
		for _, x := range brute.Idempotents(m) {
			d[ring.Support(arith.Int(x))] = x
		}
		for top := range ring.Whole().Sets() {
			for bottom := range ring.Interval(Set{}, top).Sets() {
				v := ring.Interval(bottom, top)
				for _, id := range Identities {
					for _, given := range choices(id, v) {
						c := id.Check(v, given)
						want, applies := leftSide(id.ID, d, v, c.Choice)
						if c.Applies() != applies || applies && (small(c.Left.Total) != want || !c.Holds()) {
							t.Fatalf("%s for m = %d on [%v, %v] with %v: %q, left %+v (want %d), right %+v",
								id.ID, m, bottom, top, c.Choice, c.Unmet, c.Left, want, c.Right)
						}
					}
				}
			}
		}
	}
}

func TestDefaultsMeetTheHypotheses(t *testing.T) {
	for _, r := range []int{3, 4, 5, 9, 17, 300} {
		odd := NewRing(primorial(r + 1).Factors[1:])
		for _, id := range Identities {
			c := id.Check(odd.Whole(), Given{})
			if tooMany := id.ID == "total-sum" && r > 16; !c.Applies() || c.Summed() == tooMany || c.Summed() && !c.Holds() {
				t.Errorf("%s with %d primes: %q, summed %v", id.ID, r, c.Unmet, c.Summed())
			}
		}
	}
}

func TestManyParts(t *testing.T) {
	v := ringOf(30030).Interval(SetOf(2), SetOf(1, 2, 3, 4, 5))
	for _, id := range []string{"product", "disjoint-sum"} {
		for _, parts := range [][]Set{{SetOf(1, 2)}, {SetOf(1, 2), SetOf(2), SetOf(2, 3, 5), SetOf(2, 4)}} {
			if c := IdentityByID(id).Check(v, Given{Parts: parts}); !c.Holds() || len(c.Left.Terms) != len(parts) {
				t.Errorf("%s fails for %v", id, parts)
			}
		}
	}
}

func TestLemma322IsFalseAsPrinted(t *testing.T) {
	c := IdentityByID("level-below").Check(ringOf(30).Whole(), Given{})
	if small(c.Left.Total) != 6+10+15 || small(c.Right.Residue) != 1 || small(c.AsPrinted.Residue) != 2 || c.Agrees(c.AsPrinted) {
		t.Errorf("left %v, right %v, as printed %v", c.Left.Total, c.Right.Residue, c.AsPrinted.Residue)
	}
}

func TestFormulasOnTheWholeLattice(t *testing.T) {
	for id, want := range map[string]string{
		"complement":         `d_I + d_{R∖I} ≡ 1\pmod{m}`,
		"dual-primitive-sum": `∑_{i∈I} d_{R∖\{i\}} ≡ d_{R∖I}\pmod{m}`,
		"atom-sum":           `∑_{i∈I} d_{\{i\}} ≡ (k−1) + d_I\pmod{m}`,
		"level-sum":          `∑_{|J|=ℓ} d_J ≡ \binom{r−1}{ℓ}\pmod{m}`,
		"down-set-residue":   `∑_{J⊆I} d_J ≡ 2^{k−1}\pmod{g_I}`,
	} {
		if got := IdentityByID(id).Formula(ringOf(30).Whole()); got != want {
			t.Errorf("%s = %s, want %s", id, got, want)
		}
	}
}
