package lattice

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/test/brute"
)

func ringOf(m int) *Ring { return NewRing(brute.Factors(m)) }

func small(n *big.Int) int { return int(n.Int64()) }

func primorial(r int) *Ring { return NewRing(Window(slices.Repeat([]int{1}, r))) }

func TestIdempotentsAndCoversMatchBruteForce(t *testing.T) {
	for m := 1; m <= 300; m++ {
		ring := ringOf(m)
		var found []int
		up, down := map[[2]int]bool{}, map[[2]int]bool{}
		for set := range ring.Whole().Sets() {
			x := ring.Idempotent(set)
			d, g, a := small(x.D), small(x.G), small(x.A)
			found = append(found, d)
			if g != small(arith.GCD(x.D, ring.M)) || a*g != d || a >= m/g || ring.Support(x.D) != set {
				t.Fatalf("m = %d: %+v", m, x)
			}
			for _, above := range ring.Whole().Above(set) {
				up[[2]int{d, small(ring.D(above))}] = true
			}
			for _, below := range ring.Whole().Below(set) {
				down[[2]int{small(ring.D(below)), d}] = true
			}
		}
		if slices.Sort(found); !slices.Equal(found, brute.Idempotents(m)) {
			t.Fatalf("m = %d: idempotents %v", m, found)
		}
		if want := brute.Covers(m); !maps.Equal(up, want) || !maps.Equal(down, want) {
			t.Fatalf("m = %d: covers %v and %v, want %v", m, up, down, want)
		}
	}
}

func TestPeircePartsSumToTheElement(t *testing.T) {
	for _, m := range []int{1, 8, 30, 360} {
		ring := ringOf(m)
		for a := range m {
			sum := 0
			for _, p := range ring.Peirce(arith.Int(a)) {
				q := small(ring.Q(p.Index))
				if part := small(p.Part); part%q != a%q || part%(m/q) != 0 {
					t.Fatalf("m = %d, a = %d: part %+v", m, a, p)
				}
				sum += small(p.Part)
			}
			if sum%m != a {
				t.Fatalf("m = %d: the parts of %d sum to %d", m, a, sum)
			}
		}
	}
}

func TestPagesFollowTheOrderOfTheTable(t *testing.T) {
	v := primorial(9).Interval(SetOf(2), SetOf(1, 2, 4, 5, 6, 8, 9))
	all := slices.Collect(v.Sets())
	byLevel := func(a, b Set) int {
		return slices.Compare(append([]int{a.Len()}, a.Indices()...), append([]int{b.Len()}, b.Indices()...))
	}
	if len(slices.Compact(slices.Clone(all))) != 64 || !slices.IsSortedFunc(all, byLevel) {
		t.Fatalf("sets: %v", all)
	}
	for level := 1; level <= 7; level++ {
		if want := slices.IndexFunc(all, func(s Set) bool { return s.Len() == level }); small(v.LevelStart(level)) != want {
			t.Errorf("level %d starts at %v, want %d", level, v.LevelStart(level), want)
		}
	}
	for offset := range 70 {
		want := all[min(offset, 64):min(offset+5, 64)]
		if got := v.Page(arith.Int(offset), 5); !slices.Equal(got, want) {
			t.Fatalf("page at %d = %v, want %v", offset, got, want)
		}
	}
}

func TestFarPagesOfAHugeLattice(t *testing.T) {
	ring := primorial(300)
	v := ring.Whole()
	for _, offset := range []*big.Int{arith.Int(255_999), arith.Pow2(299), arith.Sub(v.Size(), arith.Int(2))} {
		page, next := v.Page(offset, 2), v.Page(arith.Add(offset, arith.Int(1)), 1)
		if page[1] != next[0] || !ring.IsIdempotent(ring.D(page[0])) || ring.Support(v.D(page[0])) != page[0] {
			t.Errorf("at %v: %v then %v", offset, page, next)
		}
	}
	if last := v.Page(arith.Sub(v.Size(), arith.Int(1)), 9); !slices.Equal(last, []Set{ring.All()}) {
		t.Errorf("last page = %v", last)
	}
}

func TestASetHoldsEveryIndexWithinTheLimit(t *testing.T) {
	if bits := primorial(MaxIndex).M.BitLen(); bits <= limits.ModulusBits {
		t.Errorf("%d primes fit in %d bits", MaxIndex, bits)
	}
}

func TestConsistentLatticesMatchTheDefinition(t *testing.T) {
	member := func(m, least, n int) bool {
		return n%least == 0 && m%n == 0 && arith.IsOne(arith.GCD(arith.Int(n), arith.Int(m/n)))
	}
	for _, c := range [][3]int{{60, 84, 1}, {60, 84, 3}, {360, 540, 1}, {8, 4, 1}, {1, 30, 1}, {2310, 210, 6}} {
		a, _ := ringOf(c[0]).Consistent(arith.Int(c[2]))
		b, _ := ringOf(c[1]).Consistent(arith.Int(c[2]))
		shared := Shared([]Consistent{a, b})
		for n := 1; n <= c[0]; n++ {
			inA, inB := member(c[0], c[2], n), member(c[1], c[2], n)
			if a.Contains(arith.Int(n)) != inA || shared.Contains(arith.Int(n)) != (inA && inB) {
				t.Errorf("%v: wrong about %d", c, n)
			}
		}
		if got := Ambient([]Consistent{a, b}).Value(); got.Cmp(arith.LCM(a.Ring.M, b.Ring.M)) != 0 {
			t.Errorf("%v: ambient %v", c, got)
		}
	}
	for _, least := range []int{2, 7, 8, 120} {
		if _, ok := ringOf(60).Consistent(arith.Int(least)); ok {
			t.Errorf("%d accepted as a least element under 60", least)
		}
	}
}
