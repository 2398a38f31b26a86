// Package dlog finds discrete logarithms among the units modulo a factored number. Pohlig and Hellman's
// method reduces one to logarithms in groups of prime order, and Pollard's rho finds those that are large.
package dlog

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"idemlab/internal/arith"
)

// listedOrder is the greatest prime order whose powers are tried one by one.
const listedOrder = 1024

// Group is the powers of a unit.
type Group struct {
	Base           *big.Int
	Modulus, Order arith.Factorization
}

// Cost is some products modulo a number.
type Cost struct {
	Products int64
	Modulus  *big.Int
}

// Costs estimates the work of Log, which must not be called if that is out of reach.
func (g Group) Costs() []Cost {
	m, order := g.Modulus.Value(), g.Order.Value()
	const powersALevel = 3
	costs := []Cost{{int64(powersALevel * order.BitLen() * bits.Len(uint(g.Order.PrimeCount()))), m}}
	for _, q := range g.Order {
		// No prime of the modulus that the search may take place at is larger than the last of these.
		for i := len(g.Modulus) - 1; i >= 0; i-- {
			if p := g.Modulus[i].P; arith.Divides(q.P, arith.Sub(p, arith.Int(1))) {
				costs = append(costs, Cost{int64(q.E) * searchCost(q.P, p), p})
				break
			}
		}
	}
	return costs
}

// searchCost is that of one logarithm in a group of order q modulo p. Rho takes about 1.25 √q steps,
// and a step in one word costs a third of the product that the budget counts in.
func searchCost(q, p *big.Int) int64 {
	if arith.AtMost(q, listedOrder) {
		return q.Int64()
	}
	size, _ := q.Float64()
	steps := int64(min(math.Sqrt(size), 1<<40))
	if !p.IsUint64() {
		steps *= 6
	}
	return steps + int64(4*multipliers*q.BitLen())
}

// Log returns the least x ≥ 0 for which the base's xth power is the target, or nil if there is none.
func (g Group) Log(ctx context.Context, target *big.Int) (*big.Int, error) {
	var primes []*big.Int
	for _, q := range g.Order {
		for range q.E {
			primes = append(primes, q.P)
		}
	}
	s := search{ctx: ctx, factors: g.Modulus, m: g.Modulus.Value()}
	x := s.log(arith.Mod(g.Base, s.m), arith.Mod(target, s.m), primes)
	if x == nil || arith.PowMod(g.Base, x, s.m).Cmp(arith.Mod(target, s.m)) != 0 {
		x = nil
	}
	return x, ctx.Err()
}

type search struct {
	ctx     context.Context
	factors arith.Factorization
	m       *big.Int
}

// log returns the only exponent that can take g, whose order is the product of the primes, to h; or nil.
// With the order u v, it finds x modulo u and then the rest. Halving the primes so takes few full powers.
func (s search) log(g, h *big.Int, primes []*big.Int) *big.Int {
	switch {
	case s.ctx.Err() != nil:
		return nil
	case len(primes) == 0, arith.IsOne(h):
		return new(big.Int)
	case len(primes) == 1:
		return s.digit(g, h, primes[0])
	}
	first, rest := primes[:len(primes)/2], primes[len(primes)/2:]
	u, v := product(first), product(rest)
	low := s.log(arith.PowMod(g, v, s.m), arith.PowMod(h, v, s.m), first)
	if low == nil {
		return nil
	}
	known := new(big.Int).ModInverse(arith.PowMod(g, low, s.m), s.m)
	high := s.log(arith.PowMod(g, u, s.m), arith.Mod(arith.Mul(h, known), s.m), rest)
	if high == nil {
		return nil
	}
	return arith.Add(low, arith.Mul(u, high))
}

func product(numbers []*big.Int) *big.Int {
	all := arith.Int(1)
	for _, n := range numbers {
		all.Mul(all, n)
	}
	return all
}

// digit is log for a prime order q. One prime power at which g is not 1 decides it.
func (s search) digit(g, h, q *big.Int) *big.Int {
	one := arith.Int(1)
	for _, f := range s.factors {
		n := f.Value()
		g, h := arith.Mod(g, n), arith.Mod(h, n)
		switch {
		case arith.IsOne(g):
			continue
		case !arith.IsOne(arith.PowMod(h, q, n)):
			return nil
		case arith.AtMost(q, 2):
			return listed(g, h, 2, n)
		case q.Cmp(f.P) == 0: // g is 1 + k n/q, and its xth power is 1 + x k n/q
			step := arith.Div(n, q)
			inverse := new(big.Int).ModInverse(arith.Div(arith.Sub(g, one), step), q)
			return arith.Mod(arith.Mul(arith.Div(arith.Sub(h, one), step), inverse), q)
		case arith.AtMost(q, listedOrder):
			return listed(g, arith.Mod(h, f.P), int(q.Int64()), f.P)
		}
		return rho(s.ctx, arith.Mod(g, f.P), arith.Mod(h, f.P), q.Uint64(), f.P)
	}
	return nil
}

// listed tries each exponent below an order.
func listed(g, h *big.Int, order int, m *big.Int) *big.Int {
	g = arith.Mod(g, m)
	for x, power := 0, arith.Int(1); x < order; x, power = x+1, arith.Mod(arith.Mul(power, g), m) {
		if power.Cmp(h) == 0 {
			return arith.Int(x)
		}
	}
	return nil
}
