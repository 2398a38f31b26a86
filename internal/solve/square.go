package solve

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
)

// Squares returns the residues that are squares, 0 among them.
func Squares(ring *lattice.Ring) Set {
	var locals []Set
	for _, q := range ring.Factors {
		locals = append(locals, joinedSets(SquaresByPower(q)))
	}
	return gluedSets(ring.M, ring, locals).sorted(ring, func(isSquare, _ bool) bool { return isSquare })
}

// SquaresByPower parts the squares modulo p^e into the units, those that are p² times a unit, and so on, and last 0.
func SquaresByPower(q arith.PrimePower) (parts []Set) {
	period := quadraticPeriod(q)
	for ; q.E > 0; q.E -= 2 {
		period.E = min(period.E, q.E)
		units, step, power := unitSquares(period), period.Value(), 2*len(parts)
		parts = append(parts, Set{Count: arith.Mul(units.Count, arith.Pow(q.P, q.E-period.E)), at: func(i *big.Int) *big.Int {
			round, place := new(big.Int).QuoRem(i, units.Count, new(big.Int))
			return arith.Mul(arith.Pow(q.P, power), arith.Add(units.at(place), arith.Mul(round, step)))
		}})
	}
	return append(parts, Listed(new(big.Int)))
}

// quadraticPeriod returns the divisor of q modulo which it is decided whether a unit is a square.
func quadraticPeriod(q arith.PrimePower) arith.PrimePower {
	if q.P.Bit(0) == 1 {
		return arith.PrimePower{P: q.P, E: 1}
	}
	return arith.PrimePower{P: q.P, E: min(q.E, 3)}
}

// unitSquares returns those modulo a quadraticPeriod.
func unitSquares(q arith.PrimePower) Set {
	if q.P.Bit(0) == 0 {
		return Listed(arith.Int(1))
	}
	return Set{Count: arith.Div(q.P, arith.Int(2)), at: func(i *big.Int) *big.Int {
		return arith.PowMod(arith.Add(i, arith.Int(1)), arith.Int(2), q.P)
	}}
}

// otherUnits returns the units that unitSquares leaves out.
func otherUnits(q arith.PrimePower) Set {
	if q.P.Bit(0) == 0 {
		return ofRuns([]run{{arith.Int(3), arith.Int(2), arith.Int(1<<(q.E-1) - 1)}})
	}
	squares, z := unitSquares(q), arith.Int(2)
	for big.Jacobi(z, q.P) == 1 {
		z.Add(z, arith.Int(1))
	}
	return Set{Count: squares.Count, at: func(i *big.Int) *big.Int { return arith.Mod(arith.Mul(z, squares.at(i)), q.P) }}
}

// quadraticParts returns the ring of the quadratic periods, and the unit squares modulo each.
func quadraticParts(ring *lattice.Ring) (period *lattice.Ring, squares []Set) {
	var periods arith.Factorization
	for _, q := range ring.Factors {
		periods, squares = append(periods, quadraticPeriod(q)), append(squares, unitSquares(quadraticPeriod(q)))
	}
	return lattice.NewRing(periods), squares
}

// QuadraticResidues returns the squares of the units.
func QuadraticResidues(ring *lattice.Ring) Set {
	period, squares := quadraticParts(ring)
	return gluedSets(ring.M, period, squares).sorted(ring, func(isSquare, isUnit bool) bool { return isSquare && isUnit })
}

// NonResidues returns the units that are not squares. It has a box for each prime, of those that fail there first.
func NonResidues(ring *lattice.Ring) Set {
	period, squares := quadraticParts(ring)
	var others, units []Set
	for i, q := range period.Factors {
		others = append(others, otherUnits(q))
		units = append(units, joinedSets([]Set{squares[i], others[i]}))
	}
	var boxes [][]Set
	for i := range others {
		boxes = append(boxes, slices.Concat(squares[:i], others[i:i+1], units[i+1:]))
	}
	return gluedSets(ring.M, period, boxes...).sorted(ring, func(isSquare, isUnit bool) bool { return !isSquare && isUnit })
}

// sorted lists a set of squares, or of non-squares, in ascending order, if it is not so yet and every residue can be squared.
func (s Set) sorted(ring *lattice.Ring, has func(isSquare, isUnit bool) bool) Set {
	if s.Ascending || !arith.AtMost(ring.M, limits.SquaredModulus) {
		return s
	}
	m := ring.M.Int64()
	isSquare, shares := make([]bool, m), make([]bool, m)
	for x := range m/2 + 1 {
		isSquare[x*x%m] = true
	}
	for _, q := range ring.Factors {
		for x := int64(0); x < m; x += q.P.Int64() {
			shares[x] = true
		}
	}
	members := make([]int32, 0, s.Count.Int64())
	for x := range int32(m) {
		if has(isSquare[x], !shares[x]) {
			members = append(members, x)
		}
	}
	return Set{s.Count, true, func(i *big.Int) *big.Int { return big.NewInt(int64(members[i.Int64()])) }}
}

// IsSquare reports whether a is a square modulo a prime power.
func IsSquare(a *big.Int, q arith.PrimePower) bool {
	v := arith.Valuation(a, q.P, q.E)
	if v == q.E || v%2 == 1 {
		return v == q.E
	}
	unit := arith.Div(a, arith.Pow(q.P, v))
	if q.E -= v; q.P.Bit(0) == 0 {
		return arith.IsOne(arith.Mod(unit, quadraticPeriod(q).Value()))
	}
	return big.Jacobi(unit, q.P) == 1
}

// SquareRootCount returns how many residues have the square a.
func SquareRootCount(a *big.Int, factors arith.Factorization) *big.Int {
	count := arith.Int(1)
	for _, q := range factors {
		if !IsSquare(a, q) {
			return new(big.Int)
		}
		v, ofUnit := arith.Valuation(a, q.P, q.E), 2
		if v == q.E {
			ofUnit = 1
		} else if q.P.Bit(0) == 0 {
			ofUnit = 1 << min(q.E-v-1, 2)
		}
		count = arith.Mul(count, arith.Mul(arith.Int(ofUnit), arith.Pow(q.P, v/2)))
	}
	return count
}

// Kronecker returns the symbol (a/n) for n ≥ 1, which for an odd n is Jacobi's.
func Kronecker(a, n *big.Int) int {
	twos := n.TrailingZeroBits()
	symbol := big.Jacobi(a, new(big.Int).Rsh(n, twos))
	switch r := arith.Mod(a, arith.Int(8)).Int64(); {
	case twos > 0 && r%2 == 0:
		return 0
	case twos%2 == 1 && (r == 3 || r == 5):
		return -symbol
	}
	return symbol
}
