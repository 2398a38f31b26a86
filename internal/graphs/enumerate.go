package graphs

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
)

// Graph is a component written out. Vertices are named by their places in Vertices.
type Graph struct {
	Component
	Vertices   []Vertex // ascending
	Edges      []Edge   // ascending, with each direction listed
	Idempotent int

	modulus  int64
	residues []int64
	place    map[int64]int
}

// Vertex is a residue with the shape of its orbit.
type Vertex struct {
	Value        *big.Int
	Tail, Period int
}

// Edge is From → To.
type Edge struct{ From, To int }

// Enumerate writes the component out, or returns nil if it has more than
// limits.GraphVertices vertices.
//
// A prime of I with exponent 1 only says that every vertex is 0 there. The walk
// is done modulo what is left of m, which is small because the component is.
func (c Component) Enumerate() *Graph {
	if !arith.AtMost(c.Size, limits.GraphVertices) {
		return nil
	}
	var dropped lattice.Set
	for _, i := range c.Set.Indices() {
		if c.Ring.Factors[i-1].E == 1 {
			dropped = dropped.With(i)
		}
	}
	modulus := arith.Div(c.Ring.M, c.Ring.G(dropped))
	step := arith.GCD(c.Multiplier, modulus).Int64()
	lift, coprimeTo := c.Ring.D(dropped), c.GroupModulus().Value()

	g := &Graph{Component: c, modulus: modulus.Int64(), place: map[int64]int{}}
	for x := int64(0); x < g.modulus; x += step {
		if arith.IsOne(arith.GCD(big.NewInt(x), coprimeTo)) {
			g.Vertices = append(g.Vertices, Vertex{Value: c.Ring.Reduce(arith.Mul(big.NewInt(x), lift))})
		}
	}
	slices.SortFunc(g.Vertices, func(a, b Vertex) int { return a.Value.Cmp(b.Value) })
	for v, vertex := range g.Vertices {
		g.residues = append(g.residues, arith.Mod(vertex.Value, modulus).Int64())
		g.place[g.residues[v]] = v
	}
	g.Idempotent = g.Find(c.D)
	g.walkOrbits()
	return g
}

// walkOrbits fills in the edges, and each vertex's tail length and period.
func (g *Graph) walkOrbits() {
	n := len(g.Vertices)
	joined := make([]bool, n*n)
	for v := range g.Vertices {
		orbit, tail := g.Orbit(v)
		g.Vertices[v].Tail, g.Vertices[v].Period = tail, len(orbit)-tail
		for _, w := range orbit {
			joined[w*n+g.Times(w, v)] = true
		}
	}
	for k, isEdge := range joined {
		if isEdge {
			g.Edges = append(g.Edges, Edge{k / n, k % n})
		}
	}
}

// Find returns the vertex of a residue in the component.
func (g *Graph) Find(a *big.Int) int {
	v, _ := slices.BinarySearchFunc(g.Vertices, a, func(v Vertex, a *big.Int) int { return v.Value.Cmp(a) })
	return v
}

// Times returns the product of two vertices.
func (g *Graph) Times(v, w int) int { return g.place[g.residues[v]*g.residues[w]%g.modulus] }

// Orbit returns v, v², … up to the first repeat, and how many of them are the tail.
func (g *Graph) Orbit(v int) (orbit []int, tail int) {
	position := make([]int, len(g.Vertices)) // from 1
	w := v
	for ; position[w] == 0; w = g.Times(w, v) {
		orbit = append(orbit, w)
		position[w] = len(orbit)
	}
	return orbit, position[w] - 1
}

// Both reports whether e's reverse is another edge, as it is between any two cycle elements.
func (g *Graph) Both(e Edge) bool { return e.From != e.To && g.Vertices[e.From].Tail == 0 }

// Drawn returns the edges with each opposite pair listed once.
func (g *Graph) Drawn() []Edge {
	return slices.DeleteFunc(slices.Clone(g.Edges), func(e Edge) bool { return g.Both(e) && e.From > e.To })
}

// Drawable reports whether the graph exists and is within the drawing limits.
func (g *Graph) Drawable() bool { return g != nil && len(g.Drawn()) <= limits.GraphEdges }

// EnumerateAll writes out every component in the order of the lattice's
// table, or returns nil if together they are past the drawing limits.
func EnumerateAll(ring *lattice.Ring) []*Graph {
	if !arith.AtMost(ring.M, limits.GraphVertices) {
		return nil
	}
	var all []*Graph
	edges := 0
	for set := range ring.Whole().Sets() {
		g := ComponentOf(ring, set).Enumerate()
		if edges += len(g.Drawn()); edges > limits.GraphEdges {
			return nil
		}
		all = append(all, g)
	}
	return all
}
