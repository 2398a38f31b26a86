package lattice

import (
	"fmt"
	"slices"

	"idemlab/internal/arith"
)

// Identities are the paper's identities, each written once for an interval
// T ⊆ · ⊆ S and holding modulo g_S. s = |S|, t = |T| and k = |I|.
var Identities = []*Identity{
	{
		ID: "product", Name: "Product", Refs: []string{"3.4", "3.5", "5.1"},
		Statement: `∏_{j=1}^c d_{I_j} ≡ d_{⋃I_j}`,
		Why:       "Modulo each prime power the factors are 0 or 1, and the product is 0 exactly when one of them is.",
		Uses:      UsesParts,
		defaults:  func(x *instance) { x.Parts = x.overlapping() },
		sides: func(x *instance) {
			x.Left, x.Right = x.product(x.Parts), x.sum(x.union())
		},
	},
	{
		ID: "complement", Name: "Complements", Refs: []string{"3.11", "3.12", "5.6"},
		Statement: `d_I + d_{(S∖I)∪T} ≡ d_T`,
		Why:       "Each index of $S∖T$ lies in exactly one of the two sets, so modulo its prime power one term is 0 and the other 1.",
		Uses:      UsesI,
		defaults:  func(x *instance) { x.I = x.first(1) },
		sides: func(x *instance) {
			x.Left, x.Right = x.sum(x.I, x.Complement(x.I)), x.sum(x.Bottom)
		},
	},
	{
		ID: "difference", Name: "Difference", Refs: []string{"3.13"},
		Statement: `d_J − d_I ≡ d_J + d_{(S∖I)∪T} − d_T`,
		Why:       "An idempotent and its complement add up to $d_T$, so subtracting one is adding the other and subtracting $d_T$.",
		Uses:      UsesI | UsesJ,
		defaults:  func(x *instance) { x.I, x.J = x.first(1), x.first(2) },
		sides: func(x *instance) {
			x.Left = x.combine(x.times(1, x.J), x.times(-1, x.I))
			x.Right = x.combine(x.times(1, x.J), x.times(1, x.Complement(x.I)), x.times(-1, x.Bottom))
		},
	},
	{
		ID: "primitive-sum", Name: "Sum of primitives", Refs: []string{"3.14", "5.8"},
		Statement: `∑_{i∈S∖I} d_{S∖\{i\}} ≡ d_I`,
		Why:       "Each term is 1 modulo one prime power of $S∖I$ and 0 modulo the others of $S$, so the sum is 1 on $S∖I$ and 0 on $I$.",
		Uses:      UsesI,
		defaults:  func(x *instance) { x.I = x.first(max(x.Rank()-3, min(1, x.Rank()-2), 0)) },
		sides: func(x *instance) {
			x.Left, x.Right = x.primitives(x.Top.Minus(x.I)), x.sum(x.I)
		},
	},
	{
		ID: "dual-primitive-sum", Name: "Dual sum of primitives", Refs: []string{"5.7"},
		Statement: `∑_{i∈I∖T} d_{S∖\{i\}} ≡ d_{S∖(I∖T)}`,
		Why:       "Each term is 1 modulo one prime power of $I∖T$ and 0 modulo the others of $S$, so the sum is the complement of $d_I$.",
		Uses:      UsesI,
		defaults:  func(x *instance) { x.I = x.first(2) },
		Needs:     "$k > t$",
		unmet:     (*instance).needsIAboveBottom,
		sides: func(x *instance) {
			x.Left, x.Right = x.primitives(x.I.Minus(x.Bottom)), x.sum(x.Complement(x.I))
		},
	},
	{
		ID: "partition-of-unity", Name: "Partition of unity", Refs: []string{"3.15"},
		Statement: `∑_{i∈S∖T} d_{S∖\{i\}} ≡ d_T`,
		Why:       "Modulo each prime power of $S∖T$, exactly one term is 1 and the others are 0.",
		Needs:     "$s > t$",
		unmet:     (*instance).needsTwoElements,
		sides: func(x *instance) {
			x.Left, x.Right = x.primitives(x.Top.Minus(x.Bottom)), x.sum(x.Bottom)
		},
	},
	{
		ID: "union-intersection", Name: "Union and intersection", Refs: []string{"3.16", "5.2"},
		Statement: `d_I + d_J ≡ d_{I∪J} + d_{I∩J}`,
		Why:       "An index is missing from as many of $I$ and $J$ as of their union and intersection, and modulo its prime power each side is that count.",
		Uses:      UsesI | UsesJ,
		defaults:  func(x *instance) { x.I, x.J = x.overlapping()[0], x.overlapping()[1] },
		sides: func(x *instance) {
			x.Left, x.Right = x.sum(x.I, x.J), x.sum(x.I.Union(x.J), x.I.Intersect(x.J))
		},
	},
	{
		ID: "idempotent-sum", Name: "When a sum is idempotent", Refs: []string{"3.17"},
		Statement: `d_I + d_J \text{ is idempotent} ⟺ d_I + d_J ≡ d_{I∩J}`,
		Why:       "Modulo a prime power of $S$ that is in neither set, the sum is 2, which is not idempotent when that prime is odd. With no such prime the sum is $d_{I∩J}$.",
		Uses:      UsesI | UsesJ,
		Iff:       true,
		defaults: func(x *instance) {
			x.I, x.J = x.first(x.Rank()-1), x.Complement(x.first(min(1, x.Rank()-1)))
		},
		Needs: "an odd modulus",
		unmet: func(x *instance) string {
			return unless(x.Modulus.Bit(0) == 1, "this one is even")
		},
		sides: func(x *instance) {
			x.Left, x.Right = x.sum(x.I, x.J), x.sum(x.I.Intersect(x.J))
		},
	},
	{
		ID: "disjoint-sum", Name: "Disjoint sets", Refs: []string{"3.18", "3.19", "5.3", "5.4"},
		Statement: `∑_{j=1}^c d_{I_j} ≡ (c−1)\,d_T + d_{⋃I_j}`,
		Why:       "An index of $S∖T$ lies in at most one of the $c$ sets. Modulo its prime power the sum is $c − 1$ if it lies in one, and $c$ if in none.",
		Uses:      UsesParts,
		defaults:  func(x *instance) { x.Parts = []Set{x.first(1), x.few().Minus(x.first(1)).Union(x.Bottom)} },
		Needs:     "any two of the sets to meet in $T$",
		unmet: func(x *instance) string {
			for j, a := range x.Parts {
				if k := slices.IndexFunc(x.Parts[:j], func(b Set) bool { return a.Intersect(b) != x.Bottom }); k >= 0 {
					return fmt.Sprintf("here %v and %v meet in %v", x.Parts[k], a, a.Intersect(x.Parts[k]))
				}
			}
			return ""
		},
		sides: func(x *instance) {
			x.Left = x.sum(x.Parts...)
			x.Right = x.combine(x.times(len(x.Parts)-1, x.Bottom), x.times(1, x.union()))
		},
	},
	{
		ID: "atom-sum", Name: "Sum of atoms", Refs: []string{"3.20", "5.5"},
		Statement: `∑_{i∈I} d_{T∪\{i\}} ≡ (k−1)\,d_T + d_I`,
		Why:       "The $k$ sets share no index of $S∖T$, and their union is $I$, so this is the identity for disjoint sets.",
		Uses:      UsesI,
		defaults:  func(x *instance) { x.I = x.few() },
		Needs:     "$k > 1$",
		unmet: func(x *instance) string {
			return unless(x.I.Len() > 1, "here I = %v has k = %d", x.I, x.I.Len())
		},
		sides: func(x *instance) {
			x.Left = x.sumOver(x.I, x.Bottom.With)
			x.Right = x.combine(x.times(x.I.Len()-1, x.Bottom), x.times(1, x.I))
		},
	},
	{
		ID: "level-sum", Name: "Sum of a level", Refs: []string{"3.21", "5.9"},
		Statement: `∑_{|J|=ℓ} d_J ≡ \binom{s−t−1}{ℓ−t}\,d_T`,
		Why:       "Modulo a prime power of $S∖T$, the sum counts the sets of the level that leave its index out, and that count is the same for every index.",
		Uses:      UsesLevel,
		defaults:  func(x *instance) { x.Level = x.Bottom.Len() + x.tellingHeight() },
		Needs:     "$t ≤ ℓ < s$",
		unmet: func(x *instance) string {
			t, s := x.Bottom.Len(), x.Top.Len()
			return unless(t <= x.Level && x.Level < s, "%d ≤ %d < %d is false", t, x.Level, s)
		},
		sides: func(x *instance) {
			x.Left = x.levels(x.Top, x.Level, x.Level)
			x.Right = x.combine(x.term(arith.Binomial(x.Rank()-1, x.Level-x.Bottom.Len()), x.Bottom))
		},
	},
	{
		ID: "level-below", Name: "Sum of a lower level", Refs: []string{"3.22", "3.23", "5.10", "5.11"},
		Statement: `∑_{J⊂I,\ |J|=k−n} d_J ≡ \binom{k−t−1}{n−1}\,d_T + \binom{k−t−1}{n}\,d_I`,
		Printed:   `\binom{k−t−1}{n}\,d_T + \binom{k−t−1}{n−1}\,d_I`,
		Why:       "Modulo a prime power, the sum counts the sets $J$ that lack its index. For an index of $I∖T$ that is the first coefficient. For one of $S∖I$ it is every set, which by Pascal's rule is both coefficients together.",
		Uses:      UsesI | UsesN,
		defaults:  func(x *instance) { x.N = 1; x.I = x.first(max(3, x.given.n()+2)) },
		Needs:     "$0 < n < k−t$",
		unmet: func(x *instance) string {
			return unless(0 < x.N && x.N < x.height(), "0 < %d < %d is false", x.N, x.height())
		},
		sides: func(x *instance) {
			first, second := arith.Binomial(x.height()-1, x.N-1), arith.Binomial(x.height()-1, x.N)
			x.Left = x.levels(x.I, x.I.Len()-x.N, x.I.Len()-x.N)
			x.Right = x.combine(x.term(first, x.Bottom), x.term(second, x.I))
			x.AsPrinted = x.combine(x.term(second, x.Bottom), x.term(first, x.I))
		},
	},
	{
		ID: "down-set-sum", Name: "Sum of a down-set", Refs: []string{"3.24", "5.12"},
		Statement: `∑_{J⊆I} d_J ≡ 2^{k−t−1}(d_T + d_I)`,
		Why:       "Pair each $J$ with its complement inside $I$. Each pair adds up to $d_T + d_I$.",
		Uses:      UsesI,
		defaults:  func(x *instance) { x.I = x.few() },
		Needs:     "$k > t$",
		unmet:     (*instance).needsIAboveBottom,
		sides: func(x *instance) {
			pairs := arith.Pow2(x.height() - 1)
			x.Left, x.Right = x.downSet(x.I), x.combine(x.term(pairs, x.Bottom), x.term(pairs, x.I))
		},
	},
	{
		ID: "down-set-residue", Name: "Residue of a down-set", Refs: []string{"3.25", "5.13"},
		Statement: `∑_{J⊆I} d_J ≡ 2^{k−t−1}\,d_T`,
		Why:       "This is the sum of a down-set, reduced modulo $g_I$, which divides $d_I$.",
		Uses:      UsesI,
		ModuloGI:  true,
		defaults:  func(x *instance) { x.I = x.few() },
		Needs:     "$k > t$",
		unmet:     (*instance).needsIAboveBottom,
		sides: func(x *instance) {
			x.Left, x.Right = x.downSet(x.I), x.combine(x.term(arith.Pow2(x.height()-1), x.Bottom))
		},
	},
	{
		ID: "total-sum", Name: "Sum of all", Refs: []string{"3.26", "5.14"},
		Statement: `∑_J d_J ≡ 2^{s−t−1}\,d_T`,
		Why:       "The idempotents fall into pairs of complements, and each pair adds up to $d_T$.",
		Needs:     "$s > t$",
		unmet:     (*instance).needsTwoElements,
		sides: func(x *instance) {
			x.Left, x.Right = x.downSet(x.Top), x.combine(x.term(arith.Pow2(x.Rank()-1), x.Bottom))
		},
	},
}

// IdentityByID returns the identity with the given id, or nil.
func IdentityByID(id string) *Identity {
	if i := slices.IndexFunc(Identities, func(x *Identity) bool { return x.ID == id }); i >= 0 {
		return Identities[i]
	}
	return nil
}
