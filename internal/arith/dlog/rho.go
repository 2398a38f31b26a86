package dlog

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"idemlab/internal/arith"
)

// A walk multiplies, at each step, by the one of its multipliers that the low bits of its place choose.
const (
	choiceBits  = 5
	multipliers = 1 << choiceBits
)

// tally counts how often each multiplier was used.
type tally [multipliers]uint64

// A walk goes on to the next place whose key has none of a mask's bits, and returns that key.
// It gives up after the most steps, since it may be in a cycle that has no such place.
type walk func(used *tally, mask uint64, most int) (key uint64, arrived bool)

// rho returns the logarithm of h to the base g, which has the prime order q modulo the prime p.
// h must be a power of g. It returns nil only when the context ends. Its walks are seeded, so its time repeats.
func rho(ctx context.Context, g, h *big.Int, q uint64, p *big.Int) *big.Int {
	dice, order := rand.New(rand.NewPCG(q, 1)), new(big.Int).SetUint64(q)
	for ctx.Err() == nil {
		var ofG, ofH, factors [multipliers]*big.Int
		for i := range factors {
			ofG[i], ofH[i] = new(big.Int).SetUint64(dice.Uint64N(q)), new(big.Int).SetUint64(dice.Uint64N(q))
			factors[i] = arith.Mod(arith.Mul(arith.PowMod(g, ofG[i], p), arith.PowMod(h, ofH[i], p)), p)
		}
		// The product round a cycle is 1 = g^u h^v, so that x = −u/v.
		u, v := new(big.Int), new(big.Int)
		for i, times := range cycle(ctx, newWalk(factors, p), q) {
			n := new(big.Int).SetUint64(times)
			u.Sub(u, arith.Mul(n, ofG[i]))
			v.Add(v, arith.Mul(n, ofH[i]))
		}
		if v.ModInverse(v, order) == nil {
			continue
		}
		if x := arith.Mod(arith.Mul(u, v), order); arith.PowMod(g, x, p).Cmp(h) == 0 {
			return x
		}
	}
	return nil
}

// cycle returns the steps of the cycle that a walk among q places runs into, or no steps if it fails.
// It remembers only some hundreds of places.
func cycle(ctx context.Context, next walk, q uint64) tally {
	rarity := max(0, bits.Len64(q)/2-8)
	seen := map[uint64]tally{}
	var used tally
	for ctx.Err() == nil {
		key, arrived := next(&used, (1<<rarity-1)<<choiceBits, 32<<rarity)
		if !arrived {
			break
		}
		if before, again := seen[key]; again {
			for i := range used {
				used[i] -= before[i]
			}
			return used
		}
		seen[key] = used
	}
	return tally{}
}

func newWalk(factors [multipliers]*big.Int, p *big.Int) walk {
	if p.IsUint64() {
		return wordWalk(factors, p)
	}
	place, product, quotient, key := arith.Int(1), new(big.Int), new(big.Int), uint64(0)
	return func(used *tally, mask uint64, most int) (uint64, bool) {
		for range most {
			used[key%multipliers]++
			quotient.QuoRem(product.Mul(place, factors[key%multipliers]), p, place)
			if key = hash(place); key&mask == 0 {
				return key, true
			}
		}
		return 0, false
	}
}

// hash mixes every word, since the powers of 2 modulo 2^k − 1 mostly share their lowest.
func hash(n *big.Int) uint64 {
	const golden = 0x9e3779b97f4a7c15
	key := uint64(1)
	for _, word := range n.Bits() {
		high, low := bits.Mul64(key^uint64(word), golden)
		key = high ^ low
	}
	return key
}

// wordWalk multiplies by Montgomery's method, with no division. Its place is its own key.
func wordWalk(factors [multipliers]*big.Int, p *big.Int) walk {
	n, inverse := p.Uint64(), new(big.Int).ModInverse(p, arith.Pow2(64)).Uint64()
	var forms, scaled [multipliers]uint64
	for i, f := range factors {
		forms[i] = arith.Mod(new(big.Int).Lsh(f, 64), p).Uint64()
		scaled[i] = forms[i] * inverse
	}
	place := uint64(1)
	return func(used *tally, mask uint64, most int) (uint64, bool) {
		x := place
		for range most {
			i := x % multipliers
			used[i]++
			high, _ := bits.Mul64(x, forms[i])
			multiple, _ := bits.Mul64(x*scaled[i], n)
			difference, borrow := bits.Sub64(high, multiple, 0)
			if x = difference + n&-borrow; x&mask == 0 {
				place = x
				return x, true
			}
		}
		return 0, false
	}
}
