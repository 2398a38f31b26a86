package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

var bruteModuli = testenv.UpTo(30, 300)

// small is a decimal string in JSON. A bare number does not decode into it.
type small int

func (n *small) UnmarshalText(text []byte) error {
	i, err := strconv.Atoi(string(text))
	*n = small(i)
	return err
}

// bruteRow is an idempotent with what its definition gives.
type bruteRow struct {
	d, g, multiplier int
	set              []int
}

// bruteRows returns m's idempotents by level, and then by set in lexicographic order.
func bruteRows(m int) (rows []bruteRow) {
	for _, d := range brute.Idempotents(m) {
		row := bruteRow{d: d, g: 1, multiplier: 1}
		for i, q := range brute.Factors(m) {
			if p := int(q.P.Int64()); d%p == 0 {
				row.set, row.g, row.multiplier = append(row.set, i+1), row.g*int(q.Value().Int64()), row.multiplier*p
			}
		}
		rows = append(rows, row)
	}
	slices.SortFunc(rows, func(a, b bruteRow) int { return cmp.Or(len(a.set)-len(b.set), slices.Compare(a.set, b.set)) })
	return rows
}

func TestLatticeEqualsBruteForce(t *testing.T) {
	for _, m := range bruteModuli {
		got, want := decode[struct {
			M, Total    small
			Next        *string
			Idempotents []struct {
				Set     []int
				Level   int
				D, G, A small
			}
		}](t, at(t, fmt.Sprintf("/m/%d/lattice", m))), bruteRows(m)
		if int(got.M) != m || int(got.Total) != len(want) || got.Next != nil || len(got.Idempotents) != len(want) {
			t.Fatalf("m = %d: got %+v, want %v", m, got, want)
		}
		for i, x := range got.Idempotents {
			if w := want[i]; !slices.Equal(x.Set, w.set) || x.Level != len(w.set) || int(x.D) != w.d || int(x.G) != w.g || x.A*x.G != x.D {
				t.Errorf("m = %d, row %d: got %+v, want %+v", m, i, x, w)
			}
		}
	}
}

type sizes struct {
	D, Multiplier, Size small
	Set                 []int
	CycleSize           small `json:"cycle_size"`
	TailSize            small `json:"tail_size"`
}

type class struct {
	Tail          int `json:"tail_length"`
	Period, Count small
}

// bruteClasses counts a component's vertices by tail length and period, and those on cycles.
func bruteClasses(m int, vertices []int) (classes []class, cycles int) {
	counts := map[[2]int]int{}
	for _, a := range vertices {
		powers, tail := brute.Orbit(m, a)
		counts[[2]int{tail, len(powers) - tail}]++
		if tail == 0 {
			cycles++
		}
	}
	for _, key := range slices.SortedFunc(maps.Keys(counts), comparePairs) {
		classes = append(classes, class{key[0], small(key[1]), small(counts[key])})
	}
	return classes, cycles
}

func comparePairs(a, b [2]int) int { return slices.Compare(a[:], b[:]) }

func TestGraphEqualsBruteForce(t *testing.T) {
	for _, m := range bruteModuli {
		graph := decode[struct {
			Total      small
			Components []sizes
		}](t, at(t, fmt.Sprintf("/m/%d/graph", m)))
		rows, components, edges := bruteRows(m), brute.Components(m), brute.Edges(m)
		if int(graph.Total) != len(rows) || len(graph.Components) != len(rows) {
			t.Fatalf("m = %d: got %+v, want %v", m, graph, rows)
		}
		for i, row := range rows {
			got := decode[struct {
				sizes
				Vertices []small
				Edges    [][2]small
				Orders   []class
			}](t, at(t, fmt.Sprintf("/m/%d/component/%d", m, row.d)))
			vertices := components[row.d]
			classes, cycles := bruteClasses(m, vertices)
			want := sizes{small(row.d), small(row.multiplier), small(len(vertices)), row.set, small(cycles), small(len(vertices) - cycles)}
			if fmt.Sprint(graph.Components[i]) != fmt.Sprint(want) || fmt.Sprint(got.sizes) != fmt.Sprint(want) {
				t.Errorf("m = %d: the graph has %+v and the component %+v, want %+v", m, graph.Components[i], got.sizes, want)
			}
			if fmt.Sprint(got.Vertices) != fmt.Sprint(vertices) || !slices.Equal(got.Orders, classes) {
				t.Errorf("m = %d, d = %d: got %v with %v, want %v with %v", m, row.d, got.Vertices, got.Orders, vertices, classes)
			}
			for _, e := range got.Edges {
				edge := [2]int{int(e[0]), int(e[1])}
				if _, inside := slices.BinarySearch(vertices, edge[0]); !inside || !edges[edge] {
					t.Fatalf("m = %d, d = %d: %v is no edge of the component, or is listed twice", m, row.d, edge)
				}
				delete(edges, edge)
			}
		}
		if len(edges) > 0 {
			t.Errorf("m = %d: no component lists %v", m, edges)
		}
	}
}
