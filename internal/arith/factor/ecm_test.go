package factor

import (
	"slices"
	"testing"

	"idemlab/internal/arith"
)

func TestPlanCoversEveryPrime(t *testing.T) {
	for _, size := range []struct{ b1, b2, stride int }{{60, 2_000, 90}, {105, 420, 210}, {2_000, 60_000, 2_310}} {
		p := newPlan(size.b1, size.b2, size.stride)
		lcm := arith.Int(1)
		for k := range size.b1 {
			lcm = arith.LCM(lcm, arith.Int(k+1))
		}
		if p.multiplier.Cmp(lcm) != 0 {
			t.Errorf("%+v: the multiplier is not lcm(1, …, B1)", size)
		}
		tried := map[int]bool{}
		for i, partners := range p.pairs {
			for _, j := range partners {
				tried[(i+1)*p.stride-p.babies[j]], tried[(i+1)*p.stride+p.babies[j]] = true, true
			}
		}
		for _, prime := range primesUpTo(size.b2) {
			if prime > size.b1 && !tried[prime] {
				t.Errorf("%+v: %d is left out", size, prime)
			}
		}
	}
}

// pointOrder finds the order of the starting point of a curve modulo a prime by
// adding it up. It returns 0 for a σ that is degenerate there.
func pointOrder(prime, sigma int) int {
	c, start, divisor := suyama(newRing64(arith.Int(prime)), arith.Int(sigma))
	if divisor != nil {
		return 0
	}
	previous, current, next := new(start), new(point[uint64]), new(point[uint64])
	c.double(current, &start)
	for k := 2; ; k++ {
		if current.z == 0 {
			return k
		}
		if current.x == 0 {
			return 2 * k // the point of order 2, past which the formula fails
		}
		c.add(next, current, &start, previous)
		previous, current, next = current, next, previous
	}
}

func TestECMFindsWhatTheOrderPredicts(t *testing.T) {
	const prime, b1, b2 = 100_003, 60, 2_000
	plan, primes := newPlan(b1, b2, 90), primesUpTo(b2)
	r := newRing128(arith.Mul(arith.Int(prime), mersenne(89)))
	var firstStage, secondStage int
	for sigma := 6; sigma < scaled(300, 40); sigma++ {
		order := pointOrder(prime, sigma)
		left := order / int(arith.GCD(arith.Int(order), plan.multiplier).Int64())
		switch {
		case left == 1:
			firstStage++
		case left > b1 && slices.Contains(primes, left):
			secondStage++
		default:
			continue
		}
		if d := ecm(unmetered(), r, arith.Int(sigma), plan); d.Cmp(arith.Int(prime)) != 0 {
			t.Errorf("σ = %d, order %d: got %v", sigma, order, d)
		}
	}
	if firstStage == 0 || secondStage == 0 {
		t.Errorf("%d curves tried the first stage and %d the second", firstStage, secondStage)
	}
}

func TestECMReportsAFailedInverse(t *testing.T) {
	r := newRing128(arith.Mul(arith.Int(4099), mersenne(89)))
	if d := ecm(unmetered(), r, arith.Int(4099), planFor(0)); d.Cmp(arith.Int(4099)) != 0 {
		t.Errorf("got %v", d)
	}
}
