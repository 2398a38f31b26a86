package dynamics

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
)

// Cycles says how many cycles have one length.
type Cycles struct{ Length, Count *big.Int }

// Census is the shape of a map.
type Census struct {
	ImageSize, FixedPoints *big.Int
	Height                 int      // the longest way into a cycle
	Cycles                 []Cycles // by ascending length; nil if there are too many lengths to list
}

// CycleCount returns the number of cycles, which is that of the pieces, or nil if they are not listed.
func (c *Census) CycleCount() *big.Int {
	if c.Cycles == nil {
		return nil
	}
	total := new(big.Int)
	for _, cycles := range c.Cycles {
		total.Add(total, cycles.Count)
	}
	return total
}

// Obstacle says why the map is out of the reach of Census and Orbit, or returns "" if it is not.
func (f Map) Obstacle() string {
	const perResidue = 8 // the work of finding its place, in multiplications
	work := 0
	for _, q := range f.Ring.Factors {
		if !arith.AtMost(q.Value(), limits.MapPrimePower) {
			return "Its cycles are found only where each prime power of m is at most " + words.Limit(limits.MapPrimePower) + "."
		}
		l := f.modulo(q)
		work += int(l.q) * (perResidue + len(l.coefficients) + bits.Len64(l.exponent) + bits.OnesCount64(l.exponent))
	}
	if work > limits.MapWork {
		return "Its cycles were not found, since m has too many large prime powers for a map of this degree."
	}
	return ""
}

// Census finds the shape of a map that has no Obstacle. Nothing is enumerated modulo m.
func (f Map) Census(ctx context.Context) (*Census, error) {
	one := arith.Int(1)
	whole := &Census{ImageSize: one, FixedPoints: one, Cycles: []Cycles{{Length: one, Count: one}}}
	for _, q := range f.Ring.Factors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		l := f.modulo(q)
		images := make([]int32, l.q)
		for x := range images {
			images[x] = int32(l.at(uint64(x)))
		}
		local := censusOf(images)
		whole = &Census{
			ImageSize:   arith.Mul(whole.ImageSize, local.ImageSize),
			FixedPoints: arith.Mul(whole.FixedPoints, local.FixedPoints),
			Height:      max(whole.Height, local.Height),
			Cycles:      combine(whole.Cycles, local.Cycles),
		}
	}
	return whole, nil
}

// combine finds the cycles of two maps side by side: those of lengths a and b give gcd(a, b) of length lcm(a, b).
func combine(these, those []Cycles) []Cycles {
	if these == nil || len(these)*len(those) > 64*limits.CycleLengths {
		return nil
	}
	byLength := map[string]int{}
	var both []Cycles
	for _, a := range these {
		for _, b := range those {
			length := arith.LCM(a.Length, b.Length)
			i, seen := byLength[string(length.Bytes())]
			if !seen {
				i = len(both)
				byLength[string(length.Bytes())] = i
				both = append(both, Cycles{Length: length, Count: new(big.Int)})
			}
			both[i].Count.Add(both[i].Count, arith.Mul(arith.GCD(a.Length, b.Length), arith.Mul(a.Count, b.Count)))
		}
	}
	if len(both) > limits.CycleLengths {
		return nil
	}
	slices.SortFunc(both, func(a, b Cycles) int { return a.Length.Cmp(b.Length) })
	return both
}

// Peel takes away the residues that nothing leads to, again and again, until only cycles are left.
// It returns how many residues lead to each that is left, and the longest way into a cycle.
func Peel(images []int32) (left []int32, imageSize, height int) {
	left = make([]int32, len(images))
	for _, y := range images {
		left[y]++
	}
	var layer []int32
	for x, arrows := range left {
		if arrows == 0 {
			layer = append(layer, int32(x))
		}
	}
	imageSize = len(images) - len(layer)
	for ; len(layer) > 0; height++ {
		next := layer[:0]
		for _, x := range layer {
			if left[images[x]]--; left[images[x]] == 0 {
				next = append(next, images[x])
			}
		}
		layer = next
	}
	return left, imageSize, height
}

func censusOf(images []int32) Census {
	left, imageSize, height := Peel(images)
	counts := map[int]int{}
	for start := range left {
		length := 0
		for x := int32(start); left[x] > 0; x = images[x] {
			left[x] = 0
			length++
		}
		if length > 0 {
			counts[length]++
		}
	}
	c := Census{ImageSize: arith.Int(imageSize), FixedPoints: arith.Int(counts[1]), Height: height}
	for length, count := range counts {
		c.Cycles = append(c.Cycles, Cycles{Length: arith.Int(length), Count: arith.Int(count)})
	}
	return c
}

// Orbit is the way from one residue into its cycle.
type Orbit struct {
	Tail   int // the steps before the cycle
	Period *big.Int
	// Ahead is the residue so many steps along as was asked.
	Ahead *big.Int
}

// Orbit follows a residue under a map that has no Obstacle.
func (f Map) Orbit(x, steps *big.Int) Orbit {
	o := Orbit{Period: arith.Int(1), Ahead: new(big.Int)}
	for i, q := range f.Ring.Factors {
		walk, tail := f.modulo(q).orbit(arith.Mod(x, q.Value()).Uint64())
		period := arith.Int(len(walk) - tail)
		o.Tail, o.Period = max(o.Tail, tail), arith.LCM(o.Period, period)
		place := steps
		if !arith.AtMost(steps, tail) {
			place = arith.Add(arith.Int(tail), arith.Mod(arith.Sub(steps, arith.Int(tail)), period))
		}
		o.Ahead.Add(o.Ahead, arith.Mul(f.Ring.Primitive(i+1), new(big.Int).SetUint64(walk[place.Int64()])))
	}
	o.Ahead = f.Ring.Reduce(o.Ahead)
	return o
}
