package solve

import (
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
)

// IsCyclic reports whether the units modulo a number are the powers of one of them.
func IsCyclic(modulus arith.Factorization) bool { return len(modulus.CyclicOrders()) <= 1 }

// Cyclic is a cyclic group of units.
type Cyclic struct {
	Modulus, Order arith.Factorization
	Least          *big.Int // of its generators, which are the primitive roots

	m     *big.Int
	tests []rootTest
}

// A rootTest rules out the qth powers, which are the units that an exponent takes to 1.
type rootTest struct{ q, exponent, modulus *big.Int }

// isBySymbol reports whether the Jacobi symbol can stand in for the power.
func (t rootTest) isBySymbol() bool { return arith.AtMost(t.q, 2) && t.modulus.Bit(0) == 1 }

func (t rootTest) rulesOut(a *big.Int) bool {
	if t.isBySymbol() {
		return big.Jacobi(a, t.modulus) == 1
	}
	return arith.IsOne(arith.PowMod(a, t.exponent, t.modulus))
}

// Cyclic returns the units modulo a number that IsCyclic.
func (c *Calculator) Cyclic(modulus arith.Factorization, factor arith.FactorFunc) (*Cyclic, error) {
	order, err := modulus.FactorLambda(c.ctx, factor)
	if err != nil {
		return nil, err
	}
	if !order.Complete() {
		return nil, unfactoredTotient("A primitive root exists, but knowing one")
	}
	g := &Cyclic{Modulus: modulus, Order: order.Known, m: modulus.Value()}
	for _, q := range g.Order {
		// What generates modulo p² does so modulo every power of p.
		p := modulus[len(modulus)-1].P
		if below := arith.Sub(p, arith.Int(1)); q.P.Cmp(p) == 0 {
			g.tests = append(g.tests, rootTest{q.P, below, arith.Mul(p, p)})
		} else {
			g.tests = append(g.tests, rootTest{q.P, arith.Div(below, q.P), p})
		}
	}
	least, err := g.search(c, "Finding a primitive root", new(big.Int), arith.Int(1))
	if err != nil {
		return nil, err
	}
	g.Least = least[0]
	return g, nil
}

// IsRoot reports whether a residue generates the units.
func (g *Cyclic) IsRoot(a *big.Int) bool {
	return arith.IsOne(arith.GCD(a, g.m)) && g.Failing(a) == nil
}

// Failing returns a prime q of the order for which a unit is a qth power, or nil if it is a primitive root.
func (g *Cyclic) Failing(a *big.Int) *big.Int {
	for _, t := range g.tests {
		if t.rulesOut(a) {
			return t.q
		}
	}
	return nil
}

// charge takes from the budget what the search for so many roots is expected to cost.
func (g *Cyclic) charge(c *Calculator, what string, roots *big.Int) error {
	const overhead = 64 // of a call, in products
	tried, _ := roots.Float64()
	for i := len(g.tests) - 1; i >= 0; i-- {
		t := g.tests[i]
		q, _ := t.q.Float64()
		tried /= 1 - 1/q
		products := overhead
		if !t.isBySymbol() {
			products += t.exponent.BitLen()
		}
		if err := c.Charge(what, int64(min(tried*float64(products), 1<<40)), t.modulus); err != nil {
			return err
		}
	}
	return nil
}

// search tries 0, 1, 2, … and returns the roots from one place up to another, of which there must be enough.
func (g *Cyclic) search(c *Calculator, what string, from, to *big.Int) (roots []*big.Int, err error) {
	if err := g.charge(c, what, to); err != nil {
		return nil, err
	}
	for a, found := 0, int64(0); found < to.Int64() && c.ctx.Err() == nil; a++ {
		if !g.IsRoot(arith.Int(a)) {
			continue
		}
		if found++; found > from.Int64() {
			roots = append(roots, arith.Int(a))
		}
	}
	return roots, c.ctx.Err()
}

// sieve is search for late places. It marks the powers of the least root whose exponents are coprime to the order.
func (g *Cyclic) sieve(from, to int64) (roots []*big.Int) {
	m, order, root := g.m.Uint64(), g.Order.Value().Uint64(), g.Least.Uint64()
	shares, isRoot := make([]bool, order), make([]bool, m)
	for _, q := range g.Order {
		for k, step := uint64(0), q.P.Uint64(); k < order; k += step {
			shares[k] = true
		}
	}
	for k, power := uint64(0), uint64(1); k < order; k, power = k+1, power*root%m {
		isRoot[power] = !shares[k]
	}
	for a, found := 0, int64(0); found < to; a++ {
		if !isRoot[a] {
			continue
		}
		if found++; found > from {
			roots = append(roots, arith.Int(a))
		}
	}
	return roots
}

// Roots returns the primitive roots, ascending. Unless they are few, only the given page of them can be read.
func (g *Cyclic) Roots(c *Calculator, offset *big.Int, limit int) (Set, error) {
	count, from, to := g.Order.Phi(), offset, arith.Add(offset, arith.Int(limit))
	switch {
	case arith.AtMost(count, limits.DefaultRows):
		from, to = new(big.Int), count
	case from.Cmp(count) >= 0:
		return Set{Count: count, Ascending: true}, nil
	case to.Cmp(count) > 0:
		to = count
	}
	var page []*big.Int
	var err error
	if arith.AtMost(to, limits.SortedAnswers) || !arith.AtMost(g.m, limits.SievedRoots) {
		what := fmt.Sprintf("There are %s, and they are found by trying 2, 3, 4, … in turn. Ask for the least, or for an earlier or shorter page. "+
			"Reaching the end of this one", words.Of(count, "primitive root"))
		page, err = g.search(c, what, from, to)
	} else if err = c.Charge("Listing the primitive roots", g.m.Int64(), g.m); err == nil {
		page = g.sieve(from.Int64(), to.Int64())
	}
	return Set{count, true, func(i *big.Int) *big.Int { return page[arith.Sub(i, from).Int64()] }}, err
}
