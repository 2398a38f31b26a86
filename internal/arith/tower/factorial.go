package tower

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

const multiplyingOut = "Multiplying out a factorial"

// factorialPart is a part of a modulus, and how many terms give n! there.
type factorialPart struct{ modulus, terms *big.Int }

// factorialParts returns the parts of a level's modulus that do not divide n!. A short product needs no factors.
// Otherwise each prime power divides it, or is a prime a little above n, where Wilson's theorem leaves fewer terms.
func (r *Reducer) factorialParts(ctx context.Context, of Number, at level) (parts []factorialPart, err error) {
	n, ok := of.Exact()
	if !ok || n.Cmp(at.modulus) >= 0 {
		return nil, nil
	}
	if arith.AtMost(n, 1<<20) {
		return []factorialPart{{modulus: at.modulus, terms: n}}, nil
	}
	factors, err := r.factorLevel(ctx, at)
	for _, f := range factors {
		switch rest := arith.Sub(arith.Sub(f.P, n), arith.Int(1)); {
		case arith.Mul(f.P, arith.Int(f.E)).Cmp(n) <= 0:
		case f.E == 1 && rest.Cmp(n) < 0:
			parts = append(parts, factorialPart{modulus: f.P, terms: rest})
		default:
			parts = append(parts, factorialPart{modulus: f.Value(), terms: n})
		}
	}
	return parts, err
}

// factorial returns n! at a level.
func (r *Reducer) factorial(ctx context.Context, of Number, at level) (*big.Int, error) {
	parts, err := r.factorialParts(ctx, of, at)
	if err != nil {
		return nil, err
	}
	n, _ := of.Exact()
	sum := new(big.Int)
	for _, part := range parts {
		residue, err := r.once(multiplyingOut, termsWork(part.terms, part.modulus), func() (*big.Int, error) {
			return multiplyOut(ctx, 1, part.terms.Uint64(), 0, part.modulus)
		}, part.terms, part.modulus)
		if err != nil {
			return nil, err
		}
		if part.terms.Cmp(n) != 0 { // n! (p−1−n)! ≡ (−1)^(n+1)
			residue = new(big.Int).ModInverse(residue, part.modulus)
			if n.Bit(0) == 0 {
				residue.Neg(residue)
			}
		}
		sum.Add(sum, arith.Mul(residue, arith.Idempotent(part.modulus, at.modulus)))
	}
	return arith.Mod(sum, at.modulus), nil
}

// SplitFactorial writes n! as a power of the prime q.P times a unit, which it gives modulo q.
//
// The multiples of p up to n make p^⌊n/p⌋ ⌊n/p⌋!. The other terms repeat with period q, and those
// of a whole period multiply to −1, or to 1 where q is 8, 16, 32, … (Gauss).
func (r *Reducer) SplitFactorial(ctx context.Context, n *big.Int, q arith.PrimePower) (exponent, unit *big.Int, err error) {
	digits := int64(n.BitLen()/(q.P.BitLen()-1) + 1)
	if err := r.Charge(multiplyingOut, digits*ProductWork(q.P.BitLen()*q.E)*int64(n.BitLen()/64+32)); err != nil {
		return nil, nil, err
	}
	modulus, exponent, periods := q.Value(), new(big.Int), uint(0)
	var ends []*big.Int // of the periods that are not whole
	for n.Sign() > 0 {
		whole, rest := new(big.Int).QuoRem(n, modulus, new(big.Int))
		periods += whole.Bit(0)
		ends = append(ends, rest)
		n = arith.Div(n, q.P)
		exponent.Add(exponent, n)
	}
	slices.SortFunc(ends, (*big.Int).Cmp)
	unit = arith.Int(1)
	if periods%2 == 1 && (q.P.Bit(0) == 1 || q.E == 2) {
		unit = arith.Int(-1)
	}
	if len(ends) == 0 {
		return exponent, unit, nil
	}
	if err := r.Charge(multiplyingOut, termsWork(ends[len(ends)-1], modulus)); err != nil {
		return nil, nil, err
	}
	var skip, reached uint64
	if q.P.IsUint64() {
		skip = q.P.Uint64()
	}
	product := arith.Int(1)
	for _, end := range ends {
		further, err := multiplyOut(ctx, reached+1, end.Uint64(), skip, modulus)
		if err != nil {
			return nil, nil, err
		}
		product, reached = arith.Mod(arith.Mul(product, further), modulus), end.Uint64()
		unit = arith.Mod(arith.Mul(unit, product), modulus)
	}
	return exponent, unit, nil
}

// termsWork is the work of multiplying out n terms. Too many for any budget count as just that.
func termsWork(n, modulus *big.Int) int64 {
	if !arith.AtMost(n, limits.QuestionWork) {
		return limits.QuestionWork + 1
	}
	work := n.Int64() * (limits.QuestionWork / limits.FactorialTerms)
	if !modulus.IsUint64() {
		work *= int64(modulus.BitLen()/256 + 6)
	}
	return work
}

// multiplyOut returns first (first+1) ⋯ last modulo a modulus, without the multiples of skip unless that is 0.
func multiplyOut(ctx context.Context, first, last, skip uint64, modulus *big.Int) (*big.Int, error) {
	skipped := skip
	if skip != 0 && first > skip {
		skipped = (first + skip - 1) / skip * skip
	}
	// Terms gather in a word until it is full, which saves most of the divisions.
	word, short, isShort := uint64(1), uint64(1), modulus.IsUint64()
	long, scratch, quotient := arith.Int(1), new(big.Int), new(big.Int)
	for k, m := first, modulus.Uint64(); k <= last; k++ {
		if k%(1<<16) == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		switch high, low := bits.Mul64(word, k); {
		case k == skipped:
			skipped += skip
		case high == 0:
			word = low
		case isShort:
			high, low = bits.Mul64(short, word)
			_, short = bits.Div64(high, low, m)
			word = k
		default:
			quotient.QuoRem(scratch.Mul(long, quotient.SetUint64(word)), modulus, long)
			word = k
		}
	}
	long.Mul(long, scratch.SetUint64(short))
	return arith.Mod(long.Mul(long, scratch.SetUint64(word)), modulus), nil
}
