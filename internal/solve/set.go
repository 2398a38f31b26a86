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

// ofRuns returns the members of some runs, one run after another.
func ofRuns(runs []run) Set {
	var parts []Set
	for _, r := range runs {
		parts = append(parts, Set{Count: r.count, at: func(i *big.Int) *big.Int { return arith.Add(r.first, arith.Mul(i, r.step)) }})
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return joinedSets(parts)
}

// joinedSets returns the members of sets that do not meet, one set after another.
func joinedSets(parts []Set) Set {
	count := new(big.Int)
	for _, part := range parts {
		count.Add(count, part.Count)
	}
	return Set{Count: count, at: func(i *big.Int) *big.Int {
		rest, k := new(big.Int).Set(i), 0
		for ; rest.Cmp(parts[k].Count) >= 0; k++ {
			rest.Sub(rest, parts[k].Count)
		}
		return parts[k].at(rest)
	}}
}

// glued returns the members of boxes that do not meet, as residues modulo m.
// The runs at the ith prime are modulo period.Q(i), and the set repeats with period.M.
func glued(m *big.Int, period *lattice.Ring, boxes ...box) Set {
	sets := make([][]Set, len(boxes))
	for b, runs := range boxes {
		for _, local := range runs {
			sets[b] = append(sets[b], ofRuns(local))
		}
	}
	return gluedSets(m, period, sets...)
}

// gluedSets is glued for boxes that have any set at each prime.
func gluedSets(m *big.Int, period *lattice.Ring, boxes ...[]Set) Set {
	var parts []Set
	for _, locals := range boxes {
		total := arith.Int(1)
		for _, local := range locals {
			total.Mul(total, local.Count)
		}
		parts = append(parts, Set{Count: total, at: func(index *big.Int) *big.Int {
			rest, sum, digit := new(big.Int).Set(index), new(big.Int), new(big.Int)
			for i, local := range locals {
				rest.QuoRem(rest, local.Count, digit)
				sum.Add(sum, arith.Mul(period.Primitive(i+1), local.at(digit)))
			}
			return period.Reduce(sum)
		}})
	}
	all := joinedSets(parts)
	each, member := all.Count, all.at
	s := Set{Count: arith.Mul(each, arith.Div(m, period.M)), Ascending: arith.AtMost(each, limits.SortedAnswers), at: member}
	if s.Ascending {
		sorted := all.Page(new(big.Int), limits.SortedAnswers)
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
