package factor

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
)

// part is base^exponent, for a base > 1 that need not be prime.
type part struct {
	base     *big.Int
	exponent int
}

// splitByHints writes n as a product of pairwise coprime parts, as finely as
// gcds with the hints allow.
func splitByHints(m *meter, n *big.Int, hints []*big.Int) []part {
	if arith.IsOne(n) {
		return nil
	}
	parts := []part{{n, 1}}
	for _, hint := range hints {
		// What is left of a hint can tell more: p q² parts p from q in p q.
		for hint.Sign() != 0 && m.charge(gcdCost(hint, n)) {
			shared := arith.GCD(hint, n)
			if arith.IsOne(shared) {
				break
			}
			parts = splitEach(m, parts, shared)
			hint = arith.Div(hint, shared)
		}
	}
	return parts
}

// splitEach splits those of the coprime parts that have a proper divisor in
// common with d.
func splitEach(m *meter, parts []part, d *big.Int) []part {
	finer := make([]part, 0, len(parts)+1)
	for _, p := range parts {
		m.charge(gcdCost(p.base, d))
		if g := arith.GCD(p.base, d); arith.IsOne(g) {
			finer = append(finer, p)
		} else {
			finer = append(finer, p.split(m, g)...)
		}
	}
	return finer
}

// split writes p as a product of pairwise coprime parts, given a divisor d of
// its base.
func (p part) split(m *meter, d *big.Int) []part {
	var coprime []part
	todo := []part{{arith.Div(p.base, d), p.exponent}, {d, p.exponent}}
	for len(todo) > 0 {
		a := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if arith.IsOne(a.base) {
			continue
		}
		i, g := firstSharing(m, coprime, a.base)
		if i < 0 {
			coprime = append(coprime, a)
			continue
		}
		// a^e b^f = (a/g)^e (b/g)^f g^(e+f)
		b := coprime[i]
		coprime = slices.Delete(coprime, i, i+1)
		todo = append(todo,
			part{arith.Div(a.base, g), a.exponent},
			part{arith.Div(b.base, g), b.exponent},
			part{g, a.exponent + b.exponent})
	}
	return coprime
}

// firstSharing returns the index of the first part that is not coprime to n,
// and their gcd; or −1.
func firstSharing(m *meter, parts []part, n *big.Int) (int, *big.Int) {
	for i, p := range parts {
		m.charge(gcdCost(p.base, n))
		if g := arith.GCD(p.base, n); !arith.IsOne(g) {
			return i, g
		}
	}
	return -1, nil
}
