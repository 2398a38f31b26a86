package factor

import (
	"flag"
	"log"
	"math/big"
	"math/rand/v2"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/test/testenv"
)

// number reads a decimal literal.
func number(text string) *big.Int {
	n, ok := new(big.Int).SetString(text, 10)
	if !ok {
		panic("not a number: " + text)
	}
	return n
}

// nearPow2 returns 2^e + offset.
func nearPow2(e, offset int) *big.Int { return arith.Add(arith.Pow2(e), arith.Int(offset)) }

func mersenne(e int) *big.Int { return nearPow2(e, -1) }

// numbers is a seeded source of test inputs.
type numbers struct{ *rand.PCG }

func seeded(seed int) numbers { return numbers{rand.NewPCG(uint64(seed), 0)} }

// odd returns an odd number of exactly the given size.
func (s numbers) odd(bits int) *big.Int {
	words := make([]uint64, (bits+63)/64)
	for i := range words {
		words[i] = s.Uint64()
	}
	n := arith.Mod(fromWords(words), arith.Pow2(bits))
	return n.SetBit(n, bits-1, 1).SetBit(n, 0, 1)
}

func (s numbers) prime(bits int) *big.Int {
	for {
		if n := s.odd(bits); n.ProbablyPrime(0) {
			return n
		}
	}
}

// semiprimes returns products of two primes of half the given size that have
// exactly that size.
func semiprimes(bits, count int) []*big.Int {
	source := seeded(bits)
	var all []*big.Int
	for len(all) < count {
		if n := arith.Mul(source.prime(bits/2), source.prime(bits-bits/2)); n.BitLen() == bits {
			all = append(all, n)
		}
	}
	return all
}

// unsplittable returns a number of about the given size whose primes are beyond
// any budget, from 256 bits up.
func unsplittable(bits int) *big.Int {
	source, count := seeded(bits), max(2, bits/256)
	n := arith.Int(1)
	for range count {
		n.Mul(n, source.prime(bits/count))
	}
	return n
}

// failer is what testing.TB and rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// checkPartial checks all that arith.Partial promises about p as an answer for n.
func checkPartial(t failer, n *big.Int, p arith.Partial) {
	t.Helper()
	known := p.Known.Value()
	if arith.Mul(known, p.Rest).Cmp(n) != 0 {
		t.Fatalf("%v ≠ %v · %v", n, p.Known, p.Rest)
	}
	for i, q := range p.Known {
		if q.E < 1 || !q.P.ProbablyPrime(1) || i > 0 && p.Known[i-1].P.Cmp(q.P) >= 0 {
			t.Fatalf("%v: %v is not powers of ascending primes", n, p.Known)
		}
	}
	if !p.Complete() && (p.Rest.IsUint64() || p.Rest.ProbablyPrime(0) || !arith.IsOne(arith.GCD(known, p.Rest))) {
		t.Fatalf("%v: the rest %v is not a large composite coprime to %v", n, p.Rest, p.Known)
	}
}

// answer calls factor, and checks what it returns.
func answer(t testing.TB, factor arith.FactorFunc, n *big.Int, hints ...*big.Int) arith.Partial {
	t.Helper()
	p, err := factor(t.Context(), n, hints...)
	if err != nil {
		t.Fatalf("%v: %v", n, err)
	}
	checkPartial(t, n, p)
	return p
}

// complete is answer for an n that must be factored in full.
func complete(t testing.TB, factor arith.FactorFunc, n *big.Int, hints ...*big.Int) arith.Partial {
	t.Helper()
	p := answer(t, factor, n, hints...)
	if !p.Complete() {
		t.Fatalf("%v: %v was left after %d units of work", n, p.Rest, p.Work)
	}
	return p
}

var raceDetector bool

// scaled returns the size of a test: full, or reduced in the quick run and under the race detector.
func scaled(full, reduced int) int {
	if !testenv.Full() || raceDetector {
		return reduced
	}
	return full
}

// TestMain fixes rapid's seed, so that a run repeats. -rapid.seed overrides it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		log.Fatal(err)
	}
	m.Run()
}
