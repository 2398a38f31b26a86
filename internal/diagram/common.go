package diagram

import (
	"cmp"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/figure"
	"idemlab/internal/limits"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/text/words"
)

// Common draws some integers in the divisibility lattice, between their gcd and their lcm.
// Their divisors, and those of the lcm, are there too, while they are few.
func Common(given ...*big.Int) figure.Sketch {
	var numbers []*big.Int
	gcd, lcm := new(big.Int), arith.Int(1)
	for _, n := range given {
		numbers, gcd, lcm = append(numbers, new(big.Int).Abs(n)), notation.GCD.Of(gcd, n), notation.LCM.Of(lcm, n)
	}
	var labels []string
	for _, n := range numbers {
		labels = append(labels, n.String())
	}
	s := figure.Sketch{
		Legend: []figure.Key{box("given", figure.Selected), box("gcd", figure.Meet), box("lcm", figure.Join)},
		Notes:  []string{upward},
		Description: "Hasse diagram under divisibility of " + listOf(labels) +
			". Their greatest common divisor is " + label(gcd) + ", and their least common multiple is " + label(lcm) + ".",
	}
	drawn := divisorsOf(numbers, lcm)
	if len(drawn) > mostCommon {
		drawn = slices.DeleteFunc(drawn, func(d *big.Int) bool {
			return d.Cmp(lcm) != 0 && !slices.ContainsFunc(numbers, func(n *big.Int) bool { return below(d, n) })
		})
		s.Notes = []string{upward + " Below the lcm are the divisors of the given numbers."}
	}
	if drawn == nil || len(drawn) > mostCommon {
		drawn = distinct(slices.Concat([]*big.Int{arith.Int(1), gcd}, numbers[:min(len(numbers), mostGiven)], []*big.Int{lcm}))
		s.Notes = []string{upward + " Other divisors are left out."}
		if len(numbers) > mostGiven {
			s.Notes[0] += " So are the last " + words.Counted(len(numbers)-mostGiven, "number") + " given."
		}
	}
	p := byDivisibility(drawn, func(n *big.Int) figure.Node { return commonNode(n, numbers, gcd, lcm) })
	s.Legend = slices.DeleteFunc(s.Legend, func(key figure.Key) bool {
		return !slices.ContainsFunc(p.Nodes, func(n figure.Node) bool { return slices.Contains(n.Styles, key.Styles[0]) })
	})
	for i, e := range p.Edges {
		lower, upper := drawn[e.From], drawn[e.To]
		leadsThrough := func(n *big.Int) bool { return below(upper, n) || below(n, lower) }
		if !below(gcd, lower) || !slices.ContainsFunc(numbers, leadsThrough) {
			p.Edges[i].Styles = []figure.Style{figure.Dim}
		}
	}
	s.Panels = []figure.Panel{p}
	return s
}

const (
	mostGiven  = 8  // side by side
	mostCommon = 27 // with their divisors
	upward     = "A line leads up from a number to a multiple of it."
)

func commonNode(n *big.Int, numbers []*big.Int, gcd, lcm *big.Int) figure.Node {
	node := figure.Node{Lines: []string{label(n)}, Value: n.String(), Tooltip: n.String(), Styles: []figure.Style{figure.Dim}}
	switch {
	case slices.ContainsFunc(numbers, func(given *big.Int) bool { return given.Cmp(n) == 0 }):
		node.Styles[0] = figure.Selected
	case n.Cmp(gcd) == 0:
		node.Styles[0] = figure.Meet
	case n.Cmp(lcm) == 0:
		node.Styles[0] = figure.Join
	}
	switch isGCD, isLCM := n.Cmp(gcd) == 0, n.Cmp(lcm) == 0; {
	case node.Styles[0] != figure.Selected:
	case isGCD && isLCM:
		node.Lines = append(node.Lines, "gcd, lcm")
	case isGCD:
		node.Lines = append(node.Lines, "gcd")
	case isLCM:
		node.Lines = append(node.Lines, "lcm")
	}
	return node
}

// below reports whether d divides n, where 0 divides only itself.
func below(d, n *big.Int) bool { return n.Sign() == 0 || d.Sign() != 0 && arith.Divides(d, n) }

func distinct(numbers []*big.Int) (kept []*big.Int) {
	for _, n := range numbers {
		if !slices.ContainsFunc(kept, func(k *big.Int) bool { return k.Cmp(n) == 0 }) {
			kept = append(kept, n)
		}
	}
	return kept
}

// divisorsOf lists the divisors of the numbers' lcm in the order of their factorizations, or returns nil if they are too many to list.
func divisorsOf(numbers []*big.Int, lcm *big.Int) (values []*big.Int) {
	if lcm.Sign() == 0 || slices.ContainsFunc(numbers, func(n *big.Int) bool { return !method.ByHand(n) }) {
		return nil
	}
	var primes arith.Factorization
	for _, n := range numbers {
		primes = append(primes, method.Factors(n)...)
	}
	primes = arith.Collect(primes)
	for i, q := range primes {
		primes[i].E = arith.Valuation(lcm, q.P, q.E)
	}
	if !arith.AtMost(primes.DivisorCount(), limits.LatticeNodes) || primes.PrimeCount() > ambientLevels {
		return nil
	}
	all := primes.Divisors(limits.LatticeNodes)
	slices.SortFunc(all, func(a, b arith.Divisor) int {
		return slices.CompareFunc(a.Factors, b.Factors, func(f, g arith.PrimePower) int { return cmp.Or(f.P.Cmp(g.P), g.E-f.E) })
	})
	for _, d := range all {
		values = append(values, d.Value)
	}
	return values
}

// byDivisibility draws the Hasse diagram of some distinct numbers. Each row keeps their order.
func byDivisibility(numbers []*big.Int, node func(*big.Int) figure.Node) (p figure.Panel) {
	under := make([][]int, len(numbers)) // the proper divisors of each
	for j, upper := range numbers {
		p.Nodes = append(p.Nodes, node(upper))
		for i, lower := range numbers {
			if i != j && below(lower, upper) {
				under[j] = append(under[j], i)
			}
		}
	}
	rowOf := make([]int, len(numbers))
	for range numbers { // enough rounds for the longest chain
		for j := range numbers {
			for _, i := range under[j] {
				rowOf[j] = max(rowOf[j], rowOf[i]+1)
			}
		}
	}
	rows := make([][]int, slices.Max(rowOf)+1)
	for i, row := range rowOf {
		rows[row] = append(rows[row], i)
	}
	w, h := figure.Fit(p.Nodes)
	setRows(p.Nodes, rows, w, h)
	router := figure.NewRouter(p.Nodes)
	for j := range numbers {
		for _, i := range under[j] {
			if slices.ContainsFunc(under[j], func(between int) bool { return slices.Contains(under[between], i) }) {
				continue
			}
			e := figure.Edge{From: i, To: j, Upright: rowOf[j] == rowOf[i]+1}
			if !e.Upright {
				e.Path = router.Route(i, j)
			}
			p.Edges = append(p.Edges, e)
		}
	}
	return p
}
