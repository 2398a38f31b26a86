package lattice

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/problem"
)

// Totient is the function by whose values exponents are reduced.
type Totient string

// Euler's function, and Carmichael's (6.10).
const (
	Phi    Totient = "phi"
	Lambda Totient = "lambda"
)

func (t Totient) of(q arith.PrimePower) *big.Int {
	if t == Lambda {
		return q.Lambda()
	}
	return q.Phi()
}

// Theorem names the result of the paper whose hypotheses b and e meet.
type Theorem string

// The theorems, of which the first that applies is named.
const (
	ForUnits  Theorem = "6.6"    // b is a unit
	ForCycles Theorem = "6.7"    // b is a cycle element and e ≥ 1
	ForLargeE Theorem = "6.8"    // e ≥ max e_i
	Direct    Theorem = "direct" // none: the primes that divide b are worked out directly
)

// Power is b^e ≡ Σ d_{R∖{i}} (b^e mod q_i), with its steps.
type Power struct {
	Base    *big.Int // b mod m
	Set     Set      // T, where b ∈ C_T
	Tail    int      // b's tail length
	Theorem Theorem
	Terms   []PowerTerm
	// Sum is the terms' sum in the integers, and Result is b^e mod m. Both are
	// nil if some exponent could not be reduced; Note then says why.
	Sum, Result *big.Int
	Note        string
}

// PowerTerm is the part of b^e at one prime power.
type PowerTerm struct {
	Index    int
	Base     *big.Int // b mod q_i
	Totient  *big.Int // φ(q_i) or λ(q_i); nil for i ∈ T
	Exponent *big.Int // e mod Totient; nil for i ∈ T, or if it is not known
	Residue  *big.Int // b^e mod q_i; nil if it is not known
	Value    *big.Int // d_{R∖{i}} · Residue; nil likewise
}

// Dropped reports whether the term vanishes because p_i divides b.
func (t PowerTerm) Dropped() bool { return t.Totient == nil && t.Residue.Sign() == 0 }

// Power computes b^e for any integers b and e, with 0^0 = 1. It calls factor
// only for an exponent too large to write out.
func (r *Ring) Power(ctx context.Context, b *big.Int, e tower.Number, totient Totient, factor arith.FactorFunc) (*Power, error) {
	base := r.Reduce(b)
	p := &Power{Base: base, Set: r.Support(base), Tail: r.TailLength(base)}
	if e.Sign() < 0 && p.Set.Len() > 0 {
		err := problem.New(problem.Invalid, "no_inverse",
			"A negative exponent needs an inverse of b, and b has no inverse: gcd(b, m) = %v. Only a base coprime to m has one.", arith.GCD(base, r.M))
		err.Field = "e"
		return nil, err
	}
	p.Theorem = r.theorem(p, e)

	sum := new(big.Int)
	for i, f := range r.Factors {
		t := PowerTerm{Index: i + 1, Base: arith.Mod(base, r.q[i])}
		if p.Set.Has(t.Index) {
			t.Residue = nilpotentPower(t.Base, e, f)
		} else {
			var err error
			t.Totient = totient.of(f)
			if t.Exponent, err = e.Mod(ctx, t.Totient, factor, f.P); problem.Is(err, problem.PastLimit) {
				p.Note, p.Terms = err.Error(), append(p.Terms, t)
				continue
			} else if err != nil {
				return nil, err
			}
			t.Residue = arith.PowMod(t.Base, t.Exponent, r.q[i])
		}
		t.Value = arith.Mul(r.primitive[i], t.Residue)
		sum.Add(sum, t.Value)
		p.Terms = append(p.Terms, t)
	}
	if p.Note == "" {
		p.Sum, p.Result = sum, r.Reduce(sum)
	}
	return p, nil
}

func (r *Ring) theorem(p *Power, e tower.Number) Theorem {
	switch {
	case p.Set.Len() == 0:
		return ForUnits
	case p.Tail == 0 && e.Sign() > 0:
		return ForCycles
	case reaches(e, r.Factors.MaxExponent()):
		return ForLargeE
	}
	return Direct
}

// nilpotentPower returns b^e mod q, for e ≥ 0 and b a multiple of q's prime.
func nilpotentPower(b *big.Int, e tower.Number, q arith.PrimePower) *big.Int {
	if reaches(e, q.E) {
		return new(big.Int)
	}
	small, _ := e.Value()
	return arith.PowMod(b, small, q.Value())
}

// reaches reports whether e ≥ bound, for e ≥ 0.
func reaches(e tower.Number, bound int) bool {
	value, plain := e.Value()
	return !plain || !arith.AtMost(value, bound-1)
}
