package graphs

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func small(n *big.Int) int { return int(n.Int64()) }

func ringOf(m int) *lattice.Ring { return lattice.NewRing(brute.Factors(m)) }

func TestComponentsMatchBruteForce(t *testing.T) {
	for _, m := range testenv.UpTo(40, 300) {
		ring, components := ringOf(m), brute.Components(m)
		edges, levels, cycles := map[[2]int]bool{}, make([]int, ring.Rank()+1), 0
		for set := range ring.Whole().Sets() {
			g := ComponentOf(ring, set).Enumerate()
			var vertices []int
			onCycles, classes := 0, map[[2]int]int{}
			for _, v := range g.Vertices {
				a := small(v.Value)
				powers, tail := brute.Orbit(m, a)
				e, _ := ElementOf(t.Context(), ring, v.Value, brute.Factor)
				if period := len(powers) - tail; v.Tail != tail || v.Period != period || e.Tail != tail || small(e.Period) != period ||
					slices.Index(powers, small(g.D))+1 != small(e.IdempotentExponent()) {
					t.Fatalf("m = %d: %+v and %+v for the orbit %v", m, v, e, powers)
				}
				vertices = append(vertices, a)
				classes[[2]int{tail, len(powers) - tail}]++
				if tail == 0 {
					onCycles++
				}
			}
			if !slices.Equal(vertices, components[small(g.D)]) || small(g.Size) != len(vertices) || small(g.CycleSize) != onCycles {
				t.Fatalf("m = %d: %+v has %v", m, g.Component, vertices)
			}
			for _, e := range g.Edges {
				edges[[2]int{vertices[e.From], vertices[e.To]}] = true
			}
			for _, e := range g.Edges {
				if g.Both(e) != (e.From != e.To && edges[[2]int{vertices[e.To], vertices[e.From]}]) {
					t.Fatalf("m = %d: wrong about the reverse of %v", m, e)
				}
			}
			census, _ := g.Census(t.Context(), brute.Factor)
			counted := map[[2]int]int{}
			listed := census.Classes(4096)
			for k, example := range g.Examples(listed) {
				class := listed[k]
				counted[[2]int{class.Tail, small(class.Period.Value)}] = small(class.Count)
				if v := g.Vertices[g.Find(example)]; v.Value.Cmp(example) != 0 || v.Tail != class.Tail || v.Period != small(class.Period.Value) {
					t.Fatalf("m = %d: %v is no example of %+v", m, example, class)
				}
			}
			if !maps.Equal(counted, classes) || small(census.ClassCount()) != len(classes) {
				t.Fatalf("m = %d, d = %v: classes %v, want %v", m, g.D, counted, classes)
			}
			levels[set.Len()] += len(vertices)
			cycles += onCycles
		}
		if !maps.Equal(edges, brute.Edges(m)) {
			t.Fatalf("m = %d: edges differ", m)
		}
		if !slices.EqualFunc(LevelSizes(ring), levels, func(a *big.Int, b int) bool { return small(a) == b }) ||
			small(CycleElements(ring)) != cycles {
			t.Fatalf("m = %d: level sizes %v, want %v", m, LevelSizes(ring), levels)
		}
	}
}

func TestEdgeCounts(t *testing.T) {
	for m, want := range map[int]int{36: 89, 100: 755, 101: 5732} {
		edges := 0
		for _, g := range EnumerateAll(ringOf(m)) {
			edges += len(g.Edges)
		}
		if edges != want {
			t.Errorf("m = %d has %d edges, want %d", m, edges, want)
		}
	}
}

func TestMapsUpAreOntoWithTheirKernels(t *testing.T) {
	ring := ringOf(360)
	for set := range ring.Whole().Sets() {
		g := ComponentOf(ring, set).Enumerate()
		for _, up := range g.MapsUp() {
			hits := map[int]int{}
			for _, v := range g.Vertices {
				if v.Tail == 0 {
					hits[small(v.Value)*small(up.D)%360]++
				}
			}
			for _, w := range ComponentOf(ring, up.Set).Enumerate().Vertices {
				if w.Tail == 0 && hits[small(w.Value)] != small(up.Kernel) {
					t.Errorf("%v → %v hits %v %d times, want %v", set, up.Set, w.Value, hits[small(w.Value)], up.Kernel)
				}
			}
		}
	}
}

func TestSmallComponentOfAHugeRing(t *testing.T) {
	ring := lattice.NewRing(lattice.Window(append([]int{3}, slices.Repeat([]int{1}, 299)...)))
	g := ComponentOf(ring, ring.All().Without(4)).Enumerate()
	if len(g.Vertices) != 4*6 {
		t.Fatalf("%d vertices", len(g.Vertices))
	}
	for v, a := range g.Vertices {
		for w, b := range g.Vertices {
			if ring.Reduce(arith.Mul(a.Value, b.Value)).Cmp(g.Vertices[g.Times(v, w)].Value) != 0 {
				t.Fatalf("wrong product of vertices %d and %d", v, w)
			}
		}
	}
}

func TestTooManyClassesKeepsABlock(t *testing.T) {
	ring := lattice.NewRing(lattice.Window([]int{900, 40, 30}))
	census, _ := ComponentOf(ring, lattice.SetOf(1)).Census(t.Context(), brute.Factor)
	if classes := census.Classes(100); len(classes) != 100 || classes[9].Tail != 0 || classes[99].Tail != 9 {
		t.Errorf("%d classes", len(classes))
	}
}

func TestWalkShowsTruePowersAndTheIdempotent(t *testing.T) {
	for _, m := range []int{1, 36, 101, 4096 * 11, 997} {
		for a := range min(m, 120) {
			e, _ := ElementOf(t.Context(), ringOf(m), arith.Int(a), brute.Factor)
			powers, _ := brute.Orbit(m, a)
			tail, cycle := e.Walk(8, 12)
			last, sawIdempotent := 0, false
			for _, step := range append(tail, cycle...) {
				n := small(step.Exponent)
				if small(step.Value) != powers[n-1] || n <= last || step.Gap != (n > last+1) {
					t.Fatalf("m = %d, a = %d: step %+v after %d", m, a, step, last)
				}
				last, sawIdempotent = n, sawIdempotent || step.Value.Cmp(e.D) == 0
			}
			if last != len(powers) || !sawIdempotent || len(tail) > 8 || len(cycle) > 12 {
				t.Fatalf("m = %d, a = %d: walk %v %v", m, a, tail, cycle)
			}
		}
	}
}
