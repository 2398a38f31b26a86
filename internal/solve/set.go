package solve

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
)

// Set is some residues, which can be counted and paged without being listed.
type Set struct {
	Count *big.Int
	// Ascending reports whether Page gives them in ascending order.
	Ascending bool
	at        func(i *big.Int) *big.Int
}

// Page returns up to limit members, after skipping offset of them.
func (s Set) Page(offset *big.Int, limit int) []*big.Int {
	page := []*big.Int{}
	for i := offset; len(page) < limit && i.Cmp(s.Count) < 0; i = arith.Add(i, arith.Int(1)) {
		page = append(page, s.at(i))
	}
	return page
}

// Listed returns the set of some numbers, which are given in ascending order.
func Listed(members ...*big.Int) Set {
	return Set{arith.Int(len(members)), true, func(i *big.Int) *big.Int { return members[i.Int64()] }}
}

// run is the residues first, first + step, … modulo a power of a prime.
type run struct{ first, step, count *big.Int }

// box is the residues that lie, at each prime, in one of that prime's runs.
type box [][]run

func size(runs []run) *big.Int {
	n := new(big.Int)
	for _, r := range runs {
		n.Add(n, r.count)
	}
	return n
}

// glued returns the members of boxes that do not meet, as residues modulo m.
// The runs at the ith prime are modulo period.Q(i), and the set repeats with period.M.
func glued(m *big.Int, period *lattice.Ring, boxes ...box) Set {
	sizes, totals, each := make([][]*big.Int, len(boxes)), make([]*big.Int, len(boxes)), new(big.Int)
	for b, runs := range boxes {
		totals[b] = arith.Int(1)
		for _, local := range runs {
			sizes[b] = append(sizes[b], size(local))
			totals[b].Mul(totals[b], size(local))
		}
		each.Add(each, totals[b])
	}
	member := func(index *big.Int) *big.Int {
		b, sum, digit := 0, new(big.Int), new(big.Int)
		for index = new(big.Int).Set(index); index.Cmp(totals[b]) >= 0; b++ {
			index.Sub(index, totals[b])
		}
		for i, local := range boxes[b] {
			for index.QuoRem(index, sizes[b][i], digit); digit.Cmp(local[0].count) >= 0; local = local[1:] {
				digit.Sub(digit, local[0].count)
			}
			sum.Add(sum, arith.Mul(period.Primitive(i+1), arith.Add(local[0].first, arith.Mul(digit, local[0].step))))
		}
		return period.Reduce(sum)
	}
	s := Set{Count: arith.Mul(each, arith.Div(m, period.M)), Ascending: arith.AtMost(each, limits.SortedAnswers), at: member}
	if s.Ascending {
		sorted := Set{Count: each, at: member}.Page(new(big.Int), limits.SortedAnswers)
		slices.SortFunc(sorted, (*big.Int).Cmp)
		member = Listed(sorted...).at
	}
	s.at = func(i *big.Int) *big.Int {
		round, place := new(big.Int).QuoRem(i, each, new(big.Int))
		return arith.Add(member(place), arith.Mul(round, period.M))
	}
	return s
}

// unionOfClasses returns the residues that lie, at each prime of the ring, in one of that prime's classes.
func unionOfClasses(ring *lattice.Ring, classes [][]Class) Set {
	var periods arith.Factorization
	var b box
	for i, q := range ring.Factors {
		finest := q.P
		for _, c := range classes[i] {
			if c.Modulus.Cmp(finest) > 0 {
				finest = c.Modulus
			}
		}
		var runs []run
		for _, c := range classes[i] {
			runs = append(runs, run{c.R, c.Modulus, arith.Div(finest, c.Modulus)})
		}
		periods, b = append(periods, arith.PrimePower{P: q.P, E: arith.Valuation(finest, q.P, q.E)}), append(b, runs)
	}
	return glued(ring.M, lattice.NewRing(periods), b)
}

// byPrimes returns the residues in boxes that say only which primes divide them.
// For each box, choose gives the least residue modulo the ith prime and how many follow from it.
func byPrimes(ring *lattice.Ring, boxes int, choose func(box, i int, p *big.Int) (first int, count *big.Int)) Set {
	primes, all := slices.Clone(ring.Factors), make([]box, boxes)
	for i := range primes {
		primes[i].E = 1
		for b := range all {
			first, count := choose(b, i, primes[i].P)
			all[b] = append(all[b], []run{{arith.Int(first), arith.Int(1), count}})
		}
	}
	return glued(ring.M, lattice.NewRing(primes), all...)
}

// Units returns the residues that have an inverse.
func Units(ring *lattice.Ring) Set {
	return byPrimes(ring, 1, func(_, _ int, p *big.Int) (int, *big.Int) { return 1, arith.Sub(p, arith.Int(1)) })
}

// Nilpotents returns the residues that have 0 among their powers.
func Nilpotents(ring *lattice.Ring) Set {
	return byPrimes(ring, 1, func(int, int, *big.Int) (int, *big.Int) { return 0, arith.Int(1) })
}

// ZeroDivisors has a box for each prime, of the residues that it is the first to divide. It leaves out 0, which comes first.
func ZeroDivisors(ring *lattice.Ring) Set {
	if ring.Rank() == 0 {
		return Listed()
	}
	all := byPrimes(ring, ring.Rank(), func(box, i int, p *big.Int) (int, *big.Int) {
		switch {
		case i < box:
			return 1, arith.Sub(p, arith.Int(1))
		case i == box:
			return 0, arith.Int(1)
		}
		return 0, p
	})
	return Set{arith.Sub(all.Count, arith.Int(1)), all.Ascending, func(i *big.Int) *big.Int { return all.at(arith.Add(i, arith.Int(1))) }}
}

// Idempotents returns the residues that are their own squares.
func Idempotents(ring *lattice.Ring) Set {
	return glued(ring.M, ring, slices.Repeat(box{{{new(big.Int), arith.Int(1), arith.Int(2)}}}, ring.Rank()))
}
