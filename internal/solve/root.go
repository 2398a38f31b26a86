package solve

import (
	"math/big"
	"slices"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/arith/dlog"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

const findingRoots = "Finding these roots"

// Roots is the solutions of x^k ≡ a modulo a prime power.
type Roots struct {
	arith.PrimePower
	K, A *big.Int
	// Scale is the exponent of the prime in each root, where a is not 0.
	Scale int
	// There are Classes of them modulo Period, or none if First is nil. They are First times the powers of Unity.
	First, Unity, Classes, Period *big.Int
}

// Count returns how many residues modulo q, a power of the prime that Period divides, are roots.
func (r Roots) Count(q *big.Int) *big.Int {
	if r.First == nil {
		return new(big.Int)
	}
	return arith.Mul(r.Classes, arith.Div(q, r.Period))
}

// Some returns the classes in ascending order or, if they are more than a polynomial could have, that many of them.
func (r Roots) Some() (classes []Class) {
	for x := r.First; x != nil && len(classes) < limits.Degree && !arith.AtMost(r.Classes, len(classes)); {
		classes, x = append(classes, Class{R: x, Modulus: r.Period}), arith.Mod(arith.Mul(x, r.Unity), r.Period)
	}
	slices.SortFunc(classes, func(x, y Class) int { return x.R.Cmp(y.R) })
	return classes
}

// set returns the classes as residues modulo the Period.
func (r Roots) set() Set {
	if some := r.Some(); arith.AtMost(r.Classes, len(some)) {
		return Set{Count: arith.Int(len(some)), at: func(i *big.Int) *big.Int { return some[i.Int64()].R }}
	}
	// A page asks for them in turn, so each costs a product and not a power.
	var lock sync.Mutex
	place, root := new(big.Int), r.First
	return Set{Count: r.Classes, at: func(i *big.Int) *big.Int {
		lock.Lock()
		defer lock.Unlock()
		if i.Cmp(place) < 0 {
			place, root = new(big.Int), r.First
		}
		root = arith.Mod(arith.Mul(root, arith.PowMod(r.Unity, arith.Sub(i, place), r.Period)), r.Period)
		place = new(big.Int).Set(i)
		return root
	}}
}

// Binomial is c·x^K ≡ a, solved.
type Binomial struct {
	// K is the exponent or, if that is too large to write out, one that gives the same powers.
	K *big.Int
	// Dividing by c leaves x^K ≡ A modulo Modulus. A is nil if that cannot be done.
	A       *big.Int
	Modulus arith.Factorization
	Roots   []Roots // for each prime power of Modulus
}

// SolveBinomial sets the Values, Locals and Binomial of lead·x^k ≡ target, where k is not 0.
func (a *Answer) SolveBinomial(c *Calculator, lead, k, target *big.Int, ring *lattice.Ring, factor arith.FactorFunc) error {
	b, common := &Binomial{K: k}, arith.GCD(lead, ring.M)
	if m := arith.Div(ring.M, common); arith.Divides(common, target) {
		b.A = arith.Mod(arith.Mul(arith.Div(target, common), invert(arith.Div(lead, common), m)), m)
	}
	var periods arith.Factorization
	var sets []Set
	for _, q := range ring.Factors {
		shared := arith.Valuation(common, q.P, q.E)
		r := Roots{First: new(big.Int), Unity: arith.Int(1), Classes: arith.Int(1), Period: arith.Int(1)}
		if power := arith.Pow(q.P, shared); !arith.Divides(power, target) {
			r.First = nil
		} else if rest := (arith.PrimePower{P: q.P, E: q.E - shared}); rest.E > 0 {
			var err error
			reduced := arith.Mul(arith.Div(target, power), invert(arith.Div(lead, power), rest.Value()))
			if r, err = c.Roots(k, reduced, rest, factor); err != nil {
				return err
			}
			b.Modulus, b.Roots = append(b.Modulus, rest), append(b.Roots, r)
		}
		a.Locals = append(a.Locals, Local{Classes: r.Some(), Count: r.Count(q.Value())})
		switch {
		case r.First == nil:
			periods, sets = append(periods, q), append(sets, Listed())
		case !arith.IsOne(r.Period):
			periods = append(periods, arith.PrimePower{P: q.P, E: arith.Valuation(r.Period, q.P, q.E)})
			sets = append(sets, r.set())
		}
	}
	a.Binomial, a.Values = b, gluedSets(ring.M, lattice.NewRing(periods), sets)
	return nil
}

// invert returns the inverse of a unit, which modulo 1 is 0.
func invert(a, m *big.Int) *big.Int {
	if arith.IsOne(m) {
		return new(big.Int)
	}
	return new(big.Int).ModInverse(arith.Mod(a, m), m)
}

// Roots solves x^k ≡ a modulo a prime power, for a k that is not 0.
func (c *Calculator) Roots(k, a *big.Int, q arith.PrimePower, factor arith.FactorFunc) (r Roots, err error) {
	r = Roots{PrimePower: q, K: k, A: arith.Mod(a, q.Value()), Unity: arith.Int(1), Classes: arith.Int(1)}
	v := arith.Valuation(r.A, q.P, q.E)
	switch {
	case v > 0 && k.Sign() < 0:
		return r, nil
	case v == q.E:
		least := arith.Div(arith.Add(k, arith.Int(v-1)), k)
		r.First, r.Period = new(big.Int), arith.Pow(q.P, int(least.Int64()))
		return r, nil
	case v > 0 && !arith.Divides(k, arith.Int(v)):
		return r, nil
	case v > 0:
		r.Scale = v / int(k.Int64())
	}
	unit := arith.Div(r.A, arith.Pow(q.P, v))
	if err := r.ofUnit(c, unit, arith.PrimePower{P: q.P, E: q.E - v}, factor); err != nil || r.First == nil {
		return r, err
	}
	scale := arith.Pow(q.P, r.Scale)
	r.First, r.Period = arith.Mul(r.First, scale), arith.Mul(r.Period, scale)
	return r, nil
}

// ofUnit finds the roots of a unit modulo q, from those modulo the prime.
func (r *Roots) ofUnit(c *Calculator, a *big.Int, q arith.PrimePower, factor arith.FactorFunc) (err error) {
	one := arith.Int(1)
	k := arith.Add(arith.Mod(arith.Sub(r.K, one), q.Phi()), one)
	// With p^s dividing k, x^k modulo p^(s+1) depends only on x modulo p. For p = 2 and an even k, so does one more digit.
	s := arith.Valuation(k, q.P, q.E-1)
	start, fixed := a, min(s+2, q.E)
	if q.P.Bit(0) == 1 {
		r.Classes, fixed = arith.GCD(k, arith.Sub(q.P, one)), s+1
		if start, r.Unity, err = c.rootModPrime(k, arith.Mod(a, q.P), q.P, factor); start == nil {
			return err
		}
	} else if s > 0 && q.E-s > 1 {
		r.Classes, r.Unity = arith.Int(2), arith.Int(-1)
	}
	if q.E == 1 {
		r.First, r.Period = start, q.P
		return nil
	}
	if err := c.Charge(findingRoots, int64(k.BitLen()), arith.Pow(q.P, fixed)); err != nil {
		return err
	}
	if digits := arith.Pow(q.P, fixed); arith.PowMod(start, k, digits).Cmp(arith.Mod(a, digits)) != 0 {
		return nil
	}
	r.Period = arith.Pow(q.P, q.E-s)
	if r.Unity, err = c.refine(r.Unity, r.Classes, one, arith.PrimePower{P: q.P, E: q.E - s}); err != nil {
		return err
	}
	if start, err = c.refine(start, k, a, q); err == nil {
		r.First = arith.Mod(start, r.Period)
	}
	return err
}

// refine takes x to a root of x^k ≡ a by Newton's method, which it must be near enough for. Each step about doubles the digits that are right.
func (c *Calculator) refine(x, k, a *big.Int, q arith.PrimePower) (*big.Int, error) {
	m, one := q.Value(), arith.Int(1)
	shared := arith.GCD(k, m)
	overA, overK := invert(a, m), invert(arith.Div(k, shared), m)
	for {
		if err := c.Charge(findingRoots, int64(k.BitLen()), m); err != nil {
			return nil, err
		}
		miss := arith.Mod(arith.Sub(arith.Mul(arith.PowMod(x, k, m), overA), one), m)
		if miss.Sign() == 0 {
			return arith.Mod(x, m), nil
		}
		x = arith.Mod(arith.Mul(x, arith.Sub(one, arith.Mul(arith.Div(miss, shared), overK))), m)
	}
}

// rootModPrime returns a kth root of a unit modulo an odd prime, or nil, and a residue of order gcd(k, p − 1).
// It is the method of Adleman, Manders and Miller, which needs only the primes of that gcd.
func (c *Calculator) rootModPrime(k, a, p *big.Int, factor arith.FactorFunc) (root, unity *big.Int, err error) {
	n := arith.Sub(p, arith.Int(1))
	g := arith.GCD(k, n)
	share, powers := arith.Div(n, g), 7
	if arith.IsOne(g) {
		powers = 1
	}
	if err := c.Charge(findingRoots, int64(powers*p.BitLen()), p); err != nil {
		return nil, nil, err
	}
	if arith.IsOne(g) {
		return arith.PowMod(a, invert(k, n), p), g, nil
	}
	if !arith.IsOne(arith.PowMod(a, share, p)) {
		return nil, nil, nil
	}
	primes, err := factor(c.ctx, g)
	if err != nil {
		return nil, nil, err
	} else if !primes.Complete() {
		return nil, nil, problem.New(problem.PastLimit, "factoring_budget",
			"The roots need the factors of gcd(k, p − 1) for each prime p of the modulus, and the factoring budget ran out before they were found.")
	}
	// Exponents can be undone modulo the part of p − 1 that is coprime to g. What that leaves wrong is a power of h^g.
	coprime := arith.CoprimePart(n, g)
	h, err := c.generatorAt(primes.Known, p)
	if err != nil {
		return nil, nil, err
	}
	h = arith.PowMod(h, coprime, p)
	root, rest := arith.PowMod(a, invert(g, coprime), p), arith.Div(share, coprime)
	if wrong := arith.Mod(arith.Mul(a, invert(arith.PowMod(root, g, p), p)), p); !arith.IsOne(wrong) {
		group := dlog.Group{Base: arith.PowMod(h, g, p), Modulus: arith.Factorization{{P: p, E: 1}}}
		for _, f := range primes.Known {
			if f.E = arith.Valuation(rest, f.P, rest.BitLen()); f.E > 0 {
				group.Order = append(group.Order, f)
			}
		}
		for _, cost := range group.Costs() {
			if err := c.Charge(findingRoots, cost.Products, cost.Modulus); err != nil {
				return nil, nil, err
			}
		}
		log, err := group.Log(c.ctx, wrong)
		if err != nil {
			return nil, nil, err
		}
		root = arith.Mul(root, arith.PowMod(h, log, p))
	}
	return arith.PowMod(root, invert(arith.Div(k, g), share), p), arith.PowMod(h, rest, p), nil
}

// generatorAt returns a unit that is no lth power modulo p, for each prime l of a divisor of p − 1.
func (c *Calculator) generatorAt(primes arith.Factorization, p *big.Int) (z *big.Int, err error) {
	isPower := func(l arith.PrimePower) bool {
		if arith.AtMost(l.P, 2) {
			return big.Jacobi(z, p) == 1
		}
		err = c.Charge(findingRoots, int64(p.BitLen()), p)
		return err != nil || arith.IsOne(arith.PowMod(z, arith.Div(p, l.P), p))
	}
	for z = arith.Int(2); slices.ContainsFunc(primes, isPower) && err == nil; {
		z = arith.Add(z, arith.Int(1))
	}
	return z, err
}
