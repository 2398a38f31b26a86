package graphs

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Listable reports whether the component is small enough for its elements to be listed.
func (c Component) Listable() bool { return arith.AtMost(c.Size, limits.ElementsListed) }

// Elements returns those of a Listable component, ascending. Each is a cycle element plus a nilpotent.
func (c Component) Elements() []*big.Int {
	var cycle []*big.Int
	g, modulus := c.Ring.G(c.Set), c.GroupModulus().Value()
	for k := range modulus.Int64() {
		if x := big.NewInt(k); arith.IsOne(arith.GCD(x, modulus)) {
			cycle = append(cycle, arith.Mul(g, x))
		}
	}
	return least(c.sums(cycle, c.nilpotents(limits.ElementsListed)), limits.ElementsListed)
}

// nilpotents returns the least residues that are nilpotent and 0 modulo m/g_I, starting with 0.
func (c Component) nilpotents(most int) []*big.Int {
	var list []*big.Int
	step := arith.Mul(c.Multiplier, c.GroupModulus().Value())
	for x := new(big.Int); x.Cmp(c.Ring.M) < 0 && len(list) < most; x = arith.Add(x, step) {
		list = append(list, x)
	}
	return list
}

func (c Component) sums(xs, ys []*big.Int) []*big.Int {
	var sums []*big.Int
	for _, x := range xs {
		for _, y := range ys {
			sums = append(sums, c.Ring.Reduce(arith.Add(x, y)))
		}
	}
	return sums
}

func (c Component) times(x, y *big.Int) *big.Int {
	product := arith.Mul(x, y)
	return product.Mod(product, c.Ring.M)
}

func (c Component) power(x, n *big.Int) *big.Int { return arith.PowMod(x, n, c.Ring.M) }

// Powers returns a, a², … up to the first repeat, for an element of a Listable component.
func (c Component) Powers(a *big.Int) []*big.Int {
	var powers []*big.Int
	for x, seen := a, map[string]bool{}; !seen[x.String()]; x = c.times(x, a) {
		powers, seen[x.String()] = append(powers, x), true
	}
	return powers
}

// Vertices returns the Elements with the shapes of their orbits.
func (c Component) Vertices() []Vertex {
	var vertices []Vertex
	modulus := c.GroupModulus().Value()
	for _, a := range c.Elements() {
		v, unit, m := Vertex{Value: a, Tail: c.Ring.TailLength(a), Period: 1}, arith.Mod(a, modulus).Int64(), modulus.Int64()
		for x := unit; x > 1; x = x * unit % m {
			v.Period++
		}
		vertices = append(vertices, v)
	}
	return vertices
}
