package graphs

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

// Folded is a component with one box for each cyclic subgroup H of its cycle
// group. An element a is in the box of ⟨d·a⟩, the cycle that its powers end in.
type Folded struct {
	Component
	// Boxes starts with the idempotent's, and has each box after those below it.
	Boxes []Box
	parts []*sylow
}

// Box is the elements whose powers end in one cyclic subgroup.
type Box struct {
	Period              arith.Divisor // |H|
	Below               []int         // the subgroups of prime index
	CycleSize, TailSize *big.Int
	// Cycle is H's generators and Tails the tail elements, each ascending. They
	// are whole if the component is Listable, and otherwise a few examples.
	Cycle, Tails []*big.Int
}

// Name returns H's least generator or, where both H and the cycle group are too large to search, the least found.
func (b Box) Name() *big.Int { return b.Cycle[0] }

// Examples is how many elements of each kind stand for a box that is not listed.
const Examples = 3

// BoxCount returns the number of cyclic subgroups, or nil if that is not known or is past limits.Boxes.
func (c *Census) BoxCount() *int {
	if !c.Lambda.Complete() || !arith.AtMost(c.Lambda.Known.DivisorCount(), limits.Boxes) {
		return nil
	}
	total := new(big.Int)
	for _, row := range c.Subgroups() {
		total.Add(total, row.Count)
	}
	if !arith.AtMost(total, limits.Boxes) {
		return nil
	}
	return new(int(total.Int64()))
}

// Subgroups counts the cyclic subgroups of each of the first limits.Boxes orders. Each of order n has φ(n) generators.
func (c *Census) Subgroups() []Class {
	var rows []Class
	periods := c.Lambda.Known.Divisors(limits.Boxes)
	for j, units := range c.unitsOfOrder(periods) {
		rows = append(rows, Class{Period: periods[j], Count: arith.Div(units, periods[j].Factors.Phi())})
	}
	return rows
}

// Fold sorts the component into boxes, or returns nil if its census has no BoxCount.
// A cyclic subgroup is a product of one from each Sylow subgroup.
func (c Component) Fold(census *Census) *Folded {
	if census.BoxCount() == nil {
		return nil
	}
	lambda := census.Lambda.Known
	f := &Folded{Component: c, Boxes: []Box{{Period: arith.Divisor{Value: arith.Int(1)}, Cycle: []*big.Int{c.D}}}}
	for _, part := range lambda {
		s, coprime := c.sylow(part, lambda.Value()), slices.Clone(f.Boxes)
		for k, h := range s.subgroups[1:] {
			order := arith.PrimePower{P: part.P, E: h.height}
			for i, b := range coprime {
				below := []int{h.parent*len(coprime) + i}
				for _, j := range b.Below {
					below = append(below, (k+1)*len(coprime)+j)
				}
				f.Boxes = append(f.Boxes, Box{
					Period: arith.Divisor{Value: arith.Mul(b.Period.Value, order.Value()), Factors: append(slices.Clip(b.Period.Factors), order)},
					Below:  below, Cycle: []*big.Int{c.times(b.Cycle[0], h.generator)},
				})
			}
		}
		f.parts = append(f.parts, s)
	}
	f.fill(lambda)
	return f
}

// BoxOf returns the place in Boxes of an element of the component.
func (f *Folded) BoxOf(a *big.Int) int {
	x, place := f.times(a, f.D), 0
	for _, s := range slices.Backward(f.parts) {
		place = place*len(s.subgroups) + s.find(x)
	}
	return place
}

// Reach marks a box and those that its arrows reach: the boxes that its elements' powers pass through.
func (f *Folded) Reach(box int) []bool {
	reached := make([]bool, len(f.Boxes))
	reached[box] = true
	for i := box; i >= 0; i-- {
		for _, j := range f.Boxes[i].Below {
			reached[j] = reached[j] || reached[i]
		}
	}
	return reached
}

// fill lists each box's elements, starting from the one generator that it has.
func (f *Folded) fill(lambda arith.Factorization) {
	words := max(1, len(f.Ring.M.Bits()))
	steps, most := limits.ElementsListed/words, Examples
	if f.Listable() {
		steps, most = limits.ElementsListed, limits.ElementsListed
	}
	unsearched := map[int]bool{}
	for i := range f.Boxes {
		b := &f.Boxes[i]
		if b.Cycle = f.generators(*b, steps); !arith.AtMost(b.Period.Value, steps) {
			unsearched[i] = true
		}
	}
	// A large subgroup's least generator is sought from the other side, among the least cycle elements.
	g, modulus, x := f.Ring.G(f.Set), f.GroupModulus().Value(), new(big.Int)
	tries := limits.GeneratorSearch / (words * f.Ring.M.BitLen() * (1 + lambda.PrimeCount()))
	for ; len(unsearched) > 0 && tries > 0; tries-- {
		if x = f.Ring.Reduce(arith.Add(x, g)); arith.IsOne(arith.GCD(x, modulus)) {
			i := f.BoxOf(x)
			f.Boxes[i].Cycle = append(f.Boxes[i].Cycle, x)
			delete(unsearched, i)
		}
	}

	tailsEach, nilpotents := arith.Div(f.TailSize(), f.CycleSize), f.nilpotents(most + 1)[1:]
	for i := range f.Boxes {
		b := &f.Boxes[i]
		b.CycleSize = b.Period.Factors.Phi()
		b.TailSize, b.Cycle = arith.Mul(b.CycleSize, tailsEach), least(b.Cycle, most)
		b.Tails = least(f.sums(b.Cycle, nilpotents), most)
	}
}

// generators returns those among the first powers of the box's one generator.
func (f *Folded) generators(b Box, steps int) []*big.Int {
	var primes []int
	for _, q := range b.Period.Factors {
		if arith.AtMost(q.P, steps) {
			primes = append(primes, int(q.P.Int64()))
		}
	}
	found := b.Cycle
	for k, x := 2, b.Cycle[0]; k <= steps && x.Cmp(f.D) != 0; k++ {
		if x = f.times(x, b.Cycle[0]); !slices.ContainsFunc(primes, func(p int) bool { return k%p == 0 }) {
			found = append(found, x)
		}
	}
	return found
}

// least returns the least of the numbers, ascending and without repeats.
func least(numbers []*big.Int, most int) []*big.Int {
	slices.SortFunc(numbers, (*big.Int).Cmp)
	numbers = slices.CompactFunc(numbers, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
	return numbers[:min(len(numbers), most)]
}
