package sieve

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"idemlab/internal/test/testenv"
)

func always(int64) bool { return true }

// randomPrime returns a prime with its two highest bits set, so that sizes add
// up in a product.
func randomPrime(random *rand.Rand, bits int) *big.Int {
	for {
		p := big.NewInt(3)
		for range bits - 2 {
			p.Lsh(p, 1).SetBit(p, 0, random.UintN(2))
		}
		if p.ProbablyPrime(0) {
			return p
		}
	}
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func mul(factors ...*big.Int) *big.Int {
	n := big.NewInt(1)
	for _, f := range factors {
		n.Mul(n, f)
	}
	return n
}

func semiprime(random *rand.Rand, bits int) *big.Int {
	return mul(randomPrime(random, bits/2), randomPrime(random, bits-bits/2))
}

func checkSplits(t *testing.T, j *Job) {
	t.Helper()
	d := j.Split(always)
	if d == nil || d.BitLen() < 2 || d.Cmp(j.n) >= 0 || new(big.Int).Mod(j.n, d).Sign() != 0 {
		t.Fatalf("%v with the multiplier %d: got %v", j.n, j.multiplier.k, d)
	}
}

func TestSplitsEveryShape(t *testing.T) {
	random := seeded()
	for bits := MinBits; bits <= 110; bits += testenv.Size(10, 2) {
		p, q := randomPrime(random, bits/3+1), randomPrime(random, bits/3+1)
		checkSplits(t, New(semiprime(random, bits)))
		checkSplits(t, New(mul(p, p, q)))
		checkSplits(t, New(mul(p, q, randomPrime(random, bits/3+1))))
		// These primes are within the base, or among the large primes.
		for _, small := range []int{2, 9, 15} {
			checkSplits(t, New(mul(randomPrime(random, small), randomPrime(random, bits-small))))
		}
	}
}

func TestSplitsWithAnyMultiplier(t *testing.T) {
	n := semiprime(seeded(), MinBits)
	for k := int(fromBig(n).lo % 4); k <= largestMultiplier; k += 4 {
		if squarefree(k) {
			checkSplits(t, &Job{n, multiplier{k: k}})
		}
	}
}

func TestStopsWheneverRefused(t *testing.T) {
	job, calls := New(semiprime(seeded(), MinBits)), 0
	job.Split(func(int64) bool { calls++; return true })
	for allowed := calls - 1; allowed >= 0; allowed -= 7 {
		made := 0
		if d := job.Split(func(int64) bool { made++; return made <= allowed }); d != nil || made > allowed+2 {
			t.Fatalf("refused after %d calls: got %v after %d", allowed, d, made)
		}
	}
}

// At MaxBits the values come nearest to overflowing.
func TestRelationsAreCongruences(t *testing.T) {
	for _, bits := range []int{MinBits, 140, MaxBits} {
		n, tuning := semiprime(seeded(), bits), tuningFor(bits)
		base, _ := newBase(n, New(n).multiplier.k, tuning.primes, always)
		leads, poly, found := newLeads(base, tuning), newPolynomial(base), newRelations()
		for block := newBlock(poly, tuning); len(found.columns) < 10; block.search(found) {
			if !poly.next() {
				poly.start(leads.next())
			}
		}
		values := []int64{signRow: -1, twoRow: 2}
		for _, prime := range base.primes {
			values = append(values, int64(prime.p))
		}
		for _, c := range found.columns {
			for _, r := range c {
				u, v := r.u.toBig(new(big.Int)), big.NewInt(int64(r.large))
				for _, row := range r.rows {
					v.Mul(v, big.NewInt(values[row]))
				}
				if v.Sub(mul(u, u), v).Mod(v, n).Sign() != 0 {
					t.Fatalf("%v: %+v does not hold", n, r)
				}
			}
		}
	}
}

func TestModularArithmeticAgainstMathBig(t *testing.T) {
	random := seeded()
	for _, prime := range oddPrimes() {
		x, p := int128{random.Uint64(), random.Uint64()}, big.NewInt(int64(prime.p))
		long := x.toBig(new(big.Int))
		r := new(big.Int).Mod(long, p).Uint64()
		if uint64(x.mod(prime.modulus)) != r || uint64(prime.residue(long)) != r {
			t.Fatalf("%v mod %v", long, p)
		}
		if r != 0 && uint64(prime.inverse(uint32(r)))*r%p.Uint64() != 1 {
			t.Fatalf("1/%d mod %v", r, p)
		}
		root, ok := prime.sqrt(uint32(r))
		if ok != (big.Jacobi(long, p) >= 0) || ok && uint64(root)*uint64(root)%p.Uint64() != r {
			t.Fatalf("√%d mod %v: got %d, %v", r, p, root, ok)
		}
	}
}
