package question_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

// generatorsOf returns the residues whose powers are all the units.
func generatorsOf(m int) (generators []int) {
	var units []int
	for a := range m {
		if brute.GCD(a, m) == 1 {
			units = append(units, a)
		}
	}
	for _, a := range units {
		count := 1
		for power := a; power != 1%m; power = power * a % m {
			count++
		}
		if count == len(units) {
			generators = append(generators, a)
		}
	}
	return generators
}

func TestPrimitiveRootsAreThoseOfBruteForce(t *testing.T) {
	for _, m := range append(testenv.UpTo(25, 2000), 2, 4, 486, 841, 1922, 1999) {
		roots, dice := generatorsOf(m), rand.New(rand.NewPCG(2, uint64(m)))
		check := func(typed, more string, want []int, count int) solved {
			got, answered := solvedAt(t, typed, more)
			if fmt.Sprint(got.Values) != fmt.Sprint(want) || got.Count != fmt.Sprint(count) {
				t.Fatalf("%s%s: got %v of %s, want %v of %d", typed, more, got.Values, got.Count, want, count)
			}
			answered.Sketch()
			return got
		}
		all, n := fmt.Sprintf("primitive roots mod %d", m), len(roots)
		check(all, "&limit=4096", roots, n)
		for _, offset := range []int{dice.IntN(n + 1), max(0, n-3), n + 5} {
			check(all, fmt.Sprintf("&limit=7&offset=%d", offset), roots[min(offset, n):min(offset+7, n)], n)
		}
		least := roots[:min(1, n)]
		check(fmt.Sprintf("a primitive root mod %d", m), "", least, len(least))
		if got := check(fmt.Sprintf("is U(%d) cyclic", m), "", least, len(least)); *got.Holds != (n > 0) {
			t.Errorf("is U(%d) cyclic: got %v", m, *got.Holds)
		}
		for _, a := range append([]int{0, 1, 14, dice.IntN(m), dice.IntN(m), dice.IntN(m)}, least...) {
			if got, _ := solvedAt(t, fmt.Sprintf("is %d a primitive root mod %d", a, m), ""); *got.Holds != slices.Contains(roots, a%m) {
				t.Errorf("is %d a primitive root mod %d: got %v", a, m, *got.Holds)
			}
		}
	}
}

// The late pages of the first two moduli are sieved. 5, the least primitive root of 40487, is none of its square.
func TestLargePrimitiveRootsAreThoseOfPARI(t *testing.T) {
	const program = `
page(m, offset) = {my(f = eulerphi(m), o = [f, factor(f)], found = List(), a = 0);
  while(#found < offset + 5, a++; if(gcd(a, m) == 1 && znorder(Mod(a, m), o) == f, listput(found, a)));
  print(m, "|", offset, "|", eulerphi(f), " [", strjoin(Vec(found)[offset + 1..offset + 5], " "), "]")};
page(100003, 20000); page(2*7^6, 28000); page(2^31 - 1, 5000);
foreach([40487^2, 2*40487^3, 10^9 + 7, 2^61 - 1, 2^127 - 1, 2*3^200], m, page(m, 0); page(m, 40));`
	for _, line := range linesOfGP(t, program) {
		fields := strings.Split(line, "|")
		got, _ := solvedAt(t, "primitive roots mod "+fields[0], "&limit=5&offset="+fields[1])
		if fmt.Sprint(got.Count, " ", got.Values) != fields[2] {
			t.Errorf("%s: got %s %v", line, got.Count, got.Values)
		}
	}
}

func TestUnitsOfAnOrderAreThoseOfBruteForce(t *testing.T) {
	for _, m := range append(testenv.UpTo(25, 2000), 1, 2, 8, 1024, 1365) {
		byOrder := map[int][]int{}
		for a := range m {
			if powers, _ := brute.Orbit(m, a); brute.GCD(a, m) == 1 {
				byOrder[len(powers)] = append(byOrder[len(powers)], a)
			}
		}
		dice, orders := rand.New(rand.NewPCG(3, uint64(m))), slices.Sorted(maps.Keys(byOrder))
		for _, n := range []int{2, 1 + dice.IntN(12), orders[dice.IntN(len(orders))], slices.Max(orders)} {
			got, answered := solvedAt(t, fmt.Sprintf("units of order %d mod %d", n, m), "&limit=4096")
			if fmt.Sprint(got.Values) != fmt.Sprint(byOrder[n]) {
				t.Fatalf("of order %d modulo %d: got %v, want %v", n, m, got.Values, byOrder[n])
			}
			answered.Sketch()
		}
	}
}
