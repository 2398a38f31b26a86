package factor

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
)

// strongPseudoprimes pass the Miller-Rabin test to base 2. The last two pass it
// to the first 12 and 13 prime bases.
var strongPseudoprimes = []*big.Int{
	number("2047"), number("4681"), number("1373653"), number("25326001"), number("3215031751"),
	number("2152302898747"), number("3474749660383"), number("341550071728321"), number("3825123056546413051"),
	number("1194649"), number("12327121"), // 1093² and 3511²
	nearPow2(32, 1), nearPow2(64, 1), mersenne(59), mersenne(67), mersenne(101),
	number("318665857834031151167461"), number("3317044064679887385961981"),
}

// carmichael returns the least (6k+1)(12k+1)(18k+1) with k ≥ 2^bits whose three factors are prime.
func carmichael(bits int) *big.Int {
	for k := 1 << bits; ; k++ {
		primes := []*big.Int{arith.Int(6*k + 1), arith.Int(12*k + 1), arith.Int(18*k + 1)}
		if !slices.ContainsFunc(primes, func(p *big.Int) bool { return !p.ProbablyPrime(0) }) {
			return product(primes...)
		}
	}
}

func isPrime(t testing.TB, n *big.Int) bool {
	t.Helper()
	prime, err := New(1).Prime(t.Context(), n)
	if err != nil {
		t.Fatal(err)
	}
	return prime
}

func TestPrimeAgreesWithSieve(t *testing.T) {
	bound := scaled(300_000, 20_000)
	primes := primesUpTo(bound)
	for n := -3; n <= bound; n++ {
		if _, want := slices.BinarySearch(primes, n); probablePrime(unmetered(), arith.Int(n)) != want {
			t.Fatalf("%d: want prime = %v", n, want)
		}
	}
}

func TestPrimeAgreesWithBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		start := drawWords(t, rapid.IntRange(1, 4).Draw(t, "width"), "start")
		for offset := -100; offset <= 100; offset++ {
			n := arith.Add(start, arith.Int(offset))
			if want := n.ProbablyPrime(0); probablePrime(unmetered(), n) != want {
				t.Fatalf("%v: want prime = %v", n, want)
			}
		}
	})
}

func TestLucasCatchesWhatFermatMisses(t *testing.T) {
	for _, n := range append(slices.Clone(strongPseudoprimes), nearPow2(128, 1), mersenne(137), mersenne(1277)) {
		if !strongFermat(unmetered(), newRingWide(n)) {
			t.Errorf("%v should pass to base 2", n)
		}
		if isPrime(t, n) {
			t.Errorf("%v is called prime", n)
		}
	}
}

func TestFermatCatchesWhatLucasMisses(t *testing.T) {
	want := []int{989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059} // OEIS A217719
	var got []int
	for n := 101; n < 40_000; n += 2 {
		if r := newRing64(arith.Int(n)); extraStrongLucas(unmetered(), r) && !r.modulus().ProbablyPrime(0) {
			got = append(got, n)
			if strongFermat(unmetered(), r) {
				t.Errorf("%d passes both tests", n)
			}
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("extra strong Lucas pseudoprimes: got %v, want %v", got, want)
	}
}

func TestCarmichaelNumbersAreComposite(t *testing.T) {
	for bits := range 26 {
		if n := carmichael(bits); isPrime(t, n) {
			t.Errorf("%v is called prime", n)
		}
	}
}

func TestLargePrimes(t *testing.T) {
	primes := []*big.Int{nearPow2(64, -59), nearPow2(64, 13), nearPow2(128, -159), nearPow2(128, 51),
		nearPow2(255, -19), mersenne(521), mersenne(1279), nearPow2(4096, -2549)}
	for _, p := range primes[:scaled(8, 7)] {
		if !isPrime(t, p) {
			t.Errorf("%v is called composite", p)
		}
	}
}
