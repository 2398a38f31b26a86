package solve

import (
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/arith/dlog"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// triedExponents are tried one by one, so that a small logarithm is found modulo anything.
const triedExponents = 256

// Logarithm is what is known of C·A^x ≡ B (mod M), for x ≥ 0.
type Logarithm struct {
	A, B, C, M *big.Int
	// Vanishing is the part of M whose primes divide A. The left side is 0 modulo it just when x ≥ Tail.
	Vanishing *big.Int
	Tail      int
	// From the Tail on, the congruence says that A^x ≡ Target among the units modulo Reduced. Target is nil if it cannot hold there.
	Reduced arith.Factorization
	Target  *big.Int
	// Period is that of the left side, which is the order of A modulo Reduced. It is nil if factoring did not reach it.
	Period        *big.Int
	PeriodFactors arith.Factorization
	// Least is the least solution, or nil. One in the tail is the only one, and any other comes back with the Period.
	Least *big.Int
}

// Repeats reports whether there is more than one solution.
func (l *Logarithm) Repeats() bool { return l.Least != nil && !arith.AtMost(l.Least, l.Tail-1) }

// LeastPositive returns the least solution above 0, or nil.
func (l *Logarithm) LeastPositive() (*big.Int, error) {
	switch {
	case l.Least == nil || l.Least.Sign() > 0:
		return l.Least, nil
	case !l.Repeats():
		return nil, nil //nolint:nilnil // that there is none is an answer
	case l.Period == nil:
		return nil, unfactoredTotient("The least positive exponent")
	}
	return l.Period, nil
}

// Logarithm solves k·a^x ≡ b, for residues modulo a factored number.
func (c *Calculator) Logarithm(a, b, k *big.Int, modulus arith.Factorization, factor arith.FactorFunc) (*Logarithm, error) {
	l := &Logarithm{A: a, B: b, C: k, M: modulus.Value()}
	l.reduce(modulus)
	if err := c.Charge("Finding this logarithm", int64(l.Tail+triedExponents), l.M); err != nil {
		return nil, err
	}
	for x, value := 0, k; x < l.Tail+triedExponents && l.Least == nil; x, value = x+1, arith.Mod(arith.Mul(value, a), l.M) {
		if value.Cmp(b) == 0 {
			l.Least = arith.Int(x)
		}
	}
	if err := l.findPeriod(c, factor); err != nil || l.Least != nil || l.Target == nil {
		return l, err
	}
	if l.Period == nil {
		return nil, unfactoredTotient("This logarithm")
	}
	if !arith.IsOne(arith.PowMod(l.Target, l.Period, l.Reduced.Value())) {
		return l, nil
	}
	group := dlog.Group{Base: a, Modulus: l.Reduced, Order: l.PeriodFactors}
	for _, cost := range group.Costs() {
		if err := c.Charge(l.obstacle(), cost.Products, cost.Modulus); err != nil {
			return nil, err
		}
	}
	x, err := group.Log(c.ctx, l.Target)
	if tail := arith.Int(l.Tail); x != nil {
		l.Least = arith.Add(tail, arith.Mod(arith.Sub(x, tail), l.Period))
	}
	return l, err
}

// reduce finds the tail, and the congruence of units that is left past it.
func (l *Logarithm) reduce(modulus arith.Factorization) {
	l.Vanishing = arith.Int(1)
	for _, q := range modulus {
		left := q.E - arith.Valuation(l.C, q.P, q.E)
		if each := arith.Valuation(l.A, q.P, q.E); each > 0 {
			l.Vanishing, l.Tail = arith.Mul(l.Vanishing, q.Value()), max(l.Tail, (left+each-1)/each)
		} else if left > 0 {
			l.Reduced = append(l.Reduced, arith.PrimePower{P: q.P, E: left})
		}
	}
	n := l.Reduced.Value()
	common := arith.Div(arith.Div(l.M, l.Vanishing), n)
	if !arith.Divides(arith.Mul(common, l.Vanishing), l.B) {
		return
	}
	if b := arith.Div(l.B, common); arith.IsOne(n) {
		l.Target = new(big.Int)
	} else if arith.IsOne(arith.GCD(b, n)) {
		l.Target = arith.Mod(arith.Mul(b, new(big.Int).ModInverse(arith.Div(l.C, common), n)), n)
	}
}

func (l *Logarithm) findPeriod(c *Calculator, factor arith.FactorFunc) (err error) {
	if l.Period, err = l.Reduced.Order(c.ctx, l.A, factor); err != nil || l.Period == nil {
		return err
	}
	lambda, err := l.Reduced.FactorLambda(c.ctx, factor)
	for _, q := range lambda.Known {
		if q.E = arith.Valuation(l.Period, q.P, q.E); q.E > 0 {
			l.PeriodFactors = append(l.PeriodFactors, q)
		}
	}
	return err
}

// obstacle begins the refusal of a logarithm that is past the budget.
func (l *Logarithm) obstacle() string {
	if len(l.PeriodFactors) == 0 {
		return "Finding this logarithm"
	}
	q := l.PeriodFactors[len(l.PeriodFactors)-1].P
	return fmt.Sprintf("The order of the base has the prime factor %s, of %d bits, and a search takes about its square root in steps. Finding this logarithm",
		words.Number(q), q.BitLen())
}

func unfactoredTotient(what string) error {
	return problem.New(problem.PastLimit, "factoring_budget",
		"%s needs the factors of p − 1 for each prime p of the modulus, and the factoring budget ran out before they were found.", what)
}
