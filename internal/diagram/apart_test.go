package diagram_test

import (
	"maps"
	"slices"
	"testing"
)

// unitaryDivisors returns the g that divide m and have no factor in common with m/g.
func unitaryDivisors(m int) (all []int) {
	for g := 1; g <= m; g++ {
		coprime := m%g == 0
		for p := 2; coprime && p <= g; p++ {
			coprime = g%p != 0 || m/g%p != 0
		}
		if coprime {
			all = append(all, g)
		}
	}
	return all
}

func TestLatticesApartEqualBruteForce(t *testing.T) {
	t.Parallel()
	for _, moduli := range [][3]int{{60, 84, 90}, {30, 42, 70}, {1, 8, 8}, {30030, 39270, 210}} {
		p := draw(t, "/divisibility.svg?m=%d&m=%d&m=%d&compare=apart", moduli[0], moduli[1], moduli[2])
		var all []int
		in, covers := map[int]string{}, map[[2]int]int{}
		for k, m := range moduli {
			elements := unitaryDivisors(m)
			all = append(all, elements...)
			for _, g := range elements {
				in[g] += "abc"[k : k+1]
				for _, h := range elements {
					between := func(x int) bool { return x != g && x != h && x%g == 0 && h%x == 0 }
					if h != g && h%g == 0 && !slices.ContainsFunc(elements, between) {
						covers[[2]int{g, h}]++
					}
				}
			}
		}
		checkValues(t, p, "node", all...)
		for class, owners := range map[string]string{"in-ab": "ab", "in-ac": "ac", "in-bc": "bc", "shared": "abc"} {
			checkValues(t, p, class, slices.DeleteFunc(slices.Clone(all), func(g int) bool { return in[g] != owners })...)
		}
		if got := p.unnested(t, "edge"); !maps.Equal(got, covers) {
			t.Errorf("%s: the lines join %v, want %v", p.link, got, covers)
		}
	}
}

func TestOnlyCrowdedLatticesAreSetApart(t *testing.T) {
	t.Parallel()
	for query, want := range map[string]string{
		"m=2310": "together", "m=30030": "apart", "m=210&m=330": "together", "m=2310&m=6": "apart", "m=2&m=3&m=5": "apart", "exponents=1,1,1,1,1,1": "together",
	} {
		chosen, named := draw(t, "/divisibility.svg?%s&compare=auto", query), draw(t, "/divisibility.svg?%s&compare=%s", query, want)
		if chosen.width != named.width || chosen.prose() != named.prose() {
			t.Errorf("%s is not drawn %s", chosen.link, want)
		}
	}
}
