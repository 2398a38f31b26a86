// Package lattice is the arithmetic of the idempotents of Z/mZ, after Kelly
// Isham and Laura Monroe, "Arithmetic of idempotents in Z/mZ". Numbers such as
// 3.22 are the paper's.
//
// m = q_1 ⋯ q_r with q_i = p_i^e_i, primes ascending, and R = {1, …, r}. Each
// I ⊆ R has g_I = ∏_I q_i and one idempotent d_I, which is 0 modulo g_I and 1
// modulo m/g_I. They are ordered by inclusion of the sets, so 1 is at the
// bottom and 0 at the top.
//
// Values of every type here are immutable and safe to share.
package lattice

import (
	"math/big"

	"idemlab/internal/arith"
)

// Ring is Z/mZ with m factored.
type Ring struct {
	M       *big.Int
	Factors arith.Factorization

	all       Set
	q         []*big.Int
	primitive []*big.Int // d_{R∖{i}}: 1 modulo q_i, 0 modulo the others
}

// NewRing returns Z/mZ for m with the given factors, MaxIndex of them at most.
func NewRing(factors arith.Factorization) *Ring {
	r := &Ring{M: factors.Value(), Factors: factors}
	for i, f := range factors {
		q := f.Value()
		rest := arith.Div(r.M, q)
		r.all = r.all.With(i + 1)
		r.q = append(r.q, q)
		r.primitive = append(r.primitive, arith.Mul(rest, new(big.Int).ModInverse(arith.Mod(rest, q), q)))
	}
	return r
}

// Rank returns r, the number of primes.
func (r *Ring) Rank() int { return len(r.q) }

// All returns R.
func (r *Ring) All() Set { return r.all }

// Q returns q_i.
func (r *Ring) Q(i int) *big.Int { return r.q[i-1] }

// Primitive returns the top-level idempotent d_{R∖{i}}.
func (r *Ring) Primitive(i int) *big.Int { return r.primitive[i-1] }

// Reduce returns a mod m.
func (r *Ring) Reduce(a *big.Int) *big.Int { return arith.Mod(a, r.M) }

// FactorsOf returns the factorization of g_I.
func (r *Ring) FactorsOf(set Set) arith.Factorization {
	var f arith.Factorization
	for _, i := range set.Indices() {
		f = append(f, r.Factors[i-1])
	}
	return f
}

// G returns g_I = ∏_I q_i.
func (r *Ring) G(set Set) *big.Int {
	g := big.NewInt(1)
	for _, i := range set.Indices() {
		g.Mul(g, r.Q(i))
	}
	return g
}

// D returns d_I = Σ_{i∉I} d_{R∖{i}} = 1 − Σ_{i∈I} d_{R∖{i}}, by the shorter sum.
func (r *Ring) D(set Set) *big.Int {
	if 2*set.Len() < r.Rank() {
		return r.Reduce(arith.Sub(arith.Int(1), r.sumPrimitives(set)))
	}
	return r.Reduce(r.sumPrimitives(r.all.Minus(set)))
}

func (r *Ring) sumPrimitives(set Set) *big.Int {
	sum := new(big.Int)
	for _, i := range set.Indices() {
		sum.Add(sum, r.Primitive(i))
	}
	return sum
}

// Idempotent is d_I = a_I g_I.
type Idempotent struct {
	Set     Set
	D, G, A *big.Int
}

// Idempotent returns d_I with its two factors.
func (r *Ring) Idempotent(set Set) Idempotent {
	d, g := r.D(set), r.G(set)
	return Idempotent{Set: set, D: d, G: g, A: arith.Div(d, g)}
}

// Support returns {i : p_i divides a}. Some power of a is that set's idempotent.
func (r *Ring) Support(a *big.Int) Set {
	var set Set
	for i, f := range r.Factors {
		if arith.Divides(f.P, a) {
			set = set.With(i + 1)
		}
	}
	return set
}

// IsIdempotent reports whether a² ≡ a.
func (r *Ring) IsIdempotent(a *big.Int) bool { return isIdempotent(a, r.M) }

func isIdempotent(a, modulus *big.Int) bool {
	return arith.Divides(modulus, arith.Sub(arith.Mul(a, a), a))
}

// TailLength returns how many of a, a², … come before the first that recurs:
// the greatest ⌈e_i / v_i⌉ − 1 over the primes that divide a, v_i times each.
func (r *Ring) TailLength(a *big.Int) int {
	tail := 0
	for _, f := range r.Factors {
		if v := arith.Valuation(a, f.P, f.E); v > 0 {
			tail = max(tail, (f.E-1)/v)
		}
	}
	return tail
}

// PeircePart is one summand of a in Z/mZ = ⊕ d_{R∖{i}} Z/mZ (3.3).
type PeircePart struct {
	Index   int
	Residue *big.Int // a mod q_i
	Part    *big.Int // d_{R∖{i}} a mod m
}

// Peirce returns the r parts of a, which sum to a.
func (r *Ring) Peirce(a *big.Int) []PeircePart {
	parts := make([]PeircePart, r.Rank())
	for i, q := range r.q {
		residue := arith.Mod(a, q)
		parts[i] = PeircePart{i + 1, residue, r.Reduce(arith.Mul(r.primitive[i], residue))}
	}
	return parts
}

// Pair is the arithmetic of two idempotents d_I and d_J, modulo m.
type Pair struct {
	Meet, Join               Idempotent
	Product, Sum, Difference *big.Int // the difference is d_J − d_I
}

// Pair combines d_I and d_J.
func (r *Ring) Pair(i, j Set) Pair {
	a, b := r.D(i), r.D(j)
	return Pair{
		Meet:       r.Idempotent(i.Intersect(j)),
		Join:       r.Idempotent(i.Union(j)),
		Product:    r.Reduce(arith.Mul(a, b)),
		Sum:        r.Reduce(arith.Add(a, b)),
		Difference: r.Reduce(arith.Sub(b, a)),
	}
}
