package lattice

import (
	"math/big"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func TestPowerMatchesExp(t *testing.T) {
	for _, m := range testenv.UpTo(20, 120) {
		ring := ringOf(m)
		for b := range m {
			_, tail := brute.Orbit(m, b)
			for e := -3; e <= 20; e++ {
				want := new(big.Int).Exp(arith.Int(b), arith.Int(e), ring.M)
				for _, totient := range []Totient{Phi, Lambda} {
					p, err := ring.Power(t.Context(), arith.Int(b), tower.Plain(arith.Int(e)), totient, brute.Factor)
					if want == nil {
						if !problem.Is(err, problem.Invalid) {
							t.Fatalf("%d^%d mod %d: %v, want no inverse", b, e, m, err)
						}
						continue
					}
					if err != nil || p.Result.Cmp(ring.Reduce(want)) != 0 || p.Tail != tail {
						t.Fatalf("%d^%d mod %d = %+v, %v; want %v", b, e, m, p, err, want)
					}
					for _, term := range p.Terms {
						if p.Theorem != Direct && p.Set.Has(term.Index) != term.Dropped() {
							t.Fatalf("%d^%d mod %d: theorem %s with term %+v", b, e, m, p.Theorem, term)
						}
					}
				}
			}
		}
	}
}

func TestTheoremNamed(t *testing.T) {
	for _, c := range []struct {
		m, b, e int
		want    Theorem
	}{{100, 7, 222, "6.6"}, {9, 2, -1, "6.6"}, {36, 4, 1, "6.7"}, {36, 6, 2, "6.8"}, {36, 6, 1, "direct"}, {12, 4, 0, "direct"}} {
		if p, _ := ringOf(c.m).Power(t.Context(), arith.Int(c.b), tower.Plain(arith.Int(c.e)), Phi, brute.Factor); p.Theorem != c.want {
			t.Errorf("%+v: got %s", c, p.Theorem)
		}
	}
}

func TestPowersTable(t *testing.T) {
	data, err := os.ReadFile("testdata/powers.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		row := strings.Split(line, "\t")
		m, _ := strconv.Atoi(row[0])
		b, _ := strconv.Atoi(row[1])
		e, err := notation.ReadExponent(row[2])
		if err != nil {
			t.Fatal(err)
		}
		if p, err := ringOf(m).Power(t.Context(), arith.Int(b), e.Value, Phi, brute.Factor); err != nil || p.Result.String() != row[3] {
			t.Errorf("%v: got %+v, %v", row, p, err)
		}
	}
}

func randomBits(rng *rand.Rand, bits int) *big.Int {
	n := big.NewInt(1)
	for range bits - 1 {
		n.SetBit(n.Lsh(n, 1), 0, rng.UintN(2))
	}
	return n
}

func randomPrime(rng *rand.Rand, bits int) *big.Int {
	for {
		if p := randomBits(rng, bits); p.ProbablyPrime(0) {
			return p
		}
	}
}

func TestPowerUpTo4096Bits(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	var pool []*big.Int
	for _, bits := range []int{2, 2, 3, 5, 16, 63, 64, 65, 128, 256, 512} {
		pool = append(pool, randomPrime(rng, bits))
	}
	pool = append(pool, arith.Int(2), arith.Sub(arith.Pow2(1279), arith.Int(1)))
	draw := rapid.Custom(func(t *rapid.T) (in struct {
		f    arith.Factorization
		b, e *big.Int
	}) {
		in.b = randomBits(rng, rapid.IntRange(1, 5000).Draw(t, "b bits"))
		in.e = arith.Sub(randomBits(rng, rapid.SampledFrom([]int{1, 2, 4, 8, 300, 1500}).Draw(t, "e bits")), arith.Int(1))
		room := 4096
		for _, p := range rapid.SliceOfN(rapid.SampledFrom(pool), 1, 9).Draw(t, "primes") {
			if most := room / p.BitLen(); most > 0 {
				q := arith.PrimePower{P: p, E: rapid.IntRange(1, most).Draw(t, "exponent")}
				in.f, room = append(in.f, q), room-q.E*p.BitLen()
				in.b = arith.Mul(in.b, arith.Pow(p, rapid.IntRange(-3, 2).Draw(t, "shared")))
			}
		}
		return in
	})
	for seed := range testenv.Size(20, 80) {
		in := draw.Example(seed)
		ring := NewRing(arith.Collect(in.f))
		p, err := ring.Power(t.Context(), in.b, tower.Plain(in.e), []Totient{Phi, Lambda}[seed%2], nil)
		if want := new(big.Int).Exp(in.b, in.e, ring.M); err != nil || p.Result.Cmp(want) != 0 {
			t.Fatalf("%v^%v mod %v = %+v, %v", in.b, in.e, ring.Factors, p, err)
		}
	}
}
